"""A set as a Moodle quiz: one category, with a cloze question for each variant."""

import base64
import html
import re
from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import write_new
from bracing_lib.teaching._near_misses import SIGN_SLIP, UNIT_SCALES, unit_slip
from bracing_lib.teaching.homework._handouts.folder import progress
from bracing_lib.teaching.homework._handouts.sheets import RULES, asked, problem, steps
from bracing_lib.teaching.homework._sets.definition import HomeworkSet, Question, load_set
from bracing_lib.teaching.homework._sets.variants import Variant, draw_variant
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import rich
from bracing_lib.views._canvas.templates import part
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._maths.formula import symbol

# Moodle undoes HTML's escapes in a field's feedback, so look-alikes stand in for the signs that would then act.
_IN_FEEDBACK = str.maketrans(
    {"<": "‹", ">": "›", "&": "＆", "~": "∼", "\\": "∖", '"': "”", "'": "’", "{": "(", "\n": " "}
)
# An English Moodle reads 41,83 as 4183. Every language takes a point.
_HOW_TO_TYPE = (
    "Type numbers only, with no units. Use a decimal point, as in 12.5: a decimal comma may be marked wrong."
)
_LOST_COMMA = "If you typed a decimal comma, it was not understood: use a point. Otherwise: "
NEXT_IN_MOODLE = (
    "Next, in Moodle's question bank: Import, as Moodle XML. Add one random question from its category to a quiz. "
    "For an exam, untick General feedback in the quiz's review options, or the solution shows after each attempt."
)


def _weight_factor(homework: HomeworkSet) -> int:
    """Moodle's weights are whole numbers."""
    for factor in (1, 2, 4, 5, 10, 20, 100):
        if all(abs(factor * q.marks - round(factor * q.marks)) < 1e-6 for q in homework.questions):
            return factor
    raise InputError("For a quiz, give each question's marks with at most two decimals")


def _field(variant: Variant, question: Question, weight: int) -> str:
    """The first alternative that matches wins, so the right one comes first."""
    exercise, right = question.on(variant.values), variant.values[question.name]
    slips = [(exercise.answer(slip), slip[2]) for slip in question.slips]
    slips += [
        (-right, SIGN_SLIP),
        *(
            (scale * right, (_LOST_COMMA if scale > 1 else "") + unit_slip(question.unit))
            for scale in UNIT_SCALES[1:-1]
        ),
    ]

    def within(value: float) -> str:
        return f"{value:.7g}:{abs(value) * question.tolerance:.7g}"

    words = [rich(text.translate(_IN_FEEDBACK)).replace("}", r"\}").replace("#", r"\#") for _, text in slips]
    wrong = "".join(f"~%0%{within(value)}#{text}" for (value, _), text in zip(slips, words))
    return f"{{{weight}:NUMERICAL:={within(right)}{wrong}}}"


def _plain(markup: str) -> str:
    """A brace in a set's own words must not open a field."""
    return markup.replace("{", "&#123;").replace("}", "&#125;")


def _text(parent: Element, tag: str, text: str, **attributes: str) -> Element:
    element = SubElement(parent, tag, attributes)
    SubElement(element, "text").text = re.sub("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]", " ", text)
    return element


def _markup(macro: str, argument: object) -> str:
    return part("teaching/homework/_sites/quiz.html.j2", macro, argument).markup


def _equation(name: str, working: list[str], result: str) -> str:
    pieces = [symbol(name), *(f"{{}}= {side}" for side in (*working, result))]
    return _markup("equation", [Html(html.escape(piece, quote=False)) for piece in pieces])


def _add_variant(root: Element, variant: Variant, number: int) -> None:
    pictures, factor = [], _weight_factor(variant.set)

    def show(drawing: Drawing) -> str:
        pictures.append(drawing.content("png", dpi=100))
        return _markup("picture", drawing.alt)

    rules = _markup("paragraph", Html(f"{RULES} {_HOW_TO_TYPE}"))
    text, solution = _plain(problem(variant, show) + rules), ""
    for n, question in enumerate(variant.set.questions, 1):
        weight = round(factor * question.marks)
        field = _field(variant, question, weight) if weight else ""
        text += _markup("paragraph", Html(f"{_plain(asked(n, question))} {field}"))
        solution += _markup("paragraph", Html(asked(n, question)))
        solution += "".join(_equation(*step) for step in steps(variant, question))
    cloze = SubElement(root, "question", type="cloze")
    _text(cloze, "name", f"{variant.set.name} {number:03}")
    body = _text(cloze, "questiontext", text, format="html")
    for picture in pictures:
        SubElement(body, "file", name="drawing.png", path="/", encoding="base64").text = base64.b64encode(
            picture
        ).decode()
    _text(cloze, "generalfeedback", solution, format="html")


def quiz(name: str | Path, variants: int, out: str | Path, seed: str = "") -> None:
    """Write the new file `out` in Moodle's XML format. Variant 7 is that of `practice(name, 7, seed)`."""
    check.count(1, 1000, variants=variants)
    if Path(out).exists():
        write_new(Path(out), b"")  # refuses, before the work is done
    homework, root = load_set(name), Element("quiz")
    _text(SubElement(root, "question", type="category"), "category", f"$course$/top/Bracing/{homework.name}")
    for number in progress(range(1, variants + 1), "Making variants"):
        _add_variant(root, draw_variant(homework, seed, str(number)), number)
    indent(root)
    write_new(Path(out), tostring(root, "utf-8", xml_declaration=True))
