"""What must hold for the verdict on any hall. The halls are small, so that the tests are quick."""

import random
from dataclasses import replace
from itertools import pairwise

import pytest
from pytest import approx

from bracing_lib import eurocode, models
from bracing_lib import units as u
from bracing_lib.models import check_hall, example_hall
from bracing_lib.sections import family, section

each_seed = pytest.mark.parametrize(
    "seed", [*range(4), *(pytest.param(n, marks=pytest.mark.slow) for n in range(4, 10))]
)
DIAGONALS = [
    ("RD 14", None),
    ("RD 20", None),
    ("FL 50x6", None),
    ("L 60x6", "tension only"),
    ("CHS 76.1x4", "joined"),
    ("SHS 70x70x4", None),
]


def random_hall(seed):
    rng = random.Random(seed)
    panels, bays = rng.choice([4, 6]), rng.randint(2, 4)

    def some_bays():
        return tuple(rng.sample(range(1, bays + 1), rng.randint(1, 2)))

    (roof, roof_cross), (wall, wall_cross) = rng.choices(DIAGONALS, k=2)
    span = panels * rng.uniform(2.4, 3.2) * u.m
    return replace(
        example_hall(),
        span=span,
        panels=panels,
        bays=bays,
        height=rng.uniform(5, 9) * u.m,
        depth_at_eaves=span / 14,
        depth_at_ridge=span / rng.uniform(6, 12),
        web=rng.choice(["pratt", "warren"]),
        i_girder=rng.choice(["", "", "", "IPE 500"]),
        bottom_chord=rng.choice(["HEA 120", "HEA 160"]),
        web_members=rng.choice(["SHS 50x50x4", "SHS 70x70x4", "2L 60x60x6"]),
        purlin=rng.choice(["IPE 160", "IPE 180", "IPE 200"]),
        roof_diagonal=roof,
        wall_diagonal=wall,
        roof_cross=roof_cross,
        wall_cross=wall_cross,
        roof_load=rng.uniform(1.3, 2.2) * u.kPa,
        roofing_weight=rng.choice([None, None, 0.7 * u.kPa]),
        wind=rng.uniform(0.4, 1.2) * u.kPa,
        braced_bays=some_bays(),
        wall_bay=some_bays(),
        vertical_nodes=rng.choice([(), (panels // 2,), (1, panels // 2)]),
        vertical_bays=rng.choice([None, some_bays()]),
    )


def assert_same_verdicts(one, other):
    ours, theirs = check_hall(one), check_hall(other)
    assert [(row.member, row.verdict) for row in ours] == [(row.member, row.verdict) for row in theirs]
    assert [row.check.utilisation for row in ours] == approx(
        [row.check.utilisation for row in theirs], rel=1e-3
    )


@each_seed
def test_typing_in_what_auto_gives_changes_nothing(seed):
    hall = random_hall(seed)
    typed = replace(
        hall,
        uplift=models.design_uplift(hall),
        roofing_weight=hall.roofing_weight or eurocode.UNIT_WEIGHT * hall.sheet_thickness,
        gable_post=hall.column,
        gable_post_spacing=hall.spacing,
        vertical_bays=hall.vertical_bays or hall.braced_bays,
        roof_cross=hall.roof_action,
        wall_cross=hall.wall_action,
    )
    assert_same_verdicts(hall, typed)


@each_seed
def test_a_hall_turned_end_for_end_has_the_same_verdicts(seed):
    hall = random_hall(seed)

    def turned(bays):
        return bays and tuple(hall.bays + 1 - bay for bay in bays)

    places = dict(braced_bays=hall.braced_bays, wall_bay=hall.wall_bays, vertical_bays=hall.vertical_bays)
    assert_same_verdicts(hall, replace(hall, **{name: turned(bays) for name, bays in places.items()}))


@each_seed
def test_more_wind_never_helps_the_governing_check(seed):
    hall = random_hall(seed)
    halls = [replace(hall, wind=share * hall.wind) for share in (0, 0.5, 1, 1.4)]
    # A joint that is left to the checker grows with the wind.
    governing = [max(row.check.utilisation for row in check_hall(each) if not row.joint) for each in halls]
    assert governing == sorted(governing)


@each_seed
def test_leaving_a_load_out_never_turns_a_failure_into_a_tick(seed):
    hall = replace(random_hall(seed), wind=2.0 * u.kPa)  # a storm in which something fails
    failing = {row.kind for row in check_hall(hall) if row.verdict == "fails"}
    assert failing
    for left_out in (dict(uplift=0), dict(wind=0), dict(roof_load=1e-6)):
        rows = check_hall(replace(hall, **left_out))
        ticked = {row.kind for row in rows} - {row.kind for row in rows if row.verdict != "passes"}
        assert not failing & ticked, left_out


@pytest.mark.parametrize(
    ("key", "kind", "first", "change"),
    [
        ("purlin", "purlin", "IPE 160", {}),
        ("roof_diagonal", "roof diagonal", "RD 22", {}),
        ("wall_diagonal", "wall diagonal", "RD 36", {}),
        ("roof_diagonal", "roof diagonal", "L 70x6", dict(roof_cross="tension only")),
        ("roof_diagonal", "roof diagonal", "CHS 76.1x4", {}),
        ("eaves_strut", "eaves strut", "SHS 70x70x4", {}),
        ("vertical_bars", "vertical bracing", "CHS 48.3x3.2", {}),
        ("bottom_chord", "bottom chord", "HEA 160", {}),
    ],
)
def test_where_a_heavier_section_does_worse_the_row_says_why(key, kind, first, change):
    hall = replace(
        example_hall(),
        span=12 * u.m,
        panels=4,
        vertical_nodes=(2,),
        bays=2,
        braced_bays=(1, 2),
        wall_bay=(1, 2),
    )
    sizes = [shape.name for shape in family(section(first).family)]
    sizes = sizes[sizes.index(section(first).name) :][:6]
    rows = [
        [row for row in check_hall(replace(hall, **change, **{key: name})) if row.kind == kind]
        for name in sizes
    ]
    worse = [
        heavy
        for lighter, heavier in pairwise(rows)
        for light, heavy in zip(lighter, heavier)
        if heavy.check.utilisation > light.check.utilisation + 0.01
    ]
    reasons = ("would do better", "heavier", "stiffer", "wider")
    assert [row.member for row in worse if not any(word in row.check.note for word in reasons)] == []
