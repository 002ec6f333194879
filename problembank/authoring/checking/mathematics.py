"""Checks of the LaTeX in a problem's texts, which is printed even if it is not understood."""

import re
from collections.abc import Iterator
from dataclasses import astuple

from problembank.bank.problem import Problem
from problembank.base.errors import Notice
from problembank.base.i18n import LANGUAGES, Message
from problembank.sources import yamlfile
from problembank.wording import latex
from problembank.wording.markup import MATH

from .findings import Finding

_COMMAND = re.compile(r"\\[A-Za-z]+")
_SHARED_BRACES = re.compile(r"(frac|sqrt|[_^])\{\{")


def unreadable(problem: Problem) -> Iterator[Finding]:
    for key, line, text in texts_in(yamlfile.load(problem.file), "", None):
        formulas = [text] if key == "symbol" else [match[2] for match in MATH.finditer(text)]
        commands = (c for formula in formulas for c in _unknown(latex.parse(formula)))
        messages = [Message("check.unknown_latex", command=command) for command in commands]
        if re.search(r"(?<!\\)\$", MATH.sub("", text)):
            messages.append(Message("check.lone_dollar"))
        if any(map(_SHARED_BRACES.search, formulas)) and key == "statement":
            messages.append(Message("check.shared_braces"))
        for message in messages:
            yield Finding(Notice(message, problem.file, line), False, (line, repr(message)))


def texts_in(data: object, key: str, line: int | None) -> Iterator[tuple[str, int | None, str]]:
    """Yield each text with its line and the key that it stands under."""
    if isinstance(data, yamlfile.Located):
        for name, value in data.items():
            yield from texts_in(value, key if name in LANGUAGES else name, data.lines[name])
    elif isinstance(data, list):
        for value in data:
            yield from texts_in(value, key, line)
    elif isinstance(data, str):
        yield key, line, data


def _unknown(piece: object) -> Iterator[str]:
    """Yield the commands that the reader has left as words."""
    if isinstance(piece, str):
        yield from [piece] if _COMMAND.fullmatch(piece) else ()
    else:
        for part in piece if isinstance(piece, tuple) else astuple(piece):  # type: ignore[call-overload]
            yield from _unknown(part)
