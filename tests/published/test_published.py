import json

from bracing_lib.published import figures
from bracing_lib.published._figure import Figures
from bracing_lib.published._summary import summary
from tests.support import bracing


def test_every_difference_has_a_remark():
    assert [f.item for f in figures() if f.status != "agrees" and not f.remark] == []


def test_no_figure_is_listed_twice():
    names = [(f.source, f.item) for f in figures()]
    assert len(names) == len(set(names))


def test_the_status_follows_from_the_numbers():
    found = Figures("test")
    for printed, computed in [("1.052", 1.0511), ("46.761", 46.603), ("4", 4.12), ("2", 2.9)]:
        found.add("x", printed, computed)
    assert [f.status for f in found] == ["agrees", "differs", "agrees", "differs"]


def test_verify_prints_every_figure_as_text_and_as_json():
    rows = json.loads(bracing("verify", "--json").stdout)
    assert len(rows) == len(figures())
    keys = ["source", "item", "printed", "computed", "status", "remark", "tolerance", "inputs"]
    assert all(list(r) == keys for r in rows)
    assert all(r["tolerance"] > 0 and r["inputs"] in ("printed", "inferred") for r in rows)
    assert {r["status"] for r in rows} <= {"agrees", "differs", "not reproducible"}
    text = bracing("verify").stdout
    assert all(r["item"] in text and r["remark"] in text for r in rows)
    assert text.endswith(summary(figures()) + "\n")
