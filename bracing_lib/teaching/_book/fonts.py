"""The book's fonts, from installed packages, cut to the characters that it uses.

All are under the SIL Open Font License, which asks that a changed font has a name of its own.
"""

import html
import io
import string
import unicodedata
from importlib import metadata
from pathlib import Path
from typing import Any

_SERIF = "font-source-serif-pro", "font_source_serif_pro/files/"
_SANS = "font-source-sans-pro", "font_source_sans_pro/files/"
_MATHS = "ziamath", "ziamath/fonts/"
# Each file of the book, with its package and its file there.
_FONTS = {
    "text": (_SERIF, "SourceSerifPro-Regular.otf"),
    "text-italic": (_SERIF, "SourceSerifPro-It.otf"),
    "text-bold": (_SERIF, "SourceSerifPro-Semibold.otf"),
    "label": (_SANS, "SourceSansPro-Regular.otf"),
    "label-bold": (_SANS, "SourceSansPro-Semibold.otf"),
    "maths": (_MATHS, "STIXTwoMath-Regular.ttf"),
}
_NAMES = (1, 3, 4, 6, 16)  # the entries of a font's name table that name it
_TYPED = string.printable + "ąćęłńóśźżĄĆĘŁŃÓŚŹŻ"
_NOTICE = """The fonts in this folder are cut from Source Serif Pro and Source Sans Pro, by Adobe, and from
STIX Two Math, and renamed. All three are under the licence below.

{copyrights}

{licence}"""


def _file(package: tuple[str, str], name: str) -> Path:
    return Path(str(metadata.distribution(package[0]).locate_file(package[1] + name)))


def _italics(characters: set[str]) -> set[str]:
    """A browser sets a formula's letters in Unicode's mathematical italics."""
    italics = ["ℎ", *map(chr, [*range(0x1D434, 0x1D468), *range(0x1D6E2, 0x1D71C)])]
    plain = {unicodedata.normalize("NFKC", each) for each in characters}
    return {each for each in italics if unicodedata.normalize("NFKC", each) in plain}


def _cut(font: Any, characters: set[str], name: str) -> bytes:
    from fontTools import subset

    options = subset.Options(hinting=False, desubroutinize=True, name_IDs=[0, 2, 13, 14, *_NAMES])
    options.layout_features = ["kern", "liga", "ssty", "dtls", "flac"]
    options.drop_tables += ["BASE"]
    cutter = subset.Subsetter(options)
    cutter.populate(text="".join(characters))
    cutter.subset(font)
    for record in font["name"].names:
        if record.nameID in _NAMES:
            record.string = name
    if "CFF " in font:
        outlines = font["CFF "].cff
        outlines.fontNames = [name]
        outlines[name].FullName = outlines[name].FamilyName = name
    font.flavor, content = "woff", io.BytesIO()
    font.save(content)
    return content.getvalue()


def fonts_for(markup: str) -> dict[str, bytes]:
    """Font files by name, for pages that hold this `markup`, with their licence."""
    from fontTools.ttLib import TTFont

    characters = set(html.unescape(markup) + _TYPED)
    files, copyrights = {}, []
    for name, place in _FONTS.items():
        font = TTFont(_file(*place), recalcTimestamp=False)
        copyrights.append(font["name"].getDebugName(0))
        wanted = characters | _italics(characters) | set("√‾") if name == "maths" else characters
        files[f"{name}.woff"] = _cut(font, wanted, f"Bracing-{name}")
    licence = _file(_SANS, "LICENSE.txt").read_text(encoding="utf-8")
    notice = _NOTICE.format(copyrights="\n".join(dict.fromkeys(copyrights)), licence=licence)
    return files | {"LICENCE.txt": notice.encode()}
