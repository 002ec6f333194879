"""Saving a draft and handing it in: by the student, or by the teacher once it is too late."""

from collections.abc import Mapping

from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.base.errors import InputError

from ..classes.counting import Counting
from ..classes.lateness import AT_LINK
from ..marking.attempts import HandIn, record_latest
from ..marking.batches import BatchGrader
from .answer_page import AnswerPage, Box, by_box

FROM_DRAFT = "draft"
"""The source of an attempt that the teacher made of a draft."""


class BoxesLeftEmpty(InputError):
    """The student is to confirm that they mean to spend an attempt like this."""


def by_problem(boxes: Mapping[Box, str]) -> dict[str, dict[str, str]]:
    answers: dict[str, dict[str, str]] = {}
    for (problem, name), text in boxes.items():
        answers.setdefault(problem, {})[name] = text
    return answers


def save_draft(db: Session, page: AnswerPage, typed: Mapping[Box, str]) -> None:
    """Keep what is in these boxes. The others stay, since another device may have filled them."""
    page.enter(typed)
    _keep(db, page)


def hand_in(
    db: Session,
    bank: Bank,
    page: AnswerPage,
    typed: Mapping[Box, str],
    key: str,
    *,
    allow_empty: bool = False,
) -> InputError | None:
    """Mark and store a part by its key, a problem by its place, or `all`; the rest stays a draft.

    A refusal is returned rather than raised, so that the transaction still saves the draft.
    """
    page.enter(typed)
    try:
        answers = due(page, key, allow_empty=allow_empty)
    except InputError as refusal:
        _keep(db, page)
        return refusal
    if answers:
        _send(db, bank, page, answers, AT_LINK)
    else:
        _keep(db, page)
    return None


def accept_draft(db: Session, bank: Bank, page: AnswerPage) -> None:
    """Take a draft that was left at the deadline as a hand-in, at no cost for lateness."""
    answers = {box: text for part in page.left_parts for box, text in page.filled(part).items()}
    if not answers:
        raise InputError("terms.no_draft")
    _send(db, bank, page, answers, FROM_DRAFT)


def _send(
    db: Session, bank: Bank, page: AnswerPage, answers: Mapping[Box, str], source: str
) -> None:
    """Make an attempt of these answers, and take their parts out of the draft."""
    parts = [part for part in page.parts if part.steps.keys() & answers]
    sent = {box for part in parts for box in part.steps}
    page.draft = {box: text for box, text in page.draft.items() if box not in sent}
    redone = sorted({part.task.problem.id for part in parts if part.is_returned})
    own = HandIn(by_problem(answers), source, sent_at=page.at, redone=redone)
    record_latest(db, BatchGrader(bank), page.student_work, page.history, own)
    _keep(db, page)


def _keep(db: Session, page: AnswerPage) -> None:
    if (answers := by_problem(page.draft)) != page.saved_draft.answers:
        if page.draft.items() - by_box(page.saved_draft.answers).items():
            page.student_work.row.drafted_at = page.at
        page.saved_draft.answers = answers
        db.add(page.saved_draft)


def due(page: AnswerPage, key: str, *, allow_empty: bool) -> dict[Box, str]:
    """Return the answers that a hand-in would send, or raise why it cannot be made.

    Nothing is due if the answers are in already.
    """
    chosen = [part for part in page.parts if key in ("all", part.key, str(part.place))]
    parts = [part for part in chosen if page.has_news(part)]
    if not any(map(page.filled, chosen)):
        raise InputError("services.nothing_typed")
    if parts and not (parts := [part for part in parts if page.is_open(part)]):
        if page.is_closed:
            raise InputError("services.too_late")
        raise InputError("services.no_attempts_left", limit=page.attempt_limit)
    answers = {box: text for part in parts for box, text in page.filled(part).items()}
    if bad := sum(not page.preview(b, text, "en").is_readable for b, text in answers.items()):
        raise InputError("web.unreadable_entries", n=bad)
    is_only_chance = page.student_work.row.issue.counting == Counting.FIRST and not page.history
    empty = page.count_empty(page.parts if is_only_chance else parts, answers)
    is_limited = is_only_chance or page.attempt_limit is not None or page.is_closed
    if empty and not allow_empty and is_limited:
        raise BoxesLeftEmpty("web.boxes_empty", n=empty)
    return answers
