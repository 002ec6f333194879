"""Work that may never end, done in processes that can be stopped on any system."""

import gc
import time
import traceback
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from enum import Enum, auto
from functools import partial
from multiprocessing import get_context
from multiprocessing.connection import wait
from typing import Any, TypeVar

from problembank.bank.index import Bank
from problembank.base.errors import InputError

from ..workers import set_up, with_bank

_Item = TypeVar("_Item")
_Outcome = TypeVar("_Outcome")


class Stopped(Enum):
    TOO_LONG = auto()
    DIED = auto()


class _Worker:
    def __init__(self, job: Callable[[Any], Any]) -> None:
        context = get_context("spawn")
        self.pipe, theirs = context.Pipe()
        self._process = context.Process(target=_serve, args=(theirs, job, gc.get_threshold()))
        self._process.start()
        theirs.close()
        self.place: int | None = None
        """Of the item in hand; None until the process has started."""
        self.deadline = float("inf")

    def answer(self) -> Any:
        try:
            return self.pipe.recv()
        except (EOFError, OSError):
            if self.place is None:
                raise
            return Stopped.DIED

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self.pipe.close()


def spread_within(
    seconds: float,
    work: Callable[[Bank, _Item], _Outcome],
    bank: Bank,
    items: Sequence[_Item],
    processes: int,
) -> Iterator[_Outcome | Stopped]:
    """Do as `workers.spread` does, but give up on an item after `seconds` and go on."""
    job = partial(with_bank, work, bank.recipe)
    todo = deque(enumerate(items))
    done: dict[int | None, Any] = {}
    workers: list[_Worker] = []
    try:
        for place in range(len(items)):
            while place not in done:
                while todo and len(workers) < max(processes, 1):
                    workers.append(_Worker(job))
                worker, outcome = _next_event(workers)
                done[worker.place] = outcome
                if todo and not isinstance(outcome, Stopped):
                    worker.place, item = todo.popleft()
                    worker.deadline = time.monotonic() + seconds
                    worker.pipe.send(item)
                else:
                    workers.remove(worker)
                    worker.stop()
            if isinstance(done[place], Exception):
                raise done[place]
            yield done.pop(place)
    finally:
        for worker in workers:
            worker.stop()


def _next_event(workers: Sequence[_Worker]) -> tuple[_Worker, Any]:
    """Wait until a worker has started, has answered or is out of time."""
    while True:
        ready = wait([worker.pipe for worker in workers], 0.2)
        for worker in workers:
            if worker.pipe in ready:
                return worker, worker.answer()
            if time.monotonic() > worker.deadline:
                return worker, Stopped.TOO_LONG


def _serve(pipe: Any, job: Callable[[Any], Any], gc_threshold: Sequence[int]) -> None:
    set_up(*gc_threshold)
    pipe.send(None)
    while True:
        item = pipe.recv()
        try:
            pipe.send(job(item))
        except (InputError, OSError) as error:
            pipe.send(error)
        except Exception:
            pipe.send(RuntimeError(traceback.format_exc()))
