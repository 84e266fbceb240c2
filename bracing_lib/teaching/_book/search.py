"""What the search page knows: the words of each section, those in its pictures too."""

import html
import re
from collections.abc import Iterable, Iterator

_HEADING = re.compile(r'<h[23] id="([^"]*)">(.*?)</h[23]>', re.DOTALL)
# What a picture says to those who cannot see it, and what a scene calls its members and notes.
_IN_PICTURES = re.compile(
    r'<svg[^>]* aria-label="([^"]*)"|"(?:text|label)":"([^"<]+)"|"name":"([^"]+)","depth"'
)
_UNREAD = re.compile(
    r'<(script|math|style|pre|button)\b.*?</\1>|<figure class="narrow">.*?</figure>', re.DOTALL
)
_WITHIN_A_WORD = re.compile(r"</?(sub|tspan|b|i|em|strong|a|code)\b[^>]*>|<span class=.term.[^>]*>")


def _text(markup: str) -> str:
    joined = _WITHIN_A_WORD.sub("", _UNREAD.sub(" ", markup))
    return " ".join(html.unescape(re.sub(r"<[^>]+>", " ", joined)).split())


def _words(markup: str) -> str:
    pictured = dict.fromkeys("".join(found) for found in _IN_PICTURES.findall(markup))
    return " · ".join([_text(markup), *map(html.unescape, pictured)])


def entries(pages: Iterable[tuple[str, str, str]]) -> Iterator[dict[str, str]]:
    """One for each section of each (path, title, body)."""
    for path, title, body in pages:
        opening, *rest = _HEADING.split(body)
        yield {"link": path, "page": title, "section": "", "words": _words(opening)}
        for anchor, heading, markup in zip(rest[::3], rest[1::3], rest[2::3]):
            yield {
                "link": f"{path}#{anchor}",
                "page": title,
                "section": _text(heading),
                "words": _words(markup),
            }
