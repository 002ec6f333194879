"""Problems that live in the store. Each version is unpacked to a folder of its own, and read there.

Such a problem is found only by its id together with its version, which only a work's definition
and an issued task hold. So it hides no other problem, and no id that somebody types reaches it.
"""

import re
import secrets
import shutil
import threading
import time
import weakref
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
from tempfile import gettempdir
from typing import TypeAlias

from problembank.base.errors import InputError
from problembank.base.paths import file_in

STORED = "stored-"
"""Begins the version of a stored problem; a digest of all its files follows."""

Files: TypeAlias = Mapping[str, bytes]
"""By their names in the problem's folder."""

Fetch: TypeAlias = Callable[[str, str], Files]
"""Gives the files of a problem's version, if they may be used."""

_VERSION = re.compile(rf"{STORED}[0-9a-f]+")
_FOLDER = "problembank-unpacked-"
_LEFT_SECONDS = 7 * 24 * 3600


def unpack(files: Files, folder: Path) -> None:
    for name, content in files.items():
        path = file_in(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content)


def _sweep() -> None:
    """Remove what servers have left that were stopped by closing their window."""
    for folder in Path(gettempdir()).glob(f"{_FOLDER}*"):
        with suppress(OSError):
            if folder.lstat().st_mtime < time.time() - _LEFT_SECONDS:
                shutil.rmtree(folder)


class StoredProblems:
    """With `fetch`, it fills a temporary folder. Another process gets that folder, to read."""

    def __init__(self, fetch: Fetch | None = None, root: Path | None = None) -> None:
        self._fetch = fetch
        self.root = Path(gettempdir(), _FOLDER + secrets.token_hex(8)) if fetch else root
        self._whole: dict[str, list[Path]] = {}
        self._lock = threading.Lock()

    def is_whole(self, version: str) -> bool:
        """A system may clear old temporary files from under a server that runs for weeks."""
        return all(path.exists() for path in self._whole.get(version, ()))

    def folder_of(self, problem_id: str, version: str) -> Path:
        files, root = self._fetch(problem_id, version) if self._fetch else {}, self.root
        if not (root and _VERSION.fullmatch(version) and (files or (root / version).is_dir())):
            raise InputError("editor.not_stored", id=problem_id)
        with self._lock:
            if version not in self._whole or not self.is_whole(version):
                if files and not root.exists():
                    _sweep()
                    root.mkdir(0o700)
                    weakref.finalize(self, shutil.rmtree, root, ignore_errors=True)
                unpack(files, root / version)
                self._whole[version] = [root / version / name for name in files]
        return root / version
