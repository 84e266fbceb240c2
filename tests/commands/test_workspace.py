import json

import pytest

from bracing_lib import InputError
from bracing_lib._commands import workspace
from bracing_lib._commands.servers import _with_defaults
from tests.support import bracing


@pytest.fixture
def release(tmp_path, monkeypatch):
    """A stand-in for the shipped lessons."""
    folder = tmp_path / "release"
    folder.mkdir()
    for name in ("a", "b"):
        (folder / f"{name}.ipynb").write_text("first")
    monkeypatch.setattr(workspace, "shipped", lambda _: folder)
    return folder


def contents(folder):
    return sorted(path.read_text() for path in folder.glob("*.ipynb"))


def test_an_update_replaces_untouched_lessons_and_keeps_changed_ones(release, tmp_path):
    mine = tmp_path / "moje lekcje"
    assert workspace.copy_lessons(mine) == []
    (mine / "a.ipynb").write_text("my work")
    assert workspace.copy_lessons(mine) == []
    assert contents(mine) == ["first", "my work"]
    for lesson in release.iterdir():
        lesson.write_text("second")
    assert "Kept your a.ipynb" in workspace.copy_lessons(mine)[0]
    assert contents(mine) == ["my work", "second", "second"]
    assert (mine / "a.ipynb").read_text() == "my work"


@pytest.mark.parametrize("record", [b"", b"[]", b"\xff\xfe", b'{"format": 1}'])
def test_a_damaged_record_never_costs_work(release, tmp_path, record):
    (tmp_path / "a.ipynb").write_text("my work")
    (tmp_path / ".bracing-lessons.json").write_bytes(record)
    workspace.copy_lessons(tmp_path)
    assert (tmp_path / "a.ipynb").read_text() == "my work"


def test_a_folder_from_a_newer_release_is_left_alone(release, tmp_path):
    (tmp_path / ".bracing-lessons.json").write_text(json.dumps({"format": 99, "lessons": {}}))
    with pytest.raises(InputError, match="newer release"):
        workspace.copy_lessons(tmp_path)


def test_a_file_in_place_of_the_folder_gets_a_plain_message(tmp_path):
    (tmp_path / "x").write_text("mine")
    result = bracing("lab", tmp_path / "x")
    assert result.returncode == 2 and "is a file" in result.stderr and "Traceback" not in result.stderr


def test_a_users_flag_replaces_the_default():
    defaults = {"ServerApp.ip": "127.0.0.1", "ServerApp.allow_root": "True"}
    assert _with_defaults(["--ip", "::1", "--allow-root"], defaults) == ["--ip", "::1", "--allow-root"]
