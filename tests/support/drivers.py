"""Firefox and WebKit, which Playwright drives only in builds of its own. Each gives `command(name, **parameters)`."""

import json
import socket
import subprocess
import time
from contextlib import contextmanager
from urllib.error import HTTPError
from urllib.request import ProxyHandler, Request, build_opener

from builder.server import Server

SECONDS = 180


def eventually(attempt):
    deadline = time.monotonic() + SECONDS
    while True:
        try:
            return attempt()
        except (OSError, ValueError):
            if time.monotonic() > deadline:
                raise
            time.sleep(0.2)


@contextmanager
def _running(*command):
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            yield
        finally:
            process.terminate()


@contextmanager
def firefox(folder):
    """Through Marionette. All but loopback goes to a proxy of ours, which serves nothing."""
    with Server(folder / "nothing") as proxy:
        preferences = {"marionette.port": 0, "network.proxy.type": 1, "network.proxy.failover_direct": False}
        preferences["network.proxy.allow_bypass"] = False
        for scheme in ("http", "ssl"):
            preferences |= {f"network.proxy.{scheme}": "127.0.0.1", f"network.proxy.{scheme}_port": proxy.server_port}
        lines = (f"user_pref({json.dumps(name)}, {json.dumps(value)});\n" for name, value in preferences.items())
        (folder / "user.js").write_text("".join(lines))
        with _running("firefox-esr", "--marionette", "--headless", "--no-remote", "--profile", folder):
            port = eventually(lambda: int((folder / "MarionetteActivePort").read_text()))
            with socket.create_connection(("127.0.0.1", port), SECONDS) as line:
                yield _marionette(line.makefile("rwb"))


def _marionette(stream):
    names = {"url": "Navigate", "execute/sync": "ExecuteScript"}

    def receive():
        length = b"".join(iter(lambda: stream.read(1) or b":", b":"))
        return json.loads(stream.read(int(length)))

    def command(name, **parameters):
        message = json.dumps([0, 1, f"WebDriver:{names.get(name, name)}", parameters]).encode()
        stream.write(b"%d:%s" % (len(message), message))
        stream.flush()
        _, _, error, answer = receive()
        assert not error, error
        return answer.get("value")

    receive()
    command("NewSession")
    return command


@contextmanager
def webkit(_):
    """Through WebDriver. It needs a display."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]

    def send(path, parameters=None, method="POST"):
        request = Request(f"http://127.0.0.1:{port}/{path}", json.dumps(parameters or {}).encode(), method=method)
        try:
            with build_opener(ProxyHandler({})).open(request, timeout=SECONDS) as response:
                return json.load(response)["value"]
        except HTTPError as error:
            raise AssertionError(error.read().decode()) from error

    with _running("WebKitWebDriver", f"--port={port}"):
        session = eventually(lambda: send("session", {"capabilities": {}}))["sessionId"]
        try:
            yield lambda name, **parameters: send(f"session/{session}/{name}", parameters)
        finally:
            send(f"session/{session}", method="DELETE")
