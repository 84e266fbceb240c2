import importlib
import math
import sys

from bracing_lib.views._canvas.style import number

GROUPS = ("solvers", "verdict", "explorers", "lessons", "book", "homework", "install")


def main(names: list[str]) -> int:
    if set(names) - set(GROUPS):
        sys.exit(f"Choose from: {', '.join(GROUPS)}")
    missed = 0
    print("| What | Measured | Ratio | Limit |\n|---|--:|--:|--:|")
    for name in names or GROUPS:
        for what, top, bottom, unit, limit in importlib.import_module(f"benchmarks.{name}").run():
            over = top / bottom > limit
            missed += over
            shown = f"{limit:g}" if math.isfinite(limit) else "none"
            row = f"{what} | {number(top)} / {number(bottom)} {unit} | {top / bottom:.2f} | {shown}"
            print(f"| {row}{' MISSED' if over else ''} |", flush=True)
    return 1 if missed else 0


sys.exit(main(sys.argv[1:]))
