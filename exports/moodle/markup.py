"""HTML and XML that Moodle leaves as they were meant."""

import re
from collections.abc import Mapping
from functools import lru_cache
from html import escape

from problembank.wording.html import delimited, to_html

XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'

_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")
# The start of a box or of its placeholder, a file's address, and the end of an emoticon.
_ACTIVE = re.compile(r"\{(?=[0-9]*:[A-Z]|#[0-9])|@(?=@)|\)(?:(?<=\([hyn ]\))|(?<=[-:o]\)))")


def inert(html: str) -> str:
    """Keep Moodle's cloze parser and filters from acting on what is only text."""
    return _ACTIVE.sub(lambda sign: f"&#{ord(sign[0])};", html)


def blocks(markdown: str) -> str:
    return to_html(markdown, delimited)


@lru_cache(maxsize=8192)
def inline(markdown: str) -> str:
    return to_html(markdown, delimited, inline=True)


class Xml(str):
    """Markup that is ready, as opposed to text that is still to be escaped."""

    __slots__ = ()


def element(name: str, /, *content: object, **attributes: object) -> Xml:
    """Return an element. A mapping in `content` stands for an element per key."""
    shown = "".join(f' {key}="{escape(str(value))}"' for key, value in attributes.items())
    return Xml(f"<{name}{shown}>{''.join(map(_content, content))}</{name}>")


def _content(item: object) -> str:
    if isinstance(item, Xml):
        return item
    if isinstance(item, Mapping):
        return "".join(f"<{name}>{_content(value)}</{name}>" for name, value in item.items())
    text = _CONTROL.sub(" ", str(item))
    if "<" in text or "&" in text or "]]>" in text:
        return f"<![CDATA[{text.replace(']]>', ']]]]><![CDATA[>')}]]>"
    return text
