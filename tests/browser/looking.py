"""Read the page as a user sees it."""

from itertools import combinations
from pathlib import Path

from playwright.sync_api import expect

expect.set_options(timeout=30_000)  # patience for a busy machine; no test measures time


def reaches(page, step):
    expect(page.locator("html:not([data-loading]) #stage")).to_have_attribute(
        "data-step", str(step)
    )


def settle(page):
    expect(page.locator("#picture")).not_to_have_attribute("aria-busy", "true")


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)
    settle(page)


def click(page, name):
    page.get_by_role("button", name=name, exact=True).click()
    settle(page)


def numbers(page, selector, key):
    return page.locator(selector).evaluate_all(f"all => all.map(e => Number(e.dataset.{key}))")


def pebbles(page):
    return tuple(numbers(page, "[data-box]", "pebbles"))


def text_problems(page, smallest):
    """Text that is cut off, too small, or on top of other text."""
    pieces = page.evaluate(Path(__file__).with_name("measuring.js").read_text(encoding="utf-8"))
    problems = [("clipped", p["text"]) for p in pieces if p["clipped"]]
    problems += [(round(p["size"], 1), p["text"]) for p in pieces if p["size"] < smallest]
    return problems + [
        (one["text"], other["text"])
        for one, other in combinations(pieces, 2)
        if max(one["left"], other["left"]) < min(one["right"], other["right"])
        and max(one["top"], other["top"]) < min(one["bottom"], other["bottom"])
    ]


def fitted(page):
    """Wait until the picture has been drawn again for its space."""
    # A resize is noticed in the next frame, and its timer is then due before this one.
    page.evaluate("""async () => {
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
      await new Promise((done) => setTimeout(done, 100));
    }""")
    settle(page)


def says(page, text):
    expect(page.locator("#sentence")).to_contain_text(text)
