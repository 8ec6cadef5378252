"""The `picture` check: hands each invoice and its pages to the comparison."""

from collections.abc import Mapping
from dataclasses import replace

from viewer.checks.report import Report, Skipped, failed
from viewer.compare.comparison import compare
from viewer.compare.result import Comparison
from viewer.formats.file import InvoiceFile
from viewer.formats.opening import open_embedded
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.view import Invoice
from viewer.language import _
from viewer.pages.geometry import Box
from viewer.pages.reading import read_pages
from viewer.pages.seen import SeenPages

MOST_OTHER_INVOICES = 4


def picture_report(
    file: InvoiceFile, invoice: Invoice, pages: bytes | SeenPages, placed: Mapping[str, tuple[int, Box]]
) -> Report:
    seen = read_pages(pages, file.source.password) if isinstance(pages, bytes) else pages
    comparison = compare(invoice, seen, placed)
    report = Report(comparison.findings, comparisons={invoice.index: comparison})
    if comparison.skipped and report.verdict == "ok":
        return report.merged(failed("picture", comparison.skipped, invoice.index))
    if comparison.skipped:
        return report.merged(Report(skipped=[Skipped("picture", comparison.skipped)]))
    # A booking system may read any of the invoices that a PDF holds. An edit is saved with just one.
    others = () if file.document.edited else (*file.source.other_invoices, *file.source.copies)
    further = [_of_other(file, name, seen, comparison) for name in others[:MOST_OTHER_INVOICES]]
    return Report.of_all([report, *further, Report(checked=["picture"])])


def _of_other(file: InvoiceFile, name: str, pages: SeenPages, shown: Comparison) -> Report:
    """Where the PDF's other XML contradicts the pages in a way that the one on show does not."""
    other = compare(open_embedded(file.source, name).invoices[0], pages, {})
    told = {(finding.code, finding.at.key) for finding in shown.findings}

    def is_news(finding: Finding) -> bool:
        own, theirs = shown.matches.get(finding.at.key), other.matches.get(finding.at.key)
        if own and theirs:
            return own.value != theirs.value
        return finding.severity is Severity.ERROR and (finding.code, finding.at.key) not in told

    news = [finding for finding in other.findings if finding.severity is not Severity.NOTE and is_news(finding)]
    sentence = _("In {name}, which this PDF also holds: {finding}")
    findings = [replace(found, message=sentence.format(name=name, finding=found.message), fix=()) for found in news]
    keys = [finding.at.key for finding in news if finding.at.key in other.matches]
    return Report(findings, contradictions={key: (name, other.matches[key]) for key in keys})
