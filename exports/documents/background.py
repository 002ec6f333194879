"""Typesetting on the other cores, while Python prepares the next document."""

import os
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar
from weakref import finalize

_Item = TypeVar("_Item")
_Made = TypeVar("_Made")

_MOST_THREADS = 3
"""Besides the caller's, which keeps a core to itself."""
_pool = ThreadPoolExecutor(max(1, min(_MOST_THREADS, (os.cpu_count() or 1) - 1)))


def in_background(make: Callable[[_Item], _Made], items: Iterable[_Item]) -> Iterator[_Made]:
    """Start on the items now, and give what is made of them, in order.

    A caller that would have to wait takes the next item itself, so it never waits for another
    job's. The work stops if an item fails, or if the iterator is dropped.
    """
    waiting: deque[tuple[Future[_Made], _Item]] = deque()

    def results() -> Iterator[_Made]:
        spare = (one for one in list(waiting) if one[0].cancel())
        own: dict[Future[_Made], _Made] = {}
        try:
            while waiting:
                first = waiting[0][0]
                while not first.done() and (taken := next(spare, None)):
                    own[taken[0]] = make(taken[1])
                waiting.popleft()
                yield own.pop(first) if first in own else first.result()
        finally:
            _cancel(waiting)

    made = results()
    finalize(made, _cancel, waiting)
    waiting.extend((_pool.submit(make, item), item) for item in items)
    return made


def _cancel(waiting: Iterable[tuple[Future[Any], object]]) -> None:
    for future, _ in waiting:
        future.cancel()
