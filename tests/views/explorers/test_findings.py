"""The findings that the explorers' buttons announce."""

import re
from dataclasses import replace

from pytest import approx

from bracing_lib.models import check_hall, compare_methods, example_hall
from bracing_lib.views import explorers


def views_of(make):
    """The starting view, then the view of each preset."""
    explorer = make()
    return [explorer.view(), *(explorer.view(**preset.settings) for preset in explorer.presets)]


def figure(view, before):
    """The number that follows `before` in the view's sentence."""
    return float(re.search(re.escape(before) + r" ?(-?[\d.]*\d)", view.sentence.replace("−", "-"))[1])


def test_stabilising_force():
    start, long, many, soft = views_of(explorers.stabilising_force)
    assert figure(long, "q_d =") == approx(figure(start, "q_d =") / 2, 0.01)
    assert figure(long, "q_d·L is") == figure(start, "q_d·L is")
    assert figure(many, "q_d =") == approx(4 * figure(start, "q_d ="), 0.07)
    assert figure(soft, "q_d =") == approx(2 * figure(start, "q_d ="), 0.01)


def test_wind_and_imperfection():
    start, thin, runaway, rigid, seven = views_of(explorers.wind_and_imperfection)
    assert figure(start, "carries") == 36.8 < figure(thin, "carries")
    assert "runs away" in runaway.sentence and "too soft" in runaway.sentence
    assert "fails in buckling" in rigid.sentence and start.good
    assert seven.good and seven.scene.data["values"][-1][-8:-6] == [0, 0]
    assert explorers.wind_and_imperfection().view(diagonals="rigid CHS 114.3x3.2").good
    assert "top chord" in explorers.wind_and_imperfection().view(panels=4).sentence


def test_load_path_and_layout():
    start, no_wall, longitudinal, no_vertical = views_of(explorers.load_path)
    assert "breaks at the walls" in no_wall.sentence and "breaks at the roof" in longitudinal.sentence
    assert "Uplift compresses" in no_vertical.sentence and "✗  bottom chords" in no_vertical.drawing.svg()
    assert "✓  bottom chords" in start.drawing.svg()
    start, mended, wide = views_of(explorers.bracing_layout)
    assert start.sentence.count(";") == 2 and mended.good and "15 m" in wide.sentence
    assert explorers.bracing_layout().view(every=6, wall=7, span=30).good


def test_sheeting():
    start, second_rib, deep, uplift = views_of(explorers.sheeting)
    assert "fully" in start.sentence and "partly" in uplift.sentence
    assert "not protected" in second_rib.sentence and "not protected" in deep.sentence
    assert "fully protected" not in uplift.drawing.svg()
    thin = explorers.sheeting().view(t=0.6).sentence
    assert "not protected" in thin and "0.66 mm" in thin and "M_b,Rd" in thin


def test_wall_and_stays():
    start, narrow, heavy, tubes = views_of(explorers.wall_bracing)
    assert figure(narrow, "column gets") == approx(2 * figure(start, "column gets"), 0.01)
    assert figure(heavy, "column gets") == approx(1.5 * 82.2, 0.03)
    assert tubes.good and figure(tubes, "carries") < figure(start, "carries")
    assert not explorers.wall_bracing().view(diagonal="CHS 114.3x4").good
    for diagonal in ("RD 30", "CHS 139.7x4"):
        assert "eaves strut fails" in explorers.wall_bracing().view(bay=7.5, diagonal=diagonal).sentence
    start, deep, hinge = views_of(explorers.stays)
    assert start.good and "prop" in deep.sentence
    assert figure(hinge, "carries") == approx(3 * figure(start, "carries"), 0.02)


def test_no_purlin_of_the_sheeting_explorer_is_held_against_twist_under_uplift():
    best = {"purlin": "IPE 100", "t": 1.5, "h_w": 15, "spacing": 1, "load": "uplift"}
    assert "partly" in explorers.sheeting().view(**best).sentence


def test_parabolic_force():
    start, constant, fixed, sine = views_of(explorers.parabolic_force)
    assert "2 of the purlins and 0 of the rods" in start.sentence
    assert constant.good and figure(constant, "force is") == figure(constant, "Eurocode's")
    assert figure(fixed, "force is") == approx(1.5 * figure(fixed, "Eurocode's"), 0.02)
    assert figure(sine, "purlins and") > 0


def test_tilting_trusses():
    start, none, short, two = (figure(view, "kN:") for view in views_of(explorers.tilting_trusses))
    assert 0.9 < two < 1 < start < short < 1.5 < 2.5 < none
    assert figure(explorers.tilting_trusses().view(vertical=0, bottom_chord="HEA 100"), "kN:") == approx(
        3, 0.05
    )


def test_spatial_imperfections():
    _, code, both, kinked = views_of(explorers.spatial_imperfections)
    start = explorers.spatial_imperfections().view(model="N1s")
    assert figure(code, "with") < 0.5 and figure(code, "carries") == 0 and both.good
    assert figure(start, "with") / figure(start, "really") == approx(5 / 6, 0.02)
    assert 0.5 < figure(kinked, "with") / figure(kinked, "really") < 0.6


def test_every_method():
    start, calm, loose, windy = (figure(view, "kN:") for view in views_of(explorers.every_method))
    assert 0.95 < calm < 1.05 and 0.95 < start < 1.05 < 1.15 < windy < 1.3 < 1.8 < loose


def test_what_lesson_09_says_of_the_three_models():
    rows = {row.kind: row for row in check_hall(example_hall())}
    rod = {model: check.E_d for model, check in rows["roof diagonal"].by_model.items()}
    assert 0.5 < rod["whole frame"] / rod["flat model"] < 0.6, "a little over half"
    assert rows["truss diagonal"].model == "whole frame"


def test_what_lesson_09_says_of_each_method():
    *simple, reference = compare_methods(replace(example_hall(), wind=0)).values()
    code, varying, tilt, both = (each.diagonal / reference.diagonal for each in simple)
    assert 0.95 < code < 1.05 and varying == approx(0.5, abs=0.05) and both == approx(0.5, abs=0.05)
    ratios = [
        getattr(simple[2], n) / getattr(reference, n)
        for n in ("diagonal", "purlin", "vertical", "bottom_bending")
    ]
    assert all(0.8 < r < 1.2 for r in ratios) and sum(r < 1 for r in ratios) == 3
    assert (
        simple[3].bottom_bending > 0.75 * reference.bottom_bending and simple[3].vertical > reference.vertical
    )
    loose = compare_methods(replace(example_hall(), wind=0, vertical_nodes=())).values()
    assert [a.diagonal == b.diagonal for a, b in zip(loose, simple)] == [True, True, False, False]


def test_thinner_rods_are_seen_to_bow_further_and_to_fail_as_the_sentence_says():
    views = [explorers.wind_and_imperfection().view(d=d) for d in (25, 14, 10, 7, 6)]
    scenes = [view.scene.data for view in views]
    assert len({scene["note"].partition(";")[0] for scene in scenes}) == 1 and all(
        s["points"] == scenes[0]["points"] for s in scenes
    )
    bows = [max(scene["shapes"][-1]) for scene in scenes]
    assert bows == sorted(set(bows)) and bows[-1] > 5 * bows[0]
    assert ["further than is drawn" in scene["frames"][-1]["text"] for scene in scenes] == [False] * 4 + [
        True
    ]
    for view, scene in zip(views, scenes):
        assert max(scene["values"][-1][-12:]) == approx(figure(view, "carries"), rel=3e-3)
        assert bool(scene["frames"][-1]["failing"]) == (not view.good)
