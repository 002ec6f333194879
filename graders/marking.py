"""Marking one problem.

Two runs of the solver decide each answer. The *true* run goes on from the student's valid choices
and from exact values; the *carried* run goes on from all that the student wrote.
"""

from collections import ChainMap
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property

from problembank.bank.problem import Task
from problembank.bank.work import MarkingRules
from problembank.base.errors import ProblemError
from problembank.marks.results import Mark, Status
from problembank.quantities.tolerance import Tolerance
from problembank.quantities.values import Value, plain
from problembank.steps.diagrams import Role
from problembank.steps.kinds.solve import Solved
from problembank.steps.trace import Spot, Step, ancestors, depends_on

from .carrying import Carried, stand_in
from .diagnosis import Finding, diagnose
from .diagrams.judging import DiagramJudge
from .diagrams.working import Working
from .entered import Entered
from .judges import fits
from .noise import Noise
from .possible import is_impossible
from .readings import cell_of, in_own_edition, with_readings
from .unknowns import Account, account_for

DECISIONS = ("choice", "standard", "select")
_DESIGN_FAILS = "design_fails"
_MOST_SECOND_GUESSES = 3


class Marking:
    """Judges what was entered against one variant. `strictness` overrides every other tolerance."""

    def __init__(
        self, task: Task, entered: Entered, rules: MarkingRules, strictness: Tolerance | None = None
    ) -> None:
        self.task, self.entered = task, entered
        self.rules, self._strictness = rules, strictness
        self.statuses: dict[str, Status] = {}
        """Of the answers that could be read."""
        self.errors: set[str] = set()
        self.true: dict[str, Step] = {}
        self._noise = Noise(self.true, entered.entries, is_short=bool(task.short))
        self._without: dict[str, Carried] = {}
        self._accounts: dict[tuple[Carried, str], Account] = {}
        self._of_other_editions: list[Step] = []
        self._diagrams: dict[str, DiagramJudge] = {}
        self._judge_all()
        self._reconsider_selections()

    @cached_property
    def carried(self) -> Carried:
        return Carried(self.task, self.entered.entries)

    def tolerance(self, step: Step) -> Tolerance:
        return self._strictness or self.task.problem.tolerance(step, self.rules.tolerance)

    def _judge_all(self) -> None:
        trace, entries = self.task.trace, self.entered.entries
        decisions = (step for step in trace.asked if step.kind in DECISIONS)
        is_usual = all(entries.get(step.name, step.value) == step.value for step in decisions)
        if is_usual and not self.task.ways and not any(map(self._in_own_edition, trace.asked)):
            for step in trace.steps.values():  # The reference solution is the true run.
                self._judge(step)
            return
        with suppress(ProblemError):
            self.task.problem.replay(trace, self._true_value)
            return
        for step in trace.steps.values():  # A Python solver gave up on the student's choices.
            if step.name not in self.true:
                self._judge(step)

    def _in_own_edition(self, step: Step) -> Step | None:
        if not any(table.editions for table in step.rule.tables.values()):
            return None
        return in_own_edition(step, self.entered.entries.get(step.name), self.tolerance(step))

    def _as_seen(self, step: Step) -> Step:
        """A selection goes by the edition from which the student has copied a rating."""
        is_affected = self._of_other_editions and step.kind == "select"
        return with_readings(step, self._of_other_editions) if is_affected else step

    def _true_value(self, step: Step) -> Value | None:
        if own := self._in_own_edition(step):
            self._of_other_editions.append(own)
            self._judge(own)
            return own.value
        seen = self._as_seen(step)
        is_taken = self._judge(seen) is Status.CORRECT and not step.is_measured
        value = self.entered.entries[step.name] if is_taken else stand_in(seen, self.task)
        if value is None and seen is not step:
            value = seen.value
        if value is not None:
            self.true[step.name] = seen.with_value(value)
        return value

    def _judge(self, step: Step) -> Status | None:
        self.true[step.name] = step
        value = self.entered.entries.get(step.name)
        if value is None:
            return None
        status = self._status(step, value)
        if step.spot and status is Status.WRONG:
            status = self._diagram(step.spot).status(step.name, step.spot, value)
        self.statuses[step.name] = status
        if status is not Status.CORRECT:
            self.errors.add(step.name)
        return status

    def _status(self, step: Step, value: Value) -> Status:
        tolerance = self.tolerance(step)
        if fits(step, value, tolerance, self._noise):
            return Status.CORRECT
        if step.spot and step.spot.role in (Role.SHAPE, Role.PEAK):
            return Status.WRONG  # It follows from a whole stretch, as its diagram's judge sees.
        for carried, left_out, own in self._workings(step):
            if fits(self._as_seen(own), value, tolerance, carried.noise):
                if not depends_on(carried.steps, own.inputs, self.errors - {left_out}):
                    return Status.CORRECT
                # Equations may rightly give zero, as for the reaction across an open gap.
                if value != 0 or not step.is_measured or self._systems_behind(step):
                    return Status.FOLLOW_THROUGH
        if status := self._by_other_unknowns(step, value):
            return status
        return (
            Status.FOLLOW_THROUGH if self._follows_a_misreading(step.name, value) else Status.WRONG
        )

    def _workings(self, step: Step) -> Iterator[tuple[Carried, str, Step]]:
        """Yield the step as each line of work has it, and as it comes out in its other way."""
        for carried, left_out in self._lines_of_work(step):
            if (own := carried.steps.get(step.name)) is not None:
                yield carried, left_out, own
                # Only after an error: a long way's rounding could hide a slip in this very step.
                errors = self.errors - {left_out}
                other = own.otherwise() if own.otherwise and errors else None
                if other and depends_on(carried.steps, other.inputs, errors):
                    yield carried, left_out, other

    def _diagram(self, spot: Spot) -> DiagramJudge:
        name = spot.diagram.name
        if name not in self._diagrams:
            true = ChainMap(self.true, dict(self.task.trace.steps))
            working = Working(spot.diagram, true, self.carried, self.tolerance)
            self._diagrams[name] = DiagramJudge(working, self.errors, self.entered.implied)
        return self._diagrams[name]

    def _systems_behind(self, step: Step) -> set[str]:
        """Return the first unknown of each system that a step belongs to or depends on."""
        behind = ancestors(self.true, [step.name]) & self.true.keys()
        rules = (self.true[name].rule for name in behind)
        return {rule.system.names[0] for rule in rules if isinstance(rule, Solved)}

    def _by_other_unknowns(self, step: Step, value: Value) -> Status | None:
        """Judge an unknown by the rest of its system, and a later step by those left unwritten."""
        behind = ancestors(self.true, [step.name])
        systems = self._systems_behind(step)
        for carried, left_out in self._lines_of_work(step) if systems else ():
            implied: dict[str, Value] = {}
            for first in systems & carried.steps.keys():
                if (carried, first) not in self._accounts:
                    account = account_for(carried, first, self.entered.entries, self.tolerance)
                    self._accounts[carried, first] = account
                account = self._accounts[carried, first]
                if step.name in account.rounded and not (self.errors - {left_out}) & behind:
                    return Status.CORRECT
                if step.name in account.rounded or step.name in account.following:
                    return Status.FOLLOW_THROUGH
                implied |= account.implied
            if implied and value != 0:
                line = Carried(self.task, {**implied, **carried.entries})
                own = line.steps.get(step.name)
                if own is not None and fits(own, value, self.tolerance(step), carried.noise):
                    return Status.FOLLOW_THROUGH
        return None

    def _follows_a_misreading(self, name: str, value: Value) -> bool:
        """Judge by the catalogue as the student has copied it in the answers judged so far."""
        carried = self.carried
        wrong = (n for n in self.errors - carried.dead_ends if n != name and n in carried.steps)
        copies = (step for step in map(carried.steps.__getitem__, wrong) if cell_of(step))
        misread = [step for step in copies if step.value != step.expected]
        own = carried.steps.get(name)
        if own is None or not misread:
            return False
        seen = with_readings(own, [*self._of_other_editions, *misread])
        return seen is not own and fits(seen, value, self.tolerance(own), carried.noise)

    def _reconsider_selections(self) -> None:
        """A rating is often asked after the choice that it led to."""
        for name, status in self.statuses.items():
            is_lost = status is Status.WRONG and self.true[name].kind == "select"
            if is_lost and self._follows_a_misreading(name, self.entered.entries[name]):
                self.statuses[name] = Status.FOLLOW_THROUGH

    def _lines_of_work(self, step: Step) -> Iterator[tuple[Carried, str]]:
        """Yield the carried run; then runs in which one wrong answer was only a slip of the pen."""
        yield self.carried, ""
        before = ancestors(self.true, step.inputs)
        wrong = [n for n, status in self.statuses.items() if status is Status.WRONG and n in before]
        for name in wrong if len(wrong) <= _MOST_SECOND_GUESSES else ():
            if name not in self._without:
                entries = {n: value for n, value in self.entered.entries.items() if n != name}
                self._without[name] = Carried(self.task, entries)
            yield self._without[name], name

    def numbers(self, *statuses: Status) -> set[str]:
        """Return the answered computed steps that have one of these statuses.

        A diagram's zeros and blank boxes are left out: they fit any variant.
        """
        steps = (self.true[name] for name, status in self.statuses.items() if status in statuses)
        entries, implied = self.entered.entries, self.entered.implied
        told = (s for s in steps if not s.spot or (entries[s.name] and s.name not in implied))
        return {step.name for step in told if step.is_measured}

    def marks(self) -> list[Mark]:
        return [self._mark(step) for step in self.task.trace.asked]

    def _mark(self, reference: Step) -> Mark:
        name, step = reference.name, self.true.get(reference.name)
        status, finding = self._verdict(reference, step)
        expected = carried = None
        if step is not None and step.expected is not None:
            is_own = name in self.statuses and status is Status.CORRECT and not step.is_measured
            expected = plain(self.entered.entries[name] if is_own else step.value)
        if name in self.errors and (own := self.carried.steps.get(name)):
            follows = depends_on(self.carried.steps, own.inputs, self.errors)
            if follows and own.expected is not None and plain(own.expected) != expected:
                carried = plain(own.expected)
        credit = {Status.CORRECT: 1.0, Status.FOLLOW_THROUGH: self.rules.follow_through}
        if finding and finding.reason == _DESIGN_FAILS:
            credit[Status.CORRECT] = self.rules.design_fails
        return Mark(
            problem=self.task.problem.id,
            quantity=name,
            typed=self.entered.typed.get(name, ""),
            status=status,
            credit=credit.get(status, finding.credit if finding else 0.0),
            reason=finding.reason if finding else None,
            detail=finding.detail if finding else "",
            expected=expected,
            carried=carried,
            weight=reference.spec.weight if self._counts(reference, status) else 0.0,
        )

    def _counts(self, step: Step, status: Status) -> bool:
        """A choice that was dictated earns nothing, nor does an extremum that is not there."""
        if not step.spot or step.spot.role is not Role.PEAK:
            return step.name not in self.entered.dictated
        is_there = bool(self.true.get(step.name, step).value)
        return is_there or status in (Status.WRONG, Status.UNREADABLE)

    def _verdict(self, reference: Step, step: Step | None) -> tuple[Status, Finding | None]:
        name = reference.name
        if step is None:
            return Status.CORRECT, Finding("not_needed")
        if name in self.entered.dictated:
            return Status.CORRECT, Finding("dictated")
        if name in self.entered.rejected:
            status, reason = self.entered.rejected[name]
            return status, Finding(reason)
        if name not in self.statuses:
            if step.kind != "choice":
                return Status.MISSING, None
            status = Status.CORRECT if name in self._relied_on else Status.MISSING
            return status, Finding("default_used")
        if self.statuses[name] is Status.WRONG:
            return Status.WRONG, self._finding(step)
        is_unsound = step.spec.binds_student and not self.entered.entries[name]
        return self.statuses[name], Finding(_DESIGN_FAILS) if is_unsound else None

    @cached_property
    def _relied_on(self) -> set[str]:
        """A blank choice earns its mark from a later right number that depends on it."""
        earned = (name for name, status in self.statuses.items() if status is not Status.WRONG)
        numbers = (
            name
            for name in earned
            if self.true[name].is_measured or self.true[name].kind == "standard"
        )
        return ancestors(self.true, numbers)

    def _finding(self, step: Step) -> Finding:
        value, tolerance = self.entered.entries[step.name], self.tolerance(step)
        carried, spot = self.carried, step.spot
        if spot and (reason := self._diagram(spot).mistake(step.name, spot, value)):
            return Finding(reason)
        own = carried.steps.get(step.name, step)
        finding = diagnose(own, value, tolerance)
        if finding is None and own.expected != step.expected:
            finding = diagnose(step, value, tolerance)
        if finding is None and spot and self._diagram(spot).is_a_false_jump(step.name, spot):
            return Finding("false_jump")
        is_cut_off = own.expected is None or carried.dead_ends & ancestors(
            carried.steps, own.inputs
        )
        if is_cut_off and (finding is None or not step.is_measured):
            return Finding("cannot_follow")
        if finding is None and isinstance(value, float) and is_impossible(step, value, self.task):
            return Finding("impossible")
        return finding or Finding("wrong_value")
