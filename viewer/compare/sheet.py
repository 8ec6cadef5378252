"""The visible words of all pages, arranged as a reader sees them: rows, and cells within a row."""

from __future__ import annotations

import re
import statistics
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate, pairwise

from viewer.compare.text import fold, squash, words
from viewer.pages.geometry import Box, turned, union
from viewer.pages.seen import SeenPage, SeenWord

CELL_GAP = 0.85  # of the type size: more than one space, also in a typewriter font
OCR_CELL_GAP = 1.4  # its boxes hug the ink, so its spaces look wider
_DIGIT_LOOKALIKES = str.maketrans('OoIlSB"“~', "001158---")
_MISREAD_NUMBER = re.compile(r'[-"“~]?(?=(?:\D*\d){2})[\dOoIlSB]+(?:[.,][\dOoIlSB]+)+[€%]?')


@dataclass(eq=False)
class Row:
    index: int  # in reading order, over all pages
    page: int  # from 1
    turn: int
    top: float
    bottom: float
    height_on_page: float  # 0 at the top edge, 1 at the bottom edge
    cells: list[Cell] = field(default_factory=list)

    @property
    def size(self) -> float:
        return self.bottom - self.top

    @cached_property
    def text(self) -> str:
        return "  ".join(cell.text for cell in self.cells)

    @cached_property
    def words(self) -> frozenset[str]:
        return frozenset(words(self.text))


class Cell:
    """Words that follow one another with no more than a space between them. Measured with the text upright."""

    def __init__(self, row: Row, members: list[tuple[Box, SeenWord]]) -> None:
        self.row = row
        self.boxes = [box for box, _word in members]
        self.words = [word for _box, word in members]
        self.text = " ".join(map(_repaired, self.words))
        self.starts = [0, *accumulate(len(word.text) + 1 for word in self.words[:-1])]
        self.left, self.top, self.right, self.bottom = union(self.boxes)
        self.squashed = squash(self.text)
        self.is_ocr = any(word.confidence is not None for word in self.words)

    def __repr__(self) -> str:
        return f"<{self.text!r}>"

    @property
    def size(self) -> float:
        return self.bottom - self.top

    @cached_property
    def origins(self) -> list[int]:
        """For each letter of `squashed`, its place in `text`."""
        return [place for place, letter in enumerate(self.text) for _part in fold(letter)]

    def word_at(self, place: int) -> int:
        return bisect_right(self.starts, place) - 1

    def x_at(self, place: int) -> float:
        index = self.word_at(place)
        left, _top, right, _bottom = self.boxes[index]
        return left + (right - left) * min(1.0, (place - self.starts[index]) / len(self.words[index].text))

    def spot(self) -> Spot:
        return Spot(self, 0, len(self.text))


def _repaired(word: SeenWord) -> str:
    """OCR reads letters into numbers, as in 1O,5O."""
    misread = word.confidence is not None and _MISREAD_NUMBER.fullmatch(word.text)
    return word.text.translate(_DIGIT_LOOKALIKES) if misread else word.text


@dataclass(eq=False)
class Spot:
    """A stretch of a cell's text, which may go on in other cells."""

    cell: Cell
    start: int
    end: int
    more: tuple[Spot, ...] = ()

    def __repr__(self) -> str:
        return f"<{self.text!r} in {self.cell.text!r}>"

    @property
    def row(self) -> Row:
        return self.cell.row

    @property
    def last(self) -> Spot:
        return self.more[-1] if self.more else self

    @property
    def text(self) -> str:
        return " ".join(part.cell.text[part.start : part.end] for part in (self, *self.more))

    @property
    def before(self) -> str:
        return self.cell.text[: self.start]

    @property
    def after(self) -> str:
        return self.last.cell.text[self.last.end :]

    @cached_property
    def left(self) -> float:
        return self.cell.x_at(self.start)

    @cached_property
    def right(self) -> float:
        return self.cell.x_at(self.end)

    @property
    def box(self) -> Box:
        """On the page as displayed."""
        parts = [part for part in (self, *self.more) if part.row.page == self.row.page]
        return turned(union((part.left, part.cell.top, part.right, part.cell.bottom) for part in parts), -self.row.turn)

    @property
    def confidence(self) -> int | None:
        """How sure OCR is of the worst word, or None for real text."""
        covered = self.cell.words[self.cell.word_at(self.start) : self.cell.word_at(self.end - 1) + 1]
        return min((word.confidence for word in covered if word.confidence is not None), default=None)

    def overlaps(self, other: Spot) -> bool:
        return self.cell is other.cell and self.start < other.end and other.start < self.end


class Sheet:
    """All rows of all pages."""

    def __init__(self, pages: Iterable[SeenPage]) -> None:
        self.rows: list[Row] = []
        for number, page in enumerate(pages, 1):
            seen = _without_watermarks(page.words)
            by_turn = [[word for word in seen if word.turn == turn] for turn in range(4)]
            for same_turn in sorted(filter(None, by_turn), key=len, reverse=True):
                self._add_rows(number, page, same_turn)
        self.cells = [cell for row in self.rows for cell in row.cells]

    def _add_rows(self, number: int, page: SeenPage, seen: list[SeenWord]) -> None:
        turn = seen[0].turn
        _left, page_top, _right, page_bottom = turned((0, 0, page.width, page.height), turn)
        for members in _rows([(turned(word.box, turn), word) for word in seen]):
            _left, top, _right, bottom = union(box for box, _word in members)
            row = Row(len(self.rows), number, turn, top, bottom, (bottom - page_top) / (page_bottom - page_top or 1))
            row.cells = [Cell(row, group) for group in _cells(members)]
            self.rows.append(row)

    def near(self, row: Row, step: int, count: int) -> Iterator[Row]:
        """Up to `count` rows of the same page, going down (step 1) or up (step -1)."""
        for index in range(row.index + step, row.index + step * (count + 1), step):
            if not 0 <= index < len(self.rows) or (self.rows[index].page, self.rows[index].turn) != (
                row.page,
                row.turn,
            ):
                return
            yield self.rows[index]

    def left_of(self, cell: Cell) -> Cell | None:
        beside = (other for other in self._level_with(cell) if other.right <= cell.left + 1)
        return max(beside, key=lambda other: other.right + 9 * (other.row is cell.row), default=None)

    def right_of(self, cell: Cell) -> Cell | None:
        beside = (other for other in self._level_with(cell) if other.left >= cell.right - 1)
        return min(beside, key=lambda other: other.left - 9 * (other.row is cell.row), default=None)

    def _level_with(self, cell: Cell) -> Iterator[Cell]:
        for row in (cell.row, *self.near(cell.row, -1, 1), *self.near(cell.row, 1, 1)):
            for other in row.cells:
                shared = min(cell.bottom, other.bottom) - max(cell.top, other.top)
                if other is not cell and shared > 0.45 * min(cell.size, other.size):
                    yield other

    def above(self, spot: Spot, reach: float = 2.2) -> Cell | None:
        """The nearest cell over a spot, at most `reach` times the type size away."""
        return self._in_line(spot, -1, reach)

    def below(self, spot: Spot, reach: float = 2.2) -> Cell | None:
        return self._in_line(spot, 1, reach)

    def _in_line(self, spot: Spot, step: int, reach: float) -> Cell | None:
        cell = spot.cell
        for row in self.near(cell.row, step, 6):
            if max(row.top - cell.bottom, cell.top - row.bottom) > reach * max(cell.size, row.size):
                break
            best = max(row.cells, key=lambda other: min(other.right, spot.right) - max(other.left, spot.left))
            if best.right > spot.left and best.left < spot.right:
                return best
        return None


def _without_watermarks(seen: list[SeenWord]) -> list[SeenWord]:
    """A huge word across the page stands in no row and labels nothing."""
    sizes = [word.box[2] - word.box[0] if word.turn % 2 else word.box[3] - word.box[1] for word in seen]
    limit = max(48.0, 5 * statistics.median(sizes or [0]))
    return [word for word, size in zip(seen, sizes, strict=True) if size <= limit or not word.text.isalpha()]


def _rows(members: list[tuple[Box, SeenWord]]) -> Iterator[list[tuple[Box, SeenWord]]]:
    """Words on one baseline, give or take, from left to right."""
    row: list[tuple[Box, SeenWord]] = []
    level = size = 0.0
    for member in sorted(members, key=lambda member: _baseline(member[0])):
        box = member[0]
        if row and _baseline(box) - level > 0.36 * min(size, box[3] - box[1]):
            yield sorted(row, key=lambda member: member[0][0])
            row = []
        if not row:
            level, size = _baseline(box), box[3] - box[1]
        row.append(member)
    yield sorted(row, key=lambda member: member[0][0])


def _baseline(box: Box) -> float:
    return box[3] - 0.2 * (box[3] - box[1])


def _cells(members: list[tuple[Box, SeenWord]]) -> Iterator[list[tuple[Box, SeenWord]]]:
    cell = members[:1]
    for (last, _word), (box, word) in pairwise(members):
        size = min(last[3] - last[1], box[3] - box[1])
        if not -0.6 * size < box[0] - last[2] < (CELL_GAP if word.confidence is None else OCR_CELL_GAP) * size:
            yield cell
            cell = []
        cell.append((box, word))
    yield cell
