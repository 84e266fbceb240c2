import pytest

from bracing_lib.teaching import homework
from tests.teaching.homework.classroom import ROSTER, Classroom


@pytest.fixture
def room(tmp_path):
    (tmp_path / "roster.csv").write_text(ROSTER, encoding="utf-8")
    homework.make(tmp_path / "roster.csv", "wind-iteration", tmp_path / "hw", "autumn")
    return Classroom(tmp_path)
