"""Documents as files, in the formats that a job asks for."""

from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module
from itertools import count

from problembank.bank.assignments import Student
from problembank.base.errors import InputError
from problembank.plugins import ExportJob, OutputFile

from ..file_names import student_names
from .model import Document, Part

_WRITERS = {"pdf": "pdf", "docx": "word", "html": "web_page"}


def formats_of(job: ExportJob) -> list[str]:
    asked = job.options.get("formats") or ["pdf"]
    names = asked.split(",") if isinstance(asked, str) else asked
    formats = list(dict.fromkeys(name.strip().lower() for name in names))
    for name in formats:
        if name not in _WRITERS:
            raise InputError("documents.unknown_format", name=name, known=", ".join(_WRITERS))
    return formats


def document_files(
    job: ExportJob, parts: Mapping[str, Sequence[Part]], steps: int
) -> Iterator[OutputFile]:
    """Write each named list of parts in each format, advancing the job `steps` times on the way.

    Typesetting starts at once, in the background, so the caller can prepare its next document.
    """
    title, duplex = job.work.title_in(job.lang), bool(job.options.get("duplex"))
    documents = {n: Document(title, job.lang, tuple(p), duplex) for n, p in parts.items() if p}
    formats, written = formats_of(job), count()
    total = len(formats) * sum(map(len, parts.values()))

    def done() -> None:
        before = next(written)
        for _ in range(before * steps // total, (before + 1) * steps // total):
            job.advance()

    writers = {one: import_module(f".{_WRITERS[one]}", __package__) for one in formats}
    started = {one: w.write_all(list(documents.values()), done) for one, w in writers.items()}
    return (
        OutputFile(f"{name}.{extension}", content)
        for extension, contents in started.items()
        for name, content in zip(documents, contents, strict=True)
    )


def students_files(
    job: ExportJob, name: str, pages: Sequence[tuple[Student, Part]], *, separate: bool
) -> Iterator[OutputFile]:
    """Write one file called `name` for the class, or a folder of that name with one for each."""
    if not separate:
        return document_files(job, {name: [part for _, part in pages]}, len(pages))
    names = student_names(student for student, _ in pages)
    return document_files(
        job,
        {f"{name}/{own}": [part] for own, (_, part) in zip(names, pages, strict=True)},
        len(pages),
    )
