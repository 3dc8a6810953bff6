import os

import pytest


@pytest.fixture(autouse=True, scope="session")
def _own_cache(tmp_path_factory):
    """The tests share a cache of their own, and leave the user's alone."""
    shared = tmp_path_factory.getbasetemp()
    os.environ["NOTEGEN_CACHE"] = str(
        (shared.parent if "PYTEST_XDIST_WORKER" in os.environ else shared) / "cache"
    )
