"""Moodle's grading worksheet. It may be in any language, so its columns are known by their order and their cells."""

import re

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching.homework._handouts.folder import Homework
from bracing_lib.teaching.homework._handouts.site_list import SiteList

DECIMAL = re.compile(r"\d{1,9}([.,]\d+)?")
_A_DATE = re.compile(r"(?<!\d)20\d\d(?!\d).*\d[:.h]\d\d")
_ENGLISH_DATE = re.compile(r"(Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day, ")
_RELEASED = re.compile(r"(?i)released|opublikowan\w*|freigegeben|veröffentlicht")
_NO = ("no", "nie", "nein", "non", "ne")
TICK_THE_BOX = (
    "Allow updating records that have been modified more recently in Moodle than in the spreadsheet"
)


class Worksheet:
    """From left to right: the person, the status, the grade, its maximum, flags, dates, and the comments."""

    def __init__(self, site: SiteList) -> None:
        self.site, self._rows = site, [site.rows[i] for i in site.students]
        self.grade = self._grade_column()  # None for a scale
        after = range((self.grade or 1) + 2, len(site.header))
        self._dates = [j for j in after if all(row[j] == "-" or _A_DATE.search(row[j]) for row in self._rows)]
        has_comments = bool(self._dates) and self._dates[-1] + 1 < len(site.header)
        self.comments = self._dates[-1] + 1 if has_comments else None

    def _grade_column(self) -> int | None:
        """It is just before the one number that every row has: its maximum."""
        rows, fitting = self._rows, []
        for j in range(2, len(self.site.header) - 1):
            is_maximum = len({row[j + 1] for row in rows}) == 1 and DECIMAL.fullmatch(rows[0][j + 1])
            if is_maximum and all(row[j] in ("", "-") or DECIMAL.fullmatch(row[j]) for row in rows):
                fitting.append(j)
        return max(fitting, key=lambda j: (not rows[0][j + 1].isdigit(), j), default=None)

    def matched(self, homework: Homework) -> tuple[dict[int, str], list[str]]:
        """As `SiteList.matched`."""
        if all(
            re.search(r" -( |$)", row[1]) for row in self._rows
        ):  # the status stands where the name should
            raise InputError(
                f"{self.site.name} has no names, because the submissions are anonymous. In Moodle, choose "
                "Reveal student identities, and download the worksheet again."
            )
        return self.site.matched(homework, range(self.grade or len(self.site.header)))

    def lateness(self, row: int) -> str:
        """Such as "1 hour 2 mins late": the one part of a submission's status that has a number but no year."""
        cells = self.site.rows[row]
        if len(self._dates) < 2 or cells[self._dates[0]] == "-":
            return ""
        status = next((cell for cell in reversed(cells[2 : self.grade]) if " -" in cell), "")
        parts = (part.strip(" -") for part in status.split(" - "))
        return next((part for part in parts if re.search(r"\d", part) and not re.search(r"\d{4}", part)), "")

    @property
    def has_foreign_dates(self) -> bool:
        dates = [row[j] for row in self._rows for j in self._dates if row[j] != "-"]
        return any(not _ENGLISH_DATE.match(date) for date in dates)

    def warnings(self) -> list[str]:
        """What would keep an upload from reaching the students."""
        flags = range(self.grade + 2, self._dates[0]) if self.grade and self._dates else range(0)
        lines = []
        if len(flags) > 1 and not all(_RELEASED.fullmatch(row[flags[0]]) for row in self._rows):
            lines.append(
                "Warning: marking workflow is on, so students see no sheet, feedback or grade "
                "until you set their state to Released. Or turn it off in the assignment's settings."
            )
        locked = [
            self.site.person(i)
            for i in self.site.students
            if flags and self.site.rows[i][flags[-1]].lower() in _NO
        ]
        if locked:
            lines.append(
                f"Warning: Moodle will not change these grades, which are locked or overridden: {', '.join(locked)}"
            )
        return lines


def worksheet_in(content: bytes, name: str, encoding: str | None) -> Worksheet | None:
    """None for any other table."""
    try:
        site = SiteList(content, name, encoding)
    except InputError:
        return None
    worksheet = None if site.is_canvas else Worksheet(site)
    is_one = worksheet and worksheet.grade and re.fullmatch(r"\D+ \d+", site.rows[site.students[0]][0])
    return worksheet if is_one else None
