"""Time whole commands from a cold start, beside a release and R/exams.

    python benchmarks/speed.py --release OLD/bin/problembank --peer weld.Rmd

Each job runs in an empty folder, with a new store. The peer runs if `Rscript` has the package
`exams` and `--peer` names an R/exams exercise that does the calculation of `control-work/01`.
"""

import argparse
import csv
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from random import Random
from typing import NamedTuple

from problembank import Bank
from problembank.bank.assignments import Student
from problembank.graders.simulator import hand_in

COMMAND = [sys.executable, "-m", "problembank"]
WELD = Path(Bank().problem("control-work/01").file).parent
DEMO_OF = (
    "import sys; from problembank.cli import main; from problembank.services.demo import made_up\n"
    "made_up.CLASS_SIZE = int(sys.argv[1]); sys.exit(main(['demo', '--lang', 'ru']))"
)
"""The demo has no option for the size of its class, which needs different variants: 100 at most."""
PEER_QUESTIONS, QUESTIONS = 100, 600

MAIN = ["demo", "pdf", "short", "xml", "docx"]
TARGETS = {  # Job: what it is compared with, how many times that is to be scaled, and the target.
    "demo": ("release demo", 1, 4),
    "pdf": ("release pdf", 1, 2),
    "short": ("release pdf", 1, 6),
    "xml": ("peer xml", QUESTIONS / PEER_QUESTIONS, 10),
    "docx": ("peer docx", 1, 3),
}
MOST_GROWTH = 12


class Run(NamedTuple):
    seconds: float
    processor_seconds: float
    """With its children's; Windows does not tell."""
    megabytes: float


def resident_megabytes(pid):
    """Return the memory of a process and its children, where the system shows it."""
    try:
        pages = int(Path(f"/proc/{pid}/statm").read_text().split()[1])
        tasks = list(Path(f"/proc/{pid}/task").glob("*/children"))
        children = [child for task in tasks for child in task.read_text().split()]
    except (OSError, IndexError):
        return 0.0
    return pages * os.sysconf("SC_PAGE_SIZE") / 1e6 + sum(map(resident_megabytes, children))


def run_once(command):
    """Run in an empty folder, so that each run has a new store."""
    with tempfile.TemporaryDirectory() as folder, tempfile.TemporaryFile() as log:
        start, used, peak = time.perf_counter(), sum(os.times()[2:4]), 0.0
        process = subprocess.Popen(command, cwd=folder, stdout=log, stderr=log)
        while process.poll() is None:
            if time.perf_counter() - start > 1:
                peak = max(peak, resident_megabytes(process.pid))
                time.sleep(0.02)
            time.sleep(0.002)
        seconds = time.perf_counter() - start
        if process.returncode:
            log.seek(0)
            sys.exit(f"{command} failed:\n{log.read().decode(errors='replace')[-2000:]}")
    return Run(seconds, sum(os.times()[2:4]) - used, peak)


def write_csv(path, rows):
    with path.open("w", encoding="utf-8", newline="") as file:
        csv.writer(file).writerows(rows)
    return str(path)


def weld_bank(folder):
    """Make six copies of the weld problem, with 100 variants from the peer's ranges."""
    draws = [(f, s, e) for f in range(60, 151, 10) for s in (8, 10, 12) for e in ("Э42", "Э42А")]
    draws += [(force + 5, s, electrode) for force, s, electrode in draws]
    for number in range(1, 7):
        problem = folder / "welds" / str(number)
        shutil.copytree(WELD, problem)
        rows = [(f"{v:02d}", *row) for v, row in enumerate(Random(number).sample(draws, 100))]
        write_csv(problem / "variants.csv", [("variant", "F", "s", "electrode"), *rows])
    (folder / "welds" / "work.yaml").write_text("language: ru\n")
    return ["--bank", str(folder)]


def answers(path, count):
    """Simulate different students of the control work; one problem in five has a slip."""
    work, random, rows = Bank().work("control-work"), Random(1), []
    for number in range(2_000_000, 3_000_000):
        solved = hand_in(work.assign(Student("", str(number))), random, "ru", slips=0.2)
        rows += [(number, p, name, text) for p, own in solved.items() for name, text in own.items()]
        if len(rows) >= count:
            break
    return write_csv(path, [("record_book", "problem", "quantity", "answer"), *rows[:count]])


def peer_jobs(exercise):
    probe = ["Rscript", "-e", "library(exams)"]
    if not (exercise and shutil.which("Rscript")) or subprocess.run(probe, check=False).returncode:
        print("R/exams is left out: it needs Rscript, the package exams, and --peer.")
        return {}
    name = json.dumps(Path(exercise).resolve().as_posix())
    calls = {
        "xml": f'exams2moodle({name}, n = {PEER_QUESTIONS}, dir = ".")',
        "docx": f'exams2pandoc(rep({name}, 6), n = 30, type = "docx", dir = ".")',
    }
    return {f"peer {job}": ["Rscript", "-e", f"library(exams); {r}"] for job, r in calls.items()}


def sheets(folder, count, *options):
    """Up to a hundred students have a variant each."""
    students = [(f"Student {n}", 210400 + 3 * n) for n in range(count)]
    roster = write_csv(folder / f"class-{count}.csv", [("name", "record_book"), *students])
    return ["sheets", "control-work", roster, "-o", "out", *options]


def tenth_of_the_questions():
    """Every tenth problem of the control work, with all its variants."""
    names = sorted(Bank().work("control-work").problem_ids)[4::10]
    return ["export", "moodle", "--problems", ",".join(names), "-o", "q.xml"]


def own_jobs(folder):
    """Return each job's arguments, as a function, since some inputs take long to make."""
    welds = weld_bank(folder / "bank")
    return {
        "demo": lambda: ["demo", "--lang", "ru"],
        "pdf": lambda: sheets(folder, 25),
        "short": lambda: sheets(folder, 25, "--form", "short"),
        "xml": lambda: ["export", "moodle", "control-work", "-o", "q.xml"],
        "docx": lambda: sheets(folder, 30, "--format", "docx"),
        "weld-xml": lambda: [*welds, "export", "moodle", "welds/1", "-o", "q.xml"],
        "weld-docx": lambda: [*welds, "sheets", "welds", *sheets(folder, 30, "--format=docx")[2:]],
        "help": lambda: ["--help"],
        "variant": lambda: ["variant", "control-work", "210437"],
        "solve": lambda: ["solve", "control-work/01", "--variant", "00"],
        "grade-10k": lambda: ["grade", "control-work", answers(folder / "few.csv", 10_000)],
        "grade-100k": lambda: ["grade", "control-work", answers(folder / "many.csv", 100_000)],
        "check": lambda: ["check"],
    }


def growth_jobs(folder):
    """Return for each job a run and one of ten times its size. None stands for the job itself."""
    demo = [sys.executable, "-c", DEMO_OF]
    return {
        "demo": {"10": [*demo, "10"], "100": [*demo, "100"]},
        "pdf": {"25": None, "250": [*COMMAND, *sheets(folder, 250)]},
        "short": {"25": None, "250": [*COMMAND, *sheets(folder, 250, "--form", "short")]},
        "xml": {"60": [*COMMAND, *tenth_of_the_questions()], "600": None},
        "docx": {"30": None, "300": [*COMMAND, *sheets(folder, 300, "--format", "docx")]},
    }


def report(results, growths):
    seconds = {name: statistics.median(r.seconds for r in runs) for name, runs in results.items()}
    for name, runs in results.items():
        times, processor, memory = zip(*runs, strict=True)
        spread = f"({min(times):.2f} to {max(times):.2f})"
        used = f"{statistics.median(processor):7.2f} s of processor" * any(processor)
        peak = f"{max(memory):6.0f} MB" * any(memory)
        print(f"{name:<16}{seconds[name]:7.2f} s {spread:<20}{used}{peak}")
    for name, (other, scale, target) in TARGETS.items():
        if name in seconds and other in seconds:
            ratio, each = scale * seconds[other] / seconds[name], " per question" * (scale > 1)
            verdict = "met" if ratio >= target else "NOT met"
            print(f"{name}: {ratio:.1f} times faster than {other}{each}; {target} is {verdict}")
    for small, large in growths:
        ratio = seconds[large] / seconds[small]
        verdict = "met" if ratio <= MOST_GROWTH else "NOT met"
        print(f"{large}: {ratio:.1f} times as long as {small}; {MOST_GROWTH} at most is {verdict}")


def main():
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    parser.add_argument("jobs", nargs="*", default=MAIN, help=f"by default {' '.join(MAIN)}")
    parser.add_argument("--release", metavar="PROGRAM", help="an installed release's problembank")
    parser.add_argument("--peer", metavar="EXERCISE.Rmd")
    parser.add_argument("--growth", action="store_true", help="also at ten times the size")
    parser.add_argument("--runs", type=int, default=3)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        known = own_jobs(Path(folder))
        if unknown := set(options.jobs) - known.keys():
            parser.error(f"no job {min(unknown)}; there are {', '.join(known)}")
        others = peer_jobs(options.peer)
        if options.release:
            program = str(Path(shutil.which(options.release) or options.release).absolute())
            others |= {f"release {name}": [program, *known[name]()] for name in ("demo", "pdf")}
        jobs, growths, sizes = {}, [], growth_jobs(Path(folder)) if options.growth else {}
        for name in options.jobs:
            jobs[name] = [*COMMAND, *known[name]()]
            if (other := TARGETS.get(name.removeprefix("weld-"), [""])[0]) in others:
                jobs[other] = others[other]
            if name in sizes:
                jobs |= {f"{name} of {n}": job for n, job in sizes[name].items() if job}
                growths.append(
                    [f"{name} of {n}" if job else name for n, job in sizes[name].items()]
                )
        results = {name: [] for name in jobs}
        for _ in range(options.runs):  # In turns, so that a busy spell slows all jobs alike.
            for name, command in jobs.items():
                results[name].append(run_once(command))
    report(results, growths)


if __name__ == "__main__":
    main()
