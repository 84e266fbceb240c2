"""The ways in which a calculation refuses to give numbers, and its one warning."""


class _OneLine:
    def _render_traceback_(self) -> list[str]:
        """What a notebook shows. The message names the cause, and the library's own lines would hide it."""
        return [f"{type(self).__name__}: {self}"]


class InputError(_OneLine, ValueError):
    """An input is impossible, in the wrong unit, or outside a rule's range of validity.

    Attributes:
        field: the name of the argument or of the key that is wrong; "" if no single one is.
        reason: what is wrong, in words that can stand beside that field in a form.
    """

    def __init__(self, *message: object, field: str = "", reason: str = "") -> None:
        super().__init__(*message)
        self.field, self.reason = field, reason or str(self)


def bad_value(field: str, shown: str, reason: str) -> InputError:
    """The usual error, which reads: "span = -3; it must be greater than zero"."""
    return InputError(f"{field} = {shown}; {reason}", field=field, reason=reason)


class InstabilityError(_OneLine, RuntimeError):
    """The structure is a mechanism, is loaded past its critical load, or never settles."""


class ConvergenceError(InstabilityError):
    """The solver found no equilibrium, and no sign of instability either. Nothing is known of the structure.

    It is a kind of InstabilityError so that whatever catches that one also copes with having no forces here.
    """


class ValidityWarning(UserWarning):
    """There is a result, but it lies where the theory behind it is no longer accurate."""
