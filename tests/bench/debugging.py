"""The debugger far from the start, and generating from a later step."""

import gc
from collections import deque
from itertools import islice
from statistics import median

import engine
from tests.bench.timing import row, seconds, table
from webapp.sources import caches
from webapp.web.app import create_routes

ROWS = 200_000


def run():
    client = create_routes().test_client()  # which keeps no frames

    def milliseconds(query):
        def fetch():
            assert client.get(f"/internal/frame?grain=line&panel=code&{query}").status_code == 200

        return 1000 * seconds(fetch)

    milliseconds("")
    gc.freeze()  # as the server does
    table(
        "Input",
        "Cold",
        "Neighbour, median",
        "Neighbour, slowest",
        "Who wrote `a[1]`?",
        "To line 24 on level 5",
    )
    for capacity, n, k in [(4, 40, 80), (10, 200, 1000), (1000, 200, 1000), (1, 200, 100)]:
        count, times = engine.count([capacity] * n, k), []
        for step in (count // 3, count * 5 // 7, count - 5000):
            caches.tree_for.cache_clear()
            caches.program_for.cache_clear()
            link = f"m={capacity}x{n}&k={k}&step="
            cold = milliseconds(f"{link}{step}")
            near = [milliseconds(f"{link}{step + by}&at=12") for by in (-1, 1, -4000, 4000)]
            searches = ("do=who:a[1]", "breaks=24:5&do=continue:")
            times.append(
                [
                    cold,
                    median(near),
                    max(near),
                    *(milliseconds(f"{link}{step}&{s}") for s in searches),
                ]
            )
        worst = (f"{max(column):,.0f} ms" for column in zip(*times, strict=True))
        row(f"{capacity}x{n}, k={k}", *worst)

    table("On 3x12, k=18", "Time")
    for name, query in {
        "A search that finds nothing": "breaks=37&do=continue:",
        "The container at step 1,000,000, cold": "step=1000000&do=set:panel=place",
        "Step 999,999 as printed, cold": "step=999999&variant=printed",
    }.items():
        row(name, f"{milliseconds(f'm=3x12&k=18&{query}'):,.0f} ms")

    table("`combinations` on", "From step 0", "From step 1,000,000")
    for capacity, n, k in [(2, 200, 3), (3, 12, 18)]:

        def drain(start, capacity=capacity, n=n, k=k):
            deque(islice(engine.combinations([capacity] * n, k, start=start), ROWS), maxlen=0)

        rounds = [[seconds(drain, start) for start in (0, 10**6)] for _ in range(7)]
        best = (f"{min(times) / ROWS * 1e9:,.0f} ns" for times in zip(*rounds, strict=True))
        row(f"{capacity}x{n}, k={k}", *best)
