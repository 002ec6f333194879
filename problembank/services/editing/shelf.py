"""A teacher's problems and their versions. A version is only ever added."""

import secrets
from collections.abc import Collection
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, func, select
from sqlalchemy.orm import Session

from problembank.bank.index import PROBLEM_FILE
from problembank.bank.problem_file import with_language
from problembank.bank.spec import ProblemSpec
from problembank.bank.stored import Files
from problembank.base.errors import InputError
from problembank.base.i18n import Text
from problembank.sources import yamlfile
from problembank.store.problems import FileRow, OwnProblemRow, VersionRow

from ..browsing.search import Entry, entry_of
from ..classes.ownership import NotYours
from .files import check_whole, digest_of, version_of

PREFIX = "my/"

_LONGEST_TITLE = 200
_SEARCHED = 5000
"""Signs of a statement."""


def own_problem(db: Session, teacher_id: int, problem_id: str) -> OwnProblemRow:
    row = db.get(OwnProblemRow, problem_id)
    if row is None or row.teacher_id != teacher_id:
        raise NotYours
    return row


def versions(db: Session, problem_id: str) -> list[VersionRow]:
    """List them, the newest first."""
    query = select(VersionRow).filter_by(problem_id=problem_id)
    return list(db.scalars(query.order_by(VersionRow.number.desc())))


def version(db: Session, problem_id: str, number: int | None = None) -> VersionRow:
    """Return a version by its number, or the newest."""
    query = select(VersionRow).filter_by(problem_id=problem_id)
    query = query if number is None else query.filter_by(number=number)
    row = db.scalar(query.order_by(VersionRow.number.desc()).limit(1))
    if row is None:
        raise NotYours
    return row


def newest(db: Session, teacher_id: int, *, deleted: bool = False) -> dict[str, VersionRow]:
    """Return the newest version of each of a teacher's problems, the last edited first."""
    last = (
        select(VersionRow.problem_id, func.max(VersionRow.number).label("number"))
        .join(OwnProblemRow)
        .filter_by(teacher_id=teacher_id, is_deleted=deleted)
        .group_by(VersionRow.problem_id)
        .subquery()
    )
    is_last = (VersionRow.problem_id == last.c.problem_id) & (VersionRow.number == last.c.number)
    query = select(VersionRow).join(last, is_last).order_by(VersionRow.saved_at.desc())
    return {row.problem_id: row for row in db.scalars(query)}


def entries(db: Session, teacher_id: int) -> dict[str, Entry]:
    """Return a teacher's problems as the bank lists them."""
    own = newest(db, teacher_id)
    return {name: replace(entry_of(name, **own[name].about), is_stored=True) for name in own}


def contents(db: Session | Connection, problem_id: str, digests: dict[str, str]) -> Files:
    query = select(FileRow.digest, FileRow.content).filter_by(problem_id=problem_id)
    rows = db.execute(query.where(FileRow.digest.in_(digests.values())))
    found = {row.digest: row.content for row in rows}
    return {name: found[digest] for name, digest in digests.items()}


def files_of(db: Session, row: VersionRow) -> Files:
    return contents(db, row.problem_id, row.files)


def create(
    db: Session, teacher_id: int, files: Files, taken: Collection[str], title: str
) -> VersionRow:
    """Add a problem under an id that nothing has. `title` serves if its text cannot be read."""
    name = ""
    while not name or name in taken or db.get(OwnProblemRow, name) is not None:
        name = f"{PREFIX}{100_000 + secrets.randbelow(900_000)}"
    db.add(OwnProblemRow(id=name, teacher_id=teacher_id))
    db.flush()
    return _add(db, name, 1, files, {"title": title, "topic": None, "statement": {}})


def save(db: Session, problem_id: str, files: Files) -> VersionRow:
    """Make these files the newest version, unless they are that already."""
    last = version(db, problem_id)
    if last.version == version_of(files):
        return last
    return _add(db, problem_id, last.number + 1, files, last.about)


def _add(db: Session, name: str, number: int, files: Files, about: dict[str, Any]) -> VersionRow:
    check_whole(files)
    digests, own = {file: digest_of(files[file]) for file in sorted(files)}, version_of(files)
    known = set(db.scalars(select(FileRow.digest).filter_by(problem_id=name)))
    new = {digest: files[file] for file, digest in digests.items() if digest not in known}
    db.add_all(FileRow(problem_id=name, digest=one, content=new[one]) for one in new)
    with suppress(InputError):
        about = _about(files)
    twin = select(VersionRow.is_sound).filter_by(problem_id=name, version=own)
    row = VersionRow(problem_id=name, number=number, version=own, files=digests, about=about)
    row.is_sound = db.scalar(twin.limit(1))
    db.add(row)
    db.flush()
    return row


def _about(files: Files) -> dict[str, Any]:
    """Read the wording alone, which takes a time in proportion to the text."""
    source = yamlfile.parse(files[PROBLEM_FILE].decode(), Path(PROBLEM_FILE))
    wording = {key: source[key] for key in ("title", "topic", "statement") if key in source}
    spec = with_language(yamlfile.validate(ProblemSpec, wording, None), source)
    return {
        "title": _cut(spec.title, _LONGEST_TITLE),
        "topic": spec.topic and spec.topic[:_LONGEST_TITLE],
        "statement": _cut(spec.statement, _SEARCHED),
    }


def _cut(text: Text, most: int) -> Text:
    return text[:most] if isinstance(text, str) else {k: one[:most] for k, one in text.items()}
