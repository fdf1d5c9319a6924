"""WebKitGTK, which has Safari's engine, driven through its WebDriver under a virtual screen."""

import json
import os
import signal
import socket
import subprocess
from contextlib import contextmanager, suppress
from urllib.error import HTTPError, URLError
from urllib.request import Request, urlopen

from tests.browser import firefox

ROUTES = {
    "Navigate": "url",
    "Back": "back",
    "FindElement": "element",
    "ExecuteScript": "execute/sync",
    "PerformActions": "actions",
    "ElementClick": "element/{id}/click",
    "ElementClear": "element/{id}/clear",
    "ElementSendKeys": "element/{id}/value",
}


def _post(url, parameters):
    try:
        with urlopen(Request(url, json.dumps(parameters).encode()), timeout=120) as response:
            return json.load(response)["value"]
    except HTTPError as error:
        raise AssertionError(error.read().decode()) from None


class Tab(firefox.Tab):
    """The same commands as Firefox's, sent over HTTP."""

    def __init__(self, session):
        self._session = session

    def send(self, command, **parameters):
        return _post(f"{self._session}/{ROUTES[command].format(**parameters)}", parameters)


def _session(driver):
    with suppress(URLError, ConnectionError):
        return f"{driver}/session/{_post(f'{driver}/session', {'capabilities': {}})['sessionId']}"


@contextmanager
def webkit():
    """Fails, and never skips, when there is none; scripts/test provides it on Linux."""
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    screen = ["xvfb-run", "--auto-servernum", "--server-args=-screen 0 1400x1000x24"]
    with subprocess.Popen(
        [*screen, "WebKitWebDriver", f"--port={port}"],
        env=os.environ | {"WEBKIT_DISABLE_COMPOSITING_MODE": "1"},
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        start_new_session=True,
    ) as process:
        try:
            yield Tab(firefox.eventually(lambda: _session(f"http://127.0.0.1:{port}"), "WebKit"))
        finally:
            os.killpg(process.pid, signal.SIGTERM)
