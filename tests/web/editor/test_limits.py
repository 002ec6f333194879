"""The process in which problems are checked: its time, its memory and its places."""

import os
import threading
from functools import partial

import pytest
from support.editor import PROBLEM, id_of, shown, work_of, written
from support.school import CLASS_LIST, TERMS, upload, visible

from problembank.services.editing import sandbox, trials

on_sqlite = pytest.mark.parametrize("address", ["sqlite"], indirect=True)


def stopped_by(job):
    with pytest.raises(sandbox.Stopped) as stop:
        sandbox.run(job, 600, 1, 1)
    return stop.value.notice.message.key


def test_a_job_that_takes_all_memory_or_dies_is_stopped_and_the_next_one_runs(monkeypatch):
    monkeypatch.setattr(sandbox, "MOST_MEGABYTES", 200)
    assert stopped_by(partial(list, range(2 * 10**7))) == "editor.out_of_memory"
    assert stopped_by(partial(os._exit, 1)) == "editor.broke"
    assert sandbox.run(os.getpid, 600, 1, 1) == sandbox.run(os.getpid, 600, 1, 1) != os.getpid()


@on_sqlite
def test_an_endless_problem_is_stopped_and_never_loaded_by_the_server(teacher, dump, monkeypatch):
    monkeypatch.setattr(trials, "CHECK_SECONDS", 0.2)
    names = [f"c{n}" for n in range(13)]
    text = PROBLEM + "".join(f"  - {{name: {c}, choice: [1, 2]}}\n" for c in names)
    text += "".join(f"  - {{name: s{n}, formula: {n} * F, unit: kN}}\n" for n in range(300))
    text += f"  - {{name: ok, check: {' + '.join(names)} < 0, must: true}}\n"
    own = written(teacher, text, "variant,F\n" + "".join(f"{n:02d},5\n" for n in range(100)))
    assert "took more than 0.2 s" in shown(teacher, own, "findings")
    fields = {"work": work_of(teacher, id_of(own)), "list": upload(CLASS_LIST), "action": "issue"}
    assert "cannot be issued" in visible(teacher.post("/issue", TERMS | fields))
    assert dump()["issues"] == []


@on_sqlite
def test_with_no_free_place_the_page_is_told_to_ask_again(teacher, dump, monkeypatch):
    own = written(teacher)
    monkeypatch.setattr(sandbox, "_places", threading.Semaphore(0))
    assert teacher.get(f"{own}/preview?part=findings").json == {"busy": True}
    assert dump()["problem_versions"][0].is_sound is None
