from html import unescape

import pytest
from playwright.sync_api import expect

from tests.browser.looking import click, pebbles, press, reaches, says
from tests.known import EXAMPLE_1
from tests.reference import listing


def leaves(page):
    return [
        tuple(map(int, text.split())) for text in page.locator(".leaf .row").all_text_contents()
    ]


@pytest.mark.story
def test_a_detour_keeps_the_place_in_the_tour(visit):
    page = visit("?tour=in-place")
    for detour in ("p", "u"):
        press(page, detour)
        expect(page.locator(".tour")).to_have_count(0)
        press(page, detour)
        expect(page.locator(".tour h2")).to_have_text("The chosen things themselves")
        expect(page.locator(".sheet.place")).to_be_visible()


def test_the_twist_carries_each_leaf_to_its_new_place(visit):
    page = visit()
    click(page, "Twist")
    assert leaves(page) == listing(*EXAMPLE_1, "lex")
    expect(page.locator(".jump")).not_to_have_count(0)
    page.wait_for_timeout(200)  # a frame that comes hard on another's heels is not animated
    press(page, "ArrowRight")
    expect(page.locator(".row[transform]")).to_have_count(18)
    press(page, "End")
    assert leaves(page) == listing(*EXAMPLE_1)
    expect(page.locator(".jump")).to_have_count(0)


@pytest.mark.story
def test_predicting_by_click_and_by_key(visit):
    page = visit()
    click(page, "Predict")
    assert page.locator(".leaf .row").all_text_contents()[1:] == ["?"] * 17
    expect(page.locator("#overview")).to_be_hidden()
    page.click("[data-box='2']")
    says(page, "solution point?")
    page.click("[data-box='5']")
    says(page, "Right!")
    press(page, "2", "3")
    says(page, "Not quite")
    expect(page.locator("#score")).to_have_text("1 of 2")
    expect(page.locator(".predict")).to_contain_text("The pivot was box 4")


def test_a_box_past_nine_is_answered_with_two_digits(visit):
    page = visit("?m=1x12&k=2&score=0,0")
    page.clock.install()
    page.clock.pause_at("2100-01-01")
    press(page, "1", "1")
    says(page, "the pivot is box 11")


@pytest.mark.story
def test_an_export_shows_progress_and_plays_from_disk_without_a_server(visit, tmp_path):
    page = visit()
    click(page, "Export")
    page.fill("[name=from]", "7")
    page.fill("[name=to]", "99")
    page.get_by_role("button", name="HTML").click()
    expect(page.locator("#export-status")).to_contain_text("the last step is 17")
    page.fill("[name=to]", "10")
    page.evaluate("""() => {
      window.said = [];
      new MutationObserver((all) => said.push(...all.map((c) => c.addedNodes[0]?.data)))
        .observe(document.getElementById("export-status"), { childList: true });
    }""")
    with page.expect_download() as download:
        page.get_by_role("button", name="HTML").click()
    assert "3 of 4 steps" in page.evaluate("said")
    download.value.save_as(file := tmp_path / download.value.suggested_filename)

    player = visit(file.as_uri(), offline=True)
    reaches(player, 7)
    press(player, "ArrowRight")
    assert pebbles(player) == (1, 2, 1, 0, 0)
    press(player, "End", "ArrowRight")
    reaches(player, 10)
    player.click("[data-leaf='8']")
    reaches(player, 8)
    player.select_option("#speed", "30")
    player.click("#play")
    reaches(player, 10)


@pytest.mark.story
def test_copied_embed_code_loops_over_its_range_in_another_page(visit, tmp_path):
    page = visit("?step=3", permissions=["clipboard-read", "clipboard-write"])
    click(page, "Copy link")
    assert page.evaluate("navigator.clipboard.readText()").endswith("k=4&step=3")
    click(page, "Export")
    page.fill("[name=from]", "2")
    page.fill("[name=to]", "1")
    click(page, "Copy embed code")
    expect(page.locator("#export-status")).to_contain_text("before its start")
    page.fill("[name=to]", "4")
    page.check("#embed-autoplay")
    click(page, "Copy embed code")
    expect(page.locator("[data-copy=embed]")).to_have_text("Copied")
    code = page.evaluate("navigator.clipboard.readText()")
    assert "from=2&to=4&autoplay=1" in unescape(code)

    (course := tmp_path / "course.html").write_text(code, encoding="utf-8")
    embedded = visit(course.as_uri()).frame_locator("iframe")
    for step in (4, 2, 3):
        reaches(embedded, step)
