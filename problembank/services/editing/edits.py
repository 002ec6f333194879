"""What one tab of the editor has typed: kept as it goes, and saved over whatever is newest."""

import json
import re
from collections.abc import Iterable, Mapping
from contextlib import suppress
from typing import NamedTuple

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.bank.index import PROBLEM_FILE
from problembank.bank.stored import Files
from problembank.base.errors import InputError
from problembank.store.columns import now
from problembank.store.problems import UnsavedRow

from . import files as rules
from . import shelf


class Edit(NamedTuple):
    problem_id: str
    tab: str
    base: int
    texts: Mapping[str, str]
    """The files that differ from the version `base`."""


def edit_of(db: Session, problem_id: str, tab: str, base: int, boxes: Mapping[str, str]) -> Edit:
    """Keep of a tab's boxes those that were changed."""
    known, texts = shelf.version(db, problem_id, base).files, {}
    for name, text in boxes.items():
        if not rules.is_text(name := rules.checked_name(name)):
            raise InputError("editor.not_text").at(name)
        content = rules.typed(name, text)
        if rules.digest_of(content) != known.get(name) and (name in known or text.strip()):
            texts[name] = content.decode()
    rules.check_whole({name: text.encode() for name, text in texts.items()})
    return Edit(problem_id, tab, base, texts)


def applied(db: Session, edit: Edit | UnsavedRow, number: int | None = None) -> Files:
    """Return the files of a version, by default the newest, with the edit laid over them."""
    files = shelf.files_of(db, shelf.version(db, edit.problem_id, number))
    for name, text in edit.texts.items():
        files = rules.with_file(files, name, text.encode())
    return files


def clashes(db: Session, edit: Edit) -> list[str]:
    """List the files that another tab has saved otherwise since this one was opened."""
    then, last = (shelf.version(db, edit.problem_id, n).files for n in (edit.base, None))
    return [
        name
        for name, text in edit.texts.items()
        if last.get(name) not in (then.get(name), rules.digest_of(text.encode()))
    ]


def keep(db: Session, edit: Edit) -> None:
    if edit.texts:
        db.merge(UnsavedRow(**edit._asdict(), changed_at=now()))
    else:
        forget(db, edit.problem_id, edit.tab)


def mark_of(row: UnsavedRow) -> str:
    """Name the state of an unsaved text, so that it is forgotten only if it is still the same."""
    return rules.digest_of(json.dumps(row.texts).encode())[:16]


def forget(db: Session, problem_id: str, tab: str, mark: str | None = None) -> None:
    row = db.get(UnsavedRow, (problem_id, tab))
    if row and mark in (None, mark_of(row)):
        db.delete(row)


def unsaved(db: Session, problem_id: str) -> dict[str, UnsavedRow]:
    """Return by their tabs the texts that differ from the newest version, the latest first."""
    last = shelf.version(db, problem_id).files
    query = select(UnsavedRow).filter_by(problem_id=problem_id)
    return {
        row.tab: row
        for row in db.scalars(query.order_by(UnsavedRow.changed_at.desc()))
        if any(rules.digest_of(t.encode()) != last.get(name) for name, t in row.texts.items())
    }


def with_upload(files: Files, name: str, content: bytes) -> Files:
    """Add a file. The first picture becomes the figure of a problem that has none."""
    name, content = rules.admitted(name, content)
    files, text = rules.with_file(files, name, content), files[PROBLEM_FILE]
    is_shown = rules.has_key(files, "figure") or b"![" in text or rules.is_named(files, name)
    if rules.suffix_of(name) in rules.PICTURES and not is_shown:
        with suppress(InputError):
            line = f'{text.decode().rstrip()}\n\nfigure: "{name}"\n'
            files = {**files, PROBLEM_FILE: rules.typed(PROBLEM_FILE, line)}
    rules.check_whole(files)
    return files


def idle_pictures(files: Files, names: Iterable[str]) -> list[str]:
    """List those of the names that are pictures which the text neither names nor makes up."""
    if re.search(rb"\}\}[\w-]*\.(png|jpe?g|svg)", files[PROBLEM_FILE], re.IGNORECASE):
        return []
    pictures = (name for name in names if name in files and rules.suffix_of(name) in rules.PICTURES)
    return [name for name in pictures if not rules.is_named(files, name)]


def with_variant_table(files: Files, name: str, content: bytes) -> Files:
    """Put a file of any name in the place of the variant table."""
    suffix = rules.suffix_of(name).replace(".txt", ".csv")
    if suffix not in (".csv", ".xlsx", ".docx"):
        raise InputError("editor.bad_table_kind").at(name)
    return with_upload(files, f"variants{suffix}", content)


def with_empty_file(files: Files, name: str) -> Files:
    name = rules.checked_name(name if rules.is_text(name) else f"{name}.csv")
    if any(one.rpartition(".")[0] == name.rpartition(".")[0] for one in files):
        raise InputError("editor.exists").at(name)
    return with_upload(files, name, b"")
