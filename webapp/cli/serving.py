"""Serve the app with waitress."""

import errno
import gc
import logging
import socket
import webbrowser
from threading import Thread

import click
import waitress

from webapp.text.errors import InputError
from webapp.web.app import create_app
from webapp.web.checking import MOST_RECEIVED

THREADS = 24  # far more than cores, so that slow requests do not hold up quick ones
CONNECTIONS = 400  # a browser opens six; Windows can watch 512
EVERY_ADDRESS = {"0.0.0.0": "127.0.0.1", "::": "::1"}


def serve(host: str, port: int, open_browser: bool) -> None:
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
    gc.freeze()  # or a full collection would stall a step to look through every module
    waitress.serve(
        app,
        sockets=[listener],
        threads=THREADS,
        connection_limit=CONNECTIONS,
        asyncore_use_poll=True,
        max_request_body_size=MOST_RECEIVED,
    )


def _listen(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:  # TypeError: a name that cannot be encoded
        if port and getattr(error, "errno", None) == errno.EADDRINUSE:
            return _listen(host, 0)
        reason = getattr(error, "strerror", None) or error
        raise InputError("host", f"Cannot listen on {host}, port {port}: {reason}") from None
