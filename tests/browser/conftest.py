from urllib.parse import urlsplit

import pytest

from tests.server import chromium, serving
from tests.site import hosting, started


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
        metafunc.parametrize("host", ["server", "site"], indirect=True)


@pytest.fixture
def visit(browser, host):
    """Opens a path in a new page. A script error or a policy violation fails the test."""
    contexts, problems = [], []

    def open_page(path="", size=(1366, 768), wait=True, **options):
        viewport = dict(zip(("width", "height"), size, strict=True))
        contexts.append(browser.new_context(viewport=viewport, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.on("console", lambda m: "Content Security" in m.text and problems.append(m.text))
        page.goto(path if urlsplit(path).scheme else host.url + path)
        return started(page) if wait else page

    yield open_page
    for context in contexts:
        context.close()
    assert not problems
