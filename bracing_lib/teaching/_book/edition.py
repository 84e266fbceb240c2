"""One build of the book. Its scripts and frames lie in folders named after it, so no page can mix two builds."""

import hashlib
import zlib
from collections.abc import Mapping
from typing import Any

from bracing_lib.views._canvas.script import joined
from bracing_lib.views._canvas.templates import as_json


def digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def version_of(files: Mapping[str, bytes]) -> str:
    return digest(repr([(name, digest(files[name])) for name in sorted(files)]).encode())[:10]


def placed(name: str, version: str) -> str:
    """Where a file lies in this build. A page keeps its address in every build."""
    folder, _, rest = name.partition("/")
    return f"{folder}/{version}/{rest}" if folder in ("static", "frames") else name


def megabytes(files: Mapping[str, bytes]) -> float:
    """About what they take to download from a server that compresses."""
    return sum(len(zlib.compress(content, 1)) for content in files.values()) / 1e6


def offline_script(version: str, files: Mapping[str, bytes], groups: Mapping[str, list[str]]) -> str:
    """The service worker, which knows each file's hash. A group's files are kept together."""
    edition: dict[str, Any] = {
        "version": version,
        "hashes": {path: digest(files[path])[:24] for group in groups.values() for path in group},
        "groups": groups,
    }
    return f"self.edition = {as_json(edition)};\n{joined('teaching/_book/scripts/offline.js')}"
