"""The bank: the installed collections and a teacher's own folders, found by id."""

import os
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from problembank.base import entry_points
from problembank.base.errors import InputError, Notice, ProblemError
from problembank.base.i18n import LANGUAGES, Message, tr
from problembank.base.paths import file_in
from problembank.sources import yamlfile

from .stored import STORED, StoredProblems
from .work import Work, WorkSpec

if TYPE_CHECKING:
    from .own_tables import Replacements
    from .problem import Problem

PROBLEM_FILE = "problem.yaml"
_WORK_FILE = re.compile(r"work(-[\w.-]+)?\.yaml")
_DEEPEST = 3


class Found(NamedTuple):
    file: Path
    root: Path
    trusted: bool


class Recipe(NamedTuple):
    """What another process needs to make the same bank."""

    folders: tuple[Path, ...]
    trusted: bool
    unpacked: Path | None


def _natural(name: str) -> list[tuple[int, str]]:
    return [(int(part), "") if part.isdecimal() else (0, part) for part in re.split(r"(\d+)", name)]


def _id_of(folder: Path, root: Path) -> str:
    return folder.relative_to(root).as_posix() if folder != root else root.resolve().name


def _files(folder: Path, depth: int = 0) -> Iterator[Path]:
    """Yield the problem and work files under a folder."""
    with os.scandir(folder) as entries:
        for entry in entries:
            if entry.name == PROBLEM_FILE or _WORK_FILE.fullmatch(entry.name):
                yield Path(entry.path)
            elif (
                depth < _DEEPEST
                and entry.name[0] not in "._"
                and entry.is_dir(follow_symlinks=False)
            ):
                yield from _files(Path(entry.path), depth + 1)


class Bank:
    """Problems and works. Those in `folders` come before installed ones with the same id.

    A `solver.py` in one of the folders runs only if they are `trusted`.
    """

    def __init__(
        self,
        folders: Iterable[str | Path] = (),
        *,
        trusted: bool = False,
        stored: StoredProblems | None = None,
    ) -> None:
        self.stored = stored or StoredProblems()
        self.folders, self.trusted = [Path(folder) for folder in folders], trusted
        for folder in self.folders:
            if not folder.is_dir():
                raise InputError("bank.no_folder").at(folder)
        self._loaded: dict[str, Problem] = {}
        self._versions: dict[tuple[str, str], Problem] = {}
        self._clashes: list[Notice] = []

    @property
    def recipe(self) -> Recipe:
        return Recipe(tuple(self.folders), self.trusted, self.stored.root)

    @classmethod
    def from_recipe(cls, recipe: Recipe) -> "Bank":
        """Of the stored problems, it has those that the first bank has loaded."""
        stored = StoredProblems(root=recipe.unpacked)
        return cls(recipe.folders, trusted=recipe.trusted, stored=stored)

    @cached_property
    def _index(self) -> tuple[dict[str, Found], dict[str, Found]]:
        problems: dict[str, Found] = {}
        works: dict[str, Found] = {}
        roots = [(folder, True) for folder in entry_points.collections().values()]
        for root, trusted in [*roots, *((folder, self.trusted) for folder in self.folders)]:
            for file in _files(root):
                name, found = _id_of(file.parent, root), Found(file, root, trusted)
                index = problems if file.name == PROBLEM_FILE else works
                name += "" if index is problems else file.stem.removeprefix("work")
                old = index.get(name)
                if old and old.root in self.folders and not old.file.samefile(file):
                    message = Message("bank.same_id", name=name, other=str(old.file))
                    self._clashes.append(Notice(message, file))
                index[name] = found
        return problems, works

    @property
    def notices(self) -> list[Notice]:
        """What the folders hide: installed tables, and each other's problems and works."""
        return [*self.replacements.notices, *self._clashes]

    @property
    def problem_ids(self) -> list[str]:
        return sorted(self._index[0], key=_natural)

    @property
    def work_ids(self) -> list[str]:
        return sorted(self._index[1], key=_natural)

    def problem_ids_in(self, folder: Path) -> list[str]:
        """Return the ids of the bank's problems that lie under a folder."""
        folder = folder.resolve()
        return [name for name, home in self._homes.items() if home.is_relative_to(folder)]

    @cached_property
    def _homes(self) -> dict[str, Path]:
        return {name: self._index[0][name].file.parent.resolve() for name in self.problem_ids}

    def including(self, folder: Path) -> "Bank":
        """Return this bank if it has problems under the folder, or else one that has the folder."""
        if self.problem_ids_in(folder):
            return self
        return Bank([*self.folders, folder], trusted=self.trusted, stored=self.stored)

    def _known(self, name: str) -> str:
        """Return a problem's id, forgiving `control-work/1` and a Windows backslash."""
        known = self._index[0]
        if name in known:
            return name
        wanted = _natural(name.replace("\\", "/"))
        for other in known:
            if _natural(other) == wanted:
                return other
        hint = yamlfile.nearest(name, known) or ("" if self.folders else Message("bank.add_bank"))
        raise InputError("bank.no_problem", name=name, hint=hint)

    def source(self, problem_id: str) -> tuple[str, Found]:
        """Return a problem's exact id and where it is, without loading it."""
        name = self._known(problem_id)
        return name, self._index[0][name]

    def file_of(self, problem_id: str) -> Path:
        return self.source(problem_id)[1].file

    def problem(self, problem_id: str, version: str | None = None) -> "Problem":
        """Return a problem as its files are now, or a stored one in the version that is named."""
        if version and version.startswith(STORED):
            return self._stored_problem(problem_id, version)
        name = self._known(problem_id)
        if name not in self._loaded:
            from .problem_file import load_problem

            file, root, trusted = self._index[0][name]
            self._loaded[name] = load_problem(
                name, file, root, trusted=trusted, replaced=self.replacements.files
            )
        return self._loaded[name]

    def _stored_problem(self, name: str, version: str) -> "Problem":
        if (name, version) not in self._versions or not self.stored.is_whole(version):
            from .stored_problem import load_stored

            file = self.stored.folder_of(name, version) / PROBLEM_FILE
            self._versions.setdefault((name, version), load_stored(name, version, file))
        return self._versions[name, version]

    @cached_property
    def replacements(self) -> "Replacements":
        """The tables of the teacher's folders that stand for installed ones."""
        from .own_tables import find_replacements

        homes = [found.file.parent for found in self._index[0].values()]
        return find_replacements(self.folders, homes)

    def work(self, name: str | Path) -> Work:
        """Return a work by its id or its YAML file, or one made of problems: `ID` or `ID,ID`."""
        text, (problems, works) = str(name), self._index
        if text in works:
            file, root, _ = works[text]
            return self._read_work(text, file, root)
        if text.endswith((".yaml", ".yml")):
            file = Path(name)
            own = file.resolve().parent.name + file.stem.removeprefix("work")
            return self._read_work(
                own if _WORK_FILE.fullmatch(file.name) else file.stem, file, None
            )
        if text in problems or "/" in text or "," in text or "\\" in text:
            return self.work_of([part.strip() for part in text.split(",") if part.strip()])
        hint = (
            Message("bank.add_folder", folder=text)
            if len(text) < 200 and Path(text).is_dir()
            else ""
        )
        raise InputError("bank.no_work", name=text, known=", ".join(self.work_ids), hint=hint)

    def work_of(self, problem_ids: Sequence[str], **keys: Any) -> Work:
        """Return a work of chosen problems; `keys` are those of a work file."""
        pinned = keys.get("versions") or {}
        ids = list(dict.fromkeys(n if n in pinned else self._known(n) for n in problem_ids))
        if len(ids) == 1 and "title" not in keys:
            keys["title"] = self.problem(ids[0], pinned.get(ids[0])).title
        keys.setdefault("title", {lang: tr("bank.chosen_title", lang) for lang in LANGUAGES})
        return self._fitted(self.work_from({"id": ",".join(ids), "problems": ids, **keys}))

    def _fitted(self, work: Work) -> Work:
        """Fit the rule to the tables, running no author's Python: `check` does that apart."""

        def data_of(name: str) -> "Problem":
            from .problem_file import SOLVER_FILE, load_problem

            found = self._index[0].get(name)
            if found is None or not found.file.with_name(SOLVER_FILE).exists():
                return work.problem(name)
            (file, root, trusted), replaced = found, self.replacements.files
            return load_problem(
                name, file, root, trusted=trusted, replaced=replaced, data_only=True
            )

        return replace(work, spec=replace(work, problem=data_of).fitted().spec)

    def work_from(self, definition: Mapping[str, Any]) -> Work:
        """Make a work again from its `definition`."""
        keys = {key: value for key, value in definition.items() if key != "id"}
        spec = yamlfile.validate(WorkSpec, keys, None)
        pinned = spec.versions or {}
        work = Work(definition["id"], spec, lambda name: self.problem(name, pinned.get(name)))
        if not work.problem_ids:
            raise ProblemError("bank.empty_work")
        return work

    def _read_work(self, name: str, file: Path, root: Path | None) -> Work:
        source = yamlfile.load(_beside(file, file.name) if root else file)
        if isinstance(listed := source.get("problems"), list):  # YAML takes 2.3 for a number.
            source["problems"] = [str(n) if isinstance(n, int | float) else n for n in listed]
        if isinstance(source.get("assignment"), str):
            from .assignment_table import read_assignment

            source["assignment"] = read_assignment(_beside(file, source["assignment"]))
        spec = yamlfile.validate(WorkSpec, source, file)
        prefix = f"{_id_of(file.parent, root)}/" if root and file.parent != root else ""

        def full_ids(names: Sequence[str]) -> list[str]:
            """A work may call the problems in its own folder by their short names."""
            ids = [prefix + n if prefix + n in self._index[0] else self._known(n) for n in names]
            return list(dict.fromkeys(ids))

        try:
            assignment = {v.zfill(2): full_ids(row) for v, row in spec.assignment.items()}
            problems = full_ids(spec.problems)
            if not problems and not assignment:
                problems = self.problem_ids_in(file.parent)
            work = self.work_from(
                {**source, "id": name, "problems": problems, "assignment": assignment}
            )
        except InputError as error:
            own = file.parent.glob(f"*/{PROBLEM_FILE}")
            if not self.problem_ids_in(file.parent) and any(own):
                raise InputError("bank.outside_bank", folder=file.parent).at(file) from None
            key = "problems" if spec.problems else "assignment"
            raise error.at(file, yamlfile.line_of(source, [key])) from None
        try:
            return self._fitted(
                replace(work, is_bundled=root is not None and root not in self.folders)
            )
        except InputError as error:
            raise error.at(file, yamlfile.line_of(source, ["variant"])) from None


def _beside(work_file: Path, name: str) -> Path:
    try:
        return file_in(work_file.parent, name)
    except ProblemError as error:
        raise error.at(work_file) from None
