"""Telling a student how an entry was read, without telling whether it is right."""

from typing import NamedTuple

from problembank.bank.assignments import DICTATED
from problembank.base.i18n import tr
from problembank.quantities.typed import Unreadable, WrongDimension, is_blank
from problembank.quantities.typed.text import MAX_ANSWER_LENGTH
from problembank.steps.entries import read_entry, typed_designation
from problembank.steps.trace import Step
from problembank.wording.quantities import quantity


class Preview(NamedTuple):
    text: str
    """The value as it was read, or why it could not be. Empty for an empty box."""
    is_readable: bool = True


def is_empty(step: Step, typed: str) -> bool:
    return is_blank(typed, dash=step.sort.form != "bool")


def preview(step: Step, typed: str, read_in: str, shown_in: str) -> Preview:
    """Read an entry as the grader will, in the language in which the work was issued.

    A designation or a word is only picked out of its sentence and repeated as typed: its name in
    the table would tell a listed one, or the very key, from any other.
    """
    if is_empty(step, typed):
        return Preview("")
    try:
        if len(typed) > MAX_ANSWER_LENGTH:
            raise Unreadable("too_long")
        if typed == DICTATED:
            return Preview(tr("web.choose_yourself", shown_in), is_readable=False)
        if step.sort.form not in ("number", "bool"):
            return Preview(typed_designation(step, typed))
        value = read_entry(step, typed, read_in)
        return Preview(quantity(value, step.unit, shown_in, step.words).strip())
    except (Unreadable, WrongDimension) as error:
        return Preview(error.notice.message.text(shown_in), is_readable=False)
