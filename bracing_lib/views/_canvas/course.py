"""Where to send a student who needs to know more."""

# Each lesson's file, without its ending.
LESSON_FILES = {
    "00": "00_start_here",
    "01": "01_why_bracing",
    "02": "02_corrugated_sheeting",
    "03": "03_stabilising_force",
    "04": "04_wind_and_imperfection",
    "05": "05_wall_bracing_and_stays",
    "06": "06_parabolic_force",
    "07": "07_tilting_trusses",
    "08": "08_spatial_imperfections",
    "09": "09_your_own_hall",
    "10": "10_brace_stiffness",
    "11": "11_wind_and_snow",
    "12": "12_the_joint",
}

# The notebooks that are there to use, at any time.
TOOL_FILES = ("design_studio", "brace_this_hall", "glossary", "revision")

# The lesson that explains each kind of row in a verdict.
_EXPLAINED_IN = {
    "purlin": "02",
    "roof diagonal": "04",
    "roof bracing": "04",
    "top chord": "04",
    "girder": "05",
    "wall diagonal": "05",
    "eaves strut": "05",
    "column": "05",
    "bottom chord": "07",
    "vertical bracing": "07",
    "side wall": "10",
    "gable post": "11",
    "joint of roof diagonal": "12",
    "joint of wall diagonal": "12",
}


def lesson_about(kind: str) -> str:
    """Lesson 09 has the checker itself, and so all that no other lesson has."""
    return _EXPLAINED_IN.get(kind, "09")
