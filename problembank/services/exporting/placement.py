"""Putting files in their places so that it can be taken back, even after the command was killed.

Each folder gets a journal, which its command keeps locked. The journal has text only while
renames are under way that may have to be undone.
"""

import errno
import hashlib
import json
import os
import re
import secrets
import time
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO, TypeVar

from problembank.base.errors import InputError
from problembank.base.locks import try_to_lock

_T = TypeVar("_T")

PAUSES = (0.02, 0.05, 0.1, 0.3, 0.5, 1.0, 1.0)
"""Seconds between tries: an antivirus or OneDrive holds a fresh file for a moment."""
_JOURNAL = re.compile(r"\.problembank-([0-9a-f]{12})\.tmp")


class Placement:
    """Files that wait beside their targets. `close` takes them back unless `keep` came first."""

    def __init__(self, store: str | None = None) -> None:
        self.id = secrets.token_hex(6)
        self.folders: dict[Path, _Folder] = {}
        self._store = store
        """The name of the store whose transaction decides whether the files stay."""
        self._new_folders: list[Path] = []

    def stage(self, files: Mapping[Path, bytes], *, flush: bool = False) -> None:
        """Write the files; with `flush`, wait until the disk has them."""
        for target, content in files.items():
            with explained(target):
                if target.parent not in self.folders:
                    self._make_folder(target.parent)
                    tidy(target.parent, self._store)
                    self.folders[target.parent] = _Folder(target.parent, self.id, "x+b")
                    self.folders[target.parent].lock()
                self.folders[target.parent].stage(target.name, content, flush)

    def put_in_place(self) -> None:
        for folder in self.folders.values():
            folder.put_in_place(self._store)

    def keep(self) -> None:
        self._new_folders.clear()
        for folder in self.folders.values():
            folder.keep()

    def close(self) -> None:
        while self.folders:
            self.folders.popitem()[1].close()
        for path in reversed(self._new_folders):
            with suppress(OSError):
                path.rmdir()

    def _make_folder(self, folder: Path) -> None:
        if not folder.is_dir():
            if folder.parent != folder:
                self._make_folder(folder.parent)
            folder.mkdir(exist_ok=True)
            self._new_folders.append(folder)


class _Folder:
    def __init__(self, path: Path, id_: str, mode: str) -> None:
        self.path, self._id = path, id_
        self._journal_path = path / f".problembank-{id_}.tmp"
        self._journal: BinaryIO = self._journal_path.open(mode, 0)  # type: ignore[assignment]
        self._staged: list[tuple[str, str]] = []
        self._to_undo: list[tuple[str, str]] = []
        """The name and the digest of each new file."""

    def lock(self) -> bool:
        """Return whether no running command has this journal."""
        return try_to_lock(self._journal)

    def stage(self, name: str, content: bytes, flush: bool) -> None:
        with self._aside("new", len(self._staged)).open("wb") as file:
            file.write(content)
            if flush:
                file.flush()
                os.fsync(file.fileno())
        self._staged.append((name, _digest(content)))

    def put_in_place(self, store: str | None) -> None:
        with explained(self.path):
            self._journal.write(json.dumps([store, self._staged]).encode())
        self._to_undo = self._staged
        for number, (name, _) in enumerate(self._staged):
            target = self.path / name
            with explained(target):
                if target.exists():
                    rename(target, self._aside("old", number))
                rename(self._aside("new", number), target)

    def keep(self) -> None:
        self._to_undo = []
        with suppress(OSError):
            self._journal.truncate(0)

    def resume(self) -> str | None:
        """Read what a killed command had begun, and return the name of its store."""
        try:
            store, files = json.loads(self._journal.read())
            self._to_undo = [(name, digest) for name, digest in files if Path(name).name == name]
        except (ValueError, TypeError):
            return None
        return store and str(store)

    def close(self) -> None:
        """Undo what was not kept, and clear up. If that fails, the journal stays for next time."""
        with suppress(OSError), self._journal:
            for number, (name, digest) in enumerate(self._to_undo):
                self._undo(number, self.path / name, digest)
            self.keep()
            for leftover in list(self.path.glob(f".{self._id}-*.tmp")):
                patiently(leftover.unlink)
            self._journal.close()
            patiently(self._journal_path.unlink)

    def leave(self) -> None:
        self._journal.close()

    def _undo(self, number: int, target: Path, digest: str) -> None:
        new, old = self._aside("new", number), self._aside("old", number)
        if target.exists():
            if new.exists() or _digest(patiently(target.read_bytes)) != digest:
                return  # It was never replaced, or somebody has changed it since.
            rename(target, new)
        if old.exists():
            rename(old, target)

    def _aside(self, kind: str, number: int) -> Path:
        return self.path / f".{self._id}-{kind}{number}.tmp"


def tidy(folder: Path, store: str | None, unsaved: str | None = None) -> bool:
    """Clear up after killed commands; return False if the one called `unsaved` is still there.

    Files that went with a transaction are left to a command on the same store, which knows
    whether it was saved: it was, unless its id is `unsaved`.
    """
    for path in list(folder.glob(f".problembank-{unsaved or '*'}.tmp")):
        if found := _JOURNAL.fullmatch(path.name):
            with suppress(OSError):
                left = _Folder(folder, found[1], "r+b")
                if not left.lock() or (owner := left.resume()) not in (None, store):
                    left.leave()
                    continue
                if owner and not unsaved:
                    left.keep()
                left.close()
    return not (folder / f".problembank-{unsaved}.tmp").exists()


def _digest(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def rename(source: Path, target: Path) -> None:
    patiently(lambda: source.replace(target))


def patiently(action: Callable[[], _T]) -> _T:
    for pause in PAUSES:
        try:
            return action()
        except FileNotFoundError:
            raise
        except OSError:
            time.sleep(pause)
    return action()


@contextmanager
def explained(path: Path) -> Iterator[None]:
    try:
        yield
    except UnicodeEncodeError as error:
        raise InputError("services.name_unwritable").at(path) from error
    except OSError as error:
        if error.errno in (errno.EACCES, errno.EPERM, errno.EBUSY) and _is_file(path):
            raise InputError("services.file_in_use").at(path) from error
        raise InputError("services.cannot_write", cause=error.strerror).at(path) from error


def _is_file(path: Path) -> bool:
    with suppress(OSError):
        return path.is_file()
    return False
