"""The studio's form, read from form.toml. What is typed in it is text, by each field's key."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib._course import LESSON_FILES
from bracing_lib.models import Hall, example_hall
from bracing_lib.models._hall.typed import UNITS, as_typed
from bracing_lib.sections import family
from bracing_lib.views._canvas.style import rich

Typed = dict[str, str]
Field = dict[str, Any]

_FORM = tomllib.loads(Path(__file__).with_name("form.toml").read_text(encoding="utf-8"))
ADVICE: dict[str, str] = _FORM["advice"]
AUTO = "auto"
SUGGESTED = ("panels", "depth_at_eaves", "depth_at_ridge", "girder_rise")
PLACES = ("braced_bays", "wall_bay", "vertical_nodes", "stay_nodes")
JOINTS = {"roof_joint": "Roof", "wall_joint": "Walls"}


def _completed(field: Field) -> Field:
    """With its kind and its unit, and with words for each option."""
    kind = "section" if "families" in field else "list" if "options" in field else "number"
    options = [[each, each] if isinstance(each, str) else each for each in field.get("options", [])]
    return {"kind": kind, "unit": UNITS.get(field["key"], ""), **field, "options": options}


def _fields_of(step: dict[str, Any]) -> list[Field]:
    fields = []
    for field in step["fields"]:
        fields.append(field)
        joint = field["key"]
        for each in _FORM["joint"]["fields"] if joint in JOINTS else ():
            names = {"key": f"{joint}.{each['key']}", "label": f"{JOINTS[joint]}: {each['label']}"}
            fields.append(each | names | {"when": [joint, "own"]})
    return [*map(_completed, fields)]


STEPS = [step | {"fields": _fields_of(step)} for step in _FORM["step"]]
FIELDS: dict[str, Field] = {field["key"]: field for step in STEPS for field in step["fields"]}


def is_in_use(field: Field, typed: Typed) -> bool:
    key, *values = field.get("when", [""])
    return not key or typed[key] in values


def _texts(hall: Hall) -> Typed:
    """Each number is without its unit, which stands beside the field."""
    typed = as_typed(hall, Path())
    texts = {key: str(value).lower() if isinstance(value, bool) else value for key, value in typed.items()}
    texts |= {key: texts[key].removesuffix(f" {unit}") for key, unit in UNITS.items() if unit}
    texts |= {joint: "own" if getattr(hall, joint) else AUTO for joint in JOINTS}
    texts["girders"] = hall.frame.name
    texts["loads"] = "pressures" if not hall.site else "annex" if hall.site.annex else "site"
    return {key: texts[key] for key in FIELDS}


@cache
def start() -> Typed:
    return _texts(example_hall()) | dict.fromkeys((*SUGGESTED, *PLACES), AUTO) | _FORM["start"]


def filled(hall: Hall) -> Typed:
    """The form that describes this hall. A field that it has no use for is as at the start."""
    texts = _texts(hall)
    return start() | {key: text for key, text in texts.items() if is_in_use(FIELDS[key], texts)}


def description() -> dict[str, Any]:
    """All that a front end needs to build the form. Labels are HTML."""
    steps = [
        step
        | {
            "lesson": LESSON_FILES[step["lesson"]],
            "fields": [field | {"label": rich(field["label"])} for field in step["fields"]],
        }
        for step in STEPS
    ]
    catalogue = {
        name: {"words": words, "sizes": [(size.name, round(size.mass, 1)) for size in family(name)]}
        for name, words in _FORM["family_words"].items()
    }
    return {"steps": steps, "start": start(), "families": _FORM["families"], "catalogue": catalogue}
