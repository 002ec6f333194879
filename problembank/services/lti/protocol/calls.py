"""Every call to a platform: to its own host only, with no redirect, of limited time and size."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any
from urllib.parse import urlsplit

import requests
from pylti1p3.exception import LtiException, LtiServiceException

from problembank.base.errors import InputError

from ...accounts.addresses import is_loopback
from ..platforms import Refused, require_at

SILENCE_SECONDS = 10
MOST_SECONDS = 30
MOST_BYTES = 8 * 2**20


class Unreachable(Refused):
    """The platform fails as a whole, so there is no use in calling it again at once."""


class Line(requests.Session):
    def __init__(self, issuer: str) -> None:
        super().__init__()
        self._issuer = issuer
        self.headers["User-Agent"] = "problembank"
        self.trust_env = not is_loopback(urlsplit(issuer).hostname or "")  # No proxy leads here.

    def send(self, request: requests.PreparedRequest, **options: Any) -> requests.Response:
        require_at(self._issuer, request.url or "")
        options |= {"timeout": SILENCE_SECONDS, "allow_redirects": False, "stream": True}
        until, content = monotonic() + MOST_SECONDS, bytearray()
        with super().send(request, **options) as response:
            if 300 <= response.status_code < 400:
                raise Unreachable("lti.redirects", issuer=self._issuer)
            for piece in response.iter_content(2**14):
                content += piece
                if len(content) > MOST_BYTES or monotonic() > until:
                    raise Unreachable("lti.bad_answer", issuer=self._issuer)
        response._content = bytes(content)
        return response


@contextmanager
def explained(issuer: str) -> Iterator[None]:
    """Turn whatever a call can end in into one line. The platform's own words are not repeated."""
    try:
        yield
    except LtiServiceException as error:
        raise _refusal(issuer, error.response) from error
    except requests.exceptions.SSLError as error:
        raise Unreachable("lti.bad_certificate", issuer=issuer) from error
    except (
        ValueError,
        LookupError,
        TypeError,
        AttributeError,
        AssertionError,
        LtiException,
    ) as error:
        # The library takes the shape of an answer for granted.
        raise Unreachable("lti.bad_answer", issuer=issuer) from error
    except requests.RequestException as error:
        raise Unreachable("lti.no_answer", issuer=issuer) from error


def _refusal(issuer: str, response: requests.Response) -> InputError:
    status = response.status_code
    if response.ok:
        return Unreachable("lti.bad_answer", issuer=issuer)
    if status >= 500:
        kind = Refused if status == 500 else Unreachable  # That one may be about a single score.
        return kind("lti.is_down", issuer=issuer, status=status)
    if "Authorization" not in response.request.headers:
        return Unreachable("lti.no_token", issuer=issuer, status=status)
    key = {404: "lti.is_gone", 409: "lti.has_newer"}.get(status, "lti.call_refused")
    return Refused(key, status=status)
