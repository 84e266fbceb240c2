"""Write constraints.txt: the version of every package, for every system and Python.

    python start.py python scripts/constraints.py [--upgrade | --upgrade-package NAME]

A version that is in the file stays if pyproject.toml allows it. Further flags go to `uv pip compile`.
"""

import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
_HEADER = "# Written by scripts/constraints.py from pyproject.toml. Do not edit it by hand.\n"
_PIN = re.compile(r"[a-z0-9-]+==[0-9a-z.]+( ; [\w .'*()<>=!]+)?")
_FLAGS = "--all-extras --universal --python-version=3.11 --only-binary=:all: --no-header --no-annotate"


def as_constraints(resolved: str) -> str:
    """The file's text. Anything but a name, a version and a marker would tie it to one computer."""
    for line in resolved.splitlines():
        if not _PIN.fullmatch(line):
            sys.exit(f"{line!r} is not a package's name and public version. Nothing was written.")
    return _HEADER + resolved


def write(flags: list[str]) -> None:
    uv = shutil.which("uv") or sys.exit("This needs uv: python start.py python -m pip install uv")
    target = ROOT / "constraints.txt"
    with tempfile.TemporaryDirectory() as scratch:
        draft = Path(scratch, "draft.txt")
        if target.exists():
            shutil.copy(target, draft)  # uv prefers the versions that it finds in its output file
        command = [uv, "pip", "compile", "--quiet", "--system-certs", *_FLAGS.split(), *flags]
        if subprocess.run([*command, ROOT / "pyproject.toml", "--output-file", draft]).returncode:
            sys.exit("uv found no set of versions; see the message above. Nothing was written.")
        target.write_bytes(as_constraints(draft.read_text(encoding="utf-8")).encode())


if __name__ == "__main__":
    if {"-h", "--help"} & set(sys.argv):
        sys.exit(__doc__)
    write(sys.argv[1:])
