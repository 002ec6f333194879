"""The first files of a new problem: the commented sample, or a copy of one of the bank's."""

from pathlib import Path
from tempfile import TemporaryDirectory

from problembank.authoring.starting import start
from problembank.bank.index import Bank
from problembank.bank.stored import Files

from ..classes.ownership import NotYours
from .files import SUFFIXES, admitted, suffix_of


def first_files(bank: Bank, lang: str, source: str = "") -> Files:
    if source and source not in bank.problem_ids:  # `start` would take a path too.
        raise NotYours
    with TemporaryDirectory(prefix="problembank-") as empty:
        made = start(bank, Path(empty), lang, source or None)
    home = Path(empty, made.problem)
    # A solver is not left out but refused: the problem would be another without it.
    return dict(
        admitted(path.relative_to(home).as_posix(), content)
        for path, content in made.files.items()
        if path.is_relative_to(home) and suffix_of(path.name) in (*SUFFIXES, ".py")
    )
