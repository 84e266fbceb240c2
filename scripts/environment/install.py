"""Installing packages, with uv where it works and with pip otherwise."""

import ast
import os
import re
import shutil
import subprocess
import tomllib
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from .folder import EARLIER_STAMP, ROOT, SetupError, program_in, read_state, record_state, say
from .link import link_checkout
from .pins import PINS, install_pinned, pins_digest
from .place import choose_folder
from .repair import add_pip, forget_half_installed, has_package, make_environment, run_pip
from .steps import NO_WHEEL, run_step, tool_variables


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
    if not has_package(folder, "uv"):
        run_pip(folder, "install", *_WHEELS_ONLY, "--retries=1", "--constraint", PINS, "uv")
    return program_in(folder, "uv")


def _install_with_uv(folder: Path, requirements: list[str]) -> None:
    settings = pip_settings(run_pip(folder, "config", "list"))
    uv, flags = _find_uv(folder), ["--python", str(program_in(folder)), *_WHEELS_ONLY]
    if settings.get("no-index", "").lower() in ("1", "true", "yes", "on", "y", "t"):
        flags.append("--no-index")
    locale = {"LC_ALL": "C.UTF-8"}  # in any other encoding, uv cannot read Python's paths

    def run_uv(action: str, *arguments: str | Path) -> None:
        run_step(folder, uv, "pip", action, *flags, *arguments, variables=uv_variables(settings) | locale)

    install_pinned(
        folder,
        requirements,
        install=lambda listed: run_uv("install", "-r", listed),
        # uv keeps each version in its output file that it can.
        loosen=lambda wanted, pins: run_uv("compile", "--quiet", wanted, "--output-file", pins),
    )


def _install_with_pip(folder: Path, requirements: list[str]) -> None:
    install_pinned(
        folder,
        requirements,
        install=lambda listed: run_pip(folder, "install", *_WHEELS_ONLY, "-r", listed),
        loosen=lambda _, pins: pins.write_bytes(b""),  # pip has no way to merely prefer a version
    )


def _install(folder: Path, requirements: list[str]) -> None:
    forget_half_installed(folder)
    add_pip(folder)
    if (folder / EARLIER_STAMP).exists():
        with suppress(SetupError):  # it may well hold everything, and then needs no network
            run_pip(folder, "install", "--no-index", *_WHEELS_ONLY, "--constraint", PINS, *requirements)
            return
    if os.environ.get("BRACING_INSTALLER") != "pip":
        try:
            return _install_with_uv(folder, requirements)
        except (OSError, SetupError) as error:
            say("\n".join(["uv did not succeed.", *str(error).splitlines()[1:]]))
            say("Trying pip, which is slower ...")
            forget_half_installed(folder)
    _install_with_pip(folder, requirements)


def _warm_up(folder: Path) -> None:
    """uv writes no bytecode. Compiling only what a lesson imports is far quicker than all of it."""
    say("Preparing the first start ...")
    children = [
        subprocess.Popen(
            [program_in(folder), "-c", f"import {modules}"],
            env=tool_variables(folder),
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
    state, pins = read_state(folder), pins_digest()
    done = state.get("installed", {}) if state.get("pins") == pins else {}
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
        if not str(error).startswith(NO_WHEEL):  # any other cause may be gone next time
            return
    record_state(folder, {"installed": done | groups, "pins": pins})
    if "workbook" in missing:
        _warm_up(folder)


def prepare(extras: list[str]) -> Path:
    """Bring the environment up to date, and return its folder."""
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    folder = choose_folder(ROOT)
    make_environment(folder)
    link_checkout(folder, project)
    _install_groups(folder, project, [extra for extra in extras if extra != "peer"])
    if "peer" in extras:
        _install_groups(folder, project, ["peer"])
    return folder
