"""The ways in which a member or a joint can fail. Each value is how a row names one that was not checked."""

from enum import Enum


class LimitState(Enum):
    CROSS_SECTION = "the cross-section under axial force and bending"
    SHEAR = "shear"
    NET_SECTION = "the thread or the net section"
    BUCKLING = "buckling as a strut"
    LATERAL_TORSIONAL = "lateral-torsional buckling"
    LOCAL_BUCKLING = "local buckling"
    TORSION = "torsion"
    SECONDARY_BENDING = "bending from rigid joints"
    FRAME_ACTION = "bending and sway in the frame's plane"
    WEB_BEARING = "the web's resistance at the supports"
    DEFLECTION = "deflection"
    PONDING = "ponding of rain on a roof with too little slope"
    SWAY_STABILITY = "stability against sway"
    ANCHORAGE = "the anchors and their foundation"

    BOLTS = "the bolts in shear and bearing"
    TEARING = "the tearing of the plates"
    WELDS = "the welds"
    GUSSET_BUCKLING = "the gusset's buckling"
    BRACE_END = "the end of the bar at the chord"
    CHORD_AT_JOINT = "the chord at the joint"
    JOINT_RANGE = "the range in which the joint's formulas hold"
    ECCENTRICITY = "the moment from any eccentricity of the web's joints"
