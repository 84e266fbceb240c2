"""Structural solvers. They know nothing of roofs or codes."""

from bracing_lib.analysis._plane_truss import PlaneTruss, TrussResult

__all__ = ["PlaneTruss", "TrussResult"]
