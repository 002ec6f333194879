"""The four addresses that a platform knows."""

import secrets

from flask import Blueprint, redirect, render_template, request, url_for
from flask.typing import ResponseReturnValue

from problembank.base.i18n import tr
from problembank.services.lti import states, visits
from problembank.services.lti.platforms import Refused, origin_of

from ... import visiting
from ...site import lang, prefer, site
from .own_address import own_url

pages = Blueprint("entry", __name__, url_prefix="/lti")


@pages.route("/login", methods=["GET", "POST"])
def login() -> ResponseReturnValue:
    launch_url = own_url() + url_for(".launch")
    with site().store.write(alone=False) as db:
        return redirect(states.begin(db, request.values, launch_url), 303)


@pages.route("/launch", methods=["GET", "POST"])
def launch() -> ResponseReturnValue:
    from problembank.services.lti.protocol.launches import accept

    state, token = (request.form.get(name, "") for name in ("state", "id_token"))
    tool, accepted = accept(site().store, state, token, own_url())
    if accepted.language:
        prefer(accepted.language)
    if not accepted.is_instructor:
        with site().store.write() as db:
            admitted = visits.admit_learner(db, site().bank, tool, accepted)
        if isinstance(admitted, Refused):
            raise admitted
        return redirect(url_for("answers.show", token=visiting.LEARNERS_MARK + admitted), 303)
    cookie = secrets.token_urlsafe(32)
    with site().store.write() as db:
        start = url_for(
            "lti.course.start", token=visits.admit_instructor(db, tool, accepted, cookie)
        )
    response, safe = redirect(start, 303), site().is_https
    response.set_cookie(
        visiting.COOKIE, cookie, path=start, secure=safe, httponly=True, samesite="Lax"
    )
    return response


@pages.get("/jwks")
def jwks() -> ResponseReturnValue:
    from problembank.services.lti.protocol.keys import key_set

    return key_set(site().store)


@pages.get("/register")
def register() -> str:
    from problembank.services.lti.protocol import registering

    url, token = (request.args.get(n, "") for n in ("openid_configuration", "registration_token"))
    if not url:
        raise Refused("lti.not_a_registration")
    tool = registering.register(site().store, url, token, own_url(), tr("lti.about", lang()))
    return render_template("lti/registered.html", tool=tool, origin=origin_of(tool.platform.issuer))
