"""From a fresh checkout to a usable environment, with empty caches. This needs the network."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path

from benchmarks._timing import Ratio

_START = Path(__file__).resolve().parents[1] / "start.py"


def _seconds(installer: str) -> float:
    """uv is taken off PATH, so that its own installation is counted."""
    path = [folder for folder in os.get_exec_path() if not shutil.which("uv", path=folder)]
    with tempfile.TemporaryDirectory() as folder:
        variables = {
            **os.environ,
            "PATH": os.pathsep.join(path),
            "BRACING_INSTALLER": installer,
            "BRACING_VENV": f"{folder}/venv",
            "PIP_CACHE_DIR": f"{folder}/pip",
            "UV_CACHE_DIR": f"{folder}/uv",
            "MPLCONFIGDIR": f"{folder}/matplotlib",
        }
        start = time.perf_counter()
        subprocess.run(
            [sys.executable, _START, "python", "-c", "import jupyterlab, bracing_lib.views"],
            cwd=folder,
            env=variables,
            check=True,
            capture_output=True,
        )
        return time.perf_counter() - start


def run() -> Iterator[Ratio]:
    yield Ratio("first start: with uv / with pip", _seconds("uv"), _seconds("pip"), "s", 0.333)
