"""Running Typst in this process, with its built-in fonts and nothing but the files it is given."""

import re
import struct
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.resources import files
from pathlib import Path
from tempfile import TemporaryDirectory
from threading import Lock
from typing import Any, NamedTuple

import typst

from problembank.base.errors import InputError
from problembank.wording import Picture

from . import model
from .plate import Plate
from .text import printable

IMPORT = '#import "page.typ": *\n'
"""Starts every file of Typst source."""
_PIXELS_PER_INCH = 200
_LENGTHS = (
    "TEXT_WIDTH FIGURE_HEIGHT CELL_PADDING BOX_HEIGHT INDENT NUMBER_WIDTH LEFT RIGHT TOP BOTTOM"
)
_RARE_SCRIPT = re.compile("[\u0530-\u1cff\u2e80-\ud7ff]")


class Raster(NamedTuple):
    png: bytes
    width: float
    height: float


def string(text: str) -> str:
    """Return a Typst string, in which nothing is markup."""
    escaped = printable(text).replace("\\", "\\\\").replace('"', '\\"').replace("\n", "\\n")
    return f'"{escaped}"'


@cache
def _definitions() -> str:
    """Return the page's measures and colours, then the template that uses them."""
    values = {name: f"{getattr(model, name)}mm" for name in _LENGTHS.split()}
    values |= {"BODY": f"{model.BODY_POINTS}pt", "SMALL": f"{model.SMALL_POINTS}pt"}
    values |= {"GREY": f'rgb("{model.GREY}")', "RULE": f'rgb("{model.RULE}")'}
    template = files(__package__).joinpath("page.typ").read_text("utf-8")
    return "".join(f"#let {name} = {value}\n" for name, value in values.items()) + template


@cache
def _fonts(*, with_system: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=with_system)


def compile_source(source: str, named: Mapping[str, bytes], **settings: Any) -> Any:
    """Typeset with the template and the `named` files.

    The system's fonts serve only scripts that Typst's own lack.
    """
    project = {**named, "main.typ": f"{IMPORT}#show: look\n{source}".encode()}
    words = b"".join(text for name, text in project.items() if name.endswith((".typ", ".txt")))
    fonts = _fonts(with_system=bool(_RARE_SCRIPT.search(words.decode())))
    photos = {name: project.pop(name) for name in named if name.endswith((".png", ".jpg"))}
    project["page.typ"] = _definitions().encode()
    run: Any = typst.compile
    try:
        with TemporaryDirectory() as root:  # From memory, Typst takes only text: no PNG or JPEG.
            for name, content in photos.items():
                Path(root, name).write_bytes(content)
            return run(project, root=root, font_paths=fonts, **settings)
    except typst.TypstError as error:
        raise InputError("documents.cannot_typeset", cause=error.message) from error


def raster(picture: Picture) -> Raster:
    """Return a picture as PNG, at the size that it has in a PDF. It is drawn once."""
    with _drawing(picture):
        return _drawn(picture)


@lru_cache(maxsize=600)
def _drawing(_picture: Picture) -> Lock:
    return Lock()


@lru_cache(maxsize=600)
def _drawn(picture: Picture) -> Raster:
    name = f"picture.{picture.extension}"
    if isinstance(picture, Plate):
        source, named = f"#alone({picture.content.decode()})", {}
    else:
        source, named = f'#alone(fitted("{name}"))', {name: picture.content}
    png = compile_source(source, named, format="png", ppi=_PIXELS_PER_INCH)
    width, height = struct.unpack(">II", png[16:24])
    return Raster(png, width * 25.4 / _PIXELS_PER_INCH, height * 25.4 / _PIXELS_PER_INCH)
