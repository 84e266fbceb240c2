"""Every goal can be reached, and none is given away at the start."""

from bracing_lib.models import ROOF_MODELS
from bracing_lib.views._game import levels
from tests.views.explorers.settings import each_explorer

N3S = f"N3s: {ROOF_MODELS['N3s']}"
WAYS = {
    "load_path": [dict(upper_transverse=False), dict(vertical=False), dict(vertical=False, lower_transverse=True)],
    "pinned_bay": [dict(diagonal="one tube"), dict(diagonal="crossed rods")],
    "pulled_bow": [dict(N_Ed=0), dict(N_Ed=600)],
    "bracing_layout": [dict(every=6, wall=7), dict(every=6, wall=7, span=36, vertical=3)],
    "sheeting": [dict(h_w=30, t=1.3), dict(fastening="every second rib", purlin="IPE 120", t=1.5), dict(load="uplift", span=3)],
    "stabilising_force": [dict(span=48), dict(m=20), dict(delta_q=37)],
    "wind_and_imperfection": [dict(d=16), dict(diagonals="rigid CHS 114.3x3.2"), dict(d=12, N_Ed=2000)],
    "wall_bracing": [dict(diagonal="CHS 139.7x4"), dict(bay=9), dict(wind=0, N_Ed=1000, columns=25, diagonal="RD 20")],
    "stays": [dict(girder="HEA 800", angle=60), dict(hinge=True, spacing=2)],
    "parabolic_force": [dict(N_end=164), dict(N_end=-328), dict(bow="sine")],
    "tilting_trusses": [dict(vertical=2), dict(vertical=0, bottom_chord="IPE 120"), dict(vertical=0, bottom_chord="HEA 200")],
    "spatial_imperfections": [dict(model=N3S), dict(model=N3S, bow=8, kink=48)],
    "every_method": [dict(wind=0, vertical=0), dict(wind=0, vertical=3)],
    "brace_stiffness": [dict(stiffness=180), dict(stiffness=340, braces=4), dict(strut="bowed", N=390, stiffness=380)],
    "wind_and_snow": [dict(terrain="0", v_b=24), dict(door="open, facing the wind", roofing=1.6), dict(terrain="0", snow=0.4)],
    "bolted_joint": [dict(bar="RD 30", d=20, plate=10, e_1=45, p_1=70), dict(bar="CHS 76.1x4", d=24, plate=10, e_1=60, p_1=80), dict(bolts=6, d=12, p_1=65)],
    "brace_this_hall": [dict(level=level, loaded=True, **levels.lightest(level)) for level in levels.LEVELS],
}  # fmt: skip


@each_explorer
def test_each_goal_is_recognised(make):
    explorer = make()
    assert not any(explorer.shown({})["reached"])
    ways = WAYS[explorer.name]
    assert [explorer.shown(way)["reached"][i] for i, way in enumerate(ways)] == [True] * len(explorer.goals)
