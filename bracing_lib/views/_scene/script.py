"""Our JavaScript and style sheets as text, for a widget or a page that has no other files."""

import json
import re
from functools import cache
from pathlib import Path
from typing import Any

from bracing_lib.views._scene.scene import Scene

_VIEWS = Path(__file__).parents[1]


@cache
def joined(*names: str) -> str:
    """Files under `views`, one after another, with the imports and exports between them taken out."""
    text = "\n".join((_VIEWS / name).read_text(encoding="utf-8") for name in names)
    return re.sub(r"(?m)^(import .*;\n|export (?!default))", "", text)


def as_json(data: Any) -> str:
    """JSON that is safe inside a script element."""
    return json.dumps(data, separators=(",", ":"), ensure_ascii=False).replace("<", "\\u003c")


def embedded(scene: Scene) -> str:
    """A scene for a page of its own. Its still picture is what prints, and what shows with no script."""
    return (
        f'<div class="bracing-on-paper">{scene.still().svg()}</div><div class="bracing-on-screen"></div>'
        f"<style>{joined('_scene/scene.css')}@media print {{ .bracing-on-screen {{ display: none !important; }} }}"
        "@media screen { .bracing-on-paper:has(+ .bracing-scene) { display: none; } }</style>"
        f'<script type="module">{joined("_scene/scene.js")}\n'
        f'new SceneView(document.querySelector(".bracing-on-screen")).show({as_json(scene.data)});</script>'
    )
