"""A line that is remembered from another variant must be the one that would be worded afresh."""

import pytest

from problembank import Bank, wording
from problembank.wording import form


@pytest.mark.parametrize("number", ["01", "07", "21", "35", "43"])
def test_lines_are_those_of_their_own_variant(monkeypatch, number):
    tasks = list(Bank().problem(f"control-work/{number}").solvable_tasks())
    tasks += [task.shortened() for task in tasks]

    def lines():
        return [wording.fields(task.trace, "ru", short=task.short) for task in tasks]

    remembered = lines()
    monkeypatch.setattr(form, "remembered", lambda word, *arguments: word(*arguments))
    assert remembered == lines()
