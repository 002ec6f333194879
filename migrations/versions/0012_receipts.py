"""The times that a hand-in's file states, and receipts of the browser's long jobs."""

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"


def upgrade() -> None:
    op.add_column("attempts", sa.Column("stated", sa.Text, nullable=False, server_default="[]"))
    op.create_table(
        "receipts",
        sa.Column("job", sa.Text, nullable=False),
        sa.Column("saved_at", sa.DateTime, nullable=False),
        sa.PrimaryKeyConstraint("job", name="pk_receipts"),
    )
