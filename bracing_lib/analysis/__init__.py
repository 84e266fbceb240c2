"""Structural solvers. They know nothing of roofs or codes."""

from bracing_lib.analysis._bowed_bar import bowed_stiffness
from bracing_lib.analysis._frame_result import FrameResult
from bracing_lib.analysis._mesh import Collapse, FrameShape
from bracing_lib.analysis._plane_truss import PlaneTruss, TrussResult
from bracing_lib.analysis._space_frame import SpaceFrame

__all__ = [
    "Collapse",
    "FrameResult",
    "FrameShape",
    "PlaneTruss",
    "SpaceFrame",
    "TrussResult",
    "bowed_stiffness",
]
