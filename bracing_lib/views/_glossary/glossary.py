"""The glossary: a hall whose parts can be tapped, and the lists of words and symbols."""

from functools import cached_property
from typing import Any

from bracing_lib._course import LESSON_FILES
from bracing_lib._inputs import checks as check
from bracing_lib.views._canvas.style import rich
from bracing_lib.views._frontends.tool import Tool
from bracing_lib.views._glossary import terms
from bracing_lib.views._glossary.named_hall import named_hall
from bracing_lib.views._maths.notebook import Markdown
from bracing_lib.views._scene.close_ups import close_up
from bracing_lib.views._scene.scene import Scene


class NamedHall(Tool):
    """A hall in which each part can be tapped for its name, its job and its lesson."""

    kind = "glossary"
    script, style = "views/_glossary/widget.js", "views/_glossary/glossary.css"
    words = "A hall whose parts can be tapped for their names."

    @cached_property
    def picture(self) -> Scene:
        return named_hall()

    def about(self) -> dict[str, Any]:
        parts = [
            part._asdict() | {"means": rich(part.means), "lesson": LESSON_FILES[part.lesson]}
            for part in terms.parts()
        ]
        close_ups = {part.close: close_up(part.close).data for part in terms.parts() if part.close}
        return {"scene": self.picture.data, "parts": parts, "closeUps": close_ups}


def _link(lesson: str) -> str:
    return f"[{lesson}]({LESSON_FILES[lesson]}.ipynb)"


def _row(term: terms.Term) -> str:
    return (
        f'| **{term.name}**<br><i lang="pl">{term.polish}</i> | {rich(term.means)} | {_link(term.lesson)} |'
    )


def glossary(which: str) -> Markdown:
    """A table of the workbook's words; `which` is "parts" of a hall, other "terms", or "symbols"."""
    check.choice(("parts", "terms", "symbols"), which=which)
    if which == "symbols":
        head = "| Symbol, and in code | Meaning | Lesson |"
        rows = [
            f"| {rich(symbol)}<br>`{code}` | {means} | {_link(lesson)} |"
            for symbol, code, means, lesson in terms.symbols()
        ]
    else:
        head = "| English, and Polish | What it is | Lesson |"
        rows = [*map(_row, terms.parts() if which == "parts" else terms.other_terms())]
    return Markdown("\n".join([head, "|:--|:--|:--|", *rows]))
