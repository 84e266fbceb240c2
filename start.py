"""Set up the workbook in a private environment and start it. Needs only Python 3.11 or later.

python start.py               open the lessons in JupyterLab
python start.py test [FLAGS]  run the tests
python start.py lint          run ruff and mypy
python start.py python ARGS   run the environment's Python
python start.py COMMAND ...   run `bracing COMMAND ...`; see `python start.py --help`
"""

# Even Python 2 must be able to parse this file, or it could not say that it is too old.
import sys

if sys.version_info < (3, 11):  # noqa: UP036
    sys.exit(
        "The workbook needs Python 3.11 or later; this is " + sys.version.split()[0] + ".\n"
        "Try `py start.py` on Windows or `python3 start.py` elsewhere, or install a newer Python."
    )

if __name__ == "__main__":
    from pathlib import Path

    sys.path.insert(0, str(Path(__file__).resolve().parent / "scripts"))
    from environment.commands import main

    sys.exit(main(sys.argv[1:]))
