"""Structural steel. EN 1993-1-1:2005, 3.2."""

from bracing_lib._inputs import checks as check

E = 210_000.0  # MPa
G = 81_000.0  # MPa
UNIT_WEIGHT = 7850 * 9.81e-9  # N/mm³

# Table 3.1: (f_y, f_u) up to 40 mm thick, then up to 80 mm. S420 and S460 are the weaker of N and M.
STEELS = {
    "S235": ((235.0, 360.0), (215.0, 360.0)),
    "S275": ((275.0, 430.0), (255.0, 410.0)),
    "S355": ((355.0, 490.0), (335.0, 470.0)),
    "S420": ((420.0, 520.0), (390.0, 500.0)),
    "S460": ((460.0, 540.0), (430.0, 530.0)),
}


def strengths(steel: str, t: float) -> tuple[float, float]:
    """Yield and ultimate strengths (f_y, f_u) of a part of thickness t.

    EN 1993-1-1:2005, 3.2.1, Table 3.1

    Args:
        steel: a key of STEELS, such as "S235".
        t: the thickness, in mm, up to 80.
    """
    check.choice(STEELS, steel=steel)
    check.between(0, 80, thickness=t)
    thin, thick = STEELS[steel]
    return thin if t <= 40 else thick
