"""What can govern each kind of member. A row passes only if every entry here was checked.

The manual's table is made from this one, and tests fail if it lacks a member, a limit state or a load case.
"""

from enum import Enum
from typing import NamedTuple

from bracing_lib.models._members.limit_states import LimitState


class Action(Enum):
    """Each value is how a row names an action that was not checked."""

    ROOF_LOAD = "weight with even snow"
    UNEVEN_SNOW = "uneven snow"
    LIGHTER_GABLES = "the smaller sag of the gable frames"
    UPKEEP = "the imposed load for upkeep"
    WIND_ALONG = "wind along the ridge"
    UPLIFT = "uplift from wind along the ridge"
    IMPERFECTIONS = "bow and sway imperfections"
    WIND_ACROSS = "wind across the hall"
    GABLE_SUCTION = "the suction on the gables from wind across the hall"


class Entry(NamedTuple):
    limit_states: tuple[LimitState, ...]
    actions: tuple[Action, ...]
    also: tuple[str, ...] = ()  # other kinds of member in the whole frame that it stands for


_STRUT = (
    LimitState.CROSS_SECTION,
    LimitState.BUCKLING,
    LimitState.LATERAL_TORSIONAL,
    LimitState.LOCAL_BUCKLING,
)
_BAR = (*_STRUT, LimitState.NET_SECTION)
_CHORD = (*_STRUT, LimitState.SECONDARY_BENDING)
_BEAM = (
    LimitState.CROSS_SECTION,
    LimitState.SHEAR,
    LimitState.LATERAL_TORSIONAL,
    LimitState.LOCAL_BUCKLING,
    LimitState.DEFLECTION,
)
_GUSSET_JOINT = (LimitState.BOLTS, LimitState.TEARING, LimitState.WELDS, LimitState.GUSSET_BUCKLING)
_AT_A_CHORD = (
    LimitState.BRACE_END,
    LimitState.CHORD_AT_JOINT,
    LimitState.JOINT_RANGE,
    LimitState.ECCENTRICITY,
)

_SOLVED = (Action.ROOF_LOAD, Action.WIND_ALONG, Action.UPLIFT, Action.IMPERFECTIONS)
_ON_BRACINGS = (*_SOLVED, Action.GABLE_SUCTION)
_ON_FRAMES = (*_SOLVED, Action.UPKEEP, Action.WIND_ACROSS)
_ON_THE_WEB = (*_ON_FRAMES, Action.UNEVEN_SNOW)  # which reverses the shear near the ridge

TABLE = {
    "purlin": Entry((*_BEAM, LimitState.BUCKLING, LimitState.TORSION, LimitState.PONDING), _ON_FRAMES),
    "roof diagonal": Entry(_BAR, _ON_BRACINGS),
    "lower diagonal": Entry(_BAR, (*_ON_BRACINGS, Action.WIND_ACROSS)),
    "joint of roof diagonal": Entry(_GUSSET_JOINT, _ON_BRACINGS),
    "girder": Entry((*_BEAM, LimitState.WEB_BEARING, LimitState.FRAME_ACTION), _ON_FRAMES),
    "top chord": Entry((*_CHORD, LimitState.ECCENTRICITY), _ON_FRAMES),
    "bottom chord": Entry(_CHORD, _ON_FRAMES),
    "truss diagonal": Entry(_BAR, _ON_THE_WEB),
    "post": Entry(_BAR, _ON_THE_WEB),
    "web joint": Entry((*_GUSSET_JOINT, *_AT_A_CHORD), _ON_THE_WEB),
    "vertical bracing": Entry(_BAR, (*_ON_BRACINGS, Action.LIGHTER_GABLES), also=("tie",)),
    "roof bracing": Entry((LimitState.DEFLECTION,), _ON_BRACINGS),
    "wall diagonal": Entry(_BAR, _ON_BRACINGS),
    "joint of wall diagonal": Entry(_GUSSET_JOINT, _ON_BRACINGS),
    "eaves strut": Entry(_BAR, _ON_BRACINGS),
    "column": Entry((*_BAR, LimitState.FRAME_ACTION), _ON_FRAMES),
    "column's foot": Entry((LimitState.ANCHORAGE,), (*_SOLVED, Action.WIND_ACROSS)),
    "side wall's stability": Entry((LimitState.SWAY_STABILITY,), (Action.ROOF_LOAD, Action.UPKEEP)),
    "side wall's sway": Entry((LimitState.DEFLECTION,), _ON_BRACINGS),
    "gable post": Entry(_BEAM, (Action.WIND_ALONG, Action.WIND_ACROSS)),
}

# These have no row, so no verdict says anything of them. Each key is a kind of member, or a name for a part.
WITH_NO_ROW = {
    "cleat": "the heads and feet of the gable posts",
    "cladding": "the sheeting, its screws, the girts and the sag rods",
    "stay": "an I-girder's stays",
    "other joints": "the joints of purlins, eaves struts, vertical bracings and frames, and the chords' splices",
    "gusset weld": "a gusset's weld to the frame",
}
# A hall file cannot describe these, so the hall is taken not to have them.
NOT_DESCRIBED = (
    "a large door that stands open",
    "drifted snow at a parapet or a higher roof",
    "hills",
    "cliffs",
    "cranes",
    "temperature",
    "fire",
    "earthquakes",
    "fatigue",
    "the stages of erection",
)
