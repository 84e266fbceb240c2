"""This folder is read by Jupyter: our kernel, JupyterLab with no news, and Voilà with no web fonts."""

import os
from pathlib import Path


def use_own_kernel() -> None:
    """Make "python3" mean this very Python, even if the user has a kernel of that name.

    Jupyter looks along JUPYTER_PATH first, and reads "python" in a kernel's command as its own.
    """
    for name in ("JUPYTER_PATH", "JUPYTER_CONFIG_PATH"):
        places = [str(Path(__file__).parent), os.environ.get(name, "")]
        os.environ[name] = os.pathsep.join(filter(None, places))
