"""The rules in the text of the Estonian specification, and the values that it states twice."""

from collections.abc import Iterator

from viewer.formats.base import from_base64
from viewer.formats.estonian.additions import number_at
from viewer.formats.estonian.deriving import account_numbers, is_factored
from viewer.formats.estonian.payment_sums import footer_field, second_totals
from viewer.formats.national.nodes import child, children, field_of, text_of
from viewer.formats.national.rules import common_findings, empty_essentials, error, note, warning
from viewer.formats.national.vat import add_up
from viewer.invoice.display import display, format_amount
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import Element
from viewer.invoice.values import number_text, rounded
from viewer.invoice.view import Field, Invoice
from viewer.language import _


def rule_findings(root: Element, invoices: list[Invoice]) -> Iterator[Finding]:
    yield from _of_file(root, invoices)
    seen = set()
    for invoice in invoices:
        if identifier := invoice.field_at(invoice.node, "invoiceId"):
            if identifier.text in seen:
                message = _("Another invoice in this file also has the identifier “{value}”. One may be a double.")
                yield error("invoice-id-repeated", message.format(value=identifier.text), identifier)
            seen.add(identifier.text)
        yield from empty_essentials(invoice)
        yield from common_findings(invoice)
        yield from _of_payment(invoice)
        yield from _of_repeated_values(invoice)
        yield from _of_account(invoice)
        yield from _of_attachment(invoice)


def _of_file(root: Element, invoices: list[Invoice]) -> Iterator[Finding]:
    first = invoices[0]
    if (test := child(root, "Header", "Test")) is not None and text_of(test) == "YES":
        message = _("The sender marks this file as a test. Do not pay it.")
        yield Finding("rules", "test-file", Severity.WARNING, message, first.locate(test))
    count = footer_field(first, "TotalNumberInvoices")
    if count and count.number is not None and count.number != len(invoices):
        message = _("The footer counts {stated} invoices, but the file holds {count}. It may be incomplete.")
        yield error("footer-count", message.format(stated=count.text, count=len(invoices)), count, str(len(invoices)))
    total = footer_field(first, "TotalAmount")
    payments = [number_at(invoice.node, "PaymentInfo", "PaymentTotalSum") for invoice in invoices]
    if total and total.number is not None and None not in payments:
        expected = rounded(add_up(payments))
        if total.number != expected:
            message = _("The footer gives {stated} as the sum of all payments, but they add up to {expected}.")
            message = message.format(stated=display(total), expected=format_amount(expected))
            yield error("footer-total", message, total, number_text(expected))


def _of_payment(invoice: Invoice) -> Iterator[Finding]:
    payment = child(invoice.node, "PaymentInfo")
    payable, amount = field_of(invoice, payment, "Payable"), field_of(invoice, payment, "PaymentTotalSum")
    to_pay = field_of(invoice, invoice.node, "InvoiceSumGroup", "TotalToPay")
    if invoice.is_credit_note and to_pay and to_pay.number:
        message = _("On a credit note the amount to pay must be 0.00, but it is {amount}.")
        yield error("credit-to-pay", message.format(amount=display(to_pay)), to_pay, "0.00")
    if not payable:
        return
    if payable.text == "YES" and not text_of(payment, "PayDueDate"):
        yield error("due-date-missing", _("The invoice is to be paid, so its payment order needs a due date."), payable)
    if payable.text == "YES" and invoice.is_credit_note and amount and (amount.number or 0) > 0:
        yield warning("credit-payable", _("This is a credit note, but its payment order asks for money."), payable)
    if payable.text == "NO" and not invoice.is_credit:
        yield note("no-payment", _("The sender says that this invoice is not to be paid."), payable)


def _of_repeated_values(invoice: Invoice) -> Iterator[Finding]:
    def at(*names: str) -> Field | None:
        return field_of(invoice, invoice.node, *names)

    pairs = (
        (invoice.number, at("PaymentInfo", "PaymentId")),
        (invoice.due_date, at("PaymentInfo", "PayDueDate")),
        (at("PaymentInfo", "PaymentRefId"), at("InvoiceInformation", "PaymentReferenceNumber")),
        (invoice.seller_registration, invoice.field_at(invoice.node, "sellerRegnumber")),
        (None if _pays_in_second_currency(invoice) else invoice.currency, at("PaymentInfo", "Currency")),
    )
    for first, second in pairs:
        if first and second and first.text != second.text:
            message = _("“{field}” is {value}, but “{other}” is {other_value}. They should be the same.")
            message = message.format(
                field=second.label, value=display(second), other=first.label, other_value=display(first)
            )
            yield warning("repeated-value-differs", message, second, first.text)


def _pays_in_second_currency(invoice: Invoice) -> bool:
    block = second_totals(invoice)
    return block is not None and text_of(block, "Currency") in ("", text_of(invoice.node, "PaymentInfo", "Currency"))


def _of_account(invoice: Invoice) -> Iterator[Finding]:
    paid = field_of(invoice, invoice.node, "PaymentInfo", "PayToAccount")
    accounts = children(child(invoice.node, "InvoiceParties", "SellerParty"), "AccountInfo")
    own = {number for account in accounts for number in account_numbers(account)}
    if paid and own and not is_factored(invoice) and not any(_same_account(paid.text, number) for number in own):
        message = _("The payment is to go to {account}, which is not among the seller's accounts on this invoice.")
        yield warning("account-not-sellers", message.format(account=paid.text), paid)


def _same_account(one: str, other: str) -> bool:
    """An Estonian IBAN ends in the domestic number."""
    short, long = sorted((one.replace(" ", ""), other), key=len)
    return long.endswith(short) and len(short) > 5


def _of_attachment(invoice: Invoice) -> Iterator[Finding]:
    attachment = child(invoice.node, "AttachmentFile")
    size = field_of(invoice, attachment, "FileSize")
    if size and size.number and (data := from_base64(text_of(attachment, "FileBase64"))):
        encoded = -(-len(data) // 3) * 4
        if size.number not in (len(data), encoded) and abs(size.number - len(data) // 1024) > 1:  # some give kilobytes
            message = _("The attached file should have {stated} bytes, but has {size}. It may be damaged.")
            yield warning("attachment-size", message.format(stated=size.text, size=len(data)), size)
