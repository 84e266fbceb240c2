"""The findings that the explorers' buttons announce."""

import re

from pytest import approx

from bracing_lib.views import explorers


def views_of(make):
    """The starting view, then the view of each preset."""
    explorer = make()
    return [explorer.view(), *(explorer.view(**preset.settings) for preset in explorer.presets)]


def figure(view, before):
    """The number that follows `before` in the view's sentence."""
    return float(
        re.search(re.escape(before) + r" ?(-?[\d.]*\d)", view.sentence.replace("−", "-"))[1]
    )


def test_stabilising_force():
    start, long, many, soft = views_of(explorers.stabilising_force)
    assert figure(long, "q_d =") == approx(figure(start, "q_d =") / 2, 0.01)
    assert figure(long, "q_d·L is") == figure(start, "q_d·L is")
    assert figure(many, "q_d =") == approx(4 * figure(start, "q_d ="), 0.07)
    assert figure(soft, "q_d =") == approx(2 * figure(start, "q_d ="), 0.01)


def test_wind_and_imperfection():
    start, thin, runaway, rigid, five = views_of(explorers.wind_and_imperfection)
    assert figure(start, "carries") == 36.8 < figure(thin, "carries")
    assert "runs away" in runaway.sentence and "too soft" in runaway.sentence
    assert (
        figure(rigid, "carries") == approx(36.8 / 2, 0.05)
        and "buckling: it fails" in rigid.sentence
    )
    assert five.drawing.svg().count("dasharray") == start.drawing.svg().count(
        "dasharray"
    )  # 6 of 10
