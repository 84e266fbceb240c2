"""The SCORM packages, on a stand-in site that has Moodle's habits."""

import json
import re
import time
import zipfile
from xml.etree import ElementTree

import pytest

from bracing_lib.teaching import Lesson
from tests.browser.course_site import CHECKER, course_site
from tests.browser.reader import FULL_EXPLORER, PAGE_OF, answer, predict
from tests.support import LESSONS, ROOT, bracing, unavailable

pytestmark = [pytest.mark.slow, pytest.mark.xdist_group("scorm")]
SCORE, STATUS, RESPONSE = (
    "cmi.core.score.raw",
    "cmi.core.lesson_status",
    "cmi.interactions.{}.student_response",
)
PREDICTION = RESPONSE.format(0)
either_commit = pytest.mark.parametrize("lies", ["", "yes"], ids=["honest commit", "lying commit"])


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    if not CHECKER.exists():
        unavailable("scorm-again is not installed; `python start.py lint` installs it")
    folder = tmp_path_factory.mktemp("scorm")
    result = bracing("book", "book", "--scorm", "whole.zip", "--scorm-lessons", "each", cwd=folder)
    assert result.returncode == 0 and "Next, in Moodle" in result.stdout, result.stderr
    return folder


def package_of(built, number):
    (package,) = built.glob(f"each/{number}_*.zip")
    return package


@pytest.fixture
def site(built):
    with course_site() as site:
        site.upload(package_of(built, "04"))
        yield site
    assert site.missing == []


class Device:
    """A browser in which a student has logged in."""

    def __init__(self, site, page, student):
        self.site, self.page, self.lesson = site, page, page.frame_locator("iframe")
        self.warning = self.lesson.get_by_role("alert")
        self.log_in(student)

    def log_in(self, student):
        self.student = student
        self.page.goto(f"{self.site.address}/login?student={student}")
        return self

    def launch(self, number="04", lies="", refuses=""):
        self.item = f"lesson-{number}"
        self.page.goto(f"{self.site.address}/player?item={self.item}&lies={lies}&refuses={refuses}")
        self.lesson.locator("body.on-course-site").wait_for()
        self.settle()
        return self

    def settle(self):
        """Until the commits have been answered, and the browser's copy has been written."""
        self.page.evaluate("Promise.all(beacons)")
        self.page.wait_for_timeout(150)

    def solve(self, *exercises):
        for number in exercises:
            assert answer(self.lesson, number, right(number)).startswith("✓")
        self.settle()

    def close(self):
        self.page.evaluate("document.querySelector('iframe').src = 'about:blank'")
        self.page.wait_for_function("calls.at(-1)[0] === 'LMSFinish'")
        self.settle()

    def typed(self, *exercises):
        return [
            self.lesson.locator(f'[data-exercise="{number}"] input').input_value() for number in exercises
        ]

    def site_gets(self, wanted):
        """Waits until the site has these values."""
        track, end = self.site.tracks[self.student][self.item], time.monotonic() + 15
        while not wanted.items() <= track.items() and time.monotonic() < end:
            self.page.wait_for_timeout(50)
        assert {name: track.get(name) for name in wanted} == wanted


@pytest.fixture
def device(site, visit):
    return lambda student="ida": Device(site, visit("about:blank"), student)


def right(number):
    return f"{Lesson('04').exercise(number).task.answer():.5g}"


def launched_pages(package):
    """Checks that the manifest lists every file."""
    with zipfile.ZipFile(package) as archive:
        manifest, names = ElementTree.fromstring(archive.read("imsmanifest.xml")), set(archive.namelist())
    resources = {each.get("identifier"): each for each in manifest.findall(".//{*}resource")}
    launched = [resources[item.get("identifierref")] for item in manifest.findall(".//{*}item")]
    assert {each.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype") for each in launched} == {"sco"}
    assert {each.get("href") for each in manifest.findall(".//{*}file")} == names - {"imsmanifest.xml"}
    return [each.get("href") for each in launched]


def test_each_lesson_is_an_item_of_the_whole_and_a_small_package_of_its_own(built):
    assert launched_pages(built / "whole.zip") == list(PAGE_OF.values())
    packages = sorted((built / "each").iterdir())
    assert [launched_pages(each) for each in packages] == [[page] for page in PAGE_OF.values()]
    assert max(each.stat().st_size for each in packages) < 2_000_000


@pytest.mark.parametrize("number", [path.name[:2] for path in LESSONS])
def test_a_package_has_no_dead_end(built, site, device, number):
    site.upload(package_of(built, number))
    lesson = device().launch(number).lesson
    assert lesson.locator("a[href]:not([href^='#'], [href^='http'])").count() == 0
    anchors = lesson.locator("a[href^='#']").evaluate_all("all => all.map(a => decodeURI(a.hash.slice(1)))")
    assert all(lesson.locator(f'[id="{anchor}"]').count() for anchor in anchors)
    words = " ".join(lesson.locator("p, li, h2").all_text_contents())
    assert re.findall(r"(?i)studio|\bgame\b|glossary|revision|brace this hall", words) == []
    predict(lesson)
    for explorer in lesson.locator(f"#experiment, {FULL_EXPLORER}").all():
        for slider in explorer.locator("input[type=range]:enabled").all()[:1]:
            slider.press("ArrowRight")
    for term in lesson.locator(".term:visible").all()[:1]:
        term.click()
        assert lesson.locator(".term-note a").count() == 0
    assert site.missing == []


@either_commit
def test_the_site_hears_the_prediction_the_score_and_the_end(device, lies):
    ida = device().launch(lies=lies)
    predict(ida.lesson, "B")
    ida.solve(1)
    answer(ida.lesson, 2, "1")
    ida.site_gets({"cmi.interactions.0.id": "lesson-04-prediction", "cmi.interactions.0.result": "wrong"})
    ida.site_gets({PREDICTION: "b", SCORE: "25", STATUS: "incomplete"})
    for number in (2, 3, 4):
        ida.solve(number)
    ida.site_gets({SCORE: "100", STATUS: "completed"})
    assert ida.warning.count() == 0
    ida.close()
    calls = ida.page.evaluate("calls")
    assert {call[-1] for call in calls} == {"true"}
    assert [call[0] for call in calls].count("LMSInitialize") == 1


def test_an_interaction_is_the_same_question_whatever_the_order_of_answering(built, site, device):
    site.upload(package_of(built, "01"))
    for student, order in (("ida", [5, 0, 2]), ("bo", [2, 5])):
        reader = device(student).launch("01")
        for number in order:
            reader.lesson.locator(f'[data-question="{number}"] button').nth(number % 2).click()
        reader.site_gets({RESPONSE.format(number): "ab"[number % 2] for number in order})
        reader.site_gets({f"cmi.interactions.{n}.id": f"lesson-01-question-{n}" for n in range(1, 7)})
    assert PREDICTION not in site.tracks["bo"]["lesson-01"]


def test_a_response_that_format_1_numbered_otherwise_moves_to_its_question(built, site, device):
    site.upload(package_of(built, "01"))
    suspended = json.dumps({"format": 1, "work": {"question 3": 1}})
    site.tracks["ida"]["lesson-01"] |= {"cmi.suspend_data": suspended, PREDICTION: "b"}
    device().launch("01").site_gets({PREDICTION: "", RESPONSE.format(3): "b"})


def test_answers_follow_the_student_and_not_the_computer(device):
    shared = device().launch()
    predict(shared.lesson, "C")
    shared.solve(1)
    shared.log_in("bo").launch()
    assert (
        shared.typed(1) == [""] and shared.lesson.locator("[data-question] [aria-pressed=true]").count() == 0
    )
    phone = device().launch()
    assert phone.typed(1) == [right(1)] and phone.lesson.get_by_role("button", name="Hold up C").is_visible()


def test_very_long_answers_stay_within_the_limit_and_the_others_are_kept(device):
    ida = device().launch()
    ida.solve(1)
    for number in (2, 3, 4):
        answer(ida.lesson, number, "ż<😀" * 3000)
    assert {call[-1] for call in ida.page.evaluate("calls")} == {"true"}
    assert device().launch().typed(1) == [right(1)]


@either_commit
def test_work_after_the_login_expired_is_warned_of_and_outlasts_the_next_login(built, site, device, lies):
    ida = device().launch(lies=lies)
    site.logins.clear()
    ida.solve(1)
    ida.warning.get_by_text("your login has expired").wait_for()
    site.upload(package_of(built, "04"))
    assert ida.log_in("bo").launch().typed(1) == [""]
    assert ida.log_in("ida").launch().typed(1) == [right(1)]
    ida.site_gets({SCORE: "25"})
    assert ida.warning.count() == 0


@either_commit
def test_work_done_offline_is_sent_when_the_network_is_back(device, lies):
    ida = device().launch(lies=lies)
    ida.page.context.set_offline(True)
    predict(ida.lesson, "C")
    ida.solve(1)
    ida.warning.get_by_text("not saved").wait_for()
    ida.page.context.set_offline(False)
    ida.warning.wait_for(state="hidden")
    ida.close()
    ida.site_gets({SCORE: "25", PREDICTION: "c"})
    assert device().launch().typed(1) == [right(1)]


@pytest.mark.parametrize("lies, failing", [("", "saves"), ("", "everything"), ("yes", "everything")])
@pytest.mark.parametrize("then", ["try again", "answer on", "close"])
def test_all_that_a_503_lost_is_sent_again(site, device, lies, failing, then):
    ida = device().launch(lies=lies)
    site.failing = failing
    predict(ida.lesson, "C")
    ida.solve(1, 2, 3, 4)
    ida.warning.get_by_role("button", name="Try again").click()
    ida.settle()
    assert ida.warning.is_visible()
    site.failing = ""
    everything = {SCORE: "100", STATUS: "completed", PREDICTION: "c"}
    if then == "close":
        ida.close()  # its two commits may arrive in either order, so the score may wait for the next launch
    else:
        if then == "try again":
            ida.warning.get_by_role("button", name="Try again").click()
        else:
            answer(ida.lesson, 2, f"{right(2)} * 1")
        ida.warning.wait_for(state="hidden")
        ida.site_gets(everything)
    assert device().launch().typed(1, 4) == [right(1), right(4)]
    ida.site_gets(everything)


def test_a_loss_that_nothing_shows_is_made_good_at_the_next_launch(site, device):
    ida = device().launch(lies="yes")
    site.failing = "saves"
    ida.solve(1)
    ida.close()
    ida.site_gets({SCORE: "0"})
    site.failing = ""
    ida.log_in("ida").launch().site_gets({SCORE: "25"})


def test_what_an_open_laptop_overwrote_comes_back_from_the_phone(device):
    laptop, phone = device().launch(), device().launch()
    phone.solve(1, 2)
    answer(laptop.lesson, 1, "7")
    laptop.solve(3)
    laptop.site_gets({SCORE: "25"})
    phone.log_in("ida").launch().site_gets({SCORE: "75"})
    assert laptop.launch().typed(1, 2, 3) == [right(1), right(2), right(3)]


def test_closing_an_idle_lesson_overwrites_nothing_and_the_later_try_counts(device):
    laptop = device().launch()
    answer(laptop.lesson, 2, "1")
    phone = device().launch()
    phone.solve(1)
    answer(phone.lesson, 2, "2")
    laptop.close()
    assert device().launch().typed(1, 2) == laptop.launch().typed(1, 2) == [right(1), "2"]


def test_the_side_list_of_the_whole_book_warns_and_loses_no_earlier_work(built, site, device):
    site.upload(built / "whole.zip")
    ida = device().launch("02", lies="yes")
    predict(ida.lesson, "C")
    for number in ("03", "02"):
        ida.page.evaluate("item => openItem(item)", f"lesson-{number}")
        ida.lesson.locator("body.on-course-site").wait_for()
    assert "did not start the lesson" in ida.warning.inner_text()
    assert ida.launch("02").lesson.get_by_role("button", name="Hold up C").is_visible()


@pytest.mark.parametrize("refuses", ["LMSSetValue", "LMSCommit"])
def test_a_site_that_refuses_is_named_and_the_lesson_still_works(device, refuses):
    ida = device().launch(refuses=refuses)
    ida.solve(1)
    ida.warning.get_by_text("not saved").wait_for()
    ida.launch().site_gets({SCORE: "25"})


def test_a_browser_that_can_keep_no_copy_still_saves_and_promises_none(site, device):
    ida = device()
    ida.page.add_init_script("IDBFactory.prototype.open = () => { throw new DOMException('forbidden') }")
    ida.launch().solve(1)
    ida.site_gets({SCORE: "25"})
    site.failing = "saves"
    ida.solve(2)
    assert "keeps them" not in ida.warning.inner_text()


def test_with_no_site_the_browser_keeps_the_answers(built, visit, tmp_path):
    with zipfile.ZipFile(built / "whole.zip") as archive:
        archive.extractall(tmp_path)
    page = visit((tmp_path / PAGE_OF["04"]).as_uri())
    answer(page, 1, right(1))
    page.reload()
    assert page.input_value('[data-exercise="1"] input') == right(1)


@pytest.mark.parametrize("version", [1, 2])
def test_released_suspend_data_comes_back(site, device, version):
    stored = (ROOT / f"tests/released/scorm-suspend-data-{version}.json").read_text().strip()
    site.tracks["ida"]["lesson-04"]["cmi.suspend_data"] = stored
    ida = device().launch()
    assert (
        ida.typed(1, 2) == ["14,0 kN", "ż<"]
        and ida.lesson.get_by_role("button", name="Hold up C").is_visible()
    )
    ida.site_gets({SCORE: "25", PREDICTION: "c"})
