"""Figures that EN 16931 gives no formula for. Each follows an edit only if it matched its source before."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from viewer.formats.en16931_sums import counted_lines
from viewer.invoice.formulas import Amounts
from viewer.invoice.paths import local_name
from viewer.invoice.values import rounded
from viewer.invoice.view import Field, Invoice, Scope

# A field, and what it would be under each way of reading it. None where an input is lacking.
Readings = tuple[Field, tuple[Decimal | None, ...]]


def companions(invoice: Invoice, amounts: Amounts) -> Iterator[Readings]:
    by_rate: dict[tuple[str, Decimal], Decimal] = defaultdict(Decimal)
    for line in counted_lines(invoice):
        by_rate[_rate(line)] += amounts(line.net_amount) or 0
        yield from _of_line(line, amounts)
    for adjustment in invoice.allowances + invoice.charges:
        yield adjustment.base_amount, (by_rate.get(_rate(adjustment)), sum(by_rate.values(), Decimal(0)))
    for row in invoice.vat_breakdown:
        lines, taxable = by_rate.get(_rate(row), Decimal(0)), amounts(row.taxable_amount)
        for field in _named(row, "LineTotalBasisAmount"):
            yield field, (lines,)
        for field in _named(row, "AllowanceChargeBasisAmount") if taxable is not None else ():
            yield field, ((taxable or 0) - lines, lines - (taxable or 0))
    yield from _of_cash_discounts(invoice, amounts)


def _of_line(line: Scope, amounts: Amounts) -> Iterator[Readings]:
    quantity, price = amounts(line.quantity), amounts(line.price)
    if price is None:
        return
    if line.gross_price:  # the formulas lead from the gross price to the net price; this is the way back
        yield line.gross_price, (price + (amounts(line.price_discount) or 0),)
    for adjustment in line.allowances + line.charges if quantity is not None else ():
        yield adjustment.base_amount, (rounded((quantity or 0) * price / (amounts(line.base_quantity) or 1)),)


def _of_cash_discounts(invoice: Invoice, amounts: Amounts) -> Iterator[Readings]:
    totals = tuple(amounts(total) for total in (invoice.gross_total, invoice.amount_due, invoice.net_total))
    for terms in invoice.node.iterfind("*/*/*/{*}ApplicableTradePaymentDiscountTerms"):
        parts = {local_name(node.tag): field for node in terms if (field := invoice.field_at(node))}
        bases = (amounts(parts["BasisAmount"]),) if "BasisAmount" in parts else totals
        if "BasisAmount" in parts:
            yield parts["BasisAmount"], totals
        if "ActualDiscountAmount" in parts and "CalculationPercent" in parts:
            percent = amounts(parts["CalculationPercent"]) or 0
            yield parts["ActualDiscountAmount"], tuple(base and rounded(base * percent / 100) for base in bases)


def _rate(scope: Scope) -> tuple[str, Decimal]:
    return scope.category.text, scope.rate.number or Decimal(0)


def _named(scope: Scope, name: str) -> list[Field]:
    return [f for f in scope.extras if f.node is not None and not f.attribute and local_name(f.node.tag) == name]
