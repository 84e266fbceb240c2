"""A stand-in for Moodle on loopback, with one SCORM activity. course_player.js is its page's script."""

import contextlib
import http.server
import io
import json
import threading
import uuid
import zipfile
from collections import defaultdict
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit
from xml.etree import ElementTree

from tests.support import ROOT

CHECKER = ROOT / "scripts/javascript/node_modules/scorm-again/dist/scorm12.min.js"
PLAYER = Path(__file__).with_name("course_player.js")


class CourseSite:
    """`tracks` has what has arrived, by student and item. `failing` is "saves" or "everything", with a 503."""

    def __init__(self):
        self.address, self.failing, self.revision = "", "", 0
        self.logins, self.missing = {}, []
        self.tracks = defaultdict(lambda: defaultdict(dict))

    def upload(self, package):
        with zipfile.ZipFile(io.BytesIO(package.read_bytes())) as archive:
            files = {name: archive.read(name) for name in archive.namelist()}
        self.revision += 1
        folder = f"/pluginfile.php/7/mod_scorm/content/{self.revision}/"
        self.files = {folder + name: content for name, content in files.items()}
        manifest = ElementTree.fromstring(files["imsmanifest.xml"])
        starts = {each.get("identifier"): each.get("href") for each in manifest.findall(".//{*}resource")}
        items = manifest.findall(".//{*}item")
        self.pages = {item.get("identifier"): folder + starts[item.get("identifierref")] for item in items}

    def player(self, login, asked):
        student = self.logins[login]
        launch = asked | {
            "login": login,
            "student": student,
            "tracks": self.tracks[student],
            "pages": self.pages,
        }
        scripts = f"<script src=/checker.js></script><script>const launch = {json.dumps(launch)}</script>"
        head = "<!DOCTYPE html><meta name=viewport content='width=device-width'><link rel=icon href=data:,>"
        return f"{head}<body>{scripts}<script src=/player.js></script>".encode()


def _handler(site):
    class Handler(http.server.SimpleHTTPRequestHandler):
        def reply(self, status, content=b"", kind="text/html", **headers):
            self.send_response(status)
            for name, value in ({"Content-Type": kind, "Content-Length": len(content)} | headers).items():
                self.send_header(name, value)
            self.end_headers()
            with contextlib.suppress(ConnectionError):
                self.wfile.write(b"" if self.command == "HEAD" else content)

        def do_GET(self):
            _, _, path, query, _ = urlsplit(self.path)
            asked, login = dict(parse_qsl(query)), self.headers.get("Cookie", "").removeprefix("login=")
            scripts = {"/checker.js": CHECKER, "/player.js": PLAYER}
            if site.failing == "everything":
                self.reply(503)
            elif path == "/login":
                login = uuid.uuid4().hex
                site.logins[login] = asked.get("student", "guest")
                page = b"<link rel=icon href=data:,><script>localStorage.clear(); sessionStorage.clear()</script>"
                self.reply(200, page, **{"Set-Cookie": f"login={login}"})
            elif login not in site.logins:
                self.reply(303, Location="/login")
            elif path == "/player":
                self.reply(200, site.player(login, asked))
            elif path in scripts:
                self.reply(200, scripts[path].read_bytes(), "text/javascript")
            elif path in site.files:
                self.reply(200, site.files[path], self.guess_type(path))
            else:
                site.missing.append(path)
                self.reply(404)

        do_HEAD = do_GET

        def do_POST(self):
            sent = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
            if site.failing or sent["login"] not in site.logins:
                return self.reply(503 if site.failing else 403)
            site.tracks[site.logins[sent["login"]]][sent["item"]] |= sent["values"]
            self.reply(200, b"true")

        def log_message(self, *_):
            pass

    return Handler


@contextlib.contextmanager
def course_site():
    site = CourseSite()
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), _handler(site)) as server:
        site.address = f"http://127.0.0.1:{server.server_port}"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield site
        finally:
            server.shutdown()
