"""Compares each line with its printed row: name, quantity, price, rate and amount."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import product

from viewer.compare.alignment import Line, align, shows_price
from viewer.compare.case import ZERO, Case
from viewer.compare.columns import Holds, Table, find_table, multiplies, named_by, stands_alone
from viewer.compare.line_names import compare_name, doubt_unlike_names
from viewer.compare.printed import Number
from viewer.compare.roles import Role
from viewer.compare.sheet import Row, Spot
from viewer.compare.table_rows import TableRows
from viewer.compare.text import digits
from viewer.invoice.values import decimal_places, rounded
from viewer.invoice.view import Field, Scope

ONE = Decimal(1)
_PROSE = 9  # words
_NOT_LINES = (Role.ALLOWANCE, Role.VAT, Role.PAID)


def compare_lines(case: Case) -> dict[Scope, list[Row]]:
    """Gives the printed rows of each line, in which its other values are to be looked for."""
    lines = [Line.of(scope) for scope in case.invoice.lines]
    align(lines, case.evidence)
    if not any(line.row for line in lines):
        return {}
    case.evidence.set_line_rows({line.row for line in lines if line.row})
    table = find_table(lines, case.evidence)
    table_rows = TableRows(case, lines, table)
    case.extra_lines = table_rows.extra_lines()
    blocks = {line.scope: table_rows.block(line) for line in lines if line.row}
    total = case.invoice.line_total.number
    lacking = ZERO if total is None else total - case.sum_of_lines
    for line in lines:
        if line.row:
            _PrintedLine(case, table, line, blocks[line.scope], lacking).compare()
    case.sure_amounts = _sure_amounts(case, table, lines)
    doubt_unlike_names(case, list(blocks))
    case.extra_lines = case.extra_lines or _missing_from_the_sum(case, lines, lacking)
    case.evidence.set_line_rows(
        {row for block in blocks.values() for row in block if _is_tabular(case, row, block[0])}
        | {amount.row for amount in case.extra_lines},
        table.span,
    )
    return blocks


def _sure_amounts(case: Case, table: Table, lines: list[Line]) -> set[Field]:
    """Name or price make a row certain. The column is so if half the lines agree in it, or else by its heading."""
    column, verdicts = table.columns.get(Holds.AMOUNT), case.verdicts
    if column is None:
        return set()
    spots = {line: verdicts.spots.get(line.scope.net_amount) for line in lines}
    placed = [line.scope for line, spot in spots.items() if spot and column.has(spot)]
    differing = sum(not verdicts.agrees(scope.net_amount) for scope in placed)
    vouched_by_heading = 1 if column.named is Holds.AMOUNT else 0
    if differing > max(len(placed) // 2, vouched_by_heading):
        return set()
    return {
        scope.net_amount for scope in placed if verdicts.agrees(scope["BT-153"]) or verdicts.agrees(scope["BT-146"])
    }


def _missing_from_the_sum(case: Case, lines: list[Line], lacking: Decimal) -> list[Number]:
    """In any layout: all lines agree, and the pages print just the amount by which they miss their printed sum."""
    total, evidence = case.invoice.line_total.number, case.evidence
    if (
        not total
        or not evidence.printed(total)
        or not all(case.verdicts.agrees(line.scope.net_amount) for line in lines)
    ):
        return []
    printed = [number for number in evidence.printed(lacking) if number.is_money and case.unclaimed(number)]
    printed = [number for number in printed if case.shows(number, lacking) and not number.shows(total, any_sign=True)]
    not_lines = (*_NOT_LINES, Role.CHARGE) if case.invoice.charges else _NOT_LINES
    unlabelled = [number for number in printed if not evidence.amount_role(number).firmly(*not_lines)]
    is_rounding = abs(lacking) <= len(lines) * Decimal("0.01")
    return [] if is_rounding else unlabelled[-1:]


def _is_tabular(case: Case, row: Row, main: Row) -> bool:
    """A line's block may run on into other text. A value of the line, or a price close by, shows that it hasn't."""
    money = [number for number in case.evidence.numbers_of(row) if number.is_money]
    if len(case.invoice.lines) == 1 and money and all(len(number.cell.words) > _PROSE for number in money):
        return False  # a sentence may name the only line and the totals in one breath
    is_close = row.page == main.page and abs(row.bottom - main.bottom) < 1.7 * main.size
    return row is main or (is_close and bool(money)) or any(case.verdicts.is_claimed(cell.spot()) for cell in row.cells)


@dataclass
class _PrintedLine:
    case: Case
    table: Table
    line: Line
    rows: list[Row]
    lacking: Decimal  # by how much the data's lines miss their own sum

    def __post_init__(self) -> None:
        main = self.rows[0]
        rows = [row for row in self.rows if row.index >= main.index or main.bottom - row.bottom < 1.7 * main.size]
        self.numbers = [number for row in rows for number in self.case.evidence.numbers_of(row)]
        self.numbers += [part for number in self.numbers if " " in number.text for part in self._split(number)]
        self.plain = [number for number in self.numbers if not number.is_percent]

    def _split(self, number: Number) -> Iterator[Number]:
        """`2 150,00` is a quantity and a price where columns are one space apart."""
        head, _space, tail = number.text.partition(" ")
        if head.isdigit() and Decimal(head) == self.line.quantity and self.line.price is not None:
            rest = number.readings[0] - Decimal(head).scaleb(len(digits(tail)) - number.places)
            if rest == self.line.price:
                yield replace(number, end=number.start + len(head), readings=(Decimal(head),), places=0)
                yield replace(number, start=number.end - len(tail), readings=(rest,))

    def compare(self) -> None:
        compare_name(self.case, self.line, self.rows)
        quantity = self._compare_quantity()
        amount = self._compare_amount(quantity)
        self._compare_price(quantity, amount)
        self._compare_rate()

    def _own(self, holds: Holds, fitting: list[Number]) -> Number | None:
        """The best of the numbers that show a value: in its column, or at least in no other."""
        in_column = self._in_place(holds, fitting)
        if in_column or not fitting:
            return next(iter(in_column), None)
        if not self._in_place(holds, self.numbers):
            return fitting[0]
        free = [n for n in fitting if not self.table.is_elsewhere(holds, n) and self.case.unclaimed(n)]
        return next((n for n in free if (n.is_money or holds is Holds.RATE) and stands_alone(n)), None)

    def _rival(self, holds: Holds) -> Number | None:
        return next(iter(self._in_place(holds, self.numbers)), None)

    def _in_place(self, holds: Holds, numbers: list[Number]) -> list[Number]:
        """The numbers in a value's column or, where lines are laid out as forms, behind its label."""
        if Holds.AMOUNT in self.table.columns or len(self.rows) < 3:
            return self.table.within(holds, numbers)
        evidence = self.case.evidence
        labelled = [n for n in numbers if named_by(evidence.lead_in(n) + evidence.label_beside(n)) is holds]
        return labelled or [n for n in self.table.within(holds, numbers) if n.row is self.rows[0]]

    def _compare_quantity(self) -> Decimal | None:
        """Gives the quantity as the page has it."""
        field, quantity = self.line.scope["BT-129"], self.line.quantity
        if quantity is None:
            return None
        any_sign = self.case.either_sign or (self.line.amount or ZERO) <= 0
        fitting = [n for n in self.plain if n.shows(quantity, any_sign) or (quantity > 0 and shows_price(n, quantity))]
        own, rival = self._own(Holds.QUANTITY, fitting), self._rival(Holds.QUANTITY)
        if not rival and (factor := self._other_factor(own)):
            own, rival = None, factor
        if rival and not own and self._quantity_follows(quantity, rival):
            own = rival
        elif rival and not own and self._is_counted_otherwise(fitting, rival):
            own = next(iter(fitting), None)
        elif rival and not own:
            self.case.differ_in_number(field, rival)
            return rival.value
        self.case.verdicts.settle(field, own)
        return quantity

    def _other_factor(self, own: Number | None) -> Number | None:
        """Without a column, the quantity is what the row multiplies the price by, as in "4 lamps at 250,00"."""
        line, name = self.line, self.case.verdicts.spots.get(self.line.scope["BT-153"])
        if (
            not line.amount
            or not line.price
            or line.amount == line.product
            or (own and not (name and name.overlaps(own)))
        ):
            return None
        prices = [number for number in self.plain if number.is_money and shows_price(number, line.price)]
        amounts = [number for number in self.plain if number.shows(line.amount - line.adjustments, any_sign=True)]
        for factor, price, amount in product(self.plain[:20], prices[:3], amounts[:3]):
            is_position = (
                factor.cell is factor.row.cells[0] and not factor.start and factor.text == line.scope["BT-126"].text
            )
            is_other = not (is_position or factor.currency or factor.shows(line.quantity or ZERO, any_sign=True))
            if is_other and len({factor, price, amount}) == 3 and multiplies(factor, price, amount):
                return factor
        return None

    def _is_counted_otherwise(self, fitting: list[Number], printed: Number) -> bool:
        """Whether the data's quantity gives the printed amount, and the row doesn't reckon with the other instead."""
        amount = next((n for n in reversed(self.plain) if n.shows(self.line.amount or ZERO, any_sign=True)), None)
        if amount is None or self.line.amount != self.line.product:
            return False
        is_reckoned = any(multiplies(printed, price, amount) for price in self.plain if price is not printed)
        is_priced = any(shows_price(number, self.line.price or ZERO) for number in self.plain)
        return not is_reckoned or (is_priced and bool(fitting)) or self.line.quantity == 1

    def _quantity_follows(self, quantity: Decimal, printed: Number) -> bool:
        """Whether the quantity is printed without its decimals, and the row's amount proves them."""
        price, amount = self._rival(Holds.PRICE), self._rival(Holds.AMOUNT)
        is_cut = printed.places < decimal_places(quantity) and 0 < abs(abs(quantity) - printed.readings[0]) < 1
        return is_cut and bool(price and amount and amount.shows(rounded(quantity * price.value), any_sign=True))

    def _compare_amount(self, quantity: Decimal | None) -> Decimal | None:
        """Gives the net amount as the page has it."""
        field, amount = self.line.scope["BT-131"], self.line.amount
        if amount is None:
            return None
        own = self._own(Holds.AMOUNT, [number for number in self.plain if self.case.shows(number, amount)])
        rival = self._rival(Holds.AMOUNT) or self._last_money()
        if own and self._is_only_the_price(own, amount):
            own = None
        if own is None and rival and self._amount_follows(amount, rival, quantity):
            own = rival
        if own is None and (stand_in := self._amount_by_arithmetic(amount)):
            rival = stand_in
        if rival and not own:
            # Where the row shows its amount with VAT, the fix is the amount without.
            nets = (net for net in (amount + self.lacking, self.line.product) if self.line.is_with_vat(rival, net))
            if self.line.rate and (net := next(nets, None)) and net != amount:
                self.case.verdicts.differ(field, rival, net)
                return net
            self.case.differ_in_number(field, rival)
            return rival.value
        self.case.verdicts.settle(field, own)
        return amount

    def _is_only_the_price(self, own: Number, amount: Decimal) -> bool:
        """For one unit the price equals the amount, and does not vouch for another in the amount's column."""
        if abs(amount) != abs(self.line.price or ZERO):
            return False
        printed = self.table.within(Holds.AMOUNT, self.numbers)
        is_before = any(number.row is self.rows[0] and own.right < number.left for number in printed)
        return is_before and own not in printed

    def _amount_by_arithmetic(self, amount: Decimal) -> Number | None:
        """Of a row's amounts before and after discount and VAT, the one that completes the data's sum of lines."""
        expected = amount + self.lacking
        closing = self.case.sheet.near(max(self.rows, key=lambda row: row.index), 1, 1)  # "Net for this item"
        numbers = [*(number for row in closing for number in self.case.evidence.numbers_of(row)), *self.plain]
        fitting = [n for n in numbers if self.lacking and n.is_money and self.case.shows(n, expected)]
        fitting = [n for n in fitting if n in self.plain or self.line.product == expected]
        return next(iter(self.table.within(Holds.AMOUNT, fitting) or reversed(fitting)), None)

    def _last_money(self) -> Number | None:
        if Holds.AMOUNT in self.table.columns:
            return None
        money = [number for number in self.plain if number.is_money and number.row is self.rows[0]]
        return next((number for number in reversed(money) if self.case.unclaimed(number)), None)

    def _amount_follows(self, amount: Decimal, printed: Number, quantity: Decimal | None) -> bool:
        size, shown = abs(amount), printed.readings[0]
        if size == shown:
            return False  # only the sign differs
        adjustments = self.line.adjustments
        if self.line.is_with_vat(printed, size) or (adjustments and size - adjustments == shown):
            return True
        below = [number for number in self.table.within(Holds.AMOUNT, self.numbers) if number is not printed]
        if below and size in (abs(printed.value + sum(n.value for n in below)), shown - below[0].readings[0]):
            return True
        # A table without an amount column shows the price last.
        price = self.line.price
        is_price = Holds.AMOUNT not in self.table.columns and price is not None and shows_price(printed, price)
        return is_price and quantity is not None and rounded(abs(quantity) * shown) == size

    def _net(self, gross: Decimal, places: int) -> Decimal:
        return rounded(gross * 100 / (100 + abs(self.line.rate or ZERO)), places)

    def _compare_price(self, quantity: Decimal | None, amount: Decimal | None) -> None:
        field, price, verdicts = self.line.scope["BT-146"], self.line.price, self.case.verdicts
        if price is None:
            return
        own: Spot | None = self._own(Holds.PRICE, [number for number in self.plain if shows_price(number, price)])
        rival, amount_spot = self._printed_price(quantity, amount), verdicts.spots.get(self.line.scope["BT-131"])
        if not own and rival and self._price_follows(abs(price), rival):
            own = rival
        if not own and quantity and amount is not None and self._is_amount_per_unit(price, quantity, amount):
            own = rival or amount_spot
        if not rival and abs(quantity or ZERO) == 1 and not self.line.adjustments and isinstance(amount_spot, Number):
            rival = amount_spot if self.line.scope["BT-149"].number in (None, ONE) else None
        if rival and not own:
            shown, whole = rival.readings[0], rounded(abs(quantity or ZERO) * rival.readings[0])
            if amount and self.line.rate and self._net(whole, 2) == abs(amount):
                shown = self._net(shown, max(2, decimal_places(price)))
            verdicts.differ(field, rival, shown.copy_sign(price))
        else:
            verdicts.settle(field, own)

    def _printed_price(self, quantity: Decimal | None, amount: Decimal | None) -> Number | None:
        """Of a list price, a discount and a net price, the one that gives the amount."""
        prices = self._in_place(Holds.PRICE, self.numbers)
        others = [n for n in self.plain if n.is_money and self.case.unclaimed(n)]
        units = (quantity or ZERO) / (self.line.scope["BT-149"].number or ONE)
        totals = {abs(amount), abs(amount - self.line.adjustments)} if amount else set()
        others = [n for n in others if n.row is self.rows[0] or not prices]
        fitting = (n for n in prices + others if rounded(abs(units * n.value)) in totals)
        return next(fitting, None) or next((n for n in prices if n.value), None) or self._rival(Holds.PRICE)

    def _price_follows(self, price: Decimal, printed: Number) -> bool:
        """Whether the printed price is the data's before a printed discount, with VAT, or for another unit count."""
        shown, places = printed.readings[0], max(2, decimal_places(price.normalize()))
        scope = self.line.scope
        if self.line.rate and (self.line.gross(price) == shown or self._net(shown, places) == price):
            return True
        base, listed, discount = scope["BT-149"].number, scope["BT-148"].number, scope["BT-147"].number
        if (base and shows_price(printed, price / base)) or (listed == shown and discount == shown - price):
            return True
        for other in self.numbers:
            if other is printed or not self.case.unclaimed(other) or not stands_alone(other):
                continue
            size = other.readings[0]
            is_discount = other.is_money and size != abs(self.line.adjustments)
            if (is_discount and shown - size == price) or rounded(shown * (100 - size) / 100, places) == price:
                return True
        return False

    def _is_amount_per_unit(self, price: Decimal, quantity: Decimal, amount: Decimal) -> bool:
        units = abs(quantity / (self.line.scope["BT-149"].number or ONE))
        places = max(2, decimal_places(price.normalize()))
        for total in {abs(amount), abs(amount - self.line.adjustments)}:
            if rounded(total / units, places) == abs(price) or (units >= 1 and rounded(abs(price) * units) == total):
                return True
        return False

    def _compare_rate(self) -> None:
        field, rate = self.line.scope["BT-152"], self.line.rate
        if rate is None:
            return
        fitting = [number for number in self.numbers if number.shows(rate)]
        own = next(iter(self.table.within(Holds.RATE, fitting) or [n for n in fitting if n.is_percent]), None)
        rival = self._rival(Holds.RATE)
        # A column of VAT codes (1, 2, A) or of VAT amounts holds no rates.
        is_rate = rival and (rival.is_percent or (3 < rival.value < 30 and not rival.is_money))
        if rival and not own and (is_rate or self.table.columns[Holds.RATE].is_confirmed):
            self.case.verdicts.differ(field, rival)
        elif own:
            self.case.verdicts.agree(field, own)
