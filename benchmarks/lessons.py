"""Each lesson from top to bottom in a fresh kernel: its time, and its peak memory."""

import statistics
import subprocess
import sys
import tempfile
import threading
import time
from collections.abc import Iterator
from pathlib import Path

import nbclient
import nbformat
import psutil

from benchmarks._timing import Ratio

NOTEBOOKS = Path(__file__).resolve().parents[1] / "notebooks"


def measure(path: Path) -> tuple[float, float]:
    """Seconds from the first cell to the last, and the kernel's peak memory in MB."""
    client = nbclient.NotebookClient(nbformat.read(path, 4), extra_arguments=["--log-level=ERROR"])
    peak, done = 0.0, threading.Event()

    def watch(kernel: psutil.Process) -> None:
        nonlocal peak
        while not done.wait(0.01):
            peak = max(peak, kernel.memory_info().rss / 1e6)

    with client.setup_kernel():
        watcher = threading.Thread(target=watch, args=[psutil.Process(client.km.provisioner.pid)])  # type: ignore[union-attr]
        watcher.start()
        start = time.perf_counter()
        try:
            for i, cell in enumerate(client.nb.cells):
                client.execute_cell(cell, i)
        finally:
            seconds = time.perf_counter() - start
            done.set()
            watcher.join()
    return seconds, peak


def server_memory() -> float:
    """A JupyterLab server just after it has started, in MB."""
    with tempfile.TemporaryDirectory() as folder:
        command = [sys.executable, "-m", "bracing_lib", "lab", folder, "--no-browser"]
        with psutil.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as server:
            try:
                next(line for line in server.stderr if "is running at" in line)
                return server.memory_info().rss / 1e6
            finally:
                server.kill()


def run() -> Iterator[Ratio]:
    paths = sorted(NOTEBOOKS.glob("[0-9]*.ipynb"))
    rounds = [[measure(path) for path in paths] for _ in range(3)]
    seconds = {p.name[:2]: statistics.median(r[i][0] for r in rounds) for i, p in enumerate(paths)}
    yield Ratio("lesson 06 / lesson 04, top to bottom", seconds["06"], seconds["04"], "s", 2)
    for i, (number, taken) in enumerate(seconds.items()):
        peak = max(each[i][1] for each in rounds)
        yield Ratio(f"lesson {number} ({taken:.1f} s): peak memory / allowed", peak, 400, "MB", 1)
    yield Ratio("JupyterLab server: memory / allowed", server_memory(), 400, "MB", 1)
