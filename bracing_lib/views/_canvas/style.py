"""One look for everything: colours, numbers and subscripts. No colour is the only sign of a meaning."""

import html
import math
import re

TENSION = "#0072B2"
COMPRESSION = "#D55E00"
SLACK = "#8C8C8C"
LOAD = "#007A5A"
ACCENT = "#A8447F"
# Blue and orange are kept for tension and compression, so verdicts have colours of their own.
PASS, CAUTION, FAIL = "#1B7837", "#B8860B", "#B2182B"
INK = "#222222"
MUTED = "#5F5F5F"
FAINT = "#E2E2E2"
BAR, REFERENCE = "#5B4E9A", "#B5B5B5"  # a result, and what it is compared with
SERIES = (BAR, LOAD, ACCENT, CAUTION, INK, SLACK)

# q_d, N_t,Rd and α_m: what follows an underscore is a subscript.
SUBSCRIPT = re.compile(r"(?<=[^\s_])_([^\W_²³⁴]+(?:,[^\W_²³⁴]+)*)")


def rich(text: str) -> str:
    """Plain text as safe HTML, with subscripts."""
    return SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(text))


def number(value: float, digits: int = 3) -> str:
    """At least `digits` significant digits, never an exponent, and a true minus sign."""
    if not math.isfinite(value):
        return "∞" if value > 0 else "–"
    if abs(value) < 1e-9:
        return "0"
    decimals = max(0, digits - 1 - math.floor(math.log10(abs(float(f"{value:.{digits}g}")))))
    text = f"{value:,.{decimals}f}" if abs(value) >= 1e4 else f"{value:.{decimals}f}"
    return text.replace(",", "\u00a0").replace("-", "−")


def kN(force: float, digits: int = 3) -> str:
    """A force in N as text in kN."""
    return f"{number(force / 1000, digits)} kN"


def force_colour(force: float, largest: float) -> str:
    if abs(force) <= 1e-6 * largest:
        return SLACK
    return TENSION if force > 0 else COMPRESSION


GREEK = {
    "alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "eta": "η",
    "theta": "θ", "lambda": "λ", "mu": "μ", "pi": "π", "rho": "ρ", "sigma": "σ", "upsilon": "υ",
    "phi": "φ", "Phi": "Φ", "chi": "χ", "psi": "ψ",
}  # fmt: skip


def spelled(name: str) -> str:
    """A Python name as text for `rich`: C_theta_k becomes C_θ,k."""
    head, *tail = (GREEK.get(part, part) for part in name.split("_"))
    if name == "Delta_u":
        return "Δu"
    return f"{head}_{','.join(tail)}" if tail else head
