"""The PDF for the audit trail (Factur-X §5.1): what was checked, what differed, and who decided what."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import ExitStack
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

from PIL import Image, ImageDraw

from viewer import __version__
from viewer.checks.report import CHECKS, Cause, Report, group_by_cause
from viewer.compare.result import Match, Status
from viewer.desk.entries import SEVERITIES, Entry, check_label
from viewer.desk.records import Decision, Edit, digest_of, format_time, now
from viewer.document.errors import Unreadable
from viewer.export.fonts import render_template
from viewer.formats.opening import InvoiceFile, open_all
from viewer.invoice.display import display
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.view import Invoice
from viewer.language import _, current_language
from viewer.pages.geometry import Box
from viewer.pages.pdf import Pdf

_FACTS = ("BT-27", "BT-31", "BT-44", "BT-1", "BT-3", "BT-2", "BT-9", "BT-5", "BT-112", "BT-115")
_CUT_OUT = (480.0, 22.0)  # points: its width, and how much shows above and below the value
_PIXELS_PER_POINT = 2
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


def reopened(entries: Iterable[Entry]) -> Iterator[Audit]:
    """Each entry with its file, read again for the cut-outs. A file that has changed since gives none."""
    for path, of_one_file in groupby(entries, lambda entry: entry.checked.path):
        files = {file.source.sha256: file for file in open_all(path) if isinstance(file, InvoiceFile)}
        yield from (Audit(entry, files.get(entry.checked.digest)) for entry in of_one_file)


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
    differences = [finding for finding in entry.findings if _is_difference(finding)]
    others = [finding for finding in entry.findings if not _is_difference(finding)]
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
        "findings": [_cause(entry, cause) for cause in group_by_cause(others)] if report else None,
        "decisions": None if audit.history is None else [_decision(decision) for decision in audit.history],
        "edits": None if audit.history is None else [_edit_group(group) for group in audit.edits],
    }


def _is_difference(finding: Finding) -> bool:
    return finding.check == "picture" and finding.severity is not Severity.NOTE


def _was_compared(entry: Entry) -> bool:
    report = entry.checked.report
    return report is not None and ("picture" in report.checked or any(map(_is_difference, entry.findings)))


def _verdict_text(entry: Entry) -> str:
    if entry.verdict in ("unreadable", "partly"):
        return entry.reason
    errors = sum(finding.severity is Severity.ERROR for finding in entry.open_findings)
    accepted = sum(entry.acceptance(finding) is not None for finding in entry.findings)
    text = _("Open errors: {errors}. Open warnings: {warnings}. Accepted findings: {accepted}.")
    return text.format(errors=errors, warnings=len(entry.open_findings) - errors, accepted=accepted)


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
    audit: Audit, invoice: Invoice | None, findings: list[Finding], images: dict[str, bytes]
) -> list[dict[str, Any]]:
    entry, report = audit.entry, audit.entry.checked.report
    comparison = report.comparisons.get(entry.summary.position) if report else None
    pages = audit.pages or (audit.file.pages_of(invoice) if audit.file and invoice else None)
    described = []
    with ExitStack() as stack:
        pdf = _opened(stack, pages, audit.file.source.password if audit.file else "") if findings else None
        for finding in findings:
            match = comparison.matches.get(finding.at.key) if comparison else None
            if match and match.box and not finding.box:
                finding = replace(finding, page=match.page, box=match.box)
            value = invoice.field(finding.at.key) if invoice and finding.at.key else None
            cut_out = _cut_out(pdf, finding.page, finding.box) if pdf and finding.page and finding.box else None
            if cut_out:
                images[f"cut{len(images)}.png"] = cut_out
            described.append(
                {
                    **_cause(entry, Cause((finding,))),
                    "field": value.label if value is not None else "",
                    "data": _short(display(value)) if value else "",
                    "printed": _short(match.printed) if match else "",
                    "image": f"cut{len(images) - 1}.png" if cut_out else "",
                    "caption": _("Cut-out of page {page}").format(page=finding.page),
                }
            )
    return described


def _opened(stack: ExitStack, pages: bytes | None, password: str) -> Pdf | None:
    try:
        return stack.enter_context(Pdf(pages, password)) if pages else None
    except Unreadable:
        return None


def _cut_out(pdf: Pdf, page: int, box: Box) -> bytes | None:
    """A strip of the page around the box, mostly to its left where the label stands, with the box framed."""
    width, height = pdf.page_size(page - 1)
    right = min(width, max(box[2] + 24, _CUT_OUT[0] + 40))
    left = max(0.0, min(right - _CUT_OUT[0], box[0] - 24))
    top, bottom = max(0.0, box[1] - _CUT_OUT[1]), min(height, box[3] + _CUT_OUT[1])
    try:
        strip = pdf.render(page - 1, _PIXELS_PER_POINT, (left, top, right, bottom))
    except Unreadable:
        return None
    if not strip.width or not strip.height:
        return None
    picture = Image.frombytes("RGB", (strip.width, strip.height), strip.rgb, "raw", "RGB", strip.stride)
    scale = strip.width / (right - left)
    frame = (box[0] - left - 2, box[1] - top - 1, box[2] - left + 2, box[3] - top + 1)
    ImageDraw.Draw(picture).rectangle([edge * scale for edge in frame], outline="#bc2323", width=2)
    png = io.BytesIO()
    picture.save(png, "PNG")
    return png.getvalue()


def _cause(entry: Entry, cause: Cause) -> dict[str, str]:
    acceptances = [entry.acceptance(finding) for finding in cause.findings]
    keys = [key for key in dict.fromkeys(finding.at.key for finding in cause.findings) if key.startswith("B")]
    return {
        "severity": cause.severity,
        "severity_label": _(SEVERITIES[cause.severity]),
        "message": _short(cause.lead.message),
        "codes": _short(" · ".join([check_label(cause.lead.check), *cause.codes, *keys]), 400),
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
