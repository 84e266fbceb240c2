"""What each model finds under one load case, in one form that the checks can read."""

from dataclasses import dataclass, field
from math import inf

import numpy as np

from bracing_lib._inputs.checks import Floats
from bracing_lib._inputs.errors import ConvergenceError, InstabilityError
from bracing_lib.analysis import Collapse, FrameResult
from bracing_lib.eurocode import bow_imperfection
from bracing_lib.models._hall.description import Hall
from bracing_lib.models._hall.frame import Bracings, HallFrame
from bracing_lib.models._hall.loads import net_uplift
from bracing_lib.models._hall.walls import (
    flat_wall_load,
    sway_amplification,
    wall_critical_factor,
    wall_loads,
)
from bracing_lib.models._hall.wind import bracing_loads, gable_reactions, worse_gable
from bracing_lib.models._members.check import Working
from bracing_lib.models._roofs.steelwork import Steelwork
from bracing_lib.models._roofs.utilisation import peak_stress
from bracing_lib.models._verdict.cases import BRACED_UNIT, FLAT_MODEL, WHOLE_FRAME, LoadCase
from bracing_lib.sections import section


@dataclass(frozen=True, eq=False)
class Forces:
    """What one model sees under one load case. What it cannot see is left out, or None."""

    model: str
    case: LoadCase
    axial: dict[str, Floats]  # by kind of member, in the order of building; tension positive
    bottom_bending: Floats | None = None  # (trusses, panels), as "bottom chord" is
    chord_stresses: dict[str, float] = field(default_factory=dict)  # the largest, with all their bending
    critical_factor: float = inf
    from_bracing: float | None = None  # the largest force that the bracing adds to a girder's top
    on_gable: float | None = None  # the net pressure
    deflection: float | None = None  # of the roof bracing, from the line through its ends
    sway: float | None = None  # of the eaves, along the hall
    anchor_pull: float | None = None


# Why a model has no forces to give. Only the first is evidence that the hall gives way.
UNSTABLE, TOO_FLEXIBLE, UNSOLVED = "unstable", "too flexible", "unsolved"


@dataclass(frozen=True)
class Failure:
    """A model has no forces to give. `error` is None if it found some, but beyond the theory's limits."""

    model: str
    case: LoadCase
    member: str  # the kind that gives way, or "" if that is not known
    reason: str
    error: InstabilityError | None = field(default=None, compare=False)

    @property
    def cause(self) -> str:
        if self.error is None:
            return TOO_FLEXIBLE
        return UNSOLVED if isinstance(self.error, ConvergenceError) else UNSTABLE


Outcome = Forces | Failure


def flat_roof(hall: Hall, _: Bracings, case: LoadCase) -> Outcome:
    """The busiest bracing by 5.3.3. Under uplift its chords are stretched, and need no holding."""
    bracing = hall.roof_bracing
    wind = _as_the_bracing_feels_it(case) * bracing_loads(hall, case.c_pi)
    if case.uplift:
        N_Ed, q_d, forces = 0.0, 0.0, bracing.solve(wind)
    else:
        N_Ed = float(hall.top_compression(hall.roof_load).max())
        try:
            stabilised = bracing.stabilise(N_Ed, hall.m, wind)
        except InstabilityError as error:
            return Failure(FLAT_MODEL, case, "roof bracing", str(error), error)
        q_d, forces = stabilised.q_d, stabilised.forces

    # Purlins outside the braced bay bring it the other girders' q_d, and perhaps a gable's wind.
    brought = q_d * hall.spacing * (hall.m - 2) / hall.m
    if not {1, hall.bays} <= set(hall.braced_bays):
        brought += gable_reactions(hall, worse_gable(hall, case.c_pi))[1:-1].max()
    axial = {
        "roof diagonal": (forces.diagonals + bracing.squeeze(N_Ed)).ravel(),
        "purlin": np.append(forces.purlins[1:-1], -brought),
        "eaves strut": np.array([-abs(forces.loads.sum()) / 2]),
        "top chord": forces.chords.ravel() - N_Ed,
    }
    from_bracing = np.abs(forces.chords).max() if case.uplift else max(-forces.chords.min(), 0.0)
    return Forces(FLAT_MODEL, case, axial, from_bracing=float(from_bracing), deflection=forces.bow)


def _as_the_bracing_feels_it(case: LoadCase) -> int:
    """A bracing by itself stands at the gable that c_pi makes worse. That gable pushes (1) or pulls (−1)."""
    return 1 if case.c_pi < 0 else -1


def flat_walls(hall: Hall, _: Bracings, case: LoadCase) -> Outcome:
    """The busiest braced bay of a side wall, and the gable. A soft wall gets second-order forces."""
    wall = hall.wall_bracing
    if case.uplift:  # lifted columns do not lean on the bracing
        N_Ed, alpha_cr = -net_uplift(hall) * hall.bay * hall.span / 2, inf
    else:
        N_Ed, alpha_cr = wall_loads(hall)[0], wall_critical_factor(hall, Working())
    if alpha_cr <= 1:
        cure = "Use thicker wall diagonals, or brace more bays"
        reason = f"The side walls sway over, since α_cr = {alpha_cr:.2f}. {cure}."
        return Failure(FLAT_MODEL, case, "side wall", reason, InstabilityError(reason))
    load = flat_wall_load(hall, case.c_pi, leaning=not case.uplift)
    amplification = sway_amplification(alpha_cr)
    forces = wall.solve(amplification * load.on_bay)
    axial = {
        "wall diagonal": forces.diagonals + wall.squeeze(max(N_Ed, 0.0)),
        "eaves strut": np.array([-amplification * load.on_bracing]),
        "column": forces.columns - N_Ed,
    }
    return Forces(
        FLAT_MODEL,
        case,
        axial,
        on_gable=worse_gable(hall, case.c_pi),
        sway=forces.sway,
        anchor_pull=forces.uplift - N_Ed,
    )


def braced_unit(hall: Hall, _: Bracings, case: LoadCase) -> Outcome:
    """The busiest bracing and its trusses, in space."""
    way = _as_the_bracing_feels_it(case)
    P = -net_uplift(hall) * hall.spacing * hall.bay if case.uplift else hall.P
    bow = hall.girder.sine_bow(way * case.bow * bow_imperfection(hall.span, hall.m))
    try:
        roof = hall.braced_unit.analyse(P, bow, wind=way * bracing_loads(hall, case.c_pi), warn=False)
    except InstabilityError as error:
        return _refused(BRACED_UNIT, case, error)
    if roof.frame.cautions:
        return _beyond_the_theory(BRACED_UNIT, case, roof.model, roof.frame)
    # At the eaves, the eaves strut and not the purlin takes the force.
    axial = _by_kind(roof.model, roof.frame) | {"purlin": roof.purlins[:, 1:-1].ravel()}
    return Forces(
        BRACED_UNIT,
        case,
        axial,
        bottom_bending=roof.bottom_bending,
        chord_stresses=_chord_stresses(roof.model, roof.frame),
        critical_factor=roof.frame.critical_factor if case.uplift else inf,
        deflection=_deflection(roof.u_top),
    )


def checked_frame(hall: Hall, bracings: Bracings, case: LoadCase) -> HallFrame:
    """The one whole frame that is solved, for the verdict and for every picture."""
    return case.frame(hall, bracings, posts=False)


def whole_frame(hall: Hall, bracings: Bracings, case: LoadCase) -> Outcome:
    return _of_the_frame(checked_frame(hall, bracings, case), case)


def with_lighter_gables(hall: Hall, bracings: Bracings, case: LoadCase) -> Outcome:
    """The gable frames carry half a bay, so they sag less than their neighbours. That strains a K beside them."""
    frame = HallFrame(hall, bracings, case.uplift, case.wind, case.c_pi, case.bow, posts=False, end_share=0.5)
    return _of_the_frame(frame, case)


def _of_the_frame(frame: HallFrame, case: LoadCase) -> Outcome:
    try:
        result = frame.solve()
    except InstabilityError as error:
        return _refused(WHOLE_FRAME, case, error)
    if result.cautions:
        return _beyond_the_theory(WHOLE_FRAME, case, frame.model, result)
    along_hall = result.displacements[[girder.top_nodes for girder in frame.frames], 1]
    return Forces(
        WHOLE_FRAME,
        case,
        _by_kind(frame.model, result),
        bottom_bending=np.array([frame.model.bottom_bending(result, girder) for girder in frame.frames]),
        chord_stresses=_chord_stresses(frame.model, result),
        deflection=_deflection(along_hall),
        sway=float(np.abs(along_hall[:, [0, -1]]).max()),
        anchor_pull=float(-result.reactions[np.ravel(frame.feet), 2].min()),
    )


def _refused(model: str, case: LoadCase, error: InstabilityError) -> Failure:
    return Failure(model, case, error.member if isinstance(error, Collapse) else "", str(error), error)


def _beyond_the_theory(model: str, case: LoadCase, steelwork: Steelwork, result: FrameResult) -> Failure:
    cautions, shape = " ".join(result.cautions), result.shape
    moves_most = np.abs(shape.displacements).max(axis=1).argmax()
    there = {member.kind for member, path in zip(steelwork.members, shape.paths) if moves_most in path}
    if case.uplift and "bottom chord" in there and "column" not in there:
        cure = "Add a vertical bracing, or use a wider chord."
        reason = f"Uplift compresses the bottom chord, and it bows far out sideways. {cautions} {cure}"
        return Failure(model, case, "bottom chord", reason)
    return Failure(model, case, "", cautions)


def _chord_stresses(model: Steelwork, result: FrameResult) -> dict[str, float]:
    """For tees and pairs of angles, which have no plastic reserve for the bending from rigid joints."""
    stresses: dict[str, float] = {}
    for i, (kind, name, _) in enumerate(model.members):
        if kind in ("top chord", "bottom chord") and section(name).family in ("T", "2L"):
            stress = peak_stress(
                section(name), result.forces[i], result.moments(i), flange_up=kind == "top chord"
            )
            stresses[kind] = max(stresses.get(kind, 0.0), stress)
    return stresses


def _by_kind(model: Steelwork, result: FrameResult) -> dict[str, Floats]:
    kinds = np.array([member.kind for member in model.members])
    axial = {kind: result.forces[kinds == kind] for kind in set(kinds.tolist())}
    if "top chord" in axial:
        axial["bottom chord"] = np.array([model.bottom_forces(result, truss) for truss in model.girders])
    return axial


def _deflection(along_hall: Floats) -> float:
    """From the movements of the top nodes, with a row for each girder."""
    straight = np.linspace(along_hall[:, 0], along_hall[:, -1], along_hall.shape[1], axis=1)
    return float(np.abs(along_hall - straight).max())
