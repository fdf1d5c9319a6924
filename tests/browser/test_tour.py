"""The tour and presenter mode, on each kind of screen and with each kind of control."""

import pytest
from playwright.sync_api import expect

from tests.browser.looking import click, fitted, press, reaches, says, text_problems
from tests.site import started
from webapp.navigation.tour.chapters import LESSONS

UNSEEN_TARGETS = """[...document.querySelectorAll(".cue")].flatMap((cue) =>
  cue.dataset.lights.split(", ").filter((selector) => {
    const boxes = [...document.querySelectorAll(selector)].map((x) => x.getBoundingClientRect());
    const floor = document.querySelector(".turn").getBoundingClientRect().top;
    return !boxes.length || boxes.some((box) => !(box.width + box.height) || box.bottom > floor);
  }))"""
SCREENS = {
    "phone": ((390, 844), "", 11),
    "tablet": ((820, 1180), "", 12),
    "laptop": ((1366, 768), "", 12),
    "projector": ((1920, 1080), "&present=1", 28),
    "old projector": ((1024, 768), "&present=1", 14),
}


def scene(page):
    return page.locator("html")


def test_the_measure_finds_small_clipped_and_overlapping_text(visit):
    fitted(page := visit("?tour=lex"))
    page.evaluate("document.querySelector('.prose').style.cssText = 'flex: none; height: 3rem'")
    page.evaluate("document.querySelector('.tour h2').style.marginTop = '-2rem'")
    found = text_problems(page, 14)
    assert {13, "clipped", page.locator(".tour .eyebrow").inner_text()} <= {k for k, _ in found}


@pytest.mark.parametrize("lesson", LESSONS, ids=["tour", "inside"])
@pytest.mark.parametrize("screen", SCREENS)
def test_every_scene_is_whole_and_legible_with_what_its_words_point_at(visit, screen, lesson):
    size, mode, smallest = SCREENS[screen]
    first, problems = lesson.scenes[0], {}
    page = visit(f"?tour={first.slug}&scene={first.number}{mode}", size, reduced_motion="reduce")
    for shown in lesson.scenes:
        for _ in range((shown.predict or shown.moves) + 1):
            expect(scene(page)).to_have_attribute("data-scene", shown.name)
            fitted(page)
            found = text_problems(page, smallest) + ([] if mode else page.evaluate(UNSEEN_TARGETS))
            problems |= {shown.name: found} if found else {}
            press(page, "PageDown")
    assert problems == {}
    expect(page.locator("#notice")).to_contain_text("the end of the tour")


@pytest.mark.parametrize("screen", SCREENS)
def test_the_exercise_is_legible_with_folded_rows_and_after_a_wrong_guess(visit, screen):
    size, mode, smallest = SCREENS[screen]
    for view in (
        "m=3,1,2,3&k=6&step=13&score=0,4",
        "m=2,2,2,2&k=5&step=12&score=0,1&guess=1,2",
        "m=2,1,1,3&k=2&step=2&score=0,1&guess=1,3",
    ):
        fitted(page := visit(f"?tour=exercise&panel=none&{view}{mode}", size))
        assert text_problems(page, smallest) == [], view


@pytest.mark.parametrize("screen", ["projector", "old projector"])
def test_presenting_away_from_the_tour(visit, screen):
    size, mode, smallest = SCREENS[screen]
    for view in (
        "panel=none&step=8",
        "panel=none&m=4x40&k=80&step=1e25",
        "panel=code&step=7&grain=line&at=12&arrows=up",
        "panel=code&m=1x4&k=any&step=3&grain=line&at=4",
        "score=0,1&guess=1,2&step=2",
    ):
        fitted(page := visit(f"?{view}{mode}", size))
        assert text_problems(page, smallest) == [], view


@pytest.mark.parametrize("screen", ["phone", "tablet"])
def test_on_a_small_screen_words_stay_with_what_they_explain(visit, screen):
    size, _, smallest = SCREENS[screen]
    fitted(page := visit("?score=0,1&guess=4,2&step=2", size))
    assert text_problems(page, smallest - 1) == []
    expect(page.locator(".verdict").last).to_be_in_viewport(ratio=1)
    page = visit("?step=7&grain=line&at=12&panel=code", size)
    (line := page.locator(".lines [aria-current]")).scroll_into_view_if_needed()
    for part in (line, page.locator("#sentence")):
        expect(part).to_be_in_viewport(ratio=0.99)


def test_words_light_the_picture_on_hover_focus_and_tap(visit):
    page, lit = visit("?tour=two-changes", has_touch=True), "#stage .lit-up"
    for act, box in (("hover", 2), ("focus", 3), ("tap", 2)):
        getattr(page.locator(".cue").nth(box), act)()
        expect(page.locator(lit)).to_have_attribute("data-box", str(box))
    page.locator(".tour h2").tap()
    expect(page.locator(lit)).to_have_count(0)


def test_leaving_the_tour_keeps_its_picture_and_brings_back_the_controls(visit):
    page = visit("?tour=proof")
    expect(page.locator(".player")).to_be_hidden()
    click(page, "Leave the tour and explore from here")
    reaches(page, 11)
    expect(page.locator(".player")).to_be_visible()
    expect(page.locator(".debug-bar")).to_be_hidden()  # the scene's settings stay behind


def test_a_swipe_turns_the_scene(visit):
    page = visit("?tour=lex&present=1", (820, 1180), has_touch=True)
    page.get_by_role("button", name="Continue").tap()  # first, since a tap only stops a fling
    expect(scene(page)).to_have_attribute("data-scene", "tree:0")
    touch = page.context.new_cdp_session(page)
    for start, end, arrives in ((600, 300, "twist:0"), (300, 600, "tree:0")):
        fitted(page)
        for kind, xs in (("Start", [start]), ("Move", [450]), ("Move", [end]), ("End", [])):
            points = [{"x": x, "y": 600} for x in xs]
            touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": points})
        expect(scene(page)).to_have_attribute("data-scene", arrives)


def test_a_clickers_other_buttons(visit):
    page = visit("?tour=solve", (1920, 1080))
    page.evaluate("window.sameLoad = true")
    for key, presenting in (("F5", True), ("F5", True), ("Escape", False), ("F5", True)):
        press(page, key)
        expect(page.locator(".masthead")).to_be_visible(visible=not presenting)
        page.wait_for_function(f"() => Boolean(document.fullscreenElement) === {presenting:d} > 0")
    for key in ("b", "."):
        press(page, key)
        expect(page.locator("html.blank")).to_have_count(1)
        press(page, "PageDown")
        expect(page.locator("html.blank")).to_have_count(0)
    assert page.evaluate("window.sameLoad")


def test_presenter_mode_brings_in_panels_and_the_theme(visit):
    page = visit(size=(1920, 1080))
    press(page, "f", "PageDown")
    reaches(page, 1)
    expect(page.locator("#panel")).to_be_hidden()
    press(page, "]", "]", "t")
    expect(page.locator(".pseudocode")).to_be_visible()
    expect(page.locator("body")).to_have_css("background-color", "rgb(24, 30, 40)")


def test_the_notes_catch_up_with_a_step_made_while_they_were_opening(visit):
    page, held = visit("?tour=lex&present=1"), []
    page.context.route("**/notes.js*", lambda route: held.append(route))
    with page.expect_popup() as opened:
        press(page, "n")
    expect(opened.value.locator("h1")).to_have_text("A jump")
    press(page, "PageDown")
    expect(page.locator(".tour h2")).to_have_text("Rows that start alike")
    fitted(page)
    (script,) = held
    script.continue_()
    expect(opened.value.locator("h1")).to_have_text("Rows that start alike")


@pytest.mark.story
def test_the_notes_stay_in_step_both_ways_and_through_a_reload(visit):
    page = visit("?tour=lex&present=1")
    with page.expect_popup() as opened:
        press(page, "n")
    notes = opened.value
    expect(notes.locator("h1")).to_have_text("A jump")
    expect(notes.locator(".coming")).to_contain_text("Next: Rows that start alike")
    press(page, "PageDown")
    expect(notes.locator("h1")).to_have_text("Rows that start alike")
    page.reload()
    started(page)
    notes.keyboard.press("PageUp")
    expect(scene(page)).to_have_attribute("data-scene", "lex:0")
    expect(notes.locator("h1")).to_have_text("A jump")


@pytest.mark.parametrize(
    "keys",
    [
        [("з", "KeyP"), ("2", "Digit2"), ("5", "Digit5")],
        [("p", "KeyP"), ("é", "Digit2"), ("(", "Digit5")],
    ],
    ids=["Russian", "AZERTY"],
)
def test_other_keyboard_layouts(visit, keys):
    page = visit()
    for (key, code), said in zip(keys, ("Predict", "box 2", "Right!"), strict=True):
        page.dispatch_event("body", "keydown", {"key": key, "code": code})
        says(page, said)
