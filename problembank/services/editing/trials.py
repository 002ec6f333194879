"""Checking and showing a problem that nobody has vouched for, in a process with limits."""

from collections import OrderedDict
from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path, PurePath
from tempfile import TemporaryDirectory
from typing import Any, TypeVar

from sqlalchemy import select, update

from problembank.authoring.checking import Report, check_problem
from problembank.authoring.table import table_file, table_path
from problembank.authoring.varying import make_variants
from problembank.bank.assignments import Assignment, Student
from problembank.bank.index import PROBLEM_FILE, Bank
from problembank.bank.problem import Problem, Task
from problembank.bank.problem_file import load_draft
from problembank.bank.stored import Files, StoredProblems, unpack
from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.plugins import ExportJob, exporter
from problembank.store import Store
from problembank.store.problems import OwnProblemRow, VersionRow
from problembank.wording.pictures import files_shown

from . import sandbox, shelf
from .files import version_of

CHECK_SECONDS = 120
PREVIEW_SECONDS = 30
PATIENCE_SECONDS = 1.0

_REPORTS_KEPT = 200
_Outcome = TypeVar("_Outcome")
_reports: OrderedDict[tuple[str, str], Report] = OrderedDict()


class Alone(Bank):
    """A bank in which one unpacked version answers to its problem's id."""

    def __init__(self, problem_id: str, folder: Path) -> None:
        super().__init__(stored=StoredProblems(root=folder.parent))
        self.id, self.folder = problem_id, folder

    def problem(self, problem_id: str, version: str | None = None) -> Problem:
        return super().problem(self.id, self.folder.name)

    def work_of(self, problem_ids: Sequence[str], **keys: Any) -> Work:
        return super().work_of(problem_ids, versions={self.id: self.folder.name}, **keys)

    def task(self, variant: str) -> Task:
        """Return a variant, or the first if the table has lost it."""
        problem = self.problem(self.id)
        return problem.task(variant if variant in problem.data else problem.variants[0])

    def shown(self, notice: Notice) -> Notice:
        """Name files as the editor does, and not by where they were unpacked."""
        return replace(notice, message=self._tidy(notice.message), file=self._tidy(notice.file))

    def _tidy(self, value: Any) -> Any:
        if isinstance(value, Message):
            return Message(value.key, **{k: self._tidy(one) for k, one in value.params.items()})
        if not isinstance(value, str | PurePath):
            return value
        if str(value).startswith(str(self.folder)):
            return str(value).removeprefix(str(self.folder))[1:].replace("\\", "/")
        return value.name if isinstance(value, PurePath) else value


def apart(
    job: Callable[[Alone], _Outcome],
    teacher_id: int,
    problem_id: str,
    files: Files,
    seconds: float | None = None,
    patience: float = PATIENCE_SECONDS,
) -> _Outcome:
    """Do a job on some files of a problem. Going beyond a limit raises `sandbox.Stopped`."""
    with TemporaryDirectory(prefix="problembank-", ignore_cleanup_errors=True) as root:
        unpack(files, folder := Path(root).resolve() / version_of(files))
        whole = partial(_on_folder, job, problem_id, folder)
        return sandbox.run(whole, seconds or PREVIEW_SECONDS, teacher_id, patience)


def _on_folder(job: Callable[[Alone], _Outcome], problem_id: str, folder: Path) -> _Outcome:
    bank = Alone(problem_id, folder)
    try:
        return job(bank)
    except InputError as error:
        error.notice = bank.shown(error.notice)
        raise


def check(
    store: Store, teacher_id: int, problem_id: str, files: Files, patience: float = PATIENCE_SECONDS
) -> Report:
    """Test some files, and note the outcome on the versions that have just these."""
    version = version_of(files)
    if (report := _reports.get((problem_id, version))) is None:
        try:
            report = apart(_examine, teacher_id, problem_id, files, CHECK_SECONDS, patience)
        except sandbox.Stopped as error:  # Not remembered: the computer may have been busy.
            report = Report(problem_id, 0, (error.notice,), ())
        else:
            _reports[problem_id, version] = report
            if len(_reports) > _REPORTS_KEPT:
                _reports.popitem(last=False)
    _note(store, problem_id, version, not report.faults)
    return report


def _note(store: Store, problem_id: str, version: str, is_sound: bool) -> None:
    """A sound version stays sound, since a class may have it."""
    own = (VersionRow.problem_id == problem_id) & (VersionRow.version == version)
    own &= VersionRow.is_sound.is_not(True) if is_sound else VersionRow.is_sound.is_(None)
    with store.read() as db:
        if db.scalar(select(VersionRow.number).where(own).limit(1)) is None:
            return
    with store.write() as db:
        db.execute(update(VersionRow).where(own).values(is_sound=is_sound))


def vouch_for(store: Store, work: Work) -> None:
    """Check those of a work's stored problems that have not passed; refuse at the first fault."""
    for problem_id, version in (work.spec.versions or {}).items():
        query = select(VersionRow, OwnProblemRow.teacher_id).join(OwnProblemRow)
        query = query.where(VersionRow.problem_id == problem_id, VersionRow.version == version)
        with store.read() as db:
            found = db.execute(query).first()
            if found is None or found[0].is_sound:
                continue
            files = shelf.files_of(db, found[0])
        if check(store, found.teacher_id, problem_id, files, PREVIEW_SECONDS).faults:
            raise InputError("editor.has_faults", id=problem_id)


def _examine(bank: Alone) -> Report:
    try:
        report = check_problem(bank, bank.id)
        if not report.faults:
            _print_each_picture(bank)
    except InputError as error:
        report = Report(bank.id, 0, (error.notice,), ())
    faults, warnings = (tuple(map(bank.shown, one)) for one in (report.faults, report.warnings))
    return replace(report, faults=faults, warnings=warnings)


def _print_each_picture(bank: Alone) -> None:
    """The server typesets documents itself, so what would stall the typesetter must do it here."""
    problem, work = bank.problem(bank.id), bank.work_of([bank.id])
    tasks = {files_shown(task, work.language): task for task in problem.solvable_tasks()}
    list(exporter("solutions")(ExportJob(work, work.language, list(tasks.values()))))


def varied_table(lang: str, bank: Alone) -> tuple[str, bytes, list[Notice]]:
    """Return the name and the content of a table made from the problem's ranges, and warnings."""
    draft = load_draft(bank.id, bank.folder / PROBLEM_FILE, bank.folder, trusted=False)
    name, varied = table_path(draft).relative_to(bank.folder).as_posix(), make_variants(draft)
    return name, table_file(varied.rows, lang), list(map(bank.shown, varied.warnings))


def printed_sheet(variant: str, lang: str, bank: Alone) -> bytes:
    """Return the PDF that a student with this variant would get."""
    task = bank.task(variant)
    assignment = Assignment(Student("", task.variant), task.variant, (task,))
    job = ExportJob(bank.work_of([bank.id]), lang, assignments=[assignment])
    return next(one.content for one in exporter("sheets")(job) if one.name.endswith(".pdf"))
