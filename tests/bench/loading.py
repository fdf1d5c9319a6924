"""A real server on loopback, under slow requests, exports and many inputs."""

import random
import socket
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, suppress
from itertools import count
from time import sleep
from urllib.request import urlopen

import psutil

from tests.bench.classroom import summary
from tests.bench.timing import row, seconds, table
from tests.server import serving

LONG_CSV = "export.csv?m=3x12&k=18&to=999999"


class Loaded:
    """A server, and ways to time it and to read its memory."""

    def __init__(self, server):
        self.server, self.process = server, psutil.Process(server.pid)
        self.steps = (f"internal/frame?m=3x12&k=18&step={step}" for step in count())  # none is kept
        self.milliseconds(next(self.steps))  # the first compiles the templates

    def milliseconds(self, path):
        return seconds(lambda: urlopen(self.server.url + path).read()) * 1000

    def megabytes(self):
        """The server with its workers, which may end as they are looked at."""
        total = self.process.memory_info().rss
        for worker in self.process.children():
            with suppress(psutil.Error):
                total += worker.memory_info().rss
        return total / 1e6

    def beside(self, paths):
        """Ask for these at once, and step meanwhile: their seconds, the steps' times, the peak."""
        with ThreadPoolExecutor(len(paths)) as pool:
            slow = [pool.submit(self.milliseconds, path) for path in paths]
            times, peak = [], 0
            while not all(request.done() for request in slow):
                times.append(self.milliseconds(next(self.steps)))
                peak = max(peak, self.megabytes())
                sleep(0.05)
        steps = f"{summary(times)}, slowest {max(times):.0f} ms"
        return max(request.result() for request in slow) / 1000, steps, peak


def far_replays(loaded):
    inputs = ("3x12&k=18", "4x40&k=80", "10x90&k=400", "2x60&k=50")
    took, steps, _ = loaded.beside([f"?m={m}&variant=printed&step=last" for m in inputs])
    row("Four links to the printed program's last step, at once", f"{took:.0f} s")
    row("A step beside them", steps)


def long_pdfs(loaded):
    ranges = (f"from={first}&to={first + 499}" for first in (0, 500, 1000))
    took, steps, peak = loaded.beside([f"export.pdf?m=2x10&k=10&{pages}" for pages in ranges])
    memory = f"{peak:,.0f} MB at most, {loaded.megabytes():.0f} MB after"
    row("Three 500-page PDFs at once", f"{took:.0f} s; {memory}")
    row("A step beside them", steps)


def many_exports(loaded):
    pictures = [f"export.png?m=3x{4 + step % 30}&k=6&step={step % 40}" for step in range(120)]
    pictures += [f"export.png?m=2x{n}&k=8&theme=dark" for n in range(10, 40)]
    with ThreadPoolExecutor(2) as pair:
        took = sum(pair.map(loaded.milliseconds, pictures)) / len(pictures) / 1000
    row(
        "150 different PNGs, two at a time", f"{took:.1f} s each; {loaded.megabytes():.0f} MB after"
    )
    wide = f"export.csv?m=1000x200&k=any&from={10**599}&to={10**599 + 499}"
    took, _, peak = loaded.beside([wide])
    memory = f"{peak:.0f} MB at most, {loaded.megabytes():.0f} MB after"
    row("Then 500 rows of 1000x200 with `k=any`, from step 10^599", f"{took:.0f} s; {memory}")


def stalled_readers(loaded):
    with ExitStack() as readers:
        for _ in range(2):
            reader = socket.create_connection(("127.0.0.1", loaded.server.port))
            readers.enter_context(reader).sendall(f"GET /{LONG_CSV} HTTP/1.1\r\n\r\n".encode())
        sleep(1)
        waited = loaded.milliseconds("export.png") / 1000
    row("A PNG behind two paused downloads of a million rows", f"{waited:.0f} s")


def many_inputs(loaded):
    def visit(path):
        loaded.milliseconds(path)
        return loaded.megabytes()

    paths, rng = [], random.Random(0)
    for place in range(1000):
        m = ",".join(str(rng.randint(1, 1000 if place % 2 else 20)) for _ in range(200))
        panel = ("step", "code", "place", "counting", "cost")[place % 5]
        paths.append(f"?m={m}&k=1000&step=10000&panel={panel}")
    with ThreadPoolExecutor(4) as few:
        peak = max(few.map(visit, paths))
    row("1,000 inputs at the limits, from 4 clients", f"at most {peak:.0f} MB")


def run():
    table("Load", "Result")
    for load in (far_replays, long_pdfs, many_exports, stalled_readers, many_inputs):
        with serving() as server:
            load(Loaded(server))
