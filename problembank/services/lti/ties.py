"""Which of our teachers a platform's instructor is. Only her password here can tell."""

from sqlalchemy import delete, select
from sqlalchemy.orm import Session

from problembank.store.access import TeacherRow
from problembank.store.lti import TieRow, ToolRow, VisitRow

from ..accounts.teachers import digest


def _proof(teacher: TeacherRow) -> str:
    return digest(teacher.password_hash or "")


def tie(db: Session, visit: VisitRow, name: str, teacher: TeacherRow) -> None:
    """Tie a visitor to the teacher whose password they have just given.

    Their other visits end: those have proved nothing.
    """
    platform_id, user_id = visit.tool.platform_id, visit.user_id
    tools = select(ToolRow.id).filter_by(platform_id=platform_id)
    others = VisitRow.tool_id.in_(tools), VisitRow.digest != visit.digest
    db.execute(delete(VisitRow).filter_by(user_id=user_id).where(*others))
    row = TieRow(platform_id=platform_id, user_id=user_id, name=name, teacher_id=teacher.id)
    row.proof = _proof(teacher)
    db.merge(row)


def teacher_of(db: Session, visit: VisitRow) -> TeacherRow | None:
    row = db.get(TieRow, (visit.tool.platform_id, visit.user_id))
    teacher = db.get(TeacherRow, row.teacher_id) if row else None
    return teacher if row and teacher and row.proof == _proof(teacher) else None


def ties_of(db: Session, teacher: TeacherRow) -> list[TieRow]:
    query = select(TieRow).filter_by(teacher_id=teacher.id, proof=_proof(teacher))
    return list(db.scalars(query.order_by(TieRow.platform_id, TieRow.user_id)))


def untie(db: Session, teacher: TeacherRow, platform_id: int, user_id: str) -> None:
    own = {"teacher_id": teacher.id, "platform_id": platform_id, "user_id": user_id}
    db.execute(delete(TieRow).filter_by(**own))
