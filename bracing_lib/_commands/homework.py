"""The commands under `bracing homework`."""

import argparse
import signal
import sys
import threading


def _run(options: argparse.Namespace) -> None:
    from bracing_lib.teaching import homework

    if threading.current_thread() is threading.main_thread():
        signal.signal(signal.SIGTERM, lambda *_: sys.exit(143))  # so that drafts are cleared away
    if options.action == "list":
        for name, about in homework.available().items():
            print(f"{name:<23}{about}")
    elif options.action == "make":
        reading = {"id_column": options.id_column, "encoding": options.encoding}
        count = homework.make(options.roster, options.set, options.out, options.seed, **reading)
        print(f"Made homework for {count} students in {options.out}. Hand out only its sheets folder.")
    elif options.action == "grade":
        reading = {"id_column": options.id_column, "encoding": options.encoding}
        print(homework.grade(options.dir, options.submissions, **reading))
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

    grade = actions.add_parser("grade", help="mark submissions, and write grades and feedback")
    grade.add_argument("dir", metavar="DIR", help="the folder that `make` wrote")
    grade.add_argument(
        "submissions", metavar="SUBMISSIONS", help="a folder or zip of notebooks, or a table like key.csv"
    )

    copy = actions.add_parser("copy", help="copy a set to a file, to change it")
    copy.add_argument("name", metavar="NAME", help="a built-in set")
    copy.add_argument("file", metavar="FILE", help="a new .toml file")

    export = actions.add_parser("nbgrader", help="write a set as an nbgrader source notebook")
    export.add_argument("--set", required=True, metavar="NAME", help=a_set)
    export.add_argument("--out", required=True, metavar="FILE", help="a new .ipynb file")

    for each in (make, export):
        each.add_argument("--seed", default="", metavar="TEXT", help="change it to get new variants")
    for each in (make, grade):
        each.add_argument("--id-column", metavar="NAME", help="the table's column of student IDs")
        each.add_argument("--encoding", metavar="NAME", help="cp1250 or cp1252, if it is ambiguous")
