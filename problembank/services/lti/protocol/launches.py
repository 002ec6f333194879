"""The second half of a launch: checking the platform's signed message."""

from collections.abc import Iterator
from contextlib import contextmanager
from time import monotonic
from typing import Any

import jwt
from pydantic import ValidationError
from pylti1p3.exception import LtiException
from pylti1p3.message_launch import MessageLaunch

from problembank.store import Store
from problembank.store.lti import ToolRow

from .. import states
from ..messages import Launch
from ..platforms import Refused, origin_of, require_at
from .calls import Line, explained
from .keys import registration_of

_KEYS_SECONDS = 300
_KINDS = ("LtiResourceLinkRequest", "LtiDeepLinkingRequest")
_PLAIN = ("sub", "name", "given_name", "family_name", "email")
"""The claims that are used and are not named by an address."""
_key_sets: dict[str, tuple[float, Any]] = {}


class _Message(MessageLaunch[Any, Any, Any, Any]):
    """The library's checks of a message's form and signature. The state says whose it must be."""

    def __init__(self, tool: ToolRow, token: str) -> None:
        super().__init__(None, None, session_service=False, cookie_service=False)
        self._token, self._issuer = token, tool.platform.issuer
        self._registration = registration_of(tool)
        self.set_auto_validation(False)
        # The nonce proves it fresh, so a platform whose clock is ahead does no harm.
        self.set_jwt_verify_options({"verify_aud": False, "verify_iat": False, "require": ["exp"]})

    def _get_request_param(self, key: str) -> str:
        return self._token

    def fetch_public_key(self, key_set_url: str) -> Any:
        """Ask again after a while, and at once for a key that is new."""
        until, found = _key_sets.get(key_set_url, (0.0, {"keys": []}))
        wanted = self._jwt["header"].get("kid")
        if until < monotonic() or all(key.get("kid") != wanted for key in found["keys"]):
            with explained(self._issuer), Line(self._issuer) as line:
                keys = line.get(key_set_url).json()["keys"]
                found = {"keys": [key for key in keys if key.get("kty") == "RSA"]}
            _key_sets[key_set_url] = monotonic() + _KEYS_SECONDS, found
        return found


@contextmanager
def _or_else(key: str) -> Iterator[None]:
    try:
        yield
    except (LtiException, jwt.PyJWTError, ValidationError, AttributeError, TypeError) as error:
        is_old = isinstance(error.__cause__, jwt.ExpiredSignatureError)
        raise Refused("lti.expired" if is_old else key) from error


def accept(store: Store, state: str, token: str, own_url: str) -> tuple[ToolRow, Launch]:
    tool, nonce = states.use_up(store, state)
    message = _Message(tool, token)
    with _or_else("lti.unsigned"):
        message.validate_jwt_format().validate_jwt_signature()
    claims: Any = message.get_launch_data()
    if claims.get("nonce") != nonce:
        raise Refused("lti.stale_launch")
    with _or_else("lti.bad_message"):
        message.validate_message()
        launch = Launch.model_validate(
            {name: claims[name] for name in claims if name in _PLAIN or ":" in name}
        )
    is_ours = claims.get("aud") in (tool.client_id, [tool.client_id])
    is_ours &= claims.get("azp", tool.client_id) == tool.client_id
    if not is_ours or claims.get("iss") != tool.platform.issuer:
        raise Refused("lti.not_for_us")
    if origin_of(launch.target) != origin_of(own_url):
        raise Refused("lti.other_target", url=launch.target[:200], own=own_url)
    names_it = launch.is_instructor and launch.deployment and not tool.deployments
    if launch.deployment not in tool.deployments and not names_it:
        raise Refused("lti.unknown_deployment", deployment=launch.deployment[:100])
    if launch.message_type not in _KINDS or not launch.context:
        raise Refused("lti.bad_message")
    services = [url for url in (launch.members_url, launch.column_url) if url]
    require_at(tool.platform.issuer, *services, *[launch.return_url] * launch.is_choosing)
    return tool, launch
