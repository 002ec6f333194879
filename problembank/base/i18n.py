"""Interface messages, and texts that authors write in several languages."""

from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import TypeAlias

LANGUAGES = ("en", "ru", "uk")
LOCALES = Path(__file__).parent / "locales"

Text: TypeAlias = str | Mapping[str, str]
"""One wording for every language, or a wording per language code."""

_FALLBACKS = {"en": ("en", "ru", "uk"), "ru": ("ru", "uk", "en"), "uk": ("uk", "ru", "en")}


def pick(text: Text | None, lang: str) -> str:
    """Return the wording in `lang`, or in the nearest language that the author gave."""
    if text is None or isinstance(text, str):
        return text or ""
    if lang in text:
        return text[lang]
    return next((text[code] for code in _FALLBACKS[lang] if code in text), "")


@cache
def catalogue(area: str) -> Mapping[str, Mapping[str, str]]:
    """Return the messages of an area: name, then language, then wording.

    They are in `locales/<area>.yaml`, or in the files of the folder `locales/<area>`.
    """
    import yaml

    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    folder = LOCALES / area
    messages: dict[str, dict[str, str]] = {}
    for file in folder.glob("*.yaml") if folder.is_dir() else [folder.with_suffix(".yaml")]:
        messages |= yaml.load(file.read_text("utf-8"), loader)
    return messages


def tr(key: str, lang: str, /, **params: object) -> str:
    """Return the message `area.name` in `lang`, with its `{placeholders}` filled."""
    area, _, name = key.partition(".")
    if not params:
        return catalogue(area)[name][lang].format()
    filled = {k: v.text(lang) if isinstance(v, Message) else v for k, v in params.items()}
    return catalogue(area)[name][lang].format(**filled)


class Message:
    """A message whose language is chosen when it is shown. Parameters may be messages too."""

    __slots__ = ("key", "params")

    def __init__(self, key: str, /, **params: object) -> None:
        self.key = key
        self.params = params

    def text(self, lang: str = "en") -> str:
        return tr(self.key, lang, **self.params)

    def __repr__(self) -> str:
        return f"Message({self.key!r}, {self.params!r})"
