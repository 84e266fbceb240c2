"""The same roof bracing by each method of the workbook."""

from dataclasses import dataclass, replace
from functools import lru_cache

import numpy as np

from bracing_lib import eurocode
from bracing_lib._inputs import checks as check
from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import InstabilityError
from bracing_lib.models._bracings.roof import BracingForces
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.wind import bracing_loads
from bracing_lib.models._members.bowed_chord import purlin_forces
from bracing_lib.models._roofs.spatial_roof import RoofResult
from bracing_lib.models._roofs.tilt import tilt, tilt_loads
from bracing_lib.models._roofs.truss_girder import GirderResult, TrussGirder

METHODS = {
    "code": "the Eurocode's flat model",
    "parabolic": "varying chord force",
    "tilt": "tilt model",
    "both chords": "loads on both chords",
    "spatial": "spatial, second order",
}


@dataclass(frozen=True, eq=False)
class MethodResult:
    """One bracing by one method, in N and MPa. None stands for what the method cannot see."""

    diagonals: Floats  # of the roof bracing, tension positive
    purlin: float  # largest compression in an inner purlin of the braced bay
    vertical: float | None = None  # largest force in a diagonal of a vertical bracing
    bottom_bending: float | None = None  # largest stress from sideways bending
    spatial: RoofResult | None = None
    top_chord: float = 0.0  # compression; a flat method adds the bracing's largest to the truss's

    @property
    def diagonal(self) -> float:
        """The largest force in a diagonal, whatever its sign."""
        return float(np.abs(self.diagonals).max())


def methods_for(hall: Hall) -> list[str]:
    """The other methods need a truss's posts and bottom chord."""
    return list(METHODS) if hall.frame.truss else ["code", "parabolic"]


def by_method(hall: Hall, method: str) -> MethodResult:
    """The `hall`'s busiest bracing under the roof load, the wind and the bow. `method` is a key of METHODS."""
    check.choice(METHODS, method=method)
    e_0 = eurocode.bow_imperfection(hall.span, hall.m)
    return _SOLVERS[method](hall, e_0, bracing_loads(hall))


def _by_code(hall: Hall, _: float, wind: Floats) -> MethodResult:
    N_Ed = float(hall.top_compression(hall.roof_load).max())
    return _from_plane(hall, hall.roof_bracing.stabilise(N_Ed, hall.m, wind).forces)


def _by_varying_force(hall: Hall, e_0: float, wind: Floats) -> MethodResult:
    """Equilibrium of the nodes on a parabolic bow, iterated with the bracing's deflection."""
    N_sum = hall.m * hall.top_compression(hall.roof_load)
    s = np.linspace(0, 1, hall.panels + 1)
    bow, bent = 4 * e_0 * s * (1 - s), np.zeros(len(s))
    for _ in range(500):
        forces = hall.roof_bracing.solve(wind + purlin_forces(N_sum, bow + bent, hall.spacing))
        if np.abs(forces.deflections - bent).max() <= 1e-6 * forces.bow:
            return _from_plane(hall, forces)
        bent = forces.deflections
        if np.abs(np.diff(bent)).max() > 0.15 * hall.spacing:
            break
    raise InstabilityError(
        "The chords bow further in every round: the bracing is too soft. "
        "Use thicker diagonals, or more bracings."
    )


def _by_tilt(hall: Hall, e_0: float, wind: Floats) -> MethodResult:
    girder = hall.girder
    single = _single_truss(girder, hall.P, e_0, hall.vertical_nodes, hall.chord_to_columns)
    forces = tilt(hall.roof_bracing, girder, hall.P, hall.m, e_0, single.sway, wind).forces
    # The two diagonals of a K share the force that holds all m bottom chords.
    steepness = np.hypot(hall.bay / 2, girder.depths) / hall.bay
    in_diagonals = hall.m * np.abs(single.bottom_reactions) * steepness
    return replace(
        _from_plane(hall, forces),
        vertical=float(in_diagonals[list(hall.vertical_nodes)].max(initial=0)),
        bottom_bending=float(single.bottom_bending.max()),
    )


def _by_loads_on_both_chords(hall: Hall, e_0: float, wind: Floats) -> MethodResult:
    H = tilt_loads(hall.girder, hall.P, hall.girder.sine_bow(e_0))
    return _from_space(hall.braced_unit.analyse(hall.P, loads=(H, -H), wind=wind, warn=False))


def _by_bowed_roof(hall: Hall, e_0: float, wind: Floats) -> MethodResult:
    return _from_space(hall.braced_unit.analyse(hall.P, top=hall.girder.sine_bow(e_0), wind=wind, warn=False))


_SOLVERS = {
    "code": _by_code,
    "parabolic": _by_varying_force,
    "tilt": _by_tilt,
    "both chords": _by_loads_on_both_chords,
    "spatial": _by_bowed_roof,
}


def _from_space(roof: RoofResult) -> MethodResult:
    return MethodResult(
        diagonals=roof.diagonals[0],
        purlin=float(-roof.purlins[0, 1:-1].min(initial=0)),
        vertical=float(np.abs(roof.vertical[:, 2:]).max(initial=0)),
        bottom_bending=float(roof.bottom_bending.max()),
        spatial=roof,
        top_chord=float(-roof.top.min()),
    )


def _from_plane(hall: Hall, forces: BracingForces) -> MethodResult:
    N_Ed = float(hall.top_compression(hall.roof_load).max())
    return MethodResult(
        diagonals=forces.diagonals + hall.roof_bracing.squeeze(N_Ed),
        purlin=float(-forces.purlins[1:-1].min(initial=0)),
        top_chord=float(N_Ed - forces.chords.min()),
    )


@lru_cache(maxsize=4)  # it does not depend on the wind or the diagonals, which sliders change most
def _single_truss(
    girder: TrussGirder, P: float, e_0: float, held_at: tuple[int, ...], to_columns: bool
) -> GirderResult:
    return girder.analyse(P, held_at, to_columns, top=girder.sine_bow(e_0), warn=False)


def compare_methods(hall: Hall) -> dict[str, MethodResult | str]:
    """Each method's result, or the reason why that method finds the roof unstable."""
    results: dict[str, MethodResult | str] = {}
    for method in methods_for(hall):
        try:
            results[method] = by_method(hall, method)
        except InstabilityError as error:
            results[method] = str(error)
    return results


def code_shortfall(hall: Hall) -> float:
    """The spatial analysis's largest diagonal force over the code's. Above 1, the code is unsafe."""
    return by_method(hall, "spatial").diagonal / by_method(hall, "code").diagonal
