"""What this server asks of a platform and tells it: the class, the scores, the chosen work."""

from datetime import datetime
from typing import Any

from pylti1p3.assignments_grades import AssignmentsGradesService
from pylti1p3.deep_link import DeepLink
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.grade import Grade
from pylti1p3.lineitem import LineItem
from pylti1p3.names_roles import NamesRolesProvisioningService
from pylti1p3.service_connector import ServiceConnector

from problembank.store import Store
from problembank.store.lti import ToolRow

from ..messages import SCORE_SCOPE, WORK, Launch, Person
from ..platforms import Refused
from .calls import Line, explained
from .keys import signing_as

FULL_SCORE = 100
_MOST_PAGES = 200


class Services(ServiceConnector):
    """One registration's services, for one round of calls. It keeps its own access tokens."""

    def __init__(self, store: Store, tool: ToolRow) -> None:
        if not tool.is_trusted:
            raise Refused("lti.not_approved")
        self._issuer, self._tokens = tool.platform.issuer, dict[str, str]()
        super().__init__(signing_as(store, tool), Line(self._issuer))

    def _get_cached_access_token(self, scope_key: str) -> str | None:
        return self._tokens.get(scope_key)

    def _cache_access_token(self, scope_key: str, access_token: str, expires_in: float) -> None:
        self._tokens[scope_key] = access_token

    def members(self, url: str) -> list[Person]:
        if not url:
            raise Refused("lti.no_list")
        service, found = NamesRolesProvisioningService(self, {}), list[Person]()
        with explained(self._issuer):
            for _ in range(_MOST_PAGES):
                page: Any = service.get_nrps_data(url)
                found += map(Person.model_validate, page["body"]["members"])
                if not (url := page["next_page_url"]):
                    return found
        raise Refused("lti.bad_answer", issuer=self._issuer)

    def put_score(
        self, url: str, user_id: str, score: float | None, comment: str, stamp: datetime
    ) -> None:
        """With no score, empty the cell. Moodle drops a score that is not "fully graded"."""
        grade = Grade().set_user_id(user_id).set_timestamp(stamp.isoformat()).set_comment(comment)
        if score is None:
            grade.set_activity_progress("Initialized").set_grading_progress("NotReady")
        else:
            grade.set_activity_progress("Completed").set_grading_progress("FullyGraded")
            grade.set_score_given(score).set_score_maximum(FULL_SCORE)
        endpoint: Any = {"scope": [SCORE_SCOPE], "lineitem": url}
        with explained(self._issuer):
            AssignmentsGradesService(self, endpoint).put_grade(grade)


def choice(store: Store, tool: ToolRow, launch: Launch, work: str, title: str, url: str) -> str:
    """Return the signed message that makes an activity of a work, with a gradebook column."""
    column = LineItem().set_score_maximum(FULL_SCORE).set_label(title)
    resource = DeepLinkResource().set_url(url).set_title(title).set_lineitem(column)
    link = DeepLink(signing_as(store, tool), launch.deployment, {"data": launch.return_data})
    message = link.get_message_jwt([resource.set_custom_params({WORK: work})])
    return str(link.encode_jwt({k: v for k, v in message.items() if v is not None}))  # type: ignore[no-untyped-call]
