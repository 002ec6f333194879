"""`review`: list what waits for the teacher, and settle it."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Option

from problembank.base.errors import InputError
from problembank.base.i18n import tr

from .. import options
from ..terminal import Terminal

if TYPE_CHECKING:
    from problembank.bank.work import Work
    from problembank.services.classes.groups import GroupFilter
    from problembank.services.collecting.review import Ruling


def review(
    terminal: Terminal,
    work: options.WorkName,
    items: Annotated[list[int] | None, Argument(help="items", metavar="ITEM")] = None,
    accept: Annotated[bool, Option("--accept", help="accept")] = False,
    read: Annotated[str | None, Option(help="read", metavar="TEXT")] = None,
    step: Annotated[str | None, Option(help="answers_step", metavar="STEP")] = None,
    wrong: Annotated[bool, Option("--wrong", help="wrong")] = False,
    give: Annotated[str | None, Option(help="give", metavar="RECORD_BOOK")] = None,
    new: Annotated[bool, Option("--new", help="new_student")] = False,
    aside: Annotated[bool, Option("--aside", help="aside")] = False,
    undo: Annotated[bool, Option("--undo", help="undo_decision")] = False,
    alike: Annotated[bool, Option("--alike", help="alike")] = False,
    number: Annotated[str | None, Option(help="new_number", metavar="RECORD_BOOK")] = None,
    name: Annotated[str | None, Option(help="new_name", metavar="TEXT")] = None,
    variant: Annotated[str | None, Option(help="new_variant", metavar="NN")] = None,
    settled: Annotated[bool, Option("--settled", help="settled")] = False,
    pictures: Annotated[Path | None, Option(help="box_pictures", metavar="DIR")] = None,
    group: options.Group = None,
    term: options.Term = None,
) -> None:
    from problembank.services.classes.groups import GroupFilter
    from problembank.services.collecting.review import Action, Ruling

    switches = {"accept": accept, "wrong": wrong, "new": new, "aside": aside, "undo": undo}
    values = {"read": read, "step": step, "give": give}
    asked = {key: number or "" for key, is_on in switches.items() if is_on}
    asked |= {key: value for key, value in values.items() if value is not None}
    if len(asked) > 1 or (asked and not items) or ((number or name) and not new):
        raise InputError("review.one_action")
    chosen, within = terminal.work(work), GroupFilter(group, term)
    if not asked:
        _list(terminal, chosen.id, within, items or [], pictures, settled=settled)
    for action, value in asked.items():
        ruling = Ruling(Action(action), value, name or "", variant or "")
        _settle(terminal, chosen, within, items or [], ruling, alike=alike)


def _list(
    terminal: Terminal,
    work_id: str,
    within: "GroupFilter",
    numbers: list[int],
    pictures: Path | None,
    *,
    settled: bool,
) -> None:
    from problembank.services.classes.ownership import learner_notices
    from problembank.services.collecting.review import settled_items, waiting_items
    from problembank.services.exporting.outputs import Outputs

    from ..items import item_json, item_lines

    with terminal.store(create=False) as store, store.read() as db:
        found = (settled_items if settled else waiting_items)(db, terminal.bank, work_id, within)
        terminal.notices += learner_notices(db, work_id, within)
    if missing := set(numbers).difference(item.number for item in found):
        raise InputError("review.not_settled" if settled else "review.no_item", item=min(missing))
    found = [item for item in found if item.number in numbers or not numbers]
    lines = [line for item in found for line in (*item_lines(terminal, item), "")]
    closing = "how_to_undo" if settled else "how_to_settle" if found else "nothing_waits"
    lines.append(tr(f"review.{closing}", terminal.lang, n=len(found), work=work_id))
    files = {}
    if pictures:
        files = {item.number: pictures / f"{item.number}.jpg" for item in found if item.picture}
        with Outputs() as outputs:
            for item in found:
                if item.number in files:
                    outputs.add(files[item.number], item.picture)
        lines += terminal.written(list(files.values()))
    elif any(item.picture for item in found):
        lines.append(tr("scans.see_pictures", terminal.lang, work=work_id))
    listed = [item_json(one, terminal.lang) | {"picture": files.get(one.number)} for one in found]
    terminal.finish({"items": listed}, lines)


def _settle(
    terminal: Terminal,
    work: "Work",
    within: "GroupFilter",
    numbers: list[int],
    ruling: "Ruling",
    *,
    alike: bool,
) -> None:
    from problembank.services.classes.doubts import open_doubts
    from problembank.services.classes.standings import Watch
    from problembank.services.collecting.review import Action, settle

    from ..marks import shift_lines, shifts_json

    with terminal.store(create=False) as store, store.write() as db:
        watch, grader = Watch(db, work.id, within), terminal.grader()
        done = settle(db, grader, work, within, numbers, ruling, terminal.notices, alike=alike)
        shifts, left = watch.shifts(), len(open_doubts(db, work.id, within))
    key = "taken_back" if ruling.action is Action.UNDO else "settled"
    closing = tr(f"review.{key}", terminal.lang, items=", ".join(map(str, done)), n=left)
    terminal.finish(
        {key: done, "changes": shifts_json(shifts), "pending": left},
        [*shift_lines(terminal, shifts), closing],
    )


COMMANDS = {"review": review}
