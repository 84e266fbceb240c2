import io
import subprocess
import zipfile

import pytest

from tests.support import ROOT, unavailable

RELEASES = ["72a1392", "65beff6"]


@pytest.fixture(scope="session", params=RELEASES)
def release(request, tmp_path_factory):
    """A folder with the library and the lessons of a released commit."""
    command = ["git", "archive", "--format=zip", request.param, "bracing_lib", "notebooks", "pyproject.toml"]
    try:
        archive = subprocess.run(command, cwd=ROOT, capture_output=True, check=True).stdout
    except (OSError, subprocess.CalledProcessError):
        unavailable(f"this needs git, and a clone that has commit {request.param}")
    folder = tmp_path_factory.mktemp("release")
    zipfile.ZipFile(io.BytesIO(archive)).extractall(folder)
    return folder
