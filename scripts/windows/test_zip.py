"""A teacher's first day with the ZIP, step by step. `wine.py` runs it, with Windows Python."""

import io
import json
import locale
import os
import re
import shutil
import socket
import subprocess
import zipfile
from datetime import datetime, timedelta
from pathlib import Path
from urllib.parse import urlsplit

import openpyxl
import pypdf
import pytest
from support import editor, paper
from support.classroom import Classroom
from support.clicks import Browser, eventually

from problembank.bank.assignments import Student
from problembank.bank.index import Bank

UNPACKED = Path("C:/unpacked")
OPENED = Path("C:/opened.txt")
"""The prefix's stand-in for a browser adds each address to this file."""
EVERY_MODULE = """
import importlib.machinery, pkgutil
importlib.machinery.SourceFileLoader.source_to_code = None  # Nothing may need compiling.
import problembank, onnxruntime, pi_heif, scipy.optimize
for found in pkgutil.walk_packages(problembank.__path__, "problembank."):
    if found.name != "problembank.migrations.env":
        importlib.import_module(found.name)
print(scipy.optimize.root(lambda x: x**3 - 8, [1.0]).x[0])
"""


class Day:
    def __init__(self, root):
        self.folder = root / "Мои программы (2) & ещё" / "problembank"
        self.user = root / "Ірина Петрівна"
        self.home = self.user / "problembank-data"
        self.browser, self.address = Browser("en"), ""

    def click(self, *files):
        """Open files as Explorer does, in consoles of their own; return the first page shown."""
        OPENED.unlink(missing_ok=True)
        for file in files:
            os.startfile(file, cwd=file.parent)
        return eventually(lambda: OPENED.exists() and OPENED.read_text().strip()).split()[0]

    def type(self, name, words=""):
        command = f'cmd /s /c ""{self.folder / name}" {words}"'
        return subprocess.run(command, cwd=self.user, input=b"", capture_output=True)

    def ask(self, name, words=""):
        done = self.type(name, f"{words} --json")
        assert done.returncode == 0, done.stderr.decode("cp1251")
        return json.loads(done.stdout)

    def files(self):
        return list(os.walk(self.folder))


@pytest.fixture(scope="module")
def day(tmp_path_factory):
    day = Day(tmp_path_factory.mktemp("day"))
    day.folder.parent.mkdir()
    UNPACKED.rename(day.folder)
    python = day.folder / "program" / "python.exe"
    subprocess.run([python, "-c", "import psutil"], check=True)  # `wine.py` has changed its source.
    day.unpacked = day.files()
    (day.user / "Temp").mkdir(parents=True)
    with pytest.MonkeyPatch.context() as patch:
        for name in [name for name in os.environ if name.startswith("PROBLEMBANK_")]:
            patch.delenv(name)
        patch.setenv("USERPROFILE", str(day.user))
        for name in ("TEMP", "TMP"):
            patch.setenv(name, str(day.user / "Temp"))
        patch.setenv("PYTHONHOME", r"C:\Python27")  # Left by another program.
        yield day
        day.type("Stop.cmd")


def test_the_prefix_is_a_russian_windows_in_kyiv():
    offsets = [datetime(2030, month, 15).astimezone().utcoffset() for month in (1, 7)]
    assert offsets == [timedelta(hours=2), timedelta(hours=3)]
    assert locale.getencoding() == "cp1251"


def test_two_clicks_open_one_desk_in_the_users_language_beside_a_taken_port(day):
    (day.home / "desk").mkdir(parents=True)
    with socket.create_server(("127.0.0.1", 0)) as other:
        taken = other.getsockname()[1]
        (day.home / "desk" / "port").write_text(str(taken))
        page = day.click(day.folder / "Start.cmd", day.folder / "Start.cmd")
        again = day.ask("Start.cmd")
    day.address = again["address"]
    assert not again["started"] and urlsplit(day.address).port != taken
    assert all(one.startswith(f"{day.address}/welcome/") for one in OPENED.read_text().split())
    day.browser.set_password(page, "ірина")
    assert "Открыть демо-группу" in day.browser.text


def test_from_the_demo_to_the_gradebook(day):
    day.browser.post(f"{day.address}/demo")
    names = re.findall(r'href="/students/\d+"[^>]*>([^<]+)<', day.browser.text)
    content = day.browser.fetch(f"{day.browser.url}/files/gradebook.xlsx")
    rows = list(openpyxl.load_workbook(io.BytesIO(content)).worksheets[0].values)
    assert len(set(names)) == 25
    assert set(names) <= {cell for row in rows for cell in row}
    content = day.browser.fetch(f"{day.browser.url}/signing/file?name=marksheet.pdf")
    text = "".join(page.extract_text() for page in pypdf.PdfReader(io.BytesIO(content)).pages)
    assert all(name.split()[0] in text for name in names)


def test_the_command_line_prints_and_scans_own_problems_into_the_same_records(day):
    room = Classroom(day.user / "группа 1")
    room.roster("Анна Орёл,0401,М-1", "Борис Сыч,0402,М-1")
    shutil.copytree(room.folder / "bank", day.home / "problems", dirs_exist_ok=True)
    day.ask("problembank.cmd", 'sheets lab "группа 1/roster.csv" -o листы --format pdf,docx')
    assert "Анна Орёл" in pypdf.PdfReader(day.user / "листы/sheets.pdf").pages[0].extract_text()
    assert "Борис Сыч".encode() in zipfile.ZipFile(day.user / "листы/sheets.docx").read(
        "word/document.xml"
    )
    work = Bank([room.folder / "bank"]).work("lab")
    written = {"0401": "6 14 22 44", "0402": "9 25 33 66"}  # Borys should have 21 for 25.
    pages = [paper.handed_in(work, Student("", n, "М-1"), t.split()) for n, t in written.items()]
    (day.user / "скан.pdf").write_bytes(paper.saved(pages, "PDF"))
    marked = day.ask("problembank.cmd", "grade lab скан.pdf")["students"]
    assert {one["record_book"]: one["score"] for one in marked} == {"0401": 1, "0402": 0.75}
    assert day.type("problembank.cmd", "grade lab нет.pdf").returncode == 2
    day.browser.fetch(day.address)
    assert "М-1" in day.browser.text


def test_the_demo_command_writes_a_class_on_every_core(day):
    assert len(day.ask("problembank.cmd", "demo пример")["students"]) == 25
    assert len(pypdf.PdfReader(day.user / "пример/sheets/sheets.pdf").pages) >= 25


def test_the_editor_checks_and_prints_in_another_process(day):
    day.browser.fetch(f"{day.address}/problems")
    pack = editor.zipped({"a/problem.yaml": editor.PROBLEM, "a/variants.csv": editor.TABLE})
    day.browser.post(f"{day.address}/problems", [("pack", "задача.zip", pack)])
    own = day.address + editor.addresses(day.browser)[0]
    printed = pypdf.PdfReader(io.BytesIO(day.browser.fetch(f"{own}/sheet.pdf?variant=09")))
    assert "The force is 10" in " ".join(printed.pages[0].extract_text().split())


def test_a_key_for_moodle_is_made(day):
    (key,) = json.loads(Browser().fetch(f"{day.address}/lti/jwks"))["keys"]
    assert key["kty"] == "RSA"


def test_every_module_has_its_bytecode_and_its_libraries(day):
    python = day.folder / "program" / "python.exe"
    done = subprocess.run([python, "-c", EVERY_MODULE], input=b"", capture_output=True)
    assert done.returncode == 0, done.stderr.decode("cp1251")
    assert float(done.stdout) == pytest.approx(2)


def test_a_forgotten_password_is_reset_from_the_records_folder(day):
    browser = Browser()
    browser.set_password(day.click(day.home / "New password.cmd"), password="новый длинный пароль")
    assert "Демо-группа" in browser.text


def test_it_stops_having_written_nothing_beside_itself(day):
    assert day.ask("Stop.cmd")["stopped"]
    assert day.files() == day.unpacked
    assert not (day.home / "desk" / "errors.log").exists()


def test_a_copy_in_another_place_finds_the_records(day):
    day.folder = day.folder.rename(day.folder.with_name("новая версия"))
    page, browser = day.click(day.folder / "Start.cmd"), Browser()
    browser.log_in(page.rstrip("/"), "ірина", "новый длинный пароль")
    assert "Демо-группа" in browser.text


def test_a_click_inside_the_archive_says_to_unpack_it(day, tmp_path):
    alone = shutil.copy(day.folder / "Start.cmd", tmp_path)
    assert b"Unpack the archive first" in day.type(alone).stdout
