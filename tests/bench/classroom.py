"""Many clients on one link, each with a connection that stays open, as a browser's does."""

import asyncio
import random
import re
from statistics import median
from time import perf_counter

from tests.bench.timing import percentile, row, table
from tests.server import serving

LINK = "/internal/frame?m=3x12&k=18"
WIDTHS = range(900, 1100, 20)
STUDENTS, SECONDS = 200, 15


class Client:
    async def connect(self, port):
        self.reader, self.writer = await asyncio.open_connection("127.0.0.1", port)
        return self

    async def get(self, path):
        """The milliseconds that it took, and its size."""
        start = perf_counter()
        self.writer.write(
            f"GET {path} HTTP/1.1\r\nHost: x\r\nAccept-Encoding: gzip\r\n\r\n".encode()
        )
        head = await self.reader.readuntil(b"\r\n\r\n")
        assert head.startswith(b"HTTP/1.1 200")
        body = await self.reader.readexactly(int(re.search(rb"Length: (\d+)", head)[1]))
        return 1000 * (perf_counter() - start), len(body)


def summary(times):
    return f"median {median(times):.0f} ms, 95th percentile {percentile(times, 0.95):.0f} ms"


async def measure(port):
    one, rng = await Client().connect(port), random.Random(0)
    for name, view in {"Step": "", "Code": "&panel=code&grain=line&at=9"}.items():
        row(f"A frame with the {name} panel", f"{(await one.get(LINK + view))[1] / 1000:.1f} kB")
    pairs = [[(await one.get(path))[0] for path in (LINK, "/static/icon.svg")] for _ in range(2000)]
    frame, file = map(median, zip(*pairs, strict=True))
    row("A kept frame, and a small static file", f"{frame:.2f} ms and {file:.2f} ms")

    async def lecture(first, spread):
        clients = [await Client().connect(port) for _ in range(STUDENTS)]
        start = perf_counter() + 1

        async def student(client, lag, width):
            times = []
            for second in range(SECONDS):
                await asyncio.sleep(start + second + lag - perf_counter())
                times.append((await client.get(f"{LINK}&step={first + second}&width={width}"))[0])
            client.writer.close()
            return times

        students = (student(c, rng.uniform(0, spread), rng.choice(WIDTHS)) for c in clients)
        return summary([time for times in await asyncio.gather(*students) for time in times])

    row(f"{STUDENTS} clients stepping once a second", await lecture(1000, spread=1))
    row("The same, all in the same instant", await lecture(2000, spread=0))

    async def restless():
        client = await Client().connect(port)
        return [(await client.get(f"/internal/frame?step={step % 18}"))[0] for step in range(100)]

    crowd = await asyncio.gather(*(restless() for _ in range(50)))
    row("50 clients stepping without pause", summary([time for times in crowd for time in times]))


def run():
    table("A class on one link", "Result")
    with serving() as server:
        asyncio.run(measure(server.port))
