import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

import serving
from prestress.http.app import create_app
from prestress.settings import Settings

pytest.register_assert_rewrite("support")
# These are slow, and need compilers. `make test-clients` names the folder.
collect_ignore = ["clients"]

# `make fuzz` sets FUZZ_EXAMPLES for a long run on fresh seeds.
_LONG_RUN = int(os.environ.get("FUZZ_EXAMPLES", "0"))
settings.register_profile(
    "prestress",
    derandomize=not _LONG_RUN,
    max_examples=_LONG_RUN or 40,
    deadline=None,
    database=None,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("prestress")


@pytest.fixture(scope="session")
def client():
    return create_app(Settings(log_level="error")).test_client()


@pytest.fixture(scope="session")
def server():
    with serving.service() as running:
        yield running


@pytest.fixture
def http():
    with serving.session() as client:
        yield client


@pytest.fixture(scope="session")
def program():
    """Finds a program on the PATH. Without it the test is skipped, except in CI, where nothing may be."""

    def find(*names):
        if path := next(filter(None, map(shutil.which, names)), None):
            return path
        return (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")

    return find
