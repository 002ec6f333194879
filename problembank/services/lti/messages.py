"""What a platform says, cut down to what is used here."""

from html import unescape
from typing import Annotated, Any

from pydantic import AliasPath, BaseModel, BeforeValidator, ConfigDict, Field

from problembank.base.i18n import LANGUAGES
from problembank.store.columns import storable

_LTI = "https://purl.imsglobal.org/spec/lti/claim/"
_GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
_MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
_IN_COURSE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
_LONGEST_TEXT = 255

WORK = "problembank_work"
"""The custom parameter by which an activity names its work."""
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"


def _exact(value: object) -> object:
    return "" if value is None else str(value) if isinstance(value, int) else value


def _tidy(value: object) -> object:
    """Moodle escapes names and numbers as HTML in a class list, but not in a launch."""
    if not isinstance(text := _exact(value), str):
        return text
    return storable(" ".join(unescape(text).split())[:_LONGEST_TEXT])


_Exact = Annotated[str, BeforeValidator(_exact)]
_Text = Annotated[str, BeforeValidator(_tidy)]


def _claim(*path: str, default: object = "") -> Any:
    return Field(default, validation_alias=AliasPath(*path))


class Person(BaseModel):
    """A member of a course, as the names and roles service lists them."""

    model_config = ConfigDict(frozen=True, defer_build=True, populate_by_name=True)

    user_id: _Exact = Field(min_length=1)
    roles: list[str] = []
    status: _Text = "Active"
    name: _Text = ""
    given_name: _Text = ""
    family_name: _Text = ""
    email: _Text = ""
    number: _Text = _claim("lis_person_sourcedid")

    @property
    def full_name(self) -> str:
        """The surname comes first, as in a class list."""
        return f"{self.family_name} {self.given_name}".strip() if self.family_name else self.name

    @property
    def is_instructor(self) -> bool:
        """Only a role in this course counts: a teacher of the institution may study in it."""
        return self._is("Instructor")

    @property
    def is_learner(self) -> bool:
        return self._is("Learner") and not self.is_instructor

    def _is(self, role: str) -> bool:
        return role in self.roles or _IN_COURSE + role in self.roles


class Launch(Person):
    """A person who has opened an activity, or who is choosing the work for one."""

    user_id: _Exact = Field(min_length=1, validation_alias="sub")
    roles: list[str] = _claim(_LTI + "roles", default=[])
    number: _Text = _claim(_LTI + "lis", "person_sourcedid")
    message_type: _Exact = _claim(_LTI + "message_type")
    deployment: _Exact = _claim(_LTI + "deployment_id")
    target: _Exact = _claim(_LTI + "target_link_uri")
    locale: _Text = _claim(_LTI + "launch_presentation", "locale")
    context: _Exact = _claim(_LTI + "context", "id")
    course_title: _Text = _claim(_LTI + "context", "title")
    course_label: _Text = _claim(_LTI + "context", "label")
    link: _Exact = _claim(_LTI + "resource_link", "id")
    link_title: _Text = _claim(_LTI + "resource_link", "title")
    work: _Exact = _claim(_LTI + "custom", WORK)
    members_url: _Exact = _claim(_MEMBERS, "context_memberships_url")
    column_url: _Exact = _claim(_GRADES, "lineitem")
    return_url: _Exact = _claim(_LINKING, "deep_link_return_url")
    return_data: Any = _claim(_LINKING, "data", default=None)

    @property
    def is_choosing(self) -> bool:
        return self.message_type == "LtiDeepLinkingRequest"

    @property
    def language(self) -> str | None:
        return self.locale[:2] if self.locale[:2] in LANGUAGES else None
