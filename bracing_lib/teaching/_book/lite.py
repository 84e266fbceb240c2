"""The lessons as notebooks in JupyterLite, on the book's own Python."""

import json
import shutil
import subprocess
import sys
from pathlib import Path

from bracing_lib._inputs.errors import InputError
from bracing_lib.teaching._book.lessons import book_notebooks
from bracing_lib.teaching._book.runtime import FOR_KERNEL

_EXTENSIONS = ("@jupyterlite/pyodide-kernel-extension", "@jupyter-widgets/jupyterlab-manager", "anywidget")


# JupyterLite unregisters every service worker that it can see, the book's too.
_OWN_WORKERS_ONLY = """<script>
if (navigator.serviceWorker) {
  const all = navigator.serviceWorker.getRegistrations.bind(navigator.serviceWorker);
  const home = new URL("%s", location.href).href;
  navigator.serviceWorker.getRegistrations = async () => (await all()).filter((each) => each.scope === home);
}
</script>"""


def _confine(site: Path) -> None:
    for page in [*site.glob("index.html"), *site.glob("*/index.html")]:
        home = "./" if page.parent == site else "../"
        text = page.read_text(encoding="utf-8").replace("<head>", f"<head>{_OWN_WORKERS_ONLY % home}", 1)
        page.write_text(text, encoding="utf-8")


def _extension(name: str) -> str:
    from jupyter_core.paths import jupyter_path

    places = [
        Path(sys.prefix, "share/jupyter/labextensions", name),
        *map(Path, jupyter_path("labextensions", name)),
    ]
    found = next((place for place in places if place.is_dir()), None)
    if not found:
        raise InputError(f"JupyterLite needs the extension {name}, which is not installed")
    return str(found)


def add_notebooks(book: Path, python: str, scratch: Path) -> None:
    """`python` is the runtime's folder within the book."""
    (scratch / "files").mkdir(parents=True)
    for path in book_notebooks():
        notebook = json.loads(path.read_bytes())
        notebook["metadata"]["kernelspec"] = {
            "name": "python",
            "display_name": "Python",
            "language": "python",
        }
        (scratch / "files" / path.name).write_text(json.dumps(notebook), encoding="utf-8")
    configuration = {
        "LiteBuildConfig": {
            "apps": ["notebooks", "tree", "edit"],
            "no_sourcemaps": True,
            "ignore_sys_prefix": ["federated_extensions"],
            "federated_extensions": [_extension(name) for name in _EXTENSIONS],
        }
    }
    kernel = {
        "pyodideUrl": f"./../{python}pyodide.mjs",
        "disablePyPIFallback": True,
        "loadPyodideOptions": {
            "lockFileURL": f"./../{python}pyodide-lock.json",
            "packages": ["micropip", *FOR_KERNEL],
        },
    }
    settings = {"exposeAppInBrowser": True, "litePluginSettings": {f"{_EXTENSIONS[0]}:kernel": kernel}}
    (scratch / "jupyter_lite_config.json").write_text(json.dumps(configuration), encoding="utf-8")
    (scratch / "jupyter-lite.json").write_text(
        json.dumps({"jupyter-lite-schema-version": 0, "jupyter-config-data": settings})
    )
    command = [sys.executable, "-m", "jupyterlite_core", "build", "--output-dir", "site"]
    result = subprocess.run(command, cwd=scratch, capture_output=True, encoding="utf-8", errors="replace")
    if result.returncode:
        raise InputError(
            f"JupyterLite could not be built. The book is unchanged.\n{(result.stdout + result.stderr)[-1500:]}"
        )
    _confine(scratch / "site")
    shutil.move(scratch / "site", book / "lite")
