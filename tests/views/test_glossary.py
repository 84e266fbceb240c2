import re

from bracing_lib import views
from bracing_lib._course import LESSON_FILES
from bracing_lib.teaching._book.first_uses import FirstUses
from bracing_lib.views._glossary import terms
from tests.support import LESSONS


def test_every_member_of_the_hall_has_a_name_and_every_part_can_be_seen():
    drawn = {member["name"] for member in views.NamedHall().picture.members}
    assert drawn == {kind for part in terms.parts() for kind in part.members}
    assert all(part.members or part.close for part in terms.parts())


def test_no_word_has_two_meanings_and_each_leads_to_a_lesson():
    every = [*terms.parts(), *terms.other_terms()]
    forms = [form for term in every for form in term.forms]
    assert len(forms) == len(set(forms)) and all(term.lesson in LESSON_FILES for term in every)
    assert [*LESSON_FILES.values()] == [path.stem for path in LESSONS]
    assert "płatew" in views.glossary("parts").markup and "`e_0`" in views.glossary("symbols").markup


def test_only_a_terms_first_use_in_prose_is_marked():
    uses = FirstUses()
    first = uses.marked(
        '<h3>Purlins</h3><p title="bow"><a href="x">bow</a> Gable posts stay by a purlin.</p>'
    )
    second = uses.marked("<p>The gable has purlins, a gable post and an elbow.</p>")
    assert re.findall(r'">([^<>]*)</span>', first + second) == ["Gable posts", "purlin", "gable"]
    assert '<h3>Purlins</h3><p title="bow"><a href="x">bow</a>' in first
