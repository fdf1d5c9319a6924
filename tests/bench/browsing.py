"""From key to paint, and the rate of play, in a real browser."""

from statistics import median

from tests.bench.rendering import INPUTS
from tests.bench.timing import percentile, row, table
from tests.server import chromium, serving

# A task queued from an animation frame runs just after that frame is painted.
WATCH = """() => {
  window.delays = [];
  let pressed;
  addEventListener("keydown", (event) => (pressed = event.timeStamp), true);
  new MutationObserver(() => requestAnimationFrame(() => setTimeout(
    () => delays.push(performance.now() - pressed)
  ))).observe(document.getElementById("stage"), { attributeFilter: ["data-step"] });
}"""
PRESSES = 80
PLAY_SECONDS = 4


def run():
    table("Input", "Key to paint, median", "95th percentile", "Steps a second at 30×")
    with serving() as server, chromium() as browser:
        for name, (query, count) in INPUTS.items():
            page = browser.new_page(viewport={"width": 1366, "height": 768})
            page.goto(f"{server.url}?{query}&step={count // 3}", wait_until="networkidle")
            page.evaluate(WATCH)
            for press in range(PRESSES):
                page.keyboard.press("ArrowLeft" if count < 100 and press % 20 > 9 else "ArrowRight")
                page.wait_for_timeout(200)
            delays = page.evaluate("delays")
            rate = f"{play_rate(page):.0f}" if count > 1000 else "–"
            row(name, f"{median(delays):.0f} ms", f"{percentile(delays, 0.95):.0f} ms", rate)
            page.close()


def play_rate(page):
    def step():
        return int(page.get_attribute("#stage", "data-step"))

    page.select_option("#speed", "30")
    page.click("#play")
    page.wait_for_timeout(500)
    first = step()
    page.wait_for_timeout(1000 * PLAY_SECONDS)
    return (step() - first) / PLAY_SECONDS
