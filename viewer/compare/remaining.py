"""Gives a status to every value that has no comparison of its own: it agrees where it is printed."""

import re
from collections.abc import Sequence

from viewer.compare.case import Case, both_ends
from viewer.compare.result import Status
from viewer.compare.search import find_alike, find_identifier, find_text
from viewer.compare.sheet import Cell, Row, Spot
from viewer.compare.sides import TERMS
from viewer.compare.text import WORD, digits, squash
from viewer.invoice.terms import NUMERIC, Kind
from viewer.invoice.view import Field, Scope

_TECHNICAL = frozenset({"BT-23", "BT-24", "BT-158-2", "BT-125-2"})
_PARTY_OF = {term: terms for terms in TERMS.values() for term in (terms.street, terms.postcode)}
_LONG = 200  # characters; of a longer text, its opening stands for the whole
_MOST_CELLS = 3000
_CODED_TERMS = re.compile(r"#(?:SKONTO|VERZUG)#\S*")  # XRechnung's cash discounts


def is_technical(field: Field) -> bool:
    """Codes, schemes and values without a business term are not meant to be printed as they are."""
    if field.kind in (Kind.CODE, Kind.BINARY) or field.technical or not field.term.id or field.term.id in _TECHNICAL:
        return True
    return field.unreadable or (field.text[0] == "#" and not _CODED_TERMS.sub("", field.text).strip())


def _is_placeholder(field: Field) -> bool:
    """What programs write where they have no value: dashes, or the year 1."""
    if field.kind is Kind.DATE:
        return field.text[:2] not in ("19", "20")
    return field.kind is not Kind.BINARY and not WORD.search(field.text)


def compare_remaining(case: Case, blocks: dict[Scope, list[Row]]) -> None:
    outside = both_ends(case.evidence.cells_outside_lines, _MOST_CELLS)
    everywhere = case.sheet.cells if len(case.sheet.cells) <= _MOST_CELLS else outside
    found_anywhere: dict[tuple[str, str], Spot | None] = {}
    for scope in case.invoice.all_scopes():
        line = scope if scope.group == "BG-25" else scope.parent
        in_line = line is not None and line.group == "BG-25"
        rows = blocks.get(line, []) if line is not None else []
        cells = [cell for row in rows for cell in row.cells]
        for field in scope.fields():
            if not field:
                continue
            if _is_placeholder(field) or (field not in case.verdicts and is_technical(field)):
                case.verdicts.set(field, Status.UNCHECKED)
            if field in case.verdicts:
                continue
            own = _find_in_rows(case, field, rows, cells) if rows else None
            # What is the same in every line, such as the rate or the period, is often printed only once.
            if own is None and (
                not in_line or _may_stand_apart(field, has_row=bool(rows), lines=len(case.invoice.lines))
            ):
                key = field.term.id, field.text
                if key not in found_anywhere:
                    found_anywhere[key] = _find_anywhere(case, field, everywhere)
                own = found_anywhere[key]
            case.verdicts.settle(field, own, None if own else _other_address(case, field))


def _may_stand_apart(field: Field, has_row: bool, lines: int) -> bool:
    return field.kind in (Kind.PERCENT, Kind.DATE) or (lines <= 100 and (not has_row or len(field.text) > 12))


def _find_in_rows(case: Case, field: Field, rows: list[Row], cells: list[Cell]) -> Spot | None:
    evidence = case.evidence
    if field.kind in NUMERIC and (value := field.number) is not None:
        size = abs(value)
        return next((number for row in rows for number in evidence.numbers_of(row) if size in number.readings), None)
    if field.kind is Kind.DATE:
        return next((day for row in rows for day in evidence.days_of(row) if field.date in day.readings), None)
    return _find_words(case, field, cells)


def _find_anywhere(case: Case, field: Field, cells: Sequence[Cell]) -> Spot | None:
    evidence = case.evidence
    if field.kind in NUMERIC and (value := field.number) is not None:
        numbers = [number for number in evidence.printed(value)[-50:] if not evidence.in_lines(number.cell)]
        is_percent = field.kind is Kind.PERCENT
        fitting = (number for number in numbers if (number.is_percent if is_percent else number.is_money))
        return next(fitting, None) or next((number for number in numbers if is_percent and value > 4), None)
    if field.kind is Kind.DATE:
        value_day = field.date
        return next((day for day in evidence.days[:2000] if value_day in day.readings), None)
    return _find_words(case, field, cells) if len(squash(field.text)) > 1 else None


def _find_words(case: Case, field: Field, cells: Sequence[Cell]) -> Spot | None:
    text = _CODED_TERMS.sub("", field.text)
    if field.kind is Kind.ID:
        return next(iter(find_identifier(case.sheet, text, cells)), None)
    if len(text) > _LONG:
        text = text[:_LONG].rpartition(" ")[0]
    found = find_text(case.sheet, text, cells, most=1)
    if not found and "\n" in text.strip():
        found = find_text(case.sheet, max(text.splitlines(), key=len), cells, most=1)
    return found[0] if found else find_alike(text, [cell for cell in cells if cell.is_ocr], 85)


def _other_address(case: Case, field: Field) -> Spot | None:
    """The same street with another number, or the same town with another postcode, under the party's name."""
    party = _PARTY_OF.get(field.term.id)
    if party is None or not digits(field.text):
        return None
    name = case.verdicts.spots.get(case.invoice[party.name])
    if name is None or name.cell.is_ocr:
        return None
    block = [
        cell for row in case.sheet.near(name.row, 1, 8) for cell in row.cells if abs(cell.left - name.cell.left) < 5
    ]
    shape = re.sub(r"\d+", r"\\d+", re.escape(field.text))
    town = re.escape(case.invoice[party.town].text)
    pattern = rf"\b{shape}(?= {town}\b)" if field.term.id == party.postcode else rf"^{shape}$"
    for cell in block[:5]:
        if found := re.search(pattern, cell.text, re.IGNORECASE):
            return Spot(cell, *found.span())
    return None
