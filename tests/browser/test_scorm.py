"""The SCORM package, launched by a small course site that runs scorm-again."""

import json
import zipfile
from xml.etree import ElementTree

import pytest

from bracing_lib.teaching import Lesson
from tests.browser.driver import static_site
from tests.browser.reader import PAGE_OF, answer, predict
from tests.support import LESSONS, ROOT, bracing, unavailable

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("scorm")]
LIBRARY = ROOT / "node_modules/scorm-again/dist/scorm12.min.js"
# scorm-again takes 64,000 characters, so the site itself holds the package to SCORM 1.2's limit.
LAUNCH = """([stored, lesson]) => {
  window.API = new Scorm12API({logLevel: 5});
  API.loadFromJSON(stored);
  window.calls = [];
  for (const name of ["LMSInitialize", "LMSSetValue", "LMSCommit", "LMSFinish"]) {
    const real = API[name].bind(API);
    API[name] = (...values) => {
      const isRefused = window.refuses === name || (values[0] === "cmi.suspend_data" && values[1].length > 4096);
      const result = isRefused ? "false" : real(...values);
      calls.push([name, ...values, result]);
      return result;
    };
  }
  document.body.innerHTML = `<iframe src="${lesson}" width="1200" height="700"></iframe>`;
}"""


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    if not LIBRARY.exists():
        unavailable("scorm-again is not installed; `python start.py lint` installs it")
    folder = tmp_path_factory.mktemp("scorm")
    result = bracing("book", folder / "book", "--scorm", folder / "course.zip")
    assert result.returncode == 0 and "Next, in Moodle" in result.stdout, result.stderr
    with zipfile.ZipFile(folder / "course.zip") as archive:
        archive.extractall(folder / "site")
    return folder


@pytest.fixture
def launch(package, visit):
    """Opens lesson 04 for a student, on a new computer unless a `page` is given."""
    with static_site(package / "site") as (address, _):

        def launched(student, stored=None, page=None, refuses=""):
            page = page or visit("about:blank")
            page.goto(f"{address}/search.html")
            page.add_script_tag(path=LIBRARY)
            page.evaluate("name => window.refuses = name", refuses)
            core = (stored or {}).get("core", {})
            record = {
                "core": {"student_id": student}
                | {key: core[key] for key in ("score", "lesson_status") if key in core},
                "suspend_data": (stored or {}).get("suspend_data", ""),
            }
            page.evaluate(LAUNCH, [{"cmi": record}, PAGE_OF["04"]])
            lesson = page.frame_locator("iframe")
            lesson.locator("body.on-course-site").wait_for()
            return page, lesson

        yield launched


def heard(page):
    return json.loads(page.evaluate("API.renderCMIToJSONString()"))["cmi"]


def right(number):
    return f"{Lesson('04').exercise(number).task.answer():.5g}"


def typed(lesson, number):
    return lesson.locator(f'[data-exercise="{number}"] input').input_value()


def test_the_manifest_has_an_item_for_each_lesson_and_lists_every_file(package):
    with zipfile.ZipFile(package / "course.zip") as archive:
        manifest, names = ElementTree.fromstring(archive.read("imsmanifest.xml")), set(archive.namelist())
    resources = {each.get("identifier"): each for each in manifest.findall(".//{*}resource")}
    launched = [resources[item.get("identifierref")] for item in manifest.findall(".//{*}item")]
    assert [each.get("href") for each in launched] == [f"notebooks/{path.stem}.html" for path in LESSONS]
    assert {each.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") for each in launched} == {"sco"}
    assert {each.get("href") for each in manifest.findall(".//{*}file")} == names - {"imsmanifest.xml"}
    assert "exists already" in bracing("book", package / "book", "--scorm", package / "course.zip").stderr


def test_the_site_hears_the_prediction_the_score_and_the_end(launch):
    page, lesson = launch("ida")
    predict(lesson, "B")
    answer(lesson, 1, right(1))
    answer(lesson, 2, "1")
    cmi = heard(page)
    (prediction,) = cmi["interactions"].values()
    assert [prediction[key] for key in ("id", "student_response", "result")] == [
        "lesson-04-prediction",
        "b",
        "wrong",
    ]
    assert (cmi["core"]["score"]["raw"], cmi["core"]["lesson_status"]) == ("25", "incomplete")
    for number in (2, 3, 4):
        answer(lesson, number, right(number))
    assert (heard(page)["core"]["score"]["raw"], heard(page)["core"]["lesson_status"]) == ("100", "completed")
    assert lesson.locator("a[href]:not([href^='#'])").count() == 0

    page.evaluate("document.querySelector('iframe').src = 'about:blank'")
    page.wait_for_function("calls.at(-1)[0] === 'LMSFinish'")
    calls = page.evaluate("calls")
    assert {call[-1] for call in calls} == {"true"} and [call[0] for call in calls].count(
        "LMSInitialize"
    ) == 1


def test_answers_follow_the_student_and_not_the_computer(launch):
    page, lesson = launch("ida")
    predict(lesson, "C")
    answer(lesson, 1, right(1))
    stored = heard(page)
    _, second_student = launch("bo", page=page)
    assert (
        typed(second_student, 1) == ""
        and second_student.locator("[data-question] [aria-pressed=true]").count() == 0
    )
    other_device, again = launch("ida", stored)
    assert typed(again, 1) == right(1) and again.get_by_role("button", name="Hold up C").is_visible()
    assert heard(other_device)["core"]["score"]["raw"] == "25"


def test_very_long_answers_stay_within_the_limit_and_the_others_are_kept(launch):
    page, lesson = launch("ida")
    answer(lesson, 1, right(1))
    for number in (2, 3, 4):
        answer(lesson, number, "ż<😀" * 3000)
    assert {call[-1] for call in page.evaluate("calls")} == {"true"}
    assert typed(launch("ida", heard(page))[1], 1) == right(1)


@pytest.mark.parametrize("refuses", ["LMSInitialize", "LMSSetValue", "LMSCommit"])
def test_a_site_that_refuses_is_named_and_the_lesson_still_works(launch, refuses):
    page, lesson = launch("ida", refuses=refuses)
    assert (
        answer(lesson, 1, right(1)).startswith("✓")
        and "not saved" in lesson.get_by_role("alert").inner_text()
    )
    assert typed(launch("bo", page=page)[1], 1) == ""
    if refuses != "LMSInitialize":  # which does not say who the student is
        page, lesson = launch("ida", page=page)
        assert typed(lesson, 1) == right(1) and heard(page)["core"]["score"]["raw"] == "25"
        assert lesson.get_by_role("alert").count() == 0


def test_with_no_site_it_is_the_plain_book(package, visit):
    page = visit((package / "site" / PAGE_OF["04"]).as_uri())
    answer(page, 1, right(1))
    page.reload()
    assert typed(page, 1) == right(1)


def test_suspend_data_of_format_1_comes_back(launch):
    stored = (ROOT / "tests/released/scorm-suspend-data-1.json").read_text().strip()
    page, lesson = launch("ida", {"suspend_data": stored})
    assert (typed(lesson, 1), typed(lesson, 2)) == ("14,0 kN", "ż<")
    assert (
        lesson.get_by_role("button", name="Hold up C").is_visible()
        and heard(page)["core"]["score"]["raw"] == "25"
    )
