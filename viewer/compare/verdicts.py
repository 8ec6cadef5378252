"""Collects the status of each value while the parts of the comparison decide them."""

from collections import defaultdict
from datetime import date
from decimal import Decimal

from viewer.compare.printed import Day, Number
from viewer.compare.result import Match, Status
from viewer.compare.sheet import Cell, Spot
from viewer.invoice.values import number_text
from viewer.invoice.view import Field

SURE_OCR = 60  # of 100; what OCR is less sure of proves no difference


class Verdicts:
    def __init__(self) -> None:
        self.matches: dict[Field, Match] = {}
        self.spots: dict[Field, Spot] = {}
        self._claims: dict[Cell, list[Spot]] = defaultdict(list)

    def __contains__(self, field: Field) -> bool:
        return field in self.matches

    def status(self, field: Field) -> Status | None:
        return self.matches[field].status if field in self.matches else None

    def agrees(self, field: Field) -> bool:
        return self.status(field) is Status.AGREES

    def agree(self, field: Field, spot: Spot, claim: bool = True) -> None:
        self._record(field, Status.AGREES, spot, field.text)
        if claim:
            self.claim(spot)

    def differ(self, field: Field, spot: Spot, value: str | Decimal | date | None = None) -> None:
        """`value` is what the page says, where that is more than the spot's plain reading."""
        if value is None:
            value = spot.value if isinstance(spot, Number) else spot.readings[0] if isinstance(spot, Day) else spot.text
        is_doubtful = spot.confidence is not None and spot.confidence < SURE_OCR
        text = number_text(value) if isinstance(value, Decimal) else str(value)
        self._record(field, Status.NOT_SHOWN if is_doubtful else Status.DIFFERS, spot, text)

    def miss(self, field: Field) -> None:
        self.set(field, Status.NOT_SHOWN)

    def set(self, field: Field, status: Status) -> None:
        self.matches[field] = Match(field.key, status, field.text)
        self.spots.pop(field, None)

    def withdraw(self, field: Field) -> None:
        """Leave a value to the search of all that remains."""
        del self.matches[field]
        self.spots.pop(field, None)

    def settle(self, field: Field, own: Spot | None, rival: Spot | None = None) -> None:
        if own:
            self.agree(field, own)
        elif rival:
            self.differ(field, rival)
        else:
            self.miss(field)

    def claim(self, spot: Spot) -> None:
        """Note that the data accounts for this printed value, so that it is no stand-in for another."""
        for part in (spot, *spot.more):
            if len(self._claims[part.cell]) < 50:
                self._claims[part.cell].append(part)

    def is_claimed(self, spot: Spot) -> bool:
        return any(spot.overlaps(other) for other in self._claims.get(spot.cell, ()))

    def _record(self, field: Field, status: Status, spot: Spot, value: str) -> None:
        self.matches[field] = Match(field.key, status, field.text, spot.text, spot.row.page, spot.box, value)
        self.spots[field] = spot
