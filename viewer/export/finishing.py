"""What every export goes through once its XML stands: packaging, the list of losses, and the checks."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace

from viewer.checks.run import check_file
from viewer.checks.signatures import is_signed
from viewer.export import attachments
from viewer.export.job import Item, Job
from viewer.export.losses import Fate, stated_values
from viewer.export.pages import drawn_pages
from viewer.export.payment import chosen_method
from viewer.export.result import Derived, Export, Loss, Missing, Outcome
from viewer.export.verifying import hidden_faults, money_findings, transfer_findings
from viewer.formats.file import InvoiceFile
from viewer.formats.opening import open_bytes
from viewer.invoice.findings import Finding
from viewer.invoice.terms import NUMERIC
from viewer.invoice.view import Invoice
from viewer.language import _

# Whoever sets one of these means to change the money.
_MONEY_TERMS = frozenset({"BT-3", "BT-112", "BT-113", "BT-114", "BT-115"})


def finish(job: Job, result: InvoiceFile, missing: Sequence[Missing] = (), to_draw: Invoice | None = None) -> Export:
    """`result` is bare XML. `to_draw` is for pages that show more than it holds."""
    first = job.items[0]
    keeps_pages = job.has_pages and not first.pages.objection(result, as_pdfa=True)
    pages = first.pages.data if keeps_pages else None
    beside = [each for each in attachments.loose_files(job.file, first.invoice) if job.has_pages and each.data != pages]
    files = {each.data for each in (*result.attachments, *beside)} | ({pages} if pages else set())

    export = _measured(job, result, files, missing)
    if missing and not job.force:
        return export
    if job.has_pages:
        from viewer.export.hybrid import make_hybrid

        pages = pages or drawn_pages(to_draw or result.invoices[0], job.language)
        result = open_bytes(make_hybrid(pages, result.source.data, result.invoices[0], job.profile, beside))
    report = check_file(result, pages=first.pages.seen if keeps_pages else None, strict=True)
    findings = [_in_source(job, finding) for finding in (*_own_findings(job, result), *report.findings)]
    if report.verdict != "problems" and not any(_changes_numbers(item) for item in job.items):
        findings += hidden_faults(job.file, export.invoices)
    return judged(job, replace(export, findings=tuple(findings)), result.source.data)


def judged(job: Job, export: Export, data: bytes) -> Export:
    """A result with errors is refused, unless the user insists."""
    findings = [*export.findings, *(found for item in job.items for found in item.pages.contradiction())]
    export = replace(export, findings=tuple(sorted(findings, key=lambda finding: finding.severity.rank)))
    return replace(export, data=data if job.force or not export.errors else None, forced_data=data)


def _measured(job: Job, result: InvoiceFile, files: Collection[bytes], missing: Sequence[Missing]) -> Export:
    losses = [*_lost_pages(job, result, files), *attachments.lost_files(job.file, files, job.title)]
    derived: list[Derived] = []
    for item, back in zip(job.items, job.read_back(result, files), strict=True):
        losses += [fate.loss for fate in item.fates(back)]
        derived += back.derived({answer.term.id for answer in item.answers})
    losses += _lost_with_the_file(job, result)
    return replace(job.blank, missing=tuple(missing), losses=tuple(losses), derived=tuple(derived))


def _lost_pages(job: Job, result: InvoiceFile, files: Collection[bytes]) -> Iterator[Loss]:
    for place, item in enumerate(job.items, 1):
        if job.has_pages and (objection := item.pages.data and item.pages.objection(result, as_pdfa=True)):
            yield item.pages.loss(Outcome.CHANGED, f"{_('New pages are drawn from the data.')} {objection}")
        elif item.pages.data and item.pages.data not in files:
            no_place = _("{format} holds data alone.").format(format=job.title)
            objection = item.pages.objection(result, place) if job.target.holds_pages else ""
            yield item.pages.loss(Outcome.DROPPED, objection or no_place)


def _lost_with_the_file(job: Job, result: InvoiceFile) -> Iterator[Loss]:
    same = {(field.term.label, field.text) for field in result.fields}
    for field in stated_values(job.file.outside):
        if (field.term.label, field.text) not in same:
            yield Fate(field, Outcome.DROPPED, _("It describes the old file, not the invoice.")).loss
    if result.source.data != job.file.source.data and is_signed(job.file):
        message = _("A signature holds only for the file that was signed.")
        yield Loss("", "", _("Signature"), _("The sender's signature"), Outcome.DROPPED, message)


def _own_findings(job: Job, result: InvoiceFile) -> Iterator[Finding]:
    for item, invoice in zip(job.items, result.invoices, strict=True):
        if not any(answer.term.id in _MONEY_TERMS for answer in item.answers):
            yield from money_findings(item.invoice, invoice)
        yield from transfer_findings(None if chosen_method(item.answers) else item.invoice, invoice, job.title)
        if job.target.name == "peppol":
            from viewer.export.profiles.peppol_findings import peppol_findings

            yield from peppol_findings(invoice)


def _changes_numbers(item: Item) -> bool:
    return any(answer.term.kind in NUMERIC for answer in item.answers)


def _in_source(job: Job, finding: Finding) -> Finding:
    """With the invoice's place in the source, not in the result."""
    return replace(finding, at=replace(finding.at, invoice=job.items[finding.at.invoice - 1].invoice.index))
