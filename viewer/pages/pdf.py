"""Opens a PDF for display: page sizes, page images and the words of the text layer."""

import math
import threading
from dataclasses import dataclass
from types import TracebackType
from typing import Any, Self

import pymupdf

from viewer.document.errors import Unreadable
from viewer.language import _
from viewer.pages.geometry import Box

# MuPDF is not thread-safe: hold this around every pymupdf call.
PDF_LOCK = threading.RLock()
MAX_PIXELS = 40_000_000

pymupdf.TOOLS.mupdf_display_errors(False)
pymupdf.TOOLS.mupdf_display_warnings(False)

# What pymupdf raises on a broken file or page.
PDF_ERRORS = (RuntimeError, ValueError, pymupdf.mupdf.FzErrorBase)


@dataclass(frozen=True, slots=True)
class Image:
    """Rows of 8-bit red, green and blue, `stride` bytes apart."""

    width: int
    height: int
    stride: int
    rgb: bytes


@dataclass(frozen=True, slots=True)
class Word:
    text: str
    box: Box


def open_document(data: bytes, password: str = "") -> Any:
    """The pymupdf document. The caller holds PDF_LOCK."""
    try:
        document = pymupdf.open(stream=data, filetype="pdf")
        if document.needs_pass and not document.authenticate(password):
            raise Unreadable("password-needed", _("This PDF needs a password."))
        if not document.page_count:
            raise Unreadable("damaged-pdf", _("This PDF has no pages."))
    except PDF_ERRORS as error:
        raise Unreadable("damaged-pdf", _("The pages of this PDF are damaged and cannot be shown.")) from error
    return document


def limited_scale(width: float, height: float, scale: float, pixels: int = MAX_PIXELS) -> float:
    """The scale, lowered where the image would have too many pixels."""
    return min(scale, math.sqrt(pixels / max(width * height, 1.0)))


class Pdf:
    """The pages of one PDF, counted from 0. Safe to use from any thread."""

    def __init__(self, data: bytes, password: str = "") -> None:
        with PDF_LOCK:
            self._document = open_document(data, password)
            self.page_count: int = self._document.page_count

    def page_size(self, index: int) -> tuple[float, float]:
        with PDF_LOCK:
            try:
                rect = self._document[index].rect
            except PDF_ERRORS:
                rect = pymupdf.paper_rect("a4")
            return rect.width, rect.height

    def render(self, index: int, scale: float, clip: Box | None = None) -> Image:
        """The page at `scale` pixels a point, or smaller where that would pass MAX_PIXELS."""
        with PDF_LOCK:
            try:
                page = self._document[index]
                region = page.rect & clip if clip else page.rect
                scale = limited_scale(region.width, region.height, scale)
                pixmap = page.get_pixmap(matrix=pymupdf.Matrix(scale, scale), clip=region, alpha=False)
            except PDF_ERRORS as error:
                message = _("Page {page} is damaged and cannot be shown.").format(page=index + 1)
                raise Unreadable("damaged-pdf", message) from error
            return Image(pixmap.width, pixmap.height, pixmap.stride, pixmap.samples)

    def words(self, index: int) -> list[Word]:
        """The text layer in reading order, for finding and selecting. It may hold words that nobody can see."""
        with PDF_LOCK:
            try:
                page = self._document[index]
                turn = page.rotation_matrix
                found = page.get_text("words", flags=pymupdf.TEXT_MEDIABOX_CLIP)
            except PDF_ERRORS:
                return []
            return [Word(word[4], tuple(pymupdf.Rect(word[:4]) * turn)) for word in found]

    def close(self) -> None:
        with PDF_LOCK:
            self._document.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(
        self, kind: type[BaseException] | None, error: BaseException | None, trace: TracebackType | None
    ) -> None:
        self.close()
