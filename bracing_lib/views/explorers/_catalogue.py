"""Which explorers belong to which lesson."""

from collections.abc import Callable

from bracing_lib._inputs import checks as check
from bracing_lib.views import explorers
from bracing_lib.views.explorers._explorer import Explorer

BY_LESSON: dict[str, tuple[Callable[[], Explorer], ...]] = {
    "01": (explorers.load_path, explorers.bracing_layout, explorers.pinned_bay),
    "02": (explorers.sheeting,),
    "03": (explorers.stabilising_force, explorers.pulled_bow),
    "04": (explorers.wind_and_imperfection,),
    "05": (explorers.wall_bracing, explorers.stays),
    "06": (explorers.parabolic_force,),
    "07": (explorers.tilting_trusses,),
    "08": (explorers.spatial_imperfections,),
    "09": (explorers.every_method, explorers.brace_this_hall),
    "10": (explorers.brace_stiffness,),
    "11": (explorers.wind_and_snow,),
    "12": (explorers.bolted_joint,),
}


def lesson_number(lesson: str) -> str:
    """ "4", "04" and "04_wind_and_imperfection.ipynb" are all "04"."""
    number = lesson.replace("\\", "/").rpartition("/")[2].partition("_")[0].zfill(2)
    check.choice(["00", *BY_LESSON], lesson=number)
    return number
