"""The drawings that a set can ask for. Their arguments are in m and kN."""

import inspect
from collections.abc import Callable, Mapping
from typing import Any

from bracing_lib import units as u
from bracing_lib import views
from bracing_lib._inputs import checks as check
from bracing_lib._inputs import toml_file
from bracing_lib.models import Joint, JointedBar, TrussGirder
from bracing_lib.sections import section
from bracing_lib.teaching._arithmetic import evaluate


def _count(**values: float) -> list[int]:
    check.between(1, 100, **values)
    return [round(value) for value in values.values()]


def _sheeting(span: float, spacing: float, width: float) -> views.Drawing:
    check.positive(spacing=spacing)
    _count(purlins=width / spacing)
    return views.sheeted_roof(span * u.m, spacing * u.m, width * u.m)


def _chord(span: float, panels: float) -> views.Drawing:
    return views.bowed_chord(f"L = {span:g} m, {panels:g} panels", panels=_count(panels=panels)[0])


def _roof(span: float, panels: float, bay: float, bays: float) -> views.Drawing:
    n, length = _count(panels=panels, bays=bays)
    return views.roof_plan(span * u.m, n, bay * u.m, length, (0, length - 1))


def _wall(columns: float, bay: float, height: float, load: float) -> views.Drawing:
    check.between(2, 100, columns=columns)
    return views.side_wall(round(columns), bay * u.m, height * u.m, load * u.kN)


def _truss(span: float, panels: float, eaves: float, ridge: float, load: float) -> views.Drawing:
    (n,) = _count(panels=panels)
    girder = TrussGirder(span * u.m, n, eaves * u.m, ridge * u.m, "pratt", "HEA 120", "HEA 120", 1000)
    return views.truss_elevation(girder, load * u.kN, held_at=[n // 2])


def _strut(braces: float, bay: float) -> views.Drawing:
    return views.braced_strut(_count(braces=braces)[0], bay * u.m)


def _site() -> views.Drawing:
    return views.sketch("gust on a flat roof")


def _angle(leg: float, t: float, bolts: float, d: float, e_1: float, p_1: float, e_2: float) -> views.Drawing:
    """These are in mm. The gusset is twice as thick as the angle."""
    joint = Joint(_count(bolts=bolts)[0], round(d), plate=min(2 * t, 40), e_1=e_1, p_1=p_1, e_2=e_2)
    return views.joint(JointedBar(section(f"L {leg:g}x{leg:g}x{t:g}"), joint))


_KINDS: dict[str, Callable[..., views.Drawing]] = {
    "sheeting": _sheeting,
    "chord": _chord,
    "roof": _roof,
    "wall": _wall,
    "truss": _truss,
    "strut": _strut,
    "site": _site,
    "angle": _angle,
}


def check_drawing(table: Any) -> dict[str, str]:
    if table is None:
        return {}
    kind = str(table.get("kind") if isinstance(table, dict) else table)
    check.choice(_KINDS, drawing_kind=kind)
    toml_file.check_keys(table, "drawing", ["kind", *inspect.signature(_KINDS[kind]).parameters])
    return {key: str(value) for key, value in table.items()}


def draw(table: Mapping[str, str], values: Mapping[str, float]) -> views.Drawing | None:
    if not table:
        return None
    return _KINDS[table["kind"]](**{k: evaluate(f, values) for k, f in table.items() if k != "kind"})
