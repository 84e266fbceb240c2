"""What an experiment waits behind, until the student has predicted or has chosen to skip."""

from collections.abc import Callable

WAIT = "Choose your prediction above. Then the experiment opens here."


class Gate:
    def __init__(self, is_open: bool) -> None:
        self.is_open = is_open
        self._waiting: list[Callable[[], None]] = []

    def when_open(self, action: Callable[[], None]) -> None:
        if self.is_open:
            action()
        else:
            self._waiting.append(action)

    def open(self) -> None:
        self.is_open = True
        while self._waiting:
            self._waiting.pop()()
