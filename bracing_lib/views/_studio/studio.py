"""The design studio, as a notebook and the book show it."""

from functools import cached_property
from typing import Any

from bracing_lib._inputs import toml_file
from bracing_lib.views._frontends.tool import Tool
from bracing_lib.views._scene.scene import Scene
from bracing_lib.views._studio import form, showing
from bracing_lib.views._studio.answers import Answers
from bracing_lib.views._studio.reading import read_form


class DesignStudio(Tool):
    """A form that leads from a site to a checked hall and its report. Its halls are kept in `my-answers`."""

    kind = "studio"
    script, style = "views/_studio/widget.js", "views/_studio/studio.css"
    words = "The design studio: a form, the hall that it describes, and that hall's verdicts."

    def __init__(self) -> None:
        self._answers = Answers()

    @cached_property
    def picture(self) -> Scene:
        return showing.bare_scene(read_form({}))

    def about(self) -> dict[str, Any]:
        prepared = {do: self._answers.finally_to({"do": do, "typed": {}}) for do in ("outline", "check")}
        return form.description() | {"prepared": prepared, "largestFile": toml_file.LARGEST}

    def answer(self, question: dict[str, Any]) -> dict[str, Any]:
        return self._answers.to(question)
