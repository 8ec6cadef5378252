"""The rules in the text of ebInterface that its schema does not hold."""

from collections.abc import Iterator

from viewer.formats.ebinterface.deriving import payment_kind
from viewer.formats.ebinterface.table import NO_VAT_ID
from viewer.formats.national.nodes import child, children, field_of
from viewer.formats.national.rules import common_findings, empty_essentials, error, note, warning
from viewer.invoice.display import display
from viewer.invoice.findings import Finding
from viewer.invoice.view import Invoice
from viewer.language import _

_YES = ("true", "1")


def rule_findings(invoice: Invoice) -> Iterator[Finding]:
    yield from empty_essentials(invoice)
    yield from common_findings(invoice)
    yield from _signals(invoice)
    for vat_id in (invoice.seller_vat_id, invoice.buyer_vat_id):
        if vat_id.present and not vat_id:
            message = _("“{field}” is empty. Where there is none, ebInterface asks for 00000000.")
            yield warning("vat-id-empty", message.format(field=vat_id.label), vat_id, NO_VAT_ID)
    for scope in (invoice, *invoice.lines):
        for change in scope.allowances + scope.charges:
            if not change.amount.present and not change.percent.present:
                message = _("This discount or charge states neither an amount nor a percentage.")
                yield error("amount-or-percentage", message, change.amount)
    if all(child(scope.node, "Delivery") is None for scope in (invoice, *invoice.lines)):
        yield note("delivery-missing", _("The invoice gives no date or period of delivery."), invoice.delivery_date)
    if (invoice.gross_total.number or 0) < 0 and not invoice.is_credit_note:
        message = _("The total is negative, so this is a credit, although its type does not say so.")
        yield note("negative-invoice", message, invoice.gross_total)
    yield from _cash_discounts(invoice)


def _signals(invoice: Invoice) -> Iterator[Finding]:
    """What the sender wants a person to see before paying."""
    if (flag := invoice.own("duplicate")).text in _YES:
        message = _("The sender marks this as a copy of an invoice already sent. Take care not to pay it twice.")
        yield warning("marked-as-copy", message, flag)
    if (flag := invoice.own("manual")).text in _YES:
        message = _("The sender asks for a person to check this invoice. Its texts may hold side agreements.")
        yield warning("manual-processing", message, flag)
    if payment_kind(child(invoice.node, "PaymentMethod")) == "NoPayment":
        yield note("no-payment", _("The sender says that this invoice is not to be paid."), invoice.payment_means)


def _cash_discounts(invoice: Invoice) -> Iterator[Finding]:
    due = invoice.due_date
    for discount in children(child(invoice.node, "PaymentConditions"), "Discount"):
        limit = field_of(invoice, discount, "PaymentDate")
        if limit and limit.date and due.date and limit.date > due.date:
            message = _("The cash discount runs until {limit}, which is after the due date, {due}.")
            yield warning("discount-after-due-date", message.format(limit=display(limit), due=display(due)), limit)
