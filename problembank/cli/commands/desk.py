"""`desk`: the server as a double click runs it, on the records in the user's own folder."""

from functools import partial
from typing import Annotated

from typer import Argument, Option

from problembank.base.i18n import tr

from ..invitations import for_administrator, invitation
from ..terminal import Terminal


def start(
    terminal: Terminal,
    classroom: Annotated[bool, Option("--classroom", help="classroom")] = False,
    port: Annotated[int | None, Option(help="desk_port", metavar="N", min=0, max=65535)] = None,
) -> None:
    from ..launcher.opening import open_desk

    open_desk(terminal, invitation, classroom=classroom, port=port)


def password(
    terminal: Terminal,
    login: Annotated[str | None, Argument(help="desk_login", metavar="LOGIN")] = None,
) -> None:
    from ..launcher.opening import open_desk

    open_desk(terminal, partial(invitation, login=login) if login else for_administrator)


def stop(terminal: Terminal) -> None:
    from ..launcher.home import Home
    from ..launcher.instance import Instance

    with Instance(Home().state) as instance:
        stopped = instance.stop_other()
    said = tr("desk.stopped" if stopped else "desk.not_running", terminal.lang)
    terminal.finish({"stopped": stopped}, [said])


COMMANDS = {"desk start": start, "desk password": password, "desk stop": stop}
