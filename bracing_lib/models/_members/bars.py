"""Checks of single bars under axial force."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib.sections import Section


@dataclass(frozen=True)
class Check:
    """A demand E_d against a resistance R_d."""

    name: str
    E_d: float
    R_d: float

    @property
    def utilisation(self) -> float:
        return self.E_d / self.R_d if self.R_d else np.inf

    @property
    def passes(self) -> bool:
        return self.E_d <= self.R_d


def strut_resistance(section: Section, L_cr: float, f_y: float) -> float:
    """Flexural buckling resistance about the weakest axis, for a section of class 1 to 3."""
    check.instance(Section, section=section)
    N_cr = eurocode.euler_force(section.I_min, L_cr)
    return eurocode.buckling_resistance(section.A, f_y, N_cr, section.curve())


def check_bars(section: Section, forces: ArrayLike, L_cr: float, f_y: float) -> Check:
    """The worst check of equal bars that carry `forces`: tension or flexural buckling."""
    check.instance(Section, section=section)
    N = check.numbers("forces", np.ravel(forces))
    tie = Check("tension", float(N.max(initial=0)), eurocode.tension_resistance(section.A, f_y))
    if N.min(initial=0) == 0:
        return tie
    strut = Check("buckling", float(-N.min()), strut_resistance(section, L_cr, f_y))
    return max(tie, strut, key=lambda each: each.utilisation)
