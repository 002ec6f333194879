"""A platform's course as a group, and its activities as that group's classes."""

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.store.lti import ActivityRow, CourseRow, ToolRow
from problembank.store.models import GroupRow, IssueRow

from .messages import Launch


def course_of(db: Session, tool: ToolRow, launch: Launch) -> CourseRow | None:
    key = {"tool_id": tool.id, "deployment": launch.deployment, "context": launch.context}
    return db.scalar(select(CourseRow).filter_by(**key))


def courses_of(db: Session, group_id: int) -> list[CourseRow]:
    return list(db.scalars(select(CourseRow).filter_by(group_id=group_id).order_by(CourseRow.id)))


def connect(db: Session, tool: ToolRow, launch: Launch, group: GroupRow) -> CourseRow:
    course = CourseRow(tool_id=tool.id, deployment=launch.deployment, context=launch.context)
    course.group, group.is_archived = group, False
    note_course(course, launch)
    db.add(course)
    db.flush()
    return course


def note_course(course: CourseRow, launch: Launch) -> None:
    course.title = launch.course_title or launch.course_label
    course.members_url = launch.members_url or course.members_url or ""


def note_activity(db: Session, course: CourseRow, launch: Launch) -> ActivityRow:
    """Keep what a launch says of its activity. Deep linking cannot: there is no activity yet."""
    activity = db.scalar(select(ActivityRow).filter_by(course_id=course.id, link=launch.link))
    if activity is None:
        activity = ActivityRow(course=course, link=launch.link, named_work="", work="")
        db.add(activity)
    if launch.work and launch.work != activity.named_work:
        activity.named_work = activity.work = launch.work
    activity.title, activity.column_url = launch.link_title, launch.column_url
    db.flush()
    return activity


def classes_of(db: Session, course: CourseRow) -> dict[str, IssueRow]:
    """Return by work all that a course's activities can open: its own group's classes."""
    query = select(IssueRow).filter_by(group_id=course.group_id).order_by(IssueRow.id)
    return {one.work: one for one in db.scalars(query)}
