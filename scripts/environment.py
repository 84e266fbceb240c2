"""The work of start.py: place, make, fill and run the workbook's environment.

Only the standard library may be used here.
"""

import ast
import base64
import csv
import hashlib
import importlib.util
import io
import json
import os
import re
import shutil
import signal
import stat
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
import zipfile
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[1]
WINDOWS = os.name == "nt"
EXTRAS = {
    "test": ["test", "nbgrader", "present", "book", "peer"],
    "present": ["present"],
    "book": ["book"],
    "lint": ["lint"],
}
OWNED = "made-by-bracing"  # only a folder that holds this file is ever emptied
STATE = "bracing-state.json"  # what has been finished; each entry is written after its step
EARLIER_STAMP = "installed-workbook"  # what release 0.1 wrote in place of both
LINK = "bracing_workbook.pth"


class SetupError(Exception):
    """The set-up cannot go on. The message is for the user."""


def say(text: str) -> None:
    """Progress goes to stderr, so that a command's own output can be piped."""
    print(text, file=sys.stderr, flush=True)


# Where the environment goes

_LONGEST_ON_WINDOWS = 259 - 175  # the deepest installed file adds 161 characters; some are spare
_SYNCED_NAME = re.compile(
    r"(onedrive|dropbox|icloud ?(drive)?|google ?drive|nextcloud|owncloud|pcloud ?(drive)?|seafile"
    r"|sciebo|megasync|synology ?drive|proton ?drive|box sync|my drive|shared drives|mój dysk"
    r"|meine ablage)(\d*|[ -].*)|mobile documents|cloudstorage",
    re.IGNORECASE,
)
_SYNC_MARKS = (".dropbox.cache", ".stfolder", ".tmp.drivedownload", ".sync_*.db", "._sync_*.db")


def _is_synced(folder: Path) -> bool:
    if any(_SYNCED_NAME.fullmatch(part) for part in folder.parts):
        return True
    roots = [Path(v) for k, v in os.environ.items() if v and k.upper().startswith("ONEDRIVE")]
    icloud = Path.home() / "Library/Mobile Documents/com~apple~CloudDocs"
    roots += [Path.home() / n for n in ("Desktop", "Documents") if os.path.lexists(icloud / n)]
    return any(folder.is_relative_to(root) for root in roots) or any(
        any(parent.glob(mark)) for parent in folder.parents for mark in _SYNC_MARKS
    )


def _is_utf8(path: Path) -> bool:
    name = os.fsencode(path)
    return name.decode("utf-8", "replace").encode() == name


def objection(folder: Path) -> str | None:
    """Why an environment should not be in `folder`, if there is a reason."""
    if _is_synced(folder):
        return "is synced to a cloud"
    if WINDOWS and len(str(folder)) > _LONGEST_ON_WINDOWS:
        return "has too long a path for Windows"
    if os.pathsep in str(folder) or not _is_utf8(folder):
        return "has a name that Python's installers cannot use"
    return None


def _per_user_folder(checkout: Path) -> Path:
    """This checkout's folder, or one whose checkout has gone (it was probably moved here)."""
    home = Path.home() / ".bracing"
    users = {path.parent: _state(path.parent).get("checkout") for path in home.glob(f"*/{STATE}")}
    mine = [folder for folder, user in users.items() if user == _text(checkout)]
    free = [folder for folder, user in users.items() if user and not _path(user).exists()]
    if mine or free:
        return min(mine or free)
    name = hashlib.sha256(os.fsencode(checkout)).hexdigest()[:8]
    while users.get(home / name):  # it went with a checkout that used to be here
        name += "x"
    return home / name


def choose_folder(checkout: Path) -> Path:
    if override := os.environ.get("BRACING_VENV"):
        return Path(override).expanduser().resolve()
    inside = checkout / ".venv"
    reason = objection(inside)
    if reason is None:
        return inside
    if ((inside / EARLIER_STAMP).exists() or _state(inside)) and _program(inside).exists():
        say(f"This folder {reason}. Delete .venv, and the next start will put it elsewhere.")
        return inside
    folder = _per_user_folder(checkout)
    say(f"This folder {reason}, so the environment is in {folder} (BRACING_VENV overrides).")
    return folder


def _text(path: Path) -> str:
    """A path as text that does not depend on the locale. `_path` is the inverse."""
    return os.fsencode(path).decode("utf-8", "surrogateescape")


def _path(text: str) -> Path:
    return Path(os.fsdecode(text.encode("utf-8", "surrogateescape")))


def _program(folder: Path, name: str = "python") -> Path:
    return folder / (f"Scripts/{name}.exe" if WINDOWS else f"bin/{name}")


def _site_packages(folder: Path) -> list[Path]:
    return list(folder.glob("Lib/site-packages" if WINDOWS else "lib/python*/site-packages"))


def _state(folder: Path) -> dict[str, Any]:
    try:
        return dict(json.loads((folder / STATE).read_bytes()))
    except (OSError, ValueError, TypeError):
        return {}


def _record(folder: Path, entries: Mapping[str, object]) -> None:
    draft = folder / f"{STATE}.new"
    draft.write_text(json.dumps({**_state(folder), **entries}, indent=1), encoding="ascii")
    draft.replace(folder / STATE)


# Running a step, and explaining its failure

_NO_WHEEL = (
    f"The package index offers no suitable wheel for Python {sys.version.split()[0]} on "
    f"{sysconfig.get_platform()}. Delete the environment and try another 64-bit Python, such as "
    "3.12. If you use a mirror, check its address and your login with `pip config list`."
)
# The first match wins: pip ends most failures with "No matching distribution", whatever the cause.
_CAUSES = {
    r"No space left|not enough space|quota exceeded|Errno 28\b|WinError 112\b": (
        "The disk is full. Free about 2 GB, or set BRACING_VENV to a folder on another disk."
    ),
    r"name too long|Long Path support|extension is too long|WinError 206\b": (
        "A path is too long. Set BRACING_VENV to a folder with a short path."
    ),
    r"No module named '?(ensurepip|venv)|ensurepip is (not available|disabled)": (
        "This Python cannot make environments. On Debian or Ubuntu, install python3-venv."
    ),
    r"Permission denied|Access is denied|Read-only file system|WinError (5|32)\b": (
        "Permission was denied. Close any running JupyterLab, or set BRACING_VENV to a folder "
        "that you may write to."
    ),
    r"from versions: \d|ResolutionImpossible": _NO_WHEEL,  # so an index did answer
    r"CERTIFICATE_VERIFY_FAILED|invalid peer certificate|CA certificate bundle|SSLError": (
        "The package index's certificate was not accepted. Check the computer's date. If your "
        "network has its own certificate, set PIP_CERT to that file."
    ),
    r"ProxyError|Proxy Authentication|connect to proxy|Tunnel connection failed": (
        "The proxy did not pass the request on. Check HTTPS_PROXY and pip's `proxy` setting."
    ),
    r"HTTP error \d|too many 5\d\d error|40[13] (Client )?Error|User for \S+:": (
        "The package index refused the request. Check your login to it, or try later."
    ),
    r"NewConnectionError|NameResolutionError|(Connect|Read)TimeoutError|Connection (broken|reset)"
    r"|Failed to establish a new connection|Network is unreachable": (
        "The package index could not be reached. Check the network."
    ),
    r"No matching distribution|requires a different Python": _NO_WHEEL,
}


def cause(output: str) -> str:
    for pattern, explanation in _CAUSES.items():
        if re.search(pattern, output, re.IGNORECASE):
            return explanation
    return "The cause is not one that start.py knows."


def _tool_variables(folder: Path) -> dict[str, str]:
    """The user's variables, less those that would send an installer to the wrong place."""
    unwanted = ("PYTHONPATH", "PYTHONHOME", "PYTHONDONTWRITEBYTECODE", "PIP_TARGET", "PIP_PREFIX")
    return {
        **{name: value for name, value in os.environ.items() if name not in unwanted},
        "PYTHONUTF8": "1" if _is_utf8(folder) else "0",
        "PYTHONIOENCODING": "utf-8:replace",
        "PYTHONSAFEPATH": "1",
        "PIP_USER": "0",
        "PIP_QUIET": "0",
        "PIP_DISABLE_PIP_VERSION_CHECK": "1",
    }


_PROGRESS = re.compile(r"\s*(Collecting|Downloading|Installing|Resolved|Prepared|Installed) \S+")


def _step(folder: Path, *command: str | Path, variables: Mapping[str, str] = {}) -> str:
    """Run a tool and show its progress. Returns its output, or raises with the cause."""
    lines = []
    with subprocess.Popen(
        command,
        env={**_tool_variables(folder), **variables},
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
        errors="replace",
    ) as child:
        try:
            for line in child.stdout or ():
                lines.append(line)
                if _PROGRESS.match(line):
                    say("  " + line.strip()[:76])
        except KeyboardInterrupt:
            child.terminate()
            raise
    output = "".join(lines)
    if child.returncode:
        last = "\n".join("  | " + line[:400] for line in output.strip().splitlines()[-10:])
        raise SetupError(f"{cause(output)}\nThe last lines were:\n{last}")
    return output


# Making and repairing the environment


def _works(folder: Path) -> bool:
    check = "import sys; assert sys.version_info >= (3, 11) and sys.prefix != sys.base_prefix"
    try:
        _step(folder, _program(folder), "-c", check)
    except (OSError, SetupError):
        return False
    return True


def _mend_links(folder: Path) -> None:
    """Python may not start with an editable install's UTF-8 .pth, and macOS skips a hidden one."""
    for site in _site_packages(folder):
        for editable in site.glob("_*bracing_workbook.pth"):
            editable.unlink()
        for link in site.glob("*.pth"):
            flags = getattr(link.lstat(), "st_flags", 0)
            if flags & stat.UF_HIDDEN and hasattr(os, "chflags"):
                os.chflags(link, flags & ~stat.UF_HIDDEN)


def _make_room(folder: Path) -> None:
    """Leave `folder` empty and marked as ours. Nothing of anyone else's is deleted."""
    ours = (folder / OWNED).exists() or (folder / EARLIER_STAMP).exists()
    if not ours and (folder.is_file() or any(not path.is_dir() for path in folder.rglob("*"))):
        if folder != ROOT / ".venv" or not (folder / "pyvenv.cfg").exists():
            raise SetupError(f"{folder} is not a working Python environment. Move it away.")
        aside = Path(tempfile.mkdtemp(prefix=".venv-old-", dir=ROOT))
        folder.rename(aside / ".venv")
        say(f".venv did not work, and was moved to {aside.name}. You may delete that.")
    folder.mkdir(parents=True, exist_ok=True)
    (folder / OWNED).touch()
    (folder / STATE).unlink(missing_ok=True)
    for path in folder.iterdir():
        if path.is_dir() and not path.is_symlink():
            shutil.rmtree(path)
        elif path.name != OWNED:
            path.unlink()


def _make(folder: Path) -> None:
    if (folder / "pyvenv.cfg").exists():
        _mend_links(folder)
        if _works(folder):
            return
    _make_room(folder)
    say(f"Making a private Python environment in {folder} ...")
    _step(folder, sys.executable, "-m", "venv", "--without-pip", folder)


def _is_whole(info: Path) -> bool:
    """Both installers add INSTALLER to a package's list of files as their last act."""
    try:
        rows = csv.reader((info / "RECORD").read_text("utf-8", "replace").splitlines())
    except FileNotFoundError:
        return False
    names = [row[0] for row in rows if row and not row[0].endswith(".pyc")]
    return any(name.endswith("INSTALLER") for name in names) and all(
        os.path.lexists(info.parent / _path(name)) for name in names
    )


def _forget_half_installed(folder: Path) -> None:
    """An installer takes a .dist-info folder as proof, even if it was stopped half-way."""
    for site in _site_packages(folder):
        for info in site.glob("*.dist-info"):
            if not info.name.startswith("bracing_workbook-") and not _is_whole(info):
                shutil.rmtree(info)


def _has(folder: Path, package: str) -> bool:
    return any(any(site.glob(f"{package}-*.dist-info")) for site in _site_packages(folder))


def _pip(folder: Path, *arguments: str | Path, variables: Mapping[str, str] = {}) -> str:
    return _step(folder, _program(folder), "-m", "pip", *arguments, variables=variables)


_WRITE_SCRIPTS = """
import importlib.metadata, sysconfig
from pip._vendor.distlib.scripts import ScriptMaker
maker = ScriptMaker(None, sysconfig.get_path("scripts"))
maker.clobber, maker.variants = True, {""}
for entry in importlib.metadata.entry_points(group="console_scripts"):
    maker.make(f"{entry.name} = {entry.value}")
"""


def _add_pip(folder: Path) -> None:
    """Unpack the pip that comes with Python, which saves the seconds that ensurepip takes."""
    if _has(folder, "pip"):
        return
    spec = importlib.util.find_spec("ensurepip")
    bundled = (
        sorted(Path(spec.origin).parent.glob("_bundled/pip-*")) if spec and spec.origin else []
    )
    if not bundled:  # a Linux distribution may keep it elsewhere, or not have it
        _step(folder, _program(folder), "-m", "ensurepip", "--default-pip")
        return
    site = max(_site_packages(folder))
    with zipfile.ZipFile(bundled[-1]) as wheel:
        wheel.extractall(site)
    _step(folder, _program(folder), "-c", _WRITE_SCRIPTS)
    info = next(site.glob("pip-*.dist-info"))
    (info / "INSTALLER").write_text("pip\n")
    with (info / "RECORD").open("a") as record:
        record.write(f"{info.name}/INSTALLER,,\n")


# Linking the checkout


def _link_line() -> str:
    """All ASCII, because Python before 3.12.4 reads a .pth file in the locale's encoding."""
    return f"import os, sys; sys.path.append(os.fsdecode({os.fsencode(ROOT)!r}))\n"


def _link_files(project: Mapping[str, Any]) -> dict[str, str]:
    """What an editable install would add, made without a build tool or the network."""
    info = f"bracing_workbook-{project['version']}.dist-info"
    metadata = f"Metadata-Version: 2.1\nName: {project['name']}\nVersion: {project['version']}\n"
    scripts = "".join(f"{name} = {target}\n" for name, target in project["scripts"].items())
    return {
        LINK: _link_line(),
        f"{info}/METADATA": metadata,
        f"{info}/entry_points.txt": "[console_scripts]\n" + scripts,
        f"{info}/WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
    }


def _write_wheel(folder: Path, project: Mapping[str, Any]) -> Path:
    stem = f"bracing_workbook-{project['version']}"
    path, record = folder / f"{stem}-py3-none-any.whl", f"{stem}.dist-info/RECORD"
    rows = [f"{record},,\n"]
    with zipfile.ZipFile(path, "w") as wheel:
        for name, text in _link_files(project).items():
            wheel.writestr(name, text)
            digest = base64.urlsafe_b64encode(hashlib.sha256(text.encode()).digest())
            rows.append(f"{name},sha256={digest.decode().rstrip('=')},{len(text)}\n")
        wheel.writestr(record, "".join(rows))
    return path


def _link(folder: Path, project: Mapping[str, Any]) -> None:
    """Make `import bracing_lib` and the `bracing` script use this checkout."""
    state = _state(folder)
    wanted = {"checkout": _text(ROOT), "folder": _text(folder), "link": _link_files(project)}
    present = any((site / LINK).exists() for site in _site_packages(folder))
    if present and wanted.items() <= state.items():
        return
    say("Linking the workbook ...")
    _forget_half_installed(folder)
    _add_pip(folder)
    wheel = _write_wheel(folder, project)
    _pip(folder, "install", "--isolated", "--no-index", "--no-deps", "--force-reinstall", wheel)
    wheel.unlink()
    if state.get("folder") != _text(folder) and (state or (folder / EARLIER_STAMP).exists()):
        with suppress(SetupError):  # a script names its Python by full path, which a move changes
            _step(folder, _program(folder), "-c", _WRITE_SCRIPTS)
    _record(folder, wanted)


# Installing packages


def pip_settings(listing: str) -> dict[str, str]:
    """What `pip install` would use, from the output of `pip config list`."""
    return {
        name: ast.literal_eval(value)
        for section in ("global", "install", ":env:")
        for name, value in re.findall(rf"^{section}\.([\w-]+)=(['\"].*)$", listing, re.MULTILINE)
    }


def uv_variables(settings: Mapping[str, str]) -> dict[str, str]:
    """pip's settings in uv's terms. As variables, they keep passwords off the command line."""

    def several(name: str, separator: str = " ") -> str:
        return separator.join(settings.get(name, "").split())

    for_uv = {
        "UV_INDEX_URL": settings.get("index-url"),
        "UV_EXTRA_INDEX_URL": several("extra-index-url"),
        "UV_INDEX_STRATEGY": several("extra-index-url") and "unsafe-best-match",  # as pip does
        "UV_FIND_LINKS": several("find-links", ","),
        "UV_INSECURE_HOST": several("trusted-host"),
        "UV_CONSTRAINT": several("constraint"),
        "UV_HTTP_TIMEOUT": settings.get("timeout", several("default-timeout")).partition(".")[0],
        "UV_SYSTEM_CERTS": "true",  # trust the system's certificates, as pip does
    }
    variables = {name: value for name, value in for_uv.items() if name not in os.environ}
    variables["SSL_CERT_FILE"] = (
        os.environ.get("REQUESTS_CA_BUNDLE") if "cert" not in settings else settings["cert"]
    )
    variables["SSL_CLIENT_CERT"] = settings.get("client-cert")
    variables["HTTP_PROXY"] = variables["HTTPS_PROXY"] = settings.get("proxy")
    return {name: value for name, value in variables.items() if value}


_WHEELS_ONLY = ("--only-binary", ":all:")


def _find_uv(folder: Path) -> str | Path:
    if on_path := shutil.which("uv"):
        return on_path
    if not _has(folder, "uv"):
        _pip(folder, "install", *_WHEELS_ONLY, "--retries=1", "uv")
    return _program(folder, "uv")


def _install_with_uv(folder: Path, requirements: list[str]) -> None:
    settings = pip_settings(_pip(folder, "config", "list"))
    command = [_find_uv(folder), "pip", "install", "--python", _program(folder), *_WHEELS_ONLY]
    if settings.get("no-index", "").lower() in ("1", "true", "yes", "on", "y", "t"):
        command.append("--no-index")
    locale = {"LC_ALL": "C.UTF-8"}  # in any other encoding, uv cannot read Python's paths
    _step(folder, *command, *requirements, variables=uv_variables(settings) | locale)


def _install(folder: Path, requirements: list[str]) -> None:
    _forget_half_installed(folder)
    _add_pip(folder)
    if (folder / EARLIER_STAMP).exists():
        with suppress(SetupError):  # it may well hold everything, and then needs no network
            _pip(folder, "install", "--no-index", *_WHEELS_ONLY, *requirements)
            return
    if os.environ.get("BRACING_INSTALLER") != "pip":
        try:
            return _install_with_uv(folder, requirements)
        except (OSError, SetupError) as error:
            say("\n".join(["uv did not succeed.", *str(error).splitlines()[1:]]))
            say("Trying pip, which is slower ...")
            _forget_half_installed(folder)
    _pip(folder, "install", *_WHEELS_ONLY, *requirements)


def _warm_up(folder: Path) -> None:
    """uv writes no bytecode. Compiling only what a lesson imports is far quicker than all of it."""
    say("Preparing the first start ...")
    children = [
        subprocess.Popen(
            [_program(folder), "-c", f"import {modules}"],
            env=_tool_variables(folder),
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        for modules in ("jupyterlab.labapp, ipykernel.kernelapp", "sympy", "bracing_lib.views")
    ]
    for child in children:
        child.wait()


def _install_groups(folder: Path, project: Mapping[str, Any], extras: list[str]) -> None:
    """Install in one go what is missing of the workbook's packages and of `extras`."""
    groups = {"workbook": project["dependencies"]}
    groups |= {extra: project["optional-dependencies"][extra] for extra in extras}
    done = _state(folder).get("installed", {})
    missing = [name for name, packages in groups.items() if done.get(name) != packages]
    if not missing:
        return
    say(f"Installing packages for: {', '.join(missing)} (once; this needs the network) ...")
    try:
        _install(folder, [package for packages in groups.values() for package in packages])
    except SetupError as error:
        if missing != ["peer"]:
            raise SetupError(f"The installation failed. {error}") from None
        say(f"OpenSeesPy could not be installed; the tests that need it will be skipped.\n{error}")
        if not str(error).startswith(_NO_WHEEL):  # any other cause may be gone next time
            return
    _record(folder, {"installed": done | groups})
    if "workbook" in missing:
        _warm_up(folder)


def prepare(extras: list[str]) -> Path:
    """Bring the environment up to date, and return its folder."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    folder = choose_folder(ROOT)
    _make(folder)
    _link(folder, project)
    _install_groups(folder, project, [extra for extra in extras if extra != "peer"])
    if "peer" in extras:
        _install_groups(folder, project, ["peer"])
    return folder


# The commands


def _run(folder: Path, *arguments: str, cwd: Path | None = None) -> int:
    """Run the environment's Python. Ctrl-C reaches the child, which decides when to stop."""
    python = _program(folder)
    variables = {
        "JUPYTER_PREFER_ENV_PATH": "1",  # or a user's own python3 kernel would replace ours
        **os.environ,
        "PATH": os.pathsep.join([str(python.parent), os.environ.get("PATH", os.defpath)]),
    }
    child = subprocess.Popen([python, *arguments], cwd=cwd, env=variables)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, lambda *_: child.terminate())
    status = child.wait()
    signal.signal(signal.SIGINT, signal.default_int_handler)
    return status


def _run_command(folder: Path, command: str, rest: list[str]) -> int:
    if command == "python":
        return _run(folder, *rest)
    if command == "test":
        return _run(folder, "-m", "pytest", "-n", "auto", "--maxprocesses=4", *rest, cwd=ROOT)
    if command == "lint":
        checks = [["ruff", "check"], ["ruff", "format", "--check"], ["mypy"]]
        return max(_run(folder, "-m", *check, cwd=ROOT) for check in checks)
    return _run(folder, "-m", "bracing_lib", command, *rest)


def main(arguments: list[str]) -> int:
    if isinstance(sys.stderr, io.TextIOWrapper):
        sys.stderr.reconfigure(errors="replace")
    if not arguments or (
        arguments[0].startswith("-") and arguments[0] not in ("-h", "--help", "--version")
    ):
        arguments = ["lab", *arguments]
    command, *rest = arguments
    try:
        folder = prepare(EXTRAS.get(command, []))
    except KeyboardInterrupt:
        say("\nStopped. The next start will carry on from here.")
        return 130
    except OSError as error:
        say(f"The set-up failed. {cause(str(error))}\n  | {error}")
        return 1
    except SetupError as error:
        say(f"{error}\nPut that right, then start again.")
        return 1
    return _run_command(folder, command, rest)
