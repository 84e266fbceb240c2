"""What makes a picture carry its lesson: a still scale, a failure that shows, and one idea at a time."""

import re

import numpy as np
import pytest
from pytest import approx

from bracing_lib import InputError, views
from bracing_lib.models import Hall, example_hall
from bracing_lib.teaching import Lesson
from bracing_lib.views import explorers
from bracing_lib.views._canvas.camera import Camera
from bracing_lib.views._canvas.style import FAIL, MUTED, PASS
from bracing_lib.views._scene.solids import Solids, rectangle
from bracing_lib.views._scene.still import _back_to_front
from bracing_lib.views.explorers._explorer import Slider
from tests.support import LESSONS
from tests.views.explorers.settings import each_explorer, ends

each_experiment = pytest.mark.parametrize("number", [path.name[:2] for path in LESSONS])


def scale_of(view):
    """The camera, the magnification, and the numbers on the vertical axes."""
    scene = view.scene.data if view.scene else {"room": None, "points": None, "view": None, "note": ""}
    ticks = [each.text for each in view.drawing._labels if each.colour == MUTED and each.anchor == "end"]
    return repr((scene["room"] or scene["points"], scene["view"], re.findall(r"× \d+", scene["note"]), ticks))


@each_explorer
def test_no_slider_changes_a_scale(make):
    explorer = make()
    for slider in (control for control in explorer.controls if isinstance(control, Slider)):
        views_ = [explorer.view(**{slider.name: value}) for value in (slider.low, slider.value, slider.high)]
        standing = [view for view in views_ if view.facts.get("stands", True)]
        assert len(set(map(scale_of, standing))) == 1, slider.name


@each_experiment
def test_an_experiment_keeps_its_scale_and_its_ends_differ_with_the_numbers_covered(number):
    experiment = Lesson(number).experiment()
    control = experiment.controls[0]
    both = [experiment.view(**{control.name: value}) for value in ends(control)[:2]]
    assert len(set(map(scale_of, [experiment.view(), *both]))) == 1
    wordless = [
        re.sub(r"<text.*?</text>|<rect.*?>|aria-label=\".*?\"", "", view.drawing.svg()) for view in both
    ]
    moved = [view.scene and view.scene.data["shapes"] for view in both]
    assert wordless[0] != wordless[1] or moved[0] != moved[1]
    for view in both:
        assert view.drawing.clashes() == [] and view.sentence in view.drawing.alt
        assert sum(label.bold and label.size == 16 for label in view.drawing._labels) == 1, "one chart"


def test_the_start_stays_as_a_ghost():
    experiment = Lesson("04").experiment()
    start, thin = experiment.view().scene.data, experiment.view(d=8).scene.data
    assert start["ghost"] == [] and "pale: the start" in thin["note"]
    highest = max(y for line in thin["ghost"] for y in line[1::3])
    assert highest == approx(6000 + max(start["shapes"][-1]), abs=1)


def failures(view):
    scene = view.scene.data
    return {
        (scene["members"][int(i)]["name"].split(" (")[0], how)
        for i, how in scene["frames"][-1]["failing"].items()
    }


def test_a_rod_snaps_and_a_strut_bows_just_when_the_sentence_says_that_it_fails():
    roof, wall = explorers.wind_and_imperfection(), explorers.wall_bracing()
    assert failures(roof.view()) == failures(wall.view()) == set()
    assert failures(roof.view(d=12)) == failures(wall.view(diagonal="RD 20")) == {("diagonal", "snaps")}
    assert failures(roof.view(diagonals="rigid CHS 60.3x5")) == {("diagonal", "bows")}
    assert failures(wall.view(diagonal="CHS 88.9x4")) == {("diagonal", "bows")}
    assert failures(roof.view(panels=4)) == {("top chord", "bows")}
    assert failures(wall.view(bay=7.5)) == {("eaves strut", "bows")}


def test_what_outgrows_the_picture_is_said_to():
    roof = explorers.wind_and_imperfection()
    assert ["runs off" in roof.view(span=span).scene.note for span in (22.2, 42)] == [False, True]


@each_explorer
def test_no_bar_tells_its_verdict_by_colour_alone(make):
    explorer = make()
    for settings in ({}, *(preset.settings for preset in explorer.presets)):
        drawing = explorer.view(**settings).drawing
        for colour, marks in ((PASS, "✓"), (FAIL, "✗•")):
            if any(shape.fill == colour for shape in drawing._shapes):
                assert any(mark in label.text for label in drawing._labels for mark in marks), settings


def test_a_failing_kind_is_named_on_the_hall_and_a_chart_tells_its_result():
    weak = views.hall_scene(Hall(roof_diagonal="RD 8")).data
    assert "✗ roof diagonal" in [label["text"] for label in weak["labels"]]
    assert views.hall_scene(example_hall()).data["labels"] == []
    alt = views.plot([0, 1, 2], {"q": [1, 5, 2], "p": [3, 3, 3]}, "x", "load").alt
    assert "q goes from 1.00 to 2.00, and up to 5.00 on the way; p stays at 3.00" in alt


def test_the_pinned_bay_folds_or_holds_as_statics_says():
    def in_diagonals(diagonal):
        values = explorers.pinned_bay().view(diagonal=diagonal).scene.data["values"]
        return values[0][3:], values[-1][3:]

    N = 10 * 5 / 4
    assert in_diagonals("one rod") == ([0], [approx(N)])
    assert in_diagonals("crossed rods") == ([0, approx(N)], [approx(N), 0])
    assert in_diagonals("one tube") == ([approx(-N)], [approx(N)])
    folded = explorers.pinned_bay().view().scene.data
    head = np.array(folded["points"][6:9]) + folded["shapes"][-1][6:9]
    assert head[0] == 1600 and np.linalg.norm(head) == approx(3000, abs=1)


def test_the_pulled_bow_gives_the_closed_form():
    scene = explorers.pulled_bow().view(N_Ed=300).scene.data
    _, share = scene["frames"][-1]["values"]
    purlins = share["weight"] * np.array(scene["values"][share["of"]][8:])
    assert purlins[1:-1] == approx(-8 * 300 * 0.120 / 24**2 * 3) and purlins.sum() == approx(0, abs=1e-9)


def test_solids_are_painted_far_to_near_from_any_side():
    """Three bars that overlap in a ring have no order as wholes. The last face on a ray must be the nearest."""
    solids, rng = Solids(), np.random.default_rng(1)
    corners = [(0, 0), (200, 0), (100, 170)]
    for i, (x, y) in enumerate(corners):
        solids.prism(rectangle(-20, 20, -8, 8), (x, y, 0), (*corners[i - 1], 25), "#808080")
    data = solids.scene("", "", 0, 0).data
    points, hits = np.reshape(data["points"], (-1, 3)), 0
    for turn, tilt in rng.uniform(-180, 180, (12, 2)):
        camera = Camera(points, (0, 0, 100, 100), turn, tilt)
        flat, near = np.array(camera(points)), camera.nearness(points)
        faces = [data["faces"][i]["at"] for i in _back_to_front(data["order"], 0, camera)]
        triangles = [[face[0], a, b] for face in faces for a, b in zip(face[1:], face[2:])]
        for spot in rng.uniform(10, 90, (40, 2)):
            depths = []
            for at in triangles:
                matrix = np.vstack([flat[at].T, np.ones(3)])
                if (
                    abs(np.linalg.det(matrix)) > 1
                    and (shares := np.linalg.solve(matrix, [*spot, 1])).min() > 0.02
                ):
                    depths.append(shares @ near[at])
            hits += len(depths) > 1
            assert not depths or depths[-1] > max(depths) - 10
    assert hits > 5


def test_close_ups_name_their_parts():
    names = {
        label["text"]
        for each in ("shapes", "sheet", "rod", "stay")
        for label in views.close_up(each).data["labels"]
    }
    assert {"I-section", "round tube", "angle", "cleat", "turnbuckle", "gusset", "stay"} <= names
    with pytest.raises(InputError, match="name"):
        views.close_up("bolt")
