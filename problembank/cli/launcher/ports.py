"""The desk's port. It stays the same where it can, since bookmarks and students' links hold it."""

import socket
import sys
from contextlib import suppress
from pathlib import Path

from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.web.server import listen

LOOPBACK, EVERYWHERE = "127.0.0.1", "0.0.0.0"
_FIRST, _LAST, _TRIES = 8000, 65535, 20


def take(host: str, memory: Path, chosen: int | None, notices: list[Notice]) -> socket.socket:
    """Listen on the usual port or the next free one. The first start's port becomes the usual."""
    usual = _remembered(memory) if chosen is None else chosen
    listener = _first_free(host, _FIRST if usual is None else usual)
    port = listener.getsockname()[1]
    if usual and port != usual:
        notices.append(Notice(Message("desk.port_taken", usual=usual, port=port)))
    memory.write_text(str(usual or port), "utf-8")
    return listener


def _remembered(memory: Path) -> int | None:
    with suppress(OSError, ValueError):
        if 0 < (port := int(memory.read_bytes())) <= _LAST:
            return port
    return None


def _first_free(host: str, start: int) -> socket.socket:
    for port in range(start, min(start + _TRIES, _LAST + 1)):
        with suppress(InputError, OSError):
            if sys.platform != "linux":
                _try_both_addresses(port)
            return listen(host, port)
    return listen(host, 0)  # Hyper-V reserves ports by the hundred.


def _try_both_addresses(port: int) -> None:
    """Windows lets two programs share a port if one takes loopback and the other every address.

    Binding without listening does not wake the firewall.
    """
    for host in (LOOPBACK, EVERYWHERE):
        with socket.socket() as trial:
            if sys.platform != "win32":  # There it would mean taking a port from its holder.
                trial.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            trial.bind((host, port))
