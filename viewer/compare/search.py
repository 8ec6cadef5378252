"""Finds a text on the pages as whole words, however it is spaced, punctuated, capitalised or wrapped."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice

from rapidfuzz import fuzz

from viewer.compare.sheet import Cell, Sheet, Spot
from viewer.compare.text import LOOKALIKES, spellings, squash

MOST_PLACES = 60
_GLUED_BEFORE = re.compile(r"(?:\w[-/_]|\d[.,])$")
_GLUED_AFTER = re.compile(r"[-/_]\w|[.,]\d")


def find_text(sheet: Sheet, text: str, cells: Sequence[Cell] | None = None, most: int = MOST_PLACES) -> list[Spot]:
    """The places that print `text`, starting in the given cells or anywhere."""
    for target in spellings(text):
        found = list(islice(_places(sheet, target, sheet.cells if cells is None else cells), most))
        if found:
            return [_with_closing_marks(spot, text) for spot in found]
    return []


def find_identifier(sheet: Sheet, text: str, cells: Sequence[Cell] | None = None) -> list[Spot]:
    """As `find_text`, but not as a piece of something longer: 2026 is not in RE-2026-17, nor 471102 in 4711,02."""
    return [
        spot
        for spot in find_text(sheet, text, cells)
        if not (_GLUED_BEFORE.search(spot.before) or _GLUED_AFTER.match(spot.after))
        and ("," in text or not re.search(r"\d,\d", spot.text))
    ]


def find_alike(text: str, cells: Sequence[Cell], least: float) -> Spot | None:
    """The stretch of a cell that is most like `text`, if it is `least` percent alike or more."""
    target, best = squash(text), None
    for cell in cells:
        if len(target) > 3 and len(cell.squashed) >= 0.7 * len(target):
            found = fuzz.partial_ratio_alignment(target, cell.squashed, score_cutoff=least)
            if found and found.dest_end > found.dest_start:
                best, least = _whole_words(cell, found.dest_start, found.dest_end), found.score + 0.01
                if least > 100:
                    break
    return best


def _whole_words(cell: Cell, start: int, end: int) -> Spot:
    """The words of a stretch of the squashed text, without those of which it has only one letter of several."""
    start += end - start > 3 and not _is_boundary(cell, start) and _is_boundary(cell, start + 1)
    end -= end - start > 3 and not _is_boundary(cell, end) and _is_boundary(cell, end - 1)
    first, last = (cell.word_at(cell.origins[place]) for place in (start, end - 1))
    return Spot(cell, cell.starts[first], cell.starts[last] + len(cell.words[last].text))


def _places(sheet: Sheet, target: str, cells: Sequence[Cell]) -> Iterator[Spot]:
    for cell in cells:
        letters, wanted = cell.squashed, target
        if cell.is_ocr:
            letters, wanted = letters.translate(LOOKALIKES), wanted.translate(LOOKALIKES)
        start = letters.find(wanted[:2])
        while start >= 0:
            fits = letters.startswith(wanted, start) or wanted.startswith(letters[start:])
            if fits and _is_boundary(cell, start) and (parts := _follow(sheet, cell, start, target)):
                yield Spot(cell, parts[0].start, parts[0].end, parts[1:])
            start = letters.find(wanted[:2], start + 1)


def _follow(sheet: Sheet, first: Cell, start: int, target: str) -> tuple[Spot, ...]:
    """The pieces that spell `target` from this place on, or none."""
    trails: list[tuple[Cell, int, str, tuple[Spot, ...]]] = [(first, start, target, ())]
    tried = set()
    while trails:
        cell, start, rest, pieces = trails.pop()
        if (cell, len(rest)) in tried:
            continue
        tried.add((cell, len(rest)))
        letters = cell.squashed[start : start + len(rest)]
        if cell.is_ocr:
            letters, rest = letters.translate(LOOKALIKES), rest.translate(LOOKALIKES)
        end = start + len(letters)
        if not letters or not rest.startswith(letters) or not _is_boundary(cell, end):
            continue
        pieces = (*pieces, Spot(cell, cell.origins[start], cell.origins[end - 1] + 1))
        if len(letters) == len(rest):
            return pieces
        trails += [(after, 0, rest[len(letters) :], pieces) for after in _continuations(sheet, cell, pieces[0])]
    return ()


def _continuations(sheet: Sheet, cell: Cell, first: Spot) -> list[Cell]:
    """Where a text can go on: beside the cell, or wrapped below it. The likeliest comes last."""
    found = []
    for row in reversed(sheet.rows[cell.row.index + 1 : cell.row.index + 5]):
        if row.page != cell.row.page or row.top - cell.bottom < 2.5 * cell.size:
            left = min(first.cell.left, cell.left) - 2 * cell.size
            found += [other for other in row.cells if other.right > left and other.left < cell.right]
    beside = [other for other in cell.row.cells if 0 < other.left - cell.right < 4 * cell.size and other.squashed]
    return found + beside[:1]


def _is_boundary(cell: Cell, place: int) -> bool:
    """Whether a word begins or ends before this letter of the squashed text."""
    return place in (0, len(cell.squashed)) or cell.origins[place] - cell.origins[place - 1] > 1


def _with_closing_marks(spot: Spot, text: str) -> Spot:
    """`Acme S.A.` is printed with its last full stop."""
    closing = re.search(r"[^\w\s]+$", text[-4:])
    if closing and spot.after.startswith(closing[0]):
        spot.last.end += len(closing[0])
    return spot
