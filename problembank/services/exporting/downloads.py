"""The files of a class that a teacher can download, each as one file."""

import io
import zipfile
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import date
from pathlib import PurePosixPath
from typing import Any

from problembank.base.errors import InputError
from problembank.marks.results import Result
from problembank.plugins import OutputFile

from ..classes.student_work import StudentWork
from ..progress import Progress, unwatched
from .documents import REPORTS, class_job, export, tasks_in_use
from .signed import FORMATS, Papers


@dataclass(frozen=True, slots=True)
class Download:
    exporter: str
    options: Mapping[str, Any] = field(default_factory=dict)
    needs_marks: bool = False
    needs_tasks: bool = False


DOWNLOADS = {
    **{
        f"{name}.{kind}": Download(name, {"formats": [kind]})
        for name in ("sheets", "key", "booklet", "solutions")
        for kind in ("pdf", "docx")
    },
    "sheets.zip": Download("sheets", {"per_student": True}),
    "forms.zip": Download("forms"),
    "variants.csv": Download("variants-csv", needs_tasks=True),
    "moodle.mbz": Download("moodle-backup"),
    "moodle.xml": Download("moodle-xml", needs_tasks=True),
    "moodle-grades.csv": Download("moodle-grades", needs_marks=True),
    "moodle-grades.xml": Download("moodle-grades", {"xml": True}, needs_marks=True),
    "gradebook.xlsx": Download("gradebook"),
    "marks.csv": Download("marks-csv"),
    "report.html": Download("report"),
    "feedback.zip": Download("feedback", needs_marks=True),
}
SIGNED = {
    **{
        f"{name}.{kind}": Download(name, {"formats": [kind]})
        for name in ("review", "marksheet")
        for kind in FORMATS
    },
    "review.zip": Download("review", {"per_student": True}),
}


def make(
    name: str,
    student_works: Sequence[StudentWork],
    results: Sequence[Result],
    links: Mapping[int, str],
    progress: Progress = unwatched,
) -> OutputFile:
    """Run the exporter of one of `DOWNLOADS`. `links` has addresses by assignment id."""
    wanted, issue = DOWNLOADS[name], student_works[0].row.issue
    if wanted.needs_marks and not results:
        raise InputError("web.no_marks")
    if not wanted.needs_marks and wanted.exporter not in REPORTS:
        results = ()  # Progress is counted in results if there are any.
    assignments = [replace(one.assignment, link=links.get(one.row.id, "")) for one in student_works]
    job = replace(
        class_job(student_works, results=results, options=wanted.options),
        assignments=assignments,
        tasks=tasks_in_use(student_works) if wanted.needs_tasks else (),
    )
    files = export(
        wanted.exporter, job, progress, deadline=issue.deadline, attempts=issue.attempt_limit or 0
    )
    return _as_one(name, files)


def make_signed(
    name: str, papers: Papers, day: date | None = None, progress: Progress = unwatched
) -> OutputFile:
    """Make one of `SIGNED`."""
    wanted = SIGNED[name]
    return _as_one(name, papers.make(wanted.exporter, day=day, progress=progress, **wanted.options))


def _as_one(name: str, files: Sequence[OutputFile]) -> OutputFile:
    if len(files) == 1 and not name.endswith(".zip"):
        return OutputFile(name, files[0].content)
    return OutputFile(f"{PurePosixPath(name).stem}.zip", _zipped(files))


def _zipped(files: Sequence[OutputFile]) -> bytes:
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED) as archive:
        for file in files:
            archive.writestr(file.name, file.content)
    return content.getvalue()
