"""Bounds the printed table and each line in it, and finds the priced rows that no line of the data accounts for."""

from decimal import Decimal
from itertools import groupby, permutations, product

from viewer.compare.alignment import Line, next_after
from viewer.compare.case import ZERO, Case
from viewer.compare.columns import Holds, Table, multiplies, named_by, rows_around
from viewer.compare.labels import read_label
from viewer.compare.printed import Number
from viewer.compare.roles import Role, amount_role
from viewer.compare.sheet import Row

_LONGEST_LINE = 80  # rows
_LONGEST_FORM = 20
_FOOTER = 0.9  # of the page's height
_PAST_LAST_LINE = 150  # rows searched for the totals
_ENDS_TABLE = (Role.NET, Role.GROSS, Role.DUE, Role.VAT, Role.BASE)
_IN_LINE = (Role.ALLOWANCE, Role.CHARGE, Role.OTHER)


def _is_optional(amount: Number) -> bool:
    """An item that is offered or included, and priced only for information."""
    return amount.text.startswith("(") or read_label(amount.row.text).has("optional")


class TableRows:
    def __init__(self, case: Case, lines: list[Line], table: Table) -> None:
        self._case, self._lines, self._table = case, lines, table
        self._rows = case.sheet.rows
        self._anchors = {line.row for line in lines if line.row}
        first, last = (pick(row.index for row in self._anchors) for pick in (min, max))
        self._start = table.heading.index + 1 if table.heading else max(0, first - 6)
        self._end = self._first_total_after(last)
        self._spare = self._spare_amounts()
        self._place_remaining_lines()
        self._breaks = sorted({row.index for row in self._anchors} | {self._end})

    def block(self, line: Line) -> list[Row]:
        """The rows of one line, its main row first."""
        row, sheet = line.row, self._case.sheet
        if row is None:
            return []
        end = min(next_after(self._breaks, row.index) or self._end, row.index + _LONGEST_LINE)
        block = [row]
        for other in self._rows[row.index + 1 : end]:
            if other.height_on_page > _FOOTER and other.top - block[-1].bottom > 2 * row.size:
                continue
            is_cut_off = other.page == block[-1].page and other.top - block[-1].bottom > 3 * row.size
            is_past_the_table = end == self._end and (other.page != row.page or self._heads_totals(other))
            if is_cut_off or is_past_the_table or self._is_sum_row(other):
                break
            block.append(other)
        for other in sheet.near(row, -1, 6):
            if other in self._anchors or other.index < self._start or row.top - other.bottom > 3.5 * row.size:
                break
            is_priced = any(number.is_money for number in self._numbers_in(Holds.AMOUNT, [other]))
            if not (is_priced and self._numbers_in(Holds.AMOUNT, [row])):
                block.append(other)
        return block

    def extra_lines(self) -> list[Number]:
        """The amounts of printed lines that the data lacks. From here on, their rows belong to no other line."""
        invoice, evidence = self._case.invoice, self._case.evidence
        scopes = [invoice, *invoice.lines]
        adjustments = {abs(a.amount.number or ZERO) for scope in scopes for a in (*scope.allowances, *scope.charges)}
        adjustments |= {abs(field.number or ZERO) for field in invoice.extras}
        own = sum((abs(line.amount or ZERO).copy_sign(self._sign(line)) for line in self._lines), ZERO)
        # A charge may be printed like a line. But where the data's lines miss their own sum, a line it is.
        lacking = abs(abs(invoice.line_total.number or own) - abs(own))
        spare = [
            amount
            for amount in self._spare
            if amount.readings[0] not in {ZERO, *adjustments}
            or (amount.readings[0] == lacking > 0 and self._is_item(amount))
        ]

        def completes_the_total(amounts: list[Number]) -> bool:
            total = own + sum(amount.value for amount in amounts)
            return any(number.row.index >= self._end and number.is_money for number in evidence.printed(total))

        items = [amount for amount in spare if self._is_item(amount)]
        if items and completes_the_total(items):
            extra = items
        elif spare and completes_the_total(spare):
            extra = spare
        else:
            items = [amount for amount in self._without_breakdowns(items) if not _is_optional(amount)]
            extra = items or [amount for amount in spare if completes_the_total([amount])][:1]
        self._breaks = sorted({*self._breaks, *(amount.row.index for amount in extra)})
        return extra

    def _sign(self, line: Line) -> Decimal:
        """The sign of a line's amount as the pages print it."""
        printed = self._numbers_in(Holds.AMOUNT, [line.row]) if line.row and self._case.either_sign else []
        return printed[0].value if printed else line.amount or ZERO

    def _numbers_in(self, holds: Holds, rows: list[Row]) -> list[Number]:
        return self._table.within(holds, [number for row in rows for number in self._case.evidence.numbers_of(row)])

    def _around(self, row: Row) -> list[Row]:
        return [other for other in rows_around(row, self._case.evidence) if other is row or other not in self._anchors]

    def _is_item(self, amount: Number) -> bool:
        """Whether an amount is its row's quantity times its price, or at least has both beside it."""
        rows = self._around(amount.row)
        quantities, prices = self._numbers_in(Holds.QUANTITY, rows), self._numbers_in(Holds.PRICE, rows)
        beside = [n for n in self._case.evidence.numbers_of(amount.row) if n is not amount and not n.is_percent][:8]
        pairs = [*product(quantities, prices), *(pair for pair in permutations(beside, 2) if pair[1].is_money)]
        if amount.readings[0] and any(multiplies(quantity, price, amount) for quantity, price in pairs):
            return True
        # With a discount, or a price per hundred, the row does not multiply out.
        has_price = Holds.PRICE not in self._table.columns or any(
            self._numbers_in(Holds.PRICE, [row]) for row in (amount.row, *self._case.sheet.near(amount.row, 1, 2))
        )
        opening = amount_role(read_label(amount.row.cells[0].text))
        is_sum = opening.is_firm or opening.has(Role.VAT, Role.ALLOWANCE)
        return has_price and not is_sum and any(not number.currency for number in quantities)

    def _heads_totals(self, row: Row) -> bool:
        """The headings of a strip of totals, whose "19 % VAT" is not the last line's."""
        labels = sum(amount_role(read_label(cell.text)).is_firm for cell in row.cells)
        return labels > 1 and row.index == self._end - 1

    def _is_sum_row(self, row: Row) -> bool:
        money = [number for number in self._case.evidence.numbers_of(row) if number.is_money]
        if not money or self._is_item(money[-1]):
            return False
        reading = self._case.evidence.amount_role(money[-1])
        in_column = bool(self._table.within(Holds.AMOUNT, money[-1:]))
        return reading.is_firm and not reading.from_above and not reading.has(*_IN_LINE) and in_column

    def _first_total_after(self, last: int) -> int:
        evidence, invoice = self._case.evidence, self._case.invoice
        totals = {abs(invoice[term].number or ZERO) for term in ("BT-106", "BT-109", "BT-110", "BT-112")}
        totals |= {abs(scope[term].number or ZERO) for scope in invoice.vat_breakdown for term in ("BT-116", "BT-117")}
        totals.discard(ZERO)
        amounts_left = self._table.columns[Holds.AMOUNT].left if Holds.AMOUNT in self._table.columns else 0
        prices = {abs(line.price or ZERO) for line in self._lines}
        own = self._rows_up_to_amount(self._rows[last])
        for row in self._rows[last + 1 : last + _PAST_LAST_LINE]:
            money = [number for number in evidence.numbers_of(row) if number.is_money]
            is_item = any(map(self._is_item, self._table.within(Holds.AMOUNT, money)))
            if not money or row in own or (is_item and len(totals & {n.readings[0] for n in money}) < 2):
                continue
            reading = evidence.amount_role(money[-1])
            # Away from the amounts, "Net price: 5,00" is a detail of a line.
            is_apart = reading.from_above or money[-1].right > amounts_left or read_label(row.text).has("total")
            is_labelled = reading.firmly(*_ENDS_TABLE) and is_apart
            stated = totals & {n.readings[0] for n in (money[-1], *self._table.within(Holds.AMOUNT, money))}
            # "Item no. 17 · VAT amount: 3,80" under the last line may equal the VAT of its rate.
            is_detail = row.index == last + 1 and reading.has(Role.VAT) and len(money[-1].cell.words) > 4
            is_stated = stated if is_apart else not is_detail and stated - prices
            if (is_labelled and not is_item) or (is_stated and not reading.has(Role.CARRY)):
                return row.index
        return min(len(self._rows), last + _PAST_LAST_LINE)

    def _rows_up_to_amount(self, main: Row) -> list[Row]:
        """Where the last line's amount is not in its main row, the table goes on at least to that amount."""
        if self._numbers_in(Holds.AMOUNT, [main]):
            return []
        if Holds.AMOUNT in self._table.columns:
            return self._around(main)
        evidence, rows = self._case.evidence, []
        if any(number.is_money for number in evidence.numbers_of(main)):
            return []
        amount = next(line.amount for line in self._lines if line.row is main) or ZERO
        for row in self._rows[main.index + 1 : main.index + _LONGEST_FORM]:
            rows.append(row)
            for number in evidence.numbers_of(row):
                named = named_by(evidence.lead_in(number) + evidence.label_beside(number))
                if number.is_money and (named is Holds.AMOUNT or (named is None and number.shows(amount))):
                    return rows
        return []

    def _spare_amounts(self) -> list[Number]:
        """Amounts in the amount column that belong to no line and are not labelled as something else."""
        owned = set()
        for row in self._anchors:
            found = self._numbers_in(Holds.AMOUNT, self._around(row))
            owned.update([number for number in found if number.row is row] or found[:1])
        spare = []
        for amount in self._numbers_in(Holds.AMOUNT, self._rows[self._start : self._end]):
            is_worded = any(word.isalpha() for row in self._around(amount.row) for word in row.words)
            if amount in owned or amount.is_measure or not is_worded:
                continue
            reading = self._case.evidence.amount_role(amount)
            is_labelled = reading.is_firm and not reading.from_above and not reading.has(Role.CHARGE, Role.OTHER)
            if self._is_item(amount) or (amount.is_money and not is_labelled):
                spare.append(amount)
        return spare

    def _place_remaining_lines(self) -> None:
        """Lines without a row take a spare row: one with their amount, else the one in their place."""
        by_size: dict[Decimal, list[Number]] = {}
        for amount in reversed(self._spare):
            by_size.setdefault(amount.readings[0], []).append(amount)
        for line in self._lines:
            if line.row is None and line.amount is not None and by_size.get(abs(line.amount)):
                line.row = by_size[abs(line.amount)].pop().row
        taken = {line.row for line in self._lines}
        items = {
            amount.row.index: amount for amount in self._spare if amount.row not in taken and self._is_item(amount)
        }
        indexes, breaks = sorted(items), sorted(row.index for row in taken if row)
        previous = self._start - 1
        for line in self._lines:
            index = next_after(indexes, previous) if line.row is None and line.amount else None
            if index is not None and index in items and index < (next_after(breaks, previous) or self._end):
                line.row = items.pop(index).row
            previous = line.row.index if line.row else previous
        self._anchors = {line.row for line in self._lines if line.row}
        self._spare = [amount for amount in self._spare if amount.row not in self._anchors]

    def _without_breakdowns(self, items: list[Number]) -> list[Number]:
        """Rows that add up to the line above or below them only itemise it."""
        amounts = {line.row.index: abs(line.amount or ZERO) for line in self._lines if line.row}
        indexes, kept = sorted(amounts), []
        above = dict(zip([*indexes[1:], None], indexes, strict=True))
        for below, members in groupby(items, key=lambda amount: next_after(indexes, amount.row.index)):
            group = list(members)
            neighbours = [amounts[index] for index in (below, above.get(below)) if index is not None]
            if len(group) < 2 or abs(sum(amount.value for amount in group)) not in neighbours:
                kept += group
        return kept
