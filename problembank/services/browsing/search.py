"""Finding problems by words of their titles, topics and statements, in any of their languages."""

import re
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property, lru_cache

from problembank.bank.index import Bank
from problembank.bank.problem_file import with_language
from problembank.bank.spec import ProblemSpec
from problembank.bank.work import Work
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import LANGUAGES, Text, pick
from problembank.sources import yamlfile

from .roots import folded, is_within, root, words
from .topics import Topic, topic_of

_SLOTS = re.compile(r"\{\{.*?\}\}|\{%.*?%\}")
_TERM = re.compile(r"[а-яіїєґ']+(?=-)|\w(?:\S*\w)?")
"""A word, a number or an id, without the punctuation round it. «Винт-гайка» is two words."""


@dataclass(frozen=True, slots=True)
class Entry:
    id: str
    title: Text
    topic: Topic
    languages: tuple[str, ...]
    headings: dict[str, str]
    """The id, title and topic as each language shows them, folded; `texts` add the statement."""
    texts: dict[str, str]
    is_stored: bool = False


def entry_of(name: str, title: Text, topic: str | None, statement: Text) -> Entry:
    shelf, headings, texts = topic_of(topic), {}, {}
    for lang in LANGUAGES:
        subject = pick(shelf.name, lang) if topic else ""
        headings[lang] = folded(f"{name} {pick(title, lang)} {subject}")
        texts[lang] = f"{headings[lang]} {folded(_SLOTS.sub(' ', pick(statement, lang)))}"
    languages = tuple(lang for lang in LANGUAGES if lang in statement)
    return Entry(name, title, shelf, languages, headings, texts)


class Catalogue:
    """The bank's wording, read once without loading any table or solver."""

    def __init__(self, bank: Bank) -> None:
        self._bank = bank
        self.faults: dict[str, Notice] = {}
        """Why a problem is missing from `entries`."""

    @cached_property
    def entries(self) -> dict[str, Entry]:
        found = {}
        for name in self._bank.problem_ids:
            try:
                found[name] = self._entry(name)
            except InputError as error:
                self.faults[name] = error.notice
        return found

    def _entry(self, name: str) -> Entry:
        file = self._bank.file_of(name)
        source = yamlfile.load(file)
        spec = with_language(yamlfile.validate(ProblemSpec, source, file), source)
        return entry_of(name, spec.title, spec.topic, spec.statement)

    def including(self, own: Mapping[str, Entry]) -> "Catalogue":
        """Return the catalogue as one teacher sees it, with her own problems first."""
        wider = Catalogue(self._bank)
        wider.entries = {**own, **self.entries, **own}
        wider.works, wider.faults = self.works, self.faults
        return wider

    @cached_property
    def works(self) -> list[Work]:
        found = []
        for name in self._bank.work_ids:
            with suppress(InputError):
                found.append(self._bank.work(name))
        return found

    def search(
        self, query: str = "", within: Work | None = None, language: str = ""
    ) -> list[Entry]:
        """Return the problems that have every word, in whatever form; titles come first."""
        ids = set(within.problem_ids if within else self.entries)
        hits = [self._hits(term) for term in dict.fromkeys(_TERM.findall(folded(query)))]
        found = [
            entry
            for entry in self.entries.values()
            if entry.id in ids
            and language in ("", *entry.languages)
            and all(entry.id in one for one in hits)
        ]
        return sorted(found, key=lambda entry: -sum(one[entry.id] for one in hits))

    def _hits(self, term: str) -> dict[str, bool]:
        """Return the problems that have a word, and whether their heading does.

        The word is taken to be in the language whose headings have it most often. A number, an id
        or a piece of a word is looked for as it is written.
        """
        if words(term) == [term]:
            readings = (self._by_root(term, lang) for lang in ("ru", "uk", "en"))
            if best := max(readings, key=lambda hits: (sum(hits.values()), bool(hits))):
                return best
        return {
            entry.id: any(term in heading for heading in entry.headings.values())
            for entry in self.entries.values()
            if any(term in text for text in entry.texts.values())
        }

    def _by_root(self, word: str, lang: str) -> dict[str, bool]:
        wanted = root(word, lang)

        def has(text: str) -> bool:
            return any(is_within(wanted, found) for found in _roots(text, lang))

        entries = self.entries.values()
        return {one.id: has(one.headings[lang]) for one in entries if has(one.texts[lang])}


@lru_cache(maxsize=2**13)
def _roots(text: str, lang: str) -> frozenset[str]:
    return frozenset(root(word, lang) for word in words(text))
