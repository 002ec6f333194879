import re
import shutil
import sqlite3
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from datetime import UTC, datetime, timedelta, timezone

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from alembic.script import ScriptDirectory
from sqlalchemy import select, text
from sqlalchemy.exc import IntegrityError

from problembank import plugins
from problembank.base.errors import InputError
from problembank.store import Store, open_store
from problembank.store.models import Base, GroupRow, IssueRow, StudentRow

NEXT_REVISION = """
import sqlalchemy as sa
from alembic import op

revision = "9000"
down_revision = "{head}"

def upgrade():
    rebuild = "always" if op.get_bind().dialect.name == "sqlite" else "auto"
    with op.batch_alter_table("groups", recreate=rebuild) as table:
        table.add_column(sa.Column("room", sa.Text))
    {then}
"""


@pytest.fixture
def release(tmp_path, monkeypatch):
    """Make the program one migration newer than the store."""

    def add_revision(then=""):
        migrations = plugins.load("migrations")
        copy = shutil.copytree(migrations.LOCATION, tmp_path / "next")
        script = NEXT_REVISION.format(head=migrations.revisions()[-1], then=then)
        (copy / "versions" / "9000_rooms.py").write_text(script, "utf-8")
        monkeypatch.setattr(migrations, "LOCATION", copy)

    return add_revision


def add_student(address, group="ЗМ-21"):
    with open_store(address) as store, store.write() as db:
        group = GroupRow(name=group, term="")
        db.add(StudentRow(group=group, record_book="0407", name="Орлова", email=""))


def migrated(address):
    store = Store(address)
    with store.engine.begin() as connection:
        plugins.load("migrations").upgrade(connection)
    return store


def test_models_and_migrations_agree(address):
    with closing(migrated(address)) as store, store.engine.connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), Base.metadata) == []


def test_a_new_file_is_what_the_migrations_would_make(tmp_path):
    def content(name):
        with closing(sqlite3.connect(tmp_path / name)) as db:
            statements = (re.sub(r'[\s"]|IF NOT EXISTS', "", line) for line in db.iterdump())
            return sorted(sorted(re.split("[,()]", line)) for line in statements)

    migrated(tmp_path / "migrated.db").close()
    with open_store(tmp_path / "new.db"):
        assert content("new.db") == content("migrated.db")


def test_file_names_give_the_revisions_that_alembic_sees():
    migrations = plugins.load("migrations")
    scripts = ScriptDirectory(str(migrations.LOCATION)).walk_revisions()
    assert migrations.revisions() == [script.revision for script in scripts][::-1]


@pytest.mark.parametrize("is_new", [True, False])
def test_a_new_or_current_file_opens_without_alembic(tmp_path, is_new):
    if not is_new:
        add_student(tmp_path / "a.db")
    code = (
        "import sys; from problembank.store import open_store\n"
        "with open_store(sys.argv[1]): sys.exit('alembic' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", code, tmp_path / "a.db"]).returncode == 0


def test_a_newer_store_is_refused_untouched(address, store, dump, tmp_path):
    with store.write() as db:
        db.execute(text("UPDATE alembic_version SET version_num = '9999'"))
    before = dump(), {file: file.read_bytes() for file in tmp_path.iterdir()}
    with pytest.raises(InputError, match="newer version"):
        add_student(address)
    assert (dump(), {file: file.read_bytes() for file in tmp_path.iterdir()}) == before


def test_a_migration_keeps_every_row(address, release, dump):
    add_student(address)
    students = dump()["students"]
    release()
    with open_store(address):
        after = dump()
    assert after["alembic_version"] == [("9000",)]
    assert after["students"] == students != []


def test_a_file_is_backed_up_before_it_is_migrated(tmp_path, release):
    add_student(tmp_path / "a.db")
    old = plugins.load("migrations").revisions()[-1]
    assert not list(tmp_path.glob("*.bak"))
    release()
    with (
        open_store(tmp_path / "a.db"),
        closing(sqlite3.connect(tmp_path / f"a.db.{old}.bak")) as db,
    ):
        assert db.execute("SELECT * FROM alembic_version").fetchall() == [(old,)]
        assert db.execute("SELECT name FROM students").fetchall() == [("Орлова",)]


def test_a_failed_migration_changes_nothing(address, release, dump):
    add_student(address)
    before = dump()
    release(then="op.execute('SELECT * FROM no_such_table')")
    with pytest.raises(InputError, match="no_such_table"):
        add_student(address, "other")
    assert dump() == before


def test_first_commands_at_once_share_one_new_store(address, dump):
    with ThreadPoolExecutor(4) as pool:
        list(pool.map(add_student, [address] * 4, "abcd"))
    assert sorted(row.name for row in dump()["groups"]) == list("abcd")


def test_a_failed_first_command_leaves_no_file(tmp_path):
    with pytest.raises(KeyError), open_store(tmp_path / "a.db") as store, store.write() as db:
        db.add(GroupRow(name="a", term=""))
        db.flush()
        raise KeyError
    assert list(tmp_path.iterdir()) == []


def test_a_failed_first_command_spares_what_another_has_saved(tmp_path):
    with pytest.raises(KeyError), open_store(tmp_path / "a.db"):
        add_student(tmp_path / "a.db")
        raise KeyError
    with open_store(tmp_path / "a.db", create=False) as store, store.read() as db:
        assert db.scalars(select(StudentRow.name)).all() == ["Орлова"]


@pytest.mark.parametrize("is_database", [True, False])
def test_somebody_elses_file_is_left_alone(tmp_path, is_database):
    file = tmp_path / "other.db"
    if is_database:
        with closing(sqlite3.connect(file)) as db:
            db.execute("CREATE TABLE recipes (name)")
    else:
        file.write_text("name,record_book\n" * 50, "utf-8")
    before = file.read_bytes()
    with pytest.raises(InputError, match=r"other\.db: this is not a problembank store"):
        add_student(file)
    assert file.read_bytes() == before


@pytest.mark.parametrize("bad", ["mysql://localhost/marks", "postgresql://localhost:port/marks"])
def test_an_unusable_address_is_explained(bad):
    with pytest.raises(InputError, match="--db takes"):
        Store(bad)


def test_a_missing_folder_is_explained(tmp_path):
    with pytest.raises(InputError, match=r"a\.db: the store cannot be used"):
        add_student(tmp_path / "nowhere" / "a.db")


def test_a_group_without_an_owner_is_unique_too(address):
    add_student(address)
    with pytest.raises(IntegrityError):
        add_student(address)


def test_values_come_back_as_they_went_in(store):
    deadline = datetime(2027, 1, 15, 23, 59, tzinfo=timezone(timedelta(hours=3)))
    with store.write() as db:
        group = GroupRow(name="a\0b", term="")
        definition = {"d": 12.0, "rho": float("inf"), "rod": "Э42"}
        db.add(
            IssueRow(group=group, work="w", definition=definition, language="ru", deadline=deadline)
        )
    with store.read() as db:
        issue = db.scalars(select(IssueRow)).one()
        assert issue.deadline == datetime(2027, 1, 15, 20, 59, tzinfo=UTC)
        assert repr(issue.definition) == "{'d': 12.0, 'rho': inf, 'rod': 'Э42'}"
        assert issue.group.name == "a\ufffdb"


def test_a_writer_that_waits_too_long_says_so(tmp_path, monkeypatch):
    monkeypatch.setattr("problembank.store.engines.WAIT_SECONDS", 0.01)
    with (
        open_store(tmp_path / "a.db") as store,
        store.write(),
        pytest.raises(InputError, match="another program is writing"),
    ):
        add_student(tmp_path / "a.db")


@pytest.mark.parametrize("revision", ["ae1027a6acf", "0001"])
def test_another_programs_migrations_are_not_taken_for_ours(address, dump, revision):
    other = Store(address)
    with other.write() as db:
        db.execute(text("CREATE TABLE alembic_version (version_num TEXT)"))
        db.execute(text("INSERT INTO alembic_version VALUES (:r)"), {"r": revision})
    other.close()
    with pytest.raises(InputError, match=r"not a problembank store|another program keeps"):
        add_student(address)
    assert dump() == {"alembic_version": [(revision,)]}


def test_a_large_change_locks_no_reader_out_and_leaves_the_file_alone(tmp_path, monkeypatch):
    monkeypatch.setattr("problembank.store.engines.WAIT_SECONDS", 0.01)
    add_student(file := tmp_path / "a.db")
    before = file.stat().st_size
    with open_store(file) as store, store.write() as db:
        db.add(GroupRow(name="x" * 5_000_000, term=""))
        db.flush()
        with store.read() as reader:
            assert reader.scalars(select(GroupRow.name)).all() == ["ЗМ-21"]
        assert file.stat().st_size == before
