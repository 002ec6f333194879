"""Problems as one file: to a colleague, to `--bank`, and files made to do harm."""

import stat
import zipfile
from io import BytesIO

import pytest
from support.editor import PROBLEM, SVG, TABLE, Tab, addresses, id_of, take_in, written, zipped
from support.school import upload, visible

from problembank.bank.index import Bank
from problembank.services.editing import packs

pytestmark = pytest.mark.parametrize("address", ["sqlite"], indirect=True)

GOOD = {"a/problem.yaml": PROBLEM, "a/variants.csv": TABLE}


def test_one_file_serves_a_colleague_and_the_command_line(school, teacher, tmp_path):
    first, second = written(teacher, PROBLEM.replace("Lever", "Рычаг")), written(teacher)
    Tab(teacher, first).save(files=upload(SVG.format(""), "рычаг.svg"))
    pack, other = teacher.get("/problems/export").data, school.visitor()
    other.accept(teacher.invite("boris"))
    theirs = addresses(take_in(other, pack))
    assert not {first, second} & set(theirs)
    texts = [
        sorted(Tab(who, one).texts["problem.yaml"] for one in own)
        for who, own in ((other, theirs), (teacher, (first, second)))
    ]
    assert texts[0] == texts[1]
    assert "added: 0. You had already: 2" in visible(take_in(other, pack))
    zipfile.ZipFile(BytesIO(pack)).extractall(tmp_path / "from-anna")
    tasks = Bank([tmp_path / "from-anna"]).work("from-anna").tasks_for("04")
    assert [task.trace.value("A") for task in tasks] == pytest.approx([15, 15])
    one = teacher.get(f"/problems/export?problem={id_of(second)}").data
    assert len(zipfile.ZipFile(BytesIO(one)).namelist()) == 3


def test_no_file_is_made_that_could_not_be_added(teacher, monkeypatch):
    written(teacher)
    monkeypatch.setattr(packs, "LARGEST_PACK", 100)
    assert "Tick fewer" in visible(teacher.get("/problems/export"))


def test_a_zipped_folder_brings_its_shared_tables_and_names_what_it_leaves(teacher):
    files = {
        "bank/shafts/1/problem.yaml": PROBLEM,
        "bank/shafts/1/Thumbs.db": "",
        "bank/shafts/tables/k.csv": "near",
        "bank/tables/k.csv": "far",
        "bank/methods/m.yaml": "steps: []",
        "bank/shafts/2/problem.yaml": PROBLEM,
        "bank/shafts/2/solver.py": "raise SystemExit",
        "bank/shafts/3/problem.yaml": "title: [",
        "bank/work.yaml": "",
    }
    page = take_in(teacher, files)
    assert "2/solver.py: this problem was left out: this is a program" in visible(page)
    assert "left out: bank/shafts/1/Thumbs.db, bank/tables/k.csv" in visible(page)
    assert len(addresses(page)) == 2
    texts = Tab(teacher, addresses(page)[0]).texts
    assert (texts["tables/k.csv"], texts["methods/m.yaml"]) == ("near", "steps: []")


def test_names_from_windows_explorer_are_read(teacher):
    content = zipped({**GOOD, "a/xxxxx.svg": SVG.format("")})
    (own,) = addresses(take_in(teacher, content.replace(b"xxxxx", "схема".encode("cp866"))))
    assert teacher.get(f"{own}/file?name=схема.svg").status_code == 200


def test_a_harmful_archive_adds_nothing(teacher, dump):
    link = zipfile.ZipInfo("a/data.csv")
    link.external_attr = (stat.S_IFLNK | 0o777) << 16
    shared = {f"{n}/problem.yaml": f"title: {n}" for n in range(30)}
    before = dump()
    for files, cause in [
        ({**GOOD, "a/../../x.csv": ""}, "leads out"),
        ({**GOOD, "/x.csv": ""}, "leads out"),
        ({**GOOD, "C:\\x.csv": ""}, "leads out"),
        ({**GOOD, link: "../../secret"}, "leads out"),
        ({**GOOD, "a/big.csv": bytes(101 * 2**20)}, "100 MB"),
        ({**shared, "tables/big.xlsx": b" " * 4_000_000}, "100 MB"),
        ({f"{n}/problem.yaml": "" for n in range(201)}, "from 1 to 200"),
        ({**GOOD, "a/x.svg": SVG.format('<g onload="x()"/>')}, "left out"),
        (zipped(GOOD)[:-30], "damaged"),
        (b"title: no archive", "not a ZIP"),
    ]:
        assert cause in visible(take_in(teacher, files))
    assert dump() == before
