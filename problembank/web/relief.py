"""A second process that shows students their pages while a crowd is at work.

Python runs one thread at a time, and SQLite takes one writer. So the server's own process keeps
all that writes, and passes on the pages, which only read and take as long.
"""

import gc
import io
import logging
import re
import sys
import threading
from collections import deque
from collections.abc import Iterable
from contextlib import suppress
from datetime import datetime
from functools import lru_cache
from multiprocessing import get_context
from pathlib import Path
from time import monotonic
from typing import TYPE_CHECKING, NamedTuple
from wsgiref.types import StartResponse, WSGIApplication, WSGIEnvironment

from werkzeug.test import run_wsgi_app

from problembank.bank.index import Bank, Recipe
from problembank.base.errors import InputError
from problembank.services import workers
from problembank.services.answering.autosaves import boxes_behind
from problembank.services.lti import visits
from problembank.store import Store
from problembank.store.columns import now

from .app import create_app
from .site import Site
from .visiting import LEARNERS_MARK

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

CROWD = 60
"""So many pages within a minute start the process. A quiet server is spared its memory."""
_PAGE = re.compile(r"/s/([^/]+)")

_Answer = tuple[str, list[tuple[str, str]], bytes]


class _Twin(NamedTuple):
    """What another process needs to make the same site."""

    file: Path
    bank: Recipe
    public_url: str
    language: str


def _serve(pipe: "Connection", twin: _Twin, gc_threshold: tuple[int, ...]) -> None:
    workers.set_up(*gc_threshold)
    site = Site(Store(twin.file), Bank.from_recipe(twin.bank), twin.public_url, twin.language)
    app = create_app(site)
    with suppress(EOFError, OSError):
        pipe.send("ready")
        while True:
            environ = pipe.recv() | {"wsgi.input": io.BytesIO(), "wsgi.errors": sys.stderr}
            body, status, headers = run_wsgi_app(app, environ, buffered=True)
            pipe.send((status, list(headers), b"".join(body)))


class _Process:
    def __init__(self, twin: _Twin) -> None:
        context = get_context("spawn")
        self._pipe, theirs = context.Pipe()
        with theirs:
            arguments = theirs, twin, gc.get_threshold()
            context.Process(target=_serve, args=arguments, daemon=True).start()
        self._is_ready = False

    def answer(self, environ: WSGIEnvironment) -> _Answer | None:
        if not self._is_ready:
            if not self._pipe.poll():
                return None
            self._is_ready = bool(self._pipe.recv())
        self._pipe.send({k: v for k, v in environ.items() if isinstance(v, str | datetime)})
        answer: _Answer = self._pipe.recv()
        return answer


class Relief:
    """Wraps the application. Until the process is ready, or if it dies, pages are made here."""

    def __init__(self, app: WSGIApplication, site: Site, file: Path) -> None:
        self._app, self._site = app, site
        self._twin = _Twin(file.resolve(), site.bank.recipe, site.fixed_url, site.language)
        self._times: deque[float] = deque(maxlen=CROWD)
        self._turn = threading.Lock()
        self._process: _Process | None = None
        self._solve_once = lru_cache(maxsize=4096)(self._solve)

    def __call__(self, environ: WSGIEnvironment, start: StartResponse) -> Iterable[bytes]:
        page = environ["REQUEST_METHOD"] == "GET" and _PAGE.fullmatch(environ["PATH_INFO"])
        answer = self._from_there(environ) if page else None
        if not (page and answer):
            return self._app(environ, start)
        self._solve_once(page[1])
        status, headers, body = answer
        start(status, headers)
        return [body]

    def _from_there(self, environ: WSGIEnvironment) -> _Answer | None:
        with self._turn:
            try:
                if self._process is None and self._is_crowded():
                    self._process = _Process(self._twin)
                return self._process.answer(environ) if self._process else None
            except (EOFError, OSError) as error:
                logging.getLogger(__name__).warning("The second process has stopped: %r", error)
                self._process = None
                self._times.clear()
                return None

    def _is_crowded(self) -> bool:
        self._times.append(monotonic())
        return len(self._times) == CROWD and monotonic() - self._times[0] < 60

    def _solve(self, token: str) -> None:
        """Solve ahead what a hand-in needs, or the first ones would hold up all writers.

        Wrong answers are compared with those of every other variant.
        """
        with suppress(InputError):
            with self._site.store.read() as db:
                if token.startswith(LEARNERS_MARK):
                    _, token = visits.of_learner(db, token.removeprefix(LEARNERS_MARK))
                boxes = boxes_behind(db, self._site.bank, token, now())
            for task in boxes.tasks if boxes else ():
                list(task.problem.solvable_tasks())
