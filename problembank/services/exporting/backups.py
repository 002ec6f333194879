"""Backing the store up, and bringing a backup back. What either replaces is kept."""

from collections.abc import Callable
from contextlib import ExitStack, closing, suppress
from datetime import datetime
from itertools import count
from pathlib import Path
from typing import NamedTuple

from sqlalchemy.orm import Session

from problembank.base.errors import InputError
from problembank.store import Store, open_store
from problembank.store.copies import copy_of

from ..progress import Progress, unwatched
from .placement import Placement, explained

_UNREADABLE = ("store.damaged", "store.not_a_database")


class Copied(NamedTuple):
    counts: dict[str, int]
    """The rows in each table of the backup."""
    kept: Path | None
    """Where what was replaced is now."""


def back_up(address: str | Path, file: Path) -> Copied:
    """Write one state of the store as an SQLite file. An earlier one gets its date in its name."""
    with closing(Store(address)) as store, copy_of(store) as copy, explained(file):
        _refuse_same(store, file)
        files, kept = {file: copy.content()}, None
        if file.is_dir():
            raise InputError("services.is_folder").at(file)
        if file.exists() and (not file.is_file() or file.stat().st_size):
            _refuse_unless_store(file)
            kept = _dated(file, "", datetime.fromtimestamp(file.stat().st_mtime))
            files = {kept: file.read_bytes(), **files}
        _write(files)
        return Copied(copy.counts(), kept)


def restore(
    file: Path,
    address: str | Path,
    progress: Progress = unwatched,
    finish: Callable[[Session], None] = lambda _: None,
) -> Copied:
    """Make the store's records those of a backup, in one transaction, which `finish` ends."""
    if not file.is_file():
        raise InputError("store.no_copy").at(file)
    if not file.stat().st_size:
        raise InputError("store.empty_copy").at(file)
    with closing(Store(file)) as source, ExitStack() as copies:
        with progress("web.restore_checking", 1):
            copy = copies.enter_context(copy_of(source))
            with source.explained():
                copy.migrate()
        with closing(Store(address)) as store:
            _refuse_same(store, file)
            spare = _dated(store.file or Path("problembank.db"), "before-restore-", datetime.now())
            is_kept = _clear_if_damaged(store, spare)
        counts = copy.counts()
        with open_store(address) as store, store.write() as db:
            with progress("web.restore_keeping", 1), copy_of(store) as present:
                if not is_kept and (is_kept := any(present.counts().values())):
                    _write({spare: present.content()})
            with progress("web.restore_loading", len(counts)) as advance:
                copy.load_into(db.connection(), advance)
            finish(db)
        return Copied(counts, spare if is_kept else None)


def _refuse_same(store: Store, file: Path) -> None:
    with suppress(OSError):
        if store.file and store.file.samefile(file):
            raise InputError("store.same_file").at(file)


def _refuse_unless_store(file: Path) -> None:
    try:
        with closing(Store(file)) as earlier, copy_of(earlier):
            pass
    except InputError as error:
        if error.notice.message.key not in ("store.damaged", "store.newer"):
            raise InputError("store.in_the_way").at(file) from error


def _clear_if_damaged(store: Store, spare: Path) -> bool:
    """Keep a file that SQLite cannot read byte for byte, and empty it."""
    if store.file is None:
        return False
    try:
        with copy_of(store):
            return False
    except InputError as error:
        if error.notice.message.key not in _UNREADABLE:
            return False
    store.close()
    with explained(store.file):
        _write({spare: store.file.read_bytes()})
        store.file.write_bytes(b"")  # To SQLite, an empty file is an empty database.
    return True


def _dated(file: Path, label: str, moment: datetime) -> Path:
    stem = f"{file.stem}.{label}{moment:%Y-%m-%d-%H%M%S}"
    names = (f"{stem}{f'-{n}' if n else ''}{file.suffix}" for n in count())
    return next(path for path in map(file.with_name, names) if not path.exists())


def _write(files: dict[Path, bytes]) -> None:
    with closing(Placement()) as placement:
        placement.stage({path.resolve(): content for path, content in files.items()}, flush=True)
        placement.put_in_place()
        placement.keep()
