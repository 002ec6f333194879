"""What the short form adds to a statement: the values that it fixes."""

from collections import Counter
from functools import lru_cache

from problembank.bank.problem import Task
from problembank.base.i18n import tr
from problembank.steps.trace import Trace

from .form import Field, fields
from .markup import escape, in_a_sentence
from .quantities import as_printed, quantity


@lru_cache(maxsize=600)
def task_fields(task: Task, lang: str) -> tuple[Field, ...]:
    """Return the lines of a task's own form, full or short."""
    return tuple(fields(task.trace, lang, short=task.short))


def named_value(line: Field, trace: Trace, lang: str, *, with_label: bool = True) -> str:
    """Return `hardness HB = 250`, or `steel — 45` for a step that has no symbol."""
    step, label = trace.steps[line.name], in_a_sentence(line.label)
    value = escape(quantity(as_printed(step), step.unit, lang, step.words))
    if not line.symbol:
        return f"{label}\N{NO-BREAK SPACE}— {value}"
    lead = f"{label}{',' * label.endswith('$')} " if label and with_label else ""
    return f"{lead}${line.symbol}$\N{NO-BREAK SPACE}=\N{NO-BREAK SPACE}{value}"


def fixed_values(task: Task, lang: str, *, with_labels: bool = True) -> str:
    """Return “Take: …”, or nothing. A symbol that two steps share always has its label."""
    if task.short is None:
        return ""
    lines = task_fields(task, lang)
    symbols = Counter(line.symbol for line in lines)
    values = [
        named_value(line, task.trace, lang, with_label=with_labels or symbols[line.symbol] > 1)
        for line in lines
        if line.name in task.short.fixed
    ]
    return tr("wording.take_these", lang, values="; ".join(values)) if values else ""


def short_notes(task: Task, lang: str) -> list[str]:
    """Return the paragraphs that follow a statement where it stands alone, as on a web page."""
    values = fixed_values(task, lang)
    return [values, tr("wording.short_rule", lang)] if values else []
