"""Equations for a notebook, as Markdown: VS Code, Colab and GitHub leave LaTeX in HTML as it is."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from bracing_lib.views._maths.formula import symbol


@dataclass(frozen=True)
class Markdown:
    """Finished HTML with `display_maths` in it, which a notebook displays as Markdown."""

    markup: str = field(repr=False)

    def _repr_markdown_(self) -> str:
        return self.markup


def display_maths(rows: list[str]) -> str:
    """Equations under one another. The empty lines take them out of any HTML around them."""
    body = r" \\[6pt] ".join(rows)
    return (
        '\n\n<div style="width:fit-content;max-width:100%;overflow:auto hidden">\n\n'
        f"$$\n\\begin{{aligned}} {body} \\end{{aligned}}\n$$\n\n</div>\n\n"
    )


def equations(named: Mapping[str, Any] | None = None, /, **more: Any) -> Markdown:
    """sympy results, one under another, each after its name."""
    import sympy

    rows = []
    for name, result in {**(named or {}), **more}.items():
        left = re.sub(r"[A-Za-z]\w*", lambda word: symbol(word[0]), name)
        rows.append(f"{left} &= {sympy.latex(result)}")
    return Markdown(display_maths(rows))
