"""WebKitGTK, which stands in for Safari."""

import contextlib
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import psutil
from selenium import webdriver
from selenium.webdriver.support.wait import WebDriverWait

from tests.browser.driver import free_port


def programs():
    """Its driver, its browser and a screen for it; or None."""
    browser = next(Path("/usr/lib").glob("*/webkit2gtk-4.1/MiniBrowser"), None)
    found = shutil.which("WebKitWebDriver"), browser, shutil.which("Xvfb")
    return found if all(found) else None


@contextlib.contextmanager
def opened():
    driver, browser, xvfb = programs()
    command = [xvfb, "-displayfd", "1", "-screen", "0", "1280x1024x24", "-nolisten", "tcp"]
    with (
        subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True) as screen,
        tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as home,
        contextlib.ExitStack() as stack,
    ):
        stack.callback(screen.terminate)
        options = webdriver.WebKitGTKOptions()
        options.binary_location = str(browser)
        options.add_argument("--automation")
        places = {"DISPLAY": f":{screen.stdout.readline().strip()}", "HOME": home, "no_proxy": "*"}
        service = webdriver.WebKitGTKService(driver, port=free_port(), env=os.environ | places)
        page = webdriver.WebKitGTK(options=options, service=service)
        stack.callback(page.quit)
        page.set_window_size(420, 900)
        yield page


def wait_for(page, selector):
    return WebDriverWait(page, 120, 0.05).until(lambda _: page.find_element("css selector", selector))


def wake_python(page):
    """Come to the lesson's first full explorer that needs Python, and wait until Python draws it."""
    name = page.execute_script(
        """const needs = each => JSON.parse(each.querySelector(":scope > .data").textContent).needsPython;
        const explorer = [...document.querySelectorAll(".bracing-explorer")].find(needs);
        explorer?.scrollIntoView();
        return explorer?.id;"""
    )
    return name and wait_for(page, f"#{name}[data-engine=python]")


def go_on(page):
    link = wait_for(page, "a[rel=next]")
    name = link.get_dom_attribute("href").rpartition("/")[2]
    page.execute_script("arguments[0].click()", link)
    wait_for(page, f"html.awake[data-edition$='{name}']")


def megabytes(page):
    """The resident memory of the processes that run pages."""
    processes = psutil.Process(page.service.process.pid).children(recursive=True)
    return sum(each.memory_info().rss for each in processes if "WebProces" in each.name()) / 1e6
