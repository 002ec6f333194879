"""Which platforms are trusted, and how each has registered this server."""

import re
from typing import NamedTuple
from urllib.parse import urlsplit

from sqlalchemy import select
from sqlalchemy.orm import Session

from problembank.base.errors import InputError
from problembank.store.access import TeacherRow
from problembank.store.lti import PlatformRow, ToolRow

from ..classes.ownership import NotYours

_HOST = re.compile(r"[a-z0-9_.-]+")
_DEFAULT_PORTS = {"http": 80, "https": 443}
_IDENTIFIER = re.compile(r"[!-~]{1,255}")


class Refused(InputError):
    """A platform's message that is not accepted. Its cause may be told to anybody."""


class Endpoints(NamedTuple):
    login_url: str
    token_url: str
    keys_url: str


def moodle_endpoints(issuer: str) -> Endpoints:
    return Endpoints(*(f"{issuer}/mod/lti/{name}.php" for name in ("auth", "token", "certs")))


def origin_of(url: str) -> str:
    """Return an address's scheme, host and port in one spelling; nothing if it is not plain."""
    try:
        parts = urlsplit(url)
        host, port = (parts.hostname or "").encode("idna").decode(), parts.port
    except ValueError:
        return ""
    # Browsers and libraries disagree on where the host of such an address ends.
    is_odd = re.search(r"[@\\]", parts.netloc) or re.search(r"[\x00-\x20]", url)
    if is_odd or parts.scheme not in _DEFAULT_PORTS or not _HOST.fullmatch(host):
        return ""
    own_port = "" if port in (None, _DEFAULT_PORTS[parts.scheme]) else f":{port}"
    return f"{parts.scheme}://{host}{own_port}"


def require_at(issuer: str, *urls: str) -> None:
    for url in urls:
        if origin_of(url) != origin_of(issuer):
            raise Refused("lti.other_host", url=url[:200], issuer=issuer)


def all_platforms(db: Session) -> list[PlatformRow]:
    return list(db.scalars(select(PlatformRow).order_by(PlatformRow.issuer)))


def approved(db: Session) -> list[PlatformRow]:
    return [one for one in all_platforms(db) if one.is_approved]


def approve(db: Session, address: str) -> PlatformRow:
    """Trust a platform, by its issuer: for Moodle, the address of its front page."""
    address = address if "://" in address else f"https://{address}"
    if not (origin := origin_of(address)):
        raise InputError("lti.bad_address")
    path = re.sub(r"(/(my|login))?(/index\.php)?/*$", "", urlsplit(address).path)
    platform = db.scalar(select(PlatformRow).filter_by(issuer=origin + path))
    if platform is None:
        db.add(platform := PlatformRow(issuer=origin + path))
    platform.is_approved = True
    db.flush()
    return platform


def suspend(db: Session, platform_id: int) -> None:
    """Stop trusting a platform. Who is who is kept, and scores wait."""
    if platform := db.get(PlatformRow, platform_id):
        platform.is_approved = False


def register(
    db: Session,
    platform_id: int,
    client_id: str,
    deployment: str,
    endpoints: Endpoints | None = None,
    teacher: TeacherRow | None = None,
) -> ToolRow:
    """Keep a registration; the endpoints are Moodle's by default.

    A platform also serves its users' files, and one of them could pose as its keys. So endpoints
    that are neither Moodle's own nor confirmed already wait for the administrator.
    """
    platform = db.get(PlatformRow, platform_id)
    if platform is None or not platform.is_approved:
        raise Refused("lti.not_approved")
    if not all(map(_IDENTIFIER.fullmatch, (client_id, deployment or "1"))):
        raise Refused("lti.bad_client_id")
    tools = list(db.scalars(select(ToolRow).filter_by(platform_id=platform.id)))
    tool = next((one for one in tools if one.client_id == client_id), None)
    if tool is None:
        usual = moodle_endpoints(platform.issuer)
        endpoints = endpoints or usual
        require_at(platform.issuer, *endpoints)
        known = [(one.login_url, one.token_url, one.keys_url) for one in tools if one.is_confirmed]
        tool = ToolRow(platform=platform, client_id=client_id, **endpoints._asdict())
        tool.is_confirmed = endpoints in (usual, *known) or bool(teacher and teacher.is_admin)
        tool.deployments, tool.teacher_id = [], teacher.id if teacher else None
        db.add(tool)
    elif not (teacher and _may_change(teacher, tool)):
        raise Refused("lti.registered_already")
    if deployment and deployment not in tool.deployments:
        tool.deployments = [*tool.deployments, deployment]
    db.flush()
    return tool


def _may_change(teacher: TeacherRow, tool: ToolRow) -> bool:
    return teacher.is_admin or tool.teacher_id == teacher.id


def tools_of(db: Session, teacher: TeacherRow) -> list[ToolRow]:
    tools = db.scalars(select(ToolRow).order_by(ToolRow.id))
    return [tool for tool in tools if _may_change(teacher, tool)]


def own_tool(db: Session, teacher: TeacherRow, tool_id: int) -> ToolRow:
    tool = db.get(ToolRow, tool_id)
    if tool is None or not _may_change(teacher, tool):
        raise NotYours
    return tool


def trusted_tool(db: Session, issuer: str, client_id: str) -> ToolRow:
    """Find a registration. A platform that has only one need not name it."""
    query = select(ToolRow).join(PlatformRow).where(PlatformRow.issuer == issuer)
    tools = [one for one in db.scalars(query) if client_id in ("", one.client_id)]
    if not any(one.issuer == issuer for one in approved(db)):
        raise Refused("lti.not_approved")
    if len(tools) != 1:
        raise Refused("lti.unknown_client", client_id=client_id[:100])
    if not tools[0].is_confirmed:
        raise Refused("lti.not_confirmed")
    return tools[0]
