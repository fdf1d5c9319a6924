"""Make a long export in a process of its own.

Typst holds on to a long document's memory, and drawing pages would keep the server from stepping.
"""

import json
import os
import pickle
import subprocess
import sys
from itertools import chain
from threading import BoundedSemaphore

from webapp.exports.pieces import Pieces
from webapp.exports.preparing import Export, prepare
from webapp.navigation.query import Params
from webapp.text.errors import InputError

MOST_PAGES_IN_PLACE, MOST_ROWS_IN_PLACE = 3, 20_000
AT_ONCE, MOST_WAITING = 2, 10  # each that waits holds one of the server's threads
NICENESS = 10

_running, _admitted = BoundedSemaphore(AT_ONCE), BoundedSemaphore(AT_ONCE + MOST_WAITING)


def prepare_apart(extension: str, params: Params) -> Export:
    export = prepare(extension, params)
    if sys.platform == "emscripten":  # the static site, which has no processes
        return export
    if export.steps <= (MOST_PAGES_IN_PLACE if export.format.drawn else MOST_ROWS_IN_PLACE):
        return export
    if not _admitted.acquire(blocking=False):
        raise InputError("format", "The server is busy with other exports. Try again in a minute.")
    _admitted.release()  # taken for good only once the pieces are read, which they may never be
    return export._replace(pieces=_pieces_from_a_worker(extension, params))


def _pieces_from_a_worker(extension: str, params: Params) -> Pieces:
    # Without -P, a user's own pickle.py or json.py in the working folder would be imported.
    command = [sys.executable, "-P", "-c", f"from {__name__} import work; work()"]
    pipe = subprocess.PIPE
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    with (
        _admitted,
        _running,
        subprocess.Popen(command, stdin=pipe, stdout=pipe, env=environment) as worker,
    ):
        assert worker.stdin
        assert worker.stdout
        try:
            with worker.stdin:
                worker.stdin.write(json.dumps([extension, dict(params)]).encode())
            # If the worker dies, this raises, and so the download is not taken for a whole one.
            while (piece := pickle.load(worker.stdout)) is not None:
                yield piece
            worker.wait()
        finally:
            worker.kill()


def work() -> None:
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    for made in chain(prepare(*json.load(sys.stdin)).pieces, [None]):
        pickle.dump(made, sys.stdout.buffer)
        sys.stdout.buffer.flush()
