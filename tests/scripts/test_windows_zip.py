"""The build's own checks. The ZIP itself is tried by `scripts/windows/wine.py`."""

import shutil
import struct
import subprocess
import sys
import zipfile
from importlib import import_module
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).parents[2] / "scripts" / "windows"
X64, X86 = 0x8664, 0x14C


@pytest.fixture
def build(monkeypatch):
    monkeypatch.syspath_prepend(SCRIPTS)
    return import_module("build_zip")


def binary(needs="kernel32.dll", machine=X64):
    """The least that is a Windows library: one section at 0x200, which imports from one other."""
    optional = bytearray(240)
    struct.pack_into("<H", optional, 0, 0x20B)
    struct.pack_into("<II", optional, 32, 0x200, 0x200)
    struct.pack_into("<II", optional, 56, 0x400, 0x200)
    struct.pack_into("<I8xII", optional, 108, 16, 0x200, 40)
    head = struct.pack("<2s58xI4sHH12xHH", b"MZ", 64, b"PE", machine, 1, len(optional), 0x2022)
    section = struct.pack("<8s4I16x", b".idata", 0x200, 0x200, 0x200, 0x200)
    imports = struct.pack("<I8xII20xQQ", 0x228, 0x238, 0x228, 2**63 + 1, 0) + needs.encode()
    return (head + optional + section).ljust(0x200, b"\0") + imports.ljust(0x200, b"\0")


def test_a_library_that_a_bare_windows_lacks_stops_the_build(build, write, tmp_path):
    write(binary("MSVCP140.dll"), "program/lib/reader/core.pyd")
    write(binary("blas.dll"), "program/lib/zxing_cpp/core.pyd")
    write(binary(), "program/lib/zxing_cpp.libs/blas.dll")
    write(binary(), "program/lib/other.libs/msvcp140.dll")
    (fault,) = build.audit.faults(tmp_path)
    assert "reader" in fault and "needs msvcp140.dll" in fault
    write(binary(), "program/lib/Scripts/msvcp140.dll")
    build.add_cpp_runtime(tmp_path / "program")
    assert build.audit.faults(tmp_path) == []


@pytest.mark.parametrize(
    "names",
    [
        ["a" * 111],
        ["a" * 83 + ".py"],
        ["lib/aux.py"],
        ["a./b"],
        ["схема.png"],
        ["a:b"],
        ["Lib/a", "lib/A"],
    ],
)
def test_names_that_windows_may_not_unpack_are_found(build, names):
    sound = ["a" * 110, "a" * 82 + ".py", "lib/auxiliary.py", "Start for the class.cmd"]
    faults = build.audit.name_faults([*sound, *names])
    assert [fault.partition(": ")[0] for fault in faults] == names


def test_only_the_embeddable_python_for_x64_is_taken(build, tmp_path):
    def unpack(machine):
        with zipfile.ZipFile(tmp_path / "embed.zip", "w") as archive:
            archive.writestr("python.exe", binary(machine=machine))
            archive.writestr("python314._pth", "python314.zip\n.\nimport site\n")
        return build.unpack_python(tmp_path / "embed.zip", tmp_path / "program")

    with pytest.raises(SystemExit, match="64-bit"):
        unpack(X86)
    assert unpack(X64) == "3.14"
    assert (tmp_path / "program/python314._pth").read_text().split() == [
        "python314.zip",
        ".",
        "lib",
    ]


def test_every_package_brings_its_licence_or_stops_the_build(build, write, tmp_path):
    write("Python's terms", "LICENSE.txt")
    write("Name: gear\nVersion: 1.2\n", "lib/gear-1.2.dist-info/METADATA")
    write("gear/NOTICE,,\ngear/licence.py,,\n", "lib/gear-1.2.dist-info/RECORD")
    write("print()", "lib/gear/licence.py")
    with pytest.raises(SystemExit, match=r"gear 1\.2"):
        build.audit.licences(tmp_path)
    write("© Gear", "lib/gear/NOTICE")
    text = build.audit.licences(tmp_path)
    assert "Python's terms" in text and "gear 1.2: program/lib/gear/NOTICE\n\n© Gear" in text


def test_the_bytecode_is_used_whatever_time_its_source_has(build, write, tmp_path):
    write("TEETH = 17", "zip/lib/gear.py")
    build.pack(tmp_path / "zip", tmp_path / "a.zip", [sys.executable, "-I"])
    shutil.unpack_archive(tmp_path / "a.zip", tmp_path / "out")
    write("TEETH = 'from the source'", "out/lib/gear.py")
    program = "import sys; sys.path.append('out/lib'); import gear; print(gear.TEETH)"
    assert subprocess.check_output([sys.executable, "-Ic", program], cwd=tmp_path).strip() == b"17"
