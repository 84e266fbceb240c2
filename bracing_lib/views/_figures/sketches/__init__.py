"""Small sketches with symbols and no numbers, for derivations and exercises. Each fits a phone."""

from collections.abc import Callable

from bracing_lib._inputs import checks as check
from bracing_lib.views._canvas.drawing import Drawing
from bracing_lib.views._figures.sketches import details, free_bodies, joints, loads, structures, struts

SKETCHES: dict[str, Callable[[], Drawing]] = {
    name.replace("_", " "): function
    for module in (free_bodies, structures, details, struts, loads, joints)
    for name, function in vars(module).items()
    if getattr(function, "__module__", "") == module.__name__ and not name.startswith("_")
}


def sketch(name: str) -> Drawing:
    """A sketch by its name, such as "slice". A wrong name gets the list of all."""
    check.choice(SKETCHES, sketch=name)
    return SKETCHES[name]()
