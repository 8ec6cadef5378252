"""One invoice against one set of pages: what every part of the comparison works on."""

from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from typing import TypeVar

from viewer.compare.evidence import Evidence
from viewer.compare.labels import read_label
from viewer.compare.printed import Number
from viewer.compare.sheet import Cell, Sheet, Spot
from viewer.compare.verdicts import Verdicts
from viewer.invoice.view import Field, Invoice

ZERO = Decimal(0)
_TITLE_MEANINGS = {"invoice", "credit_note", "correction", "number", "filler", "dated", "date", "from", "to", "vat"}
_T = TypeVar("_T")


def both_ends(items: list[_T], most: int = 400) -> list[_T]:
    """The head and the totals stand on the first and the last pages, however many lie between."""
    return items if len(items) <= most else items[: most // 2] + items[-most // 2 :]


@dataclass
class Case:
    invoice: Invoice
    sheet: Sheet
    evidence: Evidence
    verdicts: Verdicts = field(default_factory=Verdicts)
    extra_lines: list[Number] = field(default_factory=list)  # amounts of printed lines that the data lacks
    sure_amounts: set[Field] = field(default_factory=set)  # line amounts whose printed row and column are certain
    other_demands: list[Number] = field(default_factory=list)  # a second amount due that nothing explains

    @cached_property
    def titles(self) -> list[Cell]:
        """The cells that name the kind of document, the largest first."""
        found = []
        for cell in self.sheet.cells[:400]:
            opening = read_label(" ".join(cell.text.split()[:3]) if len(cell.text) > 40 else cell.text)
            is_title = opening.has("invoice", "credit_note", "correction") and opening.unknown <= 1
            if is_title and opening.meanings <= _TITLE_MEANINGS:
                found.append(cell)
        return sorted(found, key=lambda cell: -round(cell.size))

    @cached_property
    def either_sign(self) -> bool:
        """Whether the pages may print the amounts with the opposite sign, as credit notes do (Factur-X §7.1.6)."""
        invoice = self.invoice
        totals = [number for term in ("BT-109", "BT-112", "BT-115") if (number := invoice[term].number)]
        if len({number < 0 for number in totals[:2]}) > 1:
            return False
        titled_credit = any(read_label(cell.text).has("credit_note", "correction") for cell in self.titles)
        return invoice.is_credit_note or (bool(totals) and all(number < 0 for number in totals) and titled_credit)

    @cached_property
    def sum_of_lines(self) -> Decimal:
        """What the data's line amounts add up to, whatever sum it states."""
        return sum((line.net_amount.number or ZERO for line in self.invoice.lines), ZERO)

    def shows(self, printed: Number, number: Decimal) -> bool:
        return printed.shows(number, self.either_sign)

    def differ_in_number(self, field: Field, printed: Number) -> None:
        """The printed number is offered with the data's sign where the pages are free to choose theirs."""
        value = printed.value
        if self.either_sign and abs(value) != abs(field.number or ZERO):
            value = abs(value).copy_sign(field.number or ZERO)
        self.verdicts.differ(field, printed, value)

    def as_printed(self, field: Field, otherwise: Decimal | None = None) -> Decimal:
        """An amount that has been compared, as the pages have it."""
        match = self.verdicts.matches.get(field)
        if match and match.printed_value:
            return Decimal(match.printed_value)
        return (field.number or ZERO) if otherwise is None else otherwise

    def unclaimed(self, spot: Spot) -> bool:
        return not self.verdicts.is_claimed(spot)
