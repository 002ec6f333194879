"""From a file's entries to one student's answers."""

from itertools import count

from problembank.bank.assignments import Answers
from problembank.base.errors import Notice
from problembank.base.i18n import Message
from problembank.grids.symbols import match_symbol
from problembank.reading.answers import FileHandIn, resolve

from ..classes.student_work import StudentWork
from ..marking.attempts import HandIn


def matched(student_work: StudentWork, hand_in: FileHandIn, notices: list[Notice]) -> HandIn:
    """Match entries with steps. Those that match nothing are reported, and kept as well."""
    assignment = student_work.assignment
    asked = {t.problem.id: {s.name: s.unit for s in t.trace.asked} for t in assignment.tasks}
    resolved = resolve(hand_in, asked, student_work.work.problem_ids, assignment.tasks)
    notices += resolved.notices
    if hand_in.variant and hand_in.variant.zfill(len(assignment.variant)) != assignment.variant:
        variants = {"stated": hand_in.variant, "own": assignment.variant}
        number = assignment.student.record_book
        message = Message("services.other_variant", record_book=number, **variants)
        notices.append(Notice(message, hand_in.file, hand_in.row))
    answers = {name: dict(own) for name, own in {**resolved.answers, **resolved.unassigned}.items()}
    for problem, entry in resolved.unmatched:
        own = answers.setdefault(problem, {})
        names = (f"{entry.quantity} #{n}" if n else entry.quantity for n in count())
        name = next(
            name for name in names if name not in own and name not in asked.get(problem, ())
        )
        has_unit = entry.unit.strip("-–—") and entry.typed[-1:].isdecimal()
        own[name] = f"{entry.typed} {entry.unit}" if has_unit else entry.typed
    return HandIn(answers, hand_in.file, hand_in.row, hand_in.sent_at, hand_in.entries)


def is_no_answer(student_work: StudentWork, answers: Answers) -> bool:
    """Whether a row names no problem and no step at all, as in a table about something else."""
    if not answers.get("") or any(t for name, own in answers.items() if name for t in own.values()):
        return False
    steps = [step.name for task in student_work.assignment.tasks for step in task.trace.asked]
    return not any(match_symbol(name, [step]) for name in answers[""] for step in steps)
