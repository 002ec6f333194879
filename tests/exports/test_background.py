"""Typesetting in the background, and joining what it makes."""

import io
from threading import Event

import pytest
from pypdf import PdfReader

from problembank.exports.documents import background, pdf
from problembank.exports.documents.background import in_background
from problembank.exports.documents.model import Document, Paragraph, Part


@pytest.fixture
def free():
    """Another job holds every thread until this is called; then the queue is worked off."""
    gate = Event()
    other = in_background(lambda _: gate.wait(60), range(background._MOST_THREADS))

    def free():
        gate.set()
        list(other)
        background._pool.submit(int).result()

    yield free
    gate.set()


def test_a_job_does_not_wait_for_another(free):
    assert list(in_background(str, range(4))) == ["0", "1", "2", "3"]


def test_a_job_that_is_dropped_stops(free):
    made = []
    in_background(made.append, range(4))
    free()
    assert made == []


def test_a_job_that_fails_stops(free):
    made = []
    job = in_background(lambda n: made.append(1 / n), [1, 0, 2, 4])
    with pytest.raises(ZeroDivisionError):
        list(job)
    free()
    assert made == [1]


def test_parts_keep_their_own_footers_bookmarks_and_leaves():
    names, shared = ["Їжак (1) \\", '#"b" 5 0 R', "c"], Paragraph("Shared $x$")
    parts = tuple(Part(name, (shared, Paragraph(f"own {n}"))) for n, name in enumerate(names))
    (file,) = pdf.write_all([Document("Робота )", "uk", parts, duplex=True)], lambda: None)
    read = PdfReader(io.BytesIO(file), strict=True)
    texts = [page.extract_text() for page in read.pages]
    assert read.metadata.title == "Робота )"
    assert [one.title for one in read.outline] == names
    assert list(map(read.get_destination_page_number, read.outline)) == [0, 2, 4]
    assert texts[1::2] == ["", ""]
    assert len({tuple(map(round, page.mediabox)) for page in read.pages}) == 1
    for n, (name, text) in enumerate(zip(names, texts[::2], strict=True)):
        assert "Shared" in text and f"own {n}" in text and name in text
