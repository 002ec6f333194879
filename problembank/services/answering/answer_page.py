"""A student at their own link: what is open to them within the deadline and the attempts.

Attempts are counted for each part, which is a problem or one stage of a problem with sections.
A hand-in uses an attempt only on the parts whose answers it changes, so the same answers sent
twice, as by a double click, are one attempt.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime
from functools import cached_property, lru_cache

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.assignments import DICTATED, Answers
from problembank.bank.index import Bank
from problembank.bank.problem import Task
from problembank.base.i18n import pick
from problembank.quantities.typed.text import MAX_ANSWER_LENGTH
from problembank.steps.diagram_entries import may_be_blank
from problembank.steps.trace import Step
from problembank.store import bulk
from problembank.store.access import DraftRow, LinkRow
from problembank.store.columns import storable

from ..accounts.links import follow
from ..classes.results import typed_answers
from ..classes.rulings import is_returned
from ..classes.sequence import NOTEBOOK
from ..classes.student_work import StudentWork, load_student_works
from .previews import Preview, is_empty, preview

Box = tuple[str, str]
"""A problem's id and a step's name."""


@dataclass(frozen=True, slots=True)
class Part:
    place: int
    """The problem's, from 1."""
    key: str
    """The problem's place and the stage's, such as `2.1`."""
    task: Task
    stage: str
    steps: Mapping[Box, Step]
    handed_in: tuple[datetime, ...]
    attempts_left: int | None
    is_returned: bool
    """The teacher has sent it back: it may be handed in once more, whatever the terms."""


def stage_of(step: Step) -> str:
    return pick(step.section, "en")


@lru_cache(maxsize=2048)
def steps_of(tasks: tuple[Task, ...]) -> Mapping[Box, Step]:
    return {(task.problem.id, step.name): step for task in tasks for step in task.trace.asked}


@lru_cache(maxsize=4096)
def _by_stage(task: Task) -> Mapping[str, Mapping[Box, Step]]:
    stages: dict[str, dict[Box, Step]] = {}
    for step in task.trace.asked:
        stages.setdefault(stage_of(step), {})[task.problem.id, step.name] = step
    return stages


def by_box(answers: Answers) -> dict[Box, str]:
    return {(problem, name): t for problem, own in answers.items() for name, t in own.items()}


@dataclass
class AnswerPage:
    """One student's work as it stands at one moment."""

    student_work: StudentWork
    link: LinkRow
    history: list[Answers]
    saved_draft: DraftRow
    draft: dict[Box, str]
    at: datetime

    @property
    def deadline(self) -> datetime | None:
        return self.student_work.deadline

    @property
    def is_early(self) -> bool:
        opens_at = self.student_work.row.issue.opens_at
        return opens_at is not None and self.at < opens_at

    @property
    def is_closed(self) -> bool:
        """Whether even a late hand-in is refused."""
        issue = self.student_work.row.issue
        takes_late = issue.late_penalty is not None and self.at <= (issue.late_until or self.at)
        return self.is_late and not takes_late

    @property
    def is_late(self) -> bool:
        return self.deadline is not None and self.at > self.deadline

    @property
    def attempt_limit(self) -> int | None:
        common = self.student_work.row.issue.attempt_limit
        return None if common is None else common + self.link.extra_attempts

    @cached_property
    def steps(self) -> Mapping[Box, Step]:
        return steps_of(tuple(self.student_work.assignment.tasks))

    @cached_property
    def handed_in(self) -> dict[Box, str]:
        """The latest answers to every part."""
        latest = by_box(self.student_work.combined(self.history)) if self.history else {}
        own = ((box, text) for box, text in latest.items() if box in self.steps)
        return {box: tidied(text) for box, text in own if text != DICTATED}

    @cached_property
    def parts(self) -> list[Part]:
        limit, parts = self.attempt_limit, []
        sent = list(zip(self.student_work.attempts, map(by_box, self.history), strict=True))
        for place, task in enumerate(self.student_work.assignment.tasks, 1):
            for number, (stage, steps) in enumerate(_by_stage(task).items(), 1):
                own = [one for one, boxes in sent if not steps.keys().isdisjoint(boxes.keys())]
                times = tuple(one.submitted_at for one in own)
                used = sum(one.source != NOTEBOOK for one in own)
                left = None if limit is None else max(0, limit - used)
                last = max((one.number for one in own), default=0)
                is_back = is_returned(self.student_work.rulings, task.problem.id, last, self.at)
                key = f"{place}.{number}"
                parts.append(Part(place, key, task, stage, steps, times, left, is_back))
        return parts

    def is_open(self, part: Part) -> bool:
        return part.is_returned or (not self.is_closed and part.attempts_left != 0)

    @cached_property
    def open_parts(self) -> list[Part]:
        return list(filter(self.is_open, self.parts))

    @property
    def unsent_places(self) -> set[int]:
        """The problems with a draft that could be handed in."""
        return {part.place for part in self.open_parts if self.has_news(part)}

    @property
    def left_parts(self) -> list[Part]:
        """Those with a draft that the deadline has overtaken."""
        parts = self.parts if self.draft and self.is_late else ()
        return [part for part in parts if self.has_news(part) and not part.is_returned]

    def text(self, box: Box) -> str:
        return self.draft.get(box, self.handed_in.get(box, ""))

    def shown(self, box: Box) -> str:
        """What stands in a box: a closed one keeps what was handed in, whatever the draft."""
        is_open = any(box in part.steps for part in self.open_parts)
        return self.text(box) if is_open else self.handed_in.get(box) or self.text(box)

    def count_empty(self, parts: Iterable[Part], answers: Mapping[Box, str]) -> int:
        """A diagram's box that may stay blank is not counted: that would tell of an extremum."""
        empty = 0
        for part in parts:
            problem = part.task.problem.id
            typed = {name: text for (own, name), text in answers.items() if own == problem}
            steps = (step for box, step in part.steps.items() if box not in answers)
            empty += sum(not may_be_blank(step, typed) for step in steps)
        return empty

    def enter(self, typed: Mapping[Box, str]) -> None:
        draft = self.draft | {box: tidied(t) for box, t in typed.items() if box in self.steps}
        self.draft = {box: t for box, t in draft.items() if t != self.handed_in.get(box, "")}

    def preview(self, box: Box, typed: str, lang: str) -> Preview:
        return preview(self.steps[box], typed, self.student_work.row.issue.language, lang)

    def filled(self, part: Part) -> dict[Box, str]:
        return _without_blanks(part, self.handed_in | self.draft)

    def has_news(self, part: Part) -> bool:
        """Whether a part has answers, and they are not those that were last handed in."""
        filled = self.filled(part) if part.steps.keys() & self.draft else {}
        return bool(filled) and filled != _without_blanks(part, self.handed_in)


def _without_blanks(part: Part, texts: Mapping[Box, str]) -> dict[Box, str]:
    steps = part.steps.items()
    return {
        box: texts[box] for box, step in steps if box in texts and not is_empty(step, texts[box])
    }


def tidied(text: str) -> str:
    """Return text as a box holds it: on one line, and cut just past the longest readable."""
    return storable(" ".join(text.splitlines()).strip()[: MAX_ANSWER_LENGTH + 1])


def open_page(
    db: Session, bank: Bank, token: str, at: datetime, *, lock: bool = False
) -> AnswerPage:
    """Follow a link. To change anything, `lock` it within `Store.write(alone=False)`."""
    row, link = follow(db, token, lock=lock)
    (student_work,) = load_student_works(db, bank, [row])
    return _page(student_work, link, typed_answers(db, student_work), db.get(DraftRow, row.id), at)


def pages_of(db: Session, student_works: Sequence[StudentWork], at: datetime) -> list[AnswerPage]:
    """Return the pages of some students, as each of them would find their own."""
    ids = [one.row.id for one in student_works]
    links = bulk.rows_among(db, select(LinkRow), LinkRow.assignment_id, ids)
    drafts = bulk.rows_among(db, select(DraftRow), DraftRow.assignment_id, ids)
    link_of, draft_of = ({row.assignment_id: row for (row,) in own} for own in (links, drafts))
    typed = bulk.load_answers(db, [attempt.id for one in student_works for attempt in one.attempts])
    return [
        _page(
            one,
            link_of.get(one.row.id) or LinkRow(extra_attempts=0),
            [typed[attempt.id] for attempt in one.attempts],
            draft_of.get(one.row.id),
            at,
        )
        for one in student_works
    ]


def _page(
    work: StudentWork, link: LinkRow, history: list[Answers], saved: DraftRow | None, at: datetime
) -> AnswerPage:
    saved = saved or DraftRow(assignment_id=work.row.id, answers={})
    return AnswerPage(work, link, history, saved, by_box(saved.answers), at)
