import re

from playwright.sync_api import expect

from tests.browser.looking import click, pebbles, press, reaches, says, settle


def on_line(page, line):
    expect(page.locator(".lines [aria-current]")).to_have_attribute("data-line", str(line))


def cell(page, name):
    return page.get_by_role("button", name=re.compile(f"^{re.escape(name)} [^=×]"))


def test_following_a_move_line_by_line_and_back(visit):
    page = visit()
    click(page, "Line")
    press(page, *["ArrowRight"] * 4)
    on_line(page, 9)
    assert pebbles(page) == (0, 1, 2, 1, 1)
    expect(cell(page, "a[2]")).to_have_attribute("aria-label", "a[2] 1, was 0, read, written")
    expect(page.locator(".cursor")).to_have_attribute("data-i", "2")
    press(page, "ArrowRight")
    assert pebbles(page) == (0, 1, 2, 1, 0)
    press(page, "ArrowLeft", "ArrowLeft")
    on_line(page, 8)
    assert pebbles(page) == (0, 0, 2, 1, 1)


def test_code_arrays_and_picture_are_in_view_together(visit):
    page = visit("?step=7&grain=line&panel=code&at=12")
    for part in ("[data-line='1']", "[data-line='37']", ".arrays", ".scalars", "#stage"):
        expect(page.locator(part)).to_be_in_viewport(ratio=0.99)


def test_setting_a_breakpoint_leaves_the_listing_where_it_was_scrolled(visit):
    page = visit("?panel=code&grain=line&at=1", size=(1366, 600))
    page.click("[data-line='37']")
    expect(page.locator("[data-line='37'].stop")).to_be_in_viewport()


def test_focus_survives_the_removal_of_its_button(visit):
    page = visit("?panel=code&grain=line&step=3&at=5&breaks=9,24")
    for button, successor in [
        ("line 9 ×", page.get_by_role("button", name="line 24 ×")),
        ("Close the panel", page.locator("#picture")),
        ("Panels", page.locator(".sheet")),
    ]:
        page.get_by_role("button", name=button, exact=True).focus()
        press(page, "Enter")
        expect(successor).to_be_focused()


def test_phases_name_the_points_of_the_trip(visit):
    page = visit("?step=7")
    click(page, "Phase")
    for phase in ("up", "cross", "down", "up"):
        expect(page.locator(".outline [aria-current] b")).to_have_text(phase)
        press(page, "ArrowRight")
    page = visit("?step=7&grain=phase")
    assert page.locator(".callout text").all_text_contents() == [
        "return ancestor",
        "up-point",
        "landing point",
    ]


def test_breakpoints_and_watchpoints_survive_a_reload(visit):
    page = visit("?panel=code")
    page.click("[data-line='31']")
    press(page, "c")
    on_line(page, 31)
    cell(page, "a[1]").click()
    click(page, "Watch")
    click(page, "line 31 ×")
    page.reload()
    on_line(page, 31)
    click(page, "Continue")
    reaches(page, 7)
    on_line(page, 9)
    click(page, "Reverse")
    expect(page.locator("#notice")).to_contain_text("No breakpoint or watchpoint")


def test_pointer_arrows(visit):
    page = visit("?panel=code")
    click(page, "solve")
    expect(page.locator("[data-array=solve] .pointer")).to_have_count(4)


def test_a_few_clicks_lead_from_the_first_fault_to_the_stale_up1(visit):
    page = visit()
    click(page, "Examples")
    page.get_by_role("link", name="The bug in the paper").click()
    page.wait_for_url("**/*variant=printed*")
    click(page, "Go to the first fault")
    reaches(page, 27)
    assert page.locator(".sides .scalars").all_inner_texts() == ["i\n5", "i\n3"]
    cell(page, "i").click()
    for read in ("down[2] = 5", "up1[5] = 2", "up1[4] = 2"):
        click(page, read)
    reaches(page, 21)
    says(page, "up1[4] becomes 2")
    press(page, "Shift+O", "ArrowRight")
    says(page, "up1[4] is left at 2, stale")


def test_the_recursion_has_a_call_stack(visit):
    page = visit("?order=recursive&grain=line&panel=code")
    expect(page.locator(".calls li").first).to_have_text("mset(6, 0)")
    press(page, "Shift+O", "Shift+O")
    assert page.locator(".calls li").all_inner_texts() == [
        "mset(4, 2)",
        "mset(3, 4)",
        "mset(2, 4)",
        "mset(1, 4)",
    ]


def test_the_container_changes_one_slot(visit):
    page = visit("?panel=place")
    press(page, "ArrowRight")
    assert page.locator(".slots b").all_inner_texts() == ["3", "3", "4", "2"]
    expect(page.locator(".slots .changed span")).to_have_text("4")


def test_past_the_replay_limit_the_picture_works_and_the_panel_says_why(visit):
    page = visit("?m=3x12&k=18&step=1000000&grain=line&panel=code")
    expect(page.locator("#panel")).to_contain_text("first 1,000,000 steps")
    press(page, "ArrowRight")
    settle(page)
    reaches(page, 1_000_001)
