"""`bracing verify`: each published figure beside ours."""

import json
from itertools import groupby

from bracing_lib.published import figures
from bracing_lib.published._figure import numbered_remarks
from bracing_lib.published._summary import summary

_JSON_KEYS = ("source", "item", "printed", "computed", "status", "remark", "tolerance", "inputs")


def verify(as_json: bool) -> None:
    found = figures()
    if as_json:
        records = [{key: getattr(figure, key) for key in _JSON_KEYS} for figure in found]
        print(json.dumps(records, indent=1))
        return
    width = max(len(figure.item) for figure in found)
    for source, group in groupby(found, lambda figure: figure.source):
        print(f"\n{source:<{width + 2}} {'printed':>10} {'ours':>10} {'tolerance':>10}  inputs")
        rows = list(group)
        remarks = numbered_remarks(rows)
        for figure in rows:
            values = f"{figure.printed_text:>10} {figure.computed_text:>10}"
            basis = f"{figure.tolerance_text:>10}  {figure.inputs:<8}"
            mark = f" ({remarks[figure.remark]})" if figure.remark else ""
            print(f"  {figure.item:<{width}} {values} {basis}  {figure.status}{mark}")
        for remark, n in remarks.items():
            print(f"  ({n}) {remark}")
    print(f"\n{summary(found)}")
