"""Reading what teachers type into forms, and the files that they upload."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from datetime import datetime
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import abort, request
from werkzeug.datastructures import FileStorage

from problembank.base.errors import InputError
from problembank.base.i18n import Message
from problembank.services.classes.counting import Counting
from problembank.services.classes.terms import Feedback, Terms
from problembank.store.columns import storable

MOST_ATTEMPTS = 999
ENCODINGS = ("utf-8", "cp1251", "cp866", "koi8-u", "utf-16")
_LONGEST_TEXT = 500
_YEARS = range(2000, 2200)


def text(name: str) -> str:
    return storable(request.values.get(name, "").strip()[:_LONGEST_TEXT])


def number(name: str, low: float, high: float) -> float:
    """Read a field whose label is the message of the same name."""
    try:
        value = float(text(name).replace(",", ".").removesuffix("%"))
    except ValueError:
        value = low - 1
    if not low <= value <= high:
        raise InputError("web.bad_number", field=Message(f"web.{name}"), low=low, high=high)
    return value


def count(name: str, least: int) -> int | None:
    return int(number(name, least, MOST_ATTEMPTS)) if text(name) else None


def moment(name: str) -> datetime | None:
    """Read a time by the server's clock, from a field whose label is the message of its name."""
    if not text(name):
        return None
    refusal = InputError("web.bad_time", field=Message(f"web.{name}"))
    try:
        found = datetime.fromisoformat(text(name))
    except ValueError as error:
        raise refusal from error
    if found.year not in _YEARS:
        raise refusal
    return found.astimezone()


def deadline(name: str = "deadline") -> datetime | None:
    """A deadline of 23:59 lasts until that minute ends."""
    found = moment(name)
    return found and found.replace(second=59, microsecond=999_999)


def for_input(time: datetime | None) -> str:
    return time.astimezone().strftime("%Y-%m-%dT%H:%M") if time else ""


def terms() -> Terms:
    try:
        feedback, counting = Feedback(text("feedback")), Counting(text("counting"))
    except ValueError:
        abort(400)
    return Terms(deadline(), count("attempt_limit", 1), feedback, counting)


def columns(roles: Iterable[str]) -> dict[str, str]:
    return {role: header for role in roles if (header := text(f"column_{role}"))}


def encoding() -> str | None:
    return text("encoding") if text("encoding") in ENCODINGS else None


def uploads(name: str) -> list[tuple[str, bytes]]:
    """Return the chosen files with their names."""
    return [(name_of(file), file.read()) for file in request.files.getlist(name) if file.filename]


def name_of(file: FileStorage) -> str:
    """It is for showing only."""
    return storable(str(file.filename)[-100:])


@contextmanager
def on_disk(files: Iterable[tuple[str, bytes]]) -> Iterator[dict[Path, str]]:
    """Put files where the readers can open them, under names of our own; give the real names."""
    with TemporaryDirectory(prefix="problembank-") as folder:
        names = {}
        for place, (name, content) in enumerate(files):
            path = Path(folder, str(place))
            path.write_bytes(content)
            names[path] = name
        yield names
