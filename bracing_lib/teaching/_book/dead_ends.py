"""A lesson in a SCORM package is all that a student can reach, so it must send them to no other page."""

import re

from bracing_lib._course import LESSON_FILES
from bracing_lib.teaching._book.lessons import PageSection
from bracing_lib.views._canvas.text import Html

_LINK = re.compile(r'<a href="(?P<address>[^"#]+)[^"]*"[^>]*>(?P<words>.*?)</a>', re.DOTALL)
_PARAGRAPH = re.compile(r"<(?P<tag>p|li)>(?P<text>(?:(?!</?(?:p|li)>).)*)</(?P=tag)>", re.DOTALL)
# No sentence ends within a tag, or within an element that lies in the line.
_SENTENCE = re.compile(
    r"(?><(a|b|code|em|i|math|span|strong)\b.*?</\1>|<[^>]*>|.)+?(?:[.!?]\s+(?=[A-Z<])|\Z)", re.DOTALL
)
_LESSONS = {f"{name}.ipynb" for name in LESSON_FILES.values()}


def _is_on_the_web(address: str) -> bool:
    return ":" in address


def _leads_nowhere(markup: str) -> bool:
    """Another lesson may still be named, since the course site has that too."""
    addresses = (link["address"] for link in _LINK.finditer(markup))
    return any(each not in _LESSONS and not _is_on_the_web(each) for each in addresses)


def _shortened(paragraph: re.Match[str]) -> str:
    if not _leads_nowhere(paragraph[0]):
        return paragraph[0]
    sentences = (each[0] for each in _SENTENCE.finditer(paragraph["text"]))
    text = "".join(each for each in sentences if not _leads_nowhere(each)).strip()
    return f"<{paragraph['tag']}>{text}</{paragraph['tag']}>" if text else ""


def _unlinked(link: re.Match[str]) -> str:
    if _is_on_the_web(link["address"]):
        return link[0].replace("<a ", '<a target="_blank" rel="noopener" ', 1)
    return link["words"]


def _only_leads_nowhere(section: PageSection) -> bool:
    markup = "".join(block.markup for block in section.blocks).strip()
    return bool(_PARAGRAPH.fullmatch(markup)) and _leads_nowhere(markup)


def _mended(block: Html) -> Html:
    return Html(_LINK.sub(_unlinked, _PARAGRAPH.sub(_shortened, block.markup)))


def without_dead_ends(sections: list[PageSection]) -> list[PageSection]:
    """A link to a lesson becomes plain words. A sentence that links to any other page of the book is left out,
    and so is a section that is only one such paragraph.
    """
    return [
        section._replace(blocks=[*map(_mended, section.blocks)])
        for section in sections
        if not _only_leads_nowhere(section)
    ]
