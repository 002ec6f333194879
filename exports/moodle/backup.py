"""A course backup with a ready quiz per variant, each open only to its own students."""

import io
import json
import math
import zipfile
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import pairwise

from problembank.bank.assignments import Assignment, Student
from problembank.bank.variants import VariantRule
from problembank.base.errors import InputError
from problembank.base.i18n import tr
from problembank.plugins import ExportJob, OutputFile
from problembank.wording.markup import plain

from .backup_course import Quiz, course_files
from .backup_questions import QuestionBank
from .holders import assigned, owner, quiz_id, require_class, with_owner
from .markup import XML_DECLARATION
from .question import question, short
from .uploads import named, too_large, upload_limit

_SPARE = 1.2
"""Parts take more than the whole: each has the pictures that they share."""


def export(job: ExportJob) -> Iterable[OutputFile]:
    """Write a quiz for each variant of `job.assignments`, or without any, of the work.

    A student with personal numbers gets a quiz of their own.

    Options: `attempts`, by default 1 (0 is no limit); `deadline`, a datetime at which the quizzes
    close and show their worked solutions; `max_bytes`, as for the questions.
    """
    require_class(job)
    return named(list(_archives(job, list(_quizzes(job)))), "mbz")


def _quizzes(job: ExportJob) -> Iterator[Quiz]:
    work, title = job.work, short(plain(job.work.title_in(job.lang)))
    classes: dict[tuple[str, Student | None], list[Assignment]] = defaultdict(list)
    for one in sorted(job.assignments, key=lambda one: one.variant):
        classes[one.variant, owner(one)].append(one)
    is_listed_only = any(student for _, student in classes)
    every = [(variant, None) for variant in assigned(work)]
    waiting = set(job.tasks)
    for variant, student in list(classes) or every:
        holders = classes[variant, student]
        endings = [] if is_listed_only else _endings(work.spec.variant, variant)
        own = holders[-1].tasks if holders else work.tasks_for(variant)
        yield Quiz(
            tr("moodle.name", job.lang, title=with_owner(title, student), variant=variant),
            quiz_id(work, variant, student),
            _restriction(endings, holders),
            [question(task, work, job.lang, variant) for task in own],
        )
        done = waiting.intersection(own)
        waiting -= done
        for _ in done if job.tasks else holders:
            job.advance()


def _endings(rule: VariantRule, variant: str) -> list[str]:
    """Return the ends of the ID numbers that get a variant, where the rule goes by them."""
    if rule.pattern is not None or rule.rule in ("list_place", "last_three"):
        return []
    endings = [f"{n:02d}" for n in range(100) if rule.from_digits(n) == variant]
    return sorted({ending[1] for ending in endings}) if rule.rule == "last_digit" else endings


def _restriction(endings: Sequence[str], holders: Sequence[Assignment]) -> str:
    """Return Moodle's rule of access: ID numbers with these endings, and listed ones."""
    numbers = sorted({holder.student.record_book for holder in holders})
    tests = [("endswith", ending) for ending in endings]
    tests += [("isequalto", n) for n in numbers if not n.endswith(tuple(endings))]
    if not tests:
        raise InputError("moodle.needs_roster")
    conditions = [{"type": "profile", "sf": "idnumber", "op": op, "v": v} for op, v in tests]
    return json.dumps({"op": "|", "c": conditions, "show": False})


def _archives(job: ExportJob, quizzes: Sequence[Quiz]) -> Iterator[bytes]:
    """Yield one archive, or divide the quizzes until each archive can be uploaded."""
    archive = _archive(job, quizzes)
    if len(archive) <= upload_limit(job):
        yield archive
    elif len(quizzes) == 1:
        raise too_large(len(archive), upload_limit(job))
    else:
        parts = min(len(quizzes), math.ceil(_SPARE * len(archive) / upload_limit(job)))
        for start, end in pairwise(len(quizzes) * n // parts for n in range(parts + 1)):
            yield from _archives(job, quizzes[start:end])


def _archive(job: ExportJob, quizzes: Sequence[Quiz]) -> bytes:
    bank = QuestionBank()
    shelves = [bank.add(n, quiz.name, quiz.questions) for n, quiz in enumerate(quizzes, 1)]
    documents = {**course_files(job, quizzes, shelves), **bank.documents()}
    files = {name: (XML_DECLARATION + xml).encode() for name, xml in documents.items()}
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for name, content in (files | bank.contents).items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return stream.getvalue()
