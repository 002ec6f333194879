"""What a stored problem's folder may hold. Every file comes in through here."""

import hashlib
import re
import unicodedata
from collections import Counter
from io import BytesIO
from pathlib import PurePosixPath

from problembank.bank.index import PROBLEM_FILE
from problembank.bank.stored import STORED, Files
from problembank.base.errors import InputError
from problembank.grids.archive import faults_as
from problembank.grids.decoding import decode
from problembank.grids.kinds import Kind, kind_of
from problembank.sources.table_file import TABLE_SUFFIXES
from problembank.wording.pictures import check_picture

TEXTS = (".yaml", ".csv", ".txt")
PICTURES = (".svg", ".png", ".jpg", ".jpeg")
TABLES = (*TABLE_SUFFIXES, ".docx")
SUFFIXES = tuple(dict.fromkeys((*TEXTS, *TABLES, *PICTURES)))
VARIANTS = "variants.csv"

MOST_FILES = 100
LARGEST_TEXT = 300_000
LARGEST_FILE = 5_000_000
LARGEST_PROBLEM = 20_000_000
MOST_MEGAPIXELS = 50

_NAME = re.compile(r"(?:[^\W_][\w-]{0,39}/)?[^\W_][\w .,()+№-]{0,79}")
_DEVICE = re.compile(r"(?:^|/)(?:con|prn|aux|nul|(?:com|lpt)[\d¹²³]) *[./]", re.IGNORECASE)
_OF_A_BANK = re.compile(r"(?:.*/)?work(?:-.*)?\.yaml|.*/problem\.yaml", re.IGNORECASE)


def suffix_of(name: str) -> str:
    return PurePosixPath(name).suffix.lower()


def is_text(name: str) -> bool:
    return suffix_of(name) in TEXTS


def digest_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def version_of(files: Files) -> str:
    listing = "".join(f"{name}\0{digest_of(files[name])}" for name in sorted(files))
    return STORED + digest_of(listing.encode())[:20]


def checked_name(name: str) -> str:
    """Return a name that is a plain file inside the folder on every system, or refuse it."""
    name = unicodedata.normalize("NFC", name)
    if suffix_of(name) not in SUFFIXES:
        known = ", ".join(suffix[1:].upper() for suffix in SUFFIXES)
        key = "editor.is_code" if suffix_of(name) == ".py" else "editor.bad_kind"
        raise InputError(key, known=known).at(name)
    is_plain = _NAME.fullmatch(name) and len(name.encode()) < 200
    if not is_plain or _DEVICE.search(name) or _OF_A_BANK.fullmatch(name):
        raise InputError("editor.bad_name").at(name)
    return name


def typed(name: str, text: str) -> bytes:
    """Return a text as it is stored: in UTF-8, with the line ends that a browser's box counts."""
    content = re.sub(r"\r\n?", "\n", text.replace("\0", "")).encode("utf-8", "replace")
    _within(content, LARGEST_TEXT, name)
    return content


def admitted(name: str, content: bytes) -> tuple[str, bytes]:
    """Return an uploaded file as it is stored. A workbook is opened only by the check."""
    name = checked_name(name)
    _within(content, LARGEST_FILE, name)
    try:
        if suffix_of(name) in PICTURES:
            check_picture(name, content)
            _few_enough_pixels(name, content)
        elif (kind := kind_of(content)) not in (Kind.TEXT, Kind.WORKBOOK, Kind.WORD):
            raise InputError(kind.value)
        elif is_text(name) and content:
            if kind is not Kind.TEXT:
                raise InputError("editor.not_text")
            content = typed(name, decode(content, None)[0])
    except InputError as error:
        raise error.at(name) from None
    return name, content


def _few_enough_pixels(name: str, content: bytes) -> None:
    """A small file can hold a vast blank picture. Its heading tells, with nothing unpacked."""
    from PIL import JpegImagePlugin, PngImagePlugin

    if suffix_of(name) != ".svg":
        is_png = suffix_of(name) == ".png"
        reader = PngImagePlugin.PngImageFile if is_png else JpegImagePlugin.JpegImageFile
        with faults_as("reading.damaged"):
            width, height = reader(BytesIO(content)).size
        if width * height > MOST_MEGAPIXELS * 10**6:
            raise InputError("editor.too_many_pixels", limit=MOST_MEGAPIXELS)


def _within(content: bytes, limit: int, name: str) -> None:
    if len(content) > limit:
        raise InputError("editor.file_too_large", limit=limit // 1000).at(name)


def with_file(files: Files, name: str, content: bytes) -> dict[str, bytes]:
    """Add a file. A table replaces itself in another format, which would be read in its place."""
    stem = name.removesuffix(PurePosixPath(name).suffix)
    twins = {stem + suffix for suffix in TABLES} if suffix_of(name) in TABLES else set()
    gone = {twin for twin in twins if name not in files and not is_named(files, twin)}
    return {**{one: files[one] for one in files if one not in gone}, name: content}


def check_whole(files: Files) -> None:
    if len(files) > MOST_FILES or sum(map(len, files.values())) > LARGEST_PROBLEM:
        raise InputError("editor.too_much", files=MOST_FILES, limit=LARGEST_PROBLEM // 10**6)
    counts = Counter(name.casefold() for name in files)
    if twice := [name for name in files if counts[name.casefold()] > 1]:
        raise InputError("editor.same_letters", other=twice[0]).at(twice[-1])


def is_named(files: Files, name: str) -> bool:
    """Tell whether the problem's text names a file, comments aside."""
    return name.encode() in re.sub(rb"(?m)(^|\s)#.*", b"", files[PROBLEM_FILE])


def has_key(files: Files, key: str) -> bool:
    return bool(re.search(rb"(?m)^%b *:" % key.encode(), files[PROBLEM_FILE]))
