"""Compares the name of each line with the words in its rows."""

from rapidfuzz import fuzz

from viewer.compare.alignment import Line
from viewer.compare.case import Case
from viewer.compare.labels import read_label
from viewer.compare.result import Status
from viewer.compare.search import find_alike, find_text
from viewer.compare.sheet import Cell, Row, Spot
from viewer.compare.text import digits, squash, words
from viewer.invoice.view import Scope

_FEW_LINES = 100


def compare_name(case: Case, line: Line, rows: list[Row]) -> None:
    scope, sheet = line.scope, case.sheet
    name = scope["BT-153"]
    if not line.name or not name:
        return
    cells = [cell for row in rows for cell in row.cells]
    own = next(iter(find_text(sheet, name.text, cells, most=1)), None) or _reworded(name.text, rows, cells)
    rival = None if own else _printed_name(rows[0])
    if rival and any(find_text(sheet, scope[term].text, cells, most=1) for term in ("BT-154", "BT-127")):
        rival = None
    if rival and len(case.invoice.lines) <= _FEW_LINES:  # it may head the table, or a group of rows
        own = next((spot for spot in find_text(sheet, name.text) if spot.row not in case.evidence.line_rows), None)
    if rival and not read_label(name.text).unknown:
        rival = None  # "Item 1" names nothing
    shares_a_word = any(len(word) > 3 and word in row.words for word in line.name for row in rows)
    if rival and shares_a_word and fuzz.ratio(squash(name.text), rival.cell.squashed) < 70:
        rival = None  # worded differently, which is not another item
    case.verdicts.settle(name, own, rival)


def doubt_unlike_names(case: Case, lines: list[Scope]) -> None:
    """Where no name of several is printed, the table words its lines in its own way, and that is no difference."""
    names = [line["BT-153"] for line in lines]
    if len(names) > 1 and not any(map(case.verdicts.agrees, names)):
        for name in names:
            if case.verdicts.status(name) is Status.DIFFERS:
                case.verdicts.miss(name)


def _reworded(name: str, rows: list[Row], cells: list[Cell]) -> Spot | None:
    """A name that is cut short, broken up by other columns, misread, or has its words in another order."""
    wanted = words(name)
    printed = {word for row in rows for word in row.words}
    best = max(cells, key=lambda cell: sum(len(word) for word in set(words(cell.text)) if word in wanted))
    whole = "".join(wanted)
    for cell in cells:
        if len(cell.squashed) >= min(12, len(whole) / 2 + 1) and whole.startswith(cell.squashed):
            rest = [word for word in wanted if word not in printed and digits(word)]
            if not rest or len(cell.squashed) >= 20:
                return cell.spot()
    missing = [word for word in wanted if word not in printed]
    if wanted and len("".join(missing)) <= 0.3 * len(whole) and not digits("".join(missing)):
        return best.spot()
    alike = find_alike(name, cells, 80 if best.is_ocr else 90)
    return alike if alike and (alike.cell.is_ocr or digits(alike.text) == digits(name)) else None


def _printed_name(row: Row) -> Spot | None:
    worded = [cell for cell in row.cells if sum(map(str.isalpha, cell.text)) > 4]
    return max(worded, key=lambda cell: sum(map(str.isalpha, cell.text))).spot() if worded else None
