"""Problems written in the browser: their versions, their files, and text not yet saved."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def _of_a_problem(table: str, key: str, *columns: sa.schema.SchemaItem) -> None:
    op.create_table(
        table,
        sa.Column("problem_id", sa.Text, nullable=False),
        *columns,
        sa.PrimaryKeyConstraint("problem_id", key, name=f"pk_{table}"),
        sa.ForeignKeyConstraint(
            ["problem_id"], ["own_problems.id"], name=f"fk_{table}_problem_id", ondelete="CASCADE"
        ),
    )


def upgrade() -> None:
    op.create_table(
        "own_problems",
        sa.Column("id", sa.Text, nullable=False),
        sa.Column("teacher_id", sa.Integer, nullable=False),
        sa.Column("is_deleted", sa.Boolean, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_own_problems"),
        sa.ForeignKeyConstraint(["teacher_id"], ["teachers.id"], name="fk_own_problems_teacher_id"),
    )
    op.create_index("ix_own_problems_teacher_id", "own_problems", ["teacher_id"])
    _of_a_problem(
        "problem_versions",
        "number",
        sa.Column("number", sa.Integer, nullable=False),
        *(sa.Column(name, sa.Text, nullable=False) for name in ("version", "files", "about")),
        sa.Column("saved_at", sa.DateTime, nullable=False),
        sa.Column("is_sound", sa.Boolean),
    )
    _of_a_problem(
        "problem_files",
        "digest",
        sa.Column("digest", sa.Text, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
    )
    _of_a_problem(
        "unsaved_texts",
        "tab",
        *(sa.Column(name, sa.Text, nullable=False) for name in ("tab", "texts")),
        sa.Column("base", sa.Integer, nullable=False),
        sa.Column("changed_at", sa.DateTime, nullable=False),
    )
