"""Measure the marking of diagrams with simulated students: `python benchmarks/diagrams.py`."""

import argparse
import sys
from collections import Counter
from pathlib import Path
from random import Random

from problembank.bank.diagrams import has_diagrams, task_with_diagrams
from problembank.bank.index import Bank
from problembank.graders.rivals import best_marked
from problembank.marks.results import Status

sys.path.insert(0, str(Path(__file__).parents[1] / "tests"))
from support.drawers import MANNERS, SLIPS, Drawer, places


class Trial:
    def __init__(self):
        self.counts, self.misses = Counter(), []

    def marks(self, work, task, drawer):
        if not drawer.work():
            self.counts["stopped"] += 1
            return []
        return best_marked(task, drawer.typed("ru"), work.marking, "ru").marks

    def honest(self, work, task, manner, seed):
        marks = self.marks(work, task, Drawer(task, seed, manner))
        lost = [mark for mark in marks if mark.status is not Status.CORRECT]
        self.counts["answers"] += len(marks)
        self.counts["lost"] += len(lost)
        self.note(lost, task, manner)

    def careless(self, work, task, slip, random):
        if not (possible := places(task, slip)):
            return
        manner, at = random.choice(MANNERS), random.choice(possible)
        if marks := self.marks(work, task, Drawer(task, random.getrandbits(32), manner, slip, at)):
            lost = [mark for mark in marks if mark.credit < 1]
            is_named = any(
                m.reason == SLIPS[slip] if SLIPS[slip] else m.quantity == at for m in lost
            )
            self.counts[slip] += 1
            self.counts[slip, "named"] += is_named
            self.counts[slip, "alone"] += is_named and len(lost) == 1
            if not is_named or len(lost) != 1:
                self.misses.append((task.problem.id, task.variant, slip, manner, at, *told(lost)))

    def note(self, lost, task, manner):
        if lost:
            self.misses.append((task.problem.id, task.variant, "honest", manner, *told(lost)))


def told(marks):
    return [f"{mark.quantity} = {mark.typed} ({mark.reason})" for mark in marks]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prefixes", nargs="*", help="problem ids begin with one of these")
    parser.add_argument("--form", choices=("full", "short"), default="full")
    parser.add_argument("--most", type=int, default=100, help="variants of each problem")
    parser.add_argument("--seed", type=int, default=1)
    options, bank, trial = parser.parse_args(), Bank(), Trial()
    chosen = (name for name in bank.problem_ids if name.startswith(tuple(options.prefixes) or ""))
    for problem in filter(has_diagrams, map(bank.problem, chosen)):
        work, random = bank.work_of([problem.id]), Random(f"{options.seed} {problem.id}")
        for variant in random.sample(problem.variants, min(options.most, len(problem.variants))):
            task = task_with_diagrams(problem.task(variant))
            task = task.shortened() if options.form == "short" else task
            trial.counts["tasks"] += 1
            for manner in MANNERS:
                trial.honest(work, task, manner, random.getrandbits(32))
            for slip in SLIPS:
                trial.careless(work, task, slip, random)
    n = trial.counts
    print(f"{n['tasks']} tasks; {n['stopped']} calculations stopped, and are left out")
    print(f"Honest answers that lose credit: {n['lost']} of {n['answers']}")
    for slip in SLIPS:
        print(f"{slip:<30}{n[slip]:>6} made{n[slip, 'named']:>6} named{n[slip, 'alone']:>6} alone")
    for miss in trial.misses[:: len(trial.misses) // 40 + 1]:
        print(*miss, sep="; ")


if __name__ == "__main__":
    main()
