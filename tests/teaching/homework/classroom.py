"""A small class, whose students can hand in notebooks."""

import csv
import json

from bracing_lib.teaching import homework

ROSTER = """First name,Last name,ID number,Course total (Real)
Łucja,Żółć,007,5
José,Müller,12346,4
<b>Bo,=1+1,../x,-
"""


def rows(path):
    with path.open(encoding="utf-8-sig", newline="") as file:
        return {row["student_id"]: row for row in csv.DictReader(file)}


class Classroom:
    def __init__(self, root):
        self.root, self.folder, self.inbox = root, root / "hw", root / "in"
        self.inbox.mkdir()
        self.key = {
            i: [float(v) for v in list(row.values())[1:]] for i, row in rows(self.folder / "key.csv").items()
        }

    def hand_in(self, student, answers=None, name=None, change=None):
        notebook = json.loads((self.folder / "sheets" / f"{student}.ipynb").read_bytes())
        for n, answer in enumerate(self.key[student] if answers is None else answers, 1):
            for cell in notebook["cells"]:
                cell["source"] = cell["source"].replace(f"answer_{n} = None", f"answer_{n} = {answer}")
        if change:
            change(notebook)
        path = self.inbox / (name or f"{student}.ipynb")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(json.dumps(notebook))
        return path

    def grade(self, submissions=None):
        return homework.grade(self.folder, submissions or self.inbox)
