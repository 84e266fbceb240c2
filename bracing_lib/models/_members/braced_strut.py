"""A pinned strut that is held sideways by equal springs: how stiff must a brace be?"""

from dataclasses import dataclass
from functools import cached_property
from math import cos, pi

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError

_RIPPLES = np.array([*range(-200, 0), *range(1, 201)])  # the sums over them are right to eight digits
_ROUNDING = 1e-9


def ideal_stiffness(P_e: float, L_b: float, n: int) -> float:
    """Ideal stiffness k_i: the least at which n equal braces do not move when a strut buckles.

    Winter (1960); Timoshenko and Gere (1961)

    Args:
        P_e: the Euler force of the strut between two braces, in N.
        L_b: from one brace to the next, in mm.
        n: how many braces.
    """
    check.positive(P_e=P_e)
    check.length(L_b=L_b)
    check.count(1, 50, n=n)
    c_n = 2 + 2 * cos(pi / (n + 1))
    k_i = c_n * P_e / L_b  # N/mm
    return k_i


@dataclass(frozen=True)
class BracedStrut:
    """An elastic strut with pinned ends, and equal braces at equal distances along it.

    Its shape is a sum of sine waves. The braces can tell only as many waves apart as there are braces:
    each long wave comes with ripples between them, which look just the same at the braces.

    Args:
        length: from end to end, in mm.
        I: the second moment of area for bending towards the braces, in mm⁴.
        braces: how many stand between the ends, up to 50.
        stiffness: of each brace, in N/mm, which is the same as kN/m.

    Example:
        One brace, half as stiff as it should be:

        >>> from bracing_lib import units as u
        >>> from bracing_lib.models import BracedStrut
        >>> strut = BracedStrut(length=9 * u.m, I=389 * u.cm**4, braces=1, stiffness=88.5)
        >>> round(strut.ideal_stiffness), round(strut.critical_force / u.kN)
        (177, 256)
    """

    length: float
    I: float
    braces: int
    stiffness: float

    def __post_init__(self) -> None:
        check.length(length=self.length)
        check.positive(I=self.I)
        check.count(1, 50, braces=self.braces)
        check.not_negative(stiffness=self.stiffness)
        check.length(distance_between_braces=self.bay)

    @property
    def bay(self) -> float:
        """L_b, from one brace to the next, in mm."""
        return self.length / (self.braces + 1)

    @property
    def full_force(self) -> float:
        """The Euler force of one bay, in N. No braces at these places can give more."""
        return eurocode.euler_force(self.I, self.bay)

    @property
    def ideal_stiffness(self) -> float:
        """The least stiffness that gives `full_force`, in N/mm."""
        return ideal_stiffness(self.full_force, self.bay, self.braces)

    def stands(self, N: float) -> bool:
        """Whether the straight strut is stable under the compression N, in N."""
        return self.full_force > N and bool(self._wave_stiffnesses(N).min() > 0)

    @cached_property
    def critical_force(self) -> float:
        """At which the straight strut buckles, in N."""
        if self.stiffness >= self.ideal_stiffness:
            return self.full_force
        safe, buckles = 0.0, self.full_force
        while buckles - safe > _ROUNDING * buckles:
            N = (safe + buckles) / 2
            if self.stands(N):
                safe = N
            else:
                buckles = N
        return buckles

    @property
    def half_waves(self) -> int:
        """How many the strut buckles in. With one more than there are braces, no brace moves."""
        if self.stiffness >= self.ideal_stiffness:
            return self.braces + 1
        return int(self._wave_stiffnesses(self.critical_force).argmin()) + 1

    def mode(self, x: ArrayLike) -> Floats:
        """The buckled shape at the distances x from one end, in mm, scaled to a peak of 1."""
        if self.half_waves > self.braces:
            return np.sin(pi * np.asarray(x) / self.bay)
        shape = self._wave_with_ripples(self.half_waves, self.critical_force, x)
        return shape / np.abs(shape).max()

    def brace_forces(self, N: float, e_0: float) -> Floats:
        """The force in each brace, in N, positive where the strut pushes the way that it is bowed.

        Args:
            N: the compression, in N. Above the critical force, InstabilityError is raised.
            e_0: the height of one sine bow over the whole length, in mm.
        """
        at_braces = np.sin(pi * np.arange(1, self.braces + 1) / (self.braces + 1))
        return self._growth_of_bow(N, e_0) * self._holding_stiffness(1, N) * at_braces

    def deflection(self, N: float, e_0: float, x: ArrayLike) -> Floats:
        """What the compression N adds to the sine bow e_0, at the distances x from one end, in mm."""
        return self._growth_of_bow(N, e_0) * self._wave_with_ripples(1, N, x)

    def _bending_stiffness(self, half_waves: ArrayLike, N: float) -> Floats:
        """With which one bay resists a sine wave, in N/mm. Compression takes from it."""
        kappa = np.asarray(half_waves) * pi / self.length
        return self.bay * kappa**2 * (eurocode.E * self.I * kappa**2 - N)

    def _ripples(self, half_waves: int) -> Floats:
        """The half waves of each ripple that goes with a long wave. A minus sign turns one over."""
        return half_waves + 2.0 * (self.braces + 1) * _RIPPLES

    def _holding_stiffness(self, half_waves: int, N: float) -> float:
        """With which a brace holds a long wave. Its own spring and the ripples' give way in series."""
        give_of_ripples = (1 / self._bending_stiffness(self._ripples(half_waves), N)).sum()
        return float(self.stiffness / (1 + self.stiffness * give_of_ripples))

    def _wave_stiffnesses(self, N: float) -> Floats:
        """What resists each long wave. The strut buckles when one of them comes to zero."""
        waves = range(1, self.braces + 1)
        return self._bending_stiffness(waves, N) + [self._holding_stiffness(each, N) for each in waves]

    def _wave_with_ripples(self, half_waves: int, N: float, x: ArrayLike) -> Floats:
        """A long wave of height 1, less the ripples that the braces press into it."""
        angles, ripples = pi * np.asarray(x, dtype=float) / self.length, self._ripples(half_waves)
        heights = self._holding_stiffness(half_waves, N) / self._bending_stiffness(ripples, N)
        return np.sin(half_waves * angles) - np.sin(np.multiply.outer(angles, ripples)) @ heights

    def _growth_of_bow(self, N: float, e_0: float) -> float:
        """The height of the long wave that N adds to the bow."""
        check.not_negative(N=N)
        check.finite(e_0=e_0)
        # At the full force itself the bow still has an answer, unless its own wave is the one to buckle.
        resisting = self._wave_stiffnesses(min(N, self.full_force))[0]
        if not self.stands(N * (1 - _ROUNDING)) or resisting <= 1e-6 * N / self.length:
            can_help = self.stiffness <= self.ideal_stiffness * (1 + _ROUNDING)
            cure = "Use stiffer braces" if can_help else "Stiffer braces will not help: add more of them"
            raise InstabilityError(
                f"The strut buckles at {self.critical_force / 1000:.0f} kN, and cannot carry {N / 1000:.0f} kN. {cure}."
            )
        return float(N * self.bay * (pi / self.length) ** 2 * e_0 / resisting)
