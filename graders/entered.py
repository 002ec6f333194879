"""Reading one student's answers to one problem."""

from collections.abc import Mapping

from problembank.bank.assignments import DICTATED
from problembank.bank.problem import Task
from problembank.marks.results import Status
from problembank.quantities.typed import Unreadable, WrongDimension, is_blank
from problembank.quantities.values import Value
from problembank.steps.diagram_entries import complete
from problembank.steps.entries import NotListed, read_entry


class Entered:
    """One student's answers to one problem, read but not yet judged."""

    def __init__(self, task: Task, typed: Mapping[str, str], lang: str) -> None:
        self.typed = typed
        self.entries: dict[str, Value] = {}
        self.rejected: dict[str, tuple[Status, str]] = {}
        self.dictated: set[str] = set()
        for step in task.trace.asked:
            text = typed.get(step.name, "")
            if step.kind == "choice" and text == DICTATED:
                self.dictated.add(step.name)
                continue
            if is_blank(text, dash=step.sort.form != "bool"):
                continue
            try:
                self.entries[step.name] = read_entry(step, text, lang)
            except Unreadable as error:
                self.rejected[step.name] = Status.UNREADABLE, error.cause
            except WrongDimension:
                self.rejected[step.name] = Status.WRONG, "wrong_dimension"
            except NotListed:
                reason = {"choice": "out_of_range", "select": "not_standard"}.get(step.kind)
                self.rejected[step.name] = Status.WRONG, reason or "not_listed"
        self.implied = complete(task.trace, self.entries, self.rejected)
        """The blank boxes of diagrams that say something."""
