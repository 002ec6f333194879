"""Running the application on waitress."""

import logging
import socket
import sys
from functools import partial
from typing import Any
from wsgiref.types import WSGIApplication

from flask import Flask
from waitress import create_server

from problembank.base.errors import InputError
from problembank.services.lti.sending import keep_sending
from problembank.services.workers import cores

from .app import LARGEST_UPLOAD, create_app
from .intake import Queues, StampingChannel
from .pages import backups
from .relief import Relief
from .site import Site

SWITCH_SECONDS = 0.0005
"""A thread that is back from the database waits this long for one that is marking; the default
of 5 ms adds up over the calls of one request."""
CONNECTIONS = 480
"""Windows can wait on no more than 512 sockets at once."""


def listen(host: str, port: int) -> socket.socket:
    """Take the port. Waitress by itself would share a busy one on Windows."""
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        return socket.create_server((host, port), family=family, backlog=1024)
    except OSError as error:
        raise InputError("web.cannot_listen", host=host, port=port, cause=error.strerror) from error


def local_address(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def _allowance(app: Flask, path: str, headers: dict[str, str]) -> int:
    """Only a backup is large, and only from a browser that has logged in here."""
    cookies = app.request_class({"HTTP_COOKIE": headers.get("COOKIE", "")})
    session = app.session_interface.open_session(app, cookies) or ()
    return backups.LARGEST_BACKUP if path == backups.pages.url_prefix and "login" in session else 0


def prepare(site: Site, listener: socket.socket, proxy: str | None = None) -> Any:
    """Return a server ready to `run`. Only `proxy` is believed about a visitor's address."""
    trust: dict[str, Any] = {}
    if proxy:
        trust = {"trusted_proxy": proxy, "trusted_proxy_headers": "x-forwarded-for"}
    site.listening = listener.getsockname()[:2]
    sys.setswitchinterval(SWITCH_SECONDS)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    pages = create_app(site)
    app: WSGIApplication = pages
    if site.store.file and cores() > 1:  # On PostgreSQL, a server is started for each core.
        app = Relief(app, site, site.store.file)
    server = create_server(
        app,
        sockets=[listener],
        _dispatcher=Queues(one_writer=site.store.file is not None),
        connection_limit=CONNECTIONS,
        channel_timeout=30,
        cleanup_interval=10,
        max_request_body_size=2 * LARGEST_UPLOAD,  # Between the two, a page explains the limit.
        ident="problembank",
        **trust,
    )
    server.channel_class = partial(StampingChannel, allowance=partial(_allowance, pages))
    keep_sending(site.store, lambda: site.bank, lambda: listener.fileno() >= 0)
    return server
