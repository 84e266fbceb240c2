"""Which explorers belong to which lesson."""

from collections.abc import Callable

from bracing_lib._course import LESSON_FILES, lesson_data
from bracing_lib.views import explorers
from bracing_lib.views.explorers._explorer import Explorer

BY_LESSON: dict[str, tuple[Callable[[], Explorer], ...]] = {
    number: tuple(getattr(explorers, name) for name in names)
    for number in LESSON_FILES
    if (names := lesson_data(number).get("explorers"))
}
