"""Compares a value with what stands in the box that the user dragged around it."""

from viewer.compare.alignment import shows_price
from viewer.compare.case import Case
from viewer.compare.search import find_identifier, find_text
from viewer.compare.shapes import compact
from viewer.compare.sheet import Spot
from viewer.invoice.terms import NUMERIC, Kind
from viewer.invoice.view import Field
from viewer.pages.geometry import Box, holds_centre


def compare_placed(case: Case, field: Field, page: int, box: Box) -> None:
    """An empty box changes nothing."""
    spots = _spots_in(case, page, box)
    if not spots:
        return
    whole, verdicts = Spot(spots[0].cell, spots[0].start, spots[0].end, tuple(spots[1:])), case.verdicts
    rows = list(dict.fromkeys(spot.row for spot in spots))
    if field.kind in NUMERIC and (value := field.number) is not None:
        numbers = [n for row in rows for n in case.evidence.numbers_of(row) if any(map(n.overlaps, spots))]
        any_sign = case.either_sign or field.term.id not in ("BT-106", "BT-109", "BT-110", "BT-112", "BT-115", "BT-131")
        is_price = field.kind is Kind.PRICE
        own = next((n for n in numbers if n.shows(value, any_sign) or (is_price and shows_price(n, value))), None)
        if own:
            verdicts.agree(field, own)
        elif numbers:
            case.differ_in_number(field, numbers[-1])
    elif field.kind is Kind.DATE:
        days = [day for row in rows for day in case.evidence.days_of(row) if any(map(day.overlaps, spots))]
        if days:
            verdicts.settle(field, next((day for day in days if field.date in day.readings), None), days[0])
    else:
        find = find_identifier if field.kind is Kind.ID else find_text
        places = [
            spot
            for spot in find(case.sheet, field.text, [spot.cell for spot in spots])
            if any(map(spot.overlaps, spots))
        ]
        if places:
            verdicts.agree(field, places[0])
        else:
            verdicts.differ(field, whole, compact(whole.text) if field.term.id in ("BT-84", "BT-31", "BT-48") else None)


def _spots_in(case: Case, page: int, box: Box) -> list[Spot]:
    spots = []
    for cell in (cell for cell in case.sheet.cells if cell.row.page == page):
        inside = [index for index, word in enumerate(cell.words) if holds_centre(box, word.box)]
        if inside:
            spots.append(Spot(cell, cell.starts[inside[0]], cell.starts[inside[-1]] + len(cell.words[inside[-1]].text)))
    return spots
