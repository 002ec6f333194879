"""Browser windows whose every page is checked with axe-core, at desk and at phone width.

With PROBLEMBANK_TEST_SHOTS set to a folder, each is saved there as a picture too.
"""

import os
import shutil
from pathlib import Path

import pytest
from axe_playwright_python.base import AXE_SCRIPT

SIZES = {"desk": {"width": 1280, "height": 800}, "phone": {"width": 360, "height": 740}}
PHONE = {"viewport": SIZES["phone"], "is_mobile": True, "has_touch": True}
PATIENCE = 120_000
CHROMIUM = next(
    filter(None, map(shutil.which, ("chromium-headless-shell", "chromium", "chromium-browser"))),
    None,
)
"""The shell is the same engine without the windows around it, at half the cost."""
NEEDS_BROWSER = pytest.mark.skipif(
    not CHROMIUM, reason="no browser: put `chromium` on PATH to run the tests in a real one"
)
_FRUGAL = [
    *("--disable-gpu", "--disable-software-rasterizer", "--kiosk"),
    "--disable-site-isolation-trials",
    "--disable-features=RenderDocument,BackForwardCache,SpareRendererForSitePerProcess,"
    "WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIReloadButton,InitialWebUI,PreloadTopChromeWebUI,"
    "PaintHolding,Translate,OptimizationHints,MediaRouter,AutofillServerCommunication,HttpsUpgrades",
]
"""No new process for each page, and none for the browser's own toolbar."""

# A new size leaves the page scrolled anywhere, and a sticky part then covers some box or other.
_TO_THE_TOP = """async () => {
  for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
  scrollTo(0, 0);
}"""

# All the usual rules, and two that are off by default.
_AXE = """async () => {
  const on = {enabled: true}, rules = {"label-content-name-mismatch": on, "target-size": on};
  const {violations} = await axe.run({rules, resultTypes: ["violations"], preload: false});
  return violations.flatMap(({id, nodes}) => nodes.map(node => `${id}: ${node.html}`));
}"""


def launch(driver):
    return driver.chromium.launch(executable_path=CHROMIUM, args=_FRUGAL)


class Screens:
    def __init__(self, browser):
        self._browser, self._seen = browser, 0
        self.requests, self.faults = [], []

    def open(self, **options):
        options = {"viewport": SIZES["desk"], **options}
        page = self._browser.new_context(locale="ru-RU", **options).new_page()
        page.set_default_timeout(PATIENCE)
        page.on("request", lambda request: self.requests.append(request.url))
        page.on("pageerror", lambda error: self.faults.append(error))
        page.on("console", lambda line: "Policy" in line.text and self.faults.append(line.text))
        return page

    def look(self, page, name):
        """Note what axe-core finds, a page that is too wide, and one that has no help."""
        page.wait_for_load_state()
        page.evaluate(AXE_SCRIPT)
        own_size, self._seen = page.viewport_size, self._seen + 1
        for device, size in SIZES.items():
            page.set_viewport_size(size)
            page.evaluate(_TO_THE_TOP)
            found = page.evaluate(_AXE)
            if page.evaluate("document.documentElement.scrollWidth") > size["width"]:
                found.append("wider than the screen")
            if not page.locator(".help summary").is_visible():
                found.append("no help")
            self.faults += [f"{name}, {device}: {one}" for one in found]
            if folder := os.environ.get("PROBLEMBANK_TEST_SHOTS"):
                file = Path(folder, f"{self._seen:02d}-{name}-{device}.png")
                page.screenshot(path=file, full_page=True, caret="initial")
        page.set_viewport_size(own_size)
