"""Drawing variants until there are enough that are solvable and unlike each other."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import islice
from random import Random

from problembank.bank import givens
from problembank.bank.problem_file import Draft
from problembank.base.errors import CalculationError, Notice, ProblemError
from problembank.base.i18n import Message
from problembank.quantities.values import Value, plain, to_si
from problembank.sources import yamlfile
from problembank.steps.trace import Given, Trace

from .checking.likeness import Key, key_of, likeness, twins
from .conditions import Conditions
from .ranges import MOST_VARIANTS, VarySpec, draws
from .table import table_path

_DISTINCT = 0.5
"""A variant that shares no more of its answers with any other is taken at once."""
_CANDIDATES_PER_VARIANT = 8
_MOST_FAILURES_IN_A_ROW = 300
_MOST_DRAWS = 30_000


@dataclass(frozen=True, slots=True)
class Varied:
    rows: Mapping[str, Sequence[Given]]
    warnings: Sequence[Notice]


@dataclass(slots=True)
class _Candidate:
    given: Sequence[Given]
    key: Key
    likeness: float = 0.0
    """To the most similar of the variants that are taken."""


def make_variants(draft: Draft, count: int | None = None, seed: int | None = None) -> Varied:
    """Return the kept variants and new ones. `count` and `seed` replace those of `vary:`."""
    with draft.at("vary"):
        if not draft.problem.spec.vary:
            raise ProblemError("authoring.no_vary")
    spec = yamlfile.validate(VarySpec, draft.source["vary"], draft.problem.file)
    kept = _kept(draft, spec)
    search = _Search(draft, spec, {item.name: item.value for item in next(iter(kept.values()), ())})
    keys = {variant: search.key_of_kept(variant, given) for variant, given in kept.items()}
    count = count or spec.count
    numbers = _free_numbers(count, kept)
    candidates = search.candidates(Random(spec.seed if seed is None else seed), [*kept.values()])
    chosen = _most_distinct(candidates, [*keys.values()], len(numbers))
    if numbers and not chosen:
        with draft.at("vary"):
            raise ProblemError("authoring.none_found", cause=search.chief_obstacle())
    rows = dict(kept)
    for number, candidate in zip(numbers, chosen, strict=False):
        rows[number], keys[number] = candidate.given, candidate.key
    warnings = search.warnings
    if len(rows) < count:
        warnings.append(Message("authoring.too_few", n=len(rows), cause=search.chief_obstacle()))
    warnings += twins(dict(sorted(keys.items())))
    line = yamlfile.line_of(draft.source, ["vary"])
    return Varied(
        dict(sorted(rows.items())), [Notice(w, draft.problem.file, line) for w in warnings]
    )


def _free_numbers(count: int, kept: Mapping[str, object]) -> list[str]:
    """A short table starts at 01, as those of guides do, unless it keeps a variant 00."""
    numbers = (f"{n:02}" for n in range(count < MOST_VARIANTS, MOST_VARIANTS))
    return [number for number in numbers if number not in kept][: max(count - len(kept), 0)]


def _kept(draft: Draft, spec: VarySpec) -> dict[str, Sequence[Given]]:
    path, problem = table_path(draft), draft.problem
    if not spec.keep or not path.exists():
        return {}
    (part,) = givens.read_parts(problem.spec, draft.declared, problem.library)
    schemes = givens.load_schemes(problem.spec, problem.library)
    variants = [number.zfill(2) for number in spec.keep]
    if part.table.letters:  # A variant is then made of several rows.
        whole = givens.load_variants(problem.spec, draft.declared, problem.library)
        width = len(next(iter(whole)))
        if all(len(variant) == 2 and variant.zfill(width) in whole for variant in variants):
            return {variant: whole[variant.zfill(width)] for variant in variants}
    with draft.at("vary", "keep"):
        for variant in variants:
            if variant not in part.table.rows:
                raise ProblemError("authoring.not_in_table", variant=variant, file=path.name)
    return {variant: givens.read_row(part, variant, schemes) for variant in variants}


def _most_distinct(
    candidates: Iterator[_Candidate], taken: list[Key], count: int
) -> list[_Candidate]:
    """Take the distinct candidates as they come, then the least alike of the others."""
    chosen: list[_Candidate] = []
    spare: list[_Candidate] = []

    def take(candidate: _Candidate) -> None:
        chosen.append(candidate)
        taken.append(candidate.key)
        for other in spare:
            other.likeness = max(other.likeness, likeness(other.key, candidate.key))

    for candidate in islice(candidates, count * _CANDIDATES_PER_VARIANT):
        candidate.likeness = max((likeness(candidate.key, key) for key in taken), default=0.0)
        if candidate.likeness > _DISTINCT:
            spare.append(candidate)
            continue
        take(candidate)
        if len(chosen) == count:
            break
    while spare and len(chosen) < count:
        take(spare.pop(min(range(len(spare)), key=lambda place: spare[place].likeness)))
    return chosen


class _RejectedError(Exception):
    def __init__(self, cause: Message, kind: object = None) -> None:
        self.cause, self.kind = cause, kind or repr(cause)


class _Search:
    def __init__(self, draft: Draft, spec: VarySpec, model: Mapping[str, Value]) -> None:
        self._draft, self._problem = draft, draft.problem
        self._draws = draws(draft, spec, model)
        self._conditions = Conditions(draft, spec.where)
        self._rejections: Counter[object] = Counter()
        self._causes: dict[object, Message] = {}
        self._tried = 0
        self.warnings: list[Message] = []

    def key_of_kept(self, variant: str, given: Sequence[Given]) -> Key:
        try:
            return key_of(self._problem, self._solve(given))
        except _RejectedError as error:
            self.warnings.append(Message("authoring.kept", variant=variant, cause=error.cause))
            return {}

    def candidates(self, random: Random, kept: Sequence[Sequence[Given]]) -> Iterator[_Candidate]:
        """Yield solvable sets of data, each once."""
        seen, failures = set(map(_fingerprint, kept)), 0
        for _ in range(_MOST_DRAWS):
            try:
                given, scope = self._draw(random)
                if _fingerprint(given) in seen:
                    continue
                seen.add(_fingerprint(given))
                _refuse(self._conditions.broken_by_data(scope))
                failures += 1  # Only the draws that get as far as solving take time.
                trace = self._solve(given)
                _refuse(self._conditions.broken_by_solution(trace))
            except _RejectedError as error:
                self._rejections[error.kind] += 1
                self._causes.setdefault(error.kind, error.cause)
                if failures > _MOST_FAILURES_IN_A_ROW:
                    return
            else:
                failures, self._tried = 0, self._tried + 1
                yield _Candidate(given, key_of(self._problem, trace))

    def chief_obstacle(self) -> Message:
        if not self._rejections:
            return Message("authoring.narrow")
        kind, n = self._rejections.most_common(1)[0]
        total = self._tried + self._rejections.total()
        return Message("authoring.rejected", n=n, total=total, cause=self._causes[kind])

    def _draw(self, random: Random) -> tuple[list[Given], dict[str, Value]]:
        scope = {item.name: to_si(item.value, item.unit) for item in self._draft.constants}
        values = {}
        for item, pick, *_ in self._draws:
            try:
                values[item.name] = value = pick(random, scope)
            except ProblemError as error:
                cause = Message("authoring.in_range", name=item.name, cause=error.notice.message)
                raise _RejectedError(cause, item.name) from None
            scope[item.name] = to_si(value, item.unit)
        return [replace(item, value=values[item.name]) for item in self._draft.declared], scope

    def _solve(self, given: Sequence[Given]) -> Trace:
        try:
            trace = self._problem.reference([*given, *self._draft.constants])
        except CalculationError as error:
            notice = error.notice
            kind = notice.file, notice.row, notice.message.params.get("name")
            raise _RejectedError(notice.message, kind) from None
        for step in trace.steps.values():
            if step.spec.must and not step.value:
                raise _RejectedError(Message("authoring.must", name=step.name))
        if not trace.steps:
            raise _RejectedError(Message("check.nothing_asked"))
        return trace


def _refuse(broken: Sequence[str]) -> None:
    if broken:
        raise _RejectedError(Message("authoring.condition", condition=broken[0]))


def _fingerprint(given: Sequence[Given]) -> tuple[float | bool | str, ...]:
    return tuple(plain(item.value) for item in given)
