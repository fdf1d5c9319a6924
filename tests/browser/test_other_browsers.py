"""The main stories, in Firefox and in Safari's engine."""

import sys

import pytest

from tests.browser.firefox import ARROW_RIGHT, END, ENTER, PAGE_DOWN, firefox
from tests.browser.test_pasting import WRONG
from tests.browser.webkit import webkit
from webapp.navigation.tour.chapters import TOUR

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module", params=["Firefox", "WebKit"][: 2 if sys.platform == "linux" else 1])
def running(request, tmp_path_factory):
    """WebKit's driver is for Linux alone."""
    profile = tmp_path_factory.mktemp("firefox")
    with firefox(profile) if request.param == "Firefox" else webkit() as tab:
        yield tab


@pytest.fixture
def tab(running, host):
    def visit(path=""):
        running.send("Navigate", url=host.url + path)
        # WebKit's driver returns before the scripts have run, and fonts then move the lines.
        running.until("document.readyState === 'complete' && document.fonts.status === 'loaded'")
        running.until("!$('[data-loading], [aria-busy=true]')")
        return running

    return visit


@pytest.mark.story
def test_typing_boxes_stepping_playing_and_going_back(tab):
    page = tab()
    page.act("Clear", "[name=m]")
    page.act("SendKeys", "[name=m]", text="MISSISSIPPI" + ENTER)
    page.says("21 ways")
    page.press(ARROW_RIGHT)
    page.until("location.search.includes('step=1') && !$('.flying')")
    page.press(" ")
    page.until("$('#stage').dataset.step > 2")
    page.press(" ")
    page.send("Back")
    page.says("18 ways")


@pytest.mark.story
def test_debugging_to_a_breakpoint(tab):
    page = tab("?panel=code&grain=line")
    page.act("Click", "[data-line='25']")
    page.until("$('.lines .stop')")
    page.press("c")
    page.says("Line 25.")


def test_the_twist_predict_and_the_dark_theme(tab):
    page = tab()
    page.press("w", END)
    page.says("a Gray code")
    page.press("p")
    page.says("Predict")
    page.press("2", "5", "t")
    page.says("Right!")
    page.until("getComputedStyle($('.odd .disc')).fill === 'rgb(233, 237, 243)'")


def test_the_whole_tour(tab):
    page = tab("?tour=problem")
    for scene in TOUR.scenes:
        page.until(f"$('html').dataset.scene === '{scene.name}' && !$('[aria-busy]')")
        page.until("$('.turn').getBoundingClientRect().bottom <= innerHeight")
        page.press(*[PAGE_DOWN] * (scene.moves + scene.predict + 1))
    page.until("$('#notice').textContent.includes('the end')")


@pytest.mark.story
def test_checking_a_listing(tab):
    page = tab()
    for button in ("[popovertarget=examples]", "#check-opener"):
        page.act("Click", button)
    page.act("SendKeys", "[name=listing]", text=WRONG)
    page.act("Click", "#check-form .primary")
    page.says("box 2 is over-full")


@pytest.mark.story
def test_checking_a_paste_that_is_too_long_to_edit(tab):
    page = tab("?m=3x12&k=18")
    script = """
      const clipboardData = { getData: () => "0 0 0 0 0 0 3 3 3 3 3 3\\n".repeat(21000) };
      document.dispatchEvent(Object.assign(new Event("paste"), { clipboardData }));"""
    page.send("ExecuteScript", script=script, args=[])
    page.says("Your listing is wrong")
    page.until("$('[name=file]').files[0].name === 'pasted text'")


@pytest.mark.story
def test_copying_the_program_after_it_is_fetched(tab):
    page = tab("?panel=code&step=1")
    page.act("Click", "[data-copy=program]")
    page.until("$('#announcer').textContent === 'Copied'")
    page.until("getComputedStyle($('.term')).textDecorationLine === 'underline'")
