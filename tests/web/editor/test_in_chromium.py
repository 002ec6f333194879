"""The editor in real Chromium. The sample's variant 00 has F = 40 kN and a yield stress of 240."""

import re

import pytest
from support.school import PASSWORD, serving

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
screens = pytest.importorskip("support.screens", reason="axe-core is not installed")
expect = playwright.expect

pytestmark = screens.NEEDS_BROWSER

FROM_WORD = """<table>
<tr><td><p>Вариант</p></td><td>00</td><td>01</td></tr>
<tr><td><p>F,</p><p>10<sup>3</sup> Н</p></td><td>40</td><td>62,5</td></tr>
<tr><td><span style='font-family:Symbol'>s</span><sub>y</sub>, МПа</td><td colspan=2>240</td></tr>
</table>"""
PASTE = """(box, html) => {
  const clipboardData = new DataTransfer();
  clipboardData.setData("text/html", html);
  box.select();
  box.dispatchEvent(new ClipboardEvent("paste", {clipboardData, cancelable: true}));
}"""
SELECT = """(box, text) => {
  box.focus();
  box.setSelectionRange(box.value.indexOf(text), box.value.indexOf(text) + text.length);
}"""
LINE = "box => box.value.slice(0, box.selectionStart).split('\\n').pop()"


def write_a_problem(windows, server):
    page = windows.open()
    page.on("dialog", lambda dialog: dialog.accept())
    text, table = (page.get_by_label(n, exact=True) for n in ("problem.yaml", "variants.csv"))
    findings = page.locator("#findings")
    page.goto(server["password_link"])
    for name, typed in (("login", "petrova"), ("password", PASSWORD), ("repeated", PASSWORD)):
        page.fill(f"[name={name}]", typed)
    page.keyboard.press("Enter")
    page.get_by_role("link", name="Проверить тетрадь").wait_for()
    page.goto(f"{server['address'].rstrip('/')}/problems")
    page.get_by_role("button", name="Создать").click()
    expect(findings).to_contain_text("Ошибок нет. Вариантов: 10")

    table.evaluate(PASTE, FROM_WORD)
    expect(findings).to_contain_text("Ошибок нет. Вариантов: 2")
    page.select_option("#variant", "01")
    expect(page.locator(".statement")).to_contain_text(re.compile(r"62,5\sкН.*240\sМПа", re.DOTALL))

    text.evaluate(SELECT, "sigma_y / n")
    page.keyboard.type("sigma_y / m")
    expect(findings).to_contain_text("Ошибок: 1")
    expect(page.locator(".copy > .bad")).to_have_text("  - name: sigma_allow")
    table.focus()
    findings.get_by_role("button").click()
    expect(text).to_be_focused()
    assert text.evaluate(LINE) == "  - name: sigma_allow"
    windows.look(page, "editor")

    # Typed with no server to be reached, and then the tab is left.
    page.route("**/unsaved", lambda route: route.abort())
    text.evaluate(SELECT, "sigma_y / m")
    page.keyboard.type("sigma_y / n")
    page.get_by_role("button", name="Формула").click()
    page.keyboard.press("Control+s")
    expect(page.locator("#status")).to_contain_text("Сервер не отвечает")
    editor = page.url.partition("?")[0]
    page.goto(editor.rpartition("/")[0])
    page.unroute("**/unsaved")
    windows.look(page, "my-problems")
    with page.expect_response("**/unsaved"):
        page.goto(editor)
    page.wait_for_function("() => performance.getEntriesByType('navigation')[0].type == 'reload'")
    page.get_by_role("link", name="Продолжить его").click()
    expect(text).to_have_value(re.compile(r"sigma_y / n.*- name: x1.*- name: d_min", re.DOTALL))
    page.get_by_role("button", name="Сохранить").click()
    expect(page.locator("h1")).to_contain_text("версия 2")
    expect(findings).to_contain_text("Ошибок нет. Вариантов: 2")
    page.goto(f"{editor}/version")
    expect(page.locator("#sheet")).to_contain_text("Название величины")
    windows.look(page, "version")


def test_a_problem_is_written_checked_and_never_lost(tmp_path):
    expect.set_options(timeout=screens.PATIENCE)
    options = "--db", str(tmp_path / "desk.db")
    with serving(*options) as (_, server), playwright.sync_playwright() as driver:
        windows = screens.Screens(screens.launch(driver))
        write_a_problem(windows, server)
    assert windows.faults == []
