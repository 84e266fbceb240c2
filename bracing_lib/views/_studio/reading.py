"""From what is typed to a hall; or else to what is wrong, in words that can stand beside a field."""

import re
from collections.abc import Iterable, Mapping
from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib._inputs import checks as check
from bracing_lib._inputs import quantities
from bracing_lib._inputs.errors import InputError
from bracing_lib.models import Hall
from bracing_lib.models._frames.kinds import kind_given
from bracing_lib.models._hall import suggestions
from bracing_lib.models._hall.file_quantities import read_quantity, written_quantity
from bracing_lib.models._hall.inputs import MOST_BAYS, MOST_PANELS
from bracing_lib.models._hall.on_site import PRESSURES
from bracing_lib.models._hall.typed import UNITS, as_typed, from_typed
from bracing_lib.views._studio.form import AUTO, FIELDS, JOINTS, Field, Typed, is_in_use, start


class FormErrors(InputError):
    """`by_key` has a sentence for each field that is wrong; its key is "" if no one field is."""

    def __init__(self, by_key: dict[str, str]) -> None:
        super().__init__(" ".join(by_key.values()))
        self.by_key = by_key


def _as_a_sentence(error: InputError) -> str:
    words = error.reason
    return words[:1].upper() + words[1:] + ("" if words.endswith((".", "?")) else ".")


def _read(field: Field, text: str) -> Any:
    """One field, as `from_typed` takes it."""
    if field["kind"] == "tick":
        return text == "true"
    if field["kind"] == "list" and field["key"] not in UNITS:
        check.choice([value for value, _ in field["options"]], choice=text)
    if field["kind"] != "number":
        return text
    text, unit = text.strip(), field["unit"]
    if text.lower() in ("", AUTO) and "auto" in field:
        return "" if "." in field["key"] else AUTO
    if not unit:
        if not re.fullmatch("[0-9]{1,9}", text):
            raise InputError("give a whole number")
        return text
    found = quantities.read_quantity(text)
    if not found:
        raise InputError(f"give a number, in {unit}")
    text = text if found.unit else f"{text} {unit}"
    read_quantity("", field["key"].rpartition(".")[2], unit, text)
    return text


@cache
def _defaults() -> dict[str, Any]:
    return as_typed(Hall(), Path())


def _with_suggestions(values: dict[str, Any]) -> dict[str, Any]:
    span, bay = (read_quantity("", key, "m", values[key]) for key in ("span", "bay"))
    check.length(span=span, bay=bay)
    suggested = {
        key: written_quantity(value, "m", key) if UNITS[key] else str(value)
        for key, value in suggestions.proportions(span).items()
    }
    bays, panels = int(values["bays"]), int((suggested if values["panels"] == AUTO else values)["panels"])
    check.count(1, MOST_BAYS, bays=bays)
    check.count(2, MOST_PANELS, panels=panels)
    for key, places in suggestions.layout(span, bay, bays, panels).items():
        suggested[key] = ", ".join(map(str, places))
    return values | {key: text for key, text in suggested.items() if values[key] == AUTO}


def _read_all(typed: Mapping[str, Any], keys: Iterable[str]) -> dict[str, Any]:
    """Raises FormErrors, with every field that is wrong."""
    values, errors = {}, {}
    for key in keys:
        try:
            values[key] = _read(FIELDS[key], typed[key])
        except InputError as error:
            errors[key] = _as_a_sentence(error)
    if errors:
        raise FormErrors(errors)
    return values


def _hall(typed: Typed) -> Hall:
    values = dict(_defaults())
    if typed["loads"] != "pressures":
        values |= dict.fromkeys(PRESSURES, "")
    values |= _read_all(typed, [key for key, field in FIELDS.items() if is_in_use(field, typed)])
    return from_typed(_with_suggestions(values), Path())


def _choices_implied(typed: Mapping[str, Any]) -> Typed:
    """The studio has a list for each of these. A hall file tells them by the keys that it has."""

    def has(table: str) -> bool:
        return any(text.strip() for key, text in typed.items() if key.startswith(f"{table}."))

    loads = "annex" if typed["site.annex"].strip() else "site" if has("site") else "pressures"
    choices = {"loads": loads, "girders": kind_given(lambda key: typed[key].strip()).name}
    return choices | {joint: "own" if has(joint) else AUTO for joint in JOINTS}


def read_file_form(typed: Mapping[str, Any], folder: Path) -> Hall:
    """The same reading for a form with every key of a hall file in this `folder`."""
    whole = {**typed, **_choices_implied(typed)}
    numbers = [key for key, field in FIELDS.items() if field["kind"] == "number" and is_in_use(field, whole)]
    numbers = [key for key in numbers if "." not in key or typed[key].strip()]  # a table may leave keys out
    try:
        values = {**typed, **_read_all(typed, numbers)}
    except FormErrors as errors:
        raise InputError(" ".join(f"{key}: {words}" for key, words in errors.by_key.items())) from None
    return from_typed(_with_suggestions(values), folder)


def _complaint(typed: Typed) -> str:
    try:
        _hall(typed)
    except InputError as error:
        return str(error)
    return ""


def _blamed(typed: Typed, error: InputError) -> str:
    """The field that the error names; or else one that, put back as it started, changes the error."""
    in_use = [key for key, field in FIELDS.items() if is_in_use(field, typed)]
    if error.field in in_use:
        return error.field
    changed = [key for key in in_use if typed[key] != start()[key]]
    complaints = {key: _complaint(typed | {key: start()[key]}) for key in reversed(changed)}
    suspects = [key for key, complaint in complaints.items() if complaint != str(error)]
    return min(suspects, key=lambda key: bool(complaints[key]), default="")


def read_form(given: Mapping[str, Any]) -> Hall:
    """Raises FormErrors. A field that is not given is as at the start."""
    typed = {key: str(given.get(key, text)) for key, text in start().items()}
    try:
        return _hall(typed)
    except FormErrors:
        raise
    except InputError as error:
        raise FormErrors({_blamed(typed, error): _as_a_sentence(error)}) from None
