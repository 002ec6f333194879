"""How waitress takes requests in: each is stamped as it arrives, and queues with its own kind."""

from collections.abc import Callable
from copy import copy
from datetime import datetime
from functools import partial
from typing import Any

from waitress.channel import HTTPChannel  # type: ignore[import-untyped]
from waitress.parser import HTTPRequestParser  # type: ignore[import-untyped]
from waitress.task import ThreadedTaskDispatcher, WSGITask  # type: ignore[import-untyped]

from problembank.store.columns import now

from .site import ARRIVED

Allowance = Callable[[str, dict[str, str]], int]
"""Gives the bytes that a request may bring beyond the usual limit, by its path and headers."""
MOST_KEPT_OPEN = 40
"""Connections. Waitress looks at each one whenever any stirs, and idle ones keep others out."""


class _Request(HTTPRequestParser):  # type: ignore[misc]
    arrived: datetime

    def __init__(self, adj: Any, allowance: Allowance) -> None:
        super().__init__(adj)
        self._allowance = allowance

    def parse_header(self, header_plus: bytes) -> None:
        """Waitress takes a whole body in before the application can ask who sends it."""
        super().parse_header(header_plus)
        if self.content_length >= self.adj.max_request_body_size:
            self.adj: Any = copy(self.adj)
            self.adj.max_request_body_size += self._allowance(self.path, self.headers)

    def received(self, data: bytes) -> Any:
        """Runs in the thread that reads the sockets, which waits for nothing else."""
        self.arrived = now()  # The last piece decides, so sending slowly gains no time.
        return super().received(data)


class _Task(WSGITask):  # type: ignore[misc]
    def get_environment(self) -> Any:
        environ = super().get_environment()
        environ[ARRIVED] = self.request.arrived
        return environ

    def build_response_header(self) -> Any:
        if len(self.channel.server.active_channels) > MOST_KEPT_OPEN:
            self.request.headers["CONNECTION"] = "close"
        return super().build_response_header()


class StampingChannel(HTTPChannel):  # type: ignore[misc]
    task_class = _Task

    def __init__(self, *arguments: Any, allowance: Allowance, **options: Any) -> None:
        self.parser_class = partial(_Request, allowance=allowance)
        super().__init__(*arguments, **options)


class Queues:
    """Threads for each kind of request, so that writers who wait for the store hold up no others.

    Those that use the store are fewer than the 15 connections of its pool.
    """

    def __init__(self, *, one_writer: bool) -> None:
        threads = {"static": 2, "reading": 6, "writing": 4}
        threads["photos"] = 1  # Decoding is slow and takes much memory.
        # A link keeps to one lane, so its drafts and hand-ins stay in order. Where writers take
        # turns they share a connection, and the more lanes, the more of them share a commit.
        self._lanes = [f"answering {n}" for n in range(16 if one_writer else 3)]
        threads |= dict.fromkeys(self._lanes, 1)
        self._queues = {kind: ThreadedTaskDispatcher() for kind in threads}
        for kind, count in threads.items():
            self._queues[kind].set_thread_count(count)

    def add_task(self, channel: Any) -> None:
        request = channel.requests[0]
        if (kind := _kind(request)) == "answering":
            kind = self._lanes[hash(request.path.split("/")[2]) % len(self._lanes)]
        self._queues[kind].add_task(channel)

    def shutdown(self) -> None:
        for queue in self._queues.values():
            queue.shutdown()


def _kind(request: Any) -> str:
    if request.error or request.path.startswith("/static/"):
        return "static"
    if request.command in ("GET", "HEAD"):
        return "reading"
    if request.path.startswith("/s/"):
        if request.path.endswith("/photos"):
            return "photos"
        return "reading" if request.path.endswith(("/preview", "/diagrams")) else "answering"
    return "writing"
