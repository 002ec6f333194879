"""A whole term in Russian, in real Chromium: a teacher at her desk, and students on phones."""

import json
import re
import sqlite3
import zipfile
from contextlib import closing
from urllib.parse import urljoin

import openpyxl
import pytest
from PIL import Image
from support import paper
from support.school import PASSWORD, serving

from problembank.bank.assignments import Student
from problembank.bank.index import Bank

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
screens = pytest.importorskip("support.screens", reason="axe-core is not installed")
expect = playwright.expect

pytestmark = screens.NEEDS_BROWSER

GROUP, WORK = "ЗМ-22", "Сварные швы"
CLASS_LIST = """Орлова Анна\t220416
Шевчук Пётр\t220467
Белов Илья\t220430
Дорош Олег\t220460
Ершов Юрий\t220490"""
# In control-work/01, b = F / (160 s) rounded up to Ra40, l = F / (0.7 s [τ]), and a side weld is
# (l − b) / 2. F in kN, s and [τ] are 100, 10, 96 for Орлова; 95, 8, 104 for Шевчук; 70, 6, 96 for
# Гусева; 90, 8, 96 for Дорош. The last two miss the side weld, of 49,3 and 48,2 mm.
ORLOVA = ["6,3 см", "148,8", "42,9"]
SHEVCHUK = {"b": "75", "l_total": "163,1", "l_flank": "44,1 или 45"}
GUSEVA = ["75", "173,6", "98,6"]
DOROSH = ["71", "167,4", ""]


def follow(page, *names):
    for name in names:
        page.get_by_role("link", name=name).first.click()
        page.wait_for_load_state()


def press(page, name):
    page.get_by_role("button", name=name, exact=True).first.click()
    page.wait_for_load_state()


def unfold(page, name):
    page.locator("summary", has_text=name).first.click()


def boxes(page):
    return page.locator(".ask input")


def type_in(page, answers):
    expect(boxes(page)).to_have_count(len(answers))
    for place, text in enumerate(answers):
        boxes(page).nth(place).fill(text)


class Term:
    def __init__(self, windows, folder):
        self.windows, self.folder, self.look = windows, folder, windows.look
        self.desk, self.links = windows.open(), {}

    def see(self, name):
        self.look(self.desk, name)

    def tab(self, name):
        self.desk.locator(".tabs").get_by_role("link", name=name).click()
        expect(self.desk.locator(".tabs [aria-current]")).to_contain_text(name)

    def row(self, student):
        return self.desk.get_by_role("row", name=student)

    def told(self, text):
        expect(self.desk.locator("main > .note").first).to_contain_text(text)

    def phone_of(self, student, **options):
        page = self.windows.open(**screens.PHONE, **options)
        page.goto(self.links[student])
        return page

    def download(self, link):
        with self.desk.expect_download() as download:
            follow(self.desk, link)
        download.value.save_as(path := self.folder / download.value.suggested_filename)
        if "/jobs/" in self.desk.url:  # A file that is made at once has no such page.
            self.see("file-ready")
            follow(self.desk, "Вернуться")
        return path

    def set_the_first_password(self, link):
        desk = self.desk
        desk.goto(link)
        self.see("welcome")
        for text in ("petrova", PASSWORD, PASSWORD):  # By keyboard alone.
            desk.keyboard.type(text)
            desk.keyboard.press("Tab")
        desk.keyboard.press("Enter")
        expect(desk.get_by_role("heading", level=1)).to_have_text("Группы")
        desk.get_by_label("Справка по этой странице").click()
        expect(desk.get_by_text("создайте группу и вставьте её список")).to_be_visible()
        self.see("first-desk-with-help")
        desk.get_by_label("Справка по этой странице").click()

    def start_a_group(self):
        desk = self.desk
        desk.get_by_role("textbox", name="Группа").fill(GROUP)
        press(desk, "Создать")
        desk.get_by_label("Вставьте список").fill(CLASS_LIST)
        press(desk, "Посмотреть изменения")
        self.see("list-preview")
        press(desk, "Сохранить")
        follow(desk, "Шевчук")
        desk.get_by_label("Зачётная книжка").fill("220476")
        press(desk, "Сохранить")
        self.see("person")
        follow(desk, "Студенты", "Ершов")
        unfold(desk, "Студент выбыл")
        press(desk, "Отметить выбывшим")
        follow(desk, "Студенты")
        for name, number in (("Гусева Вера", "220482"), ("Дорошь О.", "220406")):
            desk.get_by_label("Фамилия, имя, отчество").fill(name)
            desk.get_by_role("textbox", name="Зачётная книжка").fill(number)
            press(desk, "Добавить")
        self.expect_students("Белов", "Гусева", "Дорош Олег", "Дорошь", "Орлова", "220476")
        self.see("students")

    def expect_students(self, *names):
        listed = self.desk.locator(".people").first.locator("li")
        expect(listed).to_have_text(list(map(re.compile, names)))

    def merge_a_twin(self):
        desk = self.desk
        follow(desk, GROUP, "Студенты", "Дорош Олег")
        unfold(desk, "Объединить две записи")
        desk.locator("[name=twin]").select_option(label="Дорошь О. (220406)")
        press(desk, "Далее")
        expect(desk.locator(".list")).to_contain_text(WORK)
        self.see("merge")
        desk.get_by_label("Это один студент").check()
        press(desk, "Объединить")
        follow(desk, "Студенты")
        self.expect_students("Белов", "Гусева", "Дорош Олег", "Орлова", "220476")
        follow(desk, "Группы", WORK)

    def compose_a_work(self):
        desk = self.desk
        follow(desk, "Банк задач")
        desk.get_by_role("searchbox").fill("угловых швов")
        desk.keyboard.press("Enter")
        desk.wait_for_url("**/bank?*q=*")
        self.see("bank")
        follow(desk, "Полоса на трёх угловых швах")
        self.see("problem")
        desk.go_back()
        desk.get_by_label("Выбрать control-work/01").check()
        card = desk.locator("li", has_text="control-work/01")
        expect(card).to_contain_text("5 в полной форме, 3 в краткой")
        expect(card.locator("img")).to_have_js_property("complete", True)
        press(desk, "Составить работу")
        desk.get_by_label("Название").fill("Черновое название")
        self.see("compose")
        press(desk, "Сохранить и выдать")
        follow(desk, "Группы", "Посмотреть и изменить")
        desk.get_by_label("Название").fill(WORK)
        desk.get_by_label("Порог зачёта").fill("60")
        desk.locator("[name=revise]").uncheck()
        press(desk, "Сохранить изменения")

    def issue_it(self):
        desk = self.desk
        follow(desk, "Группы", GROUP, "Выдать работу")
        desk.get_by_role("combobox", name="Работа").select_option(label=WORK)
        self.see("issue")
        press(desk, "Далее")
        expect(self.row("Шевчук Пётр 220476 76")).to_be_visible()
        desk.get_by_label("Краткая форма").check()
        desk.get_by_label("Срок сдачи").first.fill("2100-01-15T23:59")
        desk.get_by_label("Попыток").fill("1")
        self.see("issue-terms")
        press(desk, "Выдать работу")
        self.told("Работа выдана. Студентов: 6")
        self.see("files")

    def hand_out_links(self, address):
        desk = self.desk
        self.tab("Ссылки")
        self.see("work-links")
        self.links["work"] = desk.locator("a.address").first.get_attribute("href")
        follow(desk, "Ссылки на весь семестр", "Задать адрес сервера")
        desk.get_by_label("Адрес для студентов").fill(address)
        press(desk, "Сохранить")
        self.see("address")
        follow(desk, "Группы", "Ссылки")
        self.see("links")
        for name in ("Орлова", "Гусева", "Дорош"):
            link = desk.locator("li", has_text=name).locator("a.address")
            self.links[name] = link.get_attribute("href")
            assert self.links[name].startswith(address)
        follow(desk, "Карточки с QR-кодами")
        expect(desk.get_by_alt_text("QR-код")).to_have_count(5)
        self.see("slips")
        follow(desk, "Группы", WORK)

    def open_the_work_later(self):
        desk, page = self.desk, self.windows.open(**screens.PHONE)
        self.tab("Правила сдачи")
        desk.get_by_label("Открыть работу").fill("2099-01-15T09:00")
        press(desk, "Сохранить")
        page.goto(self.links["work"])
        expect(page.locator(".note")).to_contain_text("15.01.2099 09:00")
        expect(boxes(page)).to_have_count(0)
        self.look(page, "not-open")
        desk.get_by_label("Открыть работу").fill("")
        press(desk, "Сохранить")
        self.tab("Оценки")

    def answer_on_a_phone(self):
        page = self.phone_of("Орлова")
        self.look(page, "my-works")
        follow(page, "Открыть")
        assert page.locator("figure img").evaluate("one => one.decode().then(() => one.width)")
        boxes(page).first.tap()
        for text in [*ORLOVA[:-1], "42 или 43"]:
            page.keyboard.type(text)
            page.keyboard.press("Enter")
        expect(page.locator("output").first).to_have_text("Прочитано: 63 мм")
        expect(page.locator("output").last).to_contain_text("несколько значений")
        expect(page.locator("#draft-state")).to_have_text("Черновик сохранён")
        page.reload()
        expect(boxes(page).first).to_have_value("6,3 см")
        (photo := self.folder / "тетрадь.jpg").write_text("not a picture")
        page.get_by_label("Фото или PDF").set_input_files(photo)
        expect(page.get_by_role("alert")).to_contain_text("тетрадь.jpg")
        self.look(page, "photo-refused")
        follow(page, "Вернуться к задаче")
        Image.new("RGB", (400, 300), "wheat").save(photo)
        page.get_by_label("Фото или PDF").set_input_files(photo)
        expect(page.get_by_alt_text("Фото 1")).to_have_js_property("naturalWidth", 400)
        press(page, "Сдать задачу")
        expect(page.get_by_role("alert")).to_contain_text("попытка не потрачена")
        self.look(page, "answers-refused")
        boxes(page).last.fill(ORLOVA[-1])
        press(page, "Сдать задачу")
        expect(page.locator("#score")).to_have_text("100 % зачтено")
        expect(page.locator("#marks")).to_be_in_viewport()
        expect(boxes(page).first).to_be_disabled()
        self.look(page, "answers-marked")
        with page.expect_popup() as tables:
            follow(page, "Справочные таблицы")
        self.look(tables.value, "tables")
        page.context.close()
        follow(self.desk, "Орлова")
        self.desk.get_by_alt_text("Фото 1").scroll_into_view_if_needed()
        expect(self.desk.get_by_alt_text("Фото 1")).to_have_js_property("naturalWidth", 400)
        steps, beside = (self.desk.locator(one).bounding_box() for one in (".steps", ".photos"))
        assert beside["x"] >= steps["x"] + steps["width"]
        assert beside["y"] < steps["y"] + steps["height"]
        self.see("student-with-photo")
        follow(self.desk, GROUP)

    def upload_and_settle(self):
        desk, file = self.desk, self.folder / "ответы.csv"
        rows = [f"220476;1;{step};{text}\n" for step, text in SHEVCHUK.items()]
        file.write_text("".join(["Зачётка;Задача;Величина;Ответ\n", *rows]), "cp1251")
        self.tab("Загрузка ответов")
        desk.get_by_label("Файлы, один или несколько").set_input_files(file)
        self.see("upload")
        press(desk, "Загрузить и проверить")
        expect(desk.locator("#preview li")).to_have_text(re.compile(r"Шевчук.*66,\d\s%", re.S))
        self.see("upload-preview")
        press(desk, "Сохранить")
        follow(desk, "Разобрать")
        self.see("waiting")
        desk.get_by_label("Своё прочтение").fill("44,1")
        press(desk, "Прочитать так")
        self.told("Решено пунктов: 1")
        self.tab("История загрузок")
        self.see("imports")

    def scan_an_answer_page(self):
        """The numbers are wrong, so the teacher has to see them."""
        with closing(sqlite3.connect(self.folder / "desk.db")) as store:
            (definition,) = store.execute("SELECT definition FROM issues").fetchone()
        work, desk = Bank().work_from(json.loads(definition)), self.desk
        filled = paper.handed_in(work, Student("", "220430", GROUP), ["", "34", "56"])
        (scan := self.folder / "скан.jpg").write_bytes(paper.saved([filled], "JPEG"))
        self.tab("Загрузка ответов")
        desk.get_by_label("Файлы, один или несколько").set_input_files(scan)
        press(desk, "Загрузить и проверить")
        press(desk, "Сохранить")
        follow(desk, "Разобрать")
        expect(desk.locator(".boxes img")).not_to_have_count(0)
        self.see("scanned-boxes")
        desk.locator("form:has(.boxes) button").click()
        self.told("Решено пунктов")

    def check_a_notebook(self):
        desk = self.desk
        self.tab("Тетради")
        self.see("notebooks")
        follow(desk, "Белов")
        self.see("notebook")
        desk.get_by_role("button", name="Подтвердить").click()
        expect(desk.locator("#score")).to_have_text("100 % зачтено")
        self.see("notebook-verdict")
        follow(desk, GROUP)

    def accept_a_draft_left_at_the_deadline(self):
        desk, page = self.desk, self.phone_of("Гусева")
        follow(page, "Открыть")
        type_in(page, GUSEVA)
        expect(page.locator("#draft-state")).to_have_text("Черновик сохранён")
        self.tab("Правила сдачи")
        desk.get_by_label("Срок сдачи").first.fill("2020-01-15T23:59")
        press(desk, "Сохранить")
        self.told("Сохранено")
        page.reload()
        expect(page.get_by_text("Черновик не был сдан в срок")).to_be_visible()
        self.look(page, "answers-draft-left")
        page.context.close()
        self.tab("Оценки")
        expect(self.row("Гусева")).to_contain_text("остался несданный черновик")
        follow(desk, "Гусева")
        self.see("student-draft")
        press(desk, "Принять черновик")
        follow(desk, GROUP)
        expect(self.row("Гусева")).to_contain_text(re.compile(r"66,6\s%\s+зачтено"))

    def extend_and_return(self):
        """This student's phone has no JavaScript."""
        desk = self.desk
        desk.get_by_label("Выбрать: Дорош").check()
        desk.get_by_label("Продлить срок до").fill("2100-01-15T23:59")
        press(desk, "Продлить")
        expect(self.row("Дорош")).to_contain_text("продлено до")
        page = self.phone_of("Дорош", java_script_enabled=False)
        follow(page, "Открыть")
        type_in(page, DOROSH)
        page.keyboard.press("Enter")
        expect(page.locator("output").first).to_have_text("Прочитано: 71 мм")
        press(page, "Сдать задачу")
        press(page, "Всё равно сдать")
        expect(page.locator("#score")).to_have_text("66,6 % зачтено")
        follow(desk, "Дорош")
        desk.get_by_label("Замечание ко всей работе").fill("Найдите длину флангового шва.")
        desk.get_by_label("Срок доработки").first.fill("2100-02-01T12:00")
        press(desk, "Вернуть на доработку")
        self.see("student-returned")
        page.reload()
        expect(page.locator("#redo")).to_contain_text("Найдите длину флангового шва.")
        boxes(page).last.fill("48,2")
        press(page, "Сдать задачу")
        expect(page.locator("#score")).to_contain_text("100 %")
        follow(desk, GROUP)
        expect(self.row("Дорош")).to_contain_text("сдано после доработки")
        self.see("grid")
        follow(desk, "Дорош")
        press(desk, "Зачесть")
        follow(desk, GROUP)

    def raise_the_pass_mark(self):
        desk = self.desk
        self.tab("Статистика")
        self.see("statistics")
        self.tab("Правила сдачи")
        desk.get_by_label("Порог зачёта").fill("70")
        press(desk, "Сохранить")
        expect(desk.locator("#preview li")).to_have_text(re.compile("Гусева.*→.*не зачтено", re.S))
        self.see("terms-preview")
        press(desk, "Применить")
        follow(desk, "Перепроверить")
        expect(desk.get_by_role("button", name="Применить")).to_be_visible()
        self.see("regrade")
        press(desk, "Применить")
        expect(self.row("Гусева")).to_contain_text("не зачтено")

    def download_the_papers(self):
        head, *rows = openpyxl.load_workbook(self.download("Скачать журнал баллов")).active.values
        scores = {row[0].split()[0]: int(row[head.index("Результат, %")]) for row in rows}
        assert scores == {"Белов": 100, "Гусева": 66, "Дорош": 100, "Орлова": 100, "Шевчук": 100}
        self.tab("Документы")
        assert self.download("Рецензии, PDF").read_bytes().startswith(b"%PDF")
        with zipfile.ZipFile(self.download("Зачётная ведомость, DOCX")) as sheet:
            text = sheet.read("word/document.xml").decode()
        assert [number in text for number in ("220476", "220467", "220490")] == [True, False, False]
        follow(self.desk, "Шапка, шкала и дата")
        self.see("heading")

    def back_up(self):
        follow(self.desk, "Резервная копия")
        self.see("backup")
        with closing(sqlite3.connect(file := self.download("Скачать копию"))) as copy:
            query = "SELECT (SELECT count(*) FROM students), (SELECT count(*) FROM photos)"
            assert copy.execute(query).fetchone() == (6, 1)
        return file

    def close_the_term(self):
        desk = self.desk
        follow(desk, "Группы", GROUP)
        self.see("gradebook")
        self.tab("Настройки")
        self.see("group-settings")
        press(desk, "Убрать в архив")
        expect(desk.get_by_role("link", name=GROUP)).to_have_count(0)
        unfold(desk, "Архив (1)")
        self.see("desk")
        follow(desk, "Удалить")
        self.see("delete-work")
        press(desk, "Удалить работу")
        expect(desk.get_by_role("link", name="Удалить")).to_have_count(0)
        for link, name in (("Преподаватели", "teachers"), ("petrova", "account")):
            follow(desk, link)
            self.see(name)

    def restore(self, file):
        desk = self.desk
        follow(desk, "Резервная копия")
        desk.get_by_label("Файл копии").set_input_files(file)
        desk.get_by_label("Заменить данные и пароли").check()
        press(desk, "Восстановить из копии")
        expect(desk.get_by_role("status")).to_contain_text("Групп: 1, студентов: 6")
        self.see("restored")
        follow(desk, "Войдите с паролем")
        self.see("login")
        desk.locator("[name=login]").fill("petrova")
        desk.locator("[name=password]").fill(PASSWORD)
        press(desk, "Войти")
        expect(desk.get_by_role("link", name=GROUP)).to_be_visible()
        desk.goto(urljoin(desk.url, "/jobs/earlier-job_regrade-0"))
        expect(desk.get_by_role("status")).to_contain_text("Ничего не сохранено")
        self.see("job-after-restart")
        press(desk, "Выйти")
        expect(desk.locator("[name=password]")).to_be_visible()


def test_a_whole_term(tmp_path):
    expect.set_options(timeout=screens.PATIENCE)
    database = "--db", str(tmp_path / "desk.db")
    with serving(*database) as (_, server), playwright.sync_playwright() as driver:
        windows = screens.Screens(screens.launch(driver))
        for_students = server["address"].replace("127.0.0.1", "localhost").rstrip("/")
        term = Term(windows, tmp_path)
        term.set_the_first_password(server["password_link"])
        term.start_a_group()
        term.compose_a_work()
        term.issue_it()
        term.merge_a_twin()
        term.hand_out_links(for_students)
        term.open_the_work_later()
        term.answer_on_a_phone()
        term.upload_and_settle()
        term.scan_an_answer_page()
        term.check_a_notebook()
        term.accept_a_draft_left_at_the_deadline()
        term.extend_and_return()
        term.raise_the_pass_mark()
        term.download_the_papers()
        backup = term.back_up()
        term.close_the_term()
        term.restore(backup)
    ours = server["address"], for_students, "data:"
    assert [url for url in windows.requests if not url.startswith(ours)] == []
    assert windows.faults == []
