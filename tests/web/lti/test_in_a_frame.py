"""In real Chromium and in Russian: the teacher in a window, a student in another site's frame."""

from urllib.parse import urlencode

import pytest
from support.lti import ON_SQLITE, on_loopback
from support.school import PASSWORD
from werkzeug import Response

playwright = pytest.importorskip("playwright.sync_api", reason="Playwright is not installed")
screens = pytest.importorskip("support.screens", reason="axe-core is not installed")

pytestmark = screens.NEEDS_BROWSER


def html(text):
    return Response(text, mimetype="text/html")


@pytest.fixture
def entrance(school, course):
    """Give the platform its pages for browsers. Return the address at which a user begins."""

    def vouch(request):
        asked = request.args
        claims = course.claims(asked["login_hint"], asked["nonce"], "lti_message_hint" in asked)
        return html(
            f'<form method=post action="{asked["redirect_uri"]}">'
            f'<input name=state value="{asked["state"]}">'
            f'<input name=id_token value="{course.signed(claims)}"></form>'
            "<script>document.forms[0].submit()</script>"
        )

    def take_choice(request):
        course.platform.from_tool(request.form["JWT"], course.platform.address)
        course.work = "lab"
        return html("Content selected")

    def entrance(user, **more):
        asked = {"iss": course.platform.address, "login_hint": user, **more}
        return f"{course.own}/lti/login?{urlencode(asked)}"

    course.platform.answers = {
        "/mod/lti/auth.php": vouch,
        "/mod/lti/contentitem_return.php": take_choice,
        "/frame": lambda request: html(f'<iframe width=900 height=700 src="{request.args["of"]}">'),
    }
    with on_loopback(school.app) as port:
        course.own = f"http://localhost:{port}"
        yield entrance


@ON_SQLITE
def test_from_the_choice_of_a_work_to_a_score_that_waits(course, entrance):
    platform = course.platform
    platform.people["5"] = ("Бондарь Ольга", "0404", "Learner")
    with playwright.sync_playwright() as driver:
        windows = screens.Screens(screens.launch(driver))
        page = windows.open()
        page.goto(entrance("t", lti_message_hint="choose"))
        page.fill("[name=login]", "anna")
        page.fill("[name=password]", PASSWORD)
        windows.look(page, "lti-tie")
        for button in ("Войти", "Создать", "Далее"):
            page.get_by_role("button", name=button).click()
        page.get_by_role("heading", name="Правила сдачи").wait_for()
        windows.look(page, "lti-terms")
        page.get_by_role("button", name="Добавить в курс").click()
        page.get_by_text("Content selected").wait_for()

        student = windows.open()
        student.goto(f"{platform.address}/frame?{urlencode({'of': entrance('9')})}")
        frame = student.frame_locator("iframe")
        frame.locator("#box-A").fill("30")
        frame.locator("#box-B").fill("70")
        frame.get_by_role("button", name="Сдать задачу").click()
        frame.locator("#marks").wait_for()
        assert frame.get_by_role("link", name="Открыть в новом окне").count() == 1
        assert student.context.cookies() == []
        platform.answers["/lineitems/c1/scores"] = Response(status=503)
        assert course.gradebook() == {}

        page.goto(entrance("t"))
        page.get_by_label("Кто это: Orlova Maria").select_option("new")
        windows.look(page, "lti-who-is-who")
        page.get_by_role("button", name="Подтвердить").click()
        page.get_by_role("link", name="не отправлено: 1").click()
        page.get_by_text("HTTP 503").wait_for()
        windows.look(page, "lti-scores")
        page.goto(f"{course.own}/login")
        page.fill("[name=login]", "anna")
        page.fill("[name=password]", PASSWORD)
        page.keyboard.press("Enter")
        page.get_by_role("link", name="Moodle", exact=True).click()
        page.get_by_text("Для своего курса").click()
        windows.look(page, "lti-platforms")
    assert windows.faults == []
