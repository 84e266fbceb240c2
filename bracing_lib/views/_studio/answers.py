"""What a front end may ask of the studio. It asks the same again for as long as the answer is only progress."""

import base64
import re
from collections.abc import Callable, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from bracing_lib._inputs import toml_file
from bracing_lib._inputs.errors import InputError
from bracing_lib.models import Hall, MemberCheck
from bracing_lib.models._hall import file as hall_file
from bracing_lib.models._verdict import sizing
from bracing_lib.models._verdict.find_sections import finding_sections
from bracing_lib.models._verdict.sizing import Job, section_of
from bracing_lib.views._report.document import report
from bracing_lib.views._studio import showing
from bracing_lib.views._studio.form import ADVICE, filled
from bracing_lib.views._studio.reading import FormErrors, read_form

Question = Mapping[str, Any]
Answer = dict[str, Any]


def _unnamed(hall: Hall) -> Hall:
    """So that a new name needs no new analysis."""
    return replace(hall, name="", author="")


def _file_name(hall: Hall, ending: str) -> str:
    return ("-".join(re.findall(r"[^\W_]+", hall.name.lower()))[:60] or "hall") + ending


def _outline(question: Question) -> Answer:
    return showing.outline(read_form(question["typed"]))


def _hall_file(question: Question) -> Answer:
    hall = read_form(question["typed"])
    return {"name": _file_name(hall, ".toml"), "text": hall_file.as_text(hall, Path())}


def _open(question: Question) -> Answer:
    content = base64.b64decode(question["content"])
    if len(content) > toml_file.LARGEST:
        raise InputError(f"{question['name']} is too large to be a hall file.")
    text = toml_file.text_of(content, question["name"])
    return {"typed": filled(hall_file.from_text(text, Path(question["name"])))}


def _check(hall: Hall, _: Question) -> Job[Answer]:
    checked = yield from sizing.checking(_unnamed(hall))
    return showing.verdicts(checked.hall, checked.rows)


def _working(hall: Hall, question: Question) -> Job[Answer]:
    checked = yield from sizing.checking(_unnamed(hall))
    return {"html": showing.working(checked.rows[question["place"]])}


def _report(hall: Hall, _: Question) -> Job[Answer]:
    checked = yield from sizing.checking(_unnamed(hall))
    yield "Writing the report", 0.5
    return {"name": _file_name(hall, "-report.html"), "text": report(hall, checked.rows)}


def _lightest(hall: Hall, question: Question) -> Job[Answer]:
    key = question["key"]
    found = yield from sizing.lightest_section(_unnamed(hall), key)
    if not found:
        words = "No section of that shape passes. Choose another shape, or follow the row's advice."
        return {"changes": {}, "words": words}
    return {"changes": {key: found.name}, "words": f"The lightest of that shape that passes is {found.name}."}


def _find_sections(hall: Hall, _: Question) -> Job[Answer]:
    after = yield from finding_sections(_unnamed(hall))
    keys = [
        key
        for key in dict.fromkeys(sizing.SECTION_KEYS.values())
        if getattr(hall, key) != getattr(after.hall, key)
    ]
    changes = {key: getattr(after.hall, key) for key in keys}
    listed = [
        f"{key.replace('_', ' ')} {section_of(hall, key).name} → {name}" for key, name in changes.items()
    ]
    sentences = [f"Changed: {'; '.join(listed)}."] if changes else []
    sentences += dict.fromkeys(
        _why_it_is_kept(after.hall, row) for row in after.rows if row.verdict == "fails"
    )
    return {
        "changes": changes,
        "words": " ".join(sentences) or "No lighter section of the same shape was found.",
    }


def _why_it_is_kept(hall: Hall, row: MemberCheck) -> str:
    advice = row.check.basis if row.no_forces else ADVICE[row.kind]
    key = sizing.SECTION_KEYS.get(row.kind)
    if not key:
        return f"No heavier section helps. {advice}"
    return f"No other size helps the {row.kind}, so {section_of(hall, key).name} is kept. {advice}"


_AT_ONCE: dict[str, Callable[[Question], Answer]] = {"outline": _outline, "file": _hall_file, "open": _open}
_IN_STEPS: dict[str, Callable[[Hall, Question], Job[Answer]]] = {
    "check": _check,
    "working": _working,
    "report": _report,
    "lightest": _lightest,
    "find": _find_sections,
}
_MOST_JOBS = 4  # the older ones have been abandoned


class Answers:
    """`do` names what is wanted. A job goes on from where it was if the very same question comes again."""

    def __init__(self) -> None:
        self._jobs: dict[str, Job[Answer]] = {}

    def to(self, question: Question) -> Answer:
        try:
            return _AT_ONCE[question["do"]](question) if question["do"] in _AT_ONCE else self._step(question)
        except FormErrors as errors:
            return {"errors": errors.by_key}
        except InputError as error:
            return {"errors": {"": str(error)}}

    def _step(self, question: Question) -> Answer:
        name = repr(question)
        job = self._jobs.pop(name, None) or _IN_STEPS[question["do"]](read_form(question["typed"]), question)
        try:
            doing, share = next(job)
        except StopIteration as end:
            return end.value
        self._jobs = dict(list(self._jobs.items())[1 - _MOST_JOBS :]) | {name: job}
        return {"doing": doing, "share": share}

    def finally_to(self, question: Question) -> Answer:
        """The answer that comes after all the progress."""
        while "doing" in (answer := self.to(question)):
            pass
        return answer
