"""After grading: `attempts`, `override` and `regrade`."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Annotated, Any

from typer import Argument, Option

from problembank.base.errors import InputError
from problembank.base.i18n import tr

from .. import options
from ..console import printable
from ..terminal import Terminal

if TYPE_CHECKING:
    from sqlalchemy.orm import Session

    from problembank.services.classes.student_work import StudentWork
    from problembank.services.marking.regrading import Change


def student_work_of(
    terminal: Terminal,
    db: "Session",
    work_id: str,
    number: str,
    group: str | None,
    term: str | None,
) -> "StudentWork":
    from problembank.services.classes.groups import GroupFilter, find_student
    from problembank.services.classes.student_work import load_student_works

    row = find_student(db, work_id, number, GroupFilter(group, term), terminal.notices)
    return load_student_works(db, terminal.bank, [row])[0]


def attempts(
    terminal: Terminal,
    work: options.WorkName,
    record_book: options.RecordBook,
    group: options.Group = None,
    term: options.Term = None,
) -> None:
    from problembank.services.classes.results import history, typed_answers
    from problembank.services.classes.sequence import NOTEBOOK

    from .. import marks

    work_id = terminal.work(work).id
    with terminal.store(create=False) as store, store.read() as db:
        student_work = student_work_of(terminal, db, work_id, record_book, group, term)
        found = history(db, student_work, every=True)
        typed = typed_answers(db, student_work, every=True)
    lines = [marks.class_table(terminal, found) if found else terminal.say("no_attempts")]
    data = []
    for attempt, answers in zip(found, typed, strict=True):
        when = f"{attempt.submitted_at.astimezone():%Y-%m-%d %H:%M}"
        is_entered = attempt.source == NOTEBOOK
        source = tr("web.from_notebook", terminal.lang) if is_entered else printable(attempt.source)
        lines += ["", f"{terminal.say('attempt')} {attempt.number}: {when}, {source}"]
        lines += marks.mark_lines(terminal, attempt.result, every=True)
        data.append(
            marks.student_json(attempt)
            | {"submitted_at": attempt.submitted_at.isoformat(), "source": attempt.source}
            | {"withdrawn": attempt.is_withdrawn}
            | {"typed": answers, "answers": [marks.mark_json(m) for m in attempt.result.marks]}
        )
    terminal.finish({"attempts": data}, lines)


def override(
    terminal: Terminal,
    work: options.WorkName,
    record_book: options.RecordBook,
    problem: Annotated[str | None, Argument(help="problem", metavar="PROBLEM")] = None,
    step: Annotated[str | None, Argument(help="step", metavar="STEP")] = None,
    credit: Annotated[str | None, Option(help="credit", metavar="0..1")] = None,
    comment: Annotated[str, Option(help="comment", metavar="TEXT", show_default=False)] = "",
    flags: Annotated[bool, Option("--flags", help="flags")] = False,
    remove: Annotated[bool, Option("--remove", help="remove")] = False,
    attempt: Annotated[int | None, Option(help="attempt_number", metavar="N")] = None,
    group: options.Group = None,
    term: options.Term = None,
) -> None:
    from problembank.services.marking import overrides

    from .. import marks

    work_id = terminal.work(work).id
    if flags == bool(problem) or (problem and not step) or (credit and (flags or remove)):
        raise InputError("cli.override_what")
    with terminal.store(create=False) as store, store.write() as db:
        student_work = student_work_of(terminal, db, work_id, record_book, group, term)
        if problem and step:
            value, problem_id = (
                None if remove else _credit(credit),
                student_work.work.problem(problem).id,
            )
            done = overrides.override(
                db, student_work, problem_id, step, value, comment, attempt=attempt
            )
        else:
            done = overrides.excuse(db, student_work, None if remove else comment)
    terminal.finish(
        marks.attempts_json([done]),
        [
            marks.class_table(terminal, [done]),
            *marks.mark_lines(terminal, done.result, every=False),
        ],
    )


def _credit(text: str | None) -> float:
    if text is None:
        raise InputError("cli.missing", name="--credit")
    try:
        return float(text.replace(",", ".").removesuffix("%")) / (100 if "%" in text else 1)
    except ValueError:
        raise InputError("services.bad_credit") from None


def regrade(
    terminal: Terminal,
    work: options.WorkName,
    apply: Annotated[bool, Option("--apply", help="apply")] = False,
    revise: Annotated[bool, Option("--revise", help="revise")] = False,
    group: options.Group = None,
    term: options.Term = None,
) -> None:
    from problembank.services.classes.groups import GroupFilter, find_class
    from problembank.services.marking import regrading

    current = terminal.work(work)
    with terminal.store(create=False) as store, store.write() if apply else store.read() as db:
        rows = find_class(db, current.id, GroupFilter(group, term), terminal.notices)
        changes = regrading.regrade(
            db, terminal.bank, current, rows, apply=apply, revise=revise, grader=terminal.grader()
        )
    summary = "regrade_applied" if apply else "regrade_preview"
    terminal.finish(
        {"applied": apply, "changes": [_change_json(change) for change in changes]},
        [
            *_change_lines(terminal, changes),
            terminal.say(summary if changes else "regrade_same", n=len(changes)),
        ],
    )


def _change_json(change: "Change") -> dict[str, Any]:
    from ..marks import mark_json, student_json, verdict_json

    return {
        **student_json(change.before),
        **verdict_json(change.after),
        "before": verdict_json(change.before.result),
        "marks": [
            {"before": old and mark_json(old), "after": new and mark_json(new)}
            for old, new in change.marks
        ],
    }


def _change_lines(terminal: Terminal, changes: "Sequence[Change]") -> Iterator[str]:
    from ..marks import outcome, verdict, who

    for change in changes:
        before = change.before
        attempt = f"{terminal.say('attempt').lower()} {before.number}"
        attempt += "" if before.counts else f" ({terminal.say('not_counted')})"
        verdicts = " -> ".join(verdict(terminal, one) for one in (before.result, change.after))
        yield f"{who(change.after)}, {attempt}: {verdicts}"
        for old, new in change.marks:
            if mark := old or new:
                outcomes = f"{outcome(terminal, old)} -> {outcome(terminal, new)}"
                yield f"  {mark.problem} {mark.quantity}: {outcomes}"


COMMANDS = {"attempts": attempts, "override": override, "regrade": regrade}
