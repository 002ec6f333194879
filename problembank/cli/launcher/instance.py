"""One desk for a folder, found and stopped through files in it and never through a port.

The desk holds the lock `running` for as long as it lives, so a crash leaves nothing to clear up.
Whoever asks about it first takes the lock `turn`, and a starting desk keeps that until it has
announced itself: so what is read while `running` is held was never left by an earlier desk.
"""

import json
import time
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO, NamedTuple, Self

from problembank.base.errors import InputError
from problembank.base.locks import try_to_lock

PAUSE = 0.2
START_SECONDS = 300
"""An antivirus reads every file of a new copy on its first start."""
STOP_SECONDS = 60


class Announcement(NamedTuple):
    port: int
    is_classroom: bool
    version: str


class Instance:
    """A turn at the folder, from entering until `end_turn`."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self._announcement, self._stop_request = folder / "running.json", folder / "stop"

    def __enter__(self) -> Self:
        with ExitStack() as files:
            self._turn = files.enter_context(self._open("turn.lock"))
            self._running = files.enter_context(self._open("running.lock"))
            _wait(lambda: try_to_lock(self._turn), START_SECONDS)
            self._files = files.pop_all()
        return self

    def __exit__(self, *_: object) -> None:
        self._files.close()

    def _open(self, name: str) -> BinaryIO:
        return (self._folder / name).open("ab", 0)

    def other(self) -> Announcement | None:
        """Return the desk that is running. If there is none, this one takes its place."""
        if try_to_lock(self._running):
            self._stop_request.unlink(missing_ok=True)
            return None
        try:
            told = json.loads(self._announcement.read_bytes())
            return Announcement(*(told[name] for name in Announcement._fields))
        except (OSError, ValueError, LookupError, TypeError) as error:
            raise InputError("desk.no_answer") from error

    def stop_other(self) -> bool:
        """Ask the running desk to end, and take its place. Return whether there was one."""
        if try_to_lock(self._running):
            return False
        self._stop_request.touch()
        _wait(lambda: try_to_lock(self._running), STOP_SECONDS)
        self._stop_request.unlink(missing_ok=True)
        return True

    def announce(self, own: Announcement) -> None:
        self._announcement.write_text(json.dumps(own._asdict()), "utf-8")

    def end_turn(self) -> None:
        self._turn.close()

    def wait_until_asked_to_stop(self) -> None:
        while not self._stop_request.exists():
            time.sleep(PAUSE)


def _wait(is_done: Callable[[], bool], seconds: float) -> None:
    end = time.monotonic() + seconds
    while not is_done():
        if time.monotonic() > end:
            raise InputError("desk.no_answer")
        time.sleep(PAUSE)
