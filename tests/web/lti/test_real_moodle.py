"""One activity on a real Moodle, in Chromium with third-party cookies blocked.

It leaves courses and accounts: use a spare site, whose settings let it call loopback.
"""

import copy
import os
import time
from pathlib import Path
from urllib.parse import parse_qs, urlsplit

import pytest
from support.classroom import Classroom
from support.moodle_site import LOOPBACK, Site, press
from support.school import PASSWORD, serving

MOODLE = "PROBLEMBANK_TEST_MOODLE"
ADMINISTRATOR = "PROBLEMBANK_TEST_MOODLE_ADMIN"
"""`login:password` of the site's administrator."""
pytestmark = pytest.mark.skipif(
    not os.environ.get(MOODLE), reason=f"no Moodle: set {MOODLE} to the folder of an installed one"
)
NO_THIRD_PARTY_COOKIES = {
    "enableThirdPartyCookieRestriction": True,
    "disableThirdPartyCookieMetadata": True,
    "disableThirdPartyCookieHeuristics": True,
}


@pytest.fixture
def site(tmp_path):
    site = Site(os.environ[MOODLE], tmp_path)
    assert urlsplit(site.address).hostname in LOOPBACK, "this is for a site on this computer only"
    return site


@pytest.fixture
def server(site, tmp_path):
    """On the other of the two names of loopback, so that it is another site to the browser."""
    Classroom(tmp_path).edit("work.yaml", "language: ru", "title: Levers\nlanguage: en")
    host = next(one for one in LOOPBACK if one != urlsplit(site.address).hostname)
    with serving("--db", tmp_path / "marks.db", "--bank", tmp_path / "bank") as (_, printed):
        yield {name: text.replace("127.0.0.1", host) for name, text in printed.items() if text}


def picture(page, name):
    """Of the window alone: one of the whole page would make Moodle lay its frame out anew."""
    if folder := os.environ.get("PROBLEMBANK_TEST_SCREENSHOTS"):
        page.wait_for_timeout(1500)
        page.screenshot(path=Path(folder, f"{name}.png"))


def enter(site, browser, person):
    page = site.log_in(browser, person)
    page.set_viewport_size({"width": 1280, "height": 1000})
    page.context.new_cdp_session(page).send("Network.setCookieControls", NO_THIRD_PARTY_COOKIES)
    return page


def approve(browser, site, server):
    desk = browser.new_context().new_page()
    desk.goto(server["password_link"])
    for name, text in {"login": "anna", "password": PASSWORD, "repeated": PASSWORD}.items():
        desk.fill(f"[name={name}]", text)
    desk.keyboard.press("Enter")
    desk.get_by_role("link", name="Moodle", exact=True).click()
    desk.get_by_label("Moodle's address").fill(site.address)
    desk.get_by_role("button", name="Approve").click()
    desk.get_by_text("For your own course").click()
    picture(desk, "lti-approved")
    return desk


def register_for_the_site(site, browser, desk, teacher, course):
    login, password = os.environ[ADMINISTRATOR].split(":", 1)
    (as_administrator := copy.copy(site)).password = password
    page = enter(as_administrator, browser, {"username": login})
    page.goto("mod/lti/toolconfigure.php")
    page.wait_for_function("M.util.pending_js.length == 0")
    page.fill("#tool-url", desk.locator("code", has_text="/lti/register").inner_text())
    page.get_by_role("button", name="Add LTI Advantage").click()
    own = f"{urlsplit(desk.url).netloc}/static"
    card = page.locator(".tool-card", has=page.locator(f"img[src*='{own}']"))
    card.get_by_role("link", name="Activate").click()
    card.locator(".badge", has_text="Active").wait_for()
    picture(page, "lti-registered")
    return card.get_attribute("data-type-id")


def add_by_hand(site, browser, desk, teacher, course):
    """The tool opens in a new window."""
    teacher.goto(f"mod/lti/coursetooledit.php?course={course}")
    teacher.wait_for_function("M.util.pending_js.length == 0")
    teacher.get_by_role("button", name="Expand all").click()
    teacher.fill("[name=lti_typename]", name := "Own problembank")
    teacher.select_option("[name=lti_ltiversion]", label="LTI 1.3")
    for label, address in zip(desk.locator("dt").all(), desk.locator("dd").all(), strict=True):
        box = teacher.get_by_role("textbox", name=label.inner_text()).first
        box.fill(address.inner_text().strip())
    teacher.get_by_role("checkbox", name="Supports Deep Linking").check()
    teacher.select_option("[name=lti_launchcontainer]", label="New window")
    for field in ("ltiservice_gradesynchronization", "ltiservice_memberships"):
        teacher.select_option(f"[name={field}]", "1")
    for field in ("lti_sendname", "lti_acceptgrades"):
        teacher.select_option(f"[name={field}]", label="Always")
    picture(teacher, "lti-by-hand")
    press(teacher, "Save changes")
    row = teacher.locator("tr", has_text=name)
    teacher.goto(row.locator("a[href*=coursetooledit]").get_attribute("href"))
    desk.get_by_label("Client ID").fill(teacher.input_value("[name=lti_clientid_disabled]"))
    desk.get_by_role("button", name="Add", exact=True).click()
    desk.get_by_text("Registered tools").wait_for()
    return parse_qs(urlsplit(teacher.url).query)["typeid"][0]


def add_activity(page, course, tool, composes):
    page.goto(f"course/modedit.php?add=lti&course={course}&section=0&typeid={tool}")
    page.wait_for_function("M.util.pending_js.length == 0")
    page.get_by_role("button", name="Select content").click()
    frame = page.frame_locator(".modal iframe")
    frame.get_by_label("Login").fill("anna")
    frame.get_by_label("Password").fill(PASSWORD)
    picture(page, "lti-tie")
    frame.get_by_role("button", name="Log in").click()
    frame.get_by_role("button", name="Create").click()
    frame.get_by_role("heading", name="Choose a work").wait_for()
    picture(page, "lti-choose")
    if composes:
        frame.locator("main a[href$='/bank']").click()
        frame.locator("[name=q]").fill("Lever")
        frame.locator("[name=q]").press("Enter")
        for problem in ("lab/1", "lab/2"):
            frame.get_by_label(f"Choose {problem}").check()
        picture(page, "lti-bank")
        frame.locator("button[formaction*='/works/new']").click()
        frame.locator("[name=title]").fill("Levers")
        frame.locator("[name=revise]").uncheck()
        frame.locator("button.primary").click()
        frame.locator("[name=language]").select_option("en")
    else:
        frame.get_by_label("Work").select_option("lab")
        frame.get_by_role("button", name="Next").click()
    frame.get_by_role("heading", name="Terms").wait_for()
    picture(page, "lti-terms")
    frame.get_by_role("button", name="Add to the course").click()
    page.wait_for_function("document.querySelector('#id_name').value == 'Levers'")
    page.locator(".modal iframe").wait_for(state="hidden")
    picture(page, "lti-chosen")
    press(page, "Save and return to course")
    return page.locator(".activityname a", has_text="Levers").get_attribute("href")


def opened(page, activity, in_window):
    """Return our page, and the browser's page that shows it."""
    if not in_window:
        page.goto(activity)
        return page.frame_locator("#contentframe"), page
    for earlier in page.context.pages[1:]:  # Moodle would use that window again.
        earlier.close()
    with page.expect_popup() as popup:
        page.goto(activity)
    return popup.value, popup.value


def answer(ours, **typed):
    for step, text in typed.items():
        if step == "C":
            ours.get_by_role("button", name="Problem 2 →").click()
        ours.locator(f"#box-{step}").fill(text)
    ours.get_by_role("button", name="Hand in all").click()
    ours.locator("#marks").wait_for()


def gradebook(site, course, expected):
    """Wait for the gradebook to hold these grades and words, by email."""
    for _ in range(60):
        rows = site.call("grades", course=course, name="Levers") or {}
        found = {who: (float(row["finalgrade"]), row["feedback"]) for who, row in rows.items()}
        if found == expected:
            break
        time.sleep(1)
    return found


@pytest.mark.parametrize("connect", [register_for_the_site, add_by_hand])
def test_two_students_answer_and_the_gradebook_follows(site, server, connect):
    """F is 5 kN for Orlova and 10 kN for Shevchuk, whose C = 120 for 110 goes on into D = 2 C."""
    if connect is register_for_the_site and not os.environ.get(ADMINISTRATOR):
        pytest.skip(f"set {ADMINISTRATOR} to the login:password of the site's administrator")
    in_window = connect is add_by_hand
    petrova = site.person("Petrova", "", "editingteacher")
    numbers = {"Orlova": "730404", "Shevchuk": "730409", "Bondar": ""}
    orlova, shevchuk, bondar = (site.person(*pair) for pair in numbers.items())
    course = site.course(petrova, orlova, shevchuk, bondar)
    with site.browser() as browser:
        desk, teacher = approve(browser, site, server), enter(site, browser, petrova)
        tool = connect(site, browser, desk, teacher, course)
        activity = add_activity(teacher, course, tool, composes=in_window)

        ours, page = opened(teacher, activity, in_window)
        ours.get_by_text("Bondar Test").wait_for()
        ours.get_by_role("link", name="Marks", exact=True).click()
        ours.get_by_role("link", name="Orlova Test").wait_for()

        ours, page = opened(enter(site, browser, orlova), activity, in_window)
        ours.get_by_text("730404").wait_for()
        answer(ours, A="15", B="35", C="55", D="110")
        ours, page = opened(enter(site, browser, shevchuk), activity, in_window)
        answer(ours, A="30", B="70", C="120", D="240")
        picture(page, "lti-student")
        assert "carried forward" in ours.locator(".mark").last.inner_text().lower()
        ours, page = opened(enter(site, browser, bondar), activity, in_window)
        ours.get_by_role("heading", name="Waiting for the teacher").wait_for()
        picture(page, "lti-student-waits")
        marks = {orlova["email"]: (100, "Passed."), shevchuk["email"]: (75, "Passed.")}
        assert gradebook(site, course, marks) == marks
        teacher.goto(f"grade/report/grader/index.php?id={course}")
        picture(teacher, "lti-gradebook")

        ours, page = opened(teacher, activity, in_window)
        ours.get_by_label("Record book, if new").fill("730411")
        picture(page, "lti-who-is-who")
        ours.get_by_role("button", name="Confirm").click()
        ours.get_by_role("link", name="Marks", exact=True).click()
        ours.get_by_role("link", name="Bondar").wait_for()
        picture(page, "lti-class")
        ours.get_by_role("link", name="Shevchuk").click()
        step = ours.locator("details.override", has=ours.locator("[name=step][value=C]"))
        step.locator("summary").click()
        step.locator("[name=credit]").fill("50")
        step.locator("[name=comment]").fill("A slip of the pen")
        step.locator("button.primary").click()
        marks[shevchuk["email"]] = (87.5, "Passed.")
        assert gradebook(site, course, marks) == marks
        ours.locator(".menu a").click()
        ours.get_by_role("link", name="Moodle", exact=True).click()
        ours.get_by_role("button", name="Send all again").wait_for()
        picture(page, "lti-scores")
        if not in_window:
            assert all("problembank" not in one["name"] for one in teacher.context.cookies())
        teacher.goto(f"grade/report/grader/index.php?id={course}")
        picture(teacher, "lti-gradebook-after")
        assert "87.50" in teacher.locator("tr", has_text="Shevchuk").inner_text()

        ours, page = opened(teacher, activity, in_window)
        ours.get_by_role("link", name="Moodle", exact=True).click()
        match = ours.locator("details", has_text="Orlova")
        match.locator("summary").click()
        match.get_by_role("button", name="Decide anew").click()
        del marks[orlova["email"]]
        assert gradebook(site, course, marks) == marks
