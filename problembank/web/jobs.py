"""Long jobs: each runs in a thread of its own, a few at a time, and its result is kept a while."""

import secrets
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from time import monotonic
from typing import Generic, TypeVar

from problembank.base.errors import InputError
from problembank.services.progress import Progress

AT_ONCE = 2
UNFINISHED_PER_TEACHER = 3
KEPT_PER_TEACHER = 8
KEPT_MINUTES = 15

PROCESS = secrets.token_hex(4)
"""Begins the id of each job of this process."""

T = TypeVar("T")


@dataclass(eq=False)
class Job(Generic[T]):
    teacher_id: int
    title: str
    """A message key, like `stage`."""
    back: str
    """The address of the page that started it."""
    subject: object
    """Asking for an equal subject again, while the job is unfinished, starts no second one."""
    id: str = field(init=False)
    """It tells the process and the title, for when the job itself is gone."""
    stage: str = "web.job_queued"
    done: int = 0
    total: int = 0
    result: T | None = None
    ended: threading.Event = field(default_factory=threading.Event)
    ended_at: float = 0

    def __post_init__(self) -> None:
        self.id = f"{PROCESS}-{self.title.partition('.')[2]}-{secrets.token_hex(16)}"

    @contextmanager
    def progress(self, label: str, total: int) -> Iterator[Callable[[], None]]:
        def advance() -> None:
            self.done += 1

        self.stage, self.done, self.total = label, 0, total
        yield advance


class Jobs(Generic[T]):
    def __init__(self) -> None:
        self._jobs: list[Job[T]] = []
        self._lock = threading.Lock()
        self._places = threading.Semaphore(AT_ONCE)

    def start(self, job: Job[T], work: Callable[[Progress], T]) -> Job[T]:
        """Return the job that does the work: this one, or its twin that is under way."""
        with self._lock:
            unfinished = [one for one in self._of(job.teacher_id) if not one.ended.is_set()]
            if twin := next((one for one in unfinished if one.subject == job.subject), None):
                return twin
            if len(unfinished) >= UNFINISHED_PER_TEACHER:
                raise InputError("web.too_many_jobs", n=len(unfinished))
            self._jobs.append(job)
        threading.Thread(target=self._run, args=(job, work), daemon=True).start()
        return job

    def find(self, teacher_id: int | None, job_id: str) -> Job[T] | None:
        """With None, look among everybody's."""
        with self._lock:
            return next((one for one in self._of(teacher_id) if one.id == job_id), None)

    def _of(self, teacher_id: int | None) -> list[Job[T]]:
        """Return a teacher's jobs, after dropping results that are too old or too many."""
        oldest = monotonic() - 60 * KEPT_MINUTES
        ended = [one for one in self._jobs if one.ended.is_set()]
        own = [one for one in ended if one.teacher_id == teacher_id]
        dropped = {*own[:-KEPT_PER_TEACHER], *(one for one in ended if one.ended_at < oldest)}
        self._jobs = [one for one in self._jobs if one not in dropped]
        return [one for one in self._jobs if teacher_id in (None, one.teacher_id)]

    def _run(self, job: Job[T], work: Callable[[Progress], T]) -> None:
        with self._places:
            job.stage = "web.job_preparing"
            try:
                job.result = work(job.progress)
            finally:
                job.ended_at = monotonic()
                job.ended.set()
