"""What a teacher would send one problem back for: a spoiled result, or a design that fails."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress

from problembank.base.errors import ProblemError
from problembank.marks.results import Fault, Mark, Status
from problembank.marks.verdicts import BROKEN, FAR_OFF, MISSING, NOT_PERMITTED
from problembank.quantities.values import Value
from problembank.steps.diagrams import Role
from problembank.steps.trace import Step, ancestors

from .carrying import stand_in
from .judges import fits, within
from .marking import DECISIONS, Marking
from .noise import Noise


def find_faults(marking: Marking, marks: Sequence[Mark]) -> list[Fault]:
    by_step, problem = {mark.quantity: mark for mark in marks}, marking.task.problem.id
    found = [Fault(problem, name, BROKEN) for name in _broken(marking, by_step)]
    for step in marking.task.results:
        if reason := _spoiled(marking, by_step[step.name]):
            found.append(Fault(problem, step.name, reason))
    return found


def _spoiled(marking: Marking, mark: Mark) -> str | None:
    """Compare a result with what the student's valid choices give."""
    spot = marking.task.trace.steps[mark.quantity].spot
    if mark.status is Status.CORRECT or (spot and spot.role in (Role.SHAPE, Role.PEAK)):
        return None
    if mark.status in (Status.MISSING, Status.UNREADABLE):
        return MISSING
    step, value = marking.true[mark.quantity], marking.entered.entries.get(mark.quantity)
    if step.kind == "options":
        return None  # A wrong option costs its mark, and leaves nothing to redo.
    if not step.is_measured:
        return NOT_PERMITTED
    if not isinstance(value, float) or not isinstance(step.expected, float):
        return FAR_OFF
    reach = max(marking.rules.result_off_by * abs(step.expected), marking.tolerance(step).abs)
    return None if within(value, step.expected, reach) else FAR_OFF


def _broken(marking: Marking, marks: Mapping[str, Mark]) -> Iterator[str]:
    """Yield the conditions that the student's sizes and choices fail, worked out exactly."""
    entries = marking.entered.entries
    if not entries or not any(step.spec.binds_student for step in marking.true.values()):
        return
    design = _design(marking)
    for name, step in design.items():
        if not step.spec.binds_student:
            continue
        if entries.get(name) is False and marks[name].status is Status.CORRECT:
            yield name
        elif step.expected is False and _is_decided(marking, design, step, marks):
            yield from () if _is_borderline(marking, design, step) else (name,)


def _design(marking: Marking) -> Mapping[str, Step]:
    """Run the solver on the student's decisions as written, valid or not."""
    task, entries, statuses = marking.task, marking.entered.entries, marking.statuses
    decided = [name for name in statuses if marking.true[name].kind in DECISIONS]
    if all(statuses[name] is Status.CORRECT for name in decided):
        return marking.true
    steps: dict[str, Step] = {}

    def adopt(step: Step) -> Value | None:
        is_own = step.name in decided and step.name not in marking.carried.dead_ends
        value = entries[step.name] if is_own else stand_in(step, task)
        steps[step.name] = step if value is None else step.with_value(value)
        return value

    with suppress(ProblemError):
        task.problem.replay(task.trace, adopt)
    return steps


def _is_decided(
    marking: Marking, design: Mapping[str, Step], step: Step, marks: Mapping[str, Mark]
) -> bool:
    """A condition is not held against a student who has not come to the decisions behind it."""
    behind = ancestors(design, step.inputs) & marks.keys()
    decisions = (name for name in behind if design[name].kind in DECISIONS)
    return all(
        name in marking.statuses or marks[name].status is Status.CORRECT for name in decisions
    )


def _is_borderline(marking: Marking, design: Mapping[str, Step], step: Step) -> bool:
    """Tell whether honest rounding, or the student's edition of a table, lets it hold."""
    tolerance = marking.tolerance(step)
    if fits(step, True, tolerance, Noise(design, marking.entered.entries)):
        return True
    carried = marking.carried
    own = carried.steps.get(step.name)
    if own is None or marking.errors & ancestors(carried.steps, own.inputs):
        return False
    return fits(own, True, tolerance, carried.noise)
