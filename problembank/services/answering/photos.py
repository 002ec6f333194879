"""Photos of a handwritten solution. Only pixels are kept: no metadata, and nothing of a PDF."""

from collections.abc import Sequence
from io import BytesIO

from sqlalchemy import bindparam, delete, select
from sqlalchemy.orm import Session

from problembank.base.errors import InputError
from problembank.base.i18n import Message
from problembank.reading.scans.signatures import picture_kind
from problembank.store.photos import PhotoRow

from ..classes.ownership import NotYours
from .answer_page import AnswerPage

MOST_PHOTOS = 10
"""To one problem; each page of a PDF is one."""
MOST_MEGABYTES = 25
"""Sent at once."""
_SIDE, _QUALITY = 2000, 75
_OF_PROBLEM = (
    select(PhotoRow)
    .filter_by(assignment_id=bindparam("own"), problem=bindparam("problem"))
    .order_by(PhotoRow.id)
)


def photos_of(db: Session, assignment_id: int, problem: str) -> Sequence[PhotoRow]:
    return db.scalars(_OF_PROBLEM, {"own": assignment_id, "problem": problem}).all()


def content_of(db: Session, assignment_id: int, photo_id: int) -> bytes:
    found = db.scalar(select(PhotoRow.content).filter_by(id=photo_id, assignment_id=assignment_id))
    if found is None:
        raise NotYours
    return found


def may_change(page: AnswerPage, place: int) -> bool:
    """Photos use no attempt, so only the deadline and a return by the teacher count."""
    return not page.is_closed or any(one.is_returned for one in page.parts if one.place == place)


def room(db: Session, page: AnswerPage, place: int) -> int:
    return MOST_PHOTOS - len(photos_of(db, page.student_work.row.id, _open_problem(page, place)))


def redrawn(files: Sequence[tuple[str, bytes]], most: int) -> list[bytes]:
    """Return an upright JPEG of each picture and page. This is slow: hold no lock."""
    from PIL import Image

    from problembank.reading.scans.pictures import pictures_in

    if not files:
        raise InputError("web.photos_none")
    _refuse_beyond(len(files), most)
    made: list[bytes] = []
    for name, content in files:
        for _, pixels in pictures_in(content, picture_kind(content), "RGB", MOST_PHOTOS):
            if isinstance(pixels, Message):
                raise InputError(pixels.key, **pixels.params).at(name)
            _refuse_beyond(len(made) + 1, most)
            picture, jpeg = Image.fromarray(pixels), BytesIO()
            picture.thumbnail((_SIDE, _SIDE))
            picture.save(jpeg, "JPEG", quality=_QUALITY)
            made.append(jpeg.getvalue())
    return made


def attach(db: Session, page: AnswerPage, place: int, pictures: Sequence[bytes]) -> None:
    _refuse_beyond(len(pictures), room(db, page, place))
    own = {"assignment_id": page.student_work.row.id, "problem": _open_problem(page, place)}
    db.add_all(PhotoRow(**own, added_at=page.at, content=one) for one in pictures)


def remove(db: Session, page: AnswerPage, place: int, photo_id: int) -> None:
    own = {"assignment_id": page.student_work.row.id, "problem": _open_problem(page, place)}
    db.execute(delete(PhotoRow).filter_by(id=photo_id, **own))


def _open_problem(page: AnswerPage, place: int) -> str:
    if not may_change(page, place):
        raise InputError("web.photos_closed")
    return page.student_work.assignment.tasks[place - 1].problem.id


def _refuse_beyond(count: int, most: int) -> None:
    if count > most:
        raise InputError("web.photos_too_many", limit=MOST_PHOTOS, left=max(most, 0))
