"""Stores and files for tests. A test that takes a store runs on SQLite and on PostgreSQL."""

import gc
import os
import uuid

import pytest
import xlsxwriter
from support.processes import fork_in_place_of_spawning

POSTGRES = "PROBLEMBANK_TEST_POSTGRES"


def pytest_configure():
    fork_in_place_of_spawning()
    gc.set_threshold(100_000)  # The bank stays in memory, and searching it for cycles is slow.


@pytest.fixture
def postgres_address():
    """The URL of an empty schema on the test server, dropped afterwards."""
    if not os.environ.get(POSTGRES):
        pytest.skip(f"no PostgreSQL: set {POSTGRES} to a database URL to run these tests on it")
    from problembank.store.engines import make_engine, parse_address

    url, schema = parse_address(os.environ[POSTGRES]), f"test_{uuid.uuid4().hex}"
    engine = make_engine(url)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"CREATE SCHEMA {schema}")
    own = url.update_query_dict({"options": f"-csearch_path={schema}"})
    yield own.set(drivername="postgresql").render_as_string(hide_password=False)
    with engine.begin() as connection:
        connection.exec_driver_sql(f"DROP SCHEMA {schema} CASCADE")
    engine.dispose()


@pytest.fixture(params=["sqlite", "postgres"])
def address(request, tmp_path):
    """What `--db` would take, for a store that does not exist yet."""
    if request.param == "postgres":
        return request.getfixturevalue("postgres_address")
    return str(tmp_path / "журнал 100%.db")


@pytest.fixture
def store(address):
    from problembank.store import open_store

    with open_store(address) as opened:
        yield opened


@pytest.fixture
def dump(address):
    """A function that returns every row of the store, to show that nothing has changed."""
    from sqlalchemy import MetaData

    from problembank.store import Store

    def rows():
        engine, found = Store(address).engine, MetaData()
        with engine.connect() as connection:
            found.reflect(connection)
            content = {
                name: connection.execute(table.select().order_by(*table.primary_key)).all()
                for name, table in found.tables.items()
            }
        engine.dispose()
        return content

    return rows


@pytest.fixture
def desk(tmp_path, store):
    from support.classroom import Desk

    return Desk(tmp_path, store)


@pytest.fixture
def write(tmp_path):
    def write(content, name="table.csv", encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content.encode(encoding) if isinstance(content, str) else content)
        return path

    return write


@pytest.fixture
def workbook(tmp_path):
    """Write sheets of rows; a cell is a value or a pair of value and number format."""

    def workbook(name="book.xlsx", **sheets):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        with xlsxwriter.Workbook(path) as book:
            for title, rows in sheets.items():
                sheet = book.add_worksheet(title)
                for r, row in enumerate(rows):
                    for c, cell in enumerate(row):
                        value, code = cell if isinstance(cell, tuple) else (cell, "General")
                        sheet.write(r, c, value, book.add_format({"num_format": code}))
        return path

    return workbook
