"""A worked example follows its inputs: change each one, and find nothing stale."""

from functools import cache

from bracing_lib import InputError, InstabilityError, views
from bracing_lib.models import example_hall
from bracing_lib.teaching._runner import Cell, read_cells
from tests.lessons.claims import CLAIMS
from tests.lessons.inputs import inputs_of, other_values, with_value
from tests.lessons.stale import Run, false_claims, stale_numbers, typed_twice
from tests.support import each_lesson

# Words of the findings that are no faults, and why.
EXCEPTIONS = {
    "01": {"4 m wide and 3 m high": "the explorer's rectangle is not the channel"},
    "02": {
        "K_upsilon = ": "the Eurocode has only two values",
        "k_c = ": "the Eurocode's value for this load",
    },
    "03": {"… = 24 m and span": "the first picture is the experiment's chord"},
    "05": {"from 45° to 60°": "the range for any stay"},
    "07": {"and … = HEA 120": "the parameter study has its own list of chords"},
    "08": {"at least 12 mm": "the tolerance of EN 1090-2 is not our kink"},
    "11": {"10 m above open fields": "the height of a weather station is not the coast's altitude"},
    "12": {
        "… = L 70x70x7 and angle": "the pictures of the failures show a joint of their own",
        "bolts = 2 and bolts": "the angle that is too small is a separate example",
        "d = 20 and d": "and so is the tube",
        "M16": "these sentences explain what a bolt's name means",
        "Its grade of 8.8": "and this one what its grade means",
        "The welds are 100 mm long": "a larger tube needs longer welds, and the message says so",
    },
}


def with_the_form_typed(cells):
    """Lesson 09 takes its inputs from a form, which starts from the example hall."""
    hall = example_hall()
    typed = f"replace(example_hall(), span={hall.span:g} * u.mm, wind={hall.wind:g} * u.MPa)"
    for cell in cells:
        cell.source = cell.source.replace("example = example_hall()", f"example = {typed}")
    return cells


def findings(cells, claims):
    inputs = inputs_of(cells)
    assert inputs
    before = Run.of(with_value(cells, inputs[0], inputs[0].value))
    found = [f"typed twice: {each}" for each in typed_twice(inputs)]
    for typed in inputs:
        values = other_values(typed)
        for value in values:
            change = f"{typed} → {value}"
            try:
                after = Run.of(with_value(cells, typed, value))
            except (InputError, InstabilityError) as error:
                if value == values[0]:
                    found.append(f"{change} is refused: {error}")
                continue
            found += [f"{change} leaves: {words}" for words in stale_numbers(before, after, typed)]
            found += [f"{change} makes untrue: {words}" for words in false_claims(after, claims)]
    return found


@each_lesson
def test_nothing_is_stale_when_an_input_changes(path, monkeypatch):
    monkeypatch.setattr(views, "close_up", cache(views.close_up))  # slow to draw, and has no input
    number = path.name[:2]
    found = findings(with_the_form_typed(read_cells(path)), CLAIMS[number])
    excused = EXCEPTIONS.get(number, {})
    assert [each for each in found if not any(words in each for words in excused)] == []
    assert [words for words in excused if not any(words in each for each in found)] == []


def test_each_kind_of_fault_is_found():
    cells = [
        Cell("code", "from bracing_lib import eurocode, units as u\nspan = 24 * u.m", []),
        Cell(
            "code",
            "e_0 = eurocode.bow_imperfection(span, 1)\nagain = eurocode.bow_imperfection(24 * u.m, 1)",
            [],
        ),
        Cell(
            "markdown", "The span is 24 m. That is long enough for a bow, which is 48 mm. So it is small.", []
        ),
        Cell("markdown", "**Exercise 1.** A girder spans 24 m.", []),
    ]
    found = findings(cells, [("it is small", "e_0 < 60")])
    assert "typed twice: span = 24 m and … = 24 m" in found
    of_span = [each.partition(" → ")[2] for each in found if each.startswith("span")]
    assert any(each.startswith("29.5 leaves: The span is 24 m") for each in of_span)
    assert any(each.startswith("29.5 leaves") and "48 mm" in each for each in of_span)
    assert [each for each in of_span if "untrue" in each] == ["48.0 makes untrue: it is small"]
    assert not any("girder" in each for each in found)
