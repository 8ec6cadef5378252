"""Words for what the window shows in several places."""

from pathlib import Path
from typing import TYPE_CHECKING

from viewer.document.source import Source
from viewer.invoice.display import display, format_amount, format_date, format_number
from viewer.invoice.findings import Severity
from viewer.invoice.view import CashDiscount, Field, Invoice
from viewer.language import N_, _
from viewer.ui.theme import Tone

if TYPE_CHECKING:
    from viewer.formats.opening import InvoiceFile

PRODUCT = "Invoice Viewer"
SEVERITY_NAMES = {Severity.ERROR: N_("Error"), Severity.WARNING: N_("Warning"), Severity.NOTE: N_("Note")}
_TONES: dict[Severity, Tone] = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.NOTE: "note"}


def tone_of(severity: Severity) -> Tone:
    return _TONES[severity]


def amount_to_show(invoice: Invoice) -> Field:
    """The amount due, or the total where the invoice states none."""
    return invoice.amount_due if invoice.amount_due or not invoice.gross_total else invoice.gross_total


def amount_text(invoice: Invoice) -> str:
    return _with_currency(amount_to_show(invoice), invoice)


def total_text(invoice: Invoice) -> str:
    """For lists. Nothing is due on a paid invoice or an Estonian credit, so the total tells them apart better."""
    return _with_currency(invoice.gross_total or invoice.amount_due, invoice)


def _with_currency(amount: Field, invoice: Invoice) -> str:
    return f"{display(amount)} {invoice.currency.text}".strip() if amount else ""


def format_text(file: "InvoiceFile") -> str:
    is_hybrid = file.source.container == "pdf" and file.format.name == "cii"
    version = "" if file.format.title[-1].isdigit() else file.version  # "ZUGFeRD 1" says it already
    name = "Factur-X / ZUGFeRD" if is_hybrid else f"{file.format.title} {version}".strip()
    return " · ".join(filter(None, (name, file.profile)))


def size_text(size: int) -> str:
    if size < 1_000_000:
        return _("{size} KB").format(size=max(1, round(size / 1000)))
    return _("{size} MB").format(size=round(size / 1_000_000))


def folder_text(path: Path) -> str:
    home = Path.home()
    return str("~" / path.parent.relative_to(home) if path.parent.is_relative_to(home) else path.parent)


def location_text(source: Source) -> str:
    return " › ".join(filter(None, (folder_text(source.path), source.path.name, " ".join(source.member.split()))))


def cash_discount_text(discount: CashDiscount, currency: str) -> str:
    percent = f"{format_number(discount.percent)} %" if discount.percent is not None else ""
    amount = format_amount(discount.amount, currency) if discount.amount is not None else ""
    reduction = f"{percent} ({amount})" if percent and amount else percent or amount
    if discount.date:
        return _("{reduction} if paid by {date}").format(reduction=reduction, date=format_date(discount.date))
    if discount.days is not None:
        return _("{reduction} if paid within {days} days").format(reduction=reduction, days=discount.days)
    return reduction
