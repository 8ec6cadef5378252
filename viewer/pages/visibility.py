"""Decides from the rendered pixels which text a person can see.

A letter is visible if the page looks different without it. That one test covers unpainted, transparent,
background-coloured, clipped, covered and off-page text, and lets white on dark and text under a watermark pass.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import reduce
from itertools import groupby
from typing import Any

from PIL import Image, ImageChops

from viewer.pages.geometry import Box, shared_area, turned
from viewer.pages.painting import paint
from viewer.pages.runs import Run

SMALLEST_TYPE = 3.0  # points
WORD_CONTRAST = 24  # grey levels of 255 that a word needs somewhere
LETTER_CONTRAST = 8  # and each of its letters, the thin ones too
MAX_LAYERS = 6
_WITHOUT_NOISE = [0] * LETTER_CONTRAST + list(range(LETTER_CONTRAST, 256))
_FAINTER = [level // 4 for level in range(256)]  # the eye needs far more of a difference in one colour alone
_INKLESS_IN_CORE = frozenset("_`´¨¯'’‘\"“”„^°*²³\u00ad\u200b")
_TRANSPOSED = {1: Image.Transpose.ROTATE_90, 2: Image.Transpose.ROTATE_180, 3: Image.Transpose.ROTATE_270}
_BUCKET = 24.0


@dataclass(frozen=True)
class Sight:
    visible: list[Run]
    hidden: list[Run]
    background: Image.Image  # the page without its text


def look_at(page: Any, runs: list[Run], scale: float) -> Sight:
    """Sorts the runs of a page without rotation. The caller holds PDF_LOCK."""
    sight = _look(page, runs, scale, in_colour=False)
    # Colour takes longer, and matters only for text as light or dark as its background: red on green.
    if any(run.painted and run.size >= SMALLEST_TYPE for run in sight.hidden):
        return replace(_look(page, runs, scale, in_colour=True), background=sight.background)
    return sight


def _look(page: Any, runs: list[Run], scale: float, in_colour: bool) -> Sight:
    calls = frozenset(run.call for run in runs if run.painted)
    whole = paint(page, scale, in_colour=in_colour)
    background = paint(page, scale, calls, in_colour) if calls else whole
    all_ink = _ink(whole, background)
    # Where texts overlap, the ink of one would vouch for the other. So each is also painted without the other.
    layer_of = _layers([run for run in runs if run.painted])
    layer_ink = {}
    for layer in set(layer_of.values()):
        others = frozenset(call for call, other in layer_of.items() if other != layer)
        layer_ink[layer] = ImageChops.darker(all_ink, _ink(paint(page, scale, others, in_colour), background))
    sight = Sight([], [], background)
    for run in runs:
        ink = layer_ink[layer_of[run.call]] if run.call in layer_of else all_ink
        start = 0
        for seen, letters in groupby(_seen_letters(run, ink, scale)):
            end = start + len(list(letters))
            (sight.visible if seen else sight.hidden).append(run.part(start, end))
            start = end
    return sight


def _ink(image: Image.Image, background: Image.Image) -> Image.Image:
    ink = ImageChops.difference(image.convert("L"), background.convert("L"))
    if image.mode == "RGB":
        hue = reduce(ImageChops.lighter, ImageChops.difference(image, background).split())
        ink = ImageChops.lighter(ink, hue.point(_FAINTER))
    return ink.point(_WITHOUT_NOISE)


def _seen_letters(run: Run, ink: Image.Image, scale: float) -> list[bool]:
    unseen = [False] * len(run.text)
    x0, y0, x1, y1 = (round(edge * scale) for edge in turned(run.core, -run.turn))
    on_page = x1 > 0 and y1 > 0 and x0 < ink.width and y0 < ink.height
    if not (run.painted and on_page and run.size >= SMALLEST_TYPE) or max(x1 - x0, y1 - y0) > 2 * max(ink.size):
        return unseen
    if _INKLESS_IN_CORE.issuperset(run.text):
        return [True] * len(run.text)
    patch = ink.crop((x0, y0, max(x1, x0 + 1), max(y1, y0 + 1)))
    if patch.getextrema()[1] < WORD_CONTRAST:  # type: ignore[operator]
        return unseen
    upright = patch.transpose(_TRANSPOSED[run.turn]) if run.turn else patch
    columns = upright.getprojection()[0]
    # The tips of letters that peep out from under a patch cannot be read.
    edge = upright.height // 4
    middle = upright.crop((0, edge, upright.width, upright.height - edge)).getprojection()[0]
    seen, origin = [], run.lefts[0]
    for letter, left, right in zip(run.text, run.lefts, run.rights, strict=True):
        margin = 0.2 * (right - left)
        start, end = int((left + margin - origin) * scale), int((right - margin - origin) * scale) + 1
        has_body = 1 in middle[max(int((left - origin) * scale), 0) : int((right - origin) * scale) + 1]
        is_inked = 1 in columns[max(start, 0) : end] and (has_body or not letter.isalnum())
        seen.append(is_inked or letter in _INKLESS_IN_CORE or right - left < 0.1)
    return seen


def _layers(runs: list[Run]) -> dict[int, int]:
    """A layer for each painting call whose text overlaps another's, so that no layer overlaps itself."""
    rivals: dict[int, set[int]] = defaultdict(set)
    for one, other in _overlapping_calls(runs):
        rivals[one].add(other)
        rivals[other].add(one)
    layer_of: dict[int, int] = {}
    for call in sorted(rivals):
        taken = {layer_of.get(other) for other in rivals[call]}
        layer_of[call] = next((layer for layer in range(MAX_LAYERS) if layer not in taken), call % MAX_LAYERS)
    return layer_of


def _overlapping_calls(runs: list[Run]) -> Iterator[tuple[int, int]]:
    bands: dict[int, list[tuple[Box, Run]]] = defaultdict(list)
    for run in runs:
        box = turned(run.core, -run.turn)
        first = int(box[1] // _BUCKET)
        for band in range(first, min(int(box[3] // _BUCKET), first + 40) + 1):
            bands[band].append((box, run))
    for entries in bands.values():
        reaching: list[tuple[Box, Run]] = []
        for box, run in sorted(entries, key=lambda entry: entry[0][0]):
            reaching = [entry for entry in reaching[-50:] if entry[0][2] > box[0]]
            for other_box, other in reaching:
                if other.call != run.call and shared_area(box, other_box) > 0.06 * min(run.size, other.size) ** 2:
                    yield run.call, other.call
            reaching.append((box, run))
