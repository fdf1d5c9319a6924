import pytest

from webapp import create_app


@pytest.fixture(scope="session")
def client():
    app = create_app()
    app.testing = True  # so that a 500 shows its traceback
    return app.test_client()
