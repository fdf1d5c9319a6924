import pytest
from playwright.sync_api import expect

from tests import reference
from tests.browser.looking import click, fitted, pebbles, press, reaches, says
from tests.browser.test_accessibility import violations

ROWS = reference.listing((1, 2, 2, 1, 1), 4)
WRONG = "\n".join(map(str, [*ROWS[:8], (0, 3, 1, 0, 0), *ROWS[9:]]))
HAND_OVER = """([type, text, asFile]) => {
  const data = new DataTransfer();
  const utf16 = new Uint16Array([0xfeff, ...[...text].map((letter) => letter.charCodeAt(0))]);
  if (asFile) data.items.add(new File([utf16], "out.txt"));
  else data.setData("text", text);
  const options = { bubbles: true, cancelable: true, clipboardData: data, dataTransfer: data };
  const event = new (type === "drop" ? DragEvent : ClipboardEvent)(type, options);
  document.activeElement.dispatchEvent(event);
}"""


def check(page, text):
    click(page, "Examples")
    page.get_by_role("button", name="Check my program").click()
    page.get_by_label("What it printed").fill(text)
    page.get_by_role("button", name="Check", exact=True).click()


@pytest.mark.parametrize("script", [True, False])
def test_a_student_pastes_a_listing_and_a_teacher_opens_the_link(visit, script):
    page = visit("?theme=dark", java_script_enabled=script)
    check(page, WRONG)
    reaches(page, 8)
    says(page, "box 2 is over-full")
    teacher = visit(page.url)
    assert pebbles(teacher) == (0, 3, 1, 0, 0)
    expect(teacher.locator("html")).to_have_attribute("data-theme", "dark")
    expect(teacher.locator("#compared-rows")).to_be_in_viewport(ratio=0.99)
    expect(teacher.locator("#right-arrays")).to_be_in_viewport(ratio=0.99)
    assert violations(teacher) == []


@pytest.mark.story
def test_it_plays_and_scrubs_and_back_leaves_it(visit):
    page = visit("?step=3")
    check(page, WRONG)
    reaches(page, 8)
    press(page, "Space")
    reaches(page, 10)
    press(page, "Space")
    page.locator("#scrubber").fill("2")
    reaches(page, 2)
    click(page, "Go to the first fault")
    reaches(page, 8)
    page.get_by_role("textbox", name="Pebbles", exact=True).fill("3")
    click(page, "Show")
    expect(page.locator("#sentence")).not_to_contain_text("Your listing")
    page.go_back()
    says(page, "box 2 is over-full")


@pytest.mark.parametrize(("event", "as_file"), [("paste", False), ("drop", False), ("drop", True)])
def test_a_listing_can_land_anywhere_on_the_page(visit, event, as_file):
    page = visit()
    page.evaluate(HAND_OVER, [event, WRONG, as_file])
    reaches(page, 8)
    expect(page.locator("#check")).to_be_hidden()


@pytest.mark.story
def test_a_refusal_stays_in_the_form_with_what_was_pasted(visit):
    page = visit()
    check(page, text := WRONG.replace("(0, 3, 1, 0, 0)", "<img src=x> 3 1 0 0"))
    expect(page.locator("#check-status")).to_contain_text("Line 9 of your output, “<img src=x>")
    expect(page.get_by_label("What it printed")).to_have_value(text)
    assert violations(page) == []
    vast = {"name": "out.txt", "mimeType": "text/plain", "buffer": b"0" * 5_000_001}
    page.get_by_label("Or a file").set_input_files(vast)
    click(page, "Check")
    expect(page.locator("#check-status")).to_contain_text("at most 5 MB")


@pytest.mark.story
@pytest.mark.parametrize("in_the_field", [False, True])
def test_a_huge_paste_is_kept_as_a_file_and_not_laid_out(visit, in_the_field):
    page = visit()
    if in_the_field:
        click(page, "Examples")
        page.get_by_role("button", name="Check my program").click()
        page.get_by_label("What it printed").focus()
    page.evaluate(HAND_OVER, ["paste", "0 0 2 1 1\n" * 500_001, False])
    expect(page.locator("#check-status")).to_contain_text("at most 5 MB")
    expect(page.get_by_label("What it printed")).to_have_value("")
    assert page.get_by_label("Or a file").evaluate("field => field.files[0].size") == 5_000_010


def test_a_wide_comparison_keeps_its_row_names_whole(visit):
    page = visit("?m=1x14&k=1")
    check(page, "\n".join(map(str, reference.listing((1,) * 14, 1)[:5])))
    reaches(page, 4)
    fitted(page)
    lines = page.locator("#compared-rows tbody th").evaluate_all("""names => names.map((name) => {
      const range = document.createRange();
      range.selectNodeContents(name);
      return new Set([...range.getClientRects()].map((line) => line.top)).size;
    })""")
    assert lines == [1, 1]


def role_of(page, line):
    return page.locator(f"#line-{line} .role")


@pytest.mark.parametrize("script", [True, False])
def test_one_click_settles_a_line_in_doubt(visit, script):
    page = visit(java_script_enabled=script)
    check(page, "\n".join(["Results", *map(str, ROWS), "(2-1, 1, 1)"]))
    for line, role in ((1, "heading"), (2, "row"), (20, "in doubt")):
        expect(role_of(page, line)).to_have_text(role)
    page.get_by_role("button", name="Leave it out").click()
    says(page, "Your listing")
    assert pebbles(page) == ROWS[0]


def test_a_click_changes_how_a_line_is_read(visit):
    page = visit()
    check(page, "\n".join([*map(str, [*ROWS, ROWS[3]]), "Done."]))
    reaches(page, 18)
    page.get_by_role("button", name="Check again").click()
    expect(role_of(page, 20)).to_have_text("footer")
    page.locator("#line-19").click()
    expect(role_of(page, 19)).to_have_text("skipped")
    expect(page.locator("#check-marked")).to_contain_text("Right.")
    expect(page.locator("#line-19")).to_be_focused()
    assert violations(page) == []
