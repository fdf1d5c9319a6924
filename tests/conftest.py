import pytest

from tests.site import build
from webapp import create_app


@pytest.fixture(scope="session")
def client():
    app = create_app()
    app.testing = True  # so that a 500 shows its traceback
    return app.test_client()


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The top folder of a host. Tests that change it take a copy."""
    build(root := tmp_path_factory.mktemp("host"))
    return root
