"""This server's key pair. It lies in the store, so all processes and every backup have it."""

from functools import lru_cache
from typing import Any

from cryptography.hazmat.primitives.serialization import load_pem_private_key
from pylti1p3.dynamic_registration import generate_key_pair
from pylti1p3.registration import Registration

from problembank.store import Store
from problembank.store.access import SecretRow
from problembank.store.lti import ToolRow

_NAMES = "lti_private", "lti_public"
_BITS = 2048


def key_pair(store: Store) -> tuple[str, str]:
    """Return the private and the public key as PEM, making them the first time."""
    with store.read() as db:
        private, public = (db.get(SecretRow, name) for name in _NAMES)
    if private and public:
        return private.value, public.value
    made = generate_key_pair(_BITS)
    with store.write() as db:
        if db.get(SecretRow, _NAMES[0]) is None:
            db.add_all(SecretRow(name=n, value=key) for n, key in zip(_NAMES, made, strict=True))
    return key_pair(store)


def key_set(store: Store) -> dict[str, Any]:
    return {"keys": [Registration.get_jwk(key_pair(store)[1])]}


def registration_of(tool: ToolRow) -> Registration:
    registration = Registration().set_issuer(tool.platform.issuer).set_client_id(tool.client_id)
    return registration.set_auth_token_url(tool.token_url).set_key_set_url(tool.keys_url)


@lru_cache(maxsize=1)
def _loaded(private: str) -> Any:
    """Reading the key takes far longer than signing with it, and PyJWT takes it in either form."""
    return load_pem_private_key(private.encode(), None)


def signing_as(store: Store, tool: ToolRow) -> Registration:
    private, public = key_pair(store)
    return registration_of(tool).set_tool_private_key(_loaded(private)).set_tool_public_key(public)
