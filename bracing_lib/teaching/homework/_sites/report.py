"""What a command that writes one file for a course site has to say."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Written:
    count: int  # of students
    problems: tuple[str, ...]
    summary: str

    def __str__(self) -> str:
        lines = ("".join(c if c.isprintable() else "?" for c in line) for line in self.problems)
        return "\n".join([*lines, self.summary])
