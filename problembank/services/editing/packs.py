"""Several problems as one ZIP file, which once unpacked is a folder for `--bank`."""

import io
import stat
import zipfile
from collections.abc import Iterator, Mapping
from pathlib import PurePosixPath

from problembank.bank.index import PROBLEM_FILE
from problembank.bank.stored import Files
from problembank.base.errors import InputError, Notice
from problembank.base.i18n import Message
from problembank.base.listing import first_few
from problembank.grids.archive import open_zip, unpack, unpacked_size
from problembank.grids.kinds import Kind, kind_of
from problembank.grids.limits import check_unpacked

from . import files as rules

MOST_PROBLEMS = 200
LARGEST_UNPACKED = 100 * 2**20
LARGEST_PACK = 40_000_000
"""A server takes no larger upload, so none is made."""

_WORK = b"# A work of all the problems in this folder.\npass: 60%\n"
_SHARED = ("tables", "methods")
_UTF8_NAME = 0x800


def pack(problems: Mapping[str, Files]) -> bytes:
    with zipfile.ZipFile(buffer := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("work.yaml", _WORK)
        for problem_id, files in problems.items():
            for name, content in files.items():
                path = f"{problem_id.replace('/', '-')}/{name}"
                archive.writestr(path, for_windows(name, content))
        is_too_much = len(problems) > MOST_PROBLEMS or unpacked_size(archive) > LARGEST_UNPACKED
    if is_too_much or buffer.tell() > LARGEST_PACK:
        raise InputError("editor.pack_too_large")
    return buffer.getvalue()


def for_windows(name: str, content: bytes) -> bytes:
    """Excel knows UTF-8 only by its mark."""
    return b"\xef\xbb\xbf" + content if rules.is_text(name) and not content.isascii() else content


def read_pack(data: bytes, notices: list[Notice]) -> dict[str, Files]:
    """Return the problems of an archive by their folders, and report what is left out.

    Each gets its own copy of the tables and methods that the folders above it share.
    """
    if kind_of(data) is not Kind.ARCHIVE:
        raise InputError("editor.not_a_pack")
    with open_zip(data) as archive:
        check_unpacked(unpacked_size(archive), LARGEST_UNPACKED)
        members = dict(_members(archive))
        homes = [path.parent for path in members if path.name == PROBLEM_FILE]
        if not 0 < len(homes) <= MOST_PROBLEMS:
            raise InputError("editor.pack_size", most=MOST_PROBLEMS)
        found, used, size = dict[str, Files](), set[PurePosixPath](), 0
        for home in homes:
            own = _files_for(home, homes, members)
            used |= set(own.values())
            size += sum(members[path].file_size for path in own.values())
            check_unpacked(size, LARGEST_UNPACKED)
            try:
                files = (rules.admitted(n, unpack(archive, members[p])) for n, p in own.items())
                rules.check_whole(whole := dict(files))
                found[str(home)] = whole
            except InputError as error:
                place = home / str(error.notice.file or "")
                cause = Message("editor.left_out", cause=error.notice.message)
                notices.append(Notice(cause, str(place)))
    if spare := [str(p) for p in members if p not in used and not p.match("work*.yaml")]:
        notices.append(Notice(Message("editor.files_left_out", names=first_few(spare))))
    return found


def _members(archive: zipfile.ZipFile) -> Iterator[tuple[PurePosixPath, zipfile.ZipInfo]]:
    for member in archive.infolist():
        name = member.filename
        if not member.flag_bits & _UTF8_NAME and name == member.orig_filename.replace("\\", "/"):
            name = _as_meant(name)
        path = PurePosixPath(name.replace("\\", "/"))
        is_link = stat.S_ISLNK(member.external_attr >> 16)
        if is_link or path.is_absolute() or ".." in path.parts or ":" in name:
            raise InputError("editor.leads_out", name=name[:100])
        if path.parts and not member.is_dir() and not any(p[0] in "._~" for p in path.parts):
            yield path, member


def _as_meant(name: str) -> str:
    """Read a name whose encoding the archive does not state: Windows Explorer's, or UTF-8."""
    raw = name.encode("cp437", "replace")
    try:
        return raw.decode()
    except UnicodeDecodeError:
        return raw.decode("cp866")


def _files_for(
    home: PurePosixPath, homes: list[PurePosixPath], members: Mapping[PurePosixPath, object]
) -> dict[str, PurePosixPath]:
    """Return a problem's files by the names that it will know them by. The nearest one wins."""
    inner = {other for other in homes if home in other.parents}
    own = {
        str(path.relative_to(home)): path
        for path in members
        if home in path.parents
        and inner.isdisjoint(path.parents)
        and rules.suffix_of(path.name) in (*rules.SUFFIXES, ".py")
        and not path.match("work*.yaml")
    }
    for kind, folder in ((kind, up / kind) for up in home.parents for kind in _SHARED):
        nearer = {name.rpartition(".")[0] for name in own}
        for path in members:
            is_usable = path.parent == folder and rules.suffix_of(path.name) in rules.SUFFIXES
            if is_usable and f"{kind}/{path.stem}" not in nearer:
                own[f"{kind}/{path.name}"] = path
    return own
