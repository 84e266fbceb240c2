"""Keep a slow function's last few results. Unlike `lru_cache`, this accepts arrays as arguments."""

from collections.abc import Callable, Hashable
from typing import Any, Generic, TypeVar

import numpy as np

Result = TypeVar("Result")


def _key(argument: Any) -> Hashable:
    """Arrays are the same argument if they hold the same numbers."""
    if isinstance(argument, np.ndarray):
        return argument.shape, argument.dtype.char, argument.tobytes()
    return argument


class CachedFunction(Generic[Result]):
    """Call it like `function`. The `most` results that were used last are not worked out again."""

    def __init__(self, function: Callable[..., Result], most: int) -> None:
        self.function, self._most = function, most
        self._results: dict[Hashable, Result] = {}  # the one used last comes last

    def __call__(self, *arguments: Any) -> Result:
        key = tuple(map(_key, arguments))
        result = self._results.pop(key, None)
        if result is None:
            # A result may hold on to an array, which the caller may change later.
            copies = [each.copy() if isinstance(each, np.ndarray) else each for each in arguments]
            result = self.function(*copies)
        self._results[key] = result
        for oldest in list(self._results)[: -self._most]:
            self._results.pop(oldest, None)
        return result

    def forget(self) -> None:
        self._results.clear()


def cached_by_value(most: int) -> Callable[[Callable[..., Result]], CachedFunction[Result]]:
    """A decorator for a function whose arguments are given by position."""
    return lambda function: CachedFunction(function, most)
