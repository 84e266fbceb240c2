"""A program written against a release keeps working."""

import shutil
import tomllib

import griffe
from packaging.version import Version

from tests.support import ROOT

# Classes that public functions return, under no public name of their own.
RETURNED = ("Explorer", "Slider", "Choice", "Preset", "View", "Html", "HandCalculation", "Line", "OwnChord")


def load(folder):
    return griffe.load("bracing_lib", search_paths=[folder], resolve_aliases=True, try_relative_path=False)


def classes(module):
    found = {name: each for name, each in module.members.items() if not each.is_alias and each.is_class}
    for inner in module.members.values():
        if not inner.is_alias and inner.is_module:
            found |= classes(inner)
    return found


def breaks(old_folder, new_folder):
    old, new = load(old_folder), load(new_folder)
    pairs = [(old, new), *((classes(old)[name], classes(new)[name]) for name in RETURNED)]
    found = [each for pair in pairs for each in griffe.find_breaking_changes(*pair)]
    # A corrected value is no break, but a changed default of a dataclass is reported as a parameter.
    corrected = griffe.BreakageKind.ATTRIBUTE_CHANGED_VALUE
    return [each.explain() for each in found if each.kind is not corrected]


def test_names_and_signatures_are_kept(release):
    assert breaks(release, ROOT) == []


def test_the_comparison_sees_through_private_modules(release, tmp_path):
    shutil.copytree(ROOT / "bracing_lib", tmp_path / "bracing_lib", ignore=shutil.ignore_patterns("*.pyc"))
    for path in tmp_path.rglob("*.py"):
        text = path.read_text(encoding="utf-8").replace("nodal_loads(total:", "nodal_loads(whole:")
        path.write_text(text.replace("def set(", "def put("), encoding="utf-8")
    found = " ".join(breaks(release, tmp_path))
    assert "total" in found and "set" in found


def test_this_version_is_later_than_the_releases(release):
    """A report prints it."""
    old, new = (
        tomllib.loads((folder / "pyproject.toml").read_text())["project"]["version"]
        for folder in (release, ROOT)
    )
    assert Version(new) > Version(old)
