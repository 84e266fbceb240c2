import base64
import re

import nbclient
import nbformat
import pytest

from scripts.notebooks import readable
from scripts.refresh import clauses_page, generated
from tests.lessons.claims import AS_SHIPPED, CLAIMS
from tests.support import LESSONS, NOTEBOOKS, ROOT

each_notebook = pytest.mark.parametrize("path", NOTEBOOKS, ids=lambda path: path.stem)

WATCH_DRAWINGS = """
from bracing_lib.views import Drawing
_svg = Drawing.svg
def _checked(drawing):
    assert drawing.alt and not drawing.clashes(), drawing.clashes()
    return _svg(drawing)
Drawing.svg = _checked
"""


def test_generated_files_are_current():
    stale = [
        p.name for p, text in generated().items() if readable(p.read_text(encoding="utf-8")) != readable(text)
    ]
    assert stale == [], "run python -m scripts.refresh"


@each_notebook
def test_the_lesson_runs_cleanly_and_its_prose_is_borne_out(path, tmp_path):
    notebook = nbformat.read(path, 4)
    assert "jupytext" not in notebook.metadata
    claims = [*CLAIMS.get(path.name[:2], []), *AS_SHIPPED.get(path.name[:2], [])]
    texts = [cell.source for cell in notebook.cells if cell.cell_type == "markdown"]
    notebook.cells.insert(0, nbformat.v4.new_code_cell(WATCH_DRAWINGS))
    for words, condition in claims:
        notebook.cells.append(nbformat.v4.new_code_cell(f"assert {condition}, {words!r}"))
    nbclient.execute(notebook, cwd=tmp_path, timeout=300)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert [o for o in outputs if o.output_type == "error" or o.get("name") == "stderr"] == []
    html, markdown = (
        "".join(o.get("data", {}).get(kind, "") for o in outputs) for kind in ("text/html", "text/markdown")
    )
    assert not re.search(r"\\[a-z(\[]|\$", html), "only Markdown is typeset in every front end"
    pages = html + markdown
    prose = " ".join(" ".join([*texts, pages]).split())
    assert [words for words, _ in claims if words not in prose] == []
    pictures = re.findall(r'<img alt="[^"]{20,}" src="data:image/svg\+xml;base64,([^"]+)"', pages)
    assert len(pictures) == pages.count("<img")
    assert pictures or "instructor" in path.name
    assert not any(b"nan" in base64.b64decode(picture).split(b">", 1)[1] for picture in pictures)


def test_every_clause_is_taught_in_a_lesson_or_used_in_the_report():
    assert [row for row in clauses_page().splitlines() if row.endswith("|  |")] == []


def test_links_between_lessons_and_pages_lead_somewhere():
    pages = [*NOTEBOOKS, *ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]
    links = [
        (p, link) for p in pages for link in re.findall(r"\]\(([\w/.-]+)\)", p.read_text(encoding="utf-8"))
    ]
    assert [(page.name, link) for page, link in links if not (page.parent / link).exists()] == []
    assert {link for page, link in links if page == NOTEBOOKS[0]} == {
        p.name for p in NOTEBOOKS[1:] if "instructor" not in p.name
    }


@pytest.mark.parametrize("path", LESSONS, ids=lambda path: path.stem)
def test_a_lesson_can_be_read_before_it_runs_and_has_its_shape(path):
    title, opening, *rest = nbformat.read(path, 4).cells
    assert "?**" in title.source and opening.metadata.jupyter.source_hidden
    assert "<img alt=" in opening.outputs[0].data["text/html"]
    assert "widget-view" not in path.read_text(encoding="utf-8")
    main = "\n".join(cell.source for cell in rest if "sources" not in cell.metadata.get("tags", []))
    assert main.index("lesson.predict()") < main.index("lesson.experiment()") < main.index("lesson.exercise(")
    assert not re.search(r"(?i)the code(?! cell)\b", main)
    if path.name[:2] != "00":
        prose = "\n".join(cell.source for cell in rest if cell.cell_type == "markdown")
        prose += "\n".join(
            cell.outputs[0].data["text/markdown"] for cell in rest if "views.prose(" in cell.source
        )
        beyond = "goes beyond the lecture and the papers"
        assert (beyond in prose) == (path.name[:2] >= "10")
        prose = prose.replace(beyond, "")
        assert not re.search(r"lecture|\b([KWAP][0-6]|N[123]s?|L[12])\b", prose)
        assert ".with_goals()" in main and "## What to remember\n\n- " in prose


def test_three_lessons_have_a_parameter_study():
    assert sum("plt.plot(" in path.read_text(encoding="utf-8") for path in LESSONS) >= 3
