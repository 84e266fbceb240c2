"""Start the Jupyter servers. They keep their token and listen on this machine only."""

import argparse
import os
import tempfile
from pathlib import Path

from bracing_lib._commands.jupyter import use_own_kernel
from bracing_lib._commands.links import book_address
from bracing_lib._commands.workspace import INSTRUCTOR, copy_lessons
from bracing_lib._inputs.files import KERNELSPEC, require_extra


def _with_defaults(flags: list[str], defaults: dict[str, str]) -> list[str]:
    """Jupyter refuses a setting that is given twice, so the user's flag replaces ours."""
    given = {flag.lstrip("-").partition("=")[0].rpartition(".")[2] for flag in flags}
    given |= {"root_dir"} if "notebook-dir" in given else set()
    given = {name.replace("-", "_") for name in given}
    ours = [f"--{k}={v}" for k, v in defaults.items() if k.rpartition(".")[2] not in given]
    return ours + flags


def lab(folder: Path, flags: list[str], for_instructor: bool = False) -> None:
    from jupyterlab.labapp import LabApp

    for line in copy_lessons(folder, for_instructor):
        print(line)
    print(f"Your lessons are in {folder.resolve()}", flush=True)
    defaults = {
        "ServerApp.ip": "127.0.0.1",
        "ServerApp.root_dir": str(folder.resolve()),
        "LabApp.default_url": f"/lab/tree/{INSTRUCTOR if for_instructor else '00_start_here.ipynb'}",
        "LabApp.news_url": "None",
    }
    if hasattr(os, "geteuid") and os.geteuid() == 0:  # as in most containers
        defaults["ServerApp.allow_root"] = "True"
    use_own_kernel()
    LabApp.launch_instance(_with_defaults(flags, defaults))


def present(lesson: str, flags: list[str]) -> None:
    from bracing_lib._course import lesson_number
    from bracing_lib.teaching._runner import read_cells

    parser = argparse.ArgumentParser("bracing present", allow_abbrev=False, add_help=False)
    parser.add_argument("--url")
    parser.add_argument("--explorers", action="store_true")
    ours, flags = parser.parse_known_args(flags)
    if flags and not flags[0].startswith("-"):  # the lesson came after our own flags
        lesson = flags.pop(0)
    number = lesson_number(lesson)
    shown = number
    if Path(lesson).is_file():
        read_cells(Path(lesson))  # Voilà would hide what is wrong with it
        shown = str(Path(lesson).resolve())
    arguments = shown, book_address(ours.url) if ours.url else "", ours.explorers
    code = (
        "from bracing_lib.teaching._lecture.presentation import Presentation\n"
        f"presentation = Presentation{arguments!r}\n"
        "presentation.widget"
    )
    require_extra("present", "voila")
    import nbformat
    from voila.app import Voila

    cells = [nbformat.v4.new_code_cell(code)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "Bracing.ipynb"
        nbformat.write(nbformat.v4.new_notebook(cells=cells, metadata={"kernelspec": KERNELSPEC}), path)
        defaults = {
            "Voila.ip": "127.0.0.1",
            "Voila.auto_token": "True",
            "VoilaConfiguration.template": "offline",
        }
        use_own_kernel()
        Voila.launch_instance([str(path), *_with_defaults(flags, defaults)])
