"""Finding and selecting in the words of a page."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate

from viewer.pages.geometry import Box, union
from viewer.ui.pages.sheets import Word


def find_in(words: Sequence[Word], wanted: str) -> list[list[Box]]:
    """The boxes of each occurrence. Case and spaces don't count, so an IBAN is found however it is grouped."""
    needle = "".join(wanted.casefold().split())
    texts = [word.text.casefold() for word in words]
    starts = [0, *accumulate(map(len, texts))]
    haystack = "".join(texts)
    hits, at = [], haystack.find(needle) if needle else -1
    while at >= 0:
        end = at + len(needle)
        hits.append(line_boxes(words[bisect_right(starts, at) - 1 : bisect_right(starts, end - 1)]))
        at = haystack.find(needle, end)
    return hits


def nearest_word(words: Sequence[Word], x: float, y: float) -> int:
    def distance(index: int) -> float:
        left, top, right, bottom = words[index].box
        return max(left - x, 0, x - right) + 4 * max(top - y, 0, y - bottom)  # rather stay in the line

    return min(range(len(words)), key=distance)


def text_of(words: Sequence[Word]) -> str:
    return "\n".join(" ".join(word.text for word in line) for line in _lines(words))


def line_boxes(words: Sequence[Word]) -> list[Box]:
    return [union(word.box for word in line) for line in _lines(words)]


def _lines(words: Sequence[Word]) -> list[list[Word]]:
    lines: list[list[Word]] = []
    for word in words:
        middle = (word.box[1] + word.box[3]) / 2
        if lines and lines[-1][-1].box[1] <= middle <= lines[-1][-1].box[3]:
            lines[-1].append(word)
        else:
            lines.append([word])
    return lines
