"""Start the real servers and drive them in Chromium."""

import contextlib
import functools
import http.server
import json
import os
import re
import shutil
import socket
import subprocess
import sys
import threading
import time

import psutil

from bracing_lib.views._canvas.script import joined

FLAGS = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def chromium_path():
    names = ("chromium", "chromium-browser", "google-chrome", "chrome")
    return os.environ.get("BRACING_CHROMIUM") or next(filter(None, map(shutil.which, names)), None)


def private_jupyter(folder):
    """An environment in which Jupyter neither reads nor changes the user's settings.

    Like many students, this user has a "python3" kernel of their own, which cannot run the lessons.
    """
    names = ("JUPYTER_CONFIG_DIR", "JUPYTER_DATA_DIR", "JUPYTER_RUNTIME_DIR", "IPYTHONDIR")
    kernel = folder / "jupyter_data_dir/kernels/python3"
    kernel.mkdir(parents=True, exist_ok=True)
    spec = {"argv": ["an-uninstalled-python"], "display_name": "Old", "language": "python"}
    (kernel / "kernel.json").write_text(json.dumps(spec))
    places = {name: str(folder / name.lower()) for name in names}
    return {**os.environ, **places, "JUPYTER_PREFER_ENV_PATH": "0", "JUPYTER_PATH": ""}


def block_other_hosts(page):
    """Returns a list that collects every address off this machine that the page asks for."""
    outside = []
    page.route(
        re.compile(r"^https?://(?!127\.0\.0\.1[:/])"),
        lambda route: (outside.append(route.request.url), route.abort()),
    )
    return outside


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


@contextlib.contextmanager
def server(folder, *arguments):
    """Run `python -m ARGUMENTS` in `folder`, and yield its address and token once it listens.

    Each gets a port of its own. Jupyter prints its address before it takes the port, so two that start
    together can both print 8888, and then the loser's tests knock at the winner's door with the wrong token.
    """
    log, port = folder / "server.log", free_port()
    with log.open("w") as output:
        process = psutil.Popen(
            [sys.executable, "-m", *map(str, arguments), "--no-browser", f"--port={port}"],
            cwd=folder,
            env=private_jupyter(folder),
            stdout=output,
            stderr=output,
            stdin=subprocess.DEVNULL,
        )
    try:
        for _ in range(1200):
            assert process.poll() is None, log.read_text()
            found = re.search(rf"(http://127\.0\.0\.1:{port})/\S*token=(\w{{20,}})", log.read_text())
            if found and any(each.status == psutil.CONN_LISTEN for each in process.net_connections()):
                break
            time.sleep(0.1)
        else:
            raise TimeoutError(log.read_text())
        yield found[1], found[2]
    finally:
        with contextlib.suppress(psutil.NoSuchProcess):
            for each in [*process.children(recursive=True), process]:
                with contextlib.suppress(psutil.NoSuchProcess):
                    each.kill()
        process.wait()


LAB_FLAGS = [
    "--expose-app-in-browser",
    "--LabApp.news_url=None",
    "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate",
]
_PANEL = "window.jupyterapp?.shell.currentWidget"


def run_lesson(page, address, token, name):
    open_lesson(page, address, token, name)
    run_all(page)


def open_lesson(page, address, token, name):
    """With every cell drawn, not only those on the screen."""
    api, auth = f"{address}/lab/api/settings/@jupyterlab", {"Authorization": f"token {token}"}
    page.request.put(
        f"{api}/notebook-extension:tracker", data={"raw": '{"windowingMode": "none"}'}, headers=auth
    )
    page.goto(f"{address}/lab/tree/{name}?token={token}&reset")
    wait_for_kernel(page, name)


def wait_for_kernel(page, name):
    page.wait_for_function(
        f"{_PANEL}?.context?.path === '{name}' && {_PANEL}.sessionContext.session?.kernel?.status === 'idle'"
    )


def run_all(page):
    page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells')")
    page.wait_for_function(f"{_PANEL}.sessionContext.session.kernel.status === 'idle'")


def stop_kernel(page):
    page.evaluate(f"{_PANEL}.sessionContext.shutdown()")


def move_a_slider(page, explorer):
    """Press an arrow key on the first slider, and return the picture before and after."""
    picture = explorer.locator(".bracing-picture")
    picture.locator("svg").wait_for()
    before = picture.inner_html()
    handle = explorer.locator(".slider:not([disabled]) .noUi-handle").first
    at_end = handle.get_attribute("aria-valuenow") == handle.get_attribute("aria-valuemax")
    handle.focus()
    page.keyboard.press("ArrowLeft" if at_end else "ArrowRight")
    page.wait_for_function("([e, old]) => e.innerHTML !== old", arg=[picture.element_handle(), before])
    return before, picture.inner_html()


def open_painter(page, style=""):
    """An empty page with one SceneView, as `window.view`."""
    page.set_content(
        f"<style>{joined('views/_scene/scene.css')}</style><div style='{style}'></div>"
        f"<script>{joined('views/_scene/scene.js')}\nwindow.view = new SceneView(document.querySelector('div'));</script>"
    )


def painted(scene):
    """The scene's pixels, once it has been drawn."""
    drawn = "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))"
    return scene.locator("canvas").evaluate(f"async canvas => (await {drawn}, canvas.toDataURL())")


def turn_and_play(page, scene):
    """A drag, an arrow key and Play must each change the picture."""
    canvas = scene.locator("canvas")
    canvas.hover()
    start, box = painted(scene), canvas.bounding_box()
    page.mouse.down()
    page.mouse.move(box["x"] + 0.6 * box["width"], box["y"] + box["height"] / 2, steps=3)
    page.mouse.up()
    dragged = painted(scene)
    canvas.press("ArrowUp")
    tilted = painted(scene)
    assert len({start, dragged, tilted}) == 3
    scene.get_by_role("button", name="Play").click()
    page.wait_for_function("([c, old]) => c.toDataURL() !== old", arg=[canvas.element_handle(), tilted])
    scene.get_by_role("button", name="Play").click()


# The texts under an element that are smaller on screen than a size in px, subscripts and maths apart.
SMALL_TEXT = """([selector, least]) => [...document.querySelectorAll(`${selector} *`)].filter(e => {
  const hasText = [...e.childNodes].some(node => node.nodeType === 3 && node.data.trim());
  if (!hasText || !e.checkVisibility() || !e.getBoundingClientRect().width || e.closest('sub, math, tspan')) return false;
  return parseFloat(getComputedStyle(e).fontSize) * (e.getScreenCTM?.().a ?? 1) < least;
}).map(e => e.textContent)"""


@contextlib.contextmanager
def static_site(folder):
    """Serve a folder on loopback, as a plain web host would. Yields its address and the paths asked for."""
    asked = []

    class Quiet(http.server.SimpleHTTPRequestHandler):
        def log_message(self, *_):
            asked.append(self.path.partition("?")[0])

    with http.server.ThreadingHTTPServer(
        ("127.0.0.1", 0), functools.partial(Quiet, directory=folder)
    ) as host:
        threading.Thread(target=host.serve_forever, daemon=True).start()
        try:
            yield f"http://127.0.0.1:{host.server_port}", asked
        finally:
            host.shutdown()


# In a page of the book: start its worker, and define `ask`.
START_WORKER = """() => {
  const {root, version, python} = JSON.parse(document.querySelector(".site").textContent);
  const worker = new Worker(`${root}static/${version}/worker.js`, {type: "module"});
  window.ask = question => new Promise((done, fail) => {
    worker.onmessage = ({data}) => data.answer ? done(data.answer) : data.percent || fail(data.error ?? data.refusal);
    worker.postMessage(question);
  });
  return ask({python: {...python, folder: new URL(root + python.folder, location.href).href}});
}"""
