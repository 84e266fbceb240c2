"""Students' copies of a release's lessons run on today's library."""

import nbclient
import nbformat


def test_every_released_lesson_runs(release, tmp_path):
    """One kernel runs them all, and forgets its names in between."""
    lessons = sorted((release / "notebooks").glob("*.ipynb"))
    cells = []
    for path in lessons:
        cells += [nbformat.v4.new_code_cell("%reset -f"), *nbformat.read(path, 4).cells]
    for i, cell in enumerate(cells):
        cell.id = f"cell-{i}"
    notebook = nbclient.execute(nbformat.v4.new_notebook(cells=cells), cwd=tmp_path, timeout=300)
    outputs = [output for cell in notebook.cells for output in cell.get("outputs", [])]
    assert len(lessons) >= 12 and len(outputs) > 200
    assert [o for o in outputs if o.output_type == "error" or o.get("name") == "stderr"] == []
