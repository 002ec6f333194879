"""`serve`: the teacher's desk and the students' pages, in a browser."""

import sys
from typing import Annotated

from typer import Option

from problembank.base.errors import Notice
from problembank.base.i18n import Message, tr

from ..invitations import invitation
from ..terminal import Terminal


def serve(
    terminal: Terminal,
    port: Annotated[int, Option(help="port", metavar="N", min=0, max=65535)] = 8000,
    host: Annotated[str, Option(help="host", metavar="ADDRESS")] = "127.0.0.1",
    public_url: Annotated[str | None, Option(help="public_url", metavar="URL")] = None,
    proxy: Annotated[str | None, Option(help="proxy", metavar="ADDRESS")] = None,
    reset_password: Annotated[str | None, Option(help="reset_password", metavar="LOGIN")] = None,
) -> None:
    from problembank.web import server
    from problembank.web.site import Site, origin

    public = origin(public_url) if public_url else ""
    with server.listen(host, port) as listener, terminal.store() as store:
        site, address = (
            Site(store, terminal.bank, public, terminal.lang),
            server.local_address(listener),
        )
        secret = invitation(store, reset_password)
        running = server.prepare(site, listener, proxy)
        link = f"{public or address}/welcome/{secret}" if secret else None
        if not site.is_https and not listener.getsockname()[0].startswith(("127.", "::1")):
            terminal.notices.append(Notice(Message("web.not_encrypted")))
        lines = [tr("web.serving", terminal.lang, address=public or address, store=store.name)]
        if link:
            key = "web.set_new_password" if reset_password else "web.set_first_password"
            lines += ["", tr(key, terminal.lang), f"  {link}"]
        lines += ["", tr("web.how_to_stop", terminal.lang)]
        terminal.finish({"address": address, "password_link": link}, lines)
        sys.stdout.flush()
        running.run()


COMMANDS = {"serve": serve}
