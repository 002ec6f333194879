"""Wording a step once for all the variants in which it reads the same."""

import ast
from collections.abc import Callable, Hashable
from functools import lru_cache
from typing import Any, TypeVar

from problembank.steps.formulas.syntax import names_in, walk
from problembank.steps.rule import Rule
from problembank.steps.trace import Given

from .phrases import Phrases

_Words = TypeVar("_Words")

_MOST_WORDINGS = 100


def remembered(word: Callable[..., _Words], phrases: Phrases, *settings: Hashable) -> _Words:
    """Return `word(phrases, *settings)`, which must print no number of the variant's.

    It may depend on the step's rule and section, on what the inputs are called, on the givens
    that are words, and on those that decide an `if`.
    """
    step, steps, given = phrases.step, phrases.trace.steps, phrases.trace.given
    deciding, known = _about(step.rule)
    inputs = [
        steps[name].rule if name in steps else _look(given[name], name in deciding)
        for name in step.rule.inputs
    ]
    key = word, phrases.lang, phrases.booklet, id(step.section), *settings, *inputs
    found = known.get(key)
    if found is None:
        if len(known) > _MOST_WORDINGS:
            known.clear()
        # The texts that the key names by identity must live as long as it does.
        found = known[key] = word(phrases, *settings), (step.section, given)
    words: _Words = found[0]
    return words


def _look(item: Given, decides: bool) -> Hashable:
    if item.sort.form == "number":
        return id(item.symbol), id(item.label), item.sort, decides and item.value
    return id(item.symbol), id(item.label), item.sort, item.value, id(item.words)


@lru_cache(maxsize=8192)
def _about(rule: Rule) -> tuple[frozenset[str], dict[Hashable, tuple[Any, object]]]:
    """Return the names that the rule's `if`s test, and a place for its wordings."""
    nodes = (node for formula in rule.formulas for node in walk(formula.tree))
    tests = (node.test for node in nodes if isinstance(node, ast.IfExp))
    return frozenset(name for test in tests for name in names_in(test)), {}
