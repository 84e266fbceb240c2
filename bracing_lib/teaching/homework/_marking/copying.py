"""Notice answers that fit another student's numbers and not one's own."""

from collections.abc import Sequence

import numpy as np

from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._marking.marks import Mark

_CLOSE = 0.006  # what rounding to three digits can do


class Keys:
    def __init__(self, homework: Homework) -> None:
        self._homework = homework
        self._answers: dict[int, np.ndarray] = {}

    def lookalike(self, which_set: int, marks: Sequence[Mark]) -> tuple[str, int] | None:
        """Whose key fits two or more answers that are not right, and how many it fits in all.

        It must fit most of the answers, or else four that are not right: chance does not do that.
        """
        values = np.array([each.value for each in marks])
        answered = np.isfinite(values)
        not_right = answered & [each.status != "right" for each in marks]
        if not_right.sum() < 2 or answered.sum() < 3:
            return None
        students, variants = self._homework.students, self._homework.variants
        if which_set not in self._answers:
            self._answers[which_set] = np.array([variants[each.id][which_set].answers for each in students])
        keys = self._answers[which_set]
        fits = np.abs(keys - values) <= _CLOSE * np.abs(keys)
        telling, total = fits[:, not_right].sum(axis=1), fits.sum(axis=1)
        likely = (telling >= 4) | ((telling >= 2) & (total >= 0.7 * answered.sum()))
        best = int((likely * total).argmax())
        return (students[best].id, int(total[best])) if likely.any() else None
