"""Measure the notebook page with simulated students: `python benchmarks/notebook.py`."""

import argparse
import gc
import re
import tempfile
import time
from itertools import count
from pathlib import Path
from random import Random
from statistics import median, quantiles

from problembank import Bank, plugins
from problembank.bank.assignments import Student
from problembank.graders.simulator import with_one_slip
from problembank.services.accounts import teachers
from problembank.services.collecting.notebook.checking import check
from problembank.services.collecting.notebook.screen import Calculator
from problembank.steps.entries import read_entry
from problembank.store import open_store
from problembank.web.app import create_app
from problembank.web.site import Site

PASSWORD = "a long password"


def differs(calculator, line, text, rounding):
    """Whether the notebook's value is not the screen's, even allowing for honest rounding."""
    written = read_entry(line.step, text, calculator.lang)
    if line.value is None or not line.step.is_measured:
        return str(written) != str(line.value)
    tolerance = calculator.task.problem.tolerance(line.step, calculator.work.spec.tolerance)
    reach = min(rounding * abs(line.value), tolerance.band(line.value))
    return written != line.value and abs(written - line.value) > reach


def run_an_eye_down(calculator, notebook, rounding):
    """Return what a teacher types for one problem, and the answers that the screen then has."""
    typed, screen = {}, calculator.screen({})
    for step in calculator.task.trace.asked:
        line = screen[step.name]
        if step.name not in notebook:
            if line.origin in ("skipped", "absent"):
                continue
            is_later = list(screen).index(step.name) < max(map(list(screen).index, notebook))
            typed[step.name] = "-" if is_later else "--"
        elif differs(calculator, line, notebook[step.name], rounding):
            typed[step.name] = notebook[step.name]
        else:
            continue
        screen = calculator.screen(typed)
    while True:  # The page asks for the exact values behind a near miss.
        checked = check(calculator, typed)
        asked = {name for miss in typed for name in checked.to_copy_exactly(miss)} & notebook.keys()
        more = [n for n in asked if differs(calculator, checked.lines[n], notebook[n], 0)]
        if not more:
            return typed, checked.answers
        typed |= {name: notebook[name] for name in more}


def count_typing(bank, rounding, seed):
    work, counts, boxes, same = bank.work("control-work"), [], [], 0
    for variant in work.variants:
        assignment = work.assign(Student("", f"2204{variant}"))
        notebook = with_one_slip(assignment, Random(f"{seed} {variant}"), "ru")
        n, entered = 0, {}
        for task in assignment.tasks:
            name, calculator = task.problem.id, Calculator(work, task, "ru")
            typed, entered[name] = run_an_eye_down(calculator, notebook[name], rounding)
            n += len(typed)
        counts.append(n)
        boxes.append(sum(map(len, notebook.values())))
        whole, short = (plugins.grader()(work, assignment, a, "ru") for a in (notebook, entered))
        same += (whole.score, whole.verdict) == (short.score, short.verdict)
    print(f"Values in a notebook: median {median(boxes)}")
    ninetieth = quantiles(counts, n=10)[-1]
    print(f"Typed: median {median(counts)}, 90th percentile {ninetieth:.0f}, most {max(counts)}")
    print(f"Score and verdict as if every value were typed: {same} of {len(counts)}")


def time_requests(bank, store):
    """Time the whole request for the longest problem of the control work, and of the bank."""
    gc.set_threshold(100_000)  # As under `problembank serve`.
    client = create_app(Site(store, bank)).test_client()
    with store.write() as db:
        link = f"/welcome/{teachers.invite(db, None)}"

    def token(address):
        return re.search(r'name="csrf_token" value="(.*?)"', client.get(address).text)[1]

    account = {"login": "anna", "password": PASSWORD, "repeated": PASSWORD}
    client.post(link, data={"csrf_token": token(link), **account})
    for work in map(bank.work, ("control-work", "drive-project")):
        tasks = ((v, n, t) for v in work.variants for n, t in enumerate(work.tasks_for(v), 1))
        variant, place, task = max(tasks, key=lambda found: len(found[2].trace.steps))
        address = f"/notebook?work={work.id}&number=2204{variant}&variant={variant}&problem={place}"
        step = next(step for step in task.trace.asked if step.is_measured)
        fields = {"csrf_token": token(address)}
        slips = count(1.1, 0.003)  # Each is new, since the grader remembers what it has marked.
        for whose in ("no sheet issued", "a stored student"):
            times = []
            for _ in range(20):
                slip = {f"step:{step.name}": f"{step.value * next(slips):.4f}", "action": "live"}
                start = time.perf_counter(), time.process_time()
                response = client.post(address, data=fields | slip)
                times.append((time.perf_counter() - start[0], time.process_time() - start[1]))
                assert response.status_code == 200, response.status
            clock, processor = map(median, zip(*times, strict=True))
            size = f"{task.problem.id}, {len(task.trace.steps)} steps, {whose}"
            print(
                f"Recalculation, {size}: {clock:.3f} s ({processor:.3f} s of processor); "
                f"slowest {max(times)[0]:.3f} s"
            )
            stored = client.post(address, data=fields | {"action": "confirm"}).location
            address = f"{stored.partition('/notebook')[0]}/notebook?problem={place}"


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--rounding", type=float, default=0.01, help="a difference not typed")
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--times-only", action="store_true", help="time the recalculation alone")
    options, bank = parser.parse_args(), Bank()
    if not options.times_only:
        count_typing(bank, options.rounding, options.seed)
    with tempfile.TemporaryDirectory() as folder, open_store(Path(folder, "desk.db")) as store:
        time_requests(bank, store)


if __name__ == "__main__":
    main()
