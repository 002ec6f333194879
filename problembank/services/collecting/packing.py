"""A file's hand-in as plain data, so that it can wait without its file."""

import hashlib
import json
from base64 import b64decode, b64encode
from collections.abc import Mapping
from dataclasses import asdict, astuple
from datetime import datetime
from typing import Any

from problembank.bank.assignments import Student
from problembank.base.i18n import Message
from problembank.reading.hand_ins import Box, Entry, FileHandIn
from problembank.reading.moodle import QuizHandIn, Response
from problembank.reading.moodle_layout import Code
from problembank.reading.scans.page_code import PageCode
from problembank.reading.scans.pages import ScannedPage
from problembank.reading.scans.readings import Reading
from problembank.store.columns import storable

_AS_THEY_ARE = ("record_book", "file", "row", "name", "email", "work", "variant", "group")
_TIMES = ("sent_at", "file_time")


def pack(one: FileHandIn) -> dict[str, Any]:
    data = {name: getattr(one, name) for name in (*_AS_THEY_ARE, "copy_number", "entries")}
    data |= {name: time.isoformat() for name in _TIMES if (time := getattr(one, name))}
    if one.other:
        data["other"] = asdict(one.other)
    if one.doubt:
        data["doubt"] = _pack_message(one.doubt)
    if isinstance(one, QuizHandIn):
        data |= {"responses": one.responses, "score": one.score, "finished_at": one.finished_at}
    plain: dict[str, Any] = json.loads(storable(json.dumps(data, ensure_ascii=False)))
    return plain


def unpack(data: Mapping[str, Any]) -> FileHandIn:
    entries = (Entry(*entry) for entry in data["entries"])
    fields = {**data, "entries": [e._replace(box=e.box and Box(*e.box)) for e in entries]}
    fields |= {name: datetime.fromisoformat(data[name]) for name in _TIMES if name in data}
    if "other" in data:
        fields["other"] = Student(**data["other"])
    if "doubt" in data:
        fields["doubt"] = _unpack_message(data["doubt"])
    if "responses" not in data:
        return FileHandIn(**fields)
    fields["responses"] = [Response(p, c and Code(*c), right) for p, c, right in data["responses"]]
    return QuizHandIn(**fields)


def pack_page(page: ScannedPage) -> list[Any]:
    readings = [[*astuple(one)[:-1], b64encode(one.picture).decode()] for one in page.readings]
    return [page.file, page.number, astuple(page.code), readings]


def unpack_page(data: list[Any]) -> ScannedPage:
    file, number, code, packed = data
    readings = tuple(
        Reading(p, s, text, is_clear, b64decode(jpeg)) for p, s, text, is_clear, jpeg in packed
    )
    return ScannedPage(file, number, PageCode(*code), readings)


def claim_of(one: FileHandIn) -> Student:
    return Student(one.name, one.record_book, one.group, one.email)


def contents(one: FileHandIn) -> list[tuple[str, str, str]]:
    """List what was typed as (problem, quantity, text); a quiz counts questions and boxes."""
    if isinstance(one, QuizHandIn):
        return [
            (response.code.problem if response.code else str(question), str(box), text)
            for question, response in enumerate(one.responses, 1)
            for box, text in enumerate(response.parts, 1)
            if text.strip()
        ]
    return [(entry.problem, entry.quantity, entry.typed) for entry in one.entries if entry.typed]


def fingerprint(one: FileHandIn) -> str:
    """Return what tells a hand-in when it comes again, from whatever file and row."""
    claims = one.record_book, one.name, one.email, one.other and asdict(one.other)
    return hashlib.sha256(json.dumps([claims, sorted(contents(one))]).encode()).hexdigest()


def _pack_message(message: Message) -> list[Any]:
    params = message.params.items()
    return [
        message.key,
        {k: _pack_message(v) if isinstance(v, Message) else str(v) for k, v in params},
    ]


def _unpack_message(data: list[Any]) -> Message:
    key, params = data
    return Message(
        key, **{k: _unpack_message(v) if isinstance(v, list) else v for k, v in params.items()}
    )
