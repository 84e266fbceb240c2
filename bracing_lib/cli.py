"""The `bracing` command."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from dataclasses import replace
from importlib.metadata import version
from pathlib import Path

from bracing_lib._commands.homework import add_homework_commands
from bracing_lib._inputs.errors import InputError, InstabilityError

__all__ = ["main"]

_SERVERS = ("lab", "present")


def _lab(options: argparse.Namespace) -> None:
    from bracing_lib._commands.servers import lab

    flags = [flag for flag in options.flags if flag != "--instructor"]
    lab(options.dir, flags, for_instructor=flags != options.flags)


def _present(options: argparse.Namespace) -> None:
    from bracing_lib._commands.servers import present

    present(options.lesson, options.flags)


def _book(options: argparse.Namespace) -> None:
    from bracing_lib.teaching._book.build import build_book
    from bracing_lib.teaching._scorm.scorm import NEXT_FOR_LESSONS, NEXT_FOR_THE_BOOK

    print(f"Open {build_book(options.dir, options.runtime, options.scorm, options.scorm_lessons)}")
    if options.scorm_lessons:
        print(f"Wrote a package for each lesson in {options.scorm_lessons}.\n{NEXT_FOR_LESSONS}")
    if options.scorm:
        print(f"Wrote {options.scorm}.\n{NEXT_FOR_THE_BOOK}")


def _links(options: argparse.Namespace) -> None:
    from bracing_lib._commands.links import write_links

    print(write_links(Path("README.md"), options.repository, options.url))


def _report(options: argparse.Namespace) -> None:
    from bracing_lib.models import hall_warnings, load_hall
    from bracing_lib.views import write_report

    hall = load_hall(options.hall)
    if options.author is not None:
        hall = replace(hall, author=options.author)
    print(f"Wrote {write_report(hall, options.out, beside=options.hall)}")
    for warning in hall_warnings(hall):
        print(f"Warning: {warning}")


def _verify(options: argparse.Namespace) -> None:
    from bracing_lib._commands.verify import verify

    verify(options.json)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser("bracing", description="A workbook on bracing steel halls.")
    parser.add_argument("--version", action="version", version=version("bracing-workbook"))
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    lab = commands.add_parser(
        "lab",
        help="copy the lessons to a folder and open them",
        usage="bracing lab [DIR] [--instructor] [JupyterLab flags]",
    )
    lab.add_argument(
        "dir",
        nargs="?",
        type=Path,
        default=Path("bracing-lessons"),
        metavar="DIR",
        help="where your copies are kept (default: ./bracing-lessons)",
    )
    lab.set_defaults(run=_lab)

    present = commands.add_parser(
        "present",
        help="step through a lesson on a projector",
        usage="bracing present [LESSON] [--url BOOK] [--explorers] [Voilà flags]",
    )
    present.add_argument(
        "lesson",
        nargs="?",
        default="01",
        metavar="LESSON",
        help="such as 04, or your own copy of its notebook",
    )
    present.set_defaults(run=_present)

    book = commands.add_parser("book", help="build the lessons and the manual as web pages")
    book.add_argument(
        "dir",
        nargs="?",
        type=Path,
        default=Path("bracing-book"),
        metavar="DIR",
        help="where to put them (default: ./bracing-book)",
    )
    book.add_argument(
        "--runtime",
        nargs="?",
        const="",
        metavar="FROM",
        help="add Python for the browser, from Pyodide's official release or from a folder or mirror",
    )
    book.add_argument(
        "--scorm-lessons",
        type=Path,
        metavar="FOLDER",
        help="also write a SCORM 1.2 package for each lesson, in a new folder (best for Moodle)",
    )
    book.add_argument(
        "--scorm", type=Path, metavar="FILE.zip", help="also write one SCORM 1.2 package of all the lessons"
    )
    book.set_defaults(run=_book)

    links = commands.add_parser("links", help="write your fork's Binder badge and book link into its README")
    links.add_argument(
        "repository", nargs="?", metavar="OWNER/REPOSITORY", help="default: git's remote origin"
    )
    links.add_argument("--url", help="the book's address (default: the repository's GitHub Pages)")
    links.set_defaults(run=_links)

    report = commands.add_parser("report", help="write the calculation report of a hall")
    report.add_argument("hall", type=Path, metavar="HALL.toml")
    report.add_argument("--out", type=Path, metavar="FILE", help="a new file (default: HALL.html)")
    report.add_argument("--author", metavar="NAME", help="in place of the file's author")
    report.set_defaults(run=_report)

    verify = commands.add_parser("verify", help="list each published figure beside ours")
    verify.add_argument("--json", action="store_true", help="print a JSON list")
    verify.set_defaults(run=_verify)
    add_homework_commands(commands.add_parser("homework", help="make and mark homework"))
    return parser


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command. Returns 0, or 2 after printing why the input was refused."""
    ours = list(sys.argv[1:] if arguments is None else arguments)
    flags: list[str] = []
    if ours and ours[0] in _SERVERS and not {"-h", "--help"} & set(ours):
        first = next((i for i, word in enumerate(ours) if word.startswith("-")), len(ours))
        ours, flags = ours[:first], ours[first:]
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a Windows code page has no α or ł
            stream.reconfigure(errors="replace")
    options = _parser().parse_args(ours, argparse.Namespace(flags=flags))
    try:
        options.run(options)
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except (InputError, InstabilityError, OSError) as error:
        print(f"bracing: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
    return 0
