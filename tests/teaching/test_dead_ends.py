import pytest

from bracing_lib.teaching._book.dead_ends import without_dead_ends
from bracing_lib.teaching._book.lessons import PageSection
from bracing_lib.views._canvas.text import Html

STUDIO = '<a href="design_studio.ipynb">studio</a>'
TERM = '<span class="term" data-means="A bar. It pulls.">rod</span>'


def packaged(*blocks):
    sections = without_dead_ends([PageSection("a", Html("A"), "idea", [*map(Html, blocks)])])
    return [block.markup for section in sections for block in section.blocks]


@pytest.mark.parametrize(
    "before, after",
    [
        (f"<p>It is 2.5 m. Open the\n{STUDIO}. Then read on.</p>", "<p>It is 2.5 m. Then read on.</p>"),
        (
            f"<p>Try a {TERM} in the {STUDIO}, e.g. one of 20 mm. A {TERM} pulls.</p>",
            f"<p>A {TERM} pulls.</p>",
        ),
        (f"<ul><li>One.</li><li>The {STUDIO}.</li></ul>", "<ul><li>One.</li></ul>"),
        ('<p>See <a href="03_stabilising_force.ipynb#Predict">lesson 03</a>.</p>', "<p>See lesson 03.</p>"),
        ('<p>See <a href="#Predict">above</a>.</p>', '<p>See <a href="#Predict">above</a>.</p>'),
        (
            '<a href="https://x.invalid">x</a>',
            '<a target="_blank" rel="noopener" href="https://x.invalid">x</a>',
        ),
    ],
)
def test_only_the_sentence_that_leads_nowhere_is_left_out(before, after):
    assert packaged(before, "<p>More.</p>") == [after, "<p>More.</p>"]


def test_a_section_that_only_leads_elsewhere_is_left_out():
    assert packaged(f"<p>Now it is your turn. Open the {STUDIO}.</p>\n") == []
