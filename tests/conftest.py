import os

import pytest

from bracing_lib._commands.jupyter import use_own_kernel
from tests.support import unavailable


def pytest_addoption(parser):
    parser.addoption("--slow", action="store_true", help="also run the slow browser tests")


def pytest_configure(config):
    config.addinivalue_line("markers", "slow: runs only with --slow")
    use_own_kernel()
    for name in ("OPENBLAS_NUM_THREADS", "OMP_NUM_THREADS"):  # the tests fill the cores already
        os.environ.setdefault(name, "1")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--slow"):
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("slow")])
        items[:] = [item for item in items if not item.get_closest_marker("slow")]


@pytest.fixture(scope="session")
def peer():
    """The same structures, modelled in OpenSeesPy."""
    try:
        from benchmarks import opensees_models
    except (ImportError, RuntimeError) as error:
        unavailable(f"OpenSeesPy does not load here (on Debian it needs libblas3): {error}")
    return opensees_models
