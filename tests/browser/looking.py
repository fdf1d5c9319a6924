"""Read the page as a user sees it."""

from playwright.sync_api import expect

expect.set_options(timeout=30_000)  # patience for a busy machine; no test measures time


def reaches(page, step):
    expect(page.locator("#stage")).to_have_attribute("data-step", str(step))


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


def says(page, text):
    expect(page.locator("#sentence")).to_contain_text(text)
