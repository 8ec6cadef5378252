"""Reads a PDF as a person would: visible words, hidden ones, codes, and scans by OCR."""

import functools
import re
from dataclasses import replace
from typing import Any

import pymupdf
from PIL import Image, ImageDraw

from viewer.pages import ocr as tesseract
from viewer.pages.geometry import Box, area, holds_centre
from viewer.pages.painting import paint
from viewer.pages.pdf import PDF_ERRORS, PDF_LOCK, limited_scale, open_document
from viewer.pages.pictures import find_pictures, read_codes
from viewer.pages.runs import read_runs, words_of
from viewer.pages.seen import SeenPage, SeenPages, SeenWord
from viewer.pages.visibility import look_at

SCALE = 1.5
MAX_OCR_PAGES = 30
_FEW_WORDS = 15  # a stamp or a page number on a scan
_NO_LETTER = re.compile("[\x00-\x1f\x7f-\x9f\ue000-\uf8ff\ufffd]")


def read_pages(data: bytes, password: str = "", ocr: bool = True) -> SeenPages:
    """What the pages show. Raises Unreadable where the PDF cannot be opened."""
    with PDF_LOCK:
        document = open_document(data, password)
        count = document.page_count
    pages = []
    try:
        for index in range(count):
            with PDF_LOCK:  # page by page, so that the window can paint in between
                pages.append(_read_page(document, index))
    finally:
        with PDF_LOCK:
            document.close()
    seen = SeenPages(pages, data, password, ocr)
    return _with_ocr(seen, [index for index, page in enumerate(pages) if page.is_scan or _is_patched(page)])


def _is_patched(page: SeenPage) -> bool:
    """Whether a picture lies over digits of the text, and may show other ones."""
    covered = [word.box for word in page.hidden[:200] if any(map(str.isdigit, word.text))]
    return any(holds_centre(picture, box) for picture in page.pictures[:50] for box in covered)


def read_pictures(seen: SeenPages) -> SeenPages:
    """The pages with the words inside their pictures too: a letterhead, a pasted total, lettering drawn as shapes."""
    return _with_ocr(seen, [index for index, page in enumerate(seen.pages) if page.pictures])


def read_as_scans(seen: SeenPages) -> SeenPages:
    """The pages read by OCR alone, for a text layer that says something else than its letters show."""
    return read_pictures(replace(seen, pages=[_as_scan(page) for page in seen.pages]))


def read_scans_again(seen: SeenPages) -> SeenPages:
    """A second opinion on the scanned pages, from OCR in a mode that makes other mistakes."""
    pages = [_as_scan(page) if page.is_scan else page for page in seen.pages]
    scans = [index for index, page in enumerate(pages) if page.is_scan]
    return _with_ocr(replace(seen, pages=pages), scans, scattered=True)


def _as_scan(page: SeenPage) -> SeenPage:
    return replace(page, words=[], pictures=[(0, 0, page.width, page.height)], is_scan=True)


def _read_page(document: Any, index: int) -> SeenPage:
    try:
        page = document[index]
        width, height, rotation, degrees = page.rect.width, page.rect.height, page.rotation_matrix, page.rotation
        if degrees:
            page.set_rotation(0)  # the text trace ignores the rotation, so the pixels must too
        scale = limited_scale(width, height, SCALE, 8_000_000)
        sight = look_at(page, read_runs(page), scale)
        if degrees:
            page.set_rotation(degrees)
        pictures, dotted = find_pictures(sight.background.rotate(-degrees, expand=True), scale)
        codes = read_codes(page, dotted)
    except PDF_ERRORS:
        return SeenPage(0, 0, damaged=True)
    words: list[SeenWord] = []
    garbled: list[Box] = []
    for word in words_of(sight.visible, rotation):
        strange = len(_NO_LETTER.findall(word.text))
        if 2 * strange < len(word.text):
            words.append(word._replace(text=_NO_LETTER.sub("", word.text)) if strange else word)
        elif len(word.text) > 1:  # one strange letter is a symbol; more are a font that doesn't say what it shows
            garbled.append(word.box)
    pictures = [box for box in pictures if not any(area(box) < 1.8 * area(code.box) for code in codes)] + garbled
    is_scan = bool(pictures) and (len(words) < len(garbled) or (len(words) < _FEW_WORDS and len(pictures) > 2))
    is_scan = is_scan or (bool(pictures) and not words)
    return SeenPage(width, height, words, words_of(sight.hidden, rotation), codes, pictures, is_scan)


def _with_ocr(seen: SeenPages, indexes: list[int], scattered: bool = False) -> SeenPages:
    if not (indexes and seen.ocr and seen.data and tesseract.is_available()):
        return seen
    pages = list(seen.pages)
    for index in indexes[:MAX_OCR_PAGES]:
        page = pages[index]
        regions = () if page.is_scan else tuple(page.pictures)
        known = tuple(word.box for word in page.words) + tuple(code.box for code in page.codes)
        found = _ocr(seen.data, seen.password, index, regions, known, scattered)
        if found is not None:
            pages[index] = replace(page, words=page.words + found, pictures=[])
    return replace(seen, pages=pages)


@functools.lru_cache(maxsize=2 * MAX_OCR_PAGES)  # every edit compares again
def _ocr(
    data: bytes, password: str, index: int, regions: tuple[Box, ...], known: tuple[Box, ...], scattered: bool
) -> list[SeenWord] | None:
    """The words in these regions of a page (all of it where there are none), but for the known ones."""
    with PDF_LOCK, open_document(data, password) as document:
        try:
            page = document[index]
            scale = limited_scale(page.rect.width, page.rect.height, tesseract.SCALE, 12_000_000)
            image = paint(page, scale)
        except PDF_ERRORS:
            return None
    blank = Image.new("1", image.size, bool(regions))
    for boxes, fill in ((regions, 0), (known, 1)):
        for box in boxes:
            ImageDraw.Draw(blank).rectangle(tuple(pymupdf.Rect(box) * scale + (-1, -1, 1, 1)), fill=fill)
    image.paste(255, mask=blank)
    return tesseract.read_image(image, scale, may_be_turned=not regions, scattered=scattered)
