"""Writers that share a commit: none is answered before it, and none spoils another."""

import sqlite3
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest
from sqlalchemy import event
from sqlalchemy.exc import IntegrityError

from problembank.base.errors import InputError
from problembank.store import open_store
from problembank.store.models import GroupRow


@pytest.fixture
def store(tmp_path):
    with open_store(tmp_path / "a.db") as opened:
        yield opened


def saved(store):
    with closing(sqlite3.connect(store.file)) as other:
        return [name for (name,) in other.execute("SELECT name FROM groups ORDER BY id")]


def in_one_queue(store, *changes):
    """Line the writers up behind one that holds the store; return what each raised or then saw."""

    def write(change):
        with store.write(alone=False) as db:
            change(db)
        return saved(store)

    with ThreadPoolExecutor(len(changes)) as pool, store.rehearse():
        writers = []
        for place, change in enumerate(changes, 2):
            writers.append(pool.submit(write, change))
            while len(store._turns._queue) < place:
                time.sleep(0.001)
    return [writer.exception() or writer.result() for writer in writers]


def add(name, then=lambda db: None):
    def change(db):
        db.add(GroupRow(name=name, term=""))
        db.flush()
        then(db)

    return change


def test_a_queue_is_saved_in_order_by_one_commit_before_anybody_goes_on(store):
    commits = []
    event.listen(store.engine, "commit", commits.append)
    assert in_one_queue(store, add("a"), add("b"), add("c")) == [["a", "b", "c"]] * 3
    assert len(commits) == 1


def test_a_writer_that_fails_loses_its_own_changes_alone(store):
    changes = add("a"), add("b", lambda _: 1 / 0), add("c", add("a")), add("d"), add("e", add("d"))
    first, divided, twin, fourth, last = in_one_queue(store, *changes)
    assert first == fourth == saved(store) == ["a", "d"]
    assert [*map(type, (divided, twin, last))] == [ZeroDivisionError, *[IntegrityError] * 2]


def test_nobody_is_told_of_success_when_the_whole_transaction_is_lost(store):
    def fill_the_disk(db):
        db.connection().exec_driver_sql("PRAGMA max_page_count = 1")
        try:
            db.connection().exec_driver_sql(
                "INSERT INTO groups (name, term) VALUES (hex(randomblob(99999)), '')"
            )
        finally:
            db.connection().connection.execute("PRAGMA max_page_count = 1000000")

    first, full, later = in_one_queue(store, add("a"), fill_the_disk, add("c"))
    assert isinstance(first, InputError)
    assert isinstance(full, InputError)
    assert later == saved(store) == ["c"]


def test_a_rehearsal_is_saved_only_if_it_is_kept_and_ends_well(store):
    with store.rehearse() as db:
        add("dropped")(db)
    with pytest.raises(ZeroDivisionError), store.rehearse() as db:
        add("failed", store.keep)(db)
        _ = 1 / 0
    with store.rehearse() as db:
        store.keep(db)
        db.add(GroupRow(name="kept", term=""))
    assert saved(store) == ["kept"]
