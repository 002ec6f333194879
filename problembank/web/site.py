"""What every page needs: the store, the bank, and who is asking in which language."""

from datetime import datetime
from functools import cached_property
from urllib.parse import urlsplit

from flask import current_app, g, request, url_for

from problembank.bank.index import Bank
from problembank.base.errors import InputError
from problembank.base.i18n import LANGUAGES
from problembank.services.browsing.search import Catalogue
from problembank.services.editing.fetching import problems_in
from problembank.store import Store
from problembank.store.access import TeacherRow
from problembank.store.columns import now

LANGUAGE_COOKIE = "lang"
ARRIVED = "problembank.arrived"
"""The server's stamp in a request's environment. No header can set it."""


class Site:
    def __init__(
        self, store: Store, bank: Bank, public_url: str = "", language: str = "en"
    ) -> None:
        self.store, self.bank = store, bank
        bank.stored = problems_in(store)
        self.fixed_url = public_url
        """The address that the server was started with."""
        self.language = language
        """For a browser that asks for none of ours."""
        self.listening: tuple[str, int] | None = None
        """The server's own address and port, if they are known."""
        self.by_click = False
        """Whether `desk start` runs it, so that pages name its files instead of `serve`."""

    @property
    def public_url(self) -> str:
        """Where students reach the server, on a teacher's page: a scheme and a host, or nothing."""
        return self.fixed_url or str(g.get("stored_url", ""))

    @cached_property
    def catalogue(self) -> Catalogue:
        return Catalogue(self.bank)

    @property
    def is_https(self) -> bool:
        """An address from the browser has no say: a wrong one would make logging in impossible."""
        return self.fixed_url.startswith("https:")


def origin(url: str) -> str:
    """Check a public address, and return it without a closing slash."""
    try:
        parts = urlsplit(url.strip())
        is_plain = parts.hostname and parts.port != 0 and not (parts.query or parts.username)
    except ValueError as error:
        raise InputError("web.bad_public_url") from error
    if parts.scheme not in ("http", "https") or not is_plain or parts.path.strip("/"):
        raise InputError("web.bad_public_url")
    return f"{parts.scheme}://{parts.netloc}"


def site() -> Site:
    found: Site = current_app.extensions["problembank"]
    return found


def teacher() -> TeacherRow:
    found: TeacherRow = g.teacher
    return found


def arrived() -> datetime:
    """Return when the whole request had reached the server, however long it has waited since."""
    moment: datetime = request.environ.setdefault(ARRIVED, now())
    return moment


def lang() -> str:
    """Return the visitor's own choice, else the language of their work, else their browser's."""
    found: str | None = g.get("language")
    return found or prefer(request.accept_languages.best_match(LANGUAGES) or site().language)


def prefer(language: str) -> str:
    """Answer this request in a language, unless the visitor has chosen one."""
    choices = request.args.get("lang"), request.cookies.get(LANGUAGE_COOKIE)
    chosen = g.language = next((code for code in choices if code in LANGUAGES), language)
    return chosen


def full_address(endpoint: str, **values: str) -> str:
    """Return an address to pass on to somebody else."""
    path = url_for(endpoint, **values)  # type: ignore[arg-type]
    return (site().public_url or request.host_url.rstrip("/")) + path
