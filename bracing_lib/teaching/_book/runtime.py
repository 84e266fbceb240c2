"""Python for the browser: Pyodide, checked against pinned hashes, with our library beside it."""

import hashlib
import http.client
import json
import urllib.request
from importlib import metadata
from pathlib import Path
from typing import Any, NamedTuple

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching._book import wheels

PINNED = json.loads(Path(__file__).with_name("pinned.json").read_bytes())
HASHES: dict[str, str] = PINNED["core"] | {
    each["file_name"]: each["sha256"] for each in PINNED["packages"].values()
}
_LARGEST = 50_000_000
_FOR_EXPLORERS = ("numpy", "threadpoolctl", "bracing-workbook")
# The packages that a page fetches only if Python misses a module.
_WHEN_IMPORTED = {
    "scipy": ["scipy-small"],
    "jinja2": ["jinja2", "markupsafe"],
    "latex2mathml": ["latex2mathml"],
    "segno": ["segno"],
}
# What JupyterLite's kernel and the lessons need besides, all pure Python.
FOR_KERNEL = ("ipython", "jedi", "comm")
_FOR_LESSONS = ("ipywidgets", "anywidget", "handcalcs", "latex2mathml", "threadpoolctl", "jinja2", "tqdm")
_NOT_NEEDED = ("widgetsnbextension", "jupyterlab-widgets")  # the page has these


class Runtime(NamedTuple):
    about: dict[str, Any]  # what a page must know to start it
    groups: dict[str, dict[str, bytes]]  # the files that the pages use, by their places in the book


def _official() -> str:
    from jupyterlite_pyodide_kernel.constants import PYODIDE_CDN_URL, PYODIDE_VERSION

    return PYODIDE_CDN_URL.replace(PYODIDE_VERSION, PINNED["version"])


def fetched(source: str, name: str) -> bytes:
    """One file from a folder or a mirror, if it is the very one that is pinned."""
    try:
        if source.startswith(("http://", "https://")):
            with urllib.request.urlopen(f"{source.rstrip('/')}/{name}", timeout=60) as reply:
                content = reply.read(_LARGEST)
        else:
            content = (Path(source) / name).read_bytes()
    except (OSError, ValueError, http.client.HTTPException) as error:
        raise InputError(
            f"Could not get the runtime's {name} from {source}: {error}. The book is unchanged. "
            "With no access to that place, make a folder with scripts/browser_runtime.py and give it to --runtime."
        ) from None
    if hashlib.sha256(content).hexdigest() != HASHES[name]:
        raise InputError(
            f"{name} from {source} has the wrong SHA-256 hash: it is damaged, or is not from Pyodide "
            f"{PINNED['version']}. The book is unchanged."
        )
    return content


def _needs(name: str) -> list[str]:
    from packaging.requirements import Requirement
    from packaging.utils import canonicalize_name

    browser = {"sys_platform": "emscripten", "python_version": "3.14", "extra": ""}
    wanted = map(Requirement, metadata.requires(name) or [])
    names = [
        canonicalize_name(each.name) for each in wanted if not each.marker or each.marker.evaluate(browser)
    ]
    return [each for each in names if each not in _NOT_NEEDED]


def from_this_environment() -> list[str]:
    """The packages that the browser needs besides Pyodide's own. constraints.txt sets their versions."""
    found: list[str] = []
    waiting = [*FOR_KERNEL, *_FOR_LESSONS, "segno"]
    while waiting:
        name = waiting.pop()
        if name not in found and name not in PINNED["packages"]:
            found.append(name)
            waiting += _needs(name)
    return found


def install(source: str, book: Path) -> Runtime:
    """Write Python's folder into the `book`."""
    files = {name: fetched(source or _official(), name) for name in HASHES}
    packages: dict[str, Any] = dict(PINNED["packages"])

    def add(name: str, version: str, content: dict[str, bytes], needs: list[str], imports: list[str]) -> None:
        file = f"{name.replace('-', '_')}-{version}-py3-none-any.whl"
        files[file] = wheels.packed(content)
        digest = hashlib.sha256(files[file]).hexdigest()
        packages[name] = {
            "version": version,
            "file_name": file,
            "sha256": digest,
            "depends": needs,
            "imports": imports,
        }

    for name in from_this_environment():
        add(name, metadata.version(name), wheels.installed(name), _needs(name), [name])
    scipy, version = packages["scipy"], metadata.version("bracing-workbook")
    small = wheels.small_scipy(files[scipy["file_name"]]) | wheels.described("scipy-small", scipy["version"])
    add("scipy-small", scipy["version"], small, ["numpy"], [])
    add("bracing-workbook", version, wheels.library(version), [], [])
    # A notebook loads this empty package, and so all that the lessons need, when it imports bracing_lib.
    everything = ["bracing-workbook", "scipy", "sympy", "matplotlib", *_FOR_LESSONS]
    add("bracing-lessons", version, wheels.described("bracing-lessons", version), everything, ["bracing_lib"])
    fixed = {"install_dir": "site", "package_type": "package", "unvendored_tests": False}
    lock = {
        "info": PINNED["info"],
        "packages": {name: {"name": name, **each, **fixed} for name, each in packages.items()},
    }
    files["pyodide-lock.json"] = json.dumps(lock).encode()
    digest = hashlib.sha256(files["pyodide-lock.json"]).hexdigest()
    folder = f"python/{digest[:10]}/"  # so that it can be cached for good
    (book / folder).mkdir(parents=True)
    for name, content in files.items():
        (book / folder / name).write_bytes(content)
    return _for_pages(folder, files, {name: each["file_name"] for name, each in packages.items()})


def _for_pages(folder: str, files: dict[str, bytes], wheel_of: dict[str, str]) -> Runtime:
    groups = {"python": [*PINNED["core"], "pyodide-lock.json", *map(wheel_of.__getitem__, _FOR_EXPLORERS)]}
    groups |= {module: [wheel_of[name] for name in names] for module, names in _WHEN_IMPORTED.items()}
    used = [name for group in groups.values() for name in group]
    about = {
        "folder": folder,
        "packages": _FOR_EXPLORERS,
        "later": _WHEN_IMPORTED,
        "groups": groups,
        "sizes": {name: len(files[name]) for name in used},
        "hashes": {name: hashlib.sha256(files[name]).hexdigest()[:24] for name in used},
    }
    return Runtime(
        about, {title: {folder + name: files[name] for name in group} for title, group in groups.items()}
    )
