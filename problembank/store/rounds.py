"""Writers of one SQLite file take turns, and those who queue together share one commit.

A commit waits for the disk several times, which takes longer than a draft or a hand-in does.
"""

import threading
from collections import deque
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from sqlalchemy import Connection, Engine

from .engines import begin_writing


class _Round:
    """One transaction. Its writers wait for its end, so each thread joins it at most once."""

    def __init__(self, engine: Engine) -> None:
        self.connection = engine.connect()
        self.ended = threading.Event()
        self.failure: BaseException | None = None
        try:
            begin_writing(self.connection)
        except BaseException:
            self.connection.close()
            raise

    @contextmanager
    def joined(self) -> Iterator[Connection]:
        try:
            yield self.connection
        except BaseException as error:
            # A full disk makes SQLite drop the whole transaction, not just the savepoint.
            driver: Any = not self.connection.invalidated and self.connection.connection
            if not (driver and driver.in_transaction):
                self.failure = error
            raise

    def end(self) -> None:
        try:
            with self.connection:
                if self.failure is None:
                    self.connection.commit()
        except BaseException as error:
            self.failure = error
        finally:
            self.ended.set()


class Turns:
    """First come, first served: SQLite's own waiting writers poll, and can starve."""

    def __init__(self, engine: Engine) -> None:
        self._engine = engine
        self._guard = threading.Lock()
        self._queue: deque[threading.Event] = deque()
        self._round: _Round | None = None

    @contextmanager
    def alone(self) -> Iterator[None]:
        with self._turn():
            self._end_round()
            yield

    @contextmanager
    def shared(self) -> Iterator[Connection]:
        """Give a connection on which to set a savepoint. The block ends with the commit."""
        with self._turn():
            own = self._round = self._round or _Round(self._engine)
            with own.joined() as connection:
                yield connection
        own.ended.wait()
        if own.failure:
            raise own.failure

    @contextmanager
    def _turn(self) -> Iterator[None]:
        called = threading.Event()
        try:
            with self._guard:
                self._queue.append(called)
                self._queue[0].set()
            called.wait()
            yield
        finally:
            self._leave(called)

    def _leave(self, called: threading.Event) -> None:
        """Pass an open round on to the next writer, or commit it."""
        with self._guard:
            open_round = self._round if called.is_set() else None
            is_last = len(self._queue) == 1
        if open_round and (is_last or open_round.failure):
            self._end_round()
        with self._guard:
            self._queue.remove(called)
            if self._queue:
                self._queue[0].set()

    def _end_round(self) -> None:
        ending, self._round = self._round, None
        if ending:
            ending.end()
