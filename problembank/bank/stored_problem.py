"""A loaded problem from the store. Anybody may have written it, so its time can be limited."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import fields
from functools import partial
from pathlib import Path
from time import thread_time
from typing import Any

from problembank.base.errors import InputError
from problembank.quantities.values import Value
from problembank.steps.calculation import Replay
from problembank.steps.trace import Given, Step, Trace

from .problem import Problem
from .problem_file import load_problem

_left: ContextVar[list[float] | None] = ContextVar("seconds_left", default=None)


class _OutOfTime(Exception):
    """No `InputError`, which the search for sound numbers would take for one more bad draw."""


@contextmanager
def solving_within(seconds: float) -> Iterator[None]:
    """Stop the block, between two steps, once stored problems have had so much processor time."""
    before = _left.set([seconds])
    try:
        yield
    except _OutOfTime as error:
        raise InputError("editor.too_slow", id=error.args[0], seconds=f"{seconds:g}") from None
    finally:
        _left.reset(before)


class StoredProblem(Problem):
    is_stored = True

    def run(self, given: Sequence[Given], replay: Replay | None = None) -> Trace:
        if (left := _left.get()) is None:
            return super().run(given, replay)
        end = thread_time() + left[0]

        def in_time(step: Step) -> Value | None:
            if thread_time() >= end:
                raise _OutOfTime(self.id)
            return replay(step) if replay else None

        try:
            return super().run(given, in_time)
        finally:
            left[0] = end - thread_time()


def load_stored(
    problem_id: str, version: str, file: Path, printed: Mapping[str, str] | None = None
) -> Problem:
    """It reads only its own folder and what is bundled, so `--bank` cannot change its key."""
    read = load_problem(problem_id, file, file.parent, printed, trusted=False, replaced={})
    parts: dict[str, Any] = {
        field.name: getattr(read, field.name) for field in fields(read) if field.init
    }
    parts.update(version=version, _reload=partial(load_stored, problem_id, version, file))
    return StoredProblem(**parts)
