"""This folder is a Jupyter data folder, with our kernel and Voilà's page without its web fonts."""

import os
from pathlib import Path


def use_own_kernel() -> None:
    """Make "python3" mean this very Python, even if the user has a kernel of that name.

    Jupyter looks along JUPYTER_PATH first, and reads "python" in a kernel's command as its own.
    """
    places = [str(Path(__file__).parent), os.environ.get("JUPYTER_PATH", "")]
    os.environ["JUPYTER_PATH"] = os.pathsep.join(filter(None, places))
