"""Where a problem finds its tables, methods, figures and procedures."""

import re
from collections.abc import Callable, Mapping, Sequence
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from problembank.base import entry_points
from problembank.base.errors import ProblemError
from problembank.base.paths import file_in, is_inside
from problembank.quantities.tables import Table
from problembank.sources.table_file import TABLE_SUFFIXES, table_at
from problembank.sources.yamlfile import nearest

from .formulas.functions import FUNCTIONS

ROLE = "problembank_role"
"""The attribute by which `problembank.content` offers a function to problem files."""

OWN = "own:"
"""Before the name of an edition: it is of the teacher's table that replaces a bundled one."""

_PLAIN_NAME = re.compile(r"[^\W_][\w-]{0,99}")
_FUNCTION_NAME = re.compile(r"([a-z]\w*(?:\.[a-z]\w*)*)\.([a-z]\w*)", re.ASCII)


class Library:
    """Looks in the problem's folder, then up to its bank's root, then in the installed content.

    `replaced` has a teacher's files by the installed tables that they stand for. `printed` has the
    editions on a sheet that was issued; a table that it lacks was printed before it had any.
    """

    def __init__(
        self,
        folder: Path,
        root: Path,
        replaced: Mapping[Path, Path] | None = None,
        printed: Mapping[str, str] | None = None,
    ) -> None:
        self.folder, self._replaced, self._printed = folder, replaced or {}, printed
        inside = [f for f in (folder, *folder.parents) if f.is_relative_to(root)]
        self._folders = list(dict.fromkeys([*inside, *entry_points.collections().values()]))
        self._tables: dict[str, Table] = {}
        self._found: dict[str, dict[str, Table]] = {}

    def own_file(self, name: str) -> Path:
        return file_in(self.folder, name)

    def _find(
        self, name: str, kind: str, suffixes: Sequence[str], also: Sequence[str] = ()
    ) -> Path:
        places = [(self.folder, ""), *((folder, f"{kind}/") for folder in self._folders)]
        for home, place in places if _PLAIN_NAME.fullmatch(name) else ():
            for suffix in suffixes:
                if (path := home / f"{place}{name}{suffix}").is_file():
                    is_installed = home in entry_points.collections().values()
                    return path if is_installed else file_in(home, f"{place}{name}{suffix}")
        folders = [home / place for home, place in places if is_inside(home / place, home)]
        known = [path.stem for f in folders for path in f.glob("*") if path.suffix in suffixes]
        raise ProblemError(f"author.unknown_{kind}", name=name, hint=nearest(name, [*known, *also]))

    def table(self, name: str) -> Table:
        if name not in self._tables:
            self._tables[name] = self._editions(name)[self.edition(name, self._printed)]
        return self._tables[name]

    def _editions(self, name: str) -> dict[str, Table]:
        """Return the editions of a table by the names that the store keeps, the newest first."""
        if name not in self._found:
            path = self._find(name, "tables", TABLE_SUFFIXES, list(FUNCTIONS))
            files = {OWN: self._replaced[path], "": path} if path in self._replaced else {"": path}
            self._found[name] = {
                prefix + edition: one
                for prefix, table in ((prefix, table_at(file)) for prefix, file in files.items())
                for edition, one in (table.editions or {"": table}).items()
            }
        return self._found[name]

    def edition(self, name: str, printed: Mapping[str, str] | None) -> str:
        """Return the edition of a table on an issued sheet, or with None on a new one."""
        known = list(self._editions(name))
        if printed is None:
            return known[0]
        wanted = printed.get(name, known[-1])
        if wanted.startswith(OWN) and not known[0].startswith(OWN):
            raise ProblemError("tables.issued_with_own", name=name)
        alike = (one for one in known if one.startswith(OWN) == wanted.startswith(OWN))
        return wanted if wanted in known else next(alike)

    def accepted_editions(self, name: str) -> list[str]:
        """Return the editions whose values are right, beginning with the printed one."""
        printed = self.edition(name, self._printed)
        is_own = printed.startswith(OWN)
        others = (one for one in self._editions(name) if one.startswith(OWN) or not is_own)
        return list(dict.fromkeys([printed, *others]))

    def method(self, name: str) -> Path:
        return self._find(name, "methods", [".yaml"])

    @staticmethod
    def function(role: str, name: str) -> Callable[..., Any]:
        """Find `module.function` among the installed `figures` or `solvers`."""
        match = _FUNCTION_NAME.fullmatch(name)
        for package in entry_points.collections() if match else ():
            assert match
            module = f"{package}.{role}.{match[1]}"
            if _exists(module):
                found = getattr(import_module(module), match[2], None)
                if callable(found) and getattr(found, ROLE, None) == role:
                    return found  # type: ignore[no-any-return]
        raise ProblemError("author.unknown_function", name=name)


def _exists(module: str) -> bool:
    try:
        return find_spec(module) is not None
    except ModuleNotFoundError:
        return False
