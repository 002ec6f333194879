"""What only some students have, found in one query, so that the rest need not be looked for."""

from collections import defaultdict
from collections.abc import Iterable
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from . import bulk
from .access import LinkRow
from .models import AssignmentRow, Base, BoxRow, DoubtRow, OverrideRow
from .signing import CommentRow, RulingRow

_TABLES = OverrideRow, DoubtRow, BoxRow, RulingRow, CommentRow
_QUERY = bulk.among(
    select(
        AssignmentRow.id,
        LinkRow.deadline,
        *(exists().where(table.assignment_id == AssignmentRow.id) for table in _TABLES),
    ).outerjoin(LinkRow),
    AssignmentRow.id,
)


class Extras(NamedTuple):
    holders: dict[type[Base], list[int]]
    """For each table, the assignments that have rows in it."""
    extended_to: dict[int, datetime | None]


def load_extras(db: Session, assignment_ids: Iterable[int]) -> Extras:
    found = Extras(defaultdict(list), {})
    for id_, deadline, *flags in bulk.fetch(db, _QUERY, assignment_ids):
        found.extended_to[id_] = deadline
        for table, has_rows in zip(_TABLES, flags, strict=True):
            if has_rows:
                found.holders[table].append(id_)
    return found
