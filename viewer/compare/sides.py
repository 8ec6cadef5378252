"""Tells whose a printed name or number is, the seller's or the buyer's: by labels, neighbours and place."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from enum import Enum, auto
from itertools import pairwise, takewhile
from math import inf
from typing import NamedTuple

from viewer.compare.case import Case, both_ends
from viewer.compare.labels import Label, read_label
from viewer.compare.search import find_text
from viewer.compare.shapes import POSTCODE_AND_TOWN
from viewer.compare.sheet import Cell, Spot
from viewer.compare.text import digits, squash

_SELF_BILLED = ("389", "261")
_SURE = 2  # the weight of an address
_FOOTER = 0.88  # of the page's height
_BLOCK_ROWS = 9
_HEADING_WORDS = {"seller", "buyer", "third_party", "filler", "name", "address", "from", "to", "dated", "until"}
_HEADING_WORDS |= {"invoice", "delivery", "your", "our", "contact", "salutation"}


class Side(Enum):
    SELLER = auto()
    BUYER = auto()
    OTHER = auto()  # a payee, a place of delivery, a tax representative

    @property
    def opposite(self) -> "Side":
        return Side.BUYER if self is Side.SELLER else Side.SELLER


class Terms(NamedTuple):
    name: str
    trading_name: str
    vat_id: str
    street: str
    postcode: str
    town: str


TERMS = {
    Side.SELLER: Terms("BT-27", "BT-28", "BT-31", "BT-35", "BT-38", "BT-37"),
    Side.BUYER: Terms("BT-44", "BT-45", "BT-48", "BT-50", "BT-53", "BT-52"),
}


@dataclass(frozen=True)
class Hints:
    """Whose a spot is by each kind of evidence, the strongest first."""

    label: Side | None
    address: Side | None
    place: Side | None

    def weight(self, side: Side) -> int:
        """Above zero for this side, below zero against it."""
        kinds = ((self.label, 4), (self.address, 2), (self.place, 1))
        return sum(weight if found is side else -weight for found, weight in kinds if found)


def own_places(places: dict[Side, list[Spot]], hints_of: Callable[[Spot], Hints], is_twice: bool) -> dict[Side, Spot]:
    """For each side the place that is most surely its own, unless all are the other side's.

    `is_twice` says that the data gives both sides the same value.
    """
    hints = {side: {spot: hints_of(spot) for spot in both_ends(spots, 12)} for side, spots in places.items() if spots}
    best = {side: max(own, key=lambda spot: own[spot].weight(side)) for side, own in hints.items()}
    weights = {side: hints[side][spot].weight(side) for side, spot in best.items()}
    if len(best) == 2 and is_twice:
        for (one, first), (other, second) in pairwise(hints[Side.SELLER].items()):
            is_unlabelled = not (first.label or second.label or first.address or second.address)
            if is_unlabelled and one.row is other.row and one.row.height_on_page < _FOOTER and digits(one.text):
                return {Side.SELLER: one, Side.BUYER: other}  # printed for each, side by side
        # "To: the seller" on a payment slip is no second party.
        is_one_party = any(hints[side][spot].address is side.opposite for side, spot in best.items())
        is_one_party = is_one_party or best[Side.SELLER].overlaps(best[Side.BUYER])
        if is_one_party or min(weights.values()) < _SURE:
            del best[Side.SELLER if weights[Side.SELLER] < weights[Side.BUYER] else Side.BUYER]
        return best
    if len(best) == 2 and _are_swapped(hints[Side.SELLER], hints[Side.BUYER]):
        return {}

    def is_others(side: Side) -> bool:
        """Evidence against a side counts only if the other party has no sure place of its own."""
        found = hints[side][best[side]]
        is_opposed = weights[side] <= -_SURE and side.opposite in (found.label, found.address)
        return is_opposed and weights.get(side.opposite, 0) < _SURE

    return {side: spot for side, spot in best.items() if not is_others(side)}


def shared_out(
    own: dict[Side, Spot], other_of: Callable[[Side], Spot | None], hints_of: Callable[[Spot], Hints]
) -> dict[Side, Spot]:
    """Where the data gives both sides one value, it is not the side's to which another printed one belongs more."""

    def claim_of_other(side: Side) -> float:
        other = other_of(side)
        return hints_of(other).weight(side) if other else -inf

    for side, spot in own.items() if len(own) == 1 else ():
        hints = hints_of(spot)
        is_unsure = hints.weight(side) < _SURE or hints.address is side.opposite
        if is_unsure and claim_of_other(side) > max(hints.weight(side), claim_of_other(side.opposite)):
            return {side.opposite: spot}
    return own


def _are_swapped(seller: dict[Spot, Hints], buyer: dict[Spot, Hints]) -> bool:
    """Without labels: the data's buyer stands in the letterhead and the footer, its seller only in the window."""
    if any(hint.label is Side.SELLER for hint in seller.values()) or any(h.label is Side.BUYER for h in buyer.values()):
        return False
    as_sender = sum(hint.place is Side.SELLER for hint in buyer.values())
    return all(hint.place is Side.BUYER for hint in seller.values()) and as_sender > len({s.row.page for s in buyer})


def side_of_label(label: Label) -> Side | None:
    if label.unknown > 1:
        return None
    if label.has("third_party") or (label.has("delivery") and label.has("address", "to")):
        return Side.OTHER
    if label.has("seller") != label.has("buyer"):
        return Side.SELLER if label.has("seller") else Side.BUYER
    if label.has("your") != label.has("our"):
        return Side.BUYER if label.has("your") else Side.SELLER
    return None


def side_of_heading(text: str) -> Side | None:
    """A heading names a party and nothing else: "Customer" does, "Customer no." doesn't."""
    label = read_label(text)
    if not label.meanings <= _HEADING_WORDS or any(map(str.isdigit, text)) or label.has("contact"):
        return None
    if len(squash(text)) <= 4 and not label.unknown and label.has("from") != label.has("to"):
        return Side.SELLER if label.has("from") else Side.BUYER
    return side_of_label(label) if not label.unknown and not label.has("your", "our") else None


class Sides:
    def __init__(self, case: Case) -> None:
        self._case, self._sheet = case, case.sheet
        self.addresses = {side: self._find_address(side) for side in TERMS}
        self._address_cells = {side: {spot.cell for spot in spots} for side, spots in self.addresses.items()}

    def _find_address(self, side: Side) -> list[Spot]:
        """Where the street is printed, or else the postcode, unless the other party has the same."""
        invoice = self._case.invoice
        ours, theirs = TERMS[side], TERMS[side.opposite]
        for own, other in ((ours.street, theirs.street), (ours.postcode, theirs.postcode)):
            is_telling = len(invoice[own].text) > 3 and squash(invoice[own].text) != squash(invoice[other].text)
            if is_telling and (found := find_text(self._sheet, invoice[own].text)):
                return found
        return []

    def of_name(self, spot: Spot) -> Hints:
        block = self.block(spot.last, 1, 5, reach=1.6)
        below = takewhile(lambda cell: not side_of_heading(cell.text.partition(":")[0]), block)
        near = [spot.last.cell, *self._beside(spot.last.cell), *below]
        # An address ends with its town. What follows a sender's line is the buyer's.
        near = near[: next((count for count, cell in enumerate(near, 1) if POSTCODE_AND_TOWN.search(cell.text)), None)]
        address = self._address_among(near) or self._vat_id_among(list(self.block(spot.last, 1, 5, reach=1.0)))
        return Hints(self._labelled(spot), address, self._section(spot) or self._place(spot))

    def of_number(self, spot: Spot) -> Hints:
        near = [spot.cell, *self.block(spot, -1, _BLOCK_ROWS)]
        return Hints(self.named_by_label(spot) or self._labelled(spot), self._address_among(near), self._place(spot))

    def named_by_label(self, spot: Spot) -> Side | None:
        """The side that a number's own label names, as "Your VAT ID" does."""
        for label in (*(self._case.evidence.lead_in(spot, most) for most in (4, 2)), self._label_of_value(spot)):
            if side := side_of_label(label):
                is_from_buyer = self._case.invoice.type_code.text in _SELF_BILLED and label.has("your", "our")
                return side.opposite if is_from_buyer else side
        return None

    def _label_of_value(self, spot: Spot) -> Label:
        if spot.before.strip(" :"):
            return Label()
        above = self._sheet.above(spot, reach=1.0)
        labels = [self._case.evidence.label_beside(spot), read_label(above.text) if above else Label()]
        return next((label for label in labels if label.has("vat_id", "vat")), Label())

    def block(self, spot: Spot, step: int, count: int, reach: float = 2.1) -> Iterator[Cell]:
        """The cells that continue a block of text upwards (step -1) or downwards (step 1)."""
        for _row in range(count):
            cell = (self._sheet.below if step > 0 else self._sheet.above)(spot.cell.spot(), reach)
            if cell is None or self._case.evidence.in_lines(cell):
                return
            yield cell
            spot = cell.spot()

    def _beside(self, cell: Cell) -> Iterator[Cell]:
        """The rest of a line such as "Name · Street · Town"."""
        for other in cell.row.cells:
            if 0 < other.left - cell.right < 2 * cell.size:
                yield (cell := other)

    def _address_among(self, cells: list[Cell]) -> Side | None:
        for cell in cells:
            for side, own in self._address_cells.items():
                if cell in own:
                    return side
        return None

    def _vat_id_among(self, cells: list[Cell]) -> Side | None:
        """Where the data has no addresses, a party is known by the VAT id in its block."""
        ids = {side: digits(self._case.invoice[terms.vat_id].text) for side, terms in TERMS.items()}
        found = [side for side, own in ids.items() if len(own) > 6 and any(own in digits(cell.text) for cell in cells)]
        return found[0] if len(found) == 1 and not any(self.addresses.values()) else None

    def _labelled(self, spot: Spot) -> Side | None:
        """The side that the heading of the spot's block names."""
        if side := side_of_heading(spot.before) or side_of_heading(spot.before.partition(":")[0]):
            return side
        cells = [spot.cell, *self.block(spot, -1, _BLOCK_ROWS)]
        for cell in cells:
            beside = self._sheet.left_of(cell)
            heading = cell.text.partition(":")[0] if ":" in cell.text and not any(map(str.isdigit, cell.text)) else ""
            if cell is not spot.cell and (side := side_of_heading(heading or cell.text)):
                return side
            if beside and not self._heads_own_block(beside) and (side := side_of_heading(beside.text)):
                return side
        # In a form, the heading stands over the column of labels.
        label = self._sheet.left_of(spot.cell)
        if label and read_label(label.text).has("name", "vat_id", "vat") and not read_label(label.text).unknown:
            above = (cell for row in self._sheet.near(spot.row, -1, 14) for cell in row.cells[:1])
            headings = (side_of_heading(cell.text) for cell in above if abs(cell.left - label.left) < 12)
            return next(filter(None, headings), None) if self._is_form(label) else None
        return None

    def _heads_own_block(self, heading: Cell) -> bool:
        below = self._sheet.below(heading.spot(), reach=1.2)
        return below is not None and not below.text.endswith(":") and read_label(below.text).unknown > 0

    def _is_form(self, label: Cell) -> bool:
        """Whether labels stand one below the other, as "Name", "Address", "VAT ID" do."""
        near = (*self.block(label.spot(), -1, 4), *self.block(label.spot(), 1, 2))
        return any(read_label(cell.text).has("name", "address") and cell.text.endswith(":") for cell in near)

    def _section(self, spot: Spot) -> Side | None:
        """The side of a heading that has a row to itself, shortly above and to the left."""
        alone = (row.cells[0] for row in self._sheet.near(spot.row, -1, 3) if len(row.cells) == 1)
        headings = (side_of_heading(cell.text) for cell in alone if cell.left <= spot.left)
        return next((side for side in headings if side in TERMS), None)

    def _place(self, spot: Spot) -> Side | None:
        """The letterhead, the footer and the small line over the address window are the sender's."""
        row, cell = spot.row, spot.cell
        if self._case.invoice.type_code.text in _SELF_BILLED:
            return None
        is_one_line = self._address_among([cell, *self._beside(cell)]) or POSTCODE_AND_TOWN.search(spot.after)
        if row.height_on_page > _FOOTER or (row.page == 1 and row.height_on_page < (0.25 if is_one_line else 0.1)):
            return Side.SELLER
        return Side.BUYER if row.page == 1 and 0.15 < row.height_on_page < 0.33 else None
