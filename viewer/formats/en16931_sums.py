"""The arithmetic of EN 16931 (Factur-X §7.1.7), for CII, UBL and ZUGFeRD 1."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from decimal import Decimal
from functools import partial

from viewer.formats.profiles import BASIC, EXTENDED, MINIMUM
from viewer.formats.working import chain, percentage, step
from viewer.invoice.display import format_amount, format_number
from viewer.invoice.findings import Severity
from viewer.invoice.formulas import Amounts, Formula, stated
from viewer.invoice.values import decimal_places, parse_number, rounded
from viewer.invoice.view import Field, Invoice, Scope
from viewer.language import _

CENT = Decimal("0.01")
LINE_SLACK = Decimal("0.02")  # as Peppol allows: a price is often itself rounded
VAT_SLACK = Decimal(1)  # how far the official rules let a VAT row be off
WITHOUT_CENTS = frozenset({"CLP", "HUF", "IDR", "ISK", "JPY", "KRW", "TWD", "VND", "XAF", "XOF", "XPF"})
# How rule ids spell the VAT categories.
RULE_LETTERS = {"K": "IC", "L": "AF", "M": "AG"}

VatRate = tuple[str, Decimal]  # the category and its percentage


def formulas(invoice: Invoice, amounts: Amounts = stated) -> Iterator[Formula]:
    """Each step whose inputs the invoice states, after the steps that it depends on."""
    sums = _Sums(invoice, amounts)
    for line in invoice.lines:
        yield from sums.of_line(line)
    yield from sums.of_line_groups()
    for adjustment in invoice.allowances + invoice.charges:
        yield from sums.of_percentage(adjustment)
    yield from sums.of_vat_breakdown()
    yield from sums.of_totals()


def counted_lines(invoice: Invoice) -> list[Scope]:
    """The lines that enter the totals. EXTENDED also has subtotals and lines for information, ZUGFeRD 1 remarks."""
    if invoice.syntax == "zugferd1":
        return [line for line in invoice.lines if line.net_amount.present or line.quantity.present]
    if invoice.profile != EXTENDED:
        return invoice.lines
    return [line for line in invoice.lines if line.own("line_kind").text in ("", "DETAIL")]


class _Sums:
    def __init__(self, invoice: Invoice, amounts: Amounts) -> None:
        self.invoice = invoice
        self.amounts = amounts
        self.lines = counted_lines(invoice)
        self.is_zugferd1 = invoice.syntax == "zugferd1"
        # A ZUGFeRD 1 correction may list its allowances without the minus that their total has.
        self.allowances_are_unsigned = (
            self.is_zugferd1
            and (invoice.allowance_total.number or 0) < 0
            and all((allowance.amount.number or 0) >= 0 for allowance in invoice.allowances)
        )

    def of_line(self, line: Scope) -> Iterator[Formula]:
        for adjustment in line.allowances + line.charges:
            yield from self.of_percentage(adjustment)
        if line.price and line.gross_price and len(line.every("BT-147")) == 1 and _has_one_price_discount(line):
            yield from self._net_price(line)
        quantity, price = self.amounts(line.quantity), self.amounts(line.price)
        per = self.amounts(line.base_quantity) or Decimal(1)
        changes = self._signed([c.amount for c in line.charges], [a.amount for a in line.allowances])
        if quantity is None or price is None or changes is None or line.base_quantity.unreadable:
            return
        if not line.net_amount.present or (len(self.lines) < len(self.invoice.lines) and _is_subtotal(line)):
            return

        def working() -> str:
            product = f"{format_number(quantity)} × {format_amount(price)}"
            return product + (f" ÷ {format_number(per)}" if per != 1 else "") + "".join(map(step, changes))

        expected = rounded(rounded(quantity * price / per) + sum(changes))
        whole = self._in_whole_units(expected)
        yield Formula(line.net_amount, expected, working, "line-amount", Severity.WARNING, LINE_SLACK, whole)

    def of_line_groups(self) -> Iterator[Formula]:
        """An EXTENDED subtotal is the sum of the lines below it. The innermost come first."""
        if len(self.lines) == len(self.invoice.lines):
            return
        below = defaultdict(list)
        for line in self.invoice.lines:
            if line.own("line_kind").text != "INFORMATION":
                below[line.own("parent_line").text].append(line)
        levels = below.pop("", [])
        subtotals = []
        for line in levels:  # grows while it is walked, one level after another
            levels += (parts := below.pop(line.id.text, []))
            if parts and line.net_amount.present and _is_subtotal(line):
                subtotals.append((line.net_amount, [part.net_amount for part in parts]))
        for target, parts_amounts in reversed(subtotals):
            yield from self._sum("BR-FXEXT-08", target, parts_amounts)

    def of_percentage(self, adjustment: Scope) -> Iterator[Formula]:
        base, percent = self.amounts(adjustment.base_amount), self.amounts(adjustment.percent)
        if base is not None and percent is not None and adjustment.amount.present:
            expected = rounded(base * percent / 100)
            yield Formula(
                adjustment.amount,
                expected,
                lambda: percentage(base, percent),
                "percentage-amount",
                Severity.WARNING,
                LINE_SLACK,
                self._in_whole_units(expected),
            )

    def of_vat_breakdown(self) -> Iterator[Formula]:
        added, taken = self._amounts_by_rate()
        categorised = self.lines and all(line.category for line in self.lines)
        rows = defaultdict(list)
        for row in self.invoice.vat_breakdown:
            rows[self._rate(row)].append(row)
        for rate, (*others, last) in rows.items():
            count = len(added[rate]) + len(taken[rate])
            # Rows of one rate may differ in their exemption. The last takes what the others leave.
            taken[rate] += [row.taxable_amount for row in others]
            if categorised:
                code = f"BR-{RULE_LETTERS.get(rate[0], rate[0])}-08" if count else "vat-row-unused"
                yield from self._sum(code, last.taxable_amount, added[rate], taken[rate], count, VAT_SLACK)
            for row in (*others, last):
                yield from self._tax(row, count)

    def of_totals(self) -> Iterator[Formula]:
        invoice = self.invoice
        allowances = [allowance.amount for allowance in invoice.allowances]
        charges = [charge.amount for charge in invoice.charges]
        parts = len(self.lines) + len(allowances) + len(charges)
        if self.lines:
            line_amounts = [line.net_amount for line in self.lines]
            yield from self._sum("BR-CO-10", invoice.line_total, line_amounts, (), len(invoice.lines))
        if invoice.profile != MINIMUM and not (self.is_zugferd1 and invoice.profile == BASIC):  # those list none
            signed = ([], allowances) if self.allowances_are_unsigned else (allowances, [])
            yield from self._sum("BR-CO-11", invoice.allowance_total, *signed, len(allowances), optional=True)
            yield from self._sum("BR-CO-12", invoice.charge_total, charges, (), len(charges), optional=True)
        if invoice.profile != MINIMUM:
            added = [invoice.line_total, *self._given(invoice.charge_total)]
            yield from self._sum("BR-CO-13", invoice.net_total, added, self._given(invoice.allowance_total), parts)
        if invoice.vat_breakdown:
            taxes = [row.tax_amount for row in invoice.vat_breakdown]
            yield from self._sum("BR-CO-14", invoice.vat_total, taxes, optional=True)
        added = [invoice.net_total, *self._given(invoice.vat_total)]
        yield from self._sum("BR-CO-15", invoice.gross_total, added, (), parts)
        is_credit_with_nothing_due = self.is_zugferd1 and invoice.amount_due.number == 0 and invoice.is_credit
        if invoice.profile != MINIMUM and not is_credit_with_nothing_due:  # MINIMUM has no place for what was prepaid
            added = [invoice.gross_total, *self._given(invoice.rounding), *self._collected_for_others()]
            yield from self._sum("BR-CO-16", invoice.amount_due, added, self._given(invoice.prepaid))

    def _net_price(self, line: Scope) -> Iterator[Formula]:
        if parts := self._signed([line.gross_price], [line.price_discount]):
            places = max(2, decimal_places(line.price.number or CENT))
            expected = parts[0] + parts[1]
            also_right = (rounded(expected, places),)
            yield Formula(
                line.price, expected, partial(chain, parts), "net-price", Severity.WARNING, also_right=also_right
            )

    def _tax(self, row: Scope, count: int) -> Iterator[Formula]:
        base, percent = self.amounts(row.taxable_amount), self.amounts(row.rate)
        if base is None or percent is None or not row.tax_amount.present:
            return
        expected = rounded(base * percent / 100)
        # VAT may have been rounded on each line. Past the official slack, only EXTENDED allows for that.
        tolerance = CENT * max(count, 1)
        if self.invoice.profile != EXTENDED:
            tolerance = min(tolerance, VAT_SLACK)
        yield Formula(
            row.tax_amount,
            expected,
            lambda: percentage(base, percent),
            "BR-CO-17",
            _severity(row.tax_amount, expected, VAT_SLACK),
            tolerance,
            self._in_whole_units(expected),
        )

    def _sum(
        self,
        code: str,
        target: Field,
        added: Sequence[Field],
        taken: Sequence[Field] = (),
        roundings: int = 0,
        slack: Decimal = Decimal(0),
        *,
        optional: bool = False,
    ) -> Iterator[Formula]:
        """EXTENDED allows a cent for each of the `roundings` (§7.6). An `optional` total may be left out if zero."""
        parts = self._signed(added, taken)
        if parts is None:
            return
        expected = rounded(sum(parts, Decimal(0)))
        working = partial(_working, parts, [*added, *taken])
        if target.present or (optional and expected):
            tolerance = CENT * roundings if self.invoice.profile == EXTENDED else Decimal(0)
            yield Formula(target, expected, working, code, _severity(target, expected, slack), tolerance)

    def _signed(self, added: Sequence[Field], taken: Sequence[Field]) -> list[Decimal] | None:
        """The numbers with their signs, or None where one is absent or unreadable."""
        numbers = []
        for sign, fields in ((1, added), (-1, taken)):
            for field in fields:
                if (number := self.amounts(field)) is None:
                    return None
                numbers.append(sign * number)
        return numbers

    def _given(self, field: Field) -> list[Field]:
        return [field] if field or self.amounts(field) is not None else []

    def _in_whole_units(self, expected: Decimal) -> tuple[Decimal, ...]:
        return (rounded(expected, 0),) if self.invoice.currency.text in WITHOUT_CENTS else ()

    def _rate(self, scope: Scope) -> VatRate:
        return scope.category.text, self.amounts(scope.rate) or Decimal(0)

    def _amounts_by_rate(self) -> tuple[dict[VatRate, list[Field]], dict[VatRate, list[Field]]]:
        added: dict[VatRate, list[Field]] = defaultdict(list)
        taken: dict[VatRate, list[Field]] = defaultdict(list)
        for line in self.lines:
            added[self._rate(line)].append(line.net_amount)
        for charge in self.invoice.charges:
            added[self._rate(charge)].append(charge.amount)
        for allowance in self.invoice.allowances:
            (added if self.allowances_are_unsigned else taken)[self._rate(allowance)].append(allowance.amount)
        return added, taken

    def _collected_for_others(self) -> list[Field]:
        """Amounts that XRechnung's extension (BR-DEX-09) and EXTENDED (BR-FXEXT-CO-16) add to the amount due."""
        if "extension:xrechnung" in self.invoice.specification.text:
            return self._fields_at("{*}PrepaidPayment/{*}PaidAmount")
        return self._fields_at("*/*/{*}SpecifiedFinancialAdjustment/{*}ActualAmount")

    def _fields_at(self, path: str) -> list[Field]:
        nodes = set(self.invoice.node.iterfind(path))
        return [field for field in self.invoice.extras if field.node in nodes and not field.attribute] if nodes else []


def _is_subtotal(line: Scope) -> bool:
    return line.own("line_kind").text == "GROUP"


def _has_one_price_discount(line: Scope) -> bool:
    """EXTENDED may add charges to the gross price, or state it for another quantity than the net price."""
    changes = line.node.findall("*/{*}GrossPriceProductTradePrice/{*}AppliedTradeAllowanceCharge")
    quantities = {parse_number((node.text or "").strip()) for node in line.node.iterfind("*/*/{*}BasisQuantity")}
    return len(changes) <= 1 and len(quantities) <= 1


def _severity(target: Field, expected: Decimal, slack: Decimal) -> Severity:
    """What the official rules let pass is no error, even where it is not exact."""
    passes = target.number is not None and abs(target.number - expected) < slack
    return Severity.WARNING if passes else Severity.ERROR


def _working(parts: Sequence[Decimal], fields: Sequence[Field]) -> str:
    if len(parts) == 1:
        return _("“{label}” alone").format(label=fields[0].label)
    return chain(parts) if parts else _("what is listed")
