import re

from bracing_lib.teaching.homework import MixedPractice
from tests.browser import driver
from tests.browser.reader import PAGE_OF, PHONE


def test_a_part_is_named_by_a_tap_and_a_term_explains_itself(visit, book):
    page = visit((book / "notebooks/glossary.html").as_uri(), **PHONE)
    page.get_by_role("button", name="Plan").click()
    driver.painted(page.locator(".bracing-glossary"))
    page.locator("canvas").tap()
    assert "Lesson" in page.locator(".glossary-card").inner_text()
    page.get_by_role("button", name="purlin", exact=True).tap()
    means = page.locator(".glossary-card p").inner_text().rpartition(" Lesson")[0]

    page.goto((book / PAGE_OF["04"]).as_uri())
    page.get_by_role("button", name="purlins", exact=True).tap()
    note = page.locator(".term-note")
    box = note.bounding_box()
    assert means in note.inner_text() and 0 <= box["x"] <= 390 - box["width"]
    page.keyboard.press("Escape")
    assert note.count() == 0


def test_the_formulas_print_on_one_page(visit, book):
    printed = visit((book / "notebooks/revision.html").as_uri()).pdf(prefer_css_page_size=True)
    assert len(re.findall(rb"/Type /Page\b", printed)) == 1


def test_a_wrong_answer_comes_back_soon_with_new_numbers_and_no_python(visit, book):
    page = visit((book / "notebooks/revision.html").as_uri(), **PHONE)  # from a file, Python cannot start
    page.get_by_label("From").select_option("04_wind_and_imperfection")
    card, practice = page.locator(".practice-card"), MixedPractice()
    listed = practice.about()["questions"]

    def answer(is_right):
        """Returns the question, and its numbers."""
        card.locator("button").first.wait_for()
        question = next(each for each in listed if each["id"] == card.get_attribute("data-id"))
        numbers = card.locator("dd").all_inner_texts()
        if "choice" in question:
            card.get_by_text(question["choice"]["options"][question["choice"]["right"]][0]).click()
        else:
            variant = practice.answer({"prepared": f"{question['set']}-{listed.index(question) % 12}"})
            right = variant["questions"][question["name"]]["key"]["cases"][0]["values"][0]
            card.locator("input").fill(f"{right if is_right else 1.3 * right:.5g}".replace(".", ","))
            card.locator("input").press("Enter")
            assert card.get_by_role("status").inner_text()[0] == "✗✓"[is_right]
        page.get_by_role("button", name="Next question").click()
        return question["id"], numbers

    while card.get_attribute("data-id") == "04 0":
        page.get_by_role("button", name="Skip").click()
    wrong, numbers = answer(False)
    assert wrong not in [answer(True)[0] for _ in range(3)]
    card.locator("input").wait_for()
    assert card.get_attribute("data-id") == wrong and card.locator("dd").all_inner_texts() != numbers
    page.reload()
    assert "1 will come back soon" in page.locator(".practice-head").inner_text()
