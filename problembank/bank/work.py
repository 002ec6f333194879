"""A work: which problems each variant gets, and how a student passes."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Annotated, Any, Literal, NamedTuple, Protocol

from pydantic import BeforeValidator, Field

from problembank.base.errors import InputError
from problembank.base.i18n import Text, pick
from problembank.base.schema import Language, Schema, Share, Wordings
from problembank.quantities.tolerance import ToleranceSpec
from problembank.sources import yamlfile

from .assignments import Assignment, Student
from .variants import VariantRule

if TYPE_CHECKING:  # Telling a student's variant does not load the engine.
    from .problem import Problem, Task

OTHER_VARIANT = "other_variant"
_SCORE_NOISE = 1e-9


class PassRule(Schema):
    score: Share = 0.6
    each_problem: Share = 0.0


def _pass_rule(data: object) -> object:
    return data if isinstance(data, dict | PassRule) else {"score": data}


class ReviseRule(Schema):
    """When work that makes the pass mark is sent back all the same."""

    problem_under: Share = 0.5
    broken_design: bool = True
    spoiled_problems: Share = 1 / 3
    """The largest share of the problems that may have a spoiled result."""
    result_off_by: Share = 0.1
    """A number further than this from the right one is spoiled."""


def _revise_rule(data: object) -> object:
    return {} if data is True else data


class Credited(Protocol):
    """As much of a mark as a score needs."""

    @property
    def problem(self) -> str: ...
    @property
    def credit(self) -> float: ...
    @property
    def weight(self) -> float: ...


class MarkingRules(NamedTuple):
    """All of a work that bears on the marks of one problem."""

    tolerance: ToleranceSpec | None
    follow_through: float
    design_fails: float
    result_off_by: float


class WorkSpec(Schema):
    title: Wordings | None = None
    language: Language | None = None
    problems: tuple[str, ...] = ()
    assignment: dict[str, tuple[str, ...]] = {}
    """Variant to problems. In a file it may be the name of a CSV table."""
    variant: VariantRule = Field(default_factory=lambda: VariantRule.model_validate({}))
    form: Literal["full", "short"] | None = None
    personal: bool | None = None
    """Each student is issued their own numbers, near those of their variant."""
    diagrams: bool | None = None
    """Students give their diagrams, stretch by stretch, and these are marked."""
    versions: dict[str, str] | None = None
    """The version of each problem that lives in the store. The program sets it, not an author."""
    passing: Annotated[PassRule, BeforeValidator(_pass_rule)] = Field(
        default_factory=PassRule, alias="pass"
    )
    revise: Annotated[ReviseRule | Literal[False] | None, BeforeValidator(_revise_rule)] = None
    """Without it there are only two verdicts. `false` also takes it from a group that has it."""
    tolerance: ToleranceSpec | None = None
    follow_through: Share = 1.0
    design_fails: Share = 1.0
    """The credit for truthfully saying that one's design fails a `must` check."""
    other_variant: Literal["fail", "flag"] = "fail"


@dataclass(frozen=True, eq=False)
class Work:
    id: str
    spec: WorkSpec
    problem: Callable[[str], "Problem"]
    """Finds a problem of the bank by its id."""
    is_bundled: bool = False

    @property
    def title(self) -> Text:
        return self.spec.title or self.id

    def title_in(self, lang: str) -> str:
        return pick(self.title, lang)

    @property
    def language(self) -> str:
        return self.spec.language or self.problem(self.problem_ids[0]).language

    @property
    def marking(self) -> MarkingRules:
        spec = self.spec
        off_by = (spec.revise or ReviseRule()).result_off_by
        return MarkingRules(spec.tolerance, spec.follow_through, spec.design_fails, off_by)

    @property
    def definition(self) -> dict[str, Any]:
        """The whole work as JSON; `Bank.work_from` makes it again."""
        spec = self.spec.model_dump(mode="json", by_alias=True, exclude_none=True)
        return {"id": self.id, **spec}

    @property
    def problem_ids(self) -> list[str]:
        assigned = sorted({name for row in self.spec.assignment.values() for name in row})
        return list(dict.fromkeys([*self.spec.problems, *assigned]))

    @property
    def variants(self) -> list[str]:
        return self.spec.variant.variants

    def changed(self, changes: Mapping[str, Any]) -> "Work":
        """Return the work with some keys of its file set otherwise, such as `variant`."""
        data = {**self.spec.model_dump(by_alias=True, exclude_none=True), **changes}
        work = replace(self, spec=yamlfile.validate(WorkSpec, data, None))
        return work.fitted(like=self) if "variant" in changes else work

    def fitted(self, like: "Work | None" = None) -> "Work":
        """Return the work with a rule that takes as many digits as its tables read."""
        reads_three = (like or self).spec.variant.digits == 3
        for name in () if self.is_bundled else self.problem_ids:  # A bundled one says so itself.
            with suppress(InputError):  # Whoever uses the problem reports it.
                reads_three = reads_three or self.problem(name).digits == 3
        rule = self.spec.variant.fitted(reads_three=reads_three)
        return replace(self, spec=self.spec.model_copy(update={"variant": rule}))

    def variant(self, record_book: str, place: int | None = None) -> str:
        return self.spec.variant.variant(record_book, place)

    def problems_for(self, variant: str) -> list[str]:
        if self.spec.assignment and variant[-2:] not in self.spec.assignment:
            raise InputError("bank.variant_not_assigned", work=self.id, variant=variant)
        return [*self.spec.problems, *self.spec.assignment.get(variant[-2:], ())]

    @property
    def has_diagrams(self) -> bool:
        """Whether `diagrams` would change any of its problems."""
        from .diagrams import has_diagrams

        return any(map(has_diagrams, map(self.problem, self.problem_ids)))

    def as_set(self, task: "Task") -> "Task":
        from .diagrams import task_with_diagrams

        return task_with_diagrams(task) if self.spec.diagrams else task

    def tasks_for(self, variant: str) -> "tuple[Task, ...]":
        problems = map(self.problem, self.problems_for(variant))
        tasks = [self.as_set(problem.task(problem.variant_for(variant))) for problem in problems]
        return tuple(task.shortened() if self.spec.form == "short" else task for task in tasks)

    def tasks(self, variants: Iterable[str] | None = None) -> "list[Task]":
        """Return each problem-variant pair that these variants, or all, are given, once."""
        chosen = self.variants if variants is None else variants
        found = {(t.problem.id, t.variant): t for v in chosen for t in self.tasks_for(v)}
        order = {name: place for place, name in enumerate(self.problem_ids)}
        return [found[key] for key in sorted(found, key=lambda key: (order[key[0]], key[1]))]

    def assign(self, student: Student, place: int | None = None) -> Assignment:
        variant = self.variant(student.record_book, place)
        return Assignment(student, variant, self.tasks_for(variant))

    def verdict(self, marks: Iterable[Credited], flags: Sequence[str] = ()) -> tuple[float, bool]:
        """Return the score, in which every problem counts alike, and whether it meets `pass`."""
        scores = list(problem_scores(marks).values())
        score = sum(scores) / len(scores) if scores else 0.0
        rule = self.spec.passing
        passed = (
            score >= rule.score - _SCORE_NOISE
            and min(scores, default=0.0) >= rule.each_problem - _SCORE_NOISE
            and not (OTHER_VARIANT in flags and self.spec.other_variant == "fail")
        )
        return round(score, 9), passed


def problem_scores(marks: Iterable[Credited]) -> dict[str, float]:
    """Return each problem's share of its steps' weights that was earned."""
    earned: dict[str, float] = defaultdict(float)
    possible: dict[str, float] = defaultdict(float)
    for mark in marks:
        earned[mark.problem] += mark.credit * mark.weight
        possible[mark.problem] += mark.weight
    return {problem: earned[problem] / (total or 1.0) for problem, total in possible.items()}
