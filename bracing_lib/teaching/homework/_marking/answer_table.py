"""Answers that were typed into a table, from paper or from a form."""

import re
from collections.abc import Sequence

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.quantities import read_quantity
from bracing_lib.teaching.homework._handouts.folder import Homework

_WORDS = "q|question|answer|response|frage|antwort|aufgabe|pytanie|odpowiedź|zadanie"


def answer_columns(header: Sequence[str], homework: Homework, name: str) -> dict[int, int]:
    """The column of each question."""
    if list(header[-2:]) == ["total", "percent"]:
        raise InputError(f"{name} holds marks, not answers; lay the table out like key.csv")
    columns, symbols = {}, [question.name for question in homework.questions]
    titles = [title.partition("[")[0].strip() for title in header]
    for n, (symbol, heading) in enumerate(zip(symbols, homework.headings), 1):
        numbered = re.compile(rf"(?:{_WORDS})[\W_]*{n}(?!\d)|{n}([.):]\s|$)", re.IGNORECASE)
        # "Q1 phi" is a column of another homework, if our first question is not phi.
        fits = [
            j for j, title in enumerate(titles) if numbered.match(title) and not _names_another(title, symbol)
        ]
        fits = fits or [j for j, title in enumerate(titles) if title == symbol and symbols.count(symbol) == 1]
        if len(fits) > 1:  # Moodle's quiz reports have "Question 1" beside "Response 1"
            fits = [j for j in fits if re.match("(?i)answer|response|antwort|odpowied", titles[j])] or fits
        if len(fits) != 1:
            raise InputError(
                f"{name} has {'more than one' if fits else 'no'} column for {heading!r}; lay it out like key.csv"
            )
        columns[n] = fits[0]
    return columns


def _names_another(title: str, symbol: str) -> bool:
    found = re.fullmatch(r"(?i)q\d+ (\w+)", title)
    return bool(found and found[1].casefold() != symbol.casefold())


def with_unit(answer: str, unit: str) -> str:
    """A bare number is in the unit that its column's heading, or the comment beside it, names."""
    found = read_quantity(answer)
    return f"{answer} {unit}" if found and not found.unit and unit not in ("", "-") else answer
