"""Reads EPC ("GiroCode") and Swiss payment QR codes, and compares what a banking app would pay with the data."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from viewer.compare.result import Match, Status
from viewer.compare.shapes import compact, is_iban
from viewer.compare.text import squash
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.values import number_text, parse_number, rounded
from viewer.invoice.view import Field, Invoice
from viewer.language import _
from viewer.pages.seen import SeenPage


@dataclass(frozen=True)
class Payment:
    account: str
    amount: Decimal | None
    currency: str
    reference: str  # a structured one, which banks pass on unchanged
    message: str


def read_payment(text: str) -> Payment | None:
    lines = [line.strip() for line in text.strip().splitlines()] + [""] * 32
    if lines[0] == "BCD" and lines[3] in ("SCT", "INST"):  # EPC069-12
        return Payment(compact(lines[6]), parse_number(lines[7][3:]), lines[7][:3], lines[9], lines[10])
    if lines[0] == "SPC":  # Swiss Implementation Guidelines for the QR-bill
        return Payment(compact(lines[3]), parse_number(lines[18]), lines[19], lines[28], lines[29])
    return None


def compare_codes(invoice: Invoice, pages: list[SeenPage], matches: dict[Field, Match]) -> Iterator[Finding]:
    """A code is one more place where the pages show a value. Where it differs, that outweighs agreeing text."""
    codes = [
        (number, code, payment)
        for number, page in enumerate(pages, 1)
        for code in page.codes
        if (payment := read_payment(code.text))
    ]
    payments = [payment for _page, _code, payment in codes]
    for page, code, payment in codes:
        for field, printed, agrees in _values(invoice, payment, payments):
            before = matches[field].status if field in matches else None
            if agrees and before not in (Status.AGREES, Status.DIFFERS):
                matches[field] = Match(field.key, Status.AGREES, field.text, printed, page, code.box, field.text)
            elif not agrees:
                if before is not Status.DIFFERS:
                    matches[field] = Match(field.key, Status.DIFFERS, field.text, printed, page, code.box, printed)
                message = _("{label}: the payment QR code holds {printed} but the data says {value}.").format(
                    label=field.label, printed=printed, value=field.text
                )
                yield Finding(
                    "picture", "payment-code-differs", Severity.ERROR, message, field.location, page=page, box=code.box
                )


def _values(invoice: Invoice, payment: Payment, all_payments: list[Payment]) -> Iterator[tuple[Field, str, bool]]:
    accounts = [scope.account for scope in invoice.accounts if is_iban(scope.account.text)]
    own = next((field for field in accounts if compact(field.text) == payment.account), None)
    if accounts and payment.account:
        yield own or accounts[0], payment.account, own is not None
    due = invoice.amount_due.number
    if due is not None and payment.amount:
        if payment.amount == due:
            yield invoice.amount_due, number_text(payment.amount), True
        elif not _is_part_or_discounted(invoice, due, payment.amount, all_payments):
            yield invoice.amount_due, number_text(payment.amount), False
        if invoice.currency and payment.currency:
            yield invoice.currency, payment.currency, payment.currency == invoice.currency.text
    if reference := invoice.payment_reference:
        agrees = squash(reference.text) in (squash(payment.reference), squash(payment.message))
        agrees = agrees or (not payment.reference and squash(reference.text) in squash(payment.message))
        # Free text may word the purpose in its own way, as long as it names this invoice.
        names_invoice = not payment.message or squash(invoice.number.text) in squash(payment.message)
        if agrees or payment.reference or not names_invoice:
            yield reference, payment.reference or payment.message, agrees


def _is_part_or_discounted(invoice: Invoice, due: Decimal, amount: Decimal, payments: list[Payment]) -> bool:
    amounts = [payment.amount for payment in payments if payment.amount]
    discounts = [
        discount.amount or rounded((discount.base or due) * (discount.percent or 0) / 100)
        for discount in invoice.cash_discounts
    ]
    return due - amount in discounts or (len(amounts) > 1 and (sum(amounts) == due or due in amounts) and amount < due)
