"""Firefox, driven through its Marionette port.

Playwright drives only its own build of Firefox, Selenium needs a geckodriver that Debian lacks,
and Mozilla's client needs telnetlib, which Python 3.13 dropped.
"""

import json
import os
import shutil
import socket
import subprocess
import time
from contextlib import contextmanager

ENTER, END, PAGE_DOWN, ARROW_RIGHT = "\ue007", "\ue010", "\ue00f", "\ue014"
TRIES, PAUSE = 1200, 0.05


def eventually(attempt, what):
    for _ in range(TRIES):
        if result := attempt():
            return result
        time.sleep(PAUSE)
    raise AssertionError(f"Never: {what}")


class Tab:
    def __init__(self, stream):
        self._stream = stream
        self._receive()  # its greeting
        self.send("NewSession")
        self.send("SetWindowRect", width=1366, height=860)

    def _receive(self):
        length = b"".join(iter(lambda: self._stream.read(1) or b":", b":"))
        return json.loads(self._stream.read(int(length)))

    def send(self, command, **parameters):
        message = json.dumps([0, 1, f"WebDriver:{command}", parameters]).encode()
        self._stream.write(b"%d:%s" % (len(message), message))
        self._stream.flush()
        _, _, error, result = self._receive()
        assert not error, error
        return result and result.get("value")

    def act(self, command, selector, **parameters):
        (element,) = self.send("FindElement", using="css selector", value=selector).values()
        self.send(f"Element{command}", id=element, **parameters)

    def press(self, *keys):
        strokes = [{"type": way, "value": key} for key in keys for way in ("keyDown", "keyUp")]
        self.send("PerformActions", actions=[{"type": "key", "id": "keys", "actions": strokes}])

    def until(self, expression):
        script = f"const $ = (x) => document.querySelector(x); return Boolean({expression});"
        eventually(lambda: self.send("ExecuteScript", script=script, args=[]), expression)

    def says(self, text):
        self.until(f"$('#sentence').textContent.includes({text!r})")


@contextmanager
def firefox(profile):
    """Fails, and never skips, when there is none; scripts/test provides one."""
    path = os.environ.get("PEBBLEWALK_FIREFOX") or shutil.which("firefox-esr") or "firefox"
    (profile / "user.js").write_text('user_pref("marionette.port", 0);')
    chosen = profile / "MarionetteActivePort"
    command = [path, "--headless", "--marionette", "--no-remote", "--profile", profile]
    with subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL) as process:
        try:
            port = eventually(lambda: chosen.exists() and chosen.read_text(), "Firefox started")
            with (
                socket.create_connection(("127.0.0.1", int(port))) as connection,
                connection.makefile("rwb") as stream,
            ):
                yield Tab(stream)
        finally:
            process.terminate()
