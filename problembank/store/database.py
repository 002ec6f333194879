"""Opening the store, and its transactions."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext, suppress
from contextvars import ContextVar
from pathlib import Path

from sqlalchemy import Connection, inspect, select
from sqlalchemy.exc import DBAPIError, IntegrityError
from sqlalchemy.orm import Session
from sqlalchemy.orm.session import JoinTransactionMode

from problembank.base.errors import InputError

from .engines import begin_reading, begin_writing, file_of, make_engine, parse_address
from .models import Base
from .rounds import Turns
from .schema import ensure_current

_CAUSES = {
    "SQLITE_BUSY": "store.busy",
    "SQLITE_NOTADB": "store.not_a_database",
    "SQLITE_CORRUPT": "store.damaged",
    "22P05": "store.untranslatable",
}
_KEPT = "problembank.kept"
_open: ContextVar[Connection | None] = ContextVar("open_connection", default=None)


def open_connection() -> Connection | None:
    """Return the connection of this thread's transaction. A second one would wait for it."""
    return _open.get()


@contextmanager
def _session(connection: Connection, *, is_shared: bool = False) -> Iterator[Session]:
    """In a shared transaction, a failed flush must roll back no more than the session's own."""
    before = _open.set(connection)
    mode: JoinTransactionMode = "create_savepoint" if is_shared else "rollback_only"
    try:
        with Session(connection, join_transaction_mode=mode, expire_on_commit=False) as session:
            yield session
    finally:
        _open.reset(before)


class Store:
    """A database of records. Threads may share one; `open_store` gives one that is ready."""

    def __init__(self, address: str | Path) -> None:
        url = parse_address(address)
        self.file = file_of(url)
        self.name = str(self.file or url.set(query={}).render_as_string(hide_password=True))
        self.full_name = os.path.realpath(self.file) if self.file else self.name
        """The same from any working folder."""
        self.engine = make_engine(url)
        self._turns = Turns(self.engine) if self.file else None

    @contextmanager
    def read(self) -> Iterator[Session]:
        """Give a session that sees one state of the store and saves nothing."""
        with self.explained(), self.engine.connect() as connection:
            begin_reading(connection)
            with _session(connection) as session:
                yield session

    @contextmanager
    def write(self, *, alone: bool = True) -> Iterator[Session]:
        """Give a session whose changes are all saved at the end of the block, or none.

        Writers take turns. Those that lock the few rows they change, as one student's
        hand-in does, pass `alone=False`: they run side by side on PostgreSQL, and share
        a commit on SQLite.
        """
        if self._turns and not alone:
            with (
                self.explained(),
                self._turns.shared() as connection,
                _session(connection, is_shared=True) as session,
            ):
                yield session
                session.commit()
            return
        with self.rehearse(alone=alone) as session:
            yield session
            self.keep(session)

    @contextmanager
    def rehearse(self, *, alone: bool = True) -> Iterator[Session]:
        """Give a writer's session whose changes are all dropped, unless they are to `keep`."""
        turn = self._turns.alone() if self._turns else nullcontext()
        with turn, self.explained(), self.engine.connect() as connection:
            begin_writing(connection, alone=alone)
            with _session(connection) as session:
                yield session
                if session.info.get(_KEPT):
                    session.flush()
                    connection.commit()

    @staticmethod
    def keep(rehearsal: Session) -> None:
        """Have a rehearsal saved after all, if its block ends without an error."""
        rehearsal.info[_KEPT] = True

    @contextmanager
    def explained(self) -> Iterator[None]:
        """Turn a locked, damaged, full or unreachable database into one line for the user."""
        try:
            yield
        except IntegrityError:
            raise
        except (DBAPIError, sqlite3.Error) as error:
            fault = getattr(error, "orig", error)
            code = getattr(fault, "sqlite_errorname", None) or getattr(fault, "sqlstate", None)
            cause = str(fault).strip().partition("\n")[0]
            key = _CAUSES.get(str(code), "store.unusable")
            raise InputError(key, cause=cause).at(self.name) from error
        except InputError as error:
            if error.notice.message.key.startswith("store."):
                error.at(self.name)
            raise

    def close(self) -> None:
        self.engine.dispose()

    def _remove_if_empty(self, file: Path) -> None:
        """Delete the file, unless another command has saved something in it meanwhile."""
        with suppress(DBAPIError, OSError):
            with self.engine.connect() as connection:
                begin_writing(connection)
                if _has_rows(connection):
                    return
                if os.name != "nt":  # Under the lock, so that nobody writes in between.
                    file.unlink()
                    return
            self.engine.dispose()
            file.unlink()  # Windows refuses while anybody else has it open.


def _has_rows(connection: Connection) -> bool:
    present = inspect(connection).get_table_names()
    tables = [table for name, table in Base.metadata.tables.items() if name in present]
    return any(connection.execute(select(table).limit(1)).first() for table in tables)


@contextmanager
def open_store(address: str | Path, *, create: bool = True) -> Iterator[Store]:
    """Open a store by file path or URL, migrating it if it is old.

    If the block fails and the file was made for it, no empty file stays behind.
    """
    store = Store(address)
    new_file = store.file if store.file and not os.path.lexists(store.file) else None
    if new_file and not create:
        raise InputError("store.missing").at(store.name)
    try:
        with store.explained():
            ensure_current(store.engine)
        yield store
    except BaseException:
        if new_file:
            store._remove_if_empty(new_file)
        raise
    finally:
        store.close()
