"""The pages of a PDF or of an image file, as pictures of a moderate size, grey by default."""

import io
import struct
import warnings
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from typing import Any, TypeAlias

import numpy as np
import pi_heif
import pypdfium2
from numpy.typing import NDArray
from PIL import Image, ImageOps

from problembank.base.errors import InputError
from problembank.base.i18n import Message
from problembank.base.pdfium import PDFIUM
from problembank.grids.limits import MAX_ARCHIVE_BYTES, MEGABYTE

MAX_BYTES = MAX_ARCHIVE_BYTES
MAX_PAGES = 500
MAX_PIXELS = 120_000_000

Grey: TypeAlias = NDArray[Any]
"""Rows of pixels."""
_Pages: TypeAlias = tuple[int, Callable[[int], Grey]]
_PDF_SIDE, _PHOTO_SIDE = 2800, 4200
"""The longer side in pixels: 240 to the inch on A4, and more where a desk is in the picture."""

_DAMAGE = (
    *(OSError, EOFError, SyntaxError, RuntimeError, struct.error),
    *(ValueError, TypeError, LookupError, ArithmeticError),
)

pi_heif.register_heif_opener()
warnings.filterwarnings("ignore", module=r"PIL\.")  # Of large pictures, and of faulty EXIF.


def pictures_in(
    content: bytes, kind: str | None, mode: str = "L", most: int | None = None
) -> Iterator[tuple[int | None, Grey | Message]]:
    """Yield each page's number with its picture, or with the reason why it has none.

    There is no number where the file is a single picture, or cannot be opened. `mode` is Pillow's.
    """
    most = MAX_PAGES if most is None else most
    try:
        with _causes(), _opened(content, kind, mode) as (count, draw):
            if not 0 < count <= most:
                raise InputError("scans.page_count", n=count, limit=most)
            for place in range(count):
                yield place + 1 if count > 1 else None, _drawn(draw, place)
    except InputError as error:
        yield None, error.notice.message


def _drawn(draw: Callable[[int], Grey], place: int) -> Grey | Message:
    try:
        with _causes():
            return draw(place)
    except InputError as error:
        return error.notice.message


@contextmanager
def _causes() -> Iterator[None]:
    try:
        yield
    except Image.DecompressionBombError as error:
        raise _too_many_pixels() from error
    except _DAMAGE as error:
        is_locked = getattr(error, "err_code", None) == pypdfium2.raw.FPDF_ERR_PASSWORD
        raise InputError("scans.password" if is_locked else "scans.damaged") from error


def _too_many_pixels() -> InputError:
    return InputError("scans.too_many_pixels", limit=MAX_PIXELS // 10**6)


def _opened(content: bytes, kind: str | None, mode: str) -> AbstractContextManager[_Pages]:
    if len(content) > MAX_BYTES:
        raise InputError("scans.too_large", limit=MAX_BYTES // MEGABYTE)
    if kind is None:
        raise InputError("scans.not_a_scan")
    return _pdf(content, mode) if kind == "PDF" else _image(content, kind, mode)


@contextmanager
def _pdf(content: bytes, mode: str) -> Iterator[_Pages]:
    def draw(place: int) -> Grey:
        with PDFIUM:
            page = document[place]
            try:
                for image in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_IMAGE]):
                    width, height = image.get_px_size()
                    if width * height > MAX_PIXELS:
                        raise _too_many_pixels()
                bitmap = page.render(_PDF_SIDE / max(page.get_size()), grayscale=mode == "L")
                picture = np.array(bitmap.to_pil().convert(mode))
                bitmap.close()
                return picture
            finally:
                page.close()

    with PDFIUM:
        document = pypdfium2.PdfDocument(content)
        count = len(document)
    try:
        yield count, draw
    finally:
        with PDFIUM:
            document.close()


@contextmanager
def _image(content: bytes, kind: str, mode: str) -> Iterator[_Pages]:
    def draw(place: int) -> Grey:
        image.seek(place)
        if image.width * image.height > MAX_PIXELS:
            raise _too_many_pixels()
        image.draft(mode, (_PHOTO_SIDE // 2, _PHOTO_SIDE // 2))
        flat = _flat(ImageOps.exif_transpose(image), mode)
        flat.thumbnail((_PHOTO_SIDE, _PHOTO_SIDE))
        return np.array(flat)

    with Image.open(io.BytesIO(content), formats=[kind]) as image:
        # Further frames of a phone's photo are previews and depth maps.
        yield getattr(image, "n_frames", 1) if kind == "TIFF" else 1, draw


def _flat(image: Image.Image, mode: str) -> Image.Image:
    if image.mode.startswith("I;16"):
        return Image.fromarray((np.array(image) >> 8).astype(np.uint8))
    if image.has_transparency_data:
        paper = Image.new("RGBA", image.size, "white")
        image = Image.alpha_composite(paper, image.convert("RGBA"))
    return image.convert(mode)
