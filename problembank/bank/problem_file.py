"""Loading a problem from its folder."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from types import ModuleType

from problembank.base import entry_points
from problembank.base.errors import InputError, ProblemError
from problembank.base.paths import file_in, is_inside
from problembank.sources import yamlfile
from problembank.sources.table_file import TABLE_SUFFIXES
from problembank.steps.library import Library
from problembank.steps.program import Instruction, Place, RunInstruction, StepInstruction, assemble
from problembank.steps.trace import Given

from . import givens
from .henries import spell_out_henries
from .problem import Problem
from .spec import GivenSpec, ProblemSpec

SOLVER_FILE = "solver.py"
ONLY_VARIANT = "01"

_SOURCES = (".yaml", ".py", *TABLE_SUFFIXES)
_CYRILLIC = re.compile(r"\b[а-яіїєґ]{4,}\b", re.IGNORECASE)
_LATIN = re.compile(r"(?<![\\{.] )(?<![\\{.])\b[a-z]{4,}\b", re.IGNORECASE)
_UKRAINIAN = re.compile("[іїєґ]")


@dataclass(frozen=True, slots=True)
class Draft:
    """A problem without its table of variants, which `vary` may have yet to make."""

    problem: Problem
    declared: Sequence[Given]
    """The givens, with no values."""
    constants: Sequence[Given]
    source: yamlfile.Located

    def at(self, *keys: str | int) -> AbstractContextManager[None]:
        """Give a fault that has no place yet the line of these nested keys."""
        return _located(self.problem.file, self.source, *keys)


@contextmanager
def _located(file: Path, source: object, *keys: str | int) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        raise error.at(file, yamlfile.line_of(source, keys)) from None


def load_problem(
    problem_id: str,
    file: Path,
    root: Path,
    printed: Mapping[str, str] | None = None,
    *,
    trusted: bool,
    replaced: Mapping[Path, Path],
    data_only: bool = False,
) -> Problem:
    """Read `problem.yaml` and all that it names. `root` is the bank that the folder is in.

    `printed` and `replaced` say which tables it reads: see `Library`. With `data_only`, its
    `solver.py` is not run, and it cannot be solved.
    """
    library = Library(file.parent, root, replaced, printed)
    draft = load_draft(
        problem_id, file, root, trusted=trusted, library=library, data_only=data_only
    )
    with draft.at("variants"):
        spec, variants = draft.problem.spec, {ONLY_VARIANT: list[Given]()}
        if has_variant_table(spec, library):
            variants = givens.load_variants(spec, draft.declared, library)
    return replace(
        draft.problem,
        data={v: [*given, *draft.constants] for v, given in variants.items()},
        _reload=partial(load_problem, problem_id, file, root, trusted=trusted, replaced=replaced),
    )


def has_variant_table(spec: ProblemSpec, library: Library) -> bool:
    """A problem with no givens, such as a quiz, needs none."""
    is_named = "variants" in spec.model_fields_set
    return bool(spec.given) or is_named or library.own_file(str(spec.variants)).exists()


def load_draft(
    problem_id: str,
    file: Path,
    root: Path,
    *,
    trusted: bool,
    library: Library | None = None,
    data_only: bool = False,
) -> Draft:
    with _located(file, None):
        source = yamlfile.load(file_in(root, file.relative_to(root).as_posix()))
    spell_out_henries(source)
    spec = with_language(yamlfile.validate(ProblemSpec, source, file), source)
    library = library or Library(file.parent, root)
    declared, constants, from_schemes = [], [], list[Instruction]()
    for name, given in spec.given.items():
        with _located(file, source, "given", name):
            declared.append(givens.declare(name, given, library))
            if given.values:
                if not given.schemes:
                    raise ProblemError("author.missing_key", key="schemes")
                own = [
                    givens.declare(n, GivenSpec(unit=u), library) for n, u in given.values.items()
                ]
                place = Place(file, yamlfile.line_of(source, ["given", name]))
                settings = {"name": name, "items": own}
                from_schemes.append(RunInstruction(givens.give_from_scheme, settings, place))
    for name, constant in spec.constants.items():
        with _located(file, source, "constants", name):
            if name in spec.given:
                raise ProblemError("author.name_twice", name=name)
            constants.append(givens.constant(name, constant))
    program = assemble(spec.steps, file, library)
    with _located(file, source):
        program += [] if data_only else _python_solver(library, trusted)
    if not (program or data_only):
        raise ProblemError("author.missing_key", key="steps").at(file)
    program = from_schemes + program
    problem = Problem(problem_id, file, spec, _digest(file, program), {}, program, library)
    return Draft(problem, declared, constants, source)


def with_language(spec: ProblemSpec, source: yamlfile.Located) -> ProblemSpec:
    """Tell the language of a statement that does not name it, so that its sheet is in it too."""
    text = source["statement"]
    if not isinstance(text, str) or len(_CYRILLIC.findall(text)) <= len(_LATIN.findall(text)):
        return spec
    return spec.model_copy(update={"statement": {"uk" if _UKRAINIAN.search(text) else "ru": text}})


def is_bundled(path: Path) -> bool:
    """Tell whether a file belongs to an installed collection."""
    return any(is_inside(path, root) for root in entry_points.collections().values())


def _python_solver(library: Library, trusted: bool) -> list[Instruction]:
    path = library.own_file(SOLVER_FILE)
    if not path.exists():
        return []
    if not trusted:
        raise ProblemError("bank.untrusted").at(path)
    module = ModuleType("solver")
    module.__file__ = str(path)
    try:
        exec(compile(yamlfile.read_text(path), str(path), "exec"), vars(module))
        return [RunInstruction(module.solve, {}, Place(path))]
    except Exception as error:  # The author's code can raise anything.
        fault = ProblemError("author.solver_failed", cause=f"{type(error).__name__}: {error}")
        raise fault.at(path, getattr(error, "lineno", None)) from error


def _digest(file: Path, program: Iterable[Instruction]) -> str:
    own = {p for p in file.parent.iterdir() if p.suffix in _SOURCES and p.is_file()}
    own |= set(file.parent.glob("variants*.docx"))
    own = {p for p in own if not p.name.startswith("~$")}  # Excel locks these while it is open.
    used = {i.place.file for i in program if isinstance(i, StepInstruction) and i.place.file}
    digest = hashlib.sha256()
    for path in sorted({p for p in own if not p.is_symlink()} | used, key=lambda path: path.name):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:12]
