"""Secrets that set a password. Whoever can open the store's file has the right to one."""

from typing import TYPE_CHECKING

from problembank.base.errors import InputError

if TYPE_CHECKING:
    from problembank.store import Store


def invitation(store: "Store", login: str | None = None) -> str | None:
    """Return the secret that sets `login`'s password, or the first teacher's if there is none."""
    from problembank.services.accounts import teachers

    with store.read() as db:
        known = [teacher.login for teacher in teachers.everyone(db)]
    if known and not login:
        return None
    with store.write() as db:
        teacher = teachers.by_login(db, login) if login else None
        if known and teacher is None:
            raise InputError("web.no_teacher", login=login, known=", ".join(known))
        return teachers.invite(db, teacher)


def for_administrator(store: "Store") -> str | None:
    """Choose the earliest administrator who is not locked out. The page tells the login."""
    from problembank.services.accounts import teachers

    with store.read() as db:
        ranked = [
            (not t.is_admin, not t.password_hash, t.id, t.login) for t in teachers.everyone(db)
        ]
    return invitation(store, min(ranked)[-1] if ranked else None)
