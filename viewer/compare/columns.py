"""Works out which column of the line table is which: by the data's values, the rows' arithmetic and the headings."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from enum import Enum, auto
from itertools import combinations
from math import inf

from viewer.compare.alignment import Line, shows_price
from viewer.compare.evidence import Evidence
from viewer.compare.labels import Label, read_label
from viewer.compare.printed import Number
from viewer.compare.sheet import Row, Spot
from viewer.invoice.values import rounded

_SAMPLE = 120
_MARGIN = 60  # points
_DIGIT = re.compile("[0-9]")
_HEADINGS = ("quantity", "price", "description", "position", "amount", "total", "vat", "rate", "net")


class Holds(Enum):
    AMOUNT = auto()
    PRICE = auto()
    QUANTITY = auto()
    RATE = auto()


@dataclass(eq=False)
class Column:
    left: float
    right: float
    votes: Counter[Holds] = field(default_factory=Counter)
    rows: int = 0
    named: Holds | None = None  # by its heading
    is_confirmed: bool = False  # it holds the data's rates in most rows

    def has(self, spot: Spot) -> bool:
        left, right = _extent(spot)
        return left < self.right and self.left < right


def _extent(spot: Spot) -> tuple[float, float]:
    """An entry is aligned together with its unit or currency."""
    rest = spot.before + spot.after
    is_entry = len(rest) <= 8 and not _DIGIT.search(rest)
    return (spot.cell.left, spot.cell.right) if is_entry else (spot.left, spot.right)


@dataclass(frozen=True)
class Table:
    columns: dict[Holds, Column]
    heading: Row | None

    @property
    def span(self) -> tuple[float, float]:
        """Left and right of which nothing belongs to the table. A heading may be narrower than its column."""
        if self.heading is None or not self.columns:
            return -inf, inf
        edges = [(cell.left, cell.right) for cell in self.heading.cells]
        edges += [(column.left, column.right) for column in self.columns.values()]
        return min(left for left, _right in edges) - _MARGIN, max(right for _left, right in edges) + _MARGIN

    def within(self, holds: Holds, numbers: list[Number]) -> list[Number]:
        column = self.columns.get(holds)
        found = [number for number in numbers if column and column.has(number) and stands_alone(number)]
        return [number for number in found if holds is Holds.RATE or not number.is_percent]

    def is_elsewhere(self, holds: Holds, number: Number) -> bool:
        """Whether a number stands in the column of something else."""
        own = self.columns.get(holds)
        return not (own and own.has(number)) and any(column.has(number) for column in self.columns.values())


def stands_alone(number: Number) -> bool:
    """Whether a number is a table entry, with a unit at most, rather than a part of a description."""
    is_last = number.is_money and len(number.after) < 5
    return is_last or sum(letter.isalpha() for letter in number.before) <= 3


def rows_around(row: Row, evidence: Evidence) -> list[Row]:
    """A row and those that nearly touch it: cells of one table row may be aligned at its top, middle or bottom."""
    near = (*evidence.sheet.near(row, -1, 1), *evidence.sheet.near(row, 1, 1))
    return [row, *(other for other in near if abs(other.bottom - row.bottom) < 1.25 * row.size)]


def multiplies(quantity: Number, price: Number, amount: Number) -> bool:
    return any(
        count and abs(count * each - total) <= Decimal("0.0051") * max(1, count if price.places >= 2 else 1)
        for count in quantity.readings
        for each in price.readings
        for total in amount.readings[:1]
    )


def find_table(lines: list[Line], evidence: Evidence) -> Table:
    placed = [(line, line.row) for line in lines if line.row][:_SAMPLE]
    anchors = {row for _line, row in placed}
    columns: list[Column] = []
    for line, row in placed:
        rows = [other for other in rows_around(row, evidence) if other is row or other not in anchors]
        numbers = [number for other in rows for number in evidence.numbers_of(other) if stands_alone(number)][:14]
        votes = {(_column_of(number, columns), holds, weight) for number, holds, weight in _votes(line, numbers)}
        for column, holds, weight in votes:
            column.votes[holds] += weight
        for column in {_column_of(number, columns) for number in numbers}:
            column.rows += 1
    heading = _heading(min(anchors, key=lambda row: row.index), evidence) if placed else []
    if heading and len(name := placed[0][0].name) > 1 and heading[0].words.issuperset(name):
        heading = []  # "Description: Desk lamp   Quantity: 4" is the line itself
    for column in columns:
        column.is_confirmed = column.votes[Holds.RATE] >= 7.5 * column.rows
        label = _label_over(column, heading)
        named = named_by(label)
        is_last = all(other.right <= column.right for other in columns)
        if named is Holds.PRICE and is_last and column.votes[Holds.AMOUNT] > column.votes[Holds.PRICE]:
            named = Holds.AMOUNT  # shops head the line amounts "Price"
        column.named = named
        if named:
            column.votes[named] += 9 * column.rows
        elif label.has("allowance") and not label.has("vat", "rate"):
            column.votes[Holds.RATE] = 0  # a discount of 0 % is no VAT rate
        elif label.has("position") and not label.has("quantity"):
            column.votes[Holds.QUANTITY] = 0
    return Table(_assigned(columns, len(placed)), heading[0] if heading else None)


def _column_of(number: Number, columns: list[Column]) -> Column:
    column = next((column for column in columns if column.has(number)), None)
    if column is None:
        columns.append(column := Column(*_extent(number)))
    return column


def _votes(line: Line, numbers: list[Number]) -> Iterator[tuple[Number, Holds, int]]:
    plain = sorted((number for number in numbers if not number.is_percent), key=lambda number: number.left)
    for number in plain:
        if line.amount is not None and number.shows(line.amount, any_sign=True):
            yield number, Holds.AMOUNT, 15
        elif line.amount is not None and line.is_with_vat(number, line.amount):
            yield number, Holds.AMOUNT, 6
        elif (
            line.price and line.quantity and number.is_money and number.shows(rounded(line.price * line.quantity), True)
        ):
            yield number, Holds.AMOUNT, 8 if line.quantity != 1 else 4
        if line.price is not None and shows_price(number, line.price):
            yield number, Holds.PRICE, 15
        if line.quantity is not None and number.shows(line.quantity, any_sign=True):
            yield number, Holds.QUANTITY, 8 if number.text == line.scope["BT-126"].text else 15
    for number in numbers:
        if line.rate is not None and number.shows(line.rate):
            yield number, Holds.RATE, 15 if number.is_percent or line.rate else 4
    for one, other, amount in combinations(plain, 3):
        for quantity, price in ((one, other), (other, one)):
            is_swapped = line.quantity is not None and price.shows(line.quantity) and not quantity.shows(line.quantity)
            if price.is_money and not is_swapped and amount.readings[0] and multiplies(quantity, price, amount):
                yield from ((quantity, Holds.QUANTITY, 6), (price, Holds.PRICE, 10), (amount, Holds.AMOUNT, 10))


def _assigned(columns: list[Column], rows: int) -> dict[Holds, Column]:
    """The strongest votes first. Between equals the amount goes furthest right."""
    options = [(votes, holds, column) for column in columns for holds, votes in column.votes.items()]
    assigned: dict[Holds, Column] = {}
    for votes, holds, column in sorted(options, key=lambda option: (-option[0], option[1].value, -option[2].right)):
        if holds not in assigned and column not in assigned.values() and votes >= 4.5 * min(rows, 20):
            assigned[holds] = column
    return assigned


def _heading(first: Row, evidence: Evidence) -> list[Row]:
    """The row of column headings above the first line, and the rows that its headings wrap into."""
    for row in evidence.sheet.near(first, -1, 10):
        labels = [read_label(cell.text) for cell in row.cells]
        if sum(label.has(*_HEADINGS) for label in labels) >= 2 and not any(
            n.is_money for n in evidence.numbers_of(row)
        ):
            near = (*evidence.sheet.near(row, -1, 2), *evidence.sheet.near(row, 1, 2))
            wrapped = [other for other in near if abs(other.bottom - row.bottom) < 1.4 * row.size]
            return [row, *(other for other in wrapped if other.index < first.index)]
    return []


def _label_over(column: Column, heading: list[Row]) -> Label:
    label = Label()
    for cell in (cell for row in heading for cell in row.cells):
        if cell.left < column.right + 2 and column.left - 2 < cell.right:
            whole = read_label(cell.text)
            if sum(whole.has(meaning) for meaning in ("quantity", "price", "description", "rate", "amount")) > 1:
                over = [box[0] < column.right and column.left < box[2] for box in cell.boxes]
                whole = read_label(
                    " ".join(word.text for word, is_over in zip(cell.words, over, strict=True) if is_over)
                )
            label += whole
    return label


def named_by(label: Label) -> Holds | None:
    if label.has("allowance", "charge", "position", "description"):
        return None
    if label.has("quantity") and not label.has("price"):
        return Holds.QUANTITY
    if label.has("gross") or (label.has("incl") and label.has("vat")):
        return None
    if label.has("rate") or (label.has("vat") and not label.has("excl", "amount", "total", "price", "base")):
        return Holds.RATE
    if label.has("price") and not label.has("total"):
        return Holds.PRICE
    is_tax = label.has("vat") and not label.has("excl", "base")
    return Holds.AMOUNT if label.has("total", "amount", "net", "base", "subtotal") and not is_tax else None
