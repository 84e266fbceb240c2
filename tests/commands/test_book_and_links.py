import pytest

from bracing_lib.teaching._book.runtime import HASHES
from tests.browser.driver import static_site
from tests.support import ROOT, bracing


def test_the_book_leaves_other_folders_alone(tmp_path):
    (tmp_path / "notes.txt").write_text("mine")
    assert bracing("book", tmp_path).returncode == 2
    assert [path.name for path in tmp_path.iterdir()] == ["notes.txt"]


@pytest.mark.parametrize(
    "flags, words",
    [
        (["--scorm", "used/mine.zip"], "exists already"),
        (["--scorm-lessons", "used"], "in use already"),
        (["--scorm-lessons", "lessons.zip"], "takes a folder"),
        (["--scorm-lessons", "book"], "a folder of its own"),
    ],
)
def test_a_bad_place_for_scorm_is_refused_before_anything_is_built(tmp_path, flags, words):
    (tmp_path / "used").mkdir()
    (tmp_path / "used/mine.zip").write_text("mine")
    result = bracing("book", "book", *flags, cwd=tmp_path)
    assert result.returncode == 2 and words in result.stderr
    assert [path.name for path in tmp_path.rglob("*")] == ["used", "mine.zip"]


@pytest.mark.parametrize(("content", "words"), [(None, "Could not get"), (b"other", "wrong SHA-256")])
def test_a_bad_runtime_leaves_an_earlier_book_as_it_was(tmp_path, content, words):
    for name in (
        "book/.buildinfo",
        "book/index.html",
        f"mirror/{next(iter(HASHES)) if content else 'empty'}",
    ):
        (tmp_path / name).parent.mkdir(exist_ok=True)
        (tmp_path / name).write_bytes(content or b"")
    before = sorted(tmp_path.rglob("*"))
    with static_site(tmp_path / "mirror") as (mirror, _):
        for source in (mirror, tmp_path / "mirror"):
            result = bracing("book", tmp_path / "book", "--runtime", source)
            assert result.returncode == 2 and words in result.stderr
    assert sorted(tmp_path.rglob("*")) == before


def test_links_are_written_once_and_never_invented(tmp_path):
    readme = tmp_path / "README.md"
    readme.write_bytes((ROOT / "README.md").read_bytes())
    assert "OWNER/REPOSITORY" in bracing("links", cwd=tmp_path).stderr
    for repository in ("old/name", "git@github.com:Ada-L/steel.git"):
        assert bracing("links", repository, cwd=tmp_path).returncode == 0
    text = readme.read_text(encoding="utf-8")
    assert (
        "(https://ada-l.github.io/steel/)" in text
        and "/gh/Ada-L/steel/HEAD" in text
        and "old/name" not in text
    )
