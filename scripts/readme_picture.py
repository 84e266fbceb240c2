"""Record docs/hall.gif from the real 3D view. It needs the test extras and Chromium."""

import io

from PIL import Image
from playwright.sync_api import sync_playwright

from bracing_lib.views import explorers
from tests.browser import driver
from tests.support import ROOT

_SHOW = """([data, time, turn]) => {
  view.show({...data, plays: false, rest: time});
  view.data.rest = data.rest;
  view.lookFrom({turn, tilt: 20}, false);
}"""

if __name__ == "__main__":
    scenes = [explorers.load_path().shown(settings)["scene"] for settings in ({"step": 5}, {"wall": False})]
    moments = [(scenes[0], float(step), 700) for step in range(6)]
    moments += [(scenes[1], 1 + i / 3, 1500 if i == 15 else 110) for i in range(16)]
    pictures = []
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(
            executable_path=driver.chromium_path(), args=driver.FLAGS
        ).new_page()
        driver.open_painter(page, "width:680px;height:360px")
        for data, time, _ in moments:
            page.evaluate(_SHOW, [data, time, 52])
            driver.painted(page.locator(".bracing-scene"))
            pictures.append(
                Image.open(io.BytesIO(page.locator(".bracing-scene").screenshot()))
                .convert("RGB")
                .quantize(64, Image.Quantize.FASTOCTREE)
            )
    times = [milliseconds for *_, milliseconds in moments]
    pictures[0].save(
        ROOT / "docs/hall.gif", save_all=True, append_images=pictures[1:], duration=times, loop=0
    )
