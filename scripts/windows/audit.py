"""What must hold of the ZIP's files for them to work on a bare Windows, and their licences."""

import re
from collections import Counter
from collections.abc import Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

import pefile

LONGEST_PATH = 110
"""Windows stops at 259 characters, which leaves 148 for the teacher's folder."""
SYSTEM_LIBRARIES = re.compile(
    r"(api-ms-win-.+|advapi32|bcrypt(primitives)?|combase|crypt32|dbghelp|dxgi|gdi32|iphlpapi"
    r"|kernel32|msvcrt|ncrypt|ntdll|ole32|oleaut32|pdh|powrprof|propsys|psapi|rpcrt4|secur32"
    r"|setupapi|shell32|shlwapi|user32|userenv|version|winmm|ws2_32)\.dll"
)
"""Those of them that every edition of Windows 10 has. Wine has more, so it would hide a gap."""
_BYTECODE = len("__pycache__/.cpython-313c")
_BAD_NAME = re.compile(r'[^ -~]|[<>:"\\|?*]|[. ](/|$)|(^|/)(aux|con|nul|prn|com\d|lpt\d)([./]|$)')
_LICENCE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)


def is_for_x64(file: Path) -> bool:
    with pefile.PE(data=file.read_bytes(), fast_load=True) as binary:
        return bool(binary.FILE_HEADER.Machine == pefile.MACHINE_TYPE["IMAGE_FILE_MACHINE_AMD64"])


def imported_libraries(file: Path) -> list[str]:
    binary = pefile.PE(data=file.read_bytes(), fast_load=True)
    imports = pefile.DIRECTORY_ENTRY["IMAGE_DIRECTORY_ENTRY_IMPORT"]
    binary.parse_data_directories([imports], import_dllnames_only=True)
    return [entry.dll.decode().lower() for entry in getattr(binary, "DIRECTORY_ENTRY_IMPORT", [])]


def faults(folder: Path) -> list[str]:
    files = sorted(path for path in folder.rglob("*") if path.is_file())
    names = [file.relative_to(folder).as_posix() for file in files]
    return [*name_faults(names), *_library_faults(folder / "program", files)]


def name_faults(names: list[str]) -> Iterator[str]:
    alike = Counter(name.lower() for name in names)
    for name in names:
        if len(name) + name.endswith(".py") * _BYTECODE > LONGEST_PATH:
            yield f"{name}: its path, or its bytecode's, is longer than {LONGEST_PATH} characters"
        if _BAD_NAME.search(name.lower()):
            yield f"{name}: Windows may not unpack this name"
        if alike[name.lower()] > 1:
            yield f"{name}: another name differs from it only in case"


def _library_faults(program: Path, files: list[Path]) -> Iterator[str]:
    """A library is found beside python.exe, beside its user, or in its package's `.libs`."""
    binaries = [file for file in files if file.suffix in (".dll", ".exe", ".pyd")]
    for file in binaries:
        package = file.relative_to(program).parts[:2][-1].replace("_", "")
        near = {
            other.name.lower()
            for other in binaries
            if other.parent in (program, file.parent)
            or other.parent.name.replace("_", "") == f"{package}.libs"
        }
        for name in imported_libraries(file):
            if name not in near and not SYSTEM_LIBRARIES.fullmatch(name):
                yield f"{file.relative_to(program)}: needs {name}, which Windows may not have"


def licences(program: Path) -> str:
    """Return a list of the packages, then the licence texts of each."""
    texts = {"Python": [program / "LICENSE.txt"]}
    for package in sorted(distributions(path=[str(program / "lib")]), key=lambda p: p.name.lower()):
        title = f"{package.name} {package.version}"
        texts[title] = _licence_files(package)
        if not texts[title]:
            raise SystemExit(f"{title}: its wheel has no licence text")
    parts = ["".join(f"\n  {title}" for title in texts)]
    for title, files in texts.items():
        for file in files:
            heading = f"{title}: program/{file.relative_to(program).as_posix()}"
            parts.append(f"{'=' * 78}\n{heading}\n\n{file.read_text('utf-8', 'replace')}")
    return "\n\n".join(parts)


def _licence_files(package: Distribution) -> list[Path]:
    named = (one for one in package.files or () if _LICENCE.search(str(one)) or "OFL" in one.name)
    files = (Path(one.locate()) for one in named if one.suffix not in (".py", ".pyc"))
    return [file for file in files if file.is_file()]
