import pytest

from tests.support import unpacked

RELEASES = ["72a1392", "65beff6", "25ccf41"]


@pytest.fixture(scope="session", params=RELEASES)
def release(request, tmp_path_factory):
    return unpacked(request.param, tmp_path_factory.mktemp("release"))
