"""The first half of a launch. Its state and nonce lie in the store, so it needs no cookie."""

import secrets
from collections.abc import Mapping
from datetime import timedelta
from urllib.parse import urlencode

from sqlalchemy import delete
from sqlalchemy.orm import Session

from problembank.store import Store
from problembank.store.columns import now
from problembank.store.lti import StateRow, ToolRow

from ..accounts.teachers import digest
from .platforms import Refused, trusted_tool

LIFETIME = timedelta(minutes=10)


def begin(db: Session, asked: Mapping[str, str], launch_url: str) -> str:
    """Return the address at which the platform is to vouch for its user."""
    if not asked.get("iss") or not asked.get("login_hint"):
        raise Refused("lti.not_a_launch")
    tool = trusted_tool(db, asked["iss"], asked.get("client_id", ""))
    state, nonce = secrets.token_urlsafe(32), secrets.token_urlsafe(32)
    db.execute(delete(StateRow).where(StateRow.expires_at < now()))
    until = now() + LIFETIME
    db.add(StateRow(digest=digest(state), nonce=nonce, tool_id=tool.id, expires_at=until))
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": tool.client_id,
        "redirect_uri": launch_url,
        "state": state,
        "nonce": nonce,
        **{name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked},
    }
    return tool.login_url + ("&" if "?" in tool.login_url else "?") + urlencode(query)


def use_up(store: Store, state: str) -> tuple[ToolRow, str]:
    """Return a state's registration and nonce, once: whether or not its launch proves good."""
    if not state:
        raise Refused("lti.not_a_launch")
    query = delete(StateRow).where(StateRow.digest == digest(state), StateRow.expires_at > now())
    with store.write(alone=False) as db:
        found = db.execute(query.returning(StateRow.tool_id, StateRow.nonce)).first()
        tool = db.get(ToolRow, found.tool_id) if found else None
    if found is None or tool is None:
        raise Refused("lti.stale_launch")
    if not tool.is_trusted:
        raise Refused("lti.not_approved")
    return tool, found.nonce
