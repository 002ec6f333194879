"""LTI 1.3: what platforms call, a course's own pages, a class's scores, and who is trusted."""

from flask import Blueprint, render_template

from problembank.services.lti.platforms import Refused

from . import course, entry, gradebook, platforms

pages = Blueprint("lti", __name__)
for _part in (entry, course, gradebook, platforms):
    pages.register_blueprint(_part.pages)


@pages.errorhandler(Refused)
def refuse(refusal: Refused) -> tuple[str, int]:
    return render_template("lti/notice.html", notice=refusal.notice), 403
