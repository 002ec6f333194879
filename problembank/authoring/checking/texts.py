"""Checks of the wording: every text can be made, and the sheet holds what a student needs."""

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from problembank import wording
from problembank.bank.problem import Problem, Task
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.sources import yamlfile
from problembank.steps.formulas.syntax import names_in, parse
from problembank.steps.program import RunInstruction, StepInstruction
from problembank.steps.trace import Step, Trace, ancestors
from problembank.wording.form import listed_steps
from problembank.wording.pictures import names_on_figure
from problembank.wording.statement import IMAGE, shown_names

from .findings import Finding

_SVG_TEXT = re.compile(rb">([^<>]+)<")
_NUDGE = 1.02


def rendering(task: Task) -> Iterator[Finding]:
    """Make every text and picture; a fault in one raises `InputError`."""
    problem, trace = task.problem, task.trace
    for lang in problem.spec.statement:
        if not (text := wording.statement(task, lang)):
            yield Finding.about(problem, "statement", "empty_statement")
        elif IMAGE.search(text):
            yield Finding.about(problem, "statement", "second_picture", is_fault=False)
    lang = problem.language
    wording.fields(trace, lang, fixed=True)
    wording.solution(trace, lang)
    for key, draw in ("figure", wording.figure), ("diagrams", wording.diagrams):
        try:
            draw(problem, trace, lang)
        except InputError as error:
            yield _picture_fault(problem, key, error.notice)


def _picture_fault(problem: Problem, key: str, notice: Notice) -> Finding:
    message = notice.message
    if notice.file and not (file := Path(notice.file)).exists():
        hint = yamlfile.nearest(file.name, (path.name for path in problem.file.parent.iterdir()))
        message = Message("check.no_picture", name=file.name, hint=hint)
    line = yamlfile.line_of(yamlfile.load(problem.file), [key])
    return Finding(Notice(message, problem.file, line), True, key)


def giveaways(task: Task) -> Iterator[Finding]:
    """Find the boxes whose being on the form tells a student another step's answer."""
    asked = {step.name for step in task.trace.asked}
    written = [i.spec.name for i in task.problem.program if isinstance(i, StepInstruction)]
    for step in task.trace.asked:
        if step.spec.when and written.count(step.name) == 1:
            for name in sorted(asked.intersection(names_in(parse(step.spec.when)))):
                yield Finding.about(
                    task.problem, step.name, "gives_away", is_fault=False, step=name
                )


def without_solution(problem: Problem) -> Iterator[Finding]:
    """Check the statements of a problem that cannot be solved yet."""
    variant = problem.variants[0]
    task = Task(problem, variant, Trace({item.name: item for item in problem.data[variant]}, {}))
    if any(isinstance(instruction, RunInstruction) for instruction in problem.program):
        return  # A procedure may add givens that the statement shows.
    for lang in problem.spec.statement:
        try:
            wording.statement(task, lang)
        except InputError as error:
            yield Finding.of_error(error, problem)


def completeness(tasks: Sequence[Task]) -> Iterator[Finding]:
    problem = tasks[0].problem
    for table in problem.tables(tasks[0].trace):
        wording.printed_table(table, problem.language)
    wording.fields(tasks[0].trace, problem.language)
    for lang in problem.spec.statement:
        wording.statement(tasks[0], lang)  # One that cannot be filled in shows nothing.
    for task in tasks:
        trace = task.trace
        needed = ancestors(trace.steps, (step.name for step in trace.asked))
        for lang in problem.spec.statement:
            shown = shown_names(task, lang) | names_on_figure(problem, trace, lang)
            for name in sorted(needed & trace.given.keys() - shown):
                if not trace.given[name].hidden and not _is_drawn(task, name, lang):
                    yield Finding.about(problem, name, "not_shown", lang=lang)
        listed = {step.name for step in listed_steps(trace)}
        for step in trace.steps.values():
            if step.name in listed and _prints_inputs(step):
                for name in sorted(step.rule.inputs & trace.steps.keys() - listed):
                    yield Finding.about(
                        problem, name, "unexplained", is_fault=False, step=step.name
                    )


def _is_drawn(task: Task, name: str, lang: str) -> bool:
    """Tell whether a drawn figure prints a number: its words change when the number does."""
    problem, value = task.problem, task.trace.value(name)
    if not isinstance(value, float) or not problem.spec.figure:
        return False
    other = _NUDGE * value or 1.0
    given = [replace(g, value=other) if g.name == name else g for g in problem.data_of(task.trace)]
    with suppress(InputError):
        own, nudged = (_words_on(problem, t, lang) for t in (task.trace, problem.reference(given)))
        return own != nudged
    return False


def _words_on(problem: Problem, trace: Trace, lang: str) -> set[bytes]:
    picture = wording.figure(problem, trace, lang)
    return set(_SVG_TEXT.findall(picture.content)) if picture else set()


def _prints_inputs(step: Step) -> bool:
    return step.spec.show or step.kind not in ("formula", "solve", "iterate")
