"""Which files make up the library: chosen by what they are, since users leave their own beside them.

The wheel's build reads this file before anything is installed, so it imports nothing of ours.
"""

from collections.abc import Iterator
from pathlib import Path

_DATA = (
    "py.typed",
    "_inputs/units.json",
    "sections/*_sections.csv",
    *(f"sections/{name}.csv" for name in ("angles", "channels", "round_bars", "tees")),
    "models/_hall/file_keys.toml",
    "models/_site/annexes/*.toml",
    "views/_glossary/terms.toml",
    "views/_maths/layouts.json",
    "views/_game/lightest.json",
    "views/_studio/form.toml",
    "**/*.js",
    "**/*.css",
    "**/*.html.j2",
    "teaching/_scorm/imsmanifest.xml.j2",
    "_course/course.toml",
    "_course/lessons/[0-9][0-9].toml",
    "teaching/homework/sets/*.toml",
    "teaching/_revision/results.toml",
    "teaching/_revision/sets/*.toml",
    "teaching/_book/pinned.json",
    "_commands/jupyter/kernels/python3/kernel.json",
    "_commands/jupyter/labconfig/page_config.json",
    "_commands/jupyter/voila/templates/offline/conf.json",
)


def _modules(package: Path) -> Iterator[Path]:
    yield from package.glob("*.py")
    for inner in package.glob("*/__init__.py"):
        yield from _modules(inner.parent)


def package_files(package: Path) -> list[Path]:
    """The code and the data in the folder `bracing_lib`."""
    modules = list(_modules(package))
    # A paper's table lies beside the code that reads it.
    tables = [module.with_suffix(".csv") for module in modules if module.with_suffix(".csv").is_file()]
    data = [path for pattern in _DATA for path in package.glob(pattern)]
    return [path for path in modules + tables + data if not _is_hidden(path.relative_to(package))]


def _is_hidden(path: Path) -> bool:
    return any(part.startswith(".") for part in path.parts)
