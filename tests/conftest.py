import random

import pytest
from filelock import FileLock

from tests.site import build
from webapp import create_app


@pytest.fixture(scope="session")
def client():
    app = create_app()
    app.testing = True  # so that a 500 shows its traceback
    return app.test_client()


@pytest.fixture(params=["sample", pytest.param("every case", marks=pytest.mark.slow)])
def sample(request):
    """``sample(cases, n)`` is n of the cases, chosen by seed; in the slow run it is all of them."""

    def choose(cases, size):
        cases = list(cases)
        if request.param == "every case" or len(cases) <= size:
            return cases
        return [cases[at] for at in sorted(random.Random(0).sample(range(len(cases)), size))]

    return choose


@pytest.fixture(scope="session")
def built_site(tmp_path_factory, worker_id):
    """The top folder of a host, built once for all workers. Tests that change it take a copy."""
    own = tmp_path_factory.getbasetemp()
    root = (own if worker_id == "master" else own.parent) / "host"
    with FileLock(root.with_suffix(".lock")):
        if not root.exists():
            build(root)
    return root


@pytest.hookimpl(tryfirst=True)  # before -m chooses by marks
def pytest_collection_modifyitems(items):
    """Of the browser tests, only the main stories are quick."""
    for item in items:
        if "browser" in item.fixturenames and not item.get_closest_marker("story"):
            item.add_marker(pytest.mark.slow)
