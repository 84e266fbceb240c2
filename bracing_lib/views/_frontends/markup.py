"""Markdown, maths and a lesson's outputs as HTML that needs no script and no network."""

import base64
import html
import io
import re
from collections.abc import Callable
from functools import cache
from typing import Any

from bracing_lib.views._canvas.chart import course_of
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._maths.mathml import mathml

_BREAKS = re.compile(r"\\left\b|\\right\b|[{}=]|\\qquad")
_BEFORE_A_UNIT = re.compile(r"(?<=\d) (?=%|(?:[cm]?m[²³⁴]?|[kM]?Nm?|[kM]Pa|kg)\b)")


def _pieces(row: str) -> list[str]:
    """An equation cut before each outer = and at each wide space, so that it wraps like words."""
    depth, cuts = 0, [0]
    for found in _BREAKS.finditer(row):
        if found[0] in ("{", r"\left"):
            depth += 1
        elif found[0] in ("}", r"\right"):
            depth -= 1
        elif depth == 0:
            cuts.append(found.start())
    return [piece for start, end in zip(cuts, [*cuts[1:], None]) if (piece := row[start:end].strip())]


def _maths(latex: str, options: dict[str, Any]) -> str:
    return (
        displayed(latex) if options["display_mode"] else mathml(latex).replace(' displaystyle="true"', "", 1)
    )


def displayed(latex: str) -> str:
    """Equations on lines of their own."""
    rows = re.split(r"\\\\(?:\[\d+pt\])?(?!\s*&)", re.sub(r"\\(begin|end)\{aligned\}", "", latex))
    rows = [re.sub(r"\\\\(\[\d+pt\])?|&", " ", row) for row in rows]
    return "".join(f'<div class="equation">{" ".join(map(mathml, _pieces(row)))}</div>' for row in rows)


def _keep_units_with_numbers(state: Any) -> None:
    for token in state.tokens:
        for child in token.children or []:
            if child.type == "text":
                child.content = _BEFORE_A_UNIT.sub("\u00a0", child.content)


@cache
def _parser() -> Any:
    from markdown_it import MarkdownIt
    from mdit_py_plugins.anchors import anchors_plugin
    from mdit_py_plugins.dollarmath import dollarmath_plugin

    parser = MarkdownIt("commonmark", {"typographer": True}).enable(["table", "smartquotes"])
    parser.core.ruler.push("units", _keep_units_with_numbers)
    parser.use(anchors_plugin, max_level=3)
    return parser.use(dollarmath_plugin, renderer=_maths, allow_labels=False)


def from_markdown(text: str) -> str:
    """For our own lessons and manual: HTML in it is passed on."""
    page = _parser().render(text)
    return page.replace("<table>", '<div class="table"><table>').replace(
        "</tbody>\n</table>", "</tbody></table></div>"
    )


def figure_words(figure: Any) -> str:
    axes = figure.axes[0]
    curves = []
    for line in axes.get_lines():
        name = (
            "a line" if line.get_label().startswith("_") else line.get_label()
        )  # "_" marks one with no name
        curves.append(f"{name} {course_of(line.get_ydata())}")
    return f"Chart of {axes.get_ylabel()} against {axes.get_xlabel()}: {'; '.join(curves)}.".replace("$", "")


def plain_output(shown: Any, picture: Callable[[Drawing], str]) -> str:
    """Anything that a cell shows and that is not live. `picture` lays each Drawing out."""
    if isinstance(shown, Drawing):
        return picture(shown)
    if hasattr(shown, "savefig"):
        from matplotlib import rc_context

        text = io.StringIO()
        with rc_context({"svg.hashsalt": "bracing"}):  # or its IDs are random
            shown.savefig(text, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
        svg = text.getvalue()[text.getvalue().index("<svg") + 4 :]
        svg = svg.replace("*{", ".study svg *{")  # matplotlib's one rule would style the whole page
        return (
            f'<div class="study"><svg role="img" aria-label="{html.escape(figure_words(shown))}"{svg}</div>'
        )
    if isinstance(shown, str):
        return f"<pre>{html.escape(shown)}</pre>"
    if markdown := _rich_form(shown, "markdown"):
        return from_markdown(markdown)
    if latex := _rich_form(shown, "latex"):
        return displayed(latex.strip().strip("$").replace(r"\displaystyle", ""))
    if not hasattr(shown, "still") and not hasattr(shown, "markup"):
        return _foreign_output(shown)
    markup = shown.still() if hasattr(shown, "still") else shown.markup
    drawing = getattr(shown, "drawing", None)
    return markup.replace(drawing.img(), picture(drawing)) if drawing else markup


def _rich_form(shown: Any, kind: str) -> Any:
    """What the object gives a notebook as "html", "latex" or the like; None if it gives none."""
    method = None if isinstance(shown, type) else getattr(shown, f"_repr_{kind}_", None)
    form = method() if method else None
    return form[0] if isinstance(form, tuple) else form  # it may come with metadata


def _foreign_output(shown: Any) -> str:
    """Whatever a lecturer's own cell may show: a table, an image, or a plain value."""
    if markup := _rich_form(shown, "html") or _rich_form(shown, "svg"):
        return str(markup)
    for kind in ("png", "jpeg"):
        if image := _rich_form(shown, kind):
            data = base64.b64encode(image).decode() if isinstance(image, bytes) else image
            return f'<img alt="An image from this cell" src="data:image/{kind};base64,{data}">'
    return f"<pre>{html.escape(repr(shown))}</pre>"
