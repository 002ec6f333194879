"""An LTI 1.3 platform on loopback with Moodle's addresses and habits, and a course on it."""

import json
import re
import threading
import time
from contextlib import contextmanager
from datetime import datetime
from functools import cache
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest
from cryptography.hazmat.primitives.asymmetric import rsa
from werkzeug import Request, Response
from werkzeug.serving import WSGIRequestHandler, make_server

from .school import PASSWORD, TERMS, hidden_fields

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"
GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
ON_SQLITE = pytest.mark.parametrize("address", ["sqlite"], indirect=True)
"""For tests whose queries others run on PostgreSQL too."""


@cache
def key(name):
    return rsa.generate_private_key(65537, 2048)


class _Quiet(WSGIRequestHandler):
    def log(self, *_):
        pass


class Platform:
    def __init__(self, tool_keys):
        self._tool_keys = tool_keys
        self.address, self.kid = "", "first"
        self.calls, self.registrations = [], []
        self.people = {}
        """By user id: surname, ID number and role."""
        self.grades, self._times = {}, {}
        self.answers = {}
        """By path: what to answer in place of the usual."""
        self.configuration = {}

    def __call__(self, environ, start_response):
        request = Request(environ)
        self.calls.append(request.path)
        found = self.answers.get(request.path) or self._answer
        found = found if isinstance(found, Response) else found(request)
        response = found if isinstance(found, Response) else Response(json.dumps(found))
        return response(environ, start_response)

    def _answer(self, request):
        name = request.path.rpartition("/")[2].removesuffix(".php").replace("-", "_")
        if name in ("memberships", "scores"):
            scope = "contextmembership" if name == "memberships" else "score"
            if not re.fullmatch(f"Bearer client-.*{scope}.*", request.headers["Authorization"]):
                return Response(status=401)
        return getattr(self, name)(request)

    def openid_configuration(self, request):
        names = {"authorization_endpoint": "auth", "token_endpoint": "token", "jwks_uri": "certs"}
        names["registration_endpoint"] = "openid-registration"
        return {
            "issuer": self.address,
            **{field: f"{self.address}/mod/lti/{name}.php" for field, name in names.items()},
            "https://purl.imsglobal.org/spec/lti-platform-configuration": {},
            **self.configuration,
        }

    def openid_registration(self, request):
        if request.headers["Authorization"] != "Bearer permit":
            return Response(status=401)
        self.registrations.append(request.json)
        n = len(self.registrations)
        return {"client_id": f"client-{n}", TOOL: {"deployment_id": str(n)}}

    def certs(self, request):
        public = jwt.algorithms.RSAAlgorithm.to_jwk(key(self.kid).public_key(), as_dict=True)
        return {"keys": [{**public, "kid": self.kid, "alg": "RS256"}]}

    def from_tool(self, token, audience):
        found = jwt.PyJWKSet.from_dict(self._tool_keys())[jwt.get_unverified_header(token)["kid"]]
        return jwt.decode(token, found.key, ["RS256"], audience=audience)

    def token(self, request):
        claims = self.from_tool(request.form["client_assertion"], request.base_url)
        return {"access_token": f"{claims['sub']} {request.form['scope']}", "expires_in": 3600}

    def memberships(self, request):
        """Two people to a page."""
        start = request.args.get("from", 0, int)
        members = [
            {"user_id": user, "roles": [role], "lis_person_sourcedid": number, **_names(name)}
            for user, (name, number, role) in list(self.people.items())[start : start + 2]
        ]
        more = {"Link": f'<{request.base_url}?from={start + 2}>; rel="next"'}
        is_last = start + 2 >= len(self.people)
        return Response(json.dumps({"members": members}), headers={} if is_last else more)

    def scores(self, request):
        score = json.loads(request.data)
        cell = request.path.split("/")[-2], score["userId"]
        second = int(datetime.fromisoformat(score["timestamp"]).timestamp())
        if f"Bearer {request.args['client']} " not in request.headers["Authorization"]:
            return Response(status=401)
        if second <= self._times.get(cell, 0):
            return Response(status=409)
        self._times[cell] = second
        self.grades.pop(cell, None)
        if "scoreGiven" in score and score["gradingProgress"] == "FullyGraded":
            self.grades[cell] = 100 * score["scoreGiven"] / score["scoreMaximum"], score["comment"]
        return Response()


def _names(name):
    family, _, given = name.partition(" ")
    return {"family_name": family, "given_name": given}


@contextmanager
def on_loopback(application):
    """Serve a WSGI application; give its port."""
    server = make_server("127.0.0.1", 0, application, threaded=True, request_handler=_Quiet)
    thread = threading.Thread(target=server.serve_forever, args=(0.01,))
    thread.start()
    try:
        yield server.server_port
    finally:
        server.shutdown()
        thread.join()


@contextmanager
def running(tool_keys):
    with on_loopback(platform := Platform(tool_keys)) as port:
        platform.address = f"http://127.0.0.1:{port}"
        yield platform


class Course:
    """Opens our pages as the platform's users do, in a frame that keeps no cookie."""

    def __init__(self, school, platform, context="c1", client="client-1", deployment="1"):
        self.school, self.platform = school, platform
        self.context, self.client, self.deployment = context, client, deployment
        self.work, self.has_list, self.own = "", True, "http://localhost"

    def frame(self):
        visitor = self.school.visitor()
        visitor.client = self.school.app.test_client(use_cookies=False)
        return visitor

    def login(self, visitor, user="t"):
        """Return what the platform is asked."""
        fields = {"iss": self.platform.address, "client_id": self.client, "login_hint": user}
        response = visitor.client.post("/lti/login", data=fields)
        assert response.location.startswith(f"{self.platform.address}/mod/lti/auth.php?")
        return dict(parse_qsl(urlsplit(response.location).query))

    def claims(self, user, nonce, choosing=False):
        (name, number, role), address = self.platform.people[user], self.platform.address
        column = f"{address}/lineitems/{self.context}?client={self.client}"
        listed = {"context_memberships_url": f"{address}/memberships"}
        linking = {
            "deep_link_return_url": f"{address}/mod/lti/contentitem_return.php",
            "accept_types": ["ltiResourceLink"],
            "accept_presentation_document_targets": ["frame"],
            "data": "opaque",
        }
        own = {
            "version": "1.3.0",
            "message_type": "LtiDeepLinkingRequest" if choosing else "LtiResourceLinkRequest",
            "deployment_id": self.deployment,
            "target_link_uri": f"{self.own}/lti/launch",
            "roles": [ROLE + role],
            "lis": {"person_sourcedid": number},
            "context": {"id": self.context, "label": "M-7", "title": "Machine parts"},
            "resource_link": None if choosing else {"id": "r1", "title": "Levers"},
            "custom": {"problembank_work": self.work} if self.work else None,
        }
        return {
            **{"iss": address, "aud": self.client, "sub": user, "nonce": nonce, **_names(name)},
            **{"iat": int(time.time()), "exp": int(time.time()) + 600},
            **{CLAIM + field: value for field, value in own.items() if value},
            MEMBERS: listed if self.has_list else None,
            **({f"{LINKING}deep_linking_settings": linking} if choosing else {}),
            **({} if choosing else {GRADES: {"lineitem": column}}),
        }

    def signed(self, claims):
        return jwt.encode(claims, key(self.platform.kid), "RS256", {"kid": self.platform.kid})

    def open(self, user, changes=(), choosing=False, visitor=None, sign=None):
        """Return the visitor, whose `page` is where the launch has led."""
        visitor = visitor or self.frame()
        asked = self.login(visitor, user)
        claims = self.claims(user, asked["nonce"], choosing) | dict(changes)
        token = (sign or self.signed)({k: v for k, v in claims.items() if v is not None})
        visitor.launched = {"state": asked["state"], "id_token": token}
        visitor.page = visitor.post("/lti/launch", visitor.launched)
        visitor.here = visitor.page.request.path
        return visitor

    def choosing(self, login="anna", user="t", **group):
        """Return an instructor at the choice of a work."""
        visitor = self.open(user, choosing=True)
        visitor.start = visitor.here.removesuffix("/work")
        if 'name="password"' in visitor.page.text:
            visitor.post(f"{visitor.start}/tie", login=login, password=PASSWORD)
        visitor.page = visitor.post(f"{visitor.start}/group", group or {"group": "M-7"})
        return visitor

    def add(self, visitor=None, work="lab", **terms):
        """Add an activity through deep linking; return what the platform is told."""
        visitor = visitor or self.choosing()
        page = visitor.post(f"{visitor.start}/work", TERMS | terms, work=work, language="en")
        message = self.platform.from_tool(hidden_fields(page)["JWT"], self.platform.address)
        self.work = message[f"{LINKING}content_items"][0]["custom"]["problembank_work"]
        return message

    def gradebook(self):
        """Let the server do one round of sending; return the grades and comments by user id."""
        from problembank.services.lti import entries, sending

        entries.refresh(self.school.desk.store, self.school.desk.bank)
        sending.send_due(self.school.desk.store)
        grades = self.platform.grades.items()
        return {user: grade for (column, user), grade in grades if column == self.context}


def register(visitor, platform):
    url = f"{platform.address}/mod/lti/openid-configuration.php"
    return visitor.get(f"/lti/register?openid_configuration={url}&registration_token=permit")
