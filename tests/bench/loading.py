"""A real server on loopback, under slow requests and many inputs."""

import random
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from itertools import count
from time import sleep
from urllib.request import urlopen

import psutil

from tests.bench.classroom import summary
from tests.bench.timing import row, seconds, table
from tests.server import serving


def run():
    table("Load", "Result")
    with serving() as server, ThreadPoolExecutor(3) as pool:

        def timed(path):
            return seconds(lambda: urlopen(server.url + path).read()) * 1000

        steps = (f"internal/frame?m=3x12&k=18&step={step}" for step in count())  # none is kept
        slow = pool.submit(timed, "api/trace?m=3x12&k=18&step=300000&variant=printed")
        beside = []
        while not slow.done():
            beside.append(timed(next(steps)))
        row(f"A step beside a {slow.result() / 1000:.0f} s request", summary(beside))

        process, rng = psutil.Process(server.pid), random.Random(0)

        def resident():
            """The server with its workers, which may end as they are looked at."""
            total = process.memory_info().rss
            for worker in process.children():
                with suppress(psutil.Error):
                    total += worker.memory_info().rss
            return total

        ranges = (f"from={first}&to={first + 499}" for first in (0, 500, 1000))
        exports = [pool.submit(timed, f"export.pdf?m=2x10&k=10&{pages}") for pages in ranges]
        beside, peak = [], 0
        while not all(export.done() for export in exports):
            beside.append(timed(next(steps)))
            peak = max(peak, resident())
            sleep(0.05)
        took = max(export.result() for export in exports) / 1000
        memory = f"{peak / 1e6:,.0f} MB at most, {resident() / 1e6:.0f} MB after"
        row("Three 500-page PDFs at once", f"{took:.0f} s; {memory}")
        row("A step beside them", summary(beside))

        def visit(path):
            timed(path)
            return process.memory_info().rss

        paths = []
        for place in range(1000):
            m = ",".join(str(rng.randint(1, 1000 if place % 2 else 20)) for _ in range(200))
            panel = ("step", "code", "place", "counting", "cost")[place % 5]
            paths.append(f"?m={m}&k=1000&step=10000&panel={panel}")
        with ThreadPoolExecutor(4) as few:
            peak = max(few.map(visit, paths))
        row("1,000 inputs at the limits, from 4 clients", f"at most {peak / 1e6:.0f} MB resident")
