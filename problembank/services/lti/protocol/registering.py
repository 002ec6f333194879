"""Dynamic registration: the platform's administrator gives it one address, and it does the rest."""

from typing import Any
from urllib.parse import urlsplit

from pylti1p3.dynamic_registration import DynamicRegistration

from problembank.store import Store
from problembank.store.lti import PlatformRow, ToolRow

from .. import platforms
from ..messages import MEMBERS_SCOPE, SCORE_SCOPE
from ..platforms import Endpoints, Refused, origin_of
from .calls import Line, explained
from .keys import key_pair

_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_ENDPOINTS = ("authorization_endpoint", "token_endpoint", "jwks_uri")


class _Registration(DynamicRegistration):
    client_name = "problembank"

    def __init__(self, issuer: str, url: str, token: str, own_url: str, description: str) -> None:
        self._issuer, self._url, self._token, self._own = issuer, url, token, own_url
        self.description = description

    def get_request_session(self) -> Line:
        return Line(self._issuer)

    def get_openid_configuration_endpoint(self) -> str:
        return self._url

    def get_registration_token(self) -> str:
        return self._token

    def get_openid_configuration(self) -> dict[str, Any]:
        found = super().get_openid_configuration()
        if found["issuer"] != self._issuer:
            raise Refused("lti.other_issuer", named=str(found["issuer"])[:200], issuer=self._issuer)
        platforms.require_at(self._issuer, *(found[name] for name in _ENDPOINTS))
        return found

    def get_initiate_login_uri(self) -> str:
        return f"{self._own}/lti/login"

    def get_jwks_uri(self) -> str:
        return f"{self._own}/lti/jwks"

    def get_target_link_uri(self) -> str:
        return f"{self._own}/lti/launch"

    def get_redirect_uris(self) -> list[str]:
        return [self.get_target_link_uri()]

    def get_domain(self) -> str:
        return urlsplit(self._own).netloc

    def get_logo_uri(self) -> str:
        return f"{self._own}/static/icon.svg"

    def get_scopes(self) -> list[str]:
        return [SCORE_SCOPE, MEMBERS_SCOPE]

    def get_claims(self) -> list[str]:
        return ["iss", "sub", "name", "given_name", "family_name", "email"]

    def get_messages(self) -> list[dict[str, str]]:
        return [{"type": "LtiDeepLinkingRequest", "target_link_uri": self.get_target_link_uri()}]

    def complete_registration(
        self, openid_configuration: dict[str, Any], openid_registration: dict[str, Any]
    ) -> dict[str, Any]:
        return {
            "client_id": str(openid_registration["client_id"]),
            "deployment": str(openid_registration[_TOOL].get("deployment_id") or ""),
            "endpoints": Endpoints(*(openid_configuration[name] for name in _ENDPOINTS)),
        }


def _platform_at(store: Store, url: str) -> PlatformRow:
    with store.read() as db:
        approved = sorted(platforms.approved(db), key=lambda one: -len(one.issuer))
    address = origin_of(url) and origin_of(url) + urlsplit(url).path
    for platform in approved:
        if address.startswith(f"{platform.issuer}/"):
            return platform
    raise Refused("lti.not_approved")


def register(store: Store, url: str, token: str, own_url: str, description: str) -> ToolRow:
    """Register with the platform whose configuration is at `url`, if it is approved."""
    platform = _platform_at(store, url)
    key_pair(store)
    with explained(platform.issuer):
        given = _Registration(platform.issuer, url, token, own_url, description).register()
    with store.write() as db:
        return platforms.register(db, platform.id, **given)
