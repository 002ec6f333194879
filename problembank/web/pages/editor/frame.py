"""What the editor's pages share."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Blueprint, abort, request
from sqlalchemy.orm import Session

from problembank.services.editing import shelf
from problembank.store.problems import OwnProblemRow

from ...site import site, teacher

pages = Blueprint("editor", __name__)

ONE = "/problems/<id:own_id>"


@pages.app_template_global()
def own_id_of(problem_id: str) -> int:
    """Return what stands in an address for a stored problem."""
    return int(problem_id.removeprefix(shelf.PREFIX))


@contextmanager
def opened(own_id: int, *, write: bool = False) -> Iterator[tuple[Session, OwnProblemRow]]:
    with site().store.write() if write else site().store.read() as db:
        yield db, shelf.own_problem(db, teacher().id, f"{shelf.PREFIX}{own_id}")


def version_number(name: str) -> int | None:
    number = request.values.get(name, type=int)
    if number is not None and not 0 < number < 2**31:
        abort(404)
    return number
