"""What a click does: it opens the running desk in the browser, or becomes that desk."""

import _thread
import signal
import sys
import threading
import webbrowser
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from importlib.metadata import version
from typing import TYPE_CHECKING

from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message, tr

from ..terminal import Terminal
from .home import Home
from .instance import Announcement, Instance

if TYPE_CHECKING:
    from problembank.store import Store

Invite = Callable[["Store"], str | None]
"""Gives the secret of the password page to open, or None for the first page."""


def open_desk(
    terminal: Terminal, invite: Invite, *, classroom: bool = False, port: int | None = None
) -> None:
    if terminal.db:
        raise InputError("desk.own_store")
    home = Home()
    terminal.db = str(home.store)
    terminal.folders = list(dict.fromkeys([home.problems, *terminal.folders]))
    if not terminal.as_json:
        print(tr("desk.starting", terminal.lang), end="\n\n", flush=True)
    with Instance(home.state) as instance:
        other = instance.other()
        if other and other.version != version("problembank"):
            raise InputError("desk.other_version", version=other.version)
        if other and not (classroom > other.is_classroom or port not in (None, 0, other.port)):
            instance.end_turn()
            _show(terminal, invite, other.port)
            return
        if other:
            instance.stop_other()
        _become(terminal, invite, home, instance, classroom, port)


def _show(terminal: Terminal, invite: Invite, port: int) -> None:
    with terminal.store() as store:
        page = _page(port, invite(store), terminal.lang)
    if not webbrowser.open(page):
        raise InputError("desk.no_browser", page=page)
    said = tr("desk.found", terminal.lang, address=_address(port))
    terminal.finish({"address": _address(port), "page": page, "started": False}, [said])


def _become(
    terminal: Terminal,
    invite: Invite,
    home: Home,
    instance: Instance,
    classroom: bool,
    chosen: int | None,
) -> None:
    from problembank.web import server
    from problembank.web.site import Site

    from . import ports

    host, lang = ports.EVERYWHERE if classroom else ports.LOOPBACK, terminal.lang
    home.keep_log()
    if sys.platform == "win32":
        home.leave_password_file()
    listener = ports.take(host, home.state / "port", chosen, terminal.notices)
    with listener, terminal.store() as store:
        port = listener.getsockname()[1]
        page = _page(port, invite(store), lang)
        site = Site(store, terminal.bank, language=lang)
        site.by_click = True
        running = server.prepare(site, listener)
        instance.announce(Announcement(port, classroom, version("problembank")))
        instance.end_turn()
        lines = [tr("desk.running", lang, page=page, folder=home.folder)]
        if classroom:
            terminal.notices.append(Notice(Message("web.not_encrypted")))
            lines += ["", tr("desk.open_to_class", lang)]
        lines += ["", tr("desk.how_to_stop", lang)]

        def tell() -> None:
            """A click in a console's window holds up whoever writes there, until a key is hit."""
            terminal.finish({"address": _address(port), "page": page, "started": True}, lines)
            sys.stdout.flush()

        with suppress(KeyboardInterrupt):
            signal.signal(signal.SIGINT, signal.default_int_handler)  # It may have come ignored.
            for task in (tell, partial(webbrowser.open, page), partial(_stop_when_asked, instance)):
                threading.Thread(target=task, daemon=True).start()
            running.run()


def _stop_when_asked(instance: Instance) -> None:
    """End as Ctrl+C does, which lets the requests in hand finish."""
    instance.wait_until_asked_to_stop()
    _thread.interrupt_main()


def _address(port: int) -> str:
    return f"http://127.0.0.1:{port}"


def _page(port: int, secret: str | None, lang: str) -> str:
    """The pages remember a language, so only a password's page names it.

    English is also what an unknown system language gives, so then the browser's own decides.
    """
    if not secret:
        return f"{_address(port)}/"
    return f"{_address(port)}/welcome/{secret}" + ("" if lang == "en" else f"?lang={lang}")
