"""Telling whether a job's changes were saved, when the process that ran it is gone."""

from datetime import timedelta

from sqlalchemy import delete
from sqlalchemy.orm import Session

from problembank.store.access import ReceiptRow
from problembank.store.columns import now

KEPT = timedelta(days=30)


def leave(db: Session, job: str) -> None:
    """Call it in the very transaction that saves the changes."""
    db.execute(delete(ReceiptRow).where(ReceiptRow.saved_at < now() - KEPT))
    db.merge(ReceiptRow(job=job))


def is_saved(db: Session, job: str) -> bool:
    return db.get(ReceiptRow, job) is not None
