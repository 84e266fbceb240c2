"""Prose and equations for a notebook, as Markdown: VS Code, Colab and GitHub leave LaTeX in HTML as it is."""

import re
import textwrap
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from bracing_lib.views._canvas import templates
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._maths.formula import symbol


@dataclass(frozen=True)
class Markdown:
    """Finished HTML with `display_maths` in it, which a notebook displays as Markdown."""

    markup: str = field(repr=False)

    def _repr_markdown_(self) -> str:
        return self.markup


class Prose(Markdown):
    """A lesson's own words, which the book and the lecture treat as they treat a Markdown cell."""


def prose(text: str) -> Prose:
    """Show a `text` as ordinary paragraphs, so that an f-string can put results into a lesson's words.

    It is Markdown, with maths between dollar signs.
    """
    return Prose(textwrap.dedent(text).strip())


def display_maths(rows: list[str]) -> str:
    """Equations under one another. The empty lines take them out of any HTML around them."""
    body = r" \\[6pt] ".join(rows)
    return (
        '\n\n<div style="width:fit-content;max-width:100%;overflow:auto hidden">\n\n'
        f"$$\n\\begin{{aligned}} {body} \\end{{aligned}}\n$$\n\n</div>\n\n"
    )


def equations(named: Mapping[str, Any] | None = None, /, **more: Any) -> Markdown:
    """sympy results, one under another, each after its name. "q_2 (9)" numbers its equation.

    Args:
        named: expressions by name, for names that are not Python's.
        more: further expressions, as keywords.
    """
    import sympy

    rows = []
    for name, result in {**(named or {}), **more}.items():
        numbered = re.fullmatch(r"(\w+) (\(\d+\))", name)
        left = re.sub(r"[A-Za-z]\w*", lambda word: symbol(word[0]), numbered[1] if numbered else name)
        rows.append(f"{left} &= {sympy.latex(result)}" + (rf" \qquad {numbered[2]}" if numbered else ""))
    return Markdown(display_maths(rows))


def folded(title: str, *parts: Any) -> Markdown:
    """Hide `parts` under a `title` until it is clicked: Markdown text, tables, drawings and hand calculations."""
    shown = [
        part if isinstance(part, str) else (getattr(part, "_repr_markdown_", None) or part._repr_html_)()
        for part in parts
    ]
    body = "\n\n".join(
        textwrap.dedent(each).strip() if isinstance(part, str) else each for each, part in zip(shown, parts)
    )
    return Markdown(templates.part("views/_maths/maths.html.j2", "folded", title, Html(body)).markup)
