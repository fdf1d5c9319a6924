"""The app's time for a request, with no network in the way."""

import gc
from statistics import median

import engine
from tests.bench.timing import row, seconds, table
from webapp.navigation.examples import SCRABBLE
from webapp.sources import caches
from webapp.web.app import create_routes

INPUTS = {
    "Example 1": ("m=1,2,2,1,1&k=4", 18),
    "Scrabble racks": (f"m={SCRABBLE}&k=7", 3_199_724),
    "4x40, k=80": ("m=4x40&k=80", engine.count([4] * 40, 80)),
    "10x200, k=1000": ("m=10x200&k=1000", engine.count([10] * 200, 1000)),
    "1000x200, k=1000": ("m=1000x200&k=1000", engine.count([1000] * 200, 1000)),
}


def run():
    client = create_routes().test_client()  # which keeps no frames

    def fetch(url):
        response = client.get(url)
        assert response.status_code == 200
        return response.data

    def milliseconds(query, steps):
        return 1000 * median(seconds(fetch, f"/internal/frame?{query}&step={s}") for s in steps)

    fetch("/?panel=code")
    gc.freeze()  # as the server does
    table("Input", "First request", "Early step", "Far step", "Far ÷ early", "Page")
    for name, (query, count) in INPUTS.items():
        caches.tree_for.cache_clear()
        cold = milliseconds(query, [0])
        far_steps = [count * part // 18 for part in range(1, 18)]
        rounds = [[milliseconds(query, s) for s in (range(17), far_steps)] for _ in range(5)]
        early, far = map(min, zip(*rounds, strict=True))
        size = len(fetch(f"/?{query}&step={count // 3}"))
        times = (f"{time:.1f} ms" for time in (cold, early, far))
        row(name, *times, f"{far / early:.1f}", f"{size // 1000} kB")

    table("Export of 3x12, k=18", "Time", "Size")
    for extension, steps in {"png": 1, "pdf": 500, "gif": 100, "html": 500, "csv": 10**6}.items():
        files = []
        url = f"/export.{extension}?m=3x12&k=18&to={steps - 1}"
        time = seconds(lambda url=url, files=files: files.append(fetch(url)))
        row(f"{extension}, {steps:,}", f"{time:.1f} s", f"{len(files[0]) / 1e6:.1f} MB")
