"""Moodle XML: a category per problem, a cloze question per variant."""

from base64 import b64encode
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain
from typing import Any, NamedTuple

from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.bank.problem import Task
from problembank.bank.work import Work
from problembank.base.i18n import tr
from problembank.plugins import ExportJob, OutputFile
from problembank.services.workers import cores, spread
from problembank.wording.markup import plain

from .holders import assigned, id_number, require_class, with_owner
from .markup import XML_DECLARATION, Xml, element
from .question import problem_name, question, short
from .uploads import named, too_large, upload_limit

_OPENING, _CLOSING = f"{XML_DECLARATION}<quiz>\n".encode(), b"</quiz>\n"
_MAX_TAG = 50
_WORTH_A_PROCESS = 200
"""Fewer questions are written in the time that another process takes to start."""


class _Entry(NamedTuple):
    """A question, and what puts it into its category."""

    category: bytes
    cloze: bytes


class _Share(NamedTuple):
    """One problem's questions, as another process can be asked for them."""

    work: Mapping[str, Any]
    """The definition of the work, with this problem alone."""
    variants: Sequence[str]
    lang: str


def export(job: ExportJob) -> Iterable[OutputFile]:
    """Write `job.tasks` as questions.

    Options: `max_bytes`, the site's upload limit, by default 2 MB. Above it the questions go
    into several files, each of which imports by itself. With `bank`, every variant of the work is
    written instead of `job.tasks`, on all cores, and progress is counted in problems.
    """
    require_class(job)
    bank, holders = job.options.get("bank"), _holders(job.work)
    entries = _of_bank(job, bank, holders) if bank else _of_tasks(job, holders)
    return named(list(_split(entries, upload_limit(job))), "xml")


def _holders(work: Work) -> Mapping[str, list[str]]:
    """Return for each problem the students' variants that are given it."""
    holders = defaultdict(list)
    for variant in assigned(work):
        for name in work.problems_for(variant):
            holders[name].append(variant)
    return holders


def _of_bank(job: ExportJob, bank: Bank, holders: Mapping[str, list[str]]) -> Iterator[_Entry]:
    """A process loads and solves only the problems that it writes.

    Works tend to end with their longest problems; those go first, so that none is waited for.
    """
    common: dict[str, Any] = job.work.definition | {"assignment": {}}
    names = [name for name in reversed(job.work.problem_ids) if name in holders]
    shares = [_Share(common | {"problems": [name]}, holders[name], job.lang) for name in names]
    is_long = len(shares) > 1 and sum(map(len, holders.values())) >= _WORTH_A_PROCESS
    done = []
    for entries in spread(_of_problem, bank, shares, cores() if is_long else 1):
        done.append(entries)
        job.advance()
    return chain.from_iterable(reversed(done))


def _of_problem(bank: Bank, share: _Share) -> list[_Entry]:
    work = bank.work_from(share.work)
    job = ExportJob(work, share.lang, work.tasks(share.variants))
    return list(_of_tasks(job, dict.fromkeys(work.problem_ids, share.variants)))


def _of_tasks(job: ExportJob, holders: Mapping[str, Sequence[str]]) -> Iterator[_Entry]:
    title = short(plain(job.work.title_in(job.lang)))
    owners = {t: one.student for one in job.assignments for t in one.tasks if t.personal}
    by_row = defaultdict(list)
    for name, problem in {task.problem.id: task.problem for task in job.tasks}.items():
        for variant in holders.get(name, ()):
            by_row[name, problem.variant_for(variant)].append(variant)
    for task in job.tasks:
        top = tr("moodle.short_form", job.lang, title=title) if task.short else title
        names = top, problem_name(task, job.lang)
        path = "/".join(["$course$/top", *(n.strip("/ ").replace("/", "//") for n in names)])
        category = element("question", element("category", {"text": path}), type="category")
        cloze = _cloze(task, job, by_row[task.problem.id, task.variant], owners.get(task))
        yield _Entry(f"{category}\n".encode(), f"{cloze}\n".encode())
        job.advance()


def _cloze(task: Task, job: ExportJob, variants: Sequence[str], student: Student | None) -> Xml:
    made, tags = question(task, job.work, job.lang), [f"variant-{one}" for one in variants]
    if student:
        tags.append(short(f"student-{student.record_book}")[:_MAX_TAG])
    title = with_owner(problem_name(task, job.lang), student)
    return element(
        "question",
        element("name", {"text": tr("moodle.name", job.lang, title=title, variant=task.variant)}),
        {"idnumber": id_number([task.problem.id, task.variant], student)},
        _html("questiontext", made.text(made.boxes), made.figures),
        _html("generalfeedback", made.solution, made.diagrams),
        element("tags", *(element("tag", {"text": tag}) for tag in tags)),
        type="cloze",
    )


def _html(name: str, html: str, files: Mapping[str, bytes]) -> Xml:
    embedded = (
        element("file", Xml(b64encode(content).decode()), name=file, path="/", encoding="base64")
        for file, content in files.items()
    )
    return element(name, {"text": html}, *embedded, format="html")


def _split(entries: Iterable[_Entry], limit: int) -> Iterator[bytes]:
    part, current = bytearray(_OPENING), b""
    for category, cloze in entries:
        if (alone := len(_OPENING + category + _CLOSING) + len(cloze)) > limit:
            raise too_large(alone, limit)
        heading = category if category != current else b""
        if len(part) + len(heading + _CLOSING) + len(cloze) > limit:
            yield bytes(part + _CLOSING)
            part, heading = bytearray(_OPENING), category
        part += heading + cloze
        current = category
    yield bytes(part + _CLOSING)
