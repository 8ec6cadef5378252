"""Small PDFs for tests."""

import re
import textwrap

import pymupdf
import pytest

from viewer.pages import ocr

needs_tesseract = pytest.mark.skipif(not ocr.is_available(), reason="Tesseract is not installed")


def drawn(draw, rotation=0):
    """A PDF of one page, on which `draw(page)` has drawn."""
    with pymupdf.open() as document:
        page = document.new_page()
        draw(page)
        page.set_rotation(rotation)
        return document.tobytes()


def typeset(text):
    """Pages laid out like the text: two or more spaces part columns, and a form feed starts a new page."""
    font = pymupdf.Font("helv")
    with pymupdf.open() as document:
        for sheet in textwrap.dedent(text).split("\f"):
            page = document.new_page()
            writer = pymupdf.TextWriter(page.rect)
            for row, line in enumerate(sheet.split("\n")):
                for cell in re.finditer(r"\S+(?: \S+)*", line):
                    writer.append((40 + 5.2 * cell.start(), 40 + 13 * row), cell[0], font=font, fontsize=9)
            writer.write_text(page)
        return document.tobytes()


def changed(data, draw):
    with pymupdf.open(stream=data) as document:
        draw(document[0])
        return document.tobytes()


def picture_of(data, dpi=200, clip=None):
    with pymupdf.open(stream=data) as document:
        return document[0].get_pixmap(dpi=dpi, colorspace=pymupdf.csGRAY, clip=clip)


def scanned(data, rotation=0):
    return drawn(lambda page: page.insert_image(page.rect, pixmap=picture_of(data)), rotation)
