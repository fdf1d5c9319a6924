"""What is particular to the static site. The tests marked `story` run against it too."""

import os
import random
import re
import shutil
import subprocess
from base64 import b64decode
from io import BytesIO
from urllib.parse import quote, unquote

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.browser.looking import click, pebbles, press, reaches, says, text_problems
from tests.browser.test_accessibility import violations
from tests.command import COMMAND
from tests.known import ROOT
from tests.promises.questions import questions
from tests.site import PLACE, hosting, started
from tests.wandering import wander
from tests.webapp.test_robustness import STARTS
from webapp.navigation.tour.chapters import SCENES

SANDBOX = "allow-scripts allow-same-origin allow-forms allow-downloads allow-popups"

pytestmark = pytest.mark.parametrize("host", ["site"], indirect=True)

ASK = """async (url) => {
  const boot = document.querySelector("script[type=module]").src;
  const response = await (await import(new URL("../core/backend.js", boot))).backend.fetch(url);
  const reader = new FileReader();
  reader.readAsDataURL(await response.blob());
  await new Promise((done) => (reader.onload = done));
  return [response.status, reader.result.split(",")[1]];
}"""
LARGE = (
    *(f"m={m}&step=10^{power}" for m, power in [("4x40&k=80", 25), ("10x200&k=1000", 150)]),
    *(f"m=2x200&k=200&step=10^50&order={order}" for order in ("recursive", "lex")),
    *("m=3x30&k=any&step=3000000000", f"m={quote('Привет👩🏽‍🔬🇫🇷ক্ষ')}&k=3"),
)


class Twins:
    """A client that asks both the site and the server, and needs the same bytes."""

    def __init__(self, page, client):
        self.page, self.client = page, client

    def both(self, url):
        status, body = self.page.evaluate(ASK, url.removeprefix("/"))
        ours = self.client.get(url, environ_overrides={"SCRIPT_NAME": "."})
        assert status == ours.status_code, url
        return b64decode(body), ours

    def get(self, url):
        body, ours = self.both(url)
        assert body.splitlines() == ours.data.splitlines(), url
        return ours


def kept_offline(page):
    page.wait_for_function("() => navigator.serviceWorker.controller")


def test_every_answer_is_the_servers(visit, client):
    twins = Twins(visit(), client)
    for kind, url in questions():
        if kind == "page":  # a whole page differs in its list of exports
            twins.get(re.sub(r"^/\?", "/internal/frame?", url))
        elif kind == "api" or url.startswith("/export.csv"):
            twins.get(url)
    for scene in SCENES:
        twins.get(f"/internal/frame?tour={scene.slug}&scene={scene.number}&width=600&height=430")
    for start in STARTS:
        wander(twins, start, random.Random(start), clicks=12)
    for walk in LARGE:
        for view in (
            "",
            "panel=code&grain=line&at=9",
            "panel=place",
            "panel=counting",
            "panel=cost",
        ):
            assert twins.get(f"/internal/frame?{walk}&{view}").status_code == 200
        strip, ours = twins.both(f"/internal/overview.png?{walk}")
        assert Image.open(BytesIO(strip)).tobytes() == Image.open(BytesIO(ours.data)).tobytes()
    twins.get("/export.html?from=3&to=5&panel=code")


@pytest.mark.parametrize("size", [(1366, 768), (390, 844)])
def test_the_opening_picture_needs_no_python_and_no_other_link_shows_it(visit, host, size):
    page, held = visit("about:blank", size, wait=False), []
    page.context.route("**/*.bin", lambda route: held.append(route))
    page.goto(host.url + "?m=2x3&k=3&step=2")
    expect(page.get_by_role("progressbar")).to_be_visible()
    expect(page.locator("#stage")).to_be_hidden()
    page.goto(host.url)
    says(page, "18 ways")
    expect(page.get_by_role("progressbar")).to_be_visible()
    assert violations(page) == []
    assert [problem for problem in text_problems(page, 10) if isinstance(problem[0], float)] == []
    page.keyboard.press("ArrowRight")
    page.context.unroute("**/*.bin")
    reaches(page, 1)
    expect(page.get_by_role("progressbar")).to_be_hidden()


def test_it_says_why_when_it_cannot_run(visit, host, built_site):
    for address, options, reason in [
        (host.url + "?step=3", {"java_script_enabled": False}, "needs JavaScript"),
        ((built_site / PLACE / "index.html").as_uri(), {}, "from disk"),
    ]:
        page = visit(address, wait=False, **options)
        expect(page.locator("#loading")).to_contain_text(reason, use_inner_text=True)
        expect(page.locator("#stage")).to_be_hidden()
    page.context.route("**/app.bin", lambda route: route.fulfill(status=404))
    page.goto(host.url + "?step=3")
    expect(page.locator("#loading")).to_contain_text("app.bin could not be downloaded")
    page.context.route("**/app.bin", lambda route: route.fulfill(body=b"\x1f\x8b"))
    page.goto(host.url)
    expect(page.locator("#loading")).to_contain_text("cut short. Reload")
    page.keyboard.press("ArrowRight")
    expect(page.locator("#offline")).not_to_be_empty()
    expect(page.locator("#offline")).to_be_hidden()  # it would promise to carry on


def test_it_runs_with_no_service_worker_and_when_the_saved_memory_is_spoilt(visit):
    page = visit(service_workers="block")
    page.evaluate("""async () => {
      const cache = await caches.open((await caches.keys())[0]);
      while (!(await cache.keys()).length) await new Promise((go) => setTimeout(go, 50));
      await cache.put((await cache.keys())[0], new Response(new Uint8Array(4096)));
    }""")
    page.reload()
    press(started(page), "ArrowRight")
    reaches(page, 1)


def test_a_bad_link_is_refused_with_what_was_typed(visit):
    page = visit("?m=1,2,<b>&k=9&theme=dark")
    expect(page.locator("#reading[role=alert]")).to_contain_text("<b>")
    expect(page.locator("html")).to_have_attribute("data-theme", "dark")
    expect(page.locator("[name=m]")).to_have_value("1,2,<b>")
    page.fill("[name=m]", "4,4,4")
    page.get_by_role("button", name="Show").click()
    reaches(page, 0)
    assert pebbles(page) == (1, 4, 4)


def test_a_link_too_long_for_the_host_still_opens(visit):
    page = visit()
    page.fill("#input [name=m]", ", ".join(f"Красная смородина номер {n}:2" for n in range(40)))
    press(page, "Enter")
    press(page, "ArrowRight")
    reaches(page, 1)
    assert pebbles(visit(page.url)) == pebbles(page)
    page.go_back()
    says(page, "18 ways")


def test_an_export_that_needs_libraries_gives_a_command_that_makes_it(visit, client, tmp_path):
    page = visit(f"?{(link := 'k=2&step=1&m=' + quote('$(echo a):2, `b`!:1'))}")
    click(page, "Export")
    page.get_by_text("More choices").click()
    page.get_by_label("legend").click()
    page.get_by_role("button", name="SVG").click()
    expect(page.locator("#export-status")).to_contain_text("cannot run in a browser")
    expect(page.locator("[data-copy=command]")).to_be_in_viewport(ratio=1)
    command = page.text_content("#export-command code").replace("pebblewalk", " ".join(COMMAND), 1)
    subprocess.run(command, shell=True, cwd=tmp_path, env=os.environ | {"PYTHONPATH": str(ROOT)})
    expected = client.get(f"/export.svg?{link}&show=boxes,tree,leaves,marks,sentence,caption")
    assert next(tmp_path.glob("*.svg")).read_bytes() == expected.data


def test_a_long_export_can_be_cancelled(visit):
    page = visit("?m=3x12&k=18")
    click(page, "Export")
    page.fill("[name=to]", "999999")
    page.get_by_role("button", name="CSV").click()
    expect(page.locator("#export-status")).to_contain_text("of 1,000,000 steps")
    click(page, "Cancel")
    expect(page.locator("#export-status")).to_have_text("Cancelled.")
    press(page, "Escape", "ArrowRight")
    reaches(page, 1)


def test_it_works_offline_after_one_visit_and_asks_no_other_host(visit, built_site):
    with hosting(built_site) as own:
        page, asked, warnings = visit("about:blank", wait=False), [], []
        page.context.on("request", lambda request: asked.append(request.url))
        page.on("console", lambda message: warnings.append(message.text))
        page.goto(own.url)
        kept_offline(page)
        for path in own.asked:
            assert (built_site / unquote(path[1:])).exists()
    page.goto(own.url + "?m=3x12&k=18&step=999&panel=code")
    press(started(page), "ArrowRight")
    reaches(page, 1000)
    expect(page.locator("#overview")).to_have_js_property("naturalWidth", 400)
    page.goto(own.url + "embed.html?step=3")
    reaches(page, 3)
    assert [url for url in asked if not url.removeprefix("blob:").startswith(own.url[:22])] == []
    assert warnings == []  # such as that the saved memory was of no use


def test_a_rebuilt_site_replaces_the_kept_one(visit, built_site, tmp_path):
    shutil.copytree(built_site, root := tmp_path / "host")
    for folder in ("engine", "webapp", "templates", "static"):
        shutil.copytree(ROOT / folder, tmp_path / folder)
    (tmp_path / "templates/regions/sentence.html").write_text("<p>Second edition</p>")
    with hosting(root) as own:
        page = visit(own.url + "?step=3")
        kept_offline(page)
        page.evaluate("caches.open('the neighbour')")
        subprocess.run([*COMMAND, "site", root / PLACE], cwd=tmp_path, check=True)
        (build,) = (root / PLACE).glob("app-*")
        page.reload()
        says(page, "Second edition")
        page.evaluate("""async () => {
          while ((await caches.keys()).length > 2) await new Promise((go) => setTimeout(go, 50));
        }""")
        assert [name.split()[-1] for name in page.evaluate("caches.keys()")] == [
            "neighbour",
            build.name,
        ]
    page.reload()
    says(page, "Second edition")


@pytest.mark.parametrize(
    ("policy", "said"),
    [
        ("default-src 'self'", "wasm-unsafe-eval"),
        ("sandbox allow-scripts", SANDBOX),
        ("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:", None),
    ],
)
def test_under_a_hosts_policy_it_starts_or_says_why_not(browser, host, built_site, policy, said):
    with hosting(built_site, policy) as strict, browser.new_context() as context:
        (page := context.new_page()).goto(strict.url)
        if said:
            expect(page.locator("#loading")).to_contain_text(said)
        else:
            started(page)


def test_in_the_manuals_sandbox_forms_and_downloads_work(browser, host, built_site):
    assert SANDBOX in (ROOT / "docs/hosting.md").read_text(encoding="utf-8")
    with hosting(built_site, f"sandbox {SANDBOX}") as strict, browser.new_context() as context:
        (page := context.new_page()).goto(strict.url)
        started(page).get_by_role("textbox", name="Step", exact=True).fill("5")
        press(page, "Enter")
        reaches(page, 5)
        click(page, "Export")
        with page.expect_download() as download:
            page.get_by_role("button", name="CSV").click()
        assert download.value.path().read_bytes().count(b"\n") == 19


def test_a_missing_script_is_named_as_the_cause(browser, host):
    with browser.new_context(service_workers="block") as context:
        context.route("**/connection.js", lambda route: route.fulfill(status=404))
        (page := context.new_page()).goto(host.url)
        expect(page.locator("#loading")).to_contain_text("scripts is missing")
