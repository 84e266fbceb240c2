"""Choose the files of the wheel and the sdist by what they are, not by where they lie.

A checkout is also a place of work: rosters, keys and students' notebooks turn up in any folder.
"""

import re
import runpy
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

_LESSON = re.compile(
    r"\d\d_\w+|homework_(instructor|practice)|design_studio|brace_this_hall|glossary|revision"
)
_ONLY_IN_SDIST = ("start.py", "scripts/environment/*.py", "environment.yml", "constraints.txt")


def _library(root: Path) -> list[Path]:
    package = root / "bracing_lib"
    return runpy.run_path(str(package / "_inputs/package_files.py"))["package_files"](package)


def _lessons(root: Path) -> dict[Path, Path]:
    """Each shipped notebook, with its source."""
    return {
        root / "notebooks" / f"{source.stem}.ipynb": source
        for source in root.glob("notebooks/src/*.py")
        if _LESSON.fullmatch(source.stem)
    }


def _manual(root: Path) -> set[Path]:
    """The pages and pictures in docs/ that links lead to from the README."""
    found: set[Path] = set()
    unread = [root / "README.md"]
    while unread:
        page = unread.pop()
        for link in re.findall(r'(?:\]\(|src=")([^)"#:\s]+)', page.read_text(encoding="utf-8")):
            target = (page.parent / link).resolve()
            if target.is_relative_to(root / "docs") and target.is_file() and target not in found:
                found.add(target)
                if target.suffix == ".md":
                    unread.append(target)
    return found


class ShippedFiles(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        root = Path(self.root).resolve()
        lessons = _lessons(root)
        prefixes = dict.fromkeys(_library(root), "")
        if self.target_name == "wheel":
            prefixes |= dict.fromkeys([*lessons, *_manual(root)], "bracing_lib/_shipped/")
        else:
            others = [path for pattern in _ONLY_IN_SDIST for path in root.glob(pattern)]
            prefixes |= dict.fromkeys([*lessons, *lessons.values(), *_manual(root), *others], "")
        for path, prefix in sorted(prefixes.items()):
            name = path.relative_to(root)
            if not any(part.startswith(".") for part in name.parts):
                build_data["force_include"][str(path)] = prefix + name.as_posix()
