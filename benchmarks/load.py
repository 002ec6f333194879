"""A class hands in at once: `python benchmarks/load.py [--db URL] [--processes N]`.

It starts its own servers on loopback, and stops them. It exits with 1 if a hand-in was lost,
counted twice or marked otherwise than by the grader itself.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing, contextmanager
from http.client import HTTPConnection, HTTPException
from itertools import product
from pathlib import Path
from random import Random
from statistics import quantiles
from tempfile import TemporaryDirectory
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

from problembank import plugins
from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.services.accounts import links, teachers
from problembank.services.classes import ownership
from problembank.services.classes.groups import GroupFilter
from problembank.services.classes.results import typed_answers
from problembank.services.classes.terms import Terms
from problembank.services.issuing.class_lists import Mention
from problembank.services.issuing.enrolment import Settings, issue
from problembank.store import bulk, open_store

WORK, LANGUAGE = "control-work", "ru"
DOUBLE_CLICKS = 0.1
SLIPS = 0.3


class Paper(NamedTuple):
    path: str
    hand_ins: list
    score: float


class Click(NamedTuple):
    second: float
    server: str
    path: str
    body: str
    is_repeat: bool = False


def set_up(store, bank, size, by_problem, random):
    """Issue the work; return the class's id and what each student is going to send."""
    students = [Mention(Student(f"Student {n}", f"21{n:04d}"), place=n + 1) for n in range(size)]
    settings, simulator = Settings(LANGUAGE), plugins.load("graders", "simulator")
    with store.write() as db:
        if teachers.anybody(db):
            sys.exit("this store is in use: give the benchmark an empty database")
        within = GroupFilter("Load", "", teachers.add(db, "benchmark").id)
        student_works = issue(db, bank, bank.work(WORK), students, within, [], settings)
        Terms(attempt_limit=2).apply(student_works[0].row.issue)
    found, papers = (
        links.links_of(store, (student_work.row.id for student_work in student_works)),
        [],
    )
    for student_work in student_works:
        answers = simulator.hand_in(student_work.assignment, random, LANGUAGE, slips=SLIPS)
        score = plugins.grader()(
            student_work.work, student_work.assignment, answers, LANGUAGE
        ).score
        hand_ins = [{name: own} for name, own in answers.items()] if by_problem else [answers]
        papers.append(Paper(f"/s/{found[student_work.row.id].token}", hand_ins, score))
    return student_works[0].row.issue.id, papers


def schedule(papers, servers, seconds, random):
    """Give every hand-in a random moment and server; some are sent twice, to any two servers."""
    clicks = []
    for paper in papers:
        for place, answers in enumerate(paper.hand_ins, 1):
            path = f"{paper.path}?problem={place}"
            boxes = {f"{problem}:{step}": text for problem, step, text in bulk.flatten(answers)}
            body, second = urlencode(boxes | {"insist": "all"}), random.uniform(0, seconds)
            clicks.append(Click(second, random.choice(servers), path, body))
            if random.random() < DOUBLE_CLICKS:
                clicks.append(Click(second + 0.02, random.choice(servers), path, body, True))
    return sorted(clicks)


@contextmanager
def server(address):
    command = [sys.executable, "-m", "problembank", "serve", "--port", "0", "--json"]
    with subprocess.Popen([*command, "--db", address], stdout=subprocess.PIPE) as process:
        try:
            yield urlsplit(json.loads(process.stdout.readline())["address"]).netloc
        finally:
            process.kill()


def request(host, path, body=None):
    """Return the status and the address to which the answer leads."""
    headers = {"Content-Type": "application/x-www-form-urlencoded"}
    try:
        with closing(HTTPConnection(host, timeout=120)) as connection:
            connection.request("POST" if body else "GET", path, body, headers)
            response = connection.getresponse()
            response.read()
            return response.status, response.getheader("Location")
    except (OSError, HTTPException):
        return None, None


def press(click, start):
    """Return the seconds from the planned moment until the page with the marks has loaded."""
    status, location = request(click.server, click.path, click.body)
    is_fine = status == 303 and (click.is_repeat or request(click.server, location)[0] == 200)
    return time.monotonic() - start - click.second if is_fine else None


def play(clicks):
    """Send on time whether or not earlier clicks have been answered."""
    start, waits = time.monotonic(), []
    with ThreadPoolExecutor(300) as pool:
        for click in clicks:
            time.sleep(max(0, start + click.second - time.monotonic()))
            waits.append(pool.submit(press, click, start))
    return [wait.result() for wait in waits]


def audit(store, bank, issue_id, papers):
    """Count the hand-ins that are lost or stored twice, and the students with a wrong score."""
    lost = twice = mismarked = 0
    with store.write() as db:
        row = ownership.own_issue(db, teachers.by_login(db, "benchmark").id, issue_id)
        for student_work, paper in zip(
            ownership.student_works_of(db, bank, row), papers, strict=True
        ):
            stored = [answers for own in typed_answers(db, student_work) for answers in own.items()]
            for answers in paper.hand_ins:
                copies = [stored.count(problem) for problem in answers.items()]
                lost, twice = lost + (min(copies) == 0), twice + (max(copies) > 1)
            mismarked += not student_work.counted or student_work.counted.score != paper.score
        ownership.remove(db, row)
        db.delete(teachers.by_login(db, "benchmark"))
    return {"lost": lost, "counted twice": twice, "wrong scores": mismarked}


def run(options, address):
    bank, random = Bank(), Random(1)
    with open_store(address) as store, ExitStack() as running:
        issue_id, papers = set_up(store, bank, options.students, options.by_problem, random)
        servers = [running.enter_context(server(address)) for _ in range(options.processes)]
        for host in servers:  # Students have opened their pages before they hand in.
            for paper, place in product(papers[:100], range(1, len(papers[0].hand_ins) + 1)):
                request(host, f"{paper.path}?problem={place}")
        clicks = schedule(papers, servers, options.seconds, random)
        waits = play(clicks)
        faults = {"failed": waits.count(None), **audit(store, bank, issue_id, papers)}
    times = [wait for wait in waits if wait is not None]
    cuts, repeats = quantiles(times, n=100), sum(click.is_repeat for click in clicks)
    print(f"{len(clicks) - repeats} hand-ins and {repeats} double clicks in {options.seconds} s")
    print(", ".join(f"{name} {count}" for name, count in faults.items()))
    print(f"median {cuts[49]:.3f} s, 95th percentile {cuts[94]:.3f} s, slowest {max(times):.3f} s")
    print(f"within a second: {sum(wait <= 1 for wait in times) / len(waits):.1%}")
    if hasattr(os, "getloadavg"):
        print(f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores")
    return int(any(faults.values()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--db", help="an empty PostgreSQL database; by default a new SQLite file")
    parser.add_argument("--processes", type=int, default=1, choices=range(1, 9))
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--by-problem", action="store_true", help="hand in each problem by itself")
    options = parser.parse_args()
    with TemporaryDirectory() as folder:
        return run(options, options.db or str(Path(folder, "load.db")))


if __name__ == "__main__":
    sys.exit(main())
