"""The book's pages: the lessons, the manual, the first page and the search."""

import re
from functools import partial
from typing import Any, NamedTuple

from bracing_lib._course import PARTS
from bracing_lib._inputs.files import shipped
from bracing_lib.teaching._book import search
from bracing_lib.teaching._book.dead_ends import without_dead_ends
from bracing_lib.teaching._book.lessons import LessonPage
from bracing_lib.views import explorers
from bracing_lib.views._canvas.templates import part, render
from bracing_lib.views._canvas.text import Html
from bracing_lib.views._frontends.markup import from_markdown

TITLE = "Bracing of steel halls"
VERSION = "@edition@"  # stands for the build's version, which is known only when every page is made
_READERS = {
    "For instructors": ("teaching", "homework", "publishing", "install"),
    "For designers and checkers": ("hall", "clauses", "verification"),
    "For programmers": ("library", "reference", "architecture", "benchmarks"),
}
_lesson_part = partial(part, "teaching/_book/lesson.html.j2")
_front_part = partial(part, "teaching/_book/front.html.j2")


def with_book_links(markup: str) -> str:
    return re.sub(r'href="([\w/.-]+)\.(?:ipynb|md)(#[\w-]*)?"', r'href="\1.html\2"', markup)


class Page(NamedTuple):
    path: str
    title: str
    body: Html
    kind: str  # "front", "lesson", "tool" or "plain", for its layout
    beside: Html = Html("")  # its contents
    key: str = ""  # under which a student's work on it is kept

    def html(self, site: dict[str, Any]) -> str:
        body = with_book_links(self.body.markup)
        body = re.sub(r"<th\b([^>]*)></th>", r"<td\1></td>", body)  # a corner of a table heads nothing
        about = {"root": "../" * self.path.count("/"), "version": VERSION, "page": self.path, "key": self.key}
        return render(
            "teaching/_book/page.html.j2", page=self, book=TITLE, body=Html(body), site=site | about
        )


def _lesson_pages(lessons: list[LessonPage], has_notebooks: bool) -> list[Page]:
    """The last lesson leads on to the first page that is there to use."""
    pages = []
    for before, lesson, after in zip([None, *lessons], lessons, [*lessons[1:], None]):
        body = _lesson_part("lesson", lesson, before, after, has_notebooks)
        if lesson.is_lesson:
            kind, contents = "lesson", _lesson_part("contents", lesson.sections)
        else:
            kind, contents = "tool", Html("")
        pages.append(Page(lesson.path, lesson.title, body, kind, contents, lesson.key))
    return pages


def packaged_page(lesson: LessonPage) -> Page:
    """A lesson for a SCORM package, which leads to no other page."""
    sections = without_dead_ends(lesson.sections)
    body, contents = _lesson_part("text", lesson, sections), _lesson_part("contents", sections)
    return Page(lesson.path, lesson.title, body, "lesson", contents, lesson.key)


def _manual() -> dict[str, Page]:
    pages = {}
    for path in sorted(shipped("docs").glob("*.md")):
        text = path.read_text(encoding="utf-8")
        title = text.partition("\n")[0].lstrip("# ")
        pages[path.stem] = Page(f"docs/{path.stem}.html", title, Html(from_markdown(text)), "plain")
    return pages


def _manual_index(manual: dict[str, Page]) -> Page:
    shelves = {readers: [manual.pop(name) for name in names] for readers, names in _READERS.items()}
    shelves["About this book"] = list(manual.values())
    return Page("docs/index.html", "Manual", _front_part("manual", shelves), "plain")


def _first_page(lessons: list[LessonPage]) -> Page:
    whole, cut = (explorers.load_path().view(brief=True, wall=wall) for wall in (True, False))
    parts = [(each, [lesson for lesson in lessons if lesson.part == each]) for each in PARTS]
    return Page("index.html", TITLE, _front_part("front", parts, whole.scene, cut.scene, VERSION), "front")


def every_page(lessons: list[LessonPage], has_notebooks: bool) -> list[Page]:
    manual = _manual()
    read = [*_lesson_pages(lessons, has_notebooks), *manual.values()]
    index = list(search.entries((page.path, page.title, page.body.markup) for page in read))
    search_page = Page("search.html", "Search", _front_part("search", index), "plain")
    return [_first_page(lessons), *read, _manual_index(manual), search_page]
