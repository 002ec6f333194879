"""The one way from the store into the bank. Only a version that has passed the check takes it."""

from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

from problembank.bank.stored import STORED, Files, StoredProblems
from problembank.base.errors import InputError

if TYPE_CHECKING:
    from pathlib import Path

    from sqlalchemy import Connection

    from problembank.store import Store

DELETED = STORED
"""Stands in a work for the version of a problem that its teacher has deleted."""


def problems_in(store: "Store | str | Path") -> StoredProblems:
    """Give a bank the problems of a store, which is not opened before one is needed."""

    def fetch(problem_id: str, version: str) -> Files:
        with _connection(store) as connection:
            return _sound_files(connection, problem_id, version)

    return StoredProblems(fetch)


@contextmanager
def _connection(store: "Store | str | Path") -> "Iterator[Connection]":
    from contextlib import nullcontext

    from problembank.store import Store, open_store
    from problembank.store.database import open_connection

    if connection := open_connection():
        yield connection
        return
    opened = nullcontext(store) if isinstance(store, Store) else open_store(store, create=False)
    with opened as own, own.read() as db:
        yield db.connection()


def _sound_files(connection: "Connection", problem_id: str, version: str) -> Files:
    from sqlalchemy import select

    from problembank.store.problems import VersionRow

    from .shelf import contents

    if version == DELETED:
        raise InputError("editor.deleted", id=problem_id)
    query = select(VersionRow.files, VersionRow.is_sound)
    row = connection.execute(query.filter_by(problem_id=problem_id, version=version)).first()
    if row is None:
        raise InputError("editor.not_stored", id=problem_id)
    if not row.is_sound:
        key = "editor.not_checked" if row.is_sound is None else "editor.has_faults"
        raise InputError(key, id=problem_id)
    return contents(connection, problem_id, row.files)
