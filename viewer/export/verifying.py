"""The last look at an export: is it still the same money, flowing the same way?"""

from collections.abc import Iterator
from decimal import Decimal

from viewer.invoice.display import format_amount
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.values import rounded
from viewer.invoice.view import Invoice
from viewer.language import _

CHECK = "export"


def money_findings(source: Invoice, result: Invoice) -> Iterator[Finding]:
    # An Estonian credit has nothing to pay, so there the totals must agree.
    by_total = source.is_credit and "estonian" in (source.syntax, result.syntax)
    before, after = (_total(each) if by_total else each.amount_due.number for each in (source, result))
    at = result.amount_due.location
    if before is not None and (after is None or rounded(abs(before)) != rounded(abs(after))):
        message = _("The export would change the amount due from {before} to {after}.")
        text = message.format(before=format_amount(before), after=format_amount(after or Decimal(0)))
        yield Finding(CHECK, "amount-changed", Severity.ERROR, text, at)
    elif source.gross_total.number and source.is_credit != result.is_credit:
        message = _("The export would turn an invoice into a credit, or a credit into an invoice.")
        yield Finding(CHECK, "direction-changed", Severity.ERROR, message, at)


def _total(invoice: Invoice) -> Decimal | None:
    total = invoice.gross_total.number
    if total is None or invoice.syntax == "estonian":
        return total
    return total + (invoice.rounding.number or 0)
