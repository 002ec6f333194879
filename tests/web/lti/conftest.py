from functools import cache

import pytest
from support.lti import Course, register, running

from problembank.services.lti.protocol import keys, launches

_KEY_PAIR = cache(keys.generate_key_pair)


@pytest.fixture
def platform(school, monkeypatch):
    """It runs, but is not approved. Our key pair is made once for all tests."""
    monkeypatch.setattr(keys, "generate_key_pair", _KEY_PAIR)
    monkeypatch.setattr(launches, "_key_sets", {})
    with running(lambda: school.visitor().get("/lti/jwks").json) as platform:
        platform.people = {
            "t": ("Petrova Anna", "", "Instructor"),
            "4": ("Orlova Maria", "0404", "Learner"),
            "9": ("Shevchuk Ivan", "0409", "Learner"),
        }
        yield platform


@pytest.fixture
def course(school, teacher, platform):
    """On an approved platform that has registered us. It has no activity yet."""
    teacher.post("/platforms/trust", issuer=platform.address)
    assert register(school.visitor(), platform).status_code == 200
    return Course(school, platform)


@pytest.fixture
def activity(course):
    """The course, with the classroom's work as an activity."""
    course.add()
    return course
