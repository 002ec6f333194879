"""Locks on open files. The system frees one when its file is closed or its process dies."""

import sys
from typing import BinaryIO


def try_to_lock(file: BinaryIO) -> bool:
    """Return whether the lock was free. The file must stand at its start."""
    try:
        if sys.platform == "win32":
            import msvcrt

            msvcrt.locking(file.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except OSError:
        return False
    return True
