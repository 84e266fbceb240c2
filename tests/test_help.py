"""`help()` teaches: examples run, and a lesson calls nothing whose arguments go unexplained."""

import doctest
import inspect
import re

import pytest

from bracing_lib import analysis, models
from scripts.reference import PACKAGES
from tests.support import ROOT

MAIN_CLASSES = [
    models.RoofBracing,
    models.WallBracing,
    models.SheetedPurlin,
    models.BowedChord,
    models.BracedStrut,
    models.TrussGirder,
    models.SpatialRoof,
    models.Hall,
    models.Site,
    models.JointedBar,
    analysis.SpaceFrame,
]
PUBLIC = {name: getattr(package, name) for package in PACKAGES for name in package.__all__}
LESSONS = "".join(path.read_text(encoding="utf-8") for path in ROOT.glob("notebooks/src/*.py"))


@pytest.mark.parametrize("kind", MAIN_CLASSES)
def test_the_example_runs_with_only_its_own_imports(kind):
    example = doctest.DocTestParser().get_doctest(kind.__doc__, {}, kind.__name__, None, None)
    failed, tried = doctest.DocTestRunner().run(example)
    assert failed == 0 and tried >= 3


def test_every_public_name_has_a_docstring_of_its_own():
    bare = [
        name
        for name, thing in PUBLIC.items()
        if callable(thing) and (thing.__doc__ or f"{name}(").startswith(f"{name}(")
    ]
    assert bare == []


def test_each_argument_of_what_a_lesson_calls_is_explained():
    called = {
        name: thing
        for name, thing in PUBLIC.items()
        if callable(thing) and re.search(rf"(?<!lesson\.)\b{name}[(,]", LESSONS)
    }
    assert len(called) > 80
    unexplained = [
        (name, argument)
        for name, thing in called.items()
        for argument in inspect.signature(thing).parameters
        if not re.search(rf"\b{argument}\b", thing.__doc__)
    ]
    assert unexplained == []
