"""Running a tool with its progress shown, and naming the cause when it fails."""

import os
import re
import subprocess
import sys
import sysconfig
from collections.abc import Mapping
from pathlib import Path

from .folder import SetupError, say
from .place import is_utf8

NO_WHEEL = (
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
    r"from versions: \d|ResolutionImpossible": NO_WHEEL,  # so an index did answer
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
        "The package index could not be reached. Check the network, and any proxy (HTTPS_PROXY)."
    ),
    r"No matching distribution|requires a different Python|No solution found": NO_WHEEL,
}


def cause(output: str) -> str:
    for pattern, explanation in _CAUSES.items():
        if re.search(pattern, output, re.IGNORECASE):
            return explanation
    return "The cause is not one that start.py knows."


def tool_variables(folder: Path) -> dict[str, str]:
    """The user's variables, less those that would send an installer to the wrong place."""
    unwanted = ("PYTHONPATH", "PYTHONHOME", "PYTHONDONTWRITEBYTECODE", "PIP_TARGET", "PIP_PREFIX")
    return {
        **{name: value for name, value in os.environ.items() if name not in unwanted},
        "PYTHONUTF8": "1" if is_utf8(folder) else "0",
        "PYTHONIOENCODING": "utf-8:replace",
        "PYTHONSAFEPATH": "1",
        "PIP_USER": "0",
        "PIP_QUIET": "0",
        "PIP_DISABLE_PIP_VERSION_CHECK": "1",
    }


_PROGRESS = re.compile(r"\s*(Collecting|Downloading|Installing|Resolved|Prepared|Installed) \S+")


def run_step(folder: Path, *command: str | Path, variables: Mapping[str, str] = {}) -> str:
    """Run a tool and show its progress. Returns its output, or raises with the cause."""
    lines = []
    with subprocess.Popen(
        command,
        env={**tool_variables(folder), **variables},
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
