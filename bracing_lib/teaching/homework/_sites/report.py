"""What a command that writes one file for a course site has to say."""

from dataclasses import dataclass

from bracing_lib._inputs.decoding import printable


@dataclass(frozen=True)
class Written:
    """A file for a course site: the `count` of students in it, any `problems`, and a `summary` to print."""

    count: int
    problems: tuple[str, ...]
    summary: str

    def __str__(self) -> str:
        return "\n".join([*map(printable, self.problems), self.summary])
