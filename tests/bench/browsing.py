"""From key to paint, the rate of play and the static site's start, in a real browser."""

import json
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tests.bench.rendering import INPUTS
from tests.bench.timing import percentile, row, table
from tests.server import chromium, serving
from tests.site import build, hosting, started

WATCH = """() => {
  window.painted = new Set();
  const stage = document.getElementById("stage");
  addEventListener("keydown", (key) => performance.mark("key", { startTime: key.timeStamp }), true);
  new MutationObserver(() => {
    performance.mark("patched");
    requestAnimationFrame(() => painted.add(stage.dataset.step));
  }).observe(stage, { attributeFilter: ["data-step"] });
}"""
TRACED = ["blink.user_timing", "disabled-by-default-devtools.timeline"]
WATCH_LOADING = """new MutationObserver(() => {
  const state = document.documentElement.dataset.loading;
  if (!state && document.getElementById("stage")) window.ready ??= performance.now();
}).observe(document, { subtree: true, attributeFilter: ["data-loading"] });"""
SCREEN = {"width": 1366, "height": 768}
PRESSES = 80
PLAY_SECONDS = 4
VISITS = 5


def run():
    with TemporaryDirectory() as root, serving() as server, chromium() as browser:
        stepping(browser, server.url)
        build(Path(root))
        with hosting(root) as site:
            stepping(browser, site.url)
            visiting(browser, site.url)


def stepping(browser, url):
    table("Input", "Key to paint, median", "95th percentile", "Steps painted a second at 30×")
    for name, (query, count) in INPUTS.items():
        page = browser.new_page(viewport=SCREEN)
        page.goto(f"{url}?{query}&step={count // 3}", wait_until="networkidle")
        started(page).wait_for_timeout(2000)
        page.evaluate(WATCH)
        browser.start_tracing(page=page, categories=TRACED)
        for press in range(PRESSES):
            page.keyboard.press("ArrowLeft" if count < 100 and press % 20 > 9 else "ArrowRight")
            page.wait_for_timeout(200)
        delays = keys_to_paints(json.loads(browser.stop_tracing())["traceEvents"])
        rate = f"{play_rate(page):.1f}" if count > 1000 else "–"
        row(name, f"{median(delays):.0f} ms", f"{percentile(delays, 0.95):.0f} ms", rate)
        page.close()


def keys_to_paints(events):
    """From the browser's trace, since after a key it may hold a script's timer back for a frame."""

    def after(name, earlier):
        own = (e for e in events if e["name"] == name and e["tid"] == earlier["tid"])
        return min((e for e in own if e["ts"] >= earlier["ts"]), key=lambda e: e["ts"])

    keys = [event for event in events if event["name"] == "key"]
    commits = (after("Commit", after("patched", key)) for key in keys)
    assert len(keys) == PRESSES
    return [(c["ts"] + c["dur"] - key["ts"]) / 1000 for key, c in zip(keys, commits, strict=True)]


def play_rate(page):
    page.select_option("#speed", "30")
    page.click("#play")
    page.wait_for_timeout(500)
    look = "[painted.size, performance.now() / 1000]"
    steps, time = page.evaluate(look)
    page.wait_for_timeout(1000 * PLAY_SECONDS)
    more_steps, later = page.evaluate(look)
    return (more_steps - steps) / (later - time)


def visiting(browser, url):
    def visit(context, query):
        page = context.new_page()
        page.goto(url + query)
        started(page).wait_for_timeout(3000)  # for the site to be stored
        times = page.evaluate(
            "[performance.getEntriesByName('first-contentful-paint')[0].startTime, ready]"
        )
        page.close()
        return [time / 1000 for time in times]

    table("Static site", "First paint", "Ready, first visit", "Ready, second visit")
    for name, query in {
        "The opening page": "",
        "A link": "?m=3x12&k=18&step=999&panel=code",
    }.items():
        rounds = []
        for _ in range(VISITS):
            with browser.new_context(viewport=SCREEN) as context:
                context.add_init_script(WATCH_LOADING)
                rounds.append([*visit(context, query), visit(context, query)[1]])
        row(name, *(f"{median(times):.1f} s" for times in zip(*rounds, strict=True)))
