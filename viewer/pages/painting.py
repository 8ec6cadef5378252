"""Paints a page with some of its text left out. What then changes is what that text shows."""

from collections.abc import Callable
from typing import Any

from PIL import Image
from pymupdf import mupdf

# `get_texttrace` numbers the painting calls in this same way, and gives each span the number of its call.
_PAINTING = ("fill_path", "stroke_path", "fill_shade", "fill_image", "fill_image_mask", "ignore_text")
_TEXT = ("fill_text", "stroke_text")
_STATE = (
    *("clip_path", "clip_stroke_path", "clip_text", "clip_stroke_text", "clip_image_mask", "pop_clip"),
    *("begin_mask", "end_mask", "begin_group", "end_group", "end_tile", "set_default_colorspaces"),
)
# pymupdf replaces the plain binding of fz_fill_text with one that takes a Python colour.
_TARGETS = {"end_mask": mupdf.ll_fz_end_mask_tr, "fill_text": mupdf._mupdf.ll_fz_fill_text}


def _forwarding(name: str) -> Callable[..., None]:
    target = _TARGETS.get(name) or getattr(mupdf, f"ll_fz_{name}")
    counts, is_text = name not in _STATE, name in _TEXT

    def forward(self: "_Filter", _context: Any, *arguments: Any) -> None:
        self.calls += counts
        if not (is_text and self.calls - 1 in self.left_out):
            target(self.inner, *arguments)

    return forward


class _Filter(mupdf.FzDevice2):  # type: ignore[misc]
    """Hands every drawing call on to another device, but for the text calls with the given numbers."""

    def __init__(self, inner: Any, left_out: frozenset[int]) -> None:
        super().__init__()
        self.inner, self.left_out, self.calls = inner.m_internal, left_out, 0
        for name in (*_PAINTING, *_TEXT, *_STATE, "begin_tile"):
            getattr(self, f"use_virtual_{name}")()

    def begin_tile(self, _context: Any, *arguments: Any) -> int:
        # Without its id the tile is never cached: a cached one would skip calls that the trace has counted.
        return int(mupdf.ll_fz_begin_tile_id(self.inner, *arguments[:5], 0))


for _name in (*_PAINTING, *_TEXT, *_STATE):
    setattr(_Filter, _name, _forwarding(_name))


def paint(page: Any, scale: float, left_out: frozenset[int] = frozenset(), in_colour: bool = False) -> Image.Image:
    """The page with its annotations and form fields. The caller holds PDF_LOCK."""
    matrix = mupdf.FzMatrix(scale, 0, 0, scale, 0, 0)
    bounds = mupdf.fz_round_rect(mupdf.fz_transform_rect(mupdf.fz_bound_page(page.this), matrix))
    mode, colours = ("RGB", mupdf.fz_device_rgb()) if in_colour else ("L", mupdf.fz_device_gray())
    pixmap = mupdf.fz_new_pixmap_with_bbox(colours, bounds, mupdf.FzSeparations(), 0)
    mupdf.fz_clear_pixmap_with_value(pixmap, 255)
    canvas = mupdf.fz_new_draw_device(mupdf.FzMatrix(), pixmap)
    device = _Filter(canvas, left_out) if left_out else canvas
    mupdf.fz_run_page(page.this, device, matrix, mupdf.FzCookie())
    if device is not canvas:
        mupdf.fz_close_device(device)
    mupdf.fz_close_device(canvas)
    return Image.frombytes(mode, (pixmap.w(), pixmap.h()), bytes(mupdf.fz_pixmap_samples_memoryview(pixmap)))
