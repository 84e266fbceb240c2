"""Wheels for the browser, packed from what is installed here. The same files always give the same bytes."""

import io
import re
import zipfile
from collections.abc import Mapping
from importlib import metadata
from pathlib import Path

from bracing_lib._inputs.package_files import package_files

_PACKAGE = Path(__file__).parents[2]
_NOT_FOR_BROWSERS = {"_book", "_lecture", "_scorm", "_commands"}
_KEPT_OF_SCIPY = re.compile(r"scipy(\.libs/|-[^/]+/(?i:licen)|/[^/]+$|/(_lib|_external|linalg|sparse)/)")


def packed(files: Mapping[str, bytes]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name), files[name], zipfile.ZIP_DEFLATED)
    return content.getvalue()


def described(name: str, version: str) -> dict[str, bytes]:
    folder = f"{name.replace('-', '_')}-{version}.dist-info"
    return {
        f"{folder}/METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n".encode(),
        f"{folder}/WHEEL": b"Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        f"{folder}/RECORD": b"",
    }


def installed(name: str) -> dict[str, bytes]:
    """A pure Python package's files, with its licence."""
    found = metadata.distribution(name)
    paths = [
        path
        for path in found.files or []
        if path.parts[0] != ".." and path.suffix not in (".pyc", ".so", ".pyd", ".pyi")
    ]
    files = {
        path.as_posix(): path.read_binary()
        for path in paths
        if ".dist-info" not in str(path) or re.search("(?i)licen|entry_points", str(path))
    }
    return files | described(name, found.version)


def library(version: str) -> dict[str, bytes]:
    """Our code and data, without the parts that a browser never runs."""
    paths = [path.relative_to(_PACKAGE.parent) for path in package_files(_PACKAGE)]
    wanted = [path for path in paths if not _NOT_FOR_BROWSERS & set(path.parts)]
    files = {path.as_posix(): (_PACKAGE.parent / path).read_bytes() for path in wanted}
    return files | described("bracing-workbook", version)


def small_scipy(wheel: bytes) -> dict[str, bytes]:
    """Only `linalg` and `sparse`, which is all that an explorer needs."""
    with zipfile.ZipFile(io.BytesIO(wheel)) as archive:
        names = [name for name in archive.namelist() if _KEPT_OF_SCIPY.match(name) and "/tests/" not in name]
        wanted = [name for name in names if not name.endswith(("/", ".pyi", ".pxd", ".pyx"))]
        return {re.sub("^scipy-", "scipy_small-", name): archive.read(name) for name in wanted}
