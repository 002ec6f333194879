"""Other processes for what a stored problem may make endless or enormous.

The parent watches the child's time and memory, which works alike on every system. A process
that has done well is kept a while, since starting one takes longer than most checks.
"""

import gc
import logging
import threading
import time
import traceback
from collections import defaultdict
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from multiprocessing import get_context
from typing import Any, TypeVar

from problembank.base.errors import InputError

from ..workers import set_up

MOST_MEGABYTES = 1000
AT_ONCE = 3
AT_ONCE_PER_TEACHER = 2

_WATCH_SECONDS = 0.02
_IDLE_SECONDS = 300
_START_SECONDS = 60
_CLOCK_ALLOWANCE = 2
_Outcome = TypeVar("_Outcome")


class Stopped(InputError):
    """The work went beyond a limit, or broke its process."""


class Busy(InputError):
    """There was no free place. It says nothing of the problem."""


class _Child:
    def __init__(self) -> None:
        import psutil

        context = get_context("spawn")
        self._pipe, theirs = context.Pipe()
        arguments = theirs, gc.get_threshold()
        self._process = context.Process(target=_serve, args=arguments, daemon=True)
        self._process.start()
        theirs.close()
        self._watched = psutil.Process(self._process.pid)
        self._is_ready, self.used_at = False, time.monotonic()

    @property
    def megabytes(self) -> float:
        import psutil

        with suppress(psutil.Error):
            memory = self._watched.memory_info()
            # Windows trims the resident size of a process that is swapping.
            return float(max(memory.rss, getattr(memory, "private", 0)) / 2**20)
        return 0

    @property
    def _seconds_used(self) -> float:
        import psutil

        with suppress(psutil.Error):
            times = self._watched.cpu_times()
            return float(times.user + times.system)
        return 0

    @property
    def is_fit(self) -> bool:
        is_fresh = time.monotonic() - self.used_at < _IDLE_SECONDS / 2
        return is_fresh and self._process.is_alive() and self.megabytes < MOST_MEGABYTES / 2

    def do(self, job: Callable[[], Any], seconds: float) -> Any:
        try:
            self._is_ready = self._is_ready or self._answer(_START_SECONDS)
            self._pipe.send(job)
            return self._answer(seconds)
        except (EOFError, OSError):
            raise Stopped("editor.broke") from None

    def _answer(self, seconds: float) -> Any:
        """Count the processor's time, so that a busy computer does not fail a sound problem."""
        most, end = self._seconds_used + seconds, time.monotonic() + _CLOCK_ALLOWANCE * seconds
        while not self._pipe.poll(_WATCH_SECONDS):
            if self.megabytes > MOST_MEGABYTES:
                raise Stopped("editor.out_of_memory", limit=MOST_MEGABYTES)
            if self._seconds_used > most or time.monotonic() > end:
                raise Stopped("editor.out_of_time", seconds=f"{seconds:g}")
        self.used_at = time.monotonic()
        return self._pipe.recv()

    def stop(self) -> None:
        self._process.kill()
        self._process.join()
        self._pipe.close()


_lock = threading.Lock()
_idle: list[_Child] = []
_places = threading.Semaphore(AT_ONCE)
_own_places: dict[int, threading.Semaphore] = defaultdict(
    lambda: threading.Semaphore(AT_ONCE_PER_TEACHER)
)


@contextmanager
def _place(teacher_id: int, patience: float) -> Iterator[None]:
    """Waiting holds one of the server's few threads, so it is short."""
    with _lock:
        own = _own_places[teacher_id]
    with ExitStack() as taken:
        for places in (own, _places):
            if not places.acquire(timeout=patience):
                raise Busy("editor.busy")
            taken.callback(places.release)
        yield


def _child() -> _Child:
    with _lock:
        while _idle:
            if (child := _idle.pop()).is_fit:
                return child
            child.stop()
    return _Child()


def run(job: Callable[[], _Outcome], seconds: float, teacher_id: int, patience: float) -> _Outcome:
    """Do a job that can be pickled in another process. Its `InputError` is raised here."""
    with _place(teacher_id, patience):
        child = _child()
        try:
            outcome, failure = child.do(job, seconds)
            if isinstance(failure, str):
                logging.getLogger(__name__).error("%s", failure)
                raise Stopped("editor.broke")
        except BaseException:
            child.stop()
            raise
        with _lock:
            _idle.append(child)
    if failure:
        raise failure
    found: _Outcome = outcome
    return found


def _serve(pipe: Any, gc_threshold: tuple[int, ...]) -> None:
    set_up(*gc_threshold)
    pipe.send(True)
    with suppress(EOFError, OSError):
        while pipe.poll(_IDLE_SECONDS):
            job = pipe.recv()
            try:
                pipe.send((job(), None))
            except InputError as error:
                pipe.send((None, error))
            except Exception:
                pipe.send((None, traceback.format_exc()))
