"""What the book's pages may ask of the Python that runs beside them. Questions and answers are JSON."""

import json
from functools import cache

from bracing_lib.views import explorers
from bracing_lib.views._studio.studio import DesignStudio
from bracing_lib.views.explorers._explorer import Explorer

_STUDIO = DesignStudio()


@cache
def _explorer(name: str) -> Explorer:
    return getattr(explorers, name)()


def qr_code(link: str) -> str:
    """As SVG."""
    import segno

    return segno.make_qr(link).svg_inline(omitsize=True, title="QR code")


def answer(question: str) -> str:
    asked = json.loads(question)
    if "link" in asked:
        return json.dumps(qr_code(asked["link"]))
    if asked.get("tool") == DesignStudio.kind:
        return json.dumps(_STUDIO.answer(asked["question"]))
    return json.dumps(_explorer(asked["name"]).shown(asked["settings"]))
