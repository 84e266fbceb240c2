"""Equations for a notebook."""

import re
from collections.abc import Mapping
from typing import Any

from bracing_lib.views._canvas.text import Html
from bracing_lib.views._maths.formula import symbol


def equations(named: Mapping[str, Any] | None = None, /, **more: Any) -> Html:
    """sympy results, one under another, each after its name."""
    import sympy

    rows = []
    for name, result in {**(named or {}), **more}.items():
        left = re.sub(r"[A-Za-z]\w*", lambda word: symbol(word[0]), name)
        rows.append(f"{left} &= {sympy.latex(result)}")
    return Html(display_maths(rows))


def display_maths(rows: list[str]) -> str:
    """Equations as HTML for MathJax, in a notebook or in the book."""
    body = r" \\[6pt] ".join(rows).replace("&", "&amp;").replace("<", "&lt;")
    return (
        '<div class="math" style="width:fit-content;max-width:100%;overflow:auto hidden">'
        rf"\[\begin{{aligned}} {body} \end{{aligned}}\]</div>"
    )
