"""The first files of a new problem: the commented sample, or a copy of one of the bank's."""

from pathlib import Path
from tempfile import TemporaryDirectory

from problembank.authoring.starting import start
from problembank.bank.index import PROBLEM_FILE, Bank
from problembank.bank.stored import Files
from problembank.base.i18n import tr

from ..classes.ownership import NotYours
from .files import SUFFIXES, admitted, suffix_of


def first_files(bank: Bank, lang: str, source: str = "") -> Files:
    if source and source not in bank.problem_ids:  # `start` would take a path too.
        raise NotYours
    with TemporaryDirectory(prefix="problembank-") as empty:
        made = start(bank, Path(empty), lang, source or None)
    home = Path(empty, made.problem)
    # A solver is not left out but refused: the problem would be another without it.
    files = dict(
        admitted(path.relative_to(home).as_posix(), content)
        for path, content in made.files.items()
        if path.is_relative_to(home) and suffix_of(path.name) in (*SUFFIXES, ".py")
    )
    if source:  # The note on its first line speaks of a folder.
        note, text = tr("editor.copy_of", lang, id=source), files[PROBLEM_FILE].partition(b"\n")[2]
        files[PROBLEM_FILE] = f"# {note}\n".encode() + text
    return files
