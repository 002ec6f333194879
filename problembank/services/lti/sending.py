"""Sending the cells that are due, again and again until each has arrived."""

import logging
import threading
import time
from collections.abc import Callable
from datetime import timedelta

from sqlalchemy import Select, or_, select, update
from sqlalchemy.orm import Session

from problembank.bank.index import Bank
from problembank.base.errors import InputError
from problembank.store import Store
from problembank.store.columns import now
from problembank.store.lti import ActivityRow, CourseRow, MemberRow, PlatformRow, ScoreRow, ToolRow

from . import entries

PAUSE_SECONDS = 3
"""Between rounds, at least. It grows with the store: comparing takes a twentieth of the time."""
FIRST_RETRY = timedelta(seconds=15)
"""It doubles with each try. It also keeps other processes off a cell that is on its way."""
LAST_RETRY = timedelta(minutes=15)

_SECOND = timedelta(seconds=1)


def _due() -> Select[ScoreRow]:
    """Select the cells that can be sent now."""
    return (
        select(ScoreRow)
        .join(ScoreRow.member)
        .join(ScoreRow.activity)
        .join(ActivityRow.course)
        .join(CourseRow.tool)
        .join(ToolRow.platform)
        .where(ScoreRow.is_due, or_(ScoreRow.next_try.is_(None), ScoreRow.next_try <= now()))
        .where(ScoreRow.basis != entries.UNKNOWN, ActivityRow.column_url != "")
        .where(MemberRow.is_enrolled, ToolRow.is_confirmed, PlatformRow.is_approved)
    )


def send_due(store: Store) -> None:
    """Try each cell once. A platform that does not answer is called once, not for every cell."""
    with store.read() as db:
        due = db.execute(_due().with_only_columns(ScoreRow.activity_id, ScoreRow.member_id)).all()
    if not due:
        return
    from .protocol import services
    from .protocol.calls import Unreachable

    connections: dict[int, services.Services] = {}
    silent: dict[int, InputError] = {}
    for activity_id, member_id in due:
        with store.write() as db:
            row = db.scalar(
                _due().where(ScoreRow.activity_id == activity_id, ScoreRow.member_id == member_id)
            )
            if row is None:
                continue
            # A platform ignores a score unless its time, in whole seconds, is later than the last.
            stamp = now().replace(microsecond=0)
            stamp = row.stamp = max(stamp, row.stamp + _SECOND) if row.stamp else stamp
            row.next_try = now() + min(FIRST_RETRY * 2 ** min(row.tries, 10), LAST_RETRY)
            row.tries += 1
            tool, url, user_id = (
                row.activity.course.tool,
                row.activity.column_url,
                row.member.user_id,
            )
        failure = silent.get(tool.id)
        try:
            if failure is None:
                if tool.id not in connections:
                    connections[tool.id] = services.Services(store, tool)
                connections[tool.id].put_score(url, user_id, row.score, row.comment, stamp)
        except InputError as error:
            failure = error
            if isinstance(error, Unreachable):
                silent[tool.id] = error
        with store.write() as db:
            _record(db, row, failure)


def _record(db: Session, sent: ScoreRow, failure: InputError | None) -> None:
    """Note how it went, unless the cell has changed or been sent again meanwhile."""
    row = db.get(ScoreRow, (sent.activity_id, sent.member_id))
    if row is None or (row.stamp, row.score, row.comment) != (sent.stamp, sent.score, sent.comment):
        return
    if failure:
        row.failure = entries.in_each_language(failure.notice)
    else:
        row.is_due, row.tries, row.next_try, row.failure = False, 0, None, None


def send_again(db: Session, activity_id: int, *, everything: bool) -> None:
    """Make the cells that wait due at once; with `everything`, those that have arrived too."""
    which = ScoreRow.stamp.is_not(None) if everything else ScoreRow.is_due
    query = update(ScoreRow).filter_by(activity_id=activity_id).where(ScoreRow.is_due | which)
    db.execute(query.values(is_due=True, tries=0, next_try=None, failure=None))


def keep_sending(store: Store, bank: Callable[[], Bank], is_serving: Callable[[], bool]) -> None:
    """Start the thread that keeps the gradebooks up to date. Every process may have one."""

    def run() -> None:
        time.sleep(PAUSE_SECONDS)
        while is_serving():
            began, pause = time.thread_time(), PAUSE_SECONDS * 10.0
            try:
                entries.refresh(store, bank())
                pause = min(pause, max(PAUSE_SECONDS, 20 * (time.thread_time() - began)))
                send_due(store)
            except Exception:  # Such as a store that is away for a while: the cells stay due.
                logging.getLogger(__name__).exception("Scores could not be sent")
            time.sleep(pause)

    threading.Thread(target=run, name="scores", daemon=True).start()
