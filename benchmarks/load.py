"""A class hands in at once: `python benchmarks/load.py [--db URL] [--processes N]`.

It starts its own servers on loopback, and stops them. It exits with 1 if a hand-in was lost,
counted twice or marked otherwise than by the grader itself, or if a draft was lost.
"""

import argparse
import json
import os
import subprocess
import sys
import time
from bisect import bisect
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from http.client import HTTPConnection, HTTPException
from itertools import product
from pathlib import Path
from random import Random
from select import select
from statistics import quantiles
from tempfile import TemporaryDirectory
from typing import NamedTuple
from urllib.parse import urlencode, urlsplit

from problembank import plugins
from problembank.bank.assignments import Student
from problembank.bank.index import Bank
from problembank.services.accounts import links, teachers
from problembank.services.answering.answer_page import pages_of
from problembank.services.classes import ownership
from problembank.services.classes.groups import GroupFilter
from problembank.services.classes.terms import Terms
from problembank.services.issuing.class_lists import Mention
from problembank.services.issuing.enrolment import Settings, issue
from problembank.store import bulk, open_store
from problembank.store.columns import now

WORK, LANGUAGE = "control-work", "ru"
DOUBLE_CLICKS = 0.1
SLIPS = 0.3
STATUSES = {"hand-in": 303, "double click": 303, "autosave": 204, "preview": 200}


class Paper(NamedTuple):
    path: str
    hand_ins: list
    score: float


class Click(NamedTuple):
    second: float
    kind: str
    server: str
    paper: int
    path: str
    boxes: dict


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


def schedule(papers, servers, options, random):
    """Give every hand-in a random moment and server; some are sent twice, to any two servers."""
    clicks = []
    for number, paper in enumerate(papers):
        moments = sorted(random.uniform(0, options.seconds) for _ in paper.hand_ins)
        forms = [
            {f"{problem}:{step}": text for problem, step, text in bulk.flatten(answers)}
            for answers in paper.hand_ins
        ]
        sent = []
        for place, (second, boxes) in enumerate(zip(moments, forms, strict=True), 1):
            path = f"{paper.path}?problem={place}"
            boxes = boxes | {"insist": "all" if options.whole else place, "browser": 1}
            sent.append((second, "hand-in", path, boxes))
            if random.random() < DOUBLE_CLICKS:
                sent.append((second + 0.02, "double click", path, boxes))
        sent += autosaves(paper, moments, forms, options, random)
        for second, kind, *request in sent:
            clicks.append(Click(second, kind, random.choice(servers), number, *request))
    return sorted(clicks, key=lambda click: click.second)


def autosaves(paper, moments, forms, options, random):
    """Yield what the page sends while its student types the next problem, or retypes the last."""
    second = random.uniform(0, options.autosave) if options.autosave else options.seconds
    while second < options.seconds:
        names = list(forms[min(bisect(moments, second), len(forms) - 1)])
        boxes = dict.fromkeys(random.sample(names, min(2, len(names))), f"{second:.3f}")
        if not any(0 <= second - moment < 0.03 for moment in moments):  # Amid a double click.
            yield second, "autosave", f"{paper.path}/draft", boxes
            if options.previews:
                yield second, "preview", f"{paper.path}/preview", boxes
        second += options.autosave


@contextmanager
def server(address):
    command = [sys.executable, "-m", "problembank", "serve", "--port", "0", "--json"]
    with subprocess.Popen([*command, "--db", address], stdout=subprocess.PIPE) as process:
        try:
            yield urlsplit(json.loads(process.stdout.readline())["address"]).netloc, process.pid
        finally:
            process.kill()


def processor_seconds(pids):
    """Return the time that each process and its children have used so far, where Linux tells."""
    found = {}
    for stat in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            pid, fields = int(stat.parent.name), stat.read_text().rpartition(")")[2].split()
            if pid in pids or int(fields[1]) in pids:
                found[pid] = (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")
    return found


class Browsers:
    """Each student keeps a connection open for as long as the server lets them."""

    def __init__(self):
        self._idle = defaultdict(list)

    def request(self, host, paper, path, boxes=None):
        """Return the status and the address to which the answer leads."""
        headers = {"Content-Type": "application/x-www-form-urlencoded"}
        try:
            connection = self._idle[host, paper].pop()
        except IndexError:
            connection = HTTPConnection(host, timeout=120)
        if connection.sock and select([connection.sock], [], [], 0)[0]:
            connection.close()  # The server has closed it; the request opens another.
        try:
            body = urlencode(boxes).encode() if boxes else None
            connection.request("POST" if boxes else "GET", path, body, headers)
            response = connection.getresponse()
            response.read()
        except (OSError, HTTPException):
            connection.close()
            return None, None
        self._idle[host, paper].append(connection)
        return response.status, response.getheader("Location", "").partition("#")[0]

    def press(self, click, start):
        """Return the seconds from the planned moment until the answer, or the marks, have come."""
        status, location = self.request(click.server, click.paper, click.path, click.boxes)
        is_fine = status == STATUSES[click.kind] and "refused" not in location
        if is_fine and click.kind == "hand-in":
            is_fine = self.request(click.server, click.paper, location)[0] == 200
        return time.monotonic() - start - click.second if is_fine else None

    def play(self, clicks):
        """Send on time whether or not earlier clicks have been answered."""
        start, waits = time.monotonic(), []
        with ThreadPoolExecutor(300) as pool:
            for click in clicks:
                time.sleep(max(0, start + click.second - time.monotonic()))
                waits.append(pool.submit(self.press, click, start))
        return [wait.result() for wait in waits]


def last_drafts(clicks):
    """Return what each student has typed since their last hand-in."""
    drafts = defaultdict(dict)
    for click in clicks:
        if click.kind == "autosave":
            drafts[click.paper] |= click.boxes
        elif click.kind != "preview":
            drafts[click.paper].clear()
    return drafts


def audit(store, bank, issue_id, papers, drafts):
    """Count hand-ins that are lost or stored twice, and students with a wrong score or draft."""
    lost = twice = mismarked = unsaved = 0
    with store.write() as db:
        row = ownership.own_issue(db, teachers.by_login(db, "benchmark").id, issue_id)
        works = ownership.student_works_of(db, bank, row)
        by_path = {f"/s/{page.link.token}": page for page in pages_of(db, works, now())}
        for number, paper in enumerate(papers):
            page = by_path[paper.path]
            stored = [answers for own in page.history for answers in own.items()]
            for answers in paper.hand_ins:
                copies = [stored.count(problem) for problem in answers.items()]
                lost, twice = lost + (min(copies) == 0), twice + (max(copies) > 1)
            counted = page.student_work.counted
            mismarked += not counted or counted.score != paper.score
            kept = {":".join(box): page.text(box) for box in page.steps}
            unsaved += not drafts[number].items() <= kept.items()
        ownership.remove(db, row)
        db.delete(teachers.by_login(db, "benchmark"))
    return {"lost": lost, "counted twice": twice, "wrong scores": mismarked, "lost drafts": unsaved}


def report(kind, waits):
    times = [wait for wait in waits if wait is not None]
    cuts, share = quantiles(times, n=100), sum(wait <= 1 for wait in times) / len(waits)
    print(
        f"{len(waits)} × {kind}: {share:.1%} within a second; median {cuts[49]:.3f} s, "
        f"95th percentile {cuts[94]:.3f} s, slowest {max(times):.3f} s"
    )


def run(options, address):
    bank, random, browsers = Bank(), Random(1), Browsers()
    with open_store(address) as store, ExitStack() as running:
        issue_id, papers = set_up(store, bank, options.students, not options.whole, random)
        started = dict(running.enter_context(server(address)) for _ in range(options.processes))
        for host, (number, paper) in product(started, enumerate(papers)):
            for place in range(1, len(paper.hand_ins) + 1):  # They have read the problems.
                browsers.request(host, number, f"{paper.path}?problem={place}")
        clicks = schedule(papers, list(started), options, random)
        before = processor_seconds(started.values())
        waits = browsers.play(clicks)
        used = [t - before.get(pid, 0) for pid, t in processor_seconds(started.values()).items()]
        faults = audit(store, bank, issue_id, papers, last_drafts(clicks))
    faults["failed"] = waits.count(None)
    for kind in STATUSES:
        own = [wait for click, wait in zip(clicks, waits, strict=True) if click.kind == kind]
        if len(own) > 1:
            report(kind, own)
    print(", ".join(f"{name} {count}" for name, count in faults.items()))
    if used:
        shares = " + ".join(f"{one / options.seconds:.2f}" for one in used if one)
        print(f"cores used by the servers' processes over {options.seconds} s: {shares}")
        print(f"load average {os.getloadavg()[0]:.1f} on {os.cpu_count()} cores")
    return int(any(faults.values()))


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--db", help="an empty PostgreSQL database; by default a new SQLite file")
    parser.add_argument("--processes", type=int, default=1, choices=range(1, 9))
    parser.add_argument("--students", type=int, default=300)
    parser.add_argument("--seconds", type=int, default=60)
    parser.add_argument("--whole", action="store_true", help="hand in all six problems at once")
    parser.add_argument("--autosave", type=float, default=5, help="every so many seconds; 0: never")
    parser.add_argument("--previews", action="store_true", help="a preview with each autosave")
    options = parser.parse_args()
    with TemporaryDirectory() as folder:
        return run(options, options.db or str(Path(folder, "load.db")))


if __name__ == "__main__":
    sys.exit(main())
