"""A progress bar for a hall that is large enough to take a while."""

from functools import partial
from typing import Any

_SLOW_FROM = 150  # bays times panels; a smaller hall is checked in a few seconds


def progress_bar(hall: Any) -> Any:
    """The `progress` to give `check_hall` or `lightest_diagonal` for this hall."""
    if hall.bays * hall.panels < _SLOW_FROM:
        return iter
    from tqdm import tqdm  # the book's explorers do not have it

    look = "Solving the hall: {n} of {total} analyses |{bar:20}| {elapsed}"
    return partial(tqdm, bar_format=look, leave=False)
