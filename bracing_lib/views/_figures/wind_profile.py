"""The wind's pressure against height, with a hall standing beside it."""

import numpy as np

from bracing_lib import units as u
from bracing_lib._inputs import checks as check
from bracing_lib.models import Site
from bracing_lib.views._canvas.chart import Chart
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._canvas.narrowing import NARROW
from bracing_lib.views._canvas.style import ACCENT, INK, LOAD, MUTED, number

_TALLEST, _STRONGEST = 25, 2.5  # the least ends of the axes, in m and kPa


def wind_profile(site: Site, h_eaves: float, h_ridge: float) -> Drawing:
    """The peak pressure on a `site` at each height, beside a gable with the heights `h_eaves` and `h_ridge`, in mm."""
    check.length(h_eaves=h_eaves, h_ridge=h_ridge)
    q_p, ridge = site.peak_pressure(h_ridge) / u.kPa, h_ridge / u.m
    heights = np.linspace(0.2, max(_TALLEST, ridge), 60).tolist()
    pressures = [site.peak_pressure(z * u.m) / u.kPa for z in heights]
    alt = f"The peak pressure grows with height. At the ridge, {ridge:.3g} m up, it is {number(q_p)} kPa."
    drawing = Drawing(alt, 320, NARROW)
    across = (0, max(_STRONGEST, *pressures))
    chart = Chart(
        drawing, (50, 44, 300, 270), across, (0, heights[-1]), "Height z [m]", "peak pressure q_p [kPa]"
    )
    for z, pressure in list(zip(heights, pressures))[3::6]:
        drawing.arrow(chart.at(0, z), chart.at(pressure, z), LOAD, 1.2)
    chart.curve(pressures, heights, LOAD)

    ground, eaves, top = (chart.at(0, z / u.m)[1] for z in (0, h_eaves, h_ridge))
    gable = [(320, ground), (320, eaves), (375, top), (430, eaves), (430, ground)]
    drawing.area(gable, "#DDE3E8")
    drawing.line([*gable, gable[0]], INK)
    on_curve = chart.at(q_p, ridge)
    drawing.line([on_curve, (375, top)], MUTED, 1.5, dashed=True)
    drawing.dot(on_curve, ACCENT, 13)
    drawing.note(
        [(on_curve[0] + 12, top - 13), (on_curve[0] + 12, top + 14)], f"{number(q_p)} kPa", ACCENT, "start"
    )
    drawing.note([(375, ground + 15)], f"ridge at {ridge:.3g} m", MUTED)
    drawing.note([(375, ground + 34)], "(drawn narrow)", MUTED)
    return drawing
