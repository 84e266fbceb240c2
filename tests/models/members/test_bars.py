import pytest
from pytest import approx

from bracing_lib import eurocode
from bracing_lib.models import check_bars, section_class, strut_resistance
from bracing_lib.sections import family, section


@pytest.mark.parametrize(
    ("name", "f_y", "in_bending", "in_compression"),
    [
        ("IPE 300", 235, 1, 2),
        ("IPE 300", 355, 1, 4),
        ("IPE 600", 235, 1, 4),
        ("HEA 300", 355, 3, 3),
        ("HEB 200", 460, 1, 1),
    ],
)
def test_classes_are_those_of_the_mills_tables(name, f_y, in_bending, in_compression):
    assert section_class(section(name), f_y, N_Ed=0) == in_bending
    assert section_class(section(name), f_y) == in_compression


def test_an_angle_breaks_at_its_bolts():
    single, pair = (check_bars(section(n), [1e5], 3000, 235, 360) for n in ("L 80x80x8", "2L 80x80x8"))
    assert single.R_d == approx(0.4 * (1227 - 22 * 8) * 360 / 1.25, rel=2e-3) == pair.R_d / 2


def test_a_short_tee_twists_before_it_bends():
    tee = section("1/2 IPE 300")
    flexural = eurocode.buckling_resistance(tee.A, 235, eurocode.euler_force(tee.I_min, 1500), "c")
    assert strut_resistance(tee, 1500, 235) < 0.95 * flexural


@pytest.mark.parametrize("kind", ["L", "2L", "T", "UPE", "UPN", "CHS CF", "RHS", "IPE"])
def test_own_weight_and_length_never_help(kind):
    for shape in family(kind)[::17]:
        bare, heavy, longer = (
            check_bars(shape, [-2e4], L, 355, 490, on_plan).utilisation
            for L, on_plan in ((4000, 0), (4000, 4000), (5000, 4000))
        )
        assert 0 < bare < heavy < longer, shape.name
