"""The two ways in which a calculation refuses to give numbers, and its one warning."""


class InputError(ValueError):
    """An input is impossible, in the wrong unit, or outside a rule's range of validity."""


class InstabilityError(RuntimeError):
    """The structure is a mechanism, is loaded past its critical load, or never settles."""


class ValidityWarning(UserWarning):
    """There is a result, but it lies where the theory behind it is no longer accurate."""
