"""Who is believed, and which launches are refused."""

import time
from datetime import timedelta

import jwt
import pytest
from support.lti import (
    CLAIM,
    GRADES,
    LINKING,
    MEMBERS,
    ON_SQLITE,
    TOOL,
    Course,
    key,
    register,
    running,
)
from support.school import visible
from werkzeug import Response

from problembank.services.lti import states, visits


def frames(response):
    return response.headers["Content-Security-Policy"].rpartition("frame-ancestors ")[2]


@pytest.fixture
def elsewhere():
    """A second server of the test's own, which nothing may call."""
    with running(dict) as other:
        yield other
    assert other.calls == []


@ON_SQLITE
def test_a_platform_is_called_only_once_it_is_approved(school, teacher, platform):
    refused = register(school.visitor(), platform)
    assert (refused.status_code, frames(refused), platform.calls) == (403, "'none'", [])
    assert "has not approved" in visible(refused)

    teacher.post("/platforms/trust", issuer=f"{platform.address}/my/")
    done = register(school.visitor(), platform)
    assert (done.status_code, frames(done)) == (200, platform.address)
    (asked,) = platform.registrations
    assert asked["initiate_login_uri"] == "http://localhost/lti/login"
    assert asked["redirect_uris"] == [asked[TOOL]["target_link_uri"]]
    assert asked[TOOL]["domain"] == "localhost"
    assert "client-1" in visible(teacher.get("/platforms"))
    assert set(school.visitor().get("/lti/jwks").json["keys"][0]) & set("dpq") == set()


@ON_SQLITE
def test_no_address_of_a_registration_leads_to_another_host(school, course, elsewhere, dump):
    platform, before = course.platform, dump()
    for name in ("registration_endpoint", "token_endpoint", "jwks_uri", "issuer"):
        platform.configuration = {name: f"{elsewhere.address}/mod/lti/certs.php"}
        assert register(school.visitor(), platform).status_code == 403, name
    away = Response(status=302, headers={"Location": elsewhere.address})
    platform.answers["/mod/lti/openid-configuration.php"] = away
    assert "redirects" in visible(register(school.visitor(), platform))
    own, other = platform.address, elsewhere.address.removeprefix("http://")
    for url in (f"{own}@{other}/", f"http://{other}\\@{own[7:]}/", f"http://{other}/{own}/"):
        assert school.visitor().get(f"/lti/register?openid_configuration={url}").status_code == 403
    assert dump() == before


@ON_SQLITE
def test_keys_at_an_unusual_address_wait_for_the_administrator(school, teacher, course):
    platform = course.platform
    platform.configuration = {"jwks_uri": f"{platform.address}/uploads/certs.php"}
    assert "still has to confirm" in visible(register(school.visitor(), platform))
    fields = {"iss": platform.address, "client_id": "client-2", "login_hint": "t"}
    assert school.visitor().post("/lti/login", fields).status_code == 403
    assert "/uploads/certs.php" in visible(teacher.get("/platforms"))
    teacher.post("/platforms/trust", confirm=2)
    assert Course(school, platform, "c2", "client-2", "2").open("t").page.status_code == 200


@ON_SQLITE
def test_a_teacher_adds_the_tool_by_hand_and_her_launch_names_the_deployment(
    school, teacher, course
):
    boris = school.visitor()
    boris.accept(teacher.invite("boris"))
    assert "added already" in visible(
        boris.post("/platforms/tools", platform=1, client_id="client-1", deployment="7")
    )
    assert boris.post("/platforms/tools/delete", tool=1, sure="on").status_code == 404
    boris.post("/platforms/tools", platform=1, client_id="client-own")
    own = Course(school, course.platform, "c2", "client-own", "7")
    assert "deployment “7”" in visible(own.open("4").page)
    own.add(own.choosing("boris"))
    assert "Orlova" in own.open("4").page.text
    assert own.open("t", {f"{CLAIM}deployment_id": "8"}).page.status_code == 403


def test_bad_launches_are_refused_and_change_nothing(activity, elsewhere, dump):
    def stranger(claims):
        return jwt.encode(claims, key("stranger"), "RS256", {"kid": "first"})

    def unsigned(claims):
        return jwt.encode(claims, None, "none", {"kid": "first"})

    def by_shared_secret(claims):
        return jwt.encode(claims, "x" * 32, "HS256", {"kid": "first"})

    good = activity.open("4")
    assert "Orlova" in good.page.text
    before = dump()
    replayed = activity.frame().post("/lti/launch", good.launched)
    assert replayed.status_code == 403 and "used already" in visible(replayed)
    fresh = activity.login(good)["state"]
    assert good.post("/lti/launch", good.launched, state=fresh).status_code == 403
    linking = activity.claims("t", "", True)[f"{LINKING}deep_linking_settings"]
    away = {**linking, "deep_link_return_url": elsewhere.address}
    for cause, options in [
        ("has expired", {"changes": {"exp": int(time.time()) - 5}}),
        ("signature", {"changes": {"exp": None}}),
        ("signature", {"sign": stranger}),
        ("signature", {"sign": unsigned}),
        ("signature", {"sign": by_shared_secret}),
        ("signature", {"sign": lambda _: "a.b"}),
        ("used already", {"changes": {"nonce": "guessed"}}),
        ("another tool", {"changes": {"aud": "client-2"}}),
        ("another tool", {"changes": {"aud": ["client-1", "client-2"]}}),
        ("another tool", {"changes": {"azp": "client-2"}}),
        ("another site", {"changes": {"iss": elsewhere.address}}),
        ("leads to", {"changes": {f"{CLAIM}target_link_uri": elsewhere.address}}),
        ("deployment “2”", {"changes": {f"{CLAIM}deployment_id": "2"}}),
        ("incomplete", {"changes": {"sub": None}}),
        ("incomplete", {"changes": {f"{CLAIM}version": "1.1"}}),
        ("incomplete", {"changes": {f"{CLAIM}context": None}}),
        ("is not on", {"changes": {GRADES: {"lineitem": elsewhere.address}}}),
        ("is not on", {"changes": {MEMBERS: {"context_memberships_url": elsewhere.address}}}),
        ("is not on", {"changes": {f"{LINKING}deep_linking_settings": away}, "choosing": True}),
        ("only a teacher", {"choosing": True}),
        ("neither a student", {"changes": {f"{CLAIM}roles": ["institution/person#Instructor"]}}),
    ]:
        page = activity.open("4", **options).page
        assert page.status_code == 403 and cause in visible(page).lower(), options
        assert "Orlova" not in page.text
    assert dump() == before


@ON_SQLITE
def test_a_state_and_a_visit_last_for_a_while_in_any_process(school, activity, monkeypatch):
    visitor = activity.frame()
    asked = activity.login(visitor, "4")
    token = activity.signed(activity.claims("4", asked["nonce"]))
    visitor.client = school.another_process().test_client(use_cookies=False)
    assert "Orlova" in visitor.post("/lti/launch", state=asked["state"], id_token=token).text

    monkeypatch.setattr(visits, "LEARNERS_TIME", timedelta(0))
    over = activity.open("4").page
    assert (over.status_code, frames(over)) == (404, activity.platform.address)
    monkeypatch.setattr(states, "LIFETIME", timedelta(0))
    assert "too old" in visible(activity.open("4").page)


@ON_SQLITE
def test_a_platform_may_change_its_key(activity):
    activity.platform.kid = "stranger"
    assert "Orlova" in activity.open("4").page.text


@ON_SQLITE
def test_a_list_that_goes_on_at_another_host_is_not_followed(course, elsewhere):
    more = {"Link": f'<{elsewhere.address}/memberships>; rel="next"'}
    course.platform.answers["/memberships"] = Response('{"members": []}', headers=more)
    assert "list of students was not updated" in visible(course.choosing().page).lower()


@ON_SQLITE
def test_only_pages_of_a_launch_are_framed_and_only_while_approved(teacher, activity):
    platform, student, instructor = activity.platform, activity.open("4"), activity.open("t")
    assert frames(student.page) == frames(instructor.page) == platform.address
    (link, _), calls = teacher.links("/classes/1"), len(platform.calls)
    for path in ("/", "/classes/1", "/platforms", "/login", link):
        assert frames(teacher.get(path)) == "'none'"
    assert link not in student.page.text

    teacher.post("/platforms/trust", suspend=1)
    for visitor in (student, instructor):
        page = visitor.get(visitor.here)
        assert (page.status_code, frames(page)) == (404, "'none'")
    assert student.post("/lti/login", iss=platform.address, login_hint="4").status_code == 403
    assert "has not approved" in visible(teacher.post("/classes/1/moodle/list"))
    assert len(platform.calls) == calls
