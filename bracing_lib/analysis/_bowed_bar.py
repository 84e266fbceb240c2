"""How much softer a bow makes a strut."""

from math import pi

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InstabilityError


def bowed_stiffness(A: float, I: float, L: float, e_0: float, N: float, E: float = 210_000.0) -> float:
    """Secant stiffness (EA)_eq of a pin-ended bar with a sine bow, under a compression N.

    Gremza and Zamorowski (2021), formula (4)

    The bar has the area A in mm², I in mm⁴, the length L and the bow e_0 in mm. N is in N, E in MPa.
    """
    check.positive(A=A, I=I, L=L, N=N, E=E)
    check.not_negative(e_0=e_0)
    N_cr = pi**2 * E * I / L**2  # N
    if N_cr <= N:
        raise InstabilityError(f"N = {N:.0f} N is not below the bar's N_cr = {N_cr:.0f} N")
    e = e_0 / (1 - N / N_cr)  # mm
    Delta_A = N * L / (E * A)  # mm
    Delta_bow = pi**2 * (e**2 - e_0**2) / (4 * L)  # mm
    EA_eq = N * L / (Delta_A + Delta_bow)  # N
    return EA_eq
