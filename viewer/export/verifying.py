"""The last look at an export: is it still the same money, flowing the same way?"""

from collections.abc import Collection, Iterator
from decimal import Decimal

from viewer.checks.run import check_file
from viewer.formats.file import InvoiceFile
from viewer.formats.transfer import in_fields, no_transfer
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


def transfer_findings(source: Invoice | None, result: Invoice, format_name: str) -> Iterator[Finding]:
    """Warns where a program that pays from the result cannot see that it must not.

    `source` is None where the user has given another payment method.
    """
    reason = no_transfer(result) or (no_transfer(source) if source else None)
    if reason and not in_fields(result) and not result.is_credit and (result.amount_due.number or 0) > 0:
        gap = _("{format} has no field for that, so a program that pays from this file may transfer the amount.")
        message = f"{_(reason.value)} {gap.format(format=format_name)}"
        yield Finding(CHECK, "may-be-transferred", Severity.WARNING, message, result.payment_means.location)


def hidden_faults(source: InvoiceFile, indexes: Collection[int]) -> Iterator[Finding]:
    """Sums that are wrong in the source. A format that states less would pass them on without a trace."""
    for finding in check_file(source, ["sums"]).findings:
        if finding.check == "sums" and finding.severity is Severity.ERROR and finding.at.invoice in indexes:
            severity = Severity.ERROR if finding.at.key in ("BT-112", "BT-115") else Severity.WARNING
            message = _("The source does not add up. {fault}").format(fault=finding.message)
            yield Finding(CHECK, "source-sums", severity, message, finding.at)


def _total(invoice: Invoice) -> Decimal | None:
    total = invoice.gross_total.number
    if total is None or invoice.syntax == "estonian" or invoice.prepaid.number:
        return total
    return total + (invoice.rounding.number or 0)
