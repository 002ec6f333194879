"""A beam's diagrams on a phone, in real Chromium."""

from base64 import b64decode

import pytest
from support.beam import OWN, write_own
from support.classroom import Classroom
from support.school import serving

from problembank.cli import main
from problembank.services.accounts.links import links_of
from problembank.store import Store

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
screens = pytest.importorskip("support.screens", reason="axe-core is not installed")
expect = playwright.expect

pytestmark = screens.NEEDS_BROWSER


def test_a_diagram_is_drawn_as_it_is_typed_and_its_mistake_is_named(tmp_path):
    expect.set_options(timeout=screens.PATIENCE)
    (roster := tmp_path / "r.csv").write_text("name,record_book\nОрлова Анна,220437", "utf-8")
    write_own(Classroom(tmp_path))
    where = ["--db", db := str(tmp_path / "a.db"), "--bank", str(tmp_path / "bank")]
    issue = ["sheets", "beams", str(roster), "--diagrams", "--format", "html"]
    assert main([*where, *issue, "-o", str(tmp_path / "out")]) == 0
    store = Store(db)
    token = links_of(store, [1])[1].token
    store.close()
    with serving(*where) as (_, server), playwright.sync_playwright() as driver:
        windows = screens.Screens(screens.launch(driver))
        page = windows.open(**screens.PHONE)
        page.goto(f"{server['address']}/s/{token}")
        picture = page.get_by_role("group", name="Эпюра M").get_by_role("img")
        expect(picture).to_have_attribute("alt", "Ваша эпюра M, кН·м: ординат пока нет.")
        stretch = page.get_by_role("group", name="Участок AC").last
        stretch.get_by_label("момент справа от сечения").tap()
        for text in ("0", "29340 Н·м"):
            page.keyboard.type(text)
            page.keyboard.press("Enter")
        expect(stretch.get_by_label("Вид эпюры")).to_be_focused()
        stretch.get_by_label("Вид эпюры").select_option("парабола ∩")
        told = "Ваша эпюра M, кН·м: AC — от 0 до 29,34, парабола ∩."
        expect(picture).to_have_attribute("alt", told)
        expect(picture).to_be_in_viewport()
        assert ">29,34<" in b64decode(picture.get_attribute("src").partition(",")[2]).decode()
        for name, text in OWN.items():
            if name != "M_AC_peak":
                box = page.locator(f"#box-{name}")
                box.select_option(text) if name.endswith("shape") else box.fill(text)
        page.get_by_role("button", name="Сдать задачу").click()
        expect(stretch).to_contain_text("Пропущен экстремум")
        expect(page.locator("#marks")).to_be_in_viewport()
        windows.look(page, "diagrams")
        assert windows.faults == []
