"""One run of a command: its common options, its bank and store, and what it prints."""

import json
import math
import os
import sys
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import AbstractContextManager, contextmanager, suppress
from enum import StrEnum
from functools import cached_property
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from problembank.base.errors import InputError, Notice
from problembank.base.i18n import LANGUAGES, tr

from .console import printable, progress_bar, system_language

if TYPE_CHECKING:
    from problembank.bank.index import Bank
    from problembank.bank.work import Work
    from problembank.services.marking.batches import BatchGrader
    from problembank.store import Store

DEFAULT_STORE = "problembank.db"
MOST_WARNINGS_OF_A_KIND = 50
MOST_FILES_OF_A_KIND = 4


class Language(StrEnum):
    EN = "en"
    RU = "ru"
    UK = "uk"


class Terminal:
    def __init__(self) -> None:
        self.chosen_lang: str | None = None
        """From --lang. Documents take the work's language without it."""
        self.folders: list[Path] = []
        self.db: str | None = None
        self.as_json = self.trusted = False
        self.notices: list[Notice] = []

    def take(
        self,
        lang: Annotated[Language | None, typer.Option(help="lang", case_sensitive=False)] = None,
        bank: Annotated[list[Path] | None, typer.Option(help="bank", metavar="DIR")] = None,
        trust: Annotated[bool, typer.Option("--trust", help="trust")] = False,
        db: Annotated[str | None, typer.Option(help="db", metavar="FILE_OR_URL")] = None,
        as_json: Annotated[bool, typer.Option("--json", help="json")] = False,
    ) -> None:
        """Add the common options found at one level of the command."""
        self.chosen_lang = lang.value if lang else self.chosen_lang
        self.folders += bank or []
        self.db = db or self.db
        self.trusted |= trust
        self.as_json |= as_json

    def peek_language(self, words: Sequence[str]) -> None:
        """Find --lang before parsing, so that help and a parser's complaints are in it."""
        for option, value in pairwise(part for word in words for part in word.split("=", 1)):
            if option == "--lang" and value in LANGUAGES:
                self.chosen_lang = value

    @property
    def lang(self) -> str:
        return self.chosen_lang or system_language()

    @cached_property
    def bank(self) -> "Bank":
        from problembank.bank.index import Bank
        from problembank.services.editing.fetching import problems_in

        bank = Bank(self.folders, trusted=self.trusted, stored=problems_in(self.address))
        if self.folders:
            self.notices += bank.notices
        return bank

    @property
    def address(self) -> str:
        return self.db or os.environ.get("PROBLEMBANK_DB") or DEFAULT_STORE

    @contextmanager
    def store(self, *, create: bool = True) -> Iterator["Store"]:
        from problembank.services.exporting.together import undo_interrupted
        from problembank.store import open_store
        from problembank.store.location import hazards

        with open_store(self.address, create=create) as store:
            if store.file:
                self.notices += hazards(Path(store.full_name))
            self.notices += undo_interrupted(store)
            yield store

    def work(self, name: str) -> "Work":
        """Return a work of the bank, or else one that only the store knows."""
        try:
            return self.bank.work(name)
        except InputError as error:
            if error.notice.message.key != "bank.no_work":
                raise
            from problembank.services.classes.groups import stored_definition

            definition = None
            with suppress(InputError), self.store(create=False) as store, store.read() as db:
                definition = stored_definition(db, name)
            if definition is None:
                raise
            return self.bank.work_from(definition)

    def say(self, key: str, **params: object) -> str:
        return tr(f"cli.{key}", self.lang, **params)

    def progress(self, label: str, total: int) -> AbstractContextManager[Callable[[], None]]:
        return progress_bar(tr(label, self.lang), total)

    def grader(self) -> "BatchGrader":
        from problembank.services.marking.batches import BatchGrader
        from problembank.services.workers import cores

        return BatchGrader(self.bank, self.progress, cores())

    def written(self, files: Sequence[Path]) -> list[str]:
        """List the files that were written; a folder of many alike takes one line."""
        alike = Counter((file.parent, file.suffix) for file in files)
        names = dict.fromkeys(
            f"{file.parent / '*'}{file.suffix} ({n})"
            if (n := alike[file.parent, file.suffix]) > MOST_FILES_OF_A_KIND
            else str(file)
            for file in files
        )
        return [self.say("written"), *(f"  {printable(name)}" for name in names)] if files else []

    def finish(self, data: Mapping[str, Any], lines: Iterable[str]) -> None:
        """Print the warnings, then the result: `data` with --json, else `lines`."""
        warnings = self._warn()
        if self.as_json:
            print(json.dumps({**data, "warnings": warnings}, allow_nan=False, default=str))
        else:
            for line in lines:
                print(line)

    def refuse(self, error: InputError) -> int:
        print(printable(error.notice.text(self.lang)), file=sys.stderr)
        return 2

    def _warn(self) -> list[str]:
        """Print each warning once, up to a limit for each kind; return them all."""
        kinds = {notice.text(self.lang): notice.message.key for notice in self.notices}
        seen: Counter[str] = Counter()
        for text, kind in kinds.items():
            seen[kind] += 1
            if seen[kind] <= MOST_WARNINGS_OF_A_KIND:
                print(self.say("warning", text=printable(text)), file=sys.stderr)
        if more := sum(max(0, count - MOST_WARNINGS_OF_A_KIND) for count in seen.values()):
            print(self.say("more_warnings", n=more), file=sys.stderr)
        return list(kinds)


def json_value(value: float | bool | str | None) -> float | bool | str | None:
    """JSON has no infinity, so it goes as the text `inf`."""
    return str(value) if isinstance(value, float) and not math.isfinite(value) else value
