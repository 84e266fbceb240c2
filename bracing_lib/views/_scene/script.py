"""Our JavaScript and style sheets as text, for a widget or a page that has no other files."""

import re
from functools import cache
from pathlib import Path

_VIEWS = Path(__file__).resolve().parents[1]
_IMPORT = re.compile(r'^import \{[^}]*\} from "(.+)";\n', re.MULTILINE)
_EXPORT = re.compile(r"^export (?!default)", re.MULTILINE)


@cache
def joined(*names: str) -> str:
    """Files under `views` as one text. A script comes after those that it imports, in one scope with them."""
    texts: dict[Path, str] = {}

    def add(path: Path) -> None:
        if path in texts:
            return
        text = path.read_text(encoding="utf-8")
        for imported in _IMPORT.findall(text):
            add((path.parent / imported).resolve())
        texts[path] = _EXPORT.sub("", _IMPORT.sub("", text))

    for name in names:
        add(_VIEWS / name)
    return "\n".join(texts.values())
