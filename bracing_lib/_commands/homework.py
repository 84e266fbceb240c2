"""The commands under `bracing homework`."""

import argparse
import signal
import sys
import threading
from pathlib import Path


def _run(options: argparse.Namespace) -> None:
    from bracing_lib.teaching import homework
    from bracing_lib.teaching.homework._handouts.make import made
    from bracing_lib.teaching.homework._sites.quiz import NEXT_IN_MOODLE

    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # so that drafts are cleared away
    if options.action == "list":
        for name, about in homework.available().items():
            print(f"{name:<23}{about}")
    elif options.action == "make":
        details = {
            name: getattr(options, name) for name in ("id_column", "encoding", "title", "due", "leave_out")
        }
        homework.make(options.roster, options.set, options.out, options.seed, **details)
        print(made(Path(options.out)))
    elif options.action == "grade":
        rules = {
            name: getattr(options, name) for name in ("id_column", "encoding", "attempts", "late_penalty")
        }
        print(homework.grade(options.dir, options.submissions, **rules))
    elif options.action == "pack":
        print(homework.pack(options.dir, options.list, options.what, options.out, encoding=options.encoding))
    elif options.action == "gradebook":
        print(
            homework.gradebook(
                options.dir,
                options.list,
                options.out,
                column=options.column,
                encoding=options.encoding,
                comments=options.comments,
            )
        )
    elif options.action == "quiz":
        homework.quiz(options.set, options.variants, options.out, options.seed)
        print(f"Wrote {options.out}.\n{NEXT_IN_MOODLE}")
    elif options.action == "copy":
        homework.copy_set(options.name, options.file)
        print(f"Wrote {options.file}. Edit it, then use --set {options.file}")
    else:
        homework.export_nbgrader(options.set, options.out, options.seed)
        print(f"Wrote {options.out}. Put it in your course's source/ASSIGNMENT folder.")


def add_homework_commands(parser: argparse.ArgumentParser) -> None:
    parser.set_defaults(run=_run)
    actions = parser.add_subparsers(dest="action", required=True, metavar="ACTION")
    actions.add_parser("list", help="list the built-in sets")
    a_set = "a built-in set, or your own .toml file"

    make = actions.add_parser("make", help="write each student's sheet and solution, and the key")
    make.add_argument("roster", metavar="ROSTER", help="the class list, as CSV or xlsx")
    make.add_argument("--set", action="append", required=True, metavar="NAME", help=f"{a_set}; may repeat")
    make.add_argument("--out", required=True, metavar="DIR", help="a new or empty folder")
    make.add_argument("--title", default="", metavar="TEXT", help="printed on each sheet")
    make.add_argument("--due", default="", metavar="TEXT", help="the due date, printed on each sheet")
    make.add_argument(
        "--leave-out",
        action="append",
        default=[],
        metavar="WHO",
        help="an ID, e-mail address or name; may repeat",
    )

    grade = actions.add_parser("grade", help="mark submissions, and write grades and feedback")
    grade.add_argument("dir", metavar="DIR", help="the folder that `make` wrote")
    grade.add_argument(
        "submissions",
        nargs="+",
        metavar="SUBMISSIONS",
        help="folders or zips of notebooks, tables like key.csv, and Moodle's worksheet for who was late",
    )
    grade.add_argument(
        "--attempts",
        choices=("ask", "first", "last", "best"),
        default="ask",
        help="which of several counts (default: none, and you are told)",
    )
    grade.add_argument(
        "--late-penalty", type=float, default=0, metavar="PERCENT", help="what late work loses"
    )

    pack = actions.add_parser("pack", help="zip each Moodle student's own sheet or feedback")
    gradebook = actions.add_parser("gradebook", help="fill in a Moodle worksheet or a Canvas gradebook")
    for each in (pack, gradebook):
        each.add_argument("dir", metavar="DIR", help="the folder that `make` wrote")
        each.add_argument(
            "list", metavar="LIST", help="the CSV file that you downloaded from the course site"
        )
    pack.add_argument("--what", choices=("sheets", "feedback"), required=True)
    gradebook.add_argument(
        "--column", metavar="TITLE", help="for Canvas, the assignment, if there are several"
    )
    gradebook.add_argument(
        "--comments",
        action="store_true",
        help="write each question's marks and slips as Moodle's feedback comment, where there is none of yours",
    )

    quiz = actions.add_parser("quiz", help="write a set as a Moodle quiz")
    quiz.add_argument("--set", required=True, metavar="NAME", help=a_set)
    quiz.add_argument("--variants", type=int, default=50, metavar="N", help="default: 50")
    for each in (pack, gradebook, quiz):
        each.add_argument("--out", required=True, metavar="FILE", help="a new file")

    copy = actions.add_parser("copy", help="copy a set to a file, to change it")
    copy.add_argument("name", metavar="NAME", help="a built-in set")
    copy.add_argument("file", metavar="FILE", help="a new .toml file")

    export = actions.add_parser("nbgrader", help="write a set as an nbgrader source notebook")
    export.add_argument("--set", required=True, metavar="NAME", help=a_set)
    export.add_argument("--out", required=True, metavar="FILE", help="a new .ipynb file")

    for each in (make, export, quiz):
        each.add_argument("--seed", default="", metavar="TEXT", help="change it to get new variants")
    for each in (make, grade):
        each.add_argument("--id-column", metavar="NAME", help="the table's column of student IDs")
    for each in (make, grade, pack, gradebook):
        each.add_argument("--encoding", metavar="NAME", help="cp1250 or cp1252, if it is ambiguous")
