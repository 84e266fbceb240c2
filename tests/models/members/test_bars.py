import pytest
from pytest import approx

from bracing_lib import InputError, eurocode
from bracing_lib.analysis import SpaceFrame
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
            check_bars(shape, [-2e4], L, 355, on_plan=on_plan).utilisation
            for L, on_plan in ((4000, 0), (4000, 4000), (5000, 4000))
        )
        assert 0 < bare < heavy < longer, shape.name


def test_an_angle_is_no_stronger_than_its_two_bolts_either_way():
    for force in (221e3, -221e3):
        found = check_bars(section("L 90x90x11"), [force], 1000, 355, 490)
        assert (found.name, found.R_d) == ("shear in the bolts", approx(2 * 94.08e3, rel=2e-3))


def test_a_flat_by_hand():
    flat = section("flat 8 x 80")
    assert (flat.name, flat.A, flat.I_min) == ("FL 80x8", 640, approx(80 * 8**3 / 12))
    found = check_bars(flat, [1e5], 7000, 235, 360, on_plan=7000)
    assert (found.R_d, found.bending) == approx((0.9 * (80 - 22) * 8 * 360 / 1.25, 0))
    wide = check_bars(section("FL 150x5"), [1e5], 7000, 235, 360)
    assert (wide.name, wide.R_d) == (
        "bearing at the bolts",
        approx(2 * 2.5 * (2.5 / 3 - 0.25) * 288 * 24 * 5),
    )


def test_a_strut_of_class_4_has_its_effective_area_or_is_refused():
    assert strut_resistance(section("SHS 200x200x4 CF"), 2000, 355) == approx(815e3, rel=2e-3)
    thin = next(tube for tube in family("CHS") if section_class(tube, 460) == 4)
    with pytest.raises(InputError, match="class 4"):
        strut_resistance(thin, 2000, 460)


@pytest.mark.parametrize("kind", ["IPE", "SHS", "RHS CF", "L", "2L", "T", "UPE"])
def test_no_stub_of_class_4_reaches_its_squash_load_and_the_row_keeps_no_tick(kind):
    for shape in family(kind):
        if section_class(shape, 460) == 4:
            assert strut_resistance(shape, 200, 460) < shape.A * 460, shape.name
            assert "class 4" in check_bars(shape, [-1.0], 200, 460).left


@pytest.mark.parametrize("other", [-1.0, -0.5, 0.0, 0.3, 0.5, 0.7, 1.0])
def test_a_joined_x_buckles_when_the_space_frame_says_so(other):
    """One bar pushes with 1 kN, and the other pulls with `other` kN. They are so slender that χ is Euler's."""
    bar, L = section("RD 20"), 40_000
    frame = SpaceFrame()
    middle = frame.add_node(0, 0, 0)
    frame.hold(middle, "x y")
    for x, y, pull in ((1, 0, -1), (-1, 0, -1), (0, 1, other), (0, -1, other)):
        end = frame.add_node(x * L / 2, y * L / 2, 0)
        frame.add_beam(middle, end, bar.A, bar.I_y, bar.I_z, 1e-3, parts=6)
        frame.hold(end, "y z rx" if x else "x z ry")
        frame.load(end, x=x * pull * 1000, y=y * pull * 1000)
    exact = frame.solve(order=1).critical_factor
    found = check_bars(bar, [-1000, other * 1000], L, 235, joined=True)
    # The rule is two straight lines through a curve. They pass just outside it where the other bar is idle.
    assert 0.9 * exact < 1 / found.utilisation < 1.02 * exact
