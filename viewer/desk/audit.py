"""The PDF for the audit trail (Factur-X §5.1): what was checked, what differed, and who decided what."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

from viewer import __version__
from viewer.checks.report import CHECKS, Cause, Report, group_by_cause
from viewer.compare.result import Match, Status
from viewer.desk.cut_outs import cut_out
from viewer.desk.entries import SEVERITIES, Entry, check_label
from viewer.desk.records import Decision, Edit, digest_of, format_time, now
from viewer.document.errors import Unreadable
from viewer.export.fonts import render_template
from viewer.formats.opening import InvoiceFile, open_all
from viewer.invoice.display import display
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.view import Invoice
from viewer.language import _, current_language
from viewer.pages.pdf import Pdf

_FACTS = ("BT-27", "BT-31", "BT-44", "BT-1", "BT-3", "BT-2", "BT-9", "BT-5", "BT-112", "BT-115")
_LONGEST_TEXT = 2000


@dataclass(frozen=True)
class EditGroup:
    heading: str  # who made these edits and when, or that they are not saved yet
    edits: Sequence[Edit]


@dataclass(frozen=True)
class Audit:
    """All that the report says of one invoice."""

    entry: Entry
    file: InvoiceFile | None = None
    history: Sequence[Decision] | None = None  # None where decisions were not looked up
    edits: Sequence[EditGroup] = ()
    pages: bytes | None = field(default=None, repr=False)  # where they are not the file's own


def reopened(entries: Iterable[Entry], pages: bytes | None, password: str) -> Iterator[Audit]:
    """Each entry with its file, read again for the cut-outs. A file that has changed since gives none."""
    for path, of_one_file in groupby(entries, lambda entry: entry.checked.path):
        files = {file.source.sha256: file for file in open_all(path, password) if isinstance(file, InvoiceFile)}
        yield from (Audit(entry, files.get(entry.checked.digest), pages=pages) for entry in of_one_file)


def audit_pdf(audits: Iterable[Audit], user: str = "") -> bytes:
    images: dict[str, bytes] = {}
    made = (
        _("Made by {user} on {time} with Invoice Viewer {version}")
        if user
        else _("Made on {time} with Invoice Viewer {version}")
    )
    data = {
        "language": current_language(),
        "title": _("Audit report"),
        "made": made.format(user=user, time=format_time(now()), version=__version__),
        "words": {
            "invoice": _("Invoice"),
            "file": _("File"),
            "checks": _("Checks"),
            "differences": _("Differences between pages and data"),
            "findings": _("Other findings"),
            "decisions": _("Decisions"),
            "edits": _("Edits"),
            "nothing": _("None."),
            "data": _("The data says"),
            "printed": _("The page says"),
            "decision_columns": [_("Time"), _("Name"), _("Decision"), _("Remark")],
            "edit_columns": [_("Field"), _("Old value"), _("New value")],
        },
        "invoices": [_section(audit, images) for audit in audits],
    }
    return render_template("audit.typ", data, images)


def _section(audit: Audit, images: dict[str, bytes]) -> dict[str, Any]:
    entry, report = audit.entry, audit.entry.checked.report
    invoice = audit.file.invoices[entry.summary.position - 1] if audit.file else None
    causes = group_by_cause(entry.findings)
    differences = [cause for cause in causes if any(map(_is_difference, cause.findings))]
    others = [cause for cause in causes if not any(map(_is_difference, cause.findings))]
    return {
        "name": _short(entry.title, 160),
        "verdict": entry.verdict,
        "verdict_label": entry.verdict_label,
        "verdict_text": _verdict_text(entry),
        "standing": entry.standing.sentence if entry.standing else "",
        "facts": _facts(invoice) if invoice else [],
        "file": _file_facts(audit),
        "checks": _checks(report, entry.summary.position) if report else [],
        "differences": _differences(audit, invoice, differences, images) if _was_compared(entry) else None,
        "findings": [_cause(entry, cause) for cause in others] if report else None,
        "decisions": None if audit.history is None else [_decision(decision) for decision in audit.history],
        "edits": None if audit.history is None else [_edit_group(group) for group in audit.edits],
    }


def _is_difference(finding: Finding) -> bool:
    return finding.check == "picture" and finding.severity is not Severity.NOTE and finding.code != "not-checked"


def _was_compared(entry: Entry) -> bool:
    report = entry.checked.report
    return report is not None and ("picture" in report.checked or any(map(_is_difference, entry.findings)))


def _verdict_text(entry: Entry) -> str:
    if entry.verdict in ("unreadable", "partly"):
        return entry.reason
    errors, warnings = entry.open_counts
    accepted = len(group_by_cause(filter(entry.acceptance, entry.findings)))
    text = _("Open errors: {errors}. Open warnings: {warnings}. Accepted findings: {accepted}.")
    return text.format(errors=errors, warnings=warnings, accepted=accepted)


def _facts(invoice: Invoice) -> list[list[str]]:
    fields = [*(invoice[term] for term in _FACTS), *(scope.account for scope in invoice.accounts)]
    return [[each.label, _short(display(each))] for each in fields if each]


def _file_facts(audit: Audit) -> list[list[str]]:
    checked, source = audit.entry.checked, audit.file.source if audit.file else None
    facts = [
        (_("Name"), checked.name),
        (_("Folder"), str(checked.path.absolute().parent)),
        (_("Format"), checked.format),
        ("SHA-256", checked.digest if checked.report or not checked.member else ""),
        (_("SHA-256 of the XML"), digest_of(source.xml) if source and source.container == "pdf" else ""),
        (_("SHA-256 of the pages"), digest_of(audit.pages) if audit.pages else ""),
    ]
    return [[label, value] for label, value in facts if value]


def _checks(report: Report, position: int) -> list[list[str]]:
    rows = []
    for check in CHECKS:
        said = [_("Checked.")] if check in report.checked else []
        if check == "picture" and said and (comparison := report.comparisons.get(position)):
            said = [_tally(comparison.matches), _("The pages were read by text recognition.") * comparison.used_ocr]
        reasons = [skipped.reason for skipped in report.skipped if skipped.check == check]
        rows.append([check_label(check), " ".join(filter(None, [*(said or [_("Not checked.")]), *reasons]))])
    if report.rule_sets:
        rows.append([_("Rule versions"), "\n".join(map(str, report.rule_sets))])
    return rows


def _tally(matches: Mapping[str, Match]) -> str:
    statuses = [match.status for match in matches.values()]
    return _("Values that agree: {agree}. That differ: {differ}. That the pages do not show: {absent}.").format(
        agree=statuses.count(Status.AGREES),
        differ=statuses.count(Status.DIFFERS),
        absent=statuses.count(Status.NOT_SHOWN),
    )


def _differences(
    audit: Audit, invoice: Invoice | None, causes: list[Cause], images: dict[str, bytes]
) -> list[dict[str, Any]]:
    entry, report = audit.entry, audit.entry.checked.report
    comparison = report.comparisons.get(entry.summary.position) if report else None
    pages = audit.pages or (audit.file.pages_of(invoice) if audit.file and invoice else None)
    described = []
    with ExitStack() as stack:
        pdf = _opened(stack, pages, audit.file.source.password if audit.file else "") if causes else None
        for cause in causes:
            finding = next(filter(_is_difference, cause.findings))
            match = comparison.matches.get(finding.at.key) if comparison else None
            if match and match.box and not finding.box:
                finding = replace(finding, page=match.page, box=match.box)
            value = invoice.field(finding.at.key) if invoice and finding.at.key else None
            picture = cut_out(pdf, finding.page, finding.box) if pdf and finding.page and finding.box else None
            if picture:
                images[f"cut{len(images)}.svg"] = picture
            described.append(
                {
                    **_cause(entry, cause),
                    "data": _short(display(value)) if value else "",
                    "printed": _short(match.printed) if match else "",
                    "image": f"cut{len(images) - 1}.svg" if picture else "",
                    "caption": _("Cut-out of page {page}").format(page=finding.page),
                }
            )
    return described


def _opened(stack: ExitStack, pages: bytes | None, password: str) -> Pdf | None:
    try:
        return stack.enter_context(Pdf(pages, password)) if pages else None
    except Unreadable:
        return None


def _cause(entry: Entry, cause: Cause) -> dict[str, str]:
    acceptances = [entry.acceptance(finding) for finding in cause.findings]
    checks = dict.fromkeys(check_label(finding.check) for finding in cause.findings)
    keys = [key for key in dict.fromkeys(finding.at.key for finding in cause.findings) if key.startswith("B")]
    return {
        "severity": cause.severity,
        "severity_label": _(SEVERITIES[cause.severity]),
        "message": _short("\n".join(dict.fromkeys(finding.message for finding in cause.findings))),
        "codes": _short(" · ".join([*checks, *cause.codes, *keys]), 400),
        "accepted": acceptances[0].sentence if acceptances[0] and all(acceptances) else "",
    }


def _decision(decision: Decision) -> list[str]:
    what = "\n".join(filter(None, (decision.action.label, _short(decision.subject))))
    return [format_time(decision.time), decision.user, what, decision.remark]


def _edit_group(group: EditGroup) -> dict[str, Any]:
    rows = [
        [f"{edit.label} ({edit.key})" if edit.key.startswith("B") else edit.label, _short(edit.old), _short(edit.new)]
        for edit in group.edits
    ]
    return {"heading": group.heading, "rows": rows}


def _short(text: str, length: int = _LONGEST_TEXT) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"
