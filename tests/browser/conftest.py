import pytest

from tests.server import chromium, serving


@pytest.fixture(scope="session")
def server():
    with serving() as running:
        yield running


@pytest.fixture(scope="session")
def browser():
    with chromium() as running:
        yield running


@pytest.fixture
def visit(browser, server):
    """Opens a path in a new page. A script error or a policy violation fails the test."""
    contexts, problems = [], []

    def open_page(path="", size=(1366, 768), **options):
        viewport = dict(zip(("width", "height"), size, strict=True))
        contexts.append(browser.new_context(viewport=viewport, **options))
        page = contexts[-1].new_page()
        page.on("pageerror", lambda error: problems.append(error.stack))
        page.on("console", lambda m: "Content Security" in m.text and problems.append(m.text))
        page.goto(path if "://" in path else server.url + path)
        return page

    yield open_page
    for context in contexts:
        context.close()
    assert not problems
