"""Cuts a page's text layer into runs of letters, and joins runs into words whatever order they were drawn in."""

import unicodedata
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any

import pymupdf

from viewer.pages.geometry import Box, turned
from viewer.pages.seen import SeenWord

WORD_GAP = 0.16  # of the type size; the narrowest spaces are about 0.2
MAX_SLANT = 0.09  # the sine of 5°; steeper text is a watermark or a stamp
_DIRECTIONS = ((1, 0), (0, 1), (-1, 0), (0, -1))
_UNPAINTED = 3


@dataclass(slots=True)
class Run:
    """Letters without a space between them, painted by one call. Measured with the text turned upright."""

    text: str
    lefts: list[float]
    rights: list[float]
    baseline: float
    size: float
    turn: int
    call: int
    painted: bool

    @property
    def core(self) -> Box:
        """The band in which the letters have ink, and the lines above and below have none."""
        return self.lefts[0], self.baseline - 0.62 * self.size, self.rights[-1], self.baseline + 0.02 * self.size

    def part(self, start: int, end: int) -> "Run":
        letters = slice(start, end)
        edges = self.lefts[letters], self.rights[letters]
        return Run(self.text[letters], *edges, self.baseline, self.size, self.turn, self.call, self.painted)


def read_runs(page: Any) -> list[Run]:
    """The runs of a page that has no rotation of its own. The caller holds PDF_LOCK."""
    runs: list[Run] = []
    for span in page.get_texttrace():
        across, down = span["dir"]
        turn = max(range(4), key=lambda turn: across * _DIRECTIONS[turn][0] + down * _DIRECTIONS[turn][1])
        if min(abs(across), abs(down)) <= MAX_SLANT and span["chars"]:
            runs.extend(_runs_of(span, turn))
    return runs


def _runs_of(span: dict[str, Any], turn: int) -> Iterator[Run]:
    size, run = _type_size(span, turn), None
    for code, glyph, origin, box in span["chars"]:
        letter = chr(code) if 0 <= code < 0xD800 or 0xDFFF < code <= 0x10FFFF else "\ufffd"
        if letter.isspace():
            run = None
            continue
        if turn:
            origin, box = turned((*origin, *origin), turn), turned(box, turn)
        left, right, baseline = origin[0], max(box[2], origin[0]), origin[1]
        if run and glyph < 0:  # the second letter of a ligature
            left, right = run.lefts[-1], run.rights[-1]
        elif not (
            run
            and run.lefts[-1] - 0.3 * size <= left < run.rights[-1] + WORD_GAP * size
            and abs(baseline - run.baseline) < 0.3 * size
        ):
            run = Run("", [], [], baseline, size, turn, span["seqno"], span["type"] != _UNPAINTED)
            yield run
        run.text += letter
        run.lefts.append(left)
        run.rights.append(right)


def _type_size(span: dict[str, Any], turn: int) -> float:
    """Type 3 fonts may state any size, so the width of the letters has the last word."""
    widths = sorted(box[3] - box[1] if turn % 2 else box[2] - box[0] for *_rest, box in span["chars"][:9])
    width, size = float(widths[len(widths) // 2]), float(span["size"])
    return 1.9 * width if width > 1.6 * size or 0 < width < size / 12 else size


def words_of(runs: Iterable[Run], rotation: Any) -> list[SeenWord]:
    """The words, placed on the page as `rotation` (a pymupdf matrix) displays it."""
    words = []
    quarters = _DIRECTIONS.index((round(rotation.a), round(rotation.b)))
    for line in _lines(runs):
        for run in _joined(line):
            upright = run.lefts[0], run.baseline - 0.8 * run.size, run.rights[-1], run.baseline + 0.2 * run.size
            box = turned(upright, -run.turn)
            if quarters:
                box = tuple(pymupdf.Rect(box) * rotation)
            text = run.text if run.text.isascii() else unicodedata.normalize("NFC", run.text)
            words.append(SeenWord(text, box, (run.turn + quarters) % 4))
    return words


def _lines(runs: Iterable[Run]) -> Iterator[list[Run]]:
    line: list[Run] = []
    for run in sorted(runs, key=lambda run: (run.turn, run.baseline)):
        if line and (run.turn != line[0].turn or run.baseline - line[0].baseline > 0.2 * min(run.size, line[0].size)):
            yield line
            line = []
        line.append(run)
    yield line


def _joined(line: list[Run]) -> list[Run]:
    words: list[Run] = []
    for run in sorted(line, key=lambda run: run.lefts[0]):
        last = words[-1] if words else None
        if last and last.text.endswith(run.text) and run.lefts[0] - last.lefts[-len(run.text)] < 0.1 * run.size:
            continue  # painted twice, for a bold look or an outline
        if last and -0.25 * run.size < run.lefts[0] - last.rights[-1] < WORD_GAP * min(run.size, last.size):
            last.text += run.text
            last.lefts += run.lefts
            last.rights += run.rights
        else:
            words.append(run.part(0, len(run.text)))
    return words
