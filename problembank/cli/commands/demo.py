"""`demo`: a made-up class, through the same steps as a real one."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

from typer import Argument

from problembank.base.errors import InputError

from .. import options
from ..terminal import Terminal
from .grade import Reports, mark, run_json, summary
from .sheets import issue_with_files, read_class

STORE, ROSTER, ANSWERS = "demo.db", "roster.csv", "answers.csv"
SHEETS, MARKS, QUESTIONS, VARIANTS = "sheets", "marks", "moodle.xml", "variants.csv"
FORMATS = ("pdf", "docx", "html")


def demo(
    terminal: Terminal,
    folder: Annotated[Path, Argument(help="demo_folder", metavar="DIR")] = Path("demo"),
    form: options.Form = "short",
) -> None:
    from problembank.reading.answers import read_answers
    from problembank.services.classes.groups import EVERYONE
    from problembank.services.demo import made_up
    from problembank.services.exporting import documents
    from problembank.services.exporting.documents import class_job, export, tasks_in_use
    from problembank.services.exporting.outputs import Outputs
    from problembank.services.issuing.enrolment import Settings

    lang = terminal.chosen_lang = terminal.lang
    work, settings = terminal.work(made_up.WORK), Settings(lang, form=options.form(form))
    again = (folder / STORE).exists()
    _start_afresh(terminal, folder, made_up.class_list_file(made_up.demo_class(lang)))
    students = read_class(terminal, folder / ROSTER)
    with terminal.progress("services.writing", 0):
        issued, _ = issue_with_files(terminal, work, students, EVERYONE, settings, lambda *_: None)
        # They are typeset in the background while the class is marked.
        begun = documents.begin_hand_outs(class_job(issued, lang, options={"formats": FORMATS}))
    job = class_job(issued, lang, tasks=tasks_in_use(issued))
    with Outputs() as outputs:
        outputs.add(folder / ANSWERS, made_up.answers_file(job.assignments, lang))
        questions = export("moodle-xml", job, terminal.progress, max_bytes=20_000_000)
        outputs.add_as(folder / QUESTIONS, questions)
        outputs.add_as(folder / VARIANTS, export("variants-csv", job, terminal.progress))
    batch = read_answers([folder / ANSWERS])
    run = mark(
        terminal,
        work,
        batch,
        EVERYONE,
        settings,
        Reports(folder / MARKS, {"formats": ["html"], "values": True}),
    )
    with terminal.progress("services.writing", 0), Outputs() as sheets:
        spared = documents.spare_filled_forms(folder / SHEETS, begun, terminal.notices)
        sheets.add_to(folder / SHEETS, spared)
    files = [folder / ROSTER, *sheets.paths, *outputs.paths, *run.files]
    run, attempts = run._replace(files=files), run.graded.attempts
    if again:
        _remove_earlier_class(folder, files)
    example = min(attempts, key=lambda attempt: abs(attempt.result.score - 0.9)).result
    number = example.assignment.student.record_book
    terminal.finish(
        run_json(terminal, run),
        [
            *summary(terminal, run, details=False),
            "",
            terminal.say("demo_next"),
            f'  problembank attempts {work.id} {number} --db "{folder / STORE}"',
        ],
    )


def _start_afresh(terminal: Terminal, folder: Path, roster: bytes) -> None:
    """Empty the demo's own store. A folder with a teacher's files of the same names is refused."""
    from problembank.services.exporting.outputs import Outputs

    store = folder / STORE
    for name in () if store.exists() else (ROSTER, ANSWERS, SHEETS, MARKS, QUESTIONS, VARIANTS):
        if (folder / name).exists():
            raise InputError("cli.demo_would_replace").at(folder / name)
    with Outputs() as outputs:
        outputs.add(folder / ROSTER, roster)
    store.write_bytes(b"")  # To SQLite, an empty file is an empty database.
    terminal.db = str(store)


def _remove_earlier_class(folder: Path, written: list[Path]) -> None:
    """Another language gives the students other names. A form that somebody filled in stays."""
    from problembank.services.demo.made_up import RECORD_BOOK_START
    from problembank.services.exporting.documents import has_answers

    student = f"{RECORD_BOOK_START}[0-9][0-9] *"
    forms = set(folder.glob(f"{SHEETS}/forms/{student}.xlsx")).difference(written)
    pages = set(folder.glob(f"{MARKS}/feedback/{student}.html")).difference(written)
    for path in (*pages, *(form for form in forms if not has_answers(form))):
        with suppress(OSError):
            path.unlink()


COMMANDS = {"demo": demo}
