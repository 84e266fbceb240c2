"""The workbook's words and symbols, read from terms.toml."""

import tomllib
from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple


class Term(NamedTuple):
    name: str
    polish: str
    lesson: str
    means: str
    members: Sequence[str] = ()
    close: str = ""
    also: Sequence[str] = ()
    only: Sequence[str] | None = None

    @property
    def forms(self) -> Sequence[str]:
        """The words in a lesson that mean this."""
        if self.only is not None:
            return self.only
        return [word + ending for word in (self.name, *self.also) for ending in ("", "s")]


@cache
def _listed() -> dict[str, Any]:
    return tomllib.loads(Path(__file__).with_name("terms.toml").read_text(encoding="utf-8"))


def parts() -> list[Term]:
    return [Term(**each) for each in _listed()["parts"]]


def other_terms() -> list[Term]:
    return [Term(**each) for each in _listed()["terms"]]


def symbols() -> list[list[str]]:
    return _listed()["symbols"]
