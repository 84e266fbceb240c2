"""Our JavaScript and style sheets as text, for a widget or a page that has no other files."""

import json
import re
from functools import cache
from pathlib import Path

_LIBRARY = Path(__file__).resolve().parents[2]
_IMPORT = re.compile(r'^import \{[^}]*\} from "(.+)";\n', re.MULTILINE)
_JSON_IMPORT = re.compile(r'^import (\w+) from "(.+)" with \{ type: "json" \};$', re.MULTILINE)
_EXPORT = re.compile(r"^export (?!default)", re.MULTILINE)


def _as_constant(name: str, data_file: Path) -> str:
    return f"const {name} = {json.dumps(json.loads(data_file.read_bytes()))};"


@cache
def joined(*names: str) -> str:
    """Files of the library as one text. A script comes after those that it imports, in one scope with them."""
    texts: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path in texts:
            return
        text = path.read_text(encoding="utf-8")
        for imported in _IMPORT.findall(text):
            add((path.parent / imported).resolve())
        text = _JSON_IMPORT.sub(lambda found: _as_constant(found[1], path.parent / found[2]), text)
        texts[path] = _EXPORT.sub("", _IMPORT.sub("", text))

    for name in names:
        add(_LIBRARY / name)
    return "\n".join(texts.values())
