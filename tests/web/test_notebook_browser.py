"""A notebook by keyboard alone, in real Chromium. F = 5 kN, so A = 5 k, B = 35 and C = 55."""

import pytest
from support.classroom import Classroom
from support.school import PASSWORD, serving

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
screens = pytest.importorskip("support.screens", reason="axe-core is not installed")
expect = playwright.expect

pytestmark = screens.NEEDS_BROWSER


def check_a_notebook(page, server):
    keys, asked, held = page.keyboard, [], []
    page.on("dialog", lambda dialog: (asked.append(dialog.type), dialog.dismiss()))
    page.goto(server["password_link"])
    for text in ("petrova", PASSWORD, PASSWORD):
        keys.type(text)
        keys.press("Tab")
    keys.press("Enter")
    page.get_by_role("link", name="Проверить тетрадь").wait_for()
    page.goto(f"{server['address'].rstrip('/')}/notebook?work=lab")
    expect(page.locator("[name=number]")).to_be_focused()
    keys.type("0404")
    keys.press("Enter")
    expect(page.locator("#step-k")).to_be_focused()
    page.wait_for_load_state()

    page.route("**/notebook?*", lambda route: held.append(route), times=1)
    with page.expect_request("**/notebook?*"):
        keys.type("2")
    keys.type(",5")
    expect(page.locator("#step-A-value")).to_have_text("12,5")
    with page.expect_event("requestfinished"):
        held[0].continue_()  # The answer for k = 2 comes last.
    keys.press("PageDown")
    expect(page.locator("#step-m")).to_be_focused()
    assert page.locator("#step-A-value").inner_text() == "12,5"

    keys.type("пять или шесть")
    keys.press("F2")
    expect(page.locator("#state")).to_contain_text("Подтвердить пока нельзя")
    keys.press("Escape")
    keys.press("Enter")
    keys.type("70")
    expect(page.locator("#step-B-note")).to_contain_text("Должно быть 35")
    expect(page.locator("#state")).to_contain_text("75 %")
    page.evaluate("location.assign('/')")
    keys.press("F2")
    expect(page.locator("#step-C")).to_be_focused()
    page.wait_for_load_state()
    assert asked == ["beforeunload"]
    keys.press("F8")
    keys.press("Control+Enter")
    expect(page.locator("#score")).to_contain_text("37,5 %")
    page.wait_for_load_state()
    keys.press("F2")
    expect(page.locator("[name=number]")).to_be_focused()
    keys.type("0404")
    keys.press("Enter")
    expect(page.locator("#step-k")).to_have_value("2,5")


def test_a_notebook_by_keyboard_alone(tmp_path):
    room, faults = Classroom(tmp_path), []
    choice = "  - {name: %s, choice: {from: 1, to: 9}, default: 3}\n"
    room.edit("1/problem.yaml", "3 * F", "k * F")
    room.edit("1/problem.yaml", "  - {name: A", choice % "k" + "  - {name: A")
    room.edit("1/problem.yaml", "  - {name: B", choice % "m" + "  - {name: B")
    expect.set_options(timeout=screens.PATIENCE)
    options = "--db", str(tmp_path / "desk.db"), "--bank", str(tmp_path / "bank")
    with serving(*options) as (_, server), playwright.sync_playwright() as driver:
        page = screens.launch(driver).new_page(locale="ru-RU")
        page.set_default_timeout(screens.PATIENCE)
        page.on("pageerror", lambda error: faults.append(error))
        page.on("console", lambda line: "Policy" in line.text and faults.append(line.text))
        check_a_notebook(page, server)
    assert faults == []
