"""What is imported is declared, and what is declared is pinned."""

import ast
import sys
import tomllib
from importlib import metadata

import pytest
from jupyterlite_pyodide_kernel.constants import PYODIDE_VERSION
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from bracing_lib.teaching._book import runtime
from scripts.constraints import as_constraints
from tests.support import ROOT

PROJECT = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
EXTRAS = PROJECT["optional-dependencies"]
CONSTRAINTS = (ROOT / "constraints.txt").read_text(encoding="ascii")
PINS = [Requirement(line) for line in CONSTRAINTS.splitlines()[1:]]


def declared(extras):
    groups = [PROJECT["dependencies"], *(EXTRAS[extra] for extra in extras)]
    return [Requirement(text) for group in groups for text in group]


def imports(folder):
    for path in (ROOT / folder).rglob("*.py"):
        for node in ast.walk(ast.parse(path.read_bytes())):
            if isinstance(node, ast.Import):
                yield from (alias.name.partition(".")[0] for alias in node.names)
            elif isinstance(node, ast.ImportFrom) and not node.level:
                yield node.module.partition(".")[0]


@pytest.mark.parametrize(
    "folders, extras",
    [
        (["bracing_lib"], ["present", "book"]),
        (["notebooks/src"], []),
        (["tests", "scripts", "benchmarks"], EXTRAS),
    ],
    ids=["library", "lessons", "development"],
)
def test_every_import_is_declared(folders, extras):
    names = {canonicalize_name(each.name) for each in declared(extras)}
    providers = metadata.packages_distributions()
    modules = {module for folder in folders for module in imports(folder)}
    foreign = modules - sys.stdlib_module_names - {"bracing_lib", *folders}
    assert "numpy" in foreign
    assert not {m for m in foreign if names.isdisjoint(map(canonicalize_name, [m, *providers.get(m, [])]))}


@pytest.mark.parametrize("python", ["3.11.0", "3.11.9", "3.12.0", "3.13.0"])
@pytest.mark.parametrize("system, family", [("linux", "posix"), ("darwin", "posix"), ("win32", "nt")])
def test_every_dependency_has_one_pin_within_its_range(python, system, family):
    computer = {"sys_platform": system, "os_name": family}
    computer |= {"python_full_version": python, "python_version": python.rpartition(".")[0]}

    def applying(requirements):
        return [each for each in requirements if not each.marker or each.marker.evaluate(computer)]

    versions = {pin.name: next(iter(pin.specifier)).version for pin in applying(PINS)}
    assert len(versions) == len(applying(PINS))
    for wanted in applying(declared(EXTRAS)):
        version = versions.get(canonicalize_name(wanted.name))
        assert version and version in wanted.specifier, f"Run scripts/constraints.py for {wanted}."


def test_the_pins_are_names_and_versions_only():
    assert as_constraints(CONSTRAINTS.partition("\n")[2]) == CONSTRAINTS


@pytest.mark.parametrize(
    "line",
    ["a==1+cpu", "a @ file:///a.whl", "--index-url https://a.test", "a==1 --hash=sha256:0", "-e .", "a>=1"],
)
def test_anything_else_is_not_written(line):
    with pytest.raises(SystemExit, match="Nothing was written"):
        as_constraints(f"b==1\n{line}\n")


def test_every_package_for_the_browser_is_pinned():
    packed = runtime.from_this_environment()
    assert {"ipython", "traitlets", "handcalcs"} <= set(packed) <= {pin.name for pin in PINS}


def test_pyodide_is_of_the_series_that_the_kernel_was_made_for():
    assert runtime.PINNED["version"].split(".")[:2] == PYODIDE_VERSION.split(".")[:2]
