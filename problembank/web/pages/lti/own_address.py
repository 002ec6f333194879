"""The address by which platforms know this server."""

from flask import request

from problembank.services.accounts import addresses

from ...site import site


def own_url() -> str:
    with site().store.read() as db:
        return site().fixed_url or addresses.stored(db) or request.host_url.rstrip("/")
