from urllib.parse import urlsplit

import pytest

from tests.server import chromium, serving
from tests.site import Host, hosting, started

# An exercise picks its boxes at random. With a seed, a test sees the same ones on every run.
SEED_RANDOM = """{{
  let state = {seed};
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}}"""


@pytest.fixture(scope="session")
def server():
    with serving() as running:
        yield running


@pytest.fixture(scope="session")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture(scope="session")
def site(built_site):
    with hosting(built_site) as running:
        yield running


@pytest.fixture
def host(request):
    return request.getfixturevalue(getattr(request, "param", "server"))


def pytest_generate_tests(metafunc):
    if metafunc.definition.get_closest_marker("story"):
        hosts = ["server", pytest.param("site", marks=pytest.mark.slow)]
        metafunc.parametrize("host", hosts, indirect=True)


@pytest.fixture(scope="session")
def returning_visitor(browser):
    """A browser profile that keeps the static site's caches, so that Python starts in a second."""
    with browser.new_context() as context:
        yield context


@pytest.fixture
def visit(browser, host, request):
    """Opens a path in a new page. A script error or a policy violation fails the test."""
    opened, problems = [], []
    returning = isinstance(host, Host) and request.node.get_closest_marker("story")

    def open_page(path="", size=(1366, 768), wait=True, **options):
        viewport = dict(zip(("width", "height"), size, strict=True))
        if returning and not options:
            opened.append(page := request.getfixturevalue("returning_visitor").new_page())
            page.set_viewport_size(viewport)
        else:
            opened.append(context := browser.new_context(viewport=viewport, **options))
            page = context.new_page()
        page.add_init_script(SEED_RANDOM.format(seed=len(opened)))
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.on("console", lambda m: "Content Security" in m.text and problems.append(m.text))
        page.goto(path if urlsplit(path).scheme else host.url + path)
        return started(page) if wait else page

    yield open_page
    for page_or_context in opened:
        page_or_context.close()
    assert not problems
