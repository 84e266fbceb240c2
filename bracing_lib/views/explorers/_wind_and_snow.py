"""Lesson 11: from a site to the design loads on a hall."""

from dataclasses import replace
from math import tan
from typing import Any

from bracing_lib import eurocode
from bracing_lib import units as u
from bracing_lib.models import Site, SiteLoads, example_hall
from bracing_lib.models._site.combinations import GAMMA_Q, SNOW_LEADING, UPLIFT, WIND_LEADING
from bracing_lib.views._canvas.chart import bar_rows
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.style import ACCENT, BAR, LOAD, REFERENCE, number
from bracing_lib.views._figures.wind_profile import wind_profile
from bracing_lib.views._scene.scene import box_of
from bracing_lib.views._scene.wind_zones import CLOSED, DOORS, WINDWARD, inside, zones_scene
from bracing_lib.views.explorers._explorer import (
    Choice,
    Explorer,
    Goal,
    Preset,
    Settings,
    Slider,
    View,
    panel,
)

_HALL = example_hall()
_OWN = "my own values"
# The wind zone, the snow zone and the altitude in m.
_IN_POLAND = {
    "Poland, lowland": ("1", "2", 100),
    "Poland, coast": ("2", "3", 10),
    "Poland, mountains": ("3", "5", 850),
}
_CHARTS = _PROFILE, _LIFT, _TOGETHER = "wind profile", "uplift", "combinations"


def _site(site: str, v_b: float, snow: float, terrain: str) -> Site:
    if site == _OWN:
        return Site(terrain=terrain, wind_speed=v_b, snow=snow * u.kPa)
    wind_zone, snow_zone, altitude = _IN_POLAND[site]
    return Site(
        terrain=terrain, annex="PL", wind_zone=wind_zone, snow_zone=snow_zone, altitude=altitude * u.m
    )


def _draw(height: float, pitch: float, roofing: float, door: str, chart: str, **place: Any) -> View:
    at_ridge = _HALL.depth_at_eaves + _HALL.span / 2 * tan(pitch * u.deg)
    hall = replace(
        _HALL,
        site=_site(**place),
        height=height * u.m,
        depth_at_ridge=at_ridge,
        roofing_weight=roofing * u.kPa,
    )
    loads = hall.site_loads
    assert loads
    c_pi = inside(loads.zones, door)
    if chart == _PROFILE:
        drawing = wind_profile(loads.site, loads.zones.h_eaves, loads.zones.h_ridge)
        sentence = (
            f"A mean wind of {number(loads.site.v_b)} m/s gives gusts of {_kPa(loads.q_p)} at the ridge. "
            f"The roof weighs {_kPa(loads.weight)}, and has {_kPa(loads.snow)} of snow."
        )
    else:
        drawing, sentence = (_lift if chart == _LIFT else _together)(loads, c_pi)
    down = {name: loads.combinations[name].roof_load for name in (SNOW_LEADING, WIND_LEADING)}
    facts = {
        "q_p": loads.q_p,
        "uplift": loads.uplift(c_pi),
        "wind_leads": down[WIND_LEADING] > down[SNOW_LEADING],
    }
    scene, zones = zones_scene(loads, door), loads.zones
    scene.room = [*box_of((0, zones.span), (0, zones.length), (0, 14 * u.m)), (zones.span / 2, 0, 26 * u.m)]
    return View(drawing, sentence, chart != _LIFT or facts["uplift"] <= 0, scene, **facts)


def _kPa(pressure: float) -> str:
    return f"{pressure / u.kPa:.2f} kPa"


def _lift(loads: SiteLoads, c_pi: float) -> tuple[Drawing, str]:
    q_d, uplift = GAMMA_Q * loads.q_p, loads.uplift(c_pi)
    sentence = f"The wind lifts the roof by {_kPa(uplift)} more than it weighs."
    if uplift <= 0:
        sentence = "The roof is heavy enough to stay down."
    if 0 < uplift <= loads.end_frame_uplift(c_pi):
        sentence += " The frame in the windward gable is now the worst one."
    drawing = panel(f"What lifts the roof, and what holds it down. {sentence}")
    drawing.title((5, 14), "Design loads on zone H of the roof [kPa]")
    rows = [
        ("suction outside ↑", q_d * loads.c_inner_frame, BAR),
        (
            "pressure inside ↑" if c_pi > 0 else "suction inside ↓",
            q_d * abs(c_pi),
            LOAD if c_pi > 0 else REFERENCE,
        ),
        ("weight ↓", loads.weight, REFERENCE),
        ("net uplift ↑", max(uplift, 0.0), ACCENT),
    ]
    bar_rows(
        drawing, (140, 36, 438, 290), [(name, w / u.kPa, colour) for name, w, colour in rows], largest=1.6
    )
    return drawing, sentence


def _together(loads: SiteLoads, c_pi: float) -> tuple[Drawing, str]:
    combinations = loads.combinations | {
        UPLIFT: loads.combinations[UPLIFT]._replace(roof_load=-loads.uplift(c_pi))
    }
    heaviest = max((SNOW_LEADING, WIND_LEADING), key=lambda name: combinations[name].roof_load)
    sentence = f"The roof is pressed down most with {heaviest}: {_kPa(combinations[heaviest].roof_load)}."
    drawing = panel(f"The three combinations. {sentence}")
    for i, (name, combination) in enumerate(combinations.items()):
        top, on_roof = 106 * i, combination.roof_load / u.kPa
        drawing.title((5, top + 14), f"{name.capitalize()}: {combination.factors}")
        rows = [
            (
                "roof ↓ [kPa]" if on_roof >= 0 else "roof ↑ [kPa]",
                abs(on_roof),
                BAR if on_roof >= 0 else ACCENT,
            ),
            ("wind → [kPa]", combination.wind / u.kPa, LOAD),
        ]
        bar_rows(drawing, (110, top + 30, 438, top + 92), rows, largest=4)
    return drawing, sentence


def _is_own(settings: Settings) -> bool:
    return settings["site"] == _OWN


def wind_and_snow() -> Explorer:
    """Lesson 09's hall on a site of your choice, with the recommended values or the Polish annex."""
    terrains = [f"{key}: {words}" for key, words in eurocode.TERRAINS.items()]
    return Explorer(
        "Wind and snow",
        _draw,
        [
            Slider("v_b", "Wind speed [m/s]", value=26, low=20, high=32, step=1, active=_is_own),
            Choice("terrain", "Terrain", "III", tuple(eurocode.TERRAINS), labels=terrains),
            Slider("snow", "Ground snow [kPa]", value=0.9, low=0.3, high=2.5, step=0.1, active=_is_own),
            Choice("site", "Site", _OWN, (_OWN, *_IN_POLAND)),
            Slider("height", "Eaves [m]", value=8, low=4, high=14, step=1),
            Slider("pitch", "Pitch [°]", value=3, low=0, high=30, step=1),
            Slider("roofing", "Roofing [kPa]", value=0.25, low=0.1, high=2, step=0.05),
            Choice("door", "The big door is", CLOSED, DOORS),
            Choice("chart", "Chart", _PROFILE, _CHARTS),
        ],
        [
            Preset("1 By the sea", {"terrain": "0"}, "The same weather nearly doubles the pressure."),
            Preset(
                "2 An open door",
                {"door": WINDWARD, "chart": _LIFT},
                "The wind on the gable now pushes on the roof from below.",
            ),
            Preset(
                "3 In the mountains",
                {"site": "Poland, mountains", "chart": _TOGETHER},
                "The annex raises both loads with the altitude, and snow decides the roof.",
            ),
        ],
        goals=[
            Goal(
                "Get gusts of 1 kPa on this hall, with only 24 m/s",
                lambda s: s["q_p"] >= 1 * u.kPa and _is_own(s) and s["v_b"] <= 24 and s["height"] <= 8,
            ),
            Goal(
                "Keep the roof down with the door open to the wind",
                lambda s: s["uplift"] <= 0 and s["door"] == WINDWARD,
            ),
            Goal("Find a site where wind leading governs the roof", lambda s: s["wind_leads"]),
        ],
        name="wind_and_snow",
    )
