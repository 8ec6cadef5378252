"""XBD's calculated fields."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from viewer.formats.national.figures import (
    CENT,
    Figure,
    Ledger,
    adjusted,
    in_cents,
    negated,
    product,
    rounding_to,
    share,
    total,
)
from viewer.formats.national.vat import VAT_SLACK
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.view import Field, Invoice, Scope

_EXACT = Decimal(0)


def formulas(invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
    ledger = Ledger(invoice, amounts)
    for line in invoice.lines:
        gross, by_amount, by_percent = line_parts(ledger, line)
        discounts = [negated(discount) for discount in (by_amount, by_percent) if discount is None or discount.now]
        yield from ledger.equals("line-amount", line.net_amount, adjusted(gross, discounts))
    taxed = [(scope, scope.net_amount) for scope in invoice.lines] + [
        (scope, scope.amount) for scope in invoice.charges
    ]
    for scope, amount in taxed:
        tax = share(ledger.figure(amount), ledger.figure(scope.rate))
        yield from ledger.equals("vat-amount", ledger.field(scope.node, "vatAmount"), tax, error_above=VAT_SLACK)

    def sum_of(code: str, target: Field, *readings: Figure | None) -> Iterator[Formula]:
        return ledger.equals(code, target, *readings, tolerance=_EXACT, error_above=CENT)

    if invoice.lines:
        yield from sum_of("line-total", invoice.line_total, total(ledger.figure(s.net_amount) for s in invoice.lines))
    yield from sum_of("charge-total", invoice.charge_total, total(ledger.figure(s.amount) for s in invoice.charges))
    taxes = total(ledger.at(scope.node, "vatAmount") for scope, _amount in taxed)
    yield from sum_of("vat-total", invoice.vat_total, taxes, _vat_by_rate(ledger, taxed))
    gross = total(
        [ledger.figure(invoice.line_total), ledger.optional(invoice.charge_total), ledger.figure(invoice.vat_total)]
    )
    yield from ledger.follows("rounding", invoice.rounding, rounding_to(gross, 0), tolerance=_EXACT)
    yield from sum_of("amount-due", invoice.amount_due, total([gross, ledger.optional(invoice.rounding)]))


def line_parts(ledger: Ledger, line: Scope) -> tuple[Figure | None, Figure | None, Figure | None]:
    """Quantity × price, the discount by amount, and the discount by percent, which applies to what that leaves."""
    quantity = ledger.figure(line.quantity)
    gross = product(quantity, ledger.figure(line.price))
    by_amount = product(quantity, ledger.optional(ledger.field(line.node, "discountAmount")))
    percent = ledger.optional(ledger.field(line.node, "discountPercent"))
    return gross, by_amount, share(total([gross, negated(by_amount)]), percent)


def _vat_by_rate(ledger: Ledger, taxed: list[tuple[Scope, Field]]) -> Figure | None:
    """Senders also work the total out from each rate's base, which can differ by cents."""
    bases, rates = defaultdict(list), {}
    for scope, amount in taxed:
        bases[scope.rate.number].append(ledger.figure(amount))
        rates[scope.rate.number] = ledger.figure(scope.rate)
    return total(in_cents(share(total(parts), rates[percent])) for percent, parts in bases.items())
