"""A strip of a page with one value framed, for the audit report."""

import io
from base64 import b64encode

from PIL import Image

from viewer.document.errors import Unreadable
from viewer.pages.geometry import Box
from viewer.pages.pdf import Pdf

_WIDTH = 480.0  # points, like the next two
_BESIDE = 24.0
_ABOVE_AND_BELOW = 24.0
_PIXELS_PER_POINT = 2


def cut_out(pdf: Pdf, page: int, box: Box) -> bytes | None:
    """As SVG, since typst takes only text files from memory. It reaches far to the left, where the label stands."""
    width, height = pdf.page_size(page - 1)
    right = min(width, max(box[2] + _BESIDE, _WIDTH + _BESIDE))
    left = max(0.0, min(right - _WIDTH, box[0] - _BESIDE))
    top, bottom = max(0.0, box[1] - _ABOVE_AND_BELOW), min(height, box[3] + _ABOVE_AND_BELOW)
    try:
        strip = pdf.render(page - 1, _PIXELS_PER_POINT, (left, top, right, bottom))
    except Unreadable:
        return None
    if not strip.width or not strip.height:
        return None
    png = io.BytesIO()
    Image.frombytes("RGB", (strip.width, strip.height), strip.rgb, "raw", "RGB", strip.stride).save(png, "PNG")
    size = f'width="{right - left}" height="{bottom - top}"'
    frame = (
        f'x="{box[0] - left - 3}" y="{box[1] - top - 1}" width="{box[2] - box[0] + 6}" height="{box[3] - box[1] + 2}"'
    )
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" {size}>'
        f'<image {size} href="data:image/png;base64,{b64encode(png.getvalue()).decode()}"/>'
        f'<rect {frame} fill="none" stroke="#bc2323" stroke-width="1.2"/></svg>'
    ).encode()
