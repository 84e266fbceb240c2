"""Write a fork's own addresses into its README."""

import re
import subprocess
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib._inputs.files import write_whole

_PLACE = re.compile(r"(?s)(<!-- links -->\r?\n).*?(<!-- /links -->)")


def book_address(url: str) -> str:
    """The address of the book's folder, ending in a slash."""
    if not re.fullmatch(r"https?://[^\s/?#<>()\"]+[^\s?#<>()\"]*", url):
        raise InputError(f"{url!r} is not the address of a book; it must start with https:// or http://")
    return url.removesuffix("index.html").rstrip("/") + "/"


def _origin() -> str:
    try:
        return subprocess.run(
            ["git", "remote", "get-url", "origin"], capture_output=True, text=True
        ).stdout.strip()
    except OSError:
        return ""


def write_links(readme: Path, repository: str | None, url: str | None) -> str:
    host = r"(?:(?:https://|ssh://)?(?:[^/@]+@)?github\.com[:/])" + ("?" if repository else "")
    found = re.fullmatch(host + r"([A-Za-z0-9-]+)/([\w.-]+?)(?:\.git)?/?", repository or _origin(), re.ASCII)
    if not found:
        raise InputError("Name your repository on GitHub, as in: bracing links OWNER/REPOSITORY")
    owner, name = found.groups()
    site = f"{owner.lower()}.github.io"
    book = book_address(url or f"https://{site}/{'' if name.lower() == site else name}")
    binder = f"https://mybinder.org/v2/gh/{owner}/{name}/HEAD?labpath=notebooks%2F00_start_here.ipynb"
    links = (
        f"**[Open the book]({book})** · [![Open on Binder](https://mybinder.org/badge_logo.svg)]({binder})\n"
    )
    text = readme.read_bytes().decode() if readme.is_file() else ""
    if not _PLACE.search(text):
        raise InputError(
            f"Run this in the workbook's folder: {readme} must have <!-- links --> and <!-- /links -->"
        )
    write_whole(readme, _PLACE.sub(lambda place: place[1] + links + place[2], text, count=1).encode())
    return f"{readme} now links to {book} and to Binder."
