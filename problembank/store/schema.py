"""Bringing a store up to this version of the program."""

import sqlite3
from contextlib import closing
from itertools import count
from pathlib import Path

from sqlalchemy import Connection, Engine, inspect, text

from problembank.base import entry_points
from problembank.base.errors import InputError

from .engines import begin_reading, begin_writing, file_of
from .models import Base

VERSION_TABLE = "alembic_version"
_OWN_TABLES = {"groups", "students", "issues", "assignments", "attempts"}
"""Every revision has these."""


def ensure_current(engine: Engine) -> None:
    """Create or migrate the tables in one transaction. A current store costs two queries."""
    migrations = entry_points.load("migrations")
    known = migrations.revisions()
    with engine.connect() as connection:
        begin_reading(connection)
        if revision_of(connection) == known[-1]:
            return
    with engine.connect() as connection:
        connection.detach()  # It is about to lose its foreign keys: keep it out of the pool.
        if connection.dialect.name == "sqlite":
            # SQLite alters a table by dropping it, which would cascade to the rows below it.
            connection.exec_driver_sql("PRAGMA foreign_keys = OFF")
        begin_writing(connection)
        revision = revision_of(connection)  # Another process may have got here first.
        if revision == known[-1]:
            return
        if revision is None and connection.dialect.name == "postgresql":
            _require_utf8(connection)
        if revision and (file := file_of(engine.url)):
            _back_up(file, revision)
        if revision is None and connection.dialect.name == "sqlite":
            _create(connection, known[-1])
        else:
            migrations.upgrade(connection)
        connection.commit()


def _create(connection: Connection, revision: str) -> None:
    """Make a new file's tables from the models, which is many times quicker than migrating."""
    Base.metadata.create_all(connection, checkfirst=False)
    connection.exec_driver_sql(
        f"CREATE TABLE IF NOT EXISTS {VERSION_TABLE} (version_num VARCHAR(32) NOT NULL, "
        f"CONSTRAINT {VERSION_TABLE}_pkc PRIMARY KEY (version_num))"
    )
    connection.exec_driver_sql(f"INSERT INTO {VERSION_TABLE} VALUES (?)", (revision,))


def revision_of(connection: Connection) -> str | None:
    """Return the store's revision, or None for an empty one; refuse what is not ours to touch."""
    tables, is_file = (
        set(inspect(connection).get_table_names()),
        connection.dialect.name == "sqlite",
    )
    if VERSION_TABLE not in tables:
        if tables and is_file:
            raise InputError("store.foreign")
        return None
    revision: str | None = connection.scalar(text(f"SELECT version_num FROM {VERSION_TABLE}"))
    if revision is None and tables == {VERSION_TABLE}:
        return None
    if revision is None or not tables >= _OWN_TABLES:
        raise InputError("store.foreign" if is_file else "store.occupied")
    if revision not in entry_points.load("migrations").revisions():
        raise InputError("store.newer", revision=revision)
    return revision


def _require_utf8(connection: Connection) -> None:
    encoding = connection.scalar(text("SHOW server_encoding"))
    if encoding != "UTF8":
        raise InputError("store.encoding", encoding=encoding)


def _back_up(file: Path, revision: str) -> None:
    """Copy the store to `<name>.<revision>.bak`, keeping any earlier copy."""
    names = (f"{file.name}.{revision}{f'-{n}' if n else ''}.bak" for n in count())
    target = next(path for path in map(file.with_name, names) if not path.exists())
    partial = target.with_suffix(".part")
    try:
        partial.unlink(missing_ok=True)
        with closing(sqlite3.connect(file)) as source, closing(sqlite3.connect(partial)) as copy:
            source.backup(copy)
        partial.replace(target)
    except (sqlite3.Error, OSError) as error:
        raise InputError("store.no_backup", target=target, cause=error) from error
