"""Playing by hand, and making a lesson, in the page."""

import pytest
from playwright.sync_api import expect

from tests.browser.looking import click, pebbles, press, reaches, says, settle
from tests.browser.test_accessibility import violations


def middle_of(page, box):
    area = page.locator(f'[data-box="{box}"] .wall').bounding_box()
    return area["x"] + area["width"] / 2, area["y"] + area["height"] / 2


def drag(page, source, dest):
    page.mouse.move(*middle_of(page, source))
    page.mouse.down()
    page.mouse.move(*middle_of(page, dest), steps=4)
    page.mouse.up()
    settle(page)


@pytest.mark.story
def test_dragging_a_pebble_and_deepening_a_box(visit):
    page = visit()
    drag(page, 3, 1)
    reaches(page, 17)
    expect(page.locator("#notice")).to_contain_text("100% of the way")
    drag(page, 3, 1)
    expect(page.locator("#notice")).to_contain_text("Box 1 is full")
    page.mouse.move(*middle_of(page, 1))
    click(page, "Deeper")
    expect(page.get_by_label("Boxes", exact=True)).to_have_value("2, 2, 2, 1, 1")
    assert pebbles(page) == (1, 0, 1, 1, 1)
    page.go_back()
    expect(page.get_by_label("Boxes", exact=True)).to_have_value("1, 2, 2, 1, 1")


def test_the_handles_are_out_of_sight_until_the_keyboard_comes_to_them(visit):
    page = visit()
    expect(page.locator("#handles")).to_have_css("opacity", "0")
    page.locator("#handle-take").focus()
    expect(page.locator("#handles")).to_have_css("opacity", "1")
    assert violations(page) == []
    press(page, "ArrowRight", "ArrowRight", "Enter", "ArrowLeft", "ArrowLeft", "Enter")
    reaches(page, 17)


def test_by_touch(visit):
    page = visit(size=(390, 844), has_touch=True, is_mobile=True)
    touch = page.context.new_cdp_session(page)
    (x, y), (end, _) = middle_of(page, 3), middle_of(page, 1)
    for kind, at in (("touchStart", x), ("touchMove", (x + end) / 2), ("touchMove", end)):
        touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [{"x": at, "y": y}]})
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    reaches(page, 17)
    page.touchscreen.tap(*middle_of(page, 2))
    page.get_by_role("button", name="Remove", exact=True).tap()
    expect(page.get_by_label("Boxes", exact=True)).to_have_value("1, 2, 1, 1")


def test_a_drag_answers_in_predict(visit):
    drag(page := visit("?score=0,0"), 5, 2)
    says(page, "Right!")


def open_editor(page):
    click(page, "Examples")
    page.get_by_role("button", name="Make a lesson").click()


@pytest.mark.story
def test_a_lecturer_makes_a_lesson_and_a_student_takes_it(visit):
    page = visit("?step=3")
    open_editor(page)
    for title in ("Second", "First"):
        click(page, "Add this view")
        page.keyboard.type(title)
        page.get_by_label("Text", exact=True).last.fill(f"About **{title}**")
        page.locator("#sentence").click(position={"x": 2, "y": 2})
        press(page, "ArrowRight")
        settle(page)
    page.locator("#lesson").get_by_role("button", name="Show").first.click()
    reaches(page, 3)
    press(page, "Escape")
    expect(page.locator("#lesson")).to_be_hidden()
    page.reload()
    open_editor(page)
    page.get_by_role("button", name="Move it earlier").last.click()
    page.get_by_label("Moves to predict").last.fill("2")
    page.get_by_label("Give each student other boxes").last.check()
    assert violations(page) == []
    with page.expect_download() as download:
        click(page, "Save the file")
    assert 'title = "First"' in download.value.path().read_text("utf-8")
    click(page, "Try it")
    expect(page.locator(".tour h2")).to_have_text("First")
    student = visit(page.url)
    reaches(student, 4)
    click(student, "Continue")
    expect(student.locator(".exercise")).to_contain_text("2 to go")
    expect(student.locator("html")).to_have_attribute("data-fresh", "false")


def test_a_presenter_jumps_to_a_chapter_and_types_an_input(visit):
    page = visit("?tour=problem&present=1")
    press(page, "j")
    page.get_by_role("link", name="The bugs in print").click()
    expect(page.locator("html")).to_have_attribute("data-scene", "bug:0")
    press(page, "i")
    page.keyboard.type("MISSISSIPPI")
    press(page, "Enter")
    says(page, "The goal")
    assert "variant" not in page.url
    expect(page.locator("html")).to_have_attribute("data-present", "true")
    expect(page.locator(".masthead")).to_be_hidden()
