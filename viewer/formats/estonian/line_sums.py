"""The arithmetic of an Estonian line, and of the subtotals that repeat what lines say."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from viewer.formats.estonian.additions import DISCOUNTS, effect, priced_parts
from viewer.formats.national.figures import (
    CENT,
    ZERO,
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
from viewer.formats.national.nodes import attribute_of, child, children
from viewer.invoice.formulas import Formula
from viewer.invoice.paths import Element, local_name
from viewer.invoice.view import Scope

# The names of quantity, sum and total
GROUP = ("GroupAmount", "GroupSum", "GroupTotal")
ALL_LINES = ("InvoiceItemTotalAmount", "InvoiceItemTotalSum", "InvoiceItemTotal")
SUMMARY_LINE = ("ItemAmount", "ItemSum", "ItemTotal")


class Tally(NamedTuple):
    """The figures of a line, or of several together."""

    quantity: Figure | None = ZERO
    item_sum: Figure | None = ZERO
    discounts: Figure | None = ZERO
    charges: Figure | None = ZERO
    net: Figure | None = ZERO
    vat: Figure | None = ZERO
    gross: Figure | None = ZERO


def together(tallies: Sequence[Tally]) -> Tally:
    return Tally(*map(total, zip(*tallies, strict=True)))


def addition_effect(ledger: Ledger, addition: Scope, base: Figure | None) -> Figure | None:
    """With the sign that the invoice view has settled on."""
    if (field := ledger.field(addition.node, "AddSum")) is not None and field:
        amount = ledger.figure(field)
        return negated(amount) if amount and amount.stated * effect(addition) < 0 else amount
    return in_cents(_by_rate(ledger, addition, base)) if addition.percent else ZERO


def addition_formulas(ledger: Ledger, addition: Scope, *bases: Figure | None) -> Iterator[Formula]:
    target = ledger.field(addition.node, "AddSum")
    if target and addition.percent:
        lacks_sign = (target.number or 0) * effect(addition) < 0
        readings = [_by_rate(ledger, addition, base) for base in bases]
        yield from ledger.equals("percentage-amount", target, *(map(negated, readings) if lacks_sign else readings))


def line_formulas(ledger: Ledger, line: Scope) -> Iterator[Formula]:
    node, additions = line.node, line.allowances + line.charges
    item_sum, gross = ledger.field(node, "ItemSum"), _product(ledger, line)
    is_after = bool(additions) and item_sum is line.net_amount
    if is_after:
        undone = [negated(addition_effect(ledger, addition, gross)) for addition in additions]
        before = total([ledger.figure(item_sum), *undone])
        base = as_if_stated(gross, before) or before
    else:
        yield from ledger.equals("line-amount", item_sum, gross)
        base = ledger.figure(item_sum) if item_sum else gross
    effects: list[Figure | None] = []
    for addition in additions:
        yield from addition_formulas(ledger, addition, base, total([base, *effects]))
        effects.append(addition_effect(ledger, addition, base))
    if is_after:
        yield from ledger.equals("line-amount", item_sum, adjusted(gross, effects))
    net = ledger.figure(item_sum) if is_after else total([base, *effects])
    untaxed = [ZERO] if line.rate.number == 0 else []
    yield from ledger.equals("vat-base", ledger.field(node, "VAT", "SumBeforeVAT"), net, *(untaxed if net else []))
    yield from vat_formulas(ledger, child(node, "VAT"), net)
    tally = line_tally(ledger, line)
    without_vat = [] if child(node, "VAT") is not None else [tally.net]
    if line.rate or ledger.field(node, "VAT", "VATSum"):
        yield from ledger.equals(
            "line-gross", ledger.field(node, "ItemTotal"), total([tally.net, tally.vat]), *without_vat
        )
    else:
        yield from ledger.follows("line-gross", ledger.field(node, "ItemTotal"), tally.net)
    yield from booking_formulas(ledger, node, tally.net, tally.vat, ledger.at(node, "ItemTotal"))


def line_tally(ledger: Ledger, line: Scope) -> Tally:
    node = line.node
    item_sum = ledger.at(node, "ItemSum") or _product(ledger, line)
    discounts, charges = (
        total(addition_effect(ledger, addition, item_sum) for addition in additions)
        for additions in (line.allowances, line.charges)
    )
    if not line.net_amount.present:
        # A line of text alone adds nothing. One with only a total cannot be split.
        return (
            Tally()
            if not ledger.field(node, "ItemTotal")
            else Tally(net=None, vat=None, item_sum=None, gross=ledger.at(node, "ItemTotal"))
        )
    if line.net_amount.derived and item_sum:
        net = total([item_sum, discounts, charges])
    else:
        net = ledger.optional(line.net_amount)
    vat = ledger.at(node, "VAT", "VATSum") or (share(net, ledger.figure(line.rate)) if line.rate else ZERO)
    quantity = total(
        ledger.optional(ledger.field(part, "ItemAmount")) for part in (node, *children(node, "ItemDetailInfo"))
    )
    return Tally(
        quantity, item_sum or net, discounts, charges, net, vat, ledger.at(node, "ItemTotal") or total([net, vat])
    )


def vat_formulas(ledger: Ledger, vat: Element | None, net: Figure | None) -> Iterator[Formula]:
    if vat is not None:
        base = ledger.at(vat, "SumBeforeVAT") or net
        yield from ledger.equals("vat-amount", ledger.field(vat, "VATSum"), share(base, ledger.at(vat, "VATRate")))
        yield from gross_formulas(ledger, vat, base)


def gross_formulas(ledger: Ledger, vat: Element, base: Figure | None) -> Iterator[Formula]:
    yield from ledger.equals("vat-gross", ledger.field(vat, "SumAfterVAT"), total([base, ledger.at(vat, "VATSum")]))


def subtotal_formulas(
    ledger: Ledger, node: Element, names: tuple[str, str, str], tally: Tally, count: int, own: Figure | None = ZERO
) -> Iterator[Formula]:
    """`own` is what the subtotal's additions add, where they don't just repeat those of its lines."""
    quantity, item_sum, gross = (ledger.field(node, name) for name in names)
    slack = CENT * max(1, count)
    yield from ledger.equals("subtotal", quantity, tally.quantity)
    yield from ledger.equals("subtotal", item_sum, tally.item_sum, tally.net, tolerance=slack)
    if own is ZERO:
        yield from repeated_additions(ledger, children(node, "Addition"), tally)
    net, vat = total([tally.net, own]), child(node, "VAT")
    yield from ledger.equals("subtotal", ledger.field(vat, "SumBeforeVAT"), net, tolerance=slack)
    by_rate = share(net, ledger.at(vat, "VATRate"))
    taxes = (tally.vat, by_rate) if own is ZERO else (by_rate,)
    yield from ledger.equals("subtotal", ledger.field(vat, "VATSum"), *taxes, tolerance=slack)
    if vat is not None:
        yield from gross_formulas(ledger, vat, ledger.at(vat, "SumBeforeVAT") or net)
    totals = (tally.gross if own is ZERO else None), total([net, ledger.at(vat, "VATSum")])
    yield from ledger.equals("subtotal", gross, *totals, tolerance=slack)
    yield from booking_formulas(ledger, node, net, ledger.at(vat, "VATSum") or tally.vat, ledger.figure(gross))


def repeated_additions(ledger: Ledger, additions: Iterator[Element], tally: Tally) -> Iterator[Formula]:
    for addition in additions:
        repeated = tally.discounts if attribute_of(addition, "addCode") == "DSC" else tally.charges
        yield from ledger.follows("subtotal", ledger.field(addition, "AddSum"), repeated, negated(repeated))


def booking_formulas(ledger: Ledger, node: Element | None, *amounts: Figure | None) -> Iterator[Formula]:
    """A booking proposal follows the amounts that it repeats, on either side of the ledger."""
    for entry in children(child(node, "Accounting"), "JournalEntry"):
        for amount in entry:
            if local_name(amount.tag) in ("Sum", "VatSum"):
                yield from ledger.follows("booking", ledger.field(amount), *amounts, *map(negated, amounts))


def _product(ledger: Ledger, line: Scope) -> Figure | None:
    per = ledger.optional(line.base_quantity)
    parts = [
        product(ledger.at(part, "ItemAmount"), ledger.at(part, "ItemPrice"), per) for part in priced_parts(line.node)
    ]
    return total(parts) if parts else None


def _by_rate(ledger: Ledger, addition: Scope, base: Figure | None) -> Figure | None:
    rate = ledger.at(addition.node, "AddRate")
    is_unsigned = rate is not None and addition.group in DISCOUNTS and rate.now > 0
    return share(base, negated(rate) if is_unsigned else rate)
