"""The homework commands as a form, for an instructor's notebook."""

import html
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import first_free
from bracing_lib.teaching.homework._handouts.make import made, make
from bracing_lib.teaching.homework._marking.grade import grade
from bracing_lib.teaching.homework._marking.results import ATTEMPT_RULES
from bracing_lib.teaching.homework._sets.definition import available
from bracing_lib.teaching.homework._sites.gradebook import gradebook
from bracing_lib.teaching.homework._sites.pack import pack
from bracing_lib.teaching.homework._sites.quiz import NEXT_IN_MOODLE, quiz
from bracing_lib.views._canvas.style import FAIL, PASS
from bracing_lib.views._canvas.text import box


def instructor_form() -> Any:
    """A week's work in tabs: make the sheets, hand them out, mark them and return them; or make a quiz."""
    import ipywidgets as widgets

    look = {"style": {"description_width": "11em"}, "layout": {"width": "58em", "max_width": "98%"}}

    def field(label: str, value: str = "", hint: str = "") -> Any:
        return widgets.Text(value, description=label, placeholder=hint, **look)

    def step(label: str, action: Callable[[], str]) -> list[Any]:
        button, report = (
            widgets.Button(description=label, button_style="primary", layout={"width": "16em"}),
            widgets.HTML(),
        )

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

    folder, roster = field("Homework folder", "homework-1"), field("Class list", "roster.csv")
    id_column, own = (
        field("ID column", hint="only if it is not found"),
        field("Your own set", hint="a .toml file, if you have one"),
    )
    seed, title, due = (
        field("Seed", hint="any text; a new one each year"),
        field("Title"),
        field("Due", hint="such as 15 January, 23:59"),
    )
    options = [(f"{name} ({about})", name) for name, about in available().items()]
    sets = widgets.SelectMultiple(
        options=options, value=["wind-iteration"], rows=7, description="Sets", **look
    )
    worksheet = field("Site's list", "worksheet.csv", "Moodle's grading worksheet, or Canvas's gradebook")
    handed_in, on_paper = (
        field("Submissions", "submissions.zip"),
        field("Paper answers", hint="the filled-in paper-answers.csv"),
    )
    lateness = field("Who was late", hint="Moodle's grading worksheet, after the due date")
    rule = widgets.Dropdown(options=ATTEMPT_RULES, description="Several attempts", **look)
    penalty = widgets.BoundedFloatText(0, max=100, description="Late penalty [%]", **look)
    column = field("Assignment", hint="for Canvas, if the gradebook has several")
    leave_out = field("Leave out", hint="names, IDs or e-mail addresses, with ; between them")
    comments = widgets.Checkbox(description="Add the marks and slips to Moodle's comments", **look)
    variants = widgets.BoundedIntText(50, min=1, max=1000, description="Variants", **look)

    def typed(*fields: Any) -> list[str]:
        return [each.value.strip() for each in fields if each.value.strip()]

    def place() -> Path:
        return Path(folder.value.strip())

    def new_file(name: str, suffix: str) -> Path:
        stem = f"{place()}-{name}"
        return first_free(lambda n: Path(f"{stem}-{n}{suffix}" if n > 1 else f"{stem}{suffix}"))

    def make_sheets() -> str:
        about = {"id_column": id_column.value.strip() or None, "title": title.value, "due": due.value}
        people = [each for each in leave_out.value.split(";") if each.strip()]
        make(roster.value.strip(), [*sets.value, *typed(own)], place(), seed.value, leave_out=people, **about)
        return made(place())

    def packed(what: str) -> str:
        return str(pack(place(), worksheet.value.strip(), what, new_file(what, ".zip")))

    def mark_all() -> str:
        return str(
            grade(
                place(), typed(handed_in, on_paper, lateness), attempts=rule.value, late_penalty=penalty.value
            )
        )

    def fill_in() -> str:
        return str(
            gradebook(
                place(),
                worksheet.value.strip(),
                new_file("grades", ".csv"),
                column=column.value.strip() or None,
                comments=comments.value,
            )
        )

    def make_quizzes() -> str:
        files = {name: new_file(f"quiz-{Path(name).stem}", ".xml") for name in [*sets.value, *typed(own)]}
        for name, file in files.items():
            quiz(name, variants.value, file, seed.value)
        return f"Wrote {', '.join(map(str, files.values())) or 'nothing: choose a set'}.\n{NEXT_IN_MOODLE}"

    pages = {
        "1 Make": [
            roster,
            id_column,
            leave_out,
            sets,
            own,
            seed,
            title,
            due,
            *step("Make the sheets", make_sheets),
        ],
        "2 Hand out": [worksheet, *step("Pack the sheets for Moodle", partial(packed, "sheets"))],
        "3 Mark": [handed_in, on_paper, lateness, rule, penalty, *step("Mark", mark_all)],
        "4 Return": [
            worksheet,
            *step("Pack the feedback for Moodle", partial(packed, "feedback")),
            column,
            comments,
            *step("Fill in the gradebook", fill_in),
        ],
        "Moodle quiz": [sets, own, seed, variants, *step("Make the quiz", make_quizzes)],
    }
    tabs = widgets.Tab([widgets.VBox(rows) for rows in pages.values()])
    for i, name in enumerate(pages):
        tabs.set_title(i, name)
    return widgets.VBox([folder, tabs])
