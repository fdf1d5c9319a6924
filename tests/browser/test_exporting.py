import re
from urllib.request import urlopen

import pypdfium2
from playwright.sync_api import expect

from tests.browser.looking import click, press, says, text_problems
from tests.known import NO_FONT


def saved(client, tmp_path, query):
    (file := tmp_path / "export.html").write_bytes(client.get(f"/export.html?{query}").data)
    return file.as_uri()


def test_the_preview_is_what_is_saved(visit):
    page = visit("?step=8", color_scheme="dark")
    click(page, "Export")
    expect(page.locator("[data-copy=embed]")).to_be_in_viewport(ratio=1)
    click(page, "Exam question")
    question = re.compile("(?=.*theme=print).*show=boxes%2Ctree%2Clegend(&|$)")
    expect(page.locator("#export-preview")).to_have_attribute("src", question)
    click(page, "Slide")
    expect(page.locator("#export-preview")).to_have_attribute("src", re.compile("theme=dark"))
    page.get_by_text("More choices").click()
    for choice in ("marks", "sentence", "black and white"):
        page.get_by_label(choice, exact=True).click()
    expect(image := page.locator("#export-preview")).to_have_attribute("src", re.compile("print"))
    with page.expect_download() as download:
        page.get_by_role("button", name="SVG").click()
    previewed = page.request.get(image.evaluate("image => image.src")).body()
    assert download.value.path().read_bytes() == previewed
    for choice in ("boxes", "tree", "leaves"):
        page.get_by_label(choice, exact=True).click()
    expect(page.locator("#export-status")).to_contain_text("needs the boxes")


def test_an_export_in_the_queue_says_that_it_is_waiting(visit, server):
    page = visit()
    click(page, "Export")
    endless = f"{server.url}internal/export.gif?m=2x10&k=10&to=499"
    with page.expect_download(), urlopen(endless), urlopen(endless):
        page.get_by_role("button", name="PNG").click()
        expect(page.locator("#export-status")).to_contain_text("making other exports")


def test_the_dialog_warns_of_a_letter_that_no_font_has(visit):
    page = visit(f"?m=a{NO_FONT}:1,b:1&k=1")
    click(page, "Export")
    with page.expect_download():
        page.get_by_role("button", name="PNG").click()
    expect(page.locator("#export-status")).to_contain_text(f"cannot show “a{NO_FONT}”")


def test_an_exported_player_steps_by_line_and_is_legible_on_a_phone(visit, client, tmp_path):
    page = visit(saved(client, tmp_path, "from=7&to=8&grain=line"), (390, 844), offline=True)
    press(page, *["ArrowRight"] * 4)
    says(page, "Line 9.")
    assert text_problems(page, 10) == []
    press(page, "End")
    says(page, "Line 36.")


def test_an_exported_player_has_the_panel_that_was_named(visit, client, tmp_path):
    page = visit(saved(client, tmp_path, "from=7&to=7&grain=line&panel=code"), offline=True)
    press(page, *["ArrowRight"] * 4)
    expect(page.locator(".lines [aria-current]")).to_have_attribute("data-line", "9")
    assert text_problems(page, 10) == []


def test_the_tour_plays_from_one_file(visit, client, tmp_path):
    address = saved(client, tmp_path, "tour=all")
    for size in ((1366, 768), (390, 844)):
        page = visit(address, size, offline=True)
        click(page, "Continue")
        press(page, "PageDown")
        expect(page.locator(".tour h2")).to_have_text("The list")
        click(page, "Contents")
        page.get_by_role("link", name="Hopping up").click()
        page.locator(".cue", has_text="up[3]").hover()
        expect(page.locator("[data-cell].lit-up")).to_have_attribute("data-cell", "up[3]")
        assert text_problems(page, 10) == []


def test_the_printed_page_is_dark_on_light_and_has_no_controls(visit):
    page = visit("?step=8&theme=dark")
    page.emulate_media(media="print")
    expect(page.locator(".route.now").first).to_have_css("stroke", "rgb(29, 39, 53)")
    expect(page.locator("button:visible, input:visible, select:visible")).to_have_count(0)
    with pypdfium2.PdfDocument(page.pdf()) as document:
        assert len(document) == 1
        assert "Box 1 takes a pebble" in document[0].get_textpage().get_text_range()
