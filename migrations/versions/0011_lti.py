"""LTI: platforms, their courses and people, launches, and scores on their way."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0011"
down_revision = "0010"

_PARENTS = {
    "platform_id": "lti_platforms",
    "tool_id": "lti_tools",
    "course_id": "lti_courses",
    "member_id": "lti_members",
    "activity_id": "lti_activities",
    "teacher_id": "teachers",
    "group_id": "groups",
    "student_id": "students",
}
_OUTLIVE_PARENT = {("lti_tools", "teacher_id"), ("lti_members", "student_id")}


def _columns(kind: Any, names: str) -> list[sa.Column[Any]]:
    """A name that ends in `?` may be NULL."""
    return [sa.Column(one.rstrip("?"), kind, nullable=one.endswith("?")) for one in names.split()]


def _create(table: str, key: str, unique: str, *kinds: list[sa.Column[Any]]) -> None:
    columns = [column for kind in kinds for column in kind]
    constraints: list[sa.Constraint] = [sa.PrimaryKeyConstraint(*key.split(), name=f"pk_{table}")]
    if names := unique.split():
        constraints.append(sa.UniqueConstraint(*names, name=f"uq_{table}_{'_'.join(names)}"))
    constraints += [
        sa.ForeignKeyConstraint(
            [name],
            [f"{_PARENTS[name]}.id"],
            name=f"fk_{table}_{name}",
            ondelete="SET NULL" if (table, name) in _OUTLIVE_PARENT else "CASCADE",
        )
        for name in (column.name for column in columns)
        if name in _PARENTS
    ]
    op.create_table(table, *columns, *constraints)


def upgrade() -> None:
    _create(
        "lti_platforms",
        "id",
        "issuer",
        _columns(sa.Integer, "id"),
        _columns(sa.Text, "issuer"),
        _columns(sa.Boolean, "is_approved"),
    )
    _create(
        "lti_tools",
        "id",
        "platform_id client_id",
        _columns(sa.Integer, "id platform_id teacher_id?"),
        _columns(sa.Text, "client_id deployments login_url token_url keys_url"),
        _columns(sa.Boolean, "is_confirmed"),
    )
    _create(
        "lti_states",
        "digest",
        "",
        _columns(sa.Text, "digest nonce"),
        _columns(sa.Integer, "tool_id"),
        _columns(sa.DateTime, "expires_at"),
    )
    _create(
        "lti_ties",
        "platform_id user_id",
        "",
        _columns(sa.Integer, "platform_id teacher_id"),
        _columns(sa.Text, "user_id name proof"),
    )
    _create(
        "lti_courses",
        "id",
        "tool_id deployment context",
        _columns(sa.Integer, "id tool_id group_id"),
        _columns(sa.Text, "deployment context title members_url"),
    )
    _create(
        "lti_members",
        "id",
        "course_id user_id",
        _columns(sa.Integer, "id course_id student_id?"),
        _columns(sa.Text, "user_id name email number accepted_number"),
        _columns(sa.Boolean, "is_enrolled is_aside"),
    )
    op.create_index("ix_lti_members_student_id", "lti_members", ["student_id"])
    _create(
        "lti_activities",
        "id",
        "course_id link",
        _columns(sa.Integer, "id course_id"),
        _columns(sa.Text, "link title named_work work column_url"),
    )
    _create(
        "lti_scores",
        "activity_id member_id",
        "",
        _columns(sa.Integer, "activity_id member_id tries"),
        _columns(sa.Double, "score?"),
        _columns(sa.Text, "basis comment failure?"),
        _columns(sa.Boolean, "is_held is_due"),
        _columns(sa.DateTime, "stamp? next_try?"),
    )
    _create(
        "lti_visits",
        "digest",
        "",
        _columns(sa.Text, "digest user_id launch notes language? cookie"),
        _columns(sa.Integer, "tool_id member_id? assignment_id?"),
        _columns(sa.DateTime, "expires_at"),
        _columns(sa.Boolean, "needs_cookie"),
    )
