"""Spreading long work over the processor's cores."""

import atexit
import gc
import os
import signal
import threading
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, nullcontext
from functools import cache, partial
from typing import TYPE_CHECKING, TypeVar

from problembank.bank.index import Bank, Recipe

if TYPE_CHECKING:
    from concurrent.futures import Executor, Future

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")

MOST_PROCESSES = 4
"""Each holds its own copy of the bank."""


def cores() -> int:
    usable = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(usable or 1, MOST_PROCESSES)


@contextmanager
def others(processes: int) -> "Iterator[Executor]":
    """Give the processes that make `processes` with this one, whose main module they import."""
    from concurrent.futures import ProcessPoolExecutor
    from multiprocessing import get_context

    pool = ProcessPoolExecutor(processes - 1, get_context("spawn"), set_up, gc.get_threshold())
    try:
        yield pool
    finally:
        pool.shutdown(cancel_futures=True)


def submit(
    pool: "Executor", work: Callable[[Bank, _Item], _Outcome], bank: Bank, item: _Item
) -> "Future[_Outcome]":
    return pool.submit(with_bank, work, bank.recipe, item)


def spread(
    work: Callable[[Bank, _Item], _Outcome],
    bank: Bank,
    items: Sequence[_Item],
    processes: int,
    started: "Executor | None" = None,
) -> Iterator[_Outcome]:
    """Yield `work(bank, item)` for each item, in order, here and in the `others`.

    This process has its bank loaded already, so it takes an item itself instead of waiting.
    """
    if processes < 2:
        yield from map(partial(work, bank), items)
        return
    with nullcontext(started) if started else others(processes) as pool:
        futures, own = [submit(pool, work, bank, item) for item in items], {}
        spare = (place for place, future in enumerate(futures) if future.cancel())
        for place, future in enumerate(futures):
            while not future.done() and (taken := next(spare, None)) is not None:
                own[taken] = work(bank, items[taken])
            yield own.pop(place) if place in own else future.result()


def set_up(*gc_threshold: int) -> None:
    """Leave Ctrl+C to the parent, and end with it even if it is killed."""
    from multiprocessing import parent_process

    def follow() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    atexit.register(os._exit, 0)  # Freeing its caches one by one would keep the parent waiting.
    gc.set_threshold(*gc_threshold)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=follow, daemon=True).start()


@cache
def _bank(recipe: Recipe) -> Bank:
    return Bank.from_recipe(recipe)


def with_bank(work: Callable[[Bank, _Item], _Outcome], recipe: Recipe, item: _Item) -> _Outcome:
    return work(_bank(recipe), item)
