"""What a server does to keep up with a crowd changes nothing that a student gets."""

import multiprocessing
import time
from random import Random

import pytest
from sqlalchemy import select
from support.classroom import right
from support.school import boxes
from werkzeug.test import Client

from problembank.services.answering import autosaves
from problembank.store.access import DraftRow
from problembank.store.models import AssignmentRow
from problembank.web import relief


def test_the_short_way_of_an_autosave_stores_what_the_long_way_does(school, teacher, monkeypatch):
    client, random, short_way = school.app.test_client(), Random(1), autosaves.save_news
    page, taken = teacher.issue(), []
    links, first = teacher.links(page), int(teacher.students(page)[0].rpartition("/")[2])

    def save_news(db, own, *rest):
        taken.append(own.assignment_id == first and short_way(db, own, *rest))
        return taken[-1]

    def stored():
        query = select(DraftRow.answers, AssignmentRow.drafted_at).select_from(AssignmentRow)
        with school.desk.store.read() as db:
            return db.execute(query.outerjoin(DraftRow).order_by(AssignmentRow.id)).all()

    monkeypatch.setattr(autosaves, "save_news", save_news)
    for turn in range(50):
        names = random.sample("ABCD", random.choice([1, 1, 2]))
        typed = boxes({name: random.choice(["", "7", " 7\n", "8"]) for name in names})
        before = stored()
        for link in links:
            if turn == 15:
                assert (
                    client.post(link, data=boxes({"A": 7, "B": 8}) | {"insist": "1"}).status_code
                    == 303
                )
            assert client.post(f"{link}/draft", data=typed | {"lab/1:X": "1"}).status_code == 204
        short, long = (
            (new.answers, new.drafted_at != old.drafted_at)
            for old, new in zip(before, stored(), strict=True)
        )
        assert short == long
    assert sum(taken) > 20


@pytest.mark.parametrize("address", ["sqlite"], indirect=True)
def test_a_second_process_shows_the_same_page_and_its_death_costs_nobody_theirs(
    school, teacher, monkeypatch
):
    link, made_here = teacher.links(teacher.issue())[0], []

    def app(environ, start):
        made_here.append(environ["REQUEST_METHOD"])
        return school.app(environ, start)

    monkeypatch.setattr(relief, "CROWD", 3)
    site, others = school.app.extensions["problembank"], set(multiprocessing.active_children())
    client = Client(relief.Relief(app, site, site.store.file))
    client.get(link), client.get(link)
    assert set(multiprocessing.active_children()) == others
    client.get(link)
    (process,) = set(multiprocessing.active_children()) - others
    try:
        while made_here and process.is_alive():
            made_here.clear()
            client.get(link)
            time.sleep(0.1)
        marks = client.post(link, data=boxes(right("04", B="1")) | {"hand_in": "all"}).location
        there = client.get(marks.replace("?", "?lang=uk&"))
        assert made_here == ["POST"]
    finally:
        process.kill()
        process.join()
    here = client.get(marks.replace("?", "?lang=uk&"))
    assert made_here == ["POST", "GET"]
    assert "75\xa0%" in there.text
    assert (there.text, [*there.headers.keys()]) == (here.text, [*here.headers.keys()])
