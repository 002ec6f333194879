"""Backup and restore in the browser."""

import sqlite3
from contextlib import closing
from http.client import HTTPConnection
from io import BytesIO
from urllib.parse import urlsplit

import pytest
from support.school import serving
from werkzeug.datastructures import FileStorage
from werkzeug.test import encode_multipart


def test_a_backup_comes_back_and_a_wrong_file_changes_nothing(school, teacher, dump):
    teacher.issue()
    backup = teacher.get("/backup/file").data
    teacher.issue("name,record_book,group\nBondar,0501,K-2\n")
    before = dump()
    assert teacher.post("/backup", backup=(BytesIO(backup), "a.db")).status_code == 400
    wrong = teacher.post("/backup", backup=(BytesIO(b"words" * 99), "notes.txt"), sure="on")
    assert wrong.status_code == 400
    assert "notes.txt" in wrong.text
    assert dump() == before
    done = teacher.post("/backup", backup=(BytesIO(backup), "a.db"), sure="on")
    assert "before-restore" in done.text
    assert "Administrators: anna" in done.text
    assert len(dump()["groups"]) == 1


@pytest.mark.parametrize("address", ["sqlite"], indirect=True)
def test_a_backup_larger_than_any_upload_comes_back_but_only_from_a_login(
    school, teacher, address, tmp_path
):
    teacher.issue()
    (file := tmp_path / "large.db").write_bytes(teacher.get("/backup/file").data)
    size = "SELECT count(*), sum(length(content)) FROM photos"
    with closing(sqlite3.connect(file)) as copy, copy:
        photo = "INSERT INTO photos VALUES (?, 1, 'lab/1', '2020-01-01 00:00:00', zeroblob(1e6))"
        copy.executemany(photo, [(n,) for n in range(85)])
    fields = {"csrf_token": teacher.token, "sure": "on"}
    fields["backup"] = FileStorage(BytesIO(file.read_bytes()), "large.db")
    boundary, body = encode_multipart(fields)
    form = {"Content-Type": f"multipart/form-data; boundary={boundary}"}
    login = {"Cookie": f"problembank={teacher.client.get_cookie('problembank').value}"}

    def status(path, headers, body=b""):
        with closing(HTTPConnection(urlsplit(server["address"]).netloc, timeout=120)) as link:
            link.request("POST", path, body, form | headers)
            return link.getresponse().status

    with serving("--db", address) as (_, server):
        announced = {"Content-Length": len(body)}
        assert status("/backup", announced) == status("/issue", announced | login) == 413
        assert status("/backup", login, body) == 200
    with closing(sqlite3.connect(address)) as store:
        assert store.execute(size).fetchone() == (85, 85_000_000)
