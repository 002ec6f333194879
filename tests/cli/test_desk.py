"""The desk behind a double click. Real processes, since locks and ports are the subject."""

import json
import socket
import sys
import webbrowser
from importlib.metadata import version
from urllib.parse import urlsplit

import pytest
from support.clicks import Browser, Clicks, eventually, told

from problembank.base.errors import InputError
from problembank.cli import main
from problembank.cli.invitations import for_administrator
from problembank.cli.launcher import instance, opening, ports
from problembank.cli.launcher.home import Home
from problembank.cli.launcher.instance import Announcement, Instance
from problembank.services.accounts import teachers

WITH_A_BROWSER = """
import sys, webbrowser
from pathlib import Path
from problembank.cli import main
webbrowser.open = Path(sys.argv[1]).write_text
sys.exit(main(["desk", "start", "--json", *sys.argv[2:]]))
"""


@pytest.fixture
def home(tmp_path, monkeypatch):
    monkeypatch.setenv("PROBLEMBANK_HOME", str(tmp_path / "Ірина К"))
    monkeypatch.setenv("PROBLEMBANK_LANG", "uk")
    return Home()


@pytest.fixture
def opened(monkeypatch):
    pages = []
    monkeypatch.setattr(webbrowser, "open", lambda page: pages.append(page) or True)
    return pages


@pytest.fixture
def click(home, tmp_path):
    with Clicks() as clicks:
        yield lambda name, *options: clicks.start(
            [sys.executable, "-c", WITH_A_BROWSER, tmp_path / name, *options]
        )


@pytest.fixture
def running(home):
    """Stand in for a desk that has started."""
    with Instance(home.state) as desk:
        assert desk.other() is None
        desk.announce(Announcement(4321, False, version("problembank")))
        desk.end_turn()
        yield desk


def test_from_racing_clicks_through_a_crash_to_a_stop(home, click, opened, tmp_path, capsys):
    racers = {name: click(name, "--port", "0") for name in ("a", "b")}
    (_, loser, found), (_, winner, started) = sorted(
        ((said := told(process))["started"], name, said) for name, process in racers.items()
    )
    address = started["address"]
    assert (found["started"], started["started"], found["address"]) == (False, True, address)
    assert racers[loser].wait() == 0
    assert (tmp_path / loser).read_text() == found["page"]
    eventually(lambda: (tmp_path / winner).exists() and (tmp_path / winner).read_text())
    browser = Browser("en")
    browser.set_password((tmp_path / winner).read_text(), "iryna")
    assert (browser.url, '<html lang="uk"' in browser.text) == (f"{address}/", True)

    browser.fetch(f"{address}/address")
    assert "desk start --classroom" in browser.text and "serve --host" not in browser.text
    assert b"desk password" in Browser().fetch(f"{address}/login")

    racers[winner].kill()
    racers[winner].wait()
    with socket.create_server(("127.0.0.1", urlsplit(address).port)):
        process = click("c")
        again = told(process)
    assert again["started"] and again["address"] != address
    assert again["page"] == f"{again['address']}/"
    assert str(urlsplit(address).port) in again["warnings"][0]

    assert main(["desk", "password"]) == 0
    browser = Browser()
    browser.set_password(opened[0], password="another password")
    browser.log_in(again["address"], "iryna", "another password")
    assert browser.url == f"{again['address']}/"

    capsys.readouterr()
    assert main(["desk", "stop", "--json"]) == main(["desk", "stop", "--json"]) == 0
    stops = [json.loads(line)["stopped"] for line in capsys.readouterr().out.splitlines()]
    assert (stops, process.wait()) == ([True, False], 0)
    assert home.store.is_file() and not home.log.exists()


def test_a_click_waits_for_a_desk_that_is_starting(home, monkeypatch):
    monkeypatch.setattr(instance, "START_SECONDS", 0)
    (home.state / "running.json").write_text('{"port": 1, "is_classroom": false, "version": "0"}')
    with Instance(home.state) as first:
        assert first.other() is None
        with pytest.raises(InputError, match="does not answer"), Instance(home.state):
            pass
        first.announce(Announcement(2, False, "0"))
        first.end_turn()
        with Instance(home.state) as second:
            assert second.other().port == 2


def test_a_request_to_stop_that_was_not_met_is_not_kept_for_the_next_desk(home, monkeypatch):
    monkeypatch.setattr(instance, "STOP_SECONDS", 0)
    with Instance(home.state) as deaf:
        deaf.other()
        deaf.end_turn()
        assert main(["desk", "stop"]) == 2
        assert (home.state / "stop").exists()
    with Instance(home.state) as later:
        assert later.other() is None
        assert not (home.state / "stop").exists()


@pytest.mark.parametrize(
    ("options", "is_classroom", "replaces"),
    [
        ("", False, False),
        ("", True, False),
        ("--classroom", True, False),
        ("--classroom", False, True),
        ("--port 4321", False, False),
        ("--port 4322", False, True),
    ],
)
def test_a_running_desk_gives_way_only_to_one_that_offers_more(
    running, opened, monkeypatch, options, is_classroom, replaces
):
    running.announce(Announcement(4321, is_classroom, version("problembank")))
    events = []
    monkeypatch.setattr(Instance, "stop_other", lambda _: events.append("stopped"))
    monkeypatch.setattr(opening, "_become", lambda *_: events.append("started"))
    assert main(["desk", "start", *options.split()]) == 0
    assert events == ["stopped", "started"] * replaces
    assert [urlsplit(page).port for page in opened] == [4321] * (not replaces)


def test_what_cannot_be_opened_is_explained(running, monkeypatch, capsys):
    def refusal(*options):
        assert main(["desk", "start", "--lang", "en", *options]) == 2
        return capsys.readouterr().err

    monkeypatch.setattr(webbrowser, "open", lambda _: False)
    assert "http://127.0.0.1:4321/welcome/" in refusal()
    assert "problembank serve" in refusal("--db", "other.db")
    running.announce(Announcement(4321, False, "0.0.9"))
    assert "version 0.0.9 is running" in refusal()


def test_the_usual_port_is_taken_again_once_it_is_free(tmp_path):
    def taken(chosen=None):
        with ports.take("127.0.0.1", tmp_path / "port", chosen, notices) as listener:
            return listener.getsockname()[1]

    notices = []
    usual = taken(0)
    with socket.create_server(("127.0.0.1", usual)):
        other = taken()
    assert other != usual == taken()
    assert [notice.message.params for notice in notices] == [{"usual": usual, "port": other}]


def test_a_new_password_is_for_the_earliest_administrator_who_can_log_in(store):
    with store.write() as db:
        for login, is_admin, hashed in [
            ("left", True, None),
            ("assistant", False, "x"),
            ("olha", True, "x"),
            ("anna", True, "x"),
        ]:
            teachers.add(db, login, is_admin=is_admin).password_hash = hashed
    secret = for_administrator(store)
    with store.read() as db:
        assert teachers.invited(db, secret).login == "olha"


def test_the_password_file_can_name_a_folder_that_no_dos_code_page_spells(home, monkeypatch):
    monkeypatch.setattr(sys, "executable", r"D:\Кафедра τ 100%\program\python.exe")
    home.leave_password_file()
    lines = (home.folder / "New password.cmd").read_bytes().decode().split("\r\n")
    assert lines[0] == "@chcp 65001 >nul"
    assert lines[2].startswith('@"D:\\Кафедра τ 100%%\\program\\python.exe" ')
