"""Rules that hold in every national format."""

from collections.abc import Iterator

from viewer.formats.national.vat import net_effect, taxed_scopes
from viewer.invoice.codes import code_names
from viewer.invoice.display import display
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.view import Field, Invoice, Scope
from viewer.language import _

_ESSENTIAL = ("BT-1", "BT-27", "BT-44")


def error(code: str, message: str, at: Field | Scope, fix: str | None = None) -> Finding:
    return _finding(Severity.ERROR, code, message, at, fix)


def warning(code: str, message: str, at: Field | Scope, fix: str | None = None) -> Finding:
    return _finding(Severity.WARNING, code, message, at, fix)


def note(code: str, message: str, at: Field | Scope) -> Finding:
    return _finding(Severity.NOTE, code, message, at, None)


def common_findings(invoice: Invoice) -> Iterator[Finding]:
    for field in (invoice.currency, invoice.seller_country, invoice.buyer_country, invoice.delivery_country):
        if field and not field.derived and field.text not in code_names(field.term.code_list):
            message = _("“{field}” holds “{value}”, which is no known code.")
            yield warning("code-unknown", message.format(field=field.label, value=field.text[:20]), field)
    for scope in (invoice, *invoice.lines):
        start, end = scope.period_start, scope.period_end
        if start.date and end.date and end.date < start.date:
            message = _("The period ends on {end}, before it starts on {start}.")
            yield warning("period-reversed", message.format(end=display(end), start=display(start)), end)
    yield from _rates_without_row(invoice)


def empty_essentials(invoice: Invoice) -> Iterator[Finding]:
    """The schemas let these be empty, but an invoice needs them."""
    for field in map(invoice.__getitem__, _ESSENTIAL):
        if field.present and not field:
            yield error("field-empty", _("“{field}” is empty.").format(field=field.label), field)


def _rates_without_row(invoice: Invoice) -> Iterator[Finding]:
    known = {row.rate.number for row in invoice.vat_breakdown}
    for scope in taxed_scopes(invoice) if known else ():
        if (percent := scope.rate.number) and percent not in known and net_effect(scope):
            known.add(percent)
            message = _("The rate {rate} is used here, but the VAT summary has no row for it.")
            yield warning("vat-row-missing", message.format(rate=display(scope.rate)), scope.rate)


def _finding(severity: Severity, code: str, message: str, at: Field | Scope, fix: str | None) -> Finding:
    return Finding("rules", code, severity, message, at.location, fix=() if fix is None else ((at.key, fix),))
