"""The files of a folder or a zip, within limits. A zip is read in memory, so its names can do no harm."""

import contextlib
import re
import time
import unicodedata
import zipfile
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import IO, NamedTuple

from bracing_lib._inputs.decoding import read_bytes
from bracing_lib._inputs.errors import InputError

_MAX_UNPACKED, _MAX_FILES = 2_000_000_000, 100_000
_SAYS_UTF_8 = 0x800
LITTER = re.compile(
    r"(^|/)(\.ipynb_checkpoints|__MACOSX|\._[^/]*|~\$[^/]*|\.DS_Store|Thumbs\.db|desktop\.ini)(/|$)"
)


class File(NamedTuple):
    name: str
    size: int
    read: Callable[[], bytes]
    saved: tuple[int, ...]  # year, month and so on to the second


def _name_of(entry: zipfile.ZipInfo) -> str:
    """macOS writes UTF-8 without saying so, and with each accent apart from its letter."""
    name = entry.filename
    if not entry.flag_bits & _SAYS_UTF_8:
        with contextlib.suppress(UnicodeError):
            name = name.encode("cp437").decode()
    return unicodedata.normalize("NFC", name.replace("\\", "/"))


class Files:
    def __init__(self) -> None:
        self._bytes = self._count = 0

    @property
    def too_much(self) -> bool:
        return self._count > _MAX_FILES or self._bytes > _MAX_UNPACKED

    def _counted(self, file: File) -> File:
        self._count, self._bytes = self._count + 1, self._bytes + file.size
        if self.too_much:
            raise InputError(
                f"The submissions are above the limit of {_MAX_FILES} files or "
                f"{_MAX_UNPACKED / 1e9:g} GB unpacked, reached at {file.name}"
            )
        return file

    def folder(self, path: Path) -> Iterator[File]:
        top = path if path.is_dir() else path.parent
        for file in path.rglob("*") if path.is_dir() else [path]:
            if file.is_file():
                name = unicodedata.normalize("NFC", file.relative_to(top).as_posix())
                yield self._counted(
                    File(
                        name,
                        file.stat().st_size,
                        partial(read_bytes, file, _MAX_UNPACKED),
                        time.localtime(file.stat().st_mtime)[:6],
                    )
                )

    def archive(self, file: IO[bytes], name: str, prefix: str) -> Iterator[File]:
        def content(entry: zipfile.ZipInfo) -> bytes:
            try:
                with archive.open(entry) as stream:
                    return stream.read(entry.file_size)
            except Exception as error:  # each compression method has errors of its own
                raise InputError(f"corrupt, or locked with a password ({error})") from None

        try:
            archive = zipfile.ZipFile(file)
        except (zipfile.BadZipFile, ValueError, NotImplementedError):
            raise InputError(f"{name} is corrupt, or not a zip file") from None
        for entry in archive.infolist():
            if not entry.is_dir():
                inner = prefix + _name_of(entry)
                yield self._counted(File(inner, entry.file_size, partial(content, entry), entry.date_time))
