import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.looking import click, press, reaches, settle

RULES = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa", "best-practice"]
VIEWS = [
    "?step=8",
    "?step=7&grain=line&at=12&panel=code&breaks=24&cell=down[2]&watches=a[1]&arrows=up",
    "?step=7&grain=phase&panel=code&order=recursive",
    "?step=3&panel=place",
    "?m=4x40&k=80&step=1e25&panel=counting",
    "?m=1x12&k=2&panel=cost",
    "?m=1,3,1,1,1,1&k=4&variant=printed&step=27&panel=faults",
    "?tour=twist",
    "?tour=down",
    "?tour=up&scene=2",
    "?m=1x4&k=any&step=3&panel=code",
    "internal/notes?tour=lex",
    "?step=2&score=0,1&guess=1,2",
    "?step=8&present=1&panel=none",
    "?m=1,x&k=1",
    "embed?step=8",
]


def violations(page):
    found = (
        Axe()
        .run(page, options={"runOnly": RULES, "resultTypes": ["violations"]})
        .response["violations"]
    )
    return [(rule["id"], [node["html"] for node in rule["nodes"][:3]]) for rule in found]


@pytest.mark.parametrize("path", VIEWS)
def test_axe_finds_nothing_and_nothing_overflows(visit, path):
    for size, schemes in (((1366, 768), ("light", "dark")), ((390, 844), ("light",))):
        page = visit(path, size, reduced_motion="reduce")
        page.wait_for_load_state("networkidle")
        for scheme in schemes:
            page.emulate_media(color_scheme=scheme)
            assert violations(page) == []
        width, height = page.evaluate(
            "[document.documentElement.scrollWidth, document.documentElement.scrollHeight]"
        )
        assert width <= size[0]
        assert size[0] < 1000 or height <= size[1]


@pytest.mark.parametrize("menu", ["Examples", "Export", "Help", "Contents"])
def test_axe_finds_nothing_in_the_menus(visit, menu):
    page = visit("?tour=problem")
    click(page, menu)
    assert violations(page) == []


@pytest.mark.parametrize("size", [(683, 384), (320, 256)], ids=["200%", "400%"])
def test_zoom_needs_no_sideways_scrolling(visit, size):
    page = visit("?grain=line&panel=code", size)
    page.click("#next")
    settle(page)
    assert page.evaluate("document.documentElement.scrollWidth") <= size[0]


def test_shortcuts_leave_fields_alone_and_can_be_turned_off(visit):
    page = visit("?step=5")
    page.focus("[name=m]:visible")
    press(page, "End", "Space", "f", "?", "ArrowLeft", "Home")
    expect(page.locator("[name=m]:visible")).to_have_value("1, 2, 2, 1, 1 f?")
    press(page, "Escape", "?")
    page.uncheck("#letter-keys")
    press(page, "Escape", "w", "ArrowRight")
    reaches(page, 6)
    expect(page.locator("html")).to_have_attribute("data-twist", "false")


def test_focus_survives_a_redraw_and_terms_explain_themselves(visit):
    page = visit("?step=1")
    page.get_by_role("button", name="Cost").focus()
    press(page, "Space", "ArrowRight")
    reaches(page, 2)
    expect(page.get_by_role("button", name="Cost")).to_be_focused()
    page.locator("#sentence .term").first.focus()
    expect(page.locator("#tooltip")).to_contain_text("first level at which")
    press(page, "Escape")
    expect(page.locator("#tooltip")).to_be_hidden()


def test_focus_goes_to_controls_for_which_a_screen_reader_passes_on_the_arrow_keys(visit):
    page = visit()
    page.get_by_label("Boxes", exact=True).first.fill("banana")
    press(page, "Enter")
    expect(page.get_by_role("slider", name="The picture")).to_be_focused()
    press(page, "Tab")
    expect(page.get_by_role("toolbar").get_by_role("button").first).to_be_focused()


def test_play_announces_only_where_it_stops(visit):
    page = visit("?step=10")
    page.evaluate("""() => {
      window.said = [];
      const announcer = document.getElementById("announcer");
      new MutationObserver(() => said.push(announcer.textContent))
        .observe(announcer, { childList: true });
    }""")
    page.select_option("#speed", "2")
    page.click("#play")
    expect(page.locator("#announcer")).to_contain_text("Step 17.")
    assert len(page.evaluate("said")) == 1


def test_reduced_motion_stills_the_picture(visit):
    page = visit(reduced_motion="reduce")
    page.evaluate("() => { Element.prototype.animate = () => { throw new Error('moved'); }; }")
    press(page, "ArrowRight")
    reaches(page, 1)


def test_controls_do_not_shift_as_numbers_grow(visit):
    page = visit("?m=4x40&k=80")

    def boxes():
        return [
            page.locator(part).bounding_box()
            for part in ("#next", "#scrubber", "#speed", "#picture")
        ]

    before = boxes()
    press(page, "End")
    assert boxes() == before
