"""Turn the bytes of a user's text file into text, whichever program saved it."""

import codecs
import re
from pathlib import Path

from bracing_lib._inputs.errors import InputError

# What real words never look like, when Windows-1250 or 1252 is the wrong guess.
_SYMBOL_IN_WORD = r"[^\W\d_][£¥¯¿¾¼½³¹¦¨¬˝ˇ˘˛¸][^\W\d_]|[£¥¯¾¼³¹][^\W\d_]|[^\W\d_]{3}[³¹¿¾]|[\x80-\x9f]"
_CONSONANT = "[bcdfghjklmnprstvwz]"
_IMPLAUSIBLE = {
    "cp1250": rf"[˛˝ˇ˘]|ř ?\d|[ńść][aeiouy]|\b[ŕĺ]|ă[oe]|ř[rlnmbdgs]|{_CONSONANT}č[lnrvsmgt]|[ao]ď",
    "cp1252": rf"{_SYMBOL_IN_WORD}|ñ(?![aeiouáéíóú])|œ(?![uil]|dipe)|œl[aiu]|[iœ][æè]\b|øá|øí",
}
_POLISH = re.compile(r"nazwisko|albumu|indeksu", re.IGNORECASE)


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, if it has at most `limit` bytes."""
    if not path.is_file():
        raise InputError(f"{path} is not a file" if path.exists() else f"There is no file {path}")
    if path.stat().st_size > limit:
        raise InputError(f"{path.name} is larger than the limit of {limit / 1e6:g} MB")
    return path.read_bytes()


def decode(content: bytes, name: str, encoding: str | None = None) -> str:
    """UTF-8, UTF-16, Windows-1250 or 1252, with line ends as they are and no byte-order mark."""
    if encoding is None and content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    elif encoding is None and content[:200].count(0) > len(content[:200]) // 4:
        encoding = "utf-16-le" if content[1:200:2].count(0) > content[:200:2].count(0) else "utf-16-be"
    try:
        text = content.decode(encoding or "utf-8")
    except LookupError:
        raise InputError(f"{encoding!r} is not an encoding; try cp1250, cp1252 or utf-8") from None
    except UnicodeError:
        if encoding or content.startswith(codecs.BOM_UTF8):
            raise InputError(f"{name} is not valid {encoding or 'UTF-8'} text") from None
        partly = content.decode("utf-8", "replace")
        if sum(c > "\x7f" for c in partly) > 3 * partly.count("\ufffd"):
            line = partly.count("\n", 0, partly.index("\ufffd")) + 1
            raise InputError(f"{name} is UTF-8, but line {line} has a damaged character") from None
        text = _windows_text(content, name)
    if "\0" in text:
        raise InputError(f"{name} is not a text file")
    return text.lstrip("\ufeff")


def _could_be_european(accented: str) -> bool:
    """A few accented letters in a row, in one case or with a capital first. Other scripts give long jumbles."""
    letters = accented.strip("„“”‚‘’«»–—…°²³€·×§±µ\u00a0")
    is_word = letters.isalpha() and (letters.isupper() or letters[1:] == letters[1:].lower())
    return not letters or (is_word and len(letters) <= 4)


def _windows_text(content: bytes, name: str) -> str:
    """The reading whose words look like words. If both do, the user must choose."""
    readings = {page: content.decode(page, "replace") for page in _IMPLAUSIBLE}
    central, western = readings.values()
    for run in re.finditer(rb"[\x80-\xff]{2,}", content) if b"\0" not in content else ():
        if not any(_could_be_european(text[run.start() : run.end()]) for text in readings.values()):
            raise InputError(
                f"{name}, line {content.count(10, 0, run.start()) + 1}, is in an encoding that cannot be told for "
                "sure, such as a Chinese or Cyrillic one. Save the file as UTF-8, or for a class list give --encoding."
            )
    oddities = {
        page: len(re.findall(f"{_IMPLAUSIBLE[page]}|\ufffd", text.lower())) for page, text in readings.items()
    }
    if central == western or "\0" in central or oddities["cp1250"] < oddities["cp1252"]:
        return central
    if oddities["cp1252"] < oddities["cp1250"]:
        return western
    if _POLISH.search(central):
        return central
    at = next(i for i, (a, b) in enumerate(zip(central, western)) if a != b)
    a, b = (text[max(at - 8, 0) : at + 8].strip() for text in (central, western))
    raise InputError(
        f"{name}, line {central.count(chr(10), 0, at) + 1}, reads {a!r} in Windows-1250 and {b!r} in "
        "Windows-1252. Save the file as UTF-8, or for a class list give --encoding cp1250 or cp1252."
    )


def printable(text: str, stand_in: str = "?") -> str:
    """Names come from students, so their control characters must not reach a terminal or a spreadsheet."""
    return "".join(c if c.isprintable() else stand_in for c in text)
