"""A web host on loopback that can go wrong in the ways that real ones do."""

import contextlib
import http.server
import threading


class Host:
    """`faults` are by how a path ends: "missing", "wrong type", "half" (and said to be whole), "cut" or "stall"."""

    def __init__(self, folder):
        self.folder, self.address = folder, ""
        self.faults, self.headers, self.asked = {}, {}, []
        self.is_down = False
        self.closing = threading.Event()

    def fault_of(self, path):
        return next((fault for end, fault in self.faults.items() if path.endswith(end)), None)

    def asked_for(self, words):
        return [path for path in self.asked if words in path]


def _handler(host):
    class Handler(http.server.SimpleHTTPRequestHandler):
        def do_GET(self):
            if host.is_down:
                return
            path = self.path.partition("?")[0]
            host.asked.append(path)
            file, fault = host.folder / (path[1:] or "index.html"), host.fault_of(path)
            if fault == "missing" or not file.is_file():
                return self.send_error(404)
            whole = file.read_bytes()
            content = whole[: len(whole) // 2] if fault in ("half", "cut", "stall") else whole
            self.send_response(200)
            self.send_header("Content-Type", "text/plain" if fault == "wrong type" else self.guess_type(file))
            self.send_header("Content-Length", len(content if fault == "half" else whole))
            for name, value in host.headers.items():
                self.send_header(name, value)
            self.end_headers()
            with contextlib.suppress(ConnectionError):
                self.wfile.write(content)
            if fault == "stall":
                host.closing.wait()

        def log_message(self, *_):
            pass

    return Handler


@contextlib.contextmanager
def hosting(folder):
    host = Host(folder)
    with http.server.ThreadingHTTPServer(("127.0.0.1", 0), _handler(host)) as server:
        host.address = f"http://127.0.0.1:{server.server_port}/"
        threading.Thread(target=server.serve_forever, daemon=True).start()
        try:
            yield host
        finally:
            host.closing.set()
            server.shutdown()
