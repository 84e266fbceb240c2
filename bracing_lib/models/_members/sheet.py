"""A corrugated sheet, and the restraint that it gives a purlin."""

from dataclasses import dataclass, replace

from bracing_lib._inputs import checks as check
from bracing_lib._inputs.errors import InputError


@dataclass(frozen=True)
class Sheet:
    """A trapezoidal steel sheet.

    Args:
        t: its nominal thickness, with the zinc, in mm.
        h_w: its depth, in mm.
        pitch: from one rib to the next, in mm.
        I_eff: its second moment of area for each mm of width, in mm⁴/mm.
        b_flange: the width of the flange that is fastened to the purlin, in mm.
        coating: the thickness of the zinc, in mm.
        side_laps: neighbouring sheets are fastened to each other.
    """

    t: float
    h_w: float
    pitch: float
    I_eff: float
    b_flange: float
    coating: float = 0.04
    side_laps: bool = True

    def __post_init__(self) -> None:
        check.positive(t=self.t, h_w=self.h_w, pitch=self.pitch, I_eff=self.I_eff, b_flange=self.b_flange)
        check.between(0, 0.1, coating=self.coating)
        check.flag(side_laps=self.side_laps)
        if self.b_flange >= self.pitch:
            raise InputError(
                f"The fastened flange, {self.b_flange:g} mm, must be narrower than the rib pitch"
            )

    def scaled(self, t: float, h_w: float) -> "Sheet":
        """An imaginary sheet of the same shape, with the thickness t and the depth h_w, in mm."""
        check.positive(t=t, h_w=h_w)
        size = h_w / self.h_w
        I_eff = self.I_eff * t / self.t * size**2
        return replace(
            self, t=t, h_w=h_w, pitch=self.pitch * size, I_eff=I_eff, b_flange=self.b_flange * size
        )


@dataclass(frozen=True)
class Restraint:
    """What the sheeting offers against what the purlin needs, in shear and in rotation.

    Attributes:
        S: the shear stiffness that the sheeting offers, in N.
        S_req: what (BB.2) needs, in N.
        C_theta_k: the rotational stiffness that it offers, in Nmm/mm.
        C_theta_req: what (BB.3) needs, in Nmm/mm.
        K_theta: the factor of Table BB.1 that was used.
        remark: why a stiffness is zero.
    """

    S: float
    S_req: float
    C_theta_k: float
    C_theta_req: float
    K_theta: float
    remark: str = ""

    @property
    def holds_bending(self) -> bool:
        """Whether the top flange counts as held sideways."""
        return self.S_req <= self.S

    @property
    def holds_torsion(self) -> bool:
        """Whether the purlin counts as held against twist."""
        return self.C_theta_req <= self.C_theta_k

    @property
    def verdict(self) -> str:
        """Both answers together, in words."""
        if self.holds_bending:
            return "fully protected" if self.holds_torsion else "partly protected"
        return "held against twist only" if self.holds_torsion else "not protected"

    @property
    def shortfall(self) -> str:
        """In words, which restraint falls short, and by how much; "" if none."""
        sentences = [self.remark] if self.remark else []
        if self.S and not self.holds_bending:
            short = _per_cent_short(self.S, self.S_req)
            sentences.append(
                f"The sheet's shear stiffness is {short} short of (BB.2), so it counts as a spring."
            )
        if self.C_theta_k and not self.holds_torsion:
            short = _per_cent_short(self.C_theta_k, self.C_theta_req)
            sentences.append(
                f"The restraint against twist is {short} short of (BB.3), and counts for nothing."
            )
        if sentences and not self.remark:
            sentences.append("A heavier purlin needs more, so it can do worse than a lighter one.")
        return " ".join(sentences)


def _per_cent_short(offered: float, needed: float) -> str:
    return f"{max(100 * (1 - offered / needed), 1):.0f} %"
