"""Make a heavy export in a process of its own.

Typst never gives back its memory, and drawing pages would keep the server from stepping.
"""

import json
import os
import pickle
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import chain
from queue import Empty, Full, Queue
from threading import BoundedSemaphore, Event, Thread
from time import monotonic
from typing import IO

from webapp.exports.job import Chunks, Progress
from webapp.exports.preparing import Export, prepare
from webapp.navigation.query import Params
from webapp.text.errors import InputError

MAX_PAGES_IN_PLACE, MAX_ROWS_IN_PLACE = 3, 20_000
AT_ONCE, MAX_WAITING = 2, 10  # each that waits holds one of the server's threads
NICENESS = 10
PIECES_AHEAD = 8
STALLED_SECONDS, HEARTBEAT_SECONDS, POLL_SECONDS = 15, 1.0, 0.1
Piece = bytes | Progress | None  # None ends a whole export

_running, _admitted = BoundedSemaphore(AT_ONCE), BoundedSemaphore(AT_ONCE + MAX_WAITING)


def prepare_in_worker(extension: str, params: Params) -> Export:
    """As ``prepare``, but a heavy export's chunks come from another process."""
    export = prepare(extension, params)
    if sys.platform == "emscripten":  # the static site, which has no processes
        return export
    most = MAX_PAGES_IN_PLACE if export.format.drawn else MAX_ROWS_IN_PLACE
    if export.steps <= most and not export.format.typeset:
        return export
    if not _admitted.acquire(blocking=False):
        raise InputError("format", "The server is busy with other exports. Try again in a minute.")
    _admitted.release()  # taken for good only once the pieces are read, which they may never be
    return export._replace(chunks=_chunks_from_a_worker(extension, params, export.steps))


def _chunks_from_a_worker(extension: str, params: Params, steps: int) -> Chunks:
    """While it waits it yields its progress again, so that the server can see a reader leave."""
    pieces, abandoned = Queue[Piece](PIECES_AHEAD), Event()
    request = json.dumps([extension, dict(params)]).encode()
    started, progress = Event(), Progress(0, steps)
    relay = Thread(target=_relay, args=(request, pieces, started, abandoned), daemon=True)
    relay.start()
    try:
        while relay.is_alive() or not pieces.empty():
            try:
                piece = pieces.get(timeout=HEARTBEAT_SECONDS)
            except Empty:
                piece = progress._replace(queued=not started.is_set())
            if piece is None:
                return
            progress = piece if isinstance(piece, Progress) else progress
            yield piece
        raise ConnectionAbortedError("The export stopped part-way.")  # so it is not taken for whole
    finally:
        abandoned.set()
        relay.join()


def _relay(request: bytes, pieces: Queue[Piece], started: Event, abandoned: Event) -> None:
    """Run a worker and pass on what it makes. A reader who stalls or leaves loses the place."""
    with _admitted:
        while not _running.acquire(timeout=POLL_SECONDS):
            if abandoned.is_set():
                return
        try:
            started.set()
            with _worker(request) as output, suppress(EOFError, pickle.UnpicklingError):
                while _passed_on(piece := pickle.load(output), pieces, abandoned):
                    if piece is None:
                        return
        finally:
            _running.release()


def _passed_on(piece: Piece, pieces: Queue[Piece], abandoned: Event) -> bool:
    deadline = monotonic() + STALLED_SECONDS
    while not abandoned.is_set() and monotonic() < deadline:
        with suppress(Full):
            pieces.put(piece, timeout=POLL_SECONDS)
            return True
    return False


@contextmanager
def _worker(request: bytes) -> Iterator[IO[bytes]]:
    """The output of a worker, which is stopped afterwards."""
    # Without -P, a user's own pickle.py or json.py in the working folder would be imported.
    command = [sys.executable, "-P", "-c", f"from {__name__} import work; work()"]
    pipe = subprocess.PIPE
    environment = os.environ | {"PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    # In a session of its own, it does not get the terminal's Ctrl+C. It ends with its pipe.
    with subprocess.Popen(
        command, stdin=pipe, stdout=pipe, env=environment, start_new_session=True
    ) as worker:
        assert worker.stdin
        assert worker.stdout
        try:
            with worker.stdin:
                worker.stdin.write(request)
            yield worker.stdout
        finally:
            worker.kill()


def work() -> None:
    """The worker's entry point: read a request from standard input, and pickle its chunks."""
    if hasattr(os, "nice"):
        os.nice(NICENESS)
    try:
        for made in chain(prepare(*json.load(sys.stdin)).chunks, [None]):
            pickle.dump(made, sys.stdout.buffer)
            sys.stdout.buffer.flush()
    except BrokenPipeError:  # the server has stopped
        os._exit(1)
