"""What the studio shows of a hall, as plain JSON values. Only `html` and a check's words are markup."""

from math import inf
from typing import Any

from bracing_lib import units as u
from bracing_lib._course import LESSON_FILES, lesson_about
from bracing_lib.models import Bracings, Hall, HallFrame, MemberCheck, hall_warnings
from bracing_lib.models._hall.layout import broken_rules
from bracing_lib.models._verdict.forces import UNSOLVED
from bracing_lib.models._verdict.sizing import SECTION_KEYS
from bracing_lib.views._canvas.style import number, rich
from bracing_lib.views._canvas.templates import render
from bracing_lib.views._figures.joint import draw_joint
from bracing_lib.views._report import tables
from bracing_lib.views._report.document import Writer
from bracing_lib.views._scene import hall as scenes
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views._studio.form import ADVICE, filled


def _with_bays(scene: Scene, hall: Hall) -> dict[str, Any]:
    scenes.add_bays(scene, HallFrame(hall))
    return scene.data


def bare_scene(hall: Hall) -> Scene:
    return scenes.bare_frames(hall, Bracings.of(hall), "Your hall, with its bracings picked out.")


def _findings(hall: Hall) -> dict[str, str]:
    """What follows from each step of the form, by its key."""
    loads = f"{number(hall.roof_load / u.kPa)} kPa on the roof, and {number(hall.wind / u.kPa)} kPa of wind"
    length, spacing = hall.bays * hall.bay / u.m, number(hall.spacing / u.m)
    broken = "; ".join(broken_rules(hall))
    return {
        "site": f"The largest design loads are {loads}." if hall.site else "",
        "shape": f"The hall is {length:g} m long, with purlins {spacing} m apart.",
        "bracing": f"Rules of practice not met: {broken}." if broken else "This meets the rules of practice.",
    }


def outline(hall: Hall) -> dict[str, Any]:
    """All that needs no analysis. `taken` is the form with every suggestion written in."""
    taken = filled(hall) | {"vertical_bays": ", ".join(map(str, hall.k_bays))}
    return {"scene": _with_bays(bare_scene(hall), hall), "taken": taken, "findings": _findings(hall)}


def _row(place: int, row: MemberCheck) -> dict[str, Any]:
    return {
        "place": place,
        "member": row.member,
        "kind": row.kind,
        "key": SECTION_KEYS.get(row.kind, ""),
        "check": rich(row.check.name),
        "mark": tables.mark(row),
        "verdict": row.verdict,
        "isCheckedInPart": row.verdict == "open" and row.check.R_d < inf,
        "isUnsolved": row.no_forces == UNSOLVED,
        "used": min(row.check.utilisation, 9.99),
        "demand": rich(tables.demand(row)),
        "remarks": rich(f"By the {row.model}, under {row.case}. {tables.remarks(row)}"),
        "advice": ADVICE.get(row.kind, "") if row.verdict == "fails" else "",
        "lesson": LESSON_FILES[lesson_about(row.kind)],
    }


def verdicts(hall: Hall, rows: list[MemberCheck]) -> dict[str, Any]:
    """What fails comes first, and then the most used."""
    listed = [_row(place, row) for place, row in enumerate(rows)]
    listed.sort(key=lambda row: (row["verdict"] != "fails", -row["used"]))
    scene = scenes.checked_hall(hall, rows)
    return {"rows": listed, "scene": _with_bays(scene, hall), "warnings": hall_warnings(hall)}


def working(row: MemberCheck) -> str:
    """Its calculation, as the report writes it."""
    helpers = {"step": Writer().step, "draw_joint": draw_joint, "tables": tables}
    return render("views/_studio/working.html.j2", row=row, **helpers)
