"""A plain static server on the loopback address, for `serve`, the tests and the benchmark."""

import sys
import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from typing import Any, Self
from urllib.parse import urlsplit


class Handler(SimpleHTTPRequestHandler):
    server: "Server"
    # Some systems map these to types that browsers refuse.
    extensions_map = {".js": "text/javascript", ".mjs": "text/javascript", ".wasm": "application/wasm"}  # noqa: RUF012

    def translate_path(self, path: str) -> str:
        self.directory = str(self.server.dist)
        below = self.server.below
        return super().translate_path(path[len(below) - 1 :]) if path.startswith(below) else ""

    def send_head(self) -> Any:
        name = urlsplit(self.path).path.removeprefix(self.server.below)
        self.server.asked.append(name + "index.html" if name.endswith("/") or not name else name)
        return super().send_head()

    def log_message(self, format: str, *args: Any) -> None:
        """Stay quiet."""


class Server(ThreadingHTTPServer):
    """Serves `dist` at the path `below` for the length of a `with` block. Port 0 takes any free one.

    `asked` lists the files requested so far.
    """

    request_queue_size = 64

    def __init__(self, dist: Path, below: str = "/", port: int = 0, handler: type[Handler] = Handler) -> None:
        super().__init__(("127.0.0.1", port), handler)
        self.dist = dist
        self.below = below
        self.asked: list[str] = []
        self.url = f"http://127.0.0.1:{self.server_port}{below}"

    def __enter__(self) -> Self:
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()
        return self

    def __exit__(self, *_: object) -> None:
        self.shutdown()
        self.server_close()

    def handle_error(self, request: Any, client_address: Any) -> None:
        # A browser that leaves a page drops its downloads.
        if not isinstance(sys.exception(), ConnectionError):
            super().handle_error(request, client_address)
