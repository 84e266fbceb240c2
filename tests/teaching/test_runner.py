"""A lecturer's own cells run as they do in Jupyter."""

import pytest
from IPython import get_ipython
from IPython.core.interactiveshell import InteractiveShell

from bracing_lib._inputs.files import shipped
from bracing_lib.teaching._lecture.steps import Lecture, as_page
from bracing_lib.teaching._runner import Cell, read_cells, run_cells


def shown_by(*sources):
    cells = [Cell("code", source, []) for source in sources]
    run_cells(cells)
    return [cell.shown for cell in cells]


def test_a_cell_shows_what_it_displays_and_its_last_value():
    assert shown_by("display(1); display('a', 2)\n3", "4;", "print(5)", "x = 6") == [
        [1, "a", 2, 3],
        [],
        ["5\n"],
        [],
    ]


def test_a_chart_is_shown_once_with_or_without_asking():
    draw = "import matplotlib.pyplot as plt\nplt.plot([1, 2]);"
    found = shown_by("%matplotlib inline", draw, f"{draw}\nplt.show()", "pass")
    assert [[type(each).__name__ for each in cell] for cell in found] == [[], ["Figure"], ["Figure"], []]


def test_a_hand_calculation_renders_in_one_lesson_after_another():
    for a in (2, 5):
        *_, (latex,), value = shown_by("import handcalcs.render", f"%%render\na = {a}\nb = 3 * a", "b")
        assert f"{3 * a}" in latex.data and value == [3 * a]


def test_lessons_share_no_names_and_leave_no_shell_behind():
    first = run_cells([Cell("code", "a = 2\ndef twice(): return 2 * a", [])])
    assert "a" not in run_cells([Cell("code", "b = 1", [])])
    assert first["twice"]() == 4 and "b" not in first
    assert not InteractiveShell.initialized() and get_ipython() is None


@pytest.mark.parametrize("source, kind", [("1 / 0", ZeroDivisionError), ("x = (", SyntaxError)])
def test_an_error_names_its_cell(source, kind, capsys):
    with pytest.raises(kind, match="cell 2 of"):
        shown_by("a = 1", source)
    assert capsys.readouterr().out == ""


def test_a_lecturers_own_cells_reach_the_lecture():
    cells = [
        cell
        for cell in read_cells(shipped("notebooks") / "03_stabilising_force.ipynb")
        if "notebook" not in cell.tags
    ]
    own = [
        "%matplotlib inline\nimport handcalcs.render",
        "display(4711, ['<b>'])",
        "%%render\nmine = 17 * 101",
        "display({'text/html': '<p>ready made</p>'}, raw=True)",
    ]
    cells[3:3] = [Cell("code", source, ["lecture"]) for source in own]
    page = as_page(Lecture(cells, run_cells(cells)["lesson"], "03").steps)
    assert all(words in page for words in ("4711", "&lt;b&gt;", "<mn>1717</mn>", "ready made"))
