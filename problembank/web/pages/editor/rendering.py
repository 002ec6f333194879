"""What runs in the process with limits: a problem's texts are turned into HTML there too."""

from functools import cache
from typing import NamedTuple

from flask import Flask, g, render_template

from problembank.bank.problem import Problem
from problembank.base.errors import InputError
from problembank.quantities.values import plain
from problembank.services.editing.trials import Alone
from problembank.wording.quantities import unit_name

from ... import words
from ...sheets import Sheet

_LARGEST_PAGE = 30_000_000


class Rendered(NamedTuple):
    variant: str
    variants: list[str]
    html: str


@cache
def _app() -> Flask:
    app = Flask("problembank.web")
    words.install(app)
    return app


def rendered(variant: str, lang: str, bank: Alone) -> Rendered:
    """Show one variant. One that has no solution is explained, so that another can be chosen."""
    problem = bank.problem(bank.id)
    variant = variant if variant in problem.data else problem.variants[0]
    with _app().test_request_context():
        g.language = lang
        values = {"table": _table(problem, lang)}
        try:
            sheet = Sheet(problem.task(variant), lang)
            html = render_template("editor/sheet.html", sheet=sheet, **values)
        except InputError as error:
            html = render_template("editor/sheet.html", fault=bank.shown(error.notice), **values)
    if len(html) > _LARGEST_PAGE:
        raise InputError("editor.page_too_large")
    return Rendered(variant, problem.variants, html)


def figure(lang: str, bank: Alone) -> str | None:
    return Sheet(bank.task(""), lang).figure


def _table(problem: Problem, lang: str) -> list[list[str]]:
    """Return the variant table as it was understood, in a form that can be read back."""
    rows = {v: [g for g in problem.data[v] if g.name in problem.spec.given] for v in problem.data}
    first = next(iter(rows.values()))
    headings = [", ".join(filter(None, [g.name, unit_name(g.unit, lang)])) for g in first]
    body = [[v, *(_cell(plain(item.value), lang) for item in rows[v])] for v in problem.variants]
    return [[words.say("variant"), *headings], *body] if first else []


def _cell(value: object, lang: str) -> str:
    if not isinstance(value, float):
        return str(value)
    return f"{value:.12g}".replace(".", "." if lang == "en" else ",")
