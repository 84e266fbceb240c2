import re
from collections import Counter

import pytest

from bracing_lib.views._canvas.script import joined


@pytest.mark.parametrize(
    "script",
    [
        "teaching/_book/scripts/main.js",
        "teaching/_lecture/presentation.js",
        "views/_studio/widget.js",
        "views/_glossary/widget.js",
        "teaching/_revision/widget.js",
        "views/_frontends/notebook.js",
    ],
)
def test_no_function_hides_another_in_the_joined_scope(script):
    declared = r"^(?:async )?(?:function|class|const|let) (\w+)"
    names = Counter(re.findall(declared, joined(script), re.MULTILINE))
    assert names and [name for name, count in names.items() if count > 1] == []
