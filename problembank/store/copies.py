"""A whole store as a temporary SQLite database: taken from any store, and loaded into any.

The tables are those that the migrations make, so a new one needs no change here.
"""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial
from typing import Any

from sqlalchemy import Connection, LargeBinary, MetaData, Table, create_engine, func, select
from sqlalchemy.pool import NullPool

from problembank.base import entry_points
from problembank.base.errors import InputError

from .database import Store
from .schema import VERSION_TABLE, revision_of

_ROWS_AT_ONCE, _PICTURES_AT_ONCE = 5000, 50


class Copy:
    def __init__(self, connection: Connection) -> None:
        self._connection = connection

    def content(self) -> bytes:
        """Return a file that `--db` opens."""
        return _driver(self._connection).serialize()

    def counts(self) -> dict[str, int]:
        """Return the number of rows in each table."""
        return {
            table.name: self._connection.scalar(select(func.count()).select_from(table)) or 0
            for table in _tables(self._connection)
        }

    def migrate(self) -> None:
        entry_points.load("migrations").upgrade(self._connection)
        self._connection.commit()

    def load_into(self, target: Connection, advance: Callable[[], None]) -> None:
        """Replace every row of a store of the same revision, in the caller's transaction."""
        tables = _tables(target, [table.name for table in _tables(self._connection)])
        is_file = target.dialect.name == "sqlite"
        if is_file:
            target.exec_driver_sql("PRAGMA defer_foreign_keys = ON")
        for table in reversed(tables):
            target.execute(table.delete())
        for table in tables:
            _transfer(self._connection, target, [table])
            advance()
        for table in () if is_file else tables:
            if (key := table.autoincrement_column) is not None:
                counter = func.pg_get_serial_sequence(table.name, key.name)
                last = func.greatest(func.max(key), func.nextval(counter))
                target.execute(select(func.setval(counter, last)))


@contextmanager
def copy_of(store: Store) -> Iterator[Copy]:
    """Give a checked copy of one state of a store, which is neither changed nor migrated."""
    if store.file and not store.file.is_file():
        raise InputError("store.missing").at(store.name)
    nameless = partial(sqlite3.connect, "")  # On disk once it is large, and gone when closed.
    with create_engine("sqlite://", creator=nameless, poolclass=NullPool).connect() as copy:
        with store.explained():
            with store.read() as db:
                _take(db.connection(), copy)
            faults = copy.exec_driver_sql("PRAGMA integrity_check(1)").scalar_one()
            if faults != "ok":
                raise InputError("store.damaged", cause=faults.splitlines()[-1])
        yield Copy(copy)


def _take(source: Connection, copy: Connection) -> None:
    revision = revision_of(source)
    if revision is None:
        raise InputError("store.missing")
    if source.dialect.name == "sqlite":
        _driver(source).backup(_driver(copy))
        return
    entry_points.load("migrations").upgrade(copy, revision)
    tables = _tables(copy)
    for table in tables:
        copy.execute(table.delete())
    _transfer(source, copy, tables)
    copy.commit()


def _tables(connection: Connection, names: list[str] | None = None) -> list[Table]:
    """List the tables of records, each after those that it refers to."""
    found = MetaData()
    found.reflect(connection, only=names)
    return [table for table in found.sorted_tables if table.name != VERSION_TABLE]


def _transfer(source: Connection, target: Connection, tables: list[Table]) -> None:
    """Fill `tables` of the target from those of the same names."""
    originals = {one.name: one for one in _tables(source, [table.name for table in tables])}
    for table in tables:
        original = originals[table.name]
        query = select(original).order_by(*original.primary_key)
        has_pictures = any(isinstance(column.type, LargeBinary) for column in original.columns)
        size = _PICTURES_AT_ONCE if has_pictures else _ROWS_AT_ONCE
        for rows in source.execute(query).mappings().partitions(size):
            target.execute(table.insert(), list(map(dict, rows)))


def _driver(connection: Connection) -> sqlite3.Connection:
    driver: Any = connection.connection.driver_connection
    assert isinstance(driver, sqlite3.Connection)
    return driver
