"""Mark each term where a lesson first uses it, so that a tap can explain it."""

import re
from functools import cache

from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._glossary import terms

# In these a word is left alone: it is no prose, or a tap on it already does something.
_PASSED_OVER = r"<(a|code|pre|math|summary|h\d|table)\b.*?</\1>|<[^>]*>"


@cache
def _by_form() -> dict[str, terms.Term]:
    return {form: term for term in (*terms.parts(), *terms.other_terms()) for form in term.forms}


@cache
def _pattern() -> re.Pattern[str]:
    forms = "|".join(map(re.escape, sorted(_by_form(), key=len, reverse=True)))
    return re.compile(rf"{_PASSED_OVER}|(?<![\w-])(?P<form>{forms})(?![\w-])", re.DOTALL | re.IGNORECASE)


class FirstUses:
    """One for each lesson. Give it the lesson's prose in order."""

    def __init__(self) -> None:
        self._met: set[str] = set()

    def marked(self, markup: str) -> str:
        return _pattern().sub(self._marked, markup)

    def _marked(self, found: re.Match[str]) -> str:
        term = _by_form().get((found["form"] or "").lower())
        if not term or term.name in self._met:
            return found[0]
        self._met.add(term.name)
        return part("teaching/_book/parts.html.j2", "term", Html(found[0]), term).markup
