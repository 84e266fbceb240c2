"""A cross-section's properties and its buckling curve."""

from dataclasses import dataclass, replace
from math import isnan, nan, pi, sqrt

from bracing_lib._inputs import checks as check


@dataclass(frozen=True)
class Section:
    """A cross-section in mm. y is the horizontal axis when the web stands upright.

    A value that does not apply to the shape, or that its source does not give, is NaN.

    Attributes:
        name: such as "IPE 300".
        family: such as "IPE".
        A: the area, in mm².
        I_y: the second moment of area about y, in mm⁴.
        I_z: the same about z.
        I_t: the torsion constant, in mm⁴.
        h: the depth, or the diameter.
        b: the width.
        t_w: the web's thickness. t_w and t_f are both a tube's wall, an angle's leg or a bar's diameter.
        t_f: the flange's thickness.
        r: the root radius; or the outer radius of a hollow section's corner, a CHS or a bar.
        I_w: the warping constant, in mm⁶.
        I_v: about the weakest principal axis of a single angle, in mm⁴.
        W_el_y: the smaller elastic modulus about y, in mm³.
        W_el_z: the same about z.
        W_pl_y: the plastic modulus about y, in mm³.
        W_pl_z: the same about z.
        y_s: from the centroid to the shear centre, along the only axis of symmetry.
        cold_formed: for a hollow section that is not hot-finished.
    """

    name: str
    family: str
    A: float
    I_y: float
    I_z: float
    I_t: float
    h: float
    b: float = nan
    t_w: float = nan
    t_f: float = nan
    r: float = nan
    I_w: float = nan
    I_v: float = nan
    W_el_y: float = nan
    W_el_z: float = nan
    W_pl_y: float = nan
    y_s: float = nan
    W_pl_z: float = nan
    cold_formed: bool = False

    @property
    def I_min(self) -> float:
        """The second moment of area about the weakest axis, in mm⁴."""
        return self.I_v if self.family == "L" else min(self.I_y, self.I_z)

    @property
    def i_y(self) -> float:
        """The radius of gyration about y, in mm."""
        return sqrt(self.I_y / self.A)

    @property
    def i_z(self) -> float:
        """The radius of gyration about z, in mm."""
        return sqrt(self.I_z / self.A)

    @property
    def mass(self) -> float:
        """In kg per metre, at 7850 kg/m³."""
        return self.A * 7850e-6

    @property
    def t_max(self) -> float:
        """The thickness that decides f_y in EN 1993-1-1, Table 3.1; 0 if it is not known."""
        return 0.0 if isnan(self.t_f) else max(self.t_w, self.t_f)

    def curve(self, axis: str = "z", f_y: float = 235.0) -> str:
        """The buckling curve of EN 1993-1-1, Table 6.2, about the `axis` "y" or "z". f_y over 420 MPa is S460."""
        check.choice(("y", "z"), axis=axis)
        check.stress(f_y=f_y)
        if self.family in ("IPE", "HEA", "HEB"):
            if self.h / self.b > 1.2 and self.t_f <= 40:
                return "a0" if f_y > 420 else {"y": "a", "z": "b"}[axis]
            if self.t_f <= 100:
                return "a" if f_y > 420 else {"y": "b", "z": "c"}[axis]
            return "c" if f_y > 420 else "d"
        if self.family in ("CHS", "SHS", "RHS") and not self.cold_formed:
            return "a0" if f_y > 420 else "a"
        return "b" if self.family in ("L", "2L") else "c"


def round_bar(d: float) -> Section:
    """A solid round bar of any diameter d, in mm."""
    check.between(1, 500, d=d)
    A, I, W, W_pl = pi * d**2 / 4, pi * d**4 / 64, pi * d**3 / 32, d**3 / 6
    bar = Section(f"RD {d:g}", "RD", A, I, I, 2 * I, h=d, b=d, t_w=d, t_f=d, r=d / 2, I_w=0.0)
    return replace(bar, W_el_y=W, W_el_z=W, W_pl_y=W_pl, W_pl_z=W_pl)


def flat_bar(width: float, t: float) -> Section:
    """A flat of this width and thickness t, in mm, standing on its edge."""
    check.between(1, 1000, width=width)
    check.between(1, width, t=t)
    A = width * t
    return Section(
        name=f"FL {width:g}x{t:g}",
        family="FL",
        A=A,
        I_y=A * width**2 / 12,
        I_z=A * t**2 / 12,
        I_t=A * t**2 / 3 * (1 - 0.63 * t / width),
        I_w=0.0,
        h=width,
        b=t,
        t_w=t,
        t_f=t,
        W_el_y=A * width / 6,
        W_el_z=A * t / 6,
        W_pl_y=A * width / 4,
        W_pl_z=A * t / 4,
    )
