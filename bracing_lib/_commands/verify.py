"""`bracing verify`: each published figure beside ours."""

import json
from collections import Counter
from itertools import groupby

from bracing_lib.published import figures
from bracing_lib.published._figure import numbered_remarks


def verify(as_json: bool) -> None:
    found = figures()
    if as_json:
        fields = ("source", "item", "printed", "computed", "status", "remark")
        print(json.dumps([{name: getattr(f, name) for name in fields} for f in found], indent=1))
        return
    width = max(len(figure.item) for figure in found)
    for source, group in groupby(found, lambda figure: figure.source):
        print(f"\n{source:<{width + 2}} {'printed':>10} {'ours':>10}")
        rows = list(group)
        remarks = numbered_remarks(rows)
        for figure in rows:
            values = f"{figure.printed_text:>10} {figure.computed_text:>10}"
            mark = f" ({remarks[figure.remark]})" if figure.remark else ""
            print(f"  {figure.item:<{width}} {values}  {figure.status}{mark}")
        for remark, n in remarks.items():
            print(f"  ({n}) {remark}")
    tally = Counter(figure.status for figure in found)
    print(f"\n{len(found)} figures. " + ", ".join(f"{name}: {n}" for name, n in tally.items()))
