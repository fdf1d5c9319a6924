"""Serve the app with waitress."""

import errno
import gc
import logging
import socket
import sys
import webbrowser
from concurrent.futures import wait
from contextlib import suppress
from functools import partial
from threading import Thread
from typing import Any

import click
import waitress

from webapp.text.errors import InputError
from webapp.threads import in_background
from webapp.web.app import create_app
from webapp.web.pasting import MAX_RECEIVED

THREADS = 24  # far more than cores, so that slow requests do not hold up quick ones
CONNECTIONS = 1500  # a browser opens six
WINDOWS_CONNECTIONS = 400  # it can watch 512
SPARE_FILES = 100
IDLE_SECONDS = 20  # five of those six then lie idle, and slow down every look at the rest
SWITCH_SECONDS = 0.001  # how long a quick request waits for a slow one, each time it does I/O
WAKE_SECONDS = 0.5  # on Windows, Ctrl+C does not interrupt a wait
EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def serve(host: str, port: int, open_browser: bool) -> None:
    """Serve until interrupted."""
    listener = _listen(host, port)
    actual = listener.getsockname()[1]
    local = EVERY_ADDRESS.get(host, host)
    address = f"http://{f'[{local}]' if ':' in local else local}:{actual}/"
    if port not in (0, actual):
        click.echo(f"Port {port} is busy, so this uses {actual}.")
    click.echo(f"Pebblewalk is at {address} (Ctrl+C stops it)")
    if host in EVERY_ADDRESS:
        click.echo(f"Others on your network can use this machine's name or address, port {actual}.")
    if open_browser:  # in a thread, since a text-mode browser would block
        Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)  # a queue is normal in a class
    app = create_app()
    sys.setswitchinterval(SWITCH_SECONDS)
    gc.freeze()  # or a full collection would stall a step to look through every module
    settings: dict[str, Any] = {
        "sockets": [listener],
        "threads": THREADS,
        "connection_limit": _most_connections(),
        "channel_timeout": IDLE_SECONDS,
        "cleanup_interval": IDLE_SECONDS // 4,
        "channel_request_lookahead": 1,  # so that an export can tell when its reader has left
        "log_socket_errors": False,  # or cutting off a stalled download would print a traceback
        "asyncore_use_poll": True,
        "max_request_body_size": MAX_RECEIVED,
    }
    # In a thread, because on Ctrl+C waitress itself would wait five seconds for running exports.
    server = in_background(partial(waitress.serve, app, **settings))
    with suppress(KeyboardInterrupt):
        while not server.done():
            wait([server], WAKE_SECONDS)
        server.result()  # raises the error, if it crashed


def _most_connections() -> int:
    """Each is an open file, of which macOS allows only 256 until it is asked."""
    if sys.platform == "win32":
        return WINDOWS_CONNECTIONS
    import resource

    allowed, ceiling = resource.getrlimit(resource.RLIMIT_NOFILE)
    wanted = CONNECTIONS + SPARE_FILES
    if 0 <= allowed < wanted:
        allowed = min(wanted, ceiling) if ceiling >= 0 else wanted
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, ceiling))
        return allowed - SPARE_FILES
    return CONNECTIONS


def _listen(host: str, port: int) -> socket.socket:
    """A listening socket: on ``port``, or on a free port if that one is busy."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:  # TypeError: a name that cannot be encoded
        if port and getattr(error, "errno", None) == errno.EADDRINUSE:
            return _listen(host, 0)
        reason = getattr(error, "strerror", None) or error
        raise InputError("host", f"Cannot listen on {host}, port {port}: {reason}") from None
