import os
import shutil

import pytest

from tests.support import build_site

# SymPy is the judge in many tests, so it must not borrow the arithmetic that the build uses.
os.environ["SYMPY_GROUND_TYPES"] = "python"


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    """Every test runs away from the checkout and its settings."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("POWER_SUMS_WORKERS", "1")


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """The default site. Tests only read it."""
    return build_site(tmp_path_factory.mktemp("default") / "site", order=100)


@pytest.fixture(scope="session")
def large_site(tmp_path_factory):
    """Past the order where tables are cut into sheets and proofs become modular."""
    return build_site(tmp_path_factory.mktemp("large") / "site", order=125)


@pytest.fixture(scope="session")
def built_small_site(tmp_path_factory):
    return build_site(tmp_path_factory.mktemp("small") / "site", order=3)


@pytest.fixture
def small_site(built_small_site, tmp_path):
    """A site of order 3 in ./site, which a test may change."""
    return shutil.copytree(built_small_site, tmp_path / "site")
