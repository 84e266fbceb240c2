"""Fill a Jinja template. Every value is escaped, unless it is `Html` or comes through a filter here.

A template is named by its path within the library, and so is a style sheet that it includes.
"""

from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib.views._canvas.style import kN, number, rich, spelled
from bracing_lib.views._canvas.text import Html, box, table

_LIBRARY = Path(__file__).parents[2]


@cache
def _environment() -> Any:
    from jinja2 import Environment, FileSystemLoader, StrictUndefined  # explorers draw without it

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
        "number": number,
        "kN": kN,
        "spelled": spelled,
        "plain": lambda value: f"{value:g}",
        "capital": lambda text: text[:1].upper() + text[1:],
    }
    environment.globals |= {"box": box, "table": table}
    return environment


def render(template: str, **values: Any) -> str:
    return _environment().get_template(template).render(values)


def part(template: str, macro: str, *arguments: Any) -> Html:
    """One macro of a template, for a page that is put together from parts."""
    return Html(str(getattr(_environment().get_template(template).module, macro)(*arguments)))
