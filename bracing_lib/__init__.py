"""Bracing of steel halls to Eurocode 3, for teaching. All values are floats in N and mm."""

from bracing_lib._inputs.errors import ConvergenceError, InputError, InstabilityError, ValidityWarning

__all__ = ["ConvergenceError", "InputError", "InstabilityError", "ValidityWarning"]
