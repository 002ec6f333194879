"""Marks as the commands print them, in words and as JSON."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from problembank.base.i18n import tr
from problembank.marks.reasons import explain, reason_name, status_name
from problembank.marks.remarks import redo_line, remarks, remarks_heading
from problembank.marks.results import Mark, Result, Status, percent
from problembank.services.classes.standings import Shift, Standing
from problembank.services.classes.student_work import Attempt
from problembank.wording.markup import plain
from problembank.wording.quantities import as_printed, number, quantity

from .console import printable, table
from .terminal import Terminal, json_value

_LONGEST_SHOWN = 30


def mark_json(mark: Mark) -> dict[str, Any]:
    return {
        "problem": mark.problem,
        "quantity": mark.quantity,
        "typed": mark.typed,
        "status": mark.status,
        "credit": mark.credit,
        "reason": mark.reason,
        "expected": json_value(mark.expected),
        "comment": mark.comment,
        "reading": mark.reading,
    }


def verdict_json(result: Result) -> dict[str, Any]:
    return {
        "score": result.score,
        "passed": result.passed,
        "verdict": result.verdict,
        "pending": result.pending,
        "redo": [fault._asdict() for fault in result.redo],
        "late_cost": result.late_cost,
        "rulings": [ruling._asdict() for ruling in result.rulings],
        "flags": result.flags,
        "other_variants": dict(result.other_variants),
    }


def student_json(attempt: Attempt) -> dict[str, Any]:
    assignment = attempt.result.assignment
    student = assignment.student
    return {
        "record_book": student.record_book,
        "name": student.name,
        "group": student.group,
        "term": attempt.term,
        "variant": assignment.variant,
        **verdict_json(attempt.result),
        "attempt": attempt.number,
        "counts": attempt.counts,
    }


def attempts_json(attempts: Sequence[Attempt]) -> dict[str, Any]:
    """Return the `answers` and `students` of the contract."""
    answers = [
        {"record_book": attempt.result.assignment.student.record_book, **mark_json(mark)}
        for attempt in attempts
        for mark in attempt.result.marks
    ]
    return {"answers": answers, "students": [student_json(attempt) for attempt in attempts]}


def verdict(terminal: Terminal, result: Result) -> str:
    """Say the score and the verdict."""
    text = standing(terminal, Standing(result.score, result.verdict))
    return tr("review.provisionally", terminal.lang, verdict=text) if result.pending else text


def standing(terminal: Terminal, one: Standing | None) -> str:
    if one is None:
        return tr("review.no_mark", terminal.lang)
    word = terminal.say(f"verdict_{one.verdict}")
    return f"{number(percent(one.score), terminal.lang)} %, {word}"


def shifts_json(shifts: Iterable[Shift]) -> list[dict[str, Any]]:
    return [
        {"record_book": student.record_book, "name": student.name, "group": student.group}
        | {"before": before and before._asdict(), "after": after and after._asdict()}
        for student, before, after in shifts
    ]


def shift_lines(terminal: Terminal, shifts: Sequence[Shift]) -> Iterator[str]:
    if shifts:
        yield tr("review.changes", terminal.lang) + ":"
    for student, *ends in shifts:
        name = printable(f"{student.record_book} {student.name}".strip())
        yield f"  {name}: " + " -> ".join(standing(terminal, end) for end in ends)


def _flags(terminal: Terminal, result: Result) -> str:
    names = [reason_name(flag, terminal.lang) for flag in result.flags]
    variants = ", ".join(sorted(set(result.other_variants.values())))
    return " ".join(names + [f"({variants})"] * bool(variants))


def who(result: Result) -> str:
    student = result.assignment.student
    return printable(f"{student.record_book} {student.name}".strip())


def class_table(terminal: Terminal, attempts: Iterable[Attempt]) -> str:
    keys = ("record_book", "name", "group", "term", "variant", "attempt", "result", "remarks")
    rows = [[terminal.say(key) for key in keys]]
    for attempt in attempts:
        result, student = attempt.result, attempt.result.assignment.student
        notes = [terminal.say("not_counted")] * (not attempt.counts)
        if attempt.is_withdrawn:
            notes = [tr("review.withdrawn", terminal.lang)]
        notes += [_flags(terminal, result), redo_line(result, terminal.lang)]
        shown = verdict(terminal, result)
        if result.pending and not attempt.number:
            shown, notes = tr("review.waits", terminal.lang), []
        person = [student.record_book, student.name, student.group, attempt.term]
        work = [result.assignment.variant, str(attempt.number or "-"), shown]
        rows.append([*person, *work, "; ".join(filter(None, notes))])
    return table(rows)


def mark_lines(terminal: Terminal, result: Result, *, every: bool) -> Iterator[str]:
    """List a student's marks: all, or those that need a word. A blank problem needs one line."""
    lang, traces = terminal.lang, {t.problem.id: t.trace for t in result.assignment.tasks}
    rows = [[terminal.say(k) for k in ("problem", "step", "typed", "expected", "mark", "remarks")]]
    touched = {m.problem for m in result.marks if m.status is not Status.MISSING or m.comment}
    for mark in result.marks:
        if not every and mark.problem not in touched:
            if rows[-1][0] != mark.problem:
                rows.append([mark.problem, "*", "", "", status_name(mark.status, lang), ""])
            continue
        has_word = mark.reason or mark.comment or mark.reading
        if not every and mark.status is Status.CORRECT and not has_word:
            continue
        trace, expected = traces[mark.problem], ""
        if mark.expected is not None and (step := trace.steps.get(mark.quantity)):
            expected = quantity(as_printed(step, mark.expected), step.unit, lang, step.words)
        remark = plain(explain(mark, trace, lang)) if mark.reason else ""
        if mark.reading:
            remark = f"{tr('review.read_as', lang, reading=mark.reading)}. {remark}".strip()
        if mark.comment is not None:
            remark = terminal.say("overridden", comment=mark.comment)
        typed = mark.written if len(mark.written) <= _LONGEST_SHOWN else f"{mark.written[:27]}..."
        rows.append([mark.problem, mark.quantity, typed, expected, outcome(terminal, mark), remark])
    if len(rows) > 1:
        yield from (f"  {line}" for line in table(rows).splitlines())
    if found := remarks(result, lang):
        yield f"  {remarks_heading(found, lang)}:"
        yield from (f"    {plain(one.heading)}. {plain(one.why)}" for one in found)


def outcome(terminal: Terminal, mark: Mark | None) -> str:
    if mark is None:
        return "-"
    return f"{number(mark.credit, terminal.lang)} {status_name(mark.status, terminal.lang)}"
