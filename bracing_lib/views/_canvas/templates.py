"""Fill a Jinja template. Every value is escaped, unless it is `Html` or comes through a filter here.

A template is named by its path within the library, and so is a style sheet that it includes.
"""

import json
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib.views._canvas.style import kN, number, rich, spelled
from bracing_lib.views._canvas.text import Html, box, fold, table

_LIBRARY = Path(__file__).parents[2]


def as_json(data: Any) -> str:
    """JSON that is safe inside a script element."""
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c")


def _box(colour: str, caller: Callable[[], str]) -> str:
    """For `{% call box(colour) %}`."""
    return box(str(caller()), colour).markup


def _fold(summary: str, caller: Callable[[], str]) -> str:
    """For `{% call fold(summary) %}`."""
    return fold(summary, str(caller()))


@cache
def _environment() -> Any:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined  # explorers draw without it
    from markupsafe import escape

    environment = Environment(
        loader=FileSystemLoader(_LIBRARY),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters |= {
        "rich": lambda text: Html(rich(str(text))),
        "svg": lambda drawing: Html(drawing.svg()),
        "json": lambda value: Html(as_json(value)),
        "no_maths": lambda text: Html(str(escape(text)).replace("$", "&#36;")),  # for a notebook's Markdown
        "number": number,
        "kN": kN,
        "spelled": spelled,
        "plain": lambda value: f"{value:g}",
        "capital": lambda text: text[:1].upper() + text[1:],
    }
    environment.globals |= {"box": _box, "fold": _fold, "table": table}
    return environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)


def part(template: str, macro: str, *arguments: Any) -> Html:
    """One macro of a template, for a page that is put together from parts."""
    return Html(str(getattr(_environment().get_template(template).module, macro)(*arguments)))
