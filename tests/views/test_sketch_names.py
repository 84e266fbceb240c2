import inspect
import re
from pathlib import Path

from bracing_lib.views._figures import sketches


def test_no_sketch_hides_another_of_the_same_name():
    folder = Path(inspect.getfile(sketches)).parent
    sources = "".join(path.read_text(encoding="utf-8") for path in folder.glob("*.py"))
    assert len(re.findall(r"^def [a-z]\w*\(\) -> Drawing", sources, re.MULTILINE)) == len(sketches.SKETCHES)
