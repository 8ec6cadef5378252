"""The message in which the receiver of an invoice asks its issuer for a correction."""

from collections.abc import Iterable

from viewer.checks.report import Cause
from viewer.editing.changes import Change, label_of
from viewer.invoice.display import display
from viewer.invoice.findings import Severity
from viewer.invoice.view import Invoice
from viewer.language import _


def correction_request(invoice: Invoice, causes: Iterable[Cause], changes: Iterable[Change] = ()) -> str:
    """`invoice` is as it was received. `changes` are the receiver's own edits, which say what is expected."""
    names = {"number": invoice.number.text, "date": display(invoice.issue_date)}
    causes = [cause for cause in causes if cause.severity is not Severity.NOTE]
    named = {cause.lead.at.key for cause in causes}
    points = [_point(invoice, cause) for cause in causes]
    wish = _("{label}: the invoice says “{old}”, and we expect “{new}”.")
    points += [
        wish.format(label=change.label, old=change.old or "–", new=change.new or "–")
        for change in changes
        if _is_worth_naming(change) and change.key not in named
    ]
    paragraphs = [
        _("Subject: Please correct invoice {number}").format(**names),
        _("Dear Sir or Madam,"),
        _("We have checked your electronic invoice {number} of {date} and found the following:").format(**names),
        "\n".join(f"{number}. {' '.join(point.split())}" for number, point in enumerate(points, 1)) or "1. …",
        _("Please send us a corrected invoice, or a credit note and a new invoice."),
        "\n".join(filter(None, (_("Kind regards"), invoice.buyer_contact.text, invoice.buyer_name.text))),
    ]
    return "\n\n".join(paragraphs) + "\n"


def _is_worth_naming(change: Change) -> bool:
    """Of a line that was added or removed as a whole, its item says enough."""
    field = change.after or change.before
    if field is None or (change.before and change.after):
        return field is not None
    return field.scope.group != "BG-25" or field.term.id == "BT-153"


def _point(invoice: Invoice, cause: Cause) -> str:
    """The term and the rule help whoever looks after the issuer's software."""
    lead = cause.lead
    field = invoice.field(lead.at.key) if lead.at.key else None
    place = "" if field is None else f"{label_of(field)}: "
    references = [*([field.term.id] if field is not None else []), *(code for code in cause.codes if code.isupper())]
    known = ", ".join(filter(None, references))
    return place + lead.message + (f" [{known}]" if known else "")
