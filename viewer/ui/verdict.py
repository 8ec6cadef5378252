"""What the window concludes about an invoice. It is green only when every check ran and found nothing."""

from dataclasses import dataclass

from viewer.checks.report import CHECK_LABELS, Cause, Skipped
from viewer.invoice.findings import Severity
from viewer.language import _
from viewer.ui.state import InvoiceState, is_about_file
from viewer.ui.theme import Tone


@dataclass(frozen=True)
class Verdict:
    tone: Tone
    title: str
    message: str  # for the banner
    cause: Cause | None = None  # what the message is about


def judge(state: InvoiceState) -> Verdict:
    errors, warnings = (_worst_first(state, severity) for severity in (Severity.ERROR, Severity.WARNING))
    if errors:
        title = _("Pages and data differ") if errors[0].lead.check == "picture" else _("Has errors")
        return Verdict("error", title, errors[0].lead.message, errors[0])
    if state.pending:
        comparing = state.pages is not None and "picture" in state.pending
        message = _("Comparing the pages with the data…") if comparing else _("Checking the invoice…")
        return Verdict("neutral", _("Checking…"), message)
    if (whole := whole_gaps(state)) and all(cause.lead.code == "not-checked" for cause in warnings):
        return Verdict("warning", _("Not fully checked"), not_checked_text(whole))
    if warnings:
        return Verdict("warning", _("Needs a look"), warnings[0].lead.message, warnings[0])
    if gaps := [skipped for skipped in state.report.skipped if skipped.applies]:
        message = _("No problems were found, but not everything could be checked.")
        return Verdict("note", _("Not fully checked"), f"{message} {gaps[0].reason}")
    if number := _other_invoice_with_findings(state):
        message = _("Nothing is open on this invoice, but invoice {number} in the same file has findings.")
        return Verdict("note", _("See the other invoices"), message.format(number=number))
    if len(state.open_causes) < len(state.causes):
        return Verdict("ok", _("Findings accepted"), _("All that was found has been accepted. Nothing else is open."))
    if state.pages is None:
        message = _("No problems were found in the data. The file has no pages of its own to compare it with.")
        return Verdict("ok", _("No problems found"), message)
    return Verdict("ok", _("Pages and data agree"), _("The pages and the data agree, and no check found a problem."))


def whole_gaps(state: InvoiceState) -> list[Skipped]:
    """The checks that should have run and didn't, and any part of the pages that was not compared."""
    gaps = [gap for gap in state.report.skipped if gap.applies]
    return [gap for gap in gaps if gap.check == "picture" or gap.check not in state.report.checked]


def pages_agree(state: InvoiceState) -> bool:
    """Whether the comparison ran in full and found nothing that matters, whatever the other checks say."""
    report = state.report
    if "picture" in state.pending or "picture" not in report.checked:
        return False
    found = (each for each in report.findings if each.check == "picture" and each.severity is not Severity.NOTE)
    return not any(found) and not any(gap.check == "picture" for gap in report.skipped)


def counts_text(state: InvoiceState) -> str:
    severities = [cause.severity for cause in state.open_causes]
    errors, warnings, notes = (severities.count(severity) for severity in Severity)
    parts = (
        (errors, _("1 error"), _("{count} errors")),
        (warnings, _("1 warning"), _("{count} warnings")),
        (notes, _("1 note"), _("{count} notes")),
    )
    return ", ".join(one if count == 1 else many.format(count=count) for count, one, many in parts if count)


def _other_invoice_with_findings(state: InvoiceState) -> str:
    """A file of many invoices is booked as a whole, so its tab must not be green for the first one's sake."""
    for finding in state.report.findings:
        is_elsewhere = finding.at.invoice != state.invoice_number and not is_about_file(finding, state.file)
        if is_elsewhere and finding.severity is not Severity.NOTE:
            return state.file.invoices[finding.at.invoice - 1].number.text or str(finding.at.invoice)
    return ""


def _worst_first(state: InvoiceState, severity: Severity) -> list[Cause]:
    causes = [cause for cause in state.open_causes if cause.severity is severity]
    return sorted(causes, key=lambda cause: (cause.lead.code == "not-checked", cause.lead.check != "picture"))


def not_checked_text(gaps: list[Skipped]) -> str:
    names = ", ".join(dict.fromkeys(_(CHECK_LABELS[gap.check]) for gap in gaps))
    return _("Not checked: {checks}.").format(checks=names) + f" {gaps[0].reason}"
