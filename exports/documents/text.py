"""A line of Markdown taken apart into runs of text and formulas."""

import re
from functools import lru_cache
from typing import NamedTuple

from problembank.wording.html import tokens
from problembank.wording.markup import MATH

_MARKUP = re.compile(r"[\\`*_$&\n]")
_BOLD = re.compile(r"\*\*(?!\s)([^\\`*_$&\n]+)(?<!\s)\*\*")
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\ud800-\udfff\ufffe\uffff]")
LINE_BREAK = "\n"


class Run(NamedTuple):
    text: str
    is_formula: bool = False
    bold: bool = False
    italic: bool = False


def printable(text: str) -> str:
    """Drop control characters, which XML refuses."""
    return _UNPRINTABLE.sub("", text)


@lru_cache(maxsize=16384)
def runs(markdown: str) -> tuple[Run, ...]:
    markdown = printable(markdown)
    pieces = MATH.split(markdown)
    if not any(map(_MARKUP.search, pieces[::3])):  # Most lines need no Markdown parser.
        simple = (Run(text, place % 3 == 2) for place, text in enumerate(pieces) if place % 3 != 1)
        return tuple(run for run in simple if run.text)
    if all_bold := _BOLD.fullmatch(markdown):
        return (Run(all_bold[1], bold=True),)
    found, bold, italic = [], 0, 0
    for token in tokens(markdown, inline=True)[0].children or ():
        bold += token.nesting * (token.tag == "strong")
        italic += token.nesting * (token.tag == "em")
        text = {"softbreak": " ", "hardbreak": LINE_BREAK}.get(token.type, token.content)
        if text:
            found.append(Run(text, token.type == "math", bold > 0, italic > 0))
    return tuple(found)
