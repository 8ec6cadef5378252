"""From an Estonian invoice's total to what is paid: the balance, the amount due, the payment order and the footer."""

from collections.abc import Iterator
from decimal import Decimal
from itertools import islice

from viewer.formats.estonian.labels import VOCABULARY
from viewer.formats.national.figures import CENT, ZERO, Figure, Ledger, fixed, negated, total
from viewer.formats.national.nodes import child, children, has_twin, text_of
from viewer.invoice.formulas import Formula
from viewer.invoice.paths import Element
from viewer.invoice.values import rounded
from viewer.invoice.view import Field, Invoice


def payment_formulas(ledger: Ledger) -> Iterator[Formula]:
    invoice = ledger.invoice
    yield from _of_balance(ledger)
    to_pay, owed = ledger.field(invoice.node, "InvoiceSumGroup", "TotalToPay"), _owed(ledger)
    if not invoice.is_credit_note:  # a rule holds that a credit's amount is zero
        yield from ledger.equals("amount-due", to_pay, *_keeping_gap(ledger.figure(to_pay), owed), places=2)

    payment = ledger.field(invoice.node, "PaymentInfo", "PaymentTotalSum")
    readings = [ledger.figure(to_pay)] if to_pay else owed
    if invoice.is_credit or not is_payable(invoice):
        readings = [*readings, owed[0], ZERO]
    error_above = CENT if to_pay else None
    if (currency := text_of(invoice.node, "PaymentInfo", "Currency")) not in ("", invoice.currency.text):
        readings, error_above = _in_second_currency(ledger, currency), None
    yield from ledger.equals(
        "payment-amount", payment, *readings, tolerance=Decimal(0), error_above=error_above, places=2
    )
    yield from _of_footer(invoice, ledger.figure(payment))


def second_totals(invoice: Invoice) -> Element | None:
    """The block that repeats the totals in another currency."""
    return next(islice(children(invoice.node, "InvoiceSumGroup"), 1, None), None)


def is_payable(invoice: Invoice) -> bool:
    return text_of(invoice.node, "PaymentInfo", "Payable") != "NO"


def footer_of(root: Element | None) -> Element | None:
    return None if root is None else next(root.iterchildren("{*}Footer", reversed=True), None)


def footer_field(invoice: Invoice, name: str) -> Field | None:
    """The footer is outside every invoice, so the view has no field for it."""
    node = child(footer_of(invoice.node.getparent()), name)
    return None if node is None else Field(VOCABULARY.describe(("Footer", name)), invoice, text_of(node), node)


def _in_second_currency(ledger: Ledger, currency: str) -> list[Figure | None]:
    block = second_totals(ledger.invoice)
    if block is None or text_of(block, "Currency") not in ("", currency):
        return []
    asked = ledger.at(block, "TotalToPay") or ledger.at(block, "TotalSum")
    return [asked, ZERO] if ledger.invoice.is_credit or not is_payable(ledger.invoice) else [asked]


def _of_balance(ledger: Ledger) -> Iterator[Formula]:
    balance = child(ledger.invoice.node, "InvoiceSumGroup", "Balance")
    paid_in, paid_out = (
        total(ledger.optional(ledger.field(node)) for node in children(balance, name))
        for name in ("Inbound", "Outbound")
    )
    start, movement = ledger.at(balance, "BalanceBegin"), total([negated(paid_in), paid_out])
    gross = ledger.figure(ledger.invoice.gross_total)
    # A debt may have either sign, and the end may be before or after this invoice.
    readings = [total([start, *changes]) for changes in ([movement], [negated(movement)], [movement, gross])]
    yield from ledger.equals("balance", ledger.field(balance, "BalanceEnd"), *readings, places=2)


def _owed(ledger: Ledger) -> list[Figure | None]:
    """What may be left to pay, the usual reading first."""
    invoice = ledger.invoice
    prepaid = ZERO if invoice.prepaid.derived else ledger.optional(invoice.prepaid)
    gross = total([ledger.figure(invoice.gross_total), negated(prepaid)])
    balance, penalty, rounding = map(
        ledger.optional, (invoice.own("balance"), invoice.own("penalty"), invoice.rounding)
    )
    usual = total([gross, balance])
    owed = [usual, gross, total([gross, negated(balance)]), total([usual, rounding]), total([usual, penalty])]
    if invoice.own("balance"):
        owed.append(balance)  # it already includes this invoice
    if not is_payable(invoice) or (usual and usual.now < 0):
        owed.append(ZERO)
    return owed


def _keeping_gap(to_pay: Figure | None, owed: list[Figure | None]) -> list[Figure | None]:
    """An amount to pay that no reading explains, as after a prepayment, moves by as much as the total does."""
    usual = owed[0]
    if to_pay is None or usual is None or usual.now == usual.stated:
        return owed
    if any(reading and to_pay.stated in (reading.stated, reading.now) for reading in owed):
        return owed
    return [fixed(to_pay.stated, to_pay.stated + usual.now - usual.stated)]


def _of_footer(invoice: Invoice, paid: Figure | None) -> Iterator[Formula]:
    """A rule checks the footer against all invoices. Here it only moves with this one's payment."""
    footer = footer_field(invoice, "TotalAmount")
    if footer and footer.number is not None and paid:
        moved = rounded(footer.number + paid.now - paid.stated)
        expected = moved if has_twin(invoice.node) else rounded(paid.now)
        yield Formula(footer, expected, paid.working, "footer-total", tolerance=CENT / 2, also_right=(moved,))
