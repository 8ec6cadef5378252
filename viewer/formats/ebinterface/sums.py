"""ebInterface's arithmetic."""

from collections import defaultdict
from collections.abc import Iterator
from decimal import Decimal

from viewer.formats.national.figures import (
    CENT,
    Figure,
    Ledger,
    adjusted,
    as_if_stated,
    in_cents,
    negated,
    product,
    share,
    total,
)
from viewer.formats.national.nodes import child, children
from viewer.formats.national.vat import Taxed, breakdown_formulas, rounding_slack, stated_vat
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.view import Invoice, Scope

_LINE_SLACK = 2 * CENT  # a price is often itself rounded


def formulas(invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
    ledger = Ledger(invoice, amounts)
    for line in invoice.lines:
        yield from _of_line(ledger, line)
    parts = [Taxed(line, ledger.figure(line.net_amount)) for line in invoice.lines]
    yield from _of_changes(ledger, parts)
    yield from breakdown_formulas(ledger, parts)
    for row in invoice.vat_breakdown:
        converted = ledger.field(row.node, "AccountingCurrencyAmount")
        yield from ledger.follows("vat-amount", converted, ledger.figure(row.tax_amount))
    yield from _of_totals(ledger, parts)
    yield from _of_payment_terms(ledger)


def _of_line(ledger: Ledger, line: Scope) -> Iterator[Formula]:
    gross = product(ledger.figure(line.quantity), ledger.figure(line.price), ledger.optional(line.base_quantity))
    changes = _in_order(line.allowances + line.charges)
    effects: list[Figure | None] = []
    if changes:
        before = total([ledger.figure(line.net_amount), *(negated(_effect(ledger, change)) for change in changes)])
        starts = [as_if_stated(gross, before), gross]
        for change in changes:
            running = [total([start, *effects]) for start in starts]
            yield from _of_change(ledger, change, *starts, *running)
            effects.append(_effect(ledger, change, gross))
    yield from ledger.equals("line-amount", line.net_amount, adjusted(gross, effects), tolerance=_LINE_SLACK)
    if (item := child(line.node, "TaxItem")) is not None:
        taxable = ledger.field(item, "TaxableAmount")
        yield from ledger.equals("vat-base", taxable, ledger.figure(line.net_amount))
        tax = share(ledger.figure(taxable), ledger.figure(line.rate))
        yield from ledger.equals("vat-amount", ledger.field(item, "TaxAmount"), tax)
        converted = ledger.field(item, "AccountingCurrencyAmount")
        yield from ledger.follows("vat-amount", converted, ledger.at(item, "TaxAmount"))


def _of_changes(ledger: Ledger, parts: list[Taxed]) -> Iterator[Formula]:
    """The invoice's discounts and charges, which are added to `parts`."""
    changes = _in_order(ledger.invoice.allowances + ledger.invoice.charges)
    amounts: dict[Decimal | None, list[Figure | None]] = defaultdict(list)
    for scope, amount in parts if changes else ():
        amounts[scope.rate.number].append(amount)
    by_rate = {rate: total(figures) for rate, figures in amounts.items()}
    lines = running = total(by_rate.values())
    running_by_rate = dict(by_rate)
    for change in changes:
        rate = change.rate.number
        yield from _of_change(ledger, change, by_rate.get(rate), lines, running_by_rate.get(rate), running)
        effect = _effect(ledger, change)
        if (item := child(change.node, "TaxItem")) is not None:
            taxable = ledger.field(item, "TaxableAmount")
            yield from ledger.follows("vat-base", taxable, effect, negated(effect), ledger.figure(change.base_amount))
            tax = share(ledger.figure(taxable), ledger.figure(change.rate))
            yield from ledger.follows("vat-amount", ledger.field(item, "TaxAmount"), tax)
        running, running_by_rate[rate] = total([running, effect]), total([running_by_rate.get(rate), effect])
        parts.append(Taxed(change, effect))


def _of_change(ledger: Ledger, change: Scope, *bases: Figure | None) -> Iterator[Formula]:
    """Where both are stated, the amount counts and the percentage only explains it."""
    yield from ledger.follows("base-amount", change.base_amount, *bases, tolerance=_LINE_SLACK)
    amount = share(ledger.figure(change.base_amount), ledger.figure(change.percent))
    yield from ledger.equals("percentage-amount", change.amount, amount, tolerance=_LINE_SLACK)


def _effect(ledger: Ledger, change: Scope, gross: Figure | None = None) -> Figure | None:
    """What a discount or a charge adds. A discount rate of 3.0 states no base: that is the line's `gross`."""
    if change.amount.present and not change.amount.derived:
        amount = ledger.figure(change.amount)
    else:
        base = gross if change.base_amount.derived and gross else ledger.figure(change.base_amount)
        amount = in_cents(share(base, ledger.figure(change.percent)))
    return negated(amount) if change.group in ("BG-20", "BG-27") else amount


def _in_order(changes: list[Scope]) -> list[Scope]:
    parent = changes[0].node.getparent() if len(changes) > 1 else None
    places = {} if parent is None else {node: place for place, node in enumerate(parent)}
    return sorted(changes, key=lambda change: places.get(change.node, 0))


def _of_totals(ledger: Ledger, parts: list[Taxed]) -> Iterator[Formula]:
    invoice = ledger.invoice
    for tax in children(child(invoice.node, "Tax"), "OtherTax"):
        amount = share(ledger.at(tax, "TaxableAmount"), ledger.at(tax, "TaxPercent"))
        yield from ledger.equals("percentage-amount", ledger.field(tax, "TaxAmount"), amount)
    net = total(part.amount for part in parts) if invoice.lines else None
    vat = stated_vat(ledger, parts)
    other = total(ledger.figure(field) for field in invoice.every_own("other_tax"))
    slack = rounding_slack(parts)
    # Other taxes are on top, or only tell what the prices include.
    readings = total([net, vat, other]), total([net, vat])
    yield from ledger.equals("gross-total", invoice.gross_total, *readings, tolerance=CENT / 2, error_above=slack)
    due = [ledger.figure(invoice.gross_total), negated(ledger.optional(invoice.prepaid))]
    due += [ledger.optional(invoice.rounding), *map(ledger.figure, invoice.every_own("below_the_line"))]
    yield from ledger.equals("amount-due", invoice.amount_due, total(due), tolerance=Decimal(0), error_above=CENT)


def _of_payment_terms(ledger: Ledger) -> Iterator[Formula]:
    invoice = ledger.invoice
    terms = child(invoice.node, "PaymentConditions")
    totals = ledger.figure(invoice.gross_total), ledger.at(invoice.node, "PayableAmount")
    for discount in children(terms, "Discount"):
        base, percent = ledger.field(discount, "BaseAmount"), ledger.at(discount, "Percentage")
        yield from ledger.follows("base-amount", base, *totals)
        readings = [share(whole, percent) for whole in ([ledger.figure(base)] if base else totals)]
        yield from ledger.equals("cash-discount", ledger.field(discount, "Amount"), *readings, tolerance=_LINE_SLACK)
    yield from ledger.follows("amount-due", ledger.field(terms, "MinimumPayment"), *totals)
