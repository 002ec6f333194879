"""Add bytecode for each source in a ZIP. It is run by the Python that will load that bytecode.

Working inside the archive spares Wine thousands of slow operations on files.
"""

import importlib.util
import marshal
import sys
import zipfile

UNCHECKED_HASH = (1).to_bytes(4, "little")
"""Unpacking shifts the files' times, so bytecode that goes by them would be stale (PEP 552)."""


def add_bytecode(file: str) -> None:
    with zipfile.ZipFile(file, "a", zipfile.ZIP_DEFLATED) as archive:
        sources = {name: archive.read(name) for name in archive.namelist() if name.endswith(".py")}
        for name, source in sources.items():
            head = importlib.util.MAGIC_NUMBER + UNCHECKED_HASH + importlib.util.source_hash(source)
            code = marshal.dumps(compile(source, name, "exec", dont_inherit=True))
            archive.writestr(importlib.util.cache_from_source(name), head + code)


if __name__ == "__main__":
    add_bytecode(sys.argv[1])
