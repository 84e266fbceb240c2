import re
import shutil
import subprocess
import sys

import pytest

from bracing_lib.teaching import homework
from tests.browser import driver
from tests.support import ROOT, each_lesson


@pytest.fixture(scope="module")
def lab(browser, tmp_path_factory):
    folder = tmp_path_factory.mktemp("lab")
    with driver.server(folder, "bracing_lib", "lab", "lessons", *driver.LAB_FLAGS) as found:
        yield found


def test_the_server_wants_its_token_and_opens_the_first_lesson(lab, page):
    address, token = lab
    assert page.request.get(f"{address}/api/contents").status == 403
    page.goto(f"{address}/?token={token}")
    page.get_by_role("heading", name="00 · Start here").wait_for()


@each_lesson
def test_a_lesson_on_a_laptop(path, lab, page):
    driver.open_lesson(page, *lab, path.name)
    first = page.locator(".jp-OutputArea img").first
    first.wait_for()
    assert first.bounding_box()["y"] + 0.9 * first.bounding_box()["height"] < 740, (
        "a picture on the first screen"
    )
    driver.run_all(page)
    page.locator(".jp-OutputArea mjx-container:visible").first.wait_for()
    assert page.locator(".bracing-explorer").first.locator(".bracing-stage").count() == 0
    page.get_by_role("button", name="Skip the prediction").click()
    count = sum(path.read_text(encoding="utf-8").count(text) for text in (".with_goals()", ".experiment()"))
    page.locator(".bracing-picture svg").nth(count - 1).wait_for()
    for explorer in page.locator(".bracing-explorer").all():
        explorer.scroll_into_view_if_needed()
        if explorer.locator(".noUi-handle").count():
            before, after = driver.move_a_slider(page, explorer)
            assert before != after
            assert all(
                handle.get_attribute("aria-label") for handle in explorer.locator(".noUi-handle").all()
            )
        assert explorer.bounding_box()["height"] <= 560
    trouble = "mjx-merror, .jp-OutputArea [data-mime-type*=stderr], .jp-OutputArea [data-mime-type*=error], .Toastify__toast"
    assert page.locator(trouble).all_inner_texts() == []
    page.wait_for_function(r"!/\\(frac|begin|mathrm)/.test(document.querySelector('.jp-Notebook').innerText)")
    assert "Run All Cells." not in page.locator(".jp-OutputArea").first.inner_text()
    driver.stop_kernel(page)


def test_a_scene_needs_no_kernel_and_a_saved_lesson_reopens_with_its_picture_and_answers(lab, page):
    sent = []
    page.on("websocket", lambda socket: socket.on("framesent", sent.append))
    driver.run_lesson(page, *lab, "00_start_here.ipynb")
    page.get_by_role("button", name="A. The purlins").click()
    page.get_by_text("You chose A").last.wait_for()
    page.locator(".bracing-explorer input[type=checkbox]").uncheck()
    page.locator(".bracing-bad").wait_for()
    field = page.locator(".bracing-answer input")
    field.fill("1,5 * 24 / 2 kN")
    field.press("Enter")
    page.locator(".bracing-answer").get_by_text("✓ Right").wait_for()
    page.wait_for_timeout(500)
    sent.clear()
    driver.turn_and_play(page, page.locator(".bracing-explorer .bracing-scene"))
    assert [
        frame for frame in sent if b"comm_msg" in (frame if isinstance(frame, bytes) else frame.encode())
    ] == []
    page.evaluate("window.jupyterapp.shell.currentWidget.context.save()")
    driver.stop_kernel(page)
    driver.open_lesson(page, *lab, "00_start_here.ipynb")
    page.get_by_text("Your answer: 1,5 * 24 / 2 kN").wait_for()
    shown = page.locator(".jp-Notebook").inner_text()
    assert "model not found" not in shown and "To wake it" in shown and "You chose A" in shown
    assert page.locator(".jp-OutputArea img").first.is_visible()
    driver.run_all(page)
    page.locator(".bracing-answer").get_by_text("✓ Right").wait_for()
    driver.stop_kernel(page)


def test_the_binder_workspace_opens_the_first_lesson(page, tmp_path):
    shutil.copytree(ROOT / "notebooks", tmp_path / "notebooks")
    command = [sys.executable, "-m", "jupyterlab", "workspaces", "import", ROOT / "binder/workspace.json"]
    subprocess.run(command, env=driver.private_jupyter(tmp_path), check=True)
    flags = ["--ip=127.0.0.1", "--allow-root", *driver.LAB_FLAGS]
    with driver.server(tmp_path, "jupyterlab", *flags) as (address, token):
        page.goto(f"{address}/lab?token={token}")
        page.get_by_role("heading", name="00 · Start here").wait_for()
        assert page.locator(".jp-Notebook").count() == 1


def test_a_student_fills_in_a_sheet_and_it_is_marked(page, tmp_path):
    (tmp_path / "roster.csv").write_text("id,name\n007,$x$ <b>Bo")
    homework.make(tmp_path / "roster.csv", "wall-bracing", tmp_path / "hw")
    phi = homework.practice("wall-bracing", "007").answers[0]
    with driver.server(tmp_path, "bracing_lib", "lab", "hw/sheets", *driver.LAB_FLAGS) as found:
        driver.run_lesson(page, *found, "007.ipynb")
        page.wait_for_function("document.querySelector('.jp-MarkdownOutput img')?.naturalWidth > 0")
        assert "$x$ <b>Bo" in page.locator(".jp-RawCell").inner_text()
        page.locator(".jp-CodeCell .cm-content").nth(1).fill(f"x = {phi / 2}\nanswer_1 = 2 * x\nanswer_1")
        page.evaluate("window.jupyterapp.commands.execute('notebook:run-all-cells')")
        page.locator(".jp-OutputArea-output", has_text="Now save the notebook").wait_for()
        page.evaluate("window.jupyterapp.shell.currentWidget.context.save()")
    assert homework.grade(tmp_path / "hw", tmp_path / "hw/sheets/007.ipynb").percent == {"007": 25}


def test_words_follow_play_and_the_last_link_leads_back_to_the_start(lab, page):
    driver.open_lesson(page, *lab, "00_start_here.ipynb")
    page.evaluate("window.jupyterapp.commands.execute('docmanager:open', {path: '01_why_bracing.ipynb'})")
    driver.wait_for_kernel(page, "01_why_bracing.ipynb")
    driver.run_all(page)
    path = page.locator(".bracing-explorer", has_text="Follow the wind, step")
    path.get_by_role("button", name="Play").click()
    path.get_by_text("The load reaches the ground").wait_for()
    assert path.locator(".widget-readout").inner_text() == "6"
    page.get_by_role("link", name="Go back to the start").click()
    question = page.locator(".jp-MarkdownOutput strong", has_text="Wind blows on the end of this hall")
    page.wait_for_function("each => each.getBoundingClientRect().top > 0", arg=question.element_handle())
    driver.stop_kernel(page)


def test_the_studio_in_a_notebook_checks_a_hall_and_keeps_it(lab, page):
    driver.run_lesson(page, *lab, "design_studio.ipynb")
    page.get_by_text("No check fails").wait_for()
    page.get_by_label("Snow on the ground").fill("2,5")
    page.get_by_text("✗ Fails:").wait_for()
    page.locator(".bracing-verdicts").get_by_role("button", name="purlin").first.click()
    page.locator(".studio-working math").first.wait_for()
    earlier = page.locator(".bracing-studio").element_handle()
    driver.run_all(page)
    earlier.wait_for_element_state("hidden")
    assert page.get_by_label("Snow on the ground").input_value() == "2,5"
    driver.stop_kernel(page)


def test_the_game_the_glossary_and_the_practice_in_notebooks(lab, page):
    driver.run_lesson(page, *lab, "brace_this_hall.ipynb")
    for bracing, bay in (("Roof", 1), ("Roof", 3), ("Roof", 5), ("Wall", 2), ("Wall", 3), ("Vertical", 3)):
        page.get_by_role("button", name=re.compile(f"{bracing} bracing in bays: *{bay}$")).click()
    page.get_by_role("checkbox", name="Apply the loads").check()
    page.get_by_text("Your best: level 1").wait_for()
    driver.stop_kernel(page)
    driver.run_lesson(page, *lab, "glossary.ipynb")
    page.get_by_role("button", name="girt", exact=True).click()
    assert "rygiel ścienny" in page.locator(".glossary-card").inner_text()
    driver.stop_kernel(page)
    driver.run_lesson(page, *lab, "revision.ipynb")
    page.locator(".formula-card mjx-container").first.wait_for()
    page.locator(".practice-head select").select_option("09_your_own_hall")
    page.locator(".practice-card input").fill("1e6")
    page.locator(".practice-card input").press("Enter")
    page.get_by_text("1 will come back soon").wait_for()
    driver.stop_kernel(page)
