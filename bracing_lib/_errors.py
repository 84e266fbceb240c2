"""The two ways in which a calculation refuses to give numbers."""


class InputError(ValueError):
    """An input is impossible, in the wrong unit, or outside a rule's range of validity."""


class InstabilityError(RuntimeError):
    """The structure is a mechanism, is loaded past its critical load, or never settles."""
