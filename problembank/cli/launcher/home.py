"""The user's own folder, which outlives any copy of the program."""

import logging
import os
import sys
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path

from ..terminal import DEFAULT_STORE

_LARGEST_LOG = 2**20


class Home:
    def __init__(self) -> None:
        # Not in Documents, which OneDrive often syncs.
        chosen = os.environ.get("PROBLEMBANK_HOME") or Path.home() / "problembank-data"
        self.folder = Path(chosen).absolute()
        self.store = self.folder / DEFAULT_STORE
        self.problems = self.folder / "problems"
        self.state = self.folder / "desk"
        self.log = self.state / "errors.log"
        private = 0o777 if sys.platform == "win32" else 0o700  # Windows keeps a profile private.
        for folder in (self.folder, self.problems, self.state):
            folder.mkdir(private, parents=True, exist_ok=True)

    def keep_log(self) -> None:
        """Keep errors in a file, which outlives the window and cannot hold a request up."""
        handler = RotatingFileHandler(self.log, "a", _LARGEST_LOG, 1, "utf-8", delay=True)
        logging.basicConfig(format="%(asctime)s %(name)s: %(message)s", handlers=[handler])
        logging.captureWarnings(True)

    def leave_password_file(self) -> None:
        """Let a forgotten password be reset from here, by the copy that ran last."""
        python = sys.executable.replace("%", "%%")
        script = (
            '@set "PROBLEMBANK_HOME=%~dp0"\r\n'
            f'@"{python}" -P -m problembank desk password\r\n'
            "@if not %errorlevel% == 0 pause\r\n"
        )
        try:
            content = script.encode("oem")  # As cmd reads it.
        except (UnicodeEncodeError, LookupError):
            content = f"@chcp 65001 >nul\r\n{script}".encode()
        file = self.folder / "New password.cmd"
        with suppress(OSError):
            if not file.exists() or file.read_bytes() != content:
                file.write_bytes(content)
