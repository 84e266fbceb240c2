"""Structural solvers. They know nothing of roofs or codes."""

from bracing_lib.analysis._plane_truss import PlaneTruss, TrussResult
from bracing_lib.analysis._space_frame import FrameResult, SpaceFrame, bowed_stiffness

__all__ = ["FrameResult", "PlaneTruss", "SpaceFrame", "TrussResult", "bowed_stiffness"]
