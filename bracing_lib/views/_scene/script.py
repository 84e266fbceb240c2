"""Our JavaScript and style sheets as text, for a widget or a page that has no other files."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

_VIEWS = Path(__file__).parents[1]
PAINTER = ("_scene/scene.js",)


@cache
def joined(*names: str) -> str:
    """Files under `views`, one after another, with the imports and exports between them taken out."""
    text = "\n".join((_VIEWS / name).read_text(encoding="utf-8") for name in names)
    return re.sub(r"(?m)^(import .*;\n|export (?!default))", "", text)


def as_json(data: Any) -> str:
    """JSON that is safe inside a script element."""
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c")
