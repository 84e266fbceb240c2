"""The two commands as a form, for an instructor's notebook."""

import html
from collections.abc import Callable
from typing import Any

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._handouts.make import make
from bracing_lib.teaching.homework._marking.grade import grade
from bracing_lib.teaching.homework._sets.definition import available
from bracing_lib.views._canvas.style import FAIL, PASS
from bracing_lib.views._canvas.text import box


def instructor_form() -> Any:
    """Fields and two buttons that make a homework and mark it."""
    import ipywidgets as widgets

    look = {"style": {"description_width": "11em"}, "layout": {"width": "58em", "max_width": "98%"}}

    def field(label: str, value: str = "", hint: str = "") -> Any:
        return widgets.Text(value, description=label, placeholder=hint, **look)

    def step(label: str, action: Callable[[], str]) -> list[Any]:
        button, report = widgets.Button(description=label, button_style="primary"), widgets.HTML()

        def run(_: Any) -> None:
            button.disabled, report.value = True, "Working…"
            try:
                text, colour = action(), PASS
            except (InputError, OSError) as error:
                text, colour = str(error), FAIL
            finally:
                button.disabled = False
            report.value = box(html.escape(text).replace("\n", "<br>"), colour).markup

        button.on_click(run)
        return [button, report]

    roster, folder = field("Class list", "roster.csv"), field("Homework folder", "homework-1")
    seed, own = (
        field("Seed", hint="any text; a new one each year"),
        field("Your own set", hint="a .toml file, if you have one"),
    )
    id_column, handed_in = (
        field("ID column", hint="only if it is not found"),
        field("Submissions", "submissions.zip"),
    )
    options = [(f"{name} ({about})", name) for name, about in available().items()]
    sets = widgets.SelectMultiple(
        options=options, value=["wind-iteration"], rows=7, description="Sets", **look
    )

    def make_sheets() -> str:
        chosen = [*sets.value, *filter(None, [own.value.strip()])]
        count = make(
            roster.value.strip(), chosen, folder.value.strip(), seed.value, id_column=id_column.value or None
        )
        return f"Made sheets for {count} students. Hand out only {folder.value}/sheets."

    def mark_all() -> str:
        return str(grade(folder.value.strip(), handed_in.value.strip()))

    first = [folder, roster, id_column, sets, own, seed, *step("Make the sheets", make_sheets)]
    return widgets.VBox([*first, handed_in, *step("Mark", mark_all)])
