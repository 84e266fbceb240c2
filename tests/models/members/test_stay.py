"""A stay's geometry and force."""

import pytest
from pytest import approx

from bracing_lib import InputError
from bracing_lib import units as u
from bracing_lib.models import Stay


def test_stay_geometry_and_force():
    stay = Stay(600, 45 * u.deg, 6000)
    assert (stay.L_1, stay.L_2, stay.force(1)) == approx((600, 4800, 2**0.5))
    assert stay.purlin_is_simple and not Stay(601, 45 * u.deg, 6000).purlin_is_simple
    assert Stay(600, 60 * u.deg, 6000).force(1) == approx(2)


@pytest.mark.parametrize(
    ("depth", "angle", "limit"),
    [(600, 44 * u.deg, "45° to 60°"), (600, 45, "u.deg"), (3100, 45 * u.deg, "3000 mm")],
)
def test_a_stay_outside_the_rules_is_refused(depth, angle, limit):
    with pytest.raises(InputError, match=limit):
        Stay(depth, angle, 6000)
