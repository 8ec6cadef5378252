"""Finds the parts of a page that hold fine detail but no text (scans, letterheads, codes), and reads QR codes there."""

import re
from collections.abc import Iterable
from typing import Any

import pymupdf
from PIL import Image, ImageChops

from viewer.pages.geometry import Box
from viewer.pages.pdf import limited_scale
from viewer.pages.seen import Code

SMALLEST_CODE = 28.0  # points
_EDGE = [0] * 40 + [255] * 216
_EDGES_IN_A_ROW = 7
_MARGIN = 6.0
_WRITING = re.compile(r"x{5,}(?: {1,14}x{4,})*")
_DOTS = re.compile(r"x+(?: {1,14}x+)*")  # large dots have edges only where their rows meet


def find_pictures(background: Image.Image, scale: float) -> tuple[list[Box], list[Box]]:
    """Bands of the text-less page whose edges are as dense as those of writing, and those that may hold a code.

    Rules and fills have few edges.
    """
    edges = ImageChops.difference(background, ImageChops.offset(background, 1, 0)).point(_EDGE)
    if not edges.getbbox():
        return [], []
    # A vertical rule has the same edges a few pixels further down, and writing has not.
    edges = ImageChops.difference(edges, ImageChops.offset(edges, 0, 3))
    density = edges.reduce((edges.width, 1)).tobytes()
    least = max(1, round(255 * _EDGES_IN_A_ROW / edges.width))
    rows = "".join("x" if level >= least else " " for level in density)
    return _boxes(edges, _WRITING.finditer(rows), scale), _boxes(edges, _DOTS.finditer(rows), scale)


def _boxes(edges: Image.Image, bands: Iterable[re.Match[str]], scale: float) -> list[Box]:
    boxes = []
    for band in bands:
        extent = edges.crop((0, band.start(), edges.width, band.end())).getbbox()
        if extent:
            x0, y0, x1, y1 = extent[0] / scale, band.start() / scale, extent[2] / scale, band.end() / scale
            boxes.append((x0 - _MARGIN, y0 - _MARGIN, x1 + _MARGIN, y1 + _MARGIN))
    return boxes


def read_codes(page: Any, pictures: list[Box]) -> list[Code]:
    """The QR codes inside the given parts of the page. The caller holds PDF_LOCK."""
    codes = []
    for picture in pictures:
        if min(picture[2] - picture[0], picture[3] - picture[1]) < SMALLEST_CODE + 2 * _MARGIN:
            continue
        region = (pymupdf.Rect(picture) + pymupdf.Rect(-1, -1, 1, 1) * _MARGIN) & page.rect
        import zxingcpp

        scale = limited_scale(region.width, region.height, 3.0, 6_000_000)
        pixmap = page.get_pixmap(matrix=pymupdf.Matrix(scale, scale), clip=region, colorspace=pymupdf.csGRAY)
        image = Image.frombytes("L", (pixmap.width, pixmap.height), pixmap.samples)
        qr_only: Any = zxingcpp.BarcodeFormat.QRCode  # its stub asks for a set type that older releases lack
        for found in zxingcpp.read_barcodes(image, formats=qr_only, text_mode=zxingcpp.TextMode.Plain):
            place = found.position
            corners = (place.top_left, place.top_right, place.bottom_left, place.bottom_right)
            xs = [region.x0 + corner.x / scale for corner in corners]
            ys = [region.y0 + corner.y / scale for corner in corners]
            codes.append(Code(found.text, (min(xs), min(ys), max(xs), max(ys))))
    return codes
