import pytest

from tests.support import unavailable


@pytest.fixture(scope="session")
def peer():
    """The same structures, modelled in OpenSeesPy."""
    try:
        from benchmarks import opensees_models
    except (ImportError, RuntimeError) as error:
        unavailable(f"OpenSeesPy does not load here (on Debian it needs libblas3): {error}")
    return opensees_models
