"""Compares an invoice's data with its pages. docs/comparison.md says how each part decides."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from types import MappingProxyType

from viewer.compare import messages
from viewer.compare.accounts import compare_accounts
from viewer.compare.breakdown import compare_breakdown
from viewer.compare.case import Case
from viewer.compare.corroboration import corroborate_lines
from viewer.compare.dates import compare_dates
from viewer.compare.derived import compare_derived
from viewer.compare.evidence import Evidence
from viewer.compare.hidden import hidden_details
from viewer.compare.kind_of_document import compare_currency, compare_document_type
from viewer.compare.lines import compare_lines
from viewer.compare.names import compare_names
from viewer.compare.payment_codes import compare_codes
from viewer.compare.placed import compare_placed
from viewer.compare.references import compare_references
from viewer.compare.remaining import compare_remaining
from viewer.compare.result import Comparison, Match, Status
from viewer.compare.sheet import Sheet
from viewer.compare.sides import Sides
from viewer.compare.totals import compare_totals
from viewer.compare.vat_ids import compare_vat_ids
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.view import Field, Invoice
from viewer.language import _
from viewer.pages import ocr
from viewer.pages.geometry import Box
from viewer.pages.reading import read_as_scans, read_pictures, read_scans_again
from viewer.pages.seen import SeenPages

Placed = Mapping[str, tuple[int, Box]]  # a key, and the page (from 1) and box that the user dragged for it


def compare(invoice: Invoice, pages: SeenPages, placed: Placed = MappingProxyType({})) -> Comparison:
    if not any(page.words for page in pages.pages) and any(page.is_unread for page in pages.pages):
        matches = {f.key: Match(f.key, Status.UNCHECKED, f.text) for f in invoice.all_fields() if f}
        return Comparison(matches, skipped=_why_unread(pages))
    case = _decide(invoice, pages, placed)
    for reread in _second_looks(case, pages):
        other = _decide(invoice, reread, placed) if reread.used_ocr else case
        if len(_missed(other)) < len(_missed(case)) and not messages.is_another_invoice(other):
            case, pages = other, reread
            break
    if any(page.is_scan for page in pages.pages) and (_missed(case) or _differing(case) or case.extra_lines):
        _hear_second_opinion(case, _decide(invoice, read_scans_again(pages), placed))
    return _report(case, pages)


def _decide(invoice: Invoice, pages: SeenPages, placed: Placed) -> Case:
    sheet = Sheet(pages.pages)
    case = Case(invoice, sheet, Evidence(sheet))
    # The order matters: each part claims printed values, which then stand in for no later one.
    blocks = compare_lines(case)
    compare_accounts(case)
    compare_references(case)
    compare_dates(case)
    sides = Sides(case)
    compare_names(case, sides)
    compare_vat_ids(case, sides)
    compare_totals(case)
    corroborate_lines(case, blocks)
    compare_breakdown(case)
    compare_currency(case)
    compare_document_type(case)
    compare_remaining(case, blocks)
    compare_derived(case)
    for key, (page, box) in placed.items():
        if field := invoice.field(key):
            compare_placed(case, field, page, box)
    return case


def _missed(case: Case) -> list[Field]:
    """The decisive values for which the pages show nothing at all."""
    matches = case.verdicts.matches.items()
    return [field for field, match in matches if match.status is Status.NOT_SHOWN and messages.is_decisive(field)]


def _differing(case: Case) -> list[Field]:
    return [field for field, match in case.verdicts.matches.items() if match.status is Status.DIFFERS]


def _hear_second_opinion(case: Case, second: Case) -> None:
    """OCR does not misread its way to the data's very value, so what either reading confirms agrees."""
    for field, match in second.verdicts.matches.items():
        if match.status is Status.AGREES and not case.verdicts.agrees(field):
            case.verdicts.matches[field] = match
    if all(second.verdicts.agrees(line.net_amount) for line in case.invoice.lines) and not second.extra_lines:
        case.extra_lines = []


def _second_looks(case: Case, pages: SeenPages) -> Iterator[SeenPages]:
    """OCR takes seconds, so pictures are read only where the text leaves something decisive open."""
    is_in_logo = case.invoice.seller_name in _missed(case) and any(page.pictures for page in pages.pages)
    if is_in_logo or (_missed(case) and _has_lettering(pages)):
        yield read_pictures(pages)
    if messages.is_another_invoice(case) and not case.titles and not pages.used_ocr:
        yield read_as_scans(pages)  # a damaged font may show other letters than it names


def _report(case: Case, pages: SeenPages) -> Comparison:
    invoice, matches = case.invoice, case.verdicts.matches
    findings: list[Finding] = []
    is_incomplete = any(page.is_unread for page in pages.pages) or (
        _missed(case) and _has_lettering(pages) and not (pages.ocr and ocr.is_available())
    )
    if is_incomplete:
        unchecked = [field for field, match in matches.items() if match.status is Status.NOT_SHOWN]
        matches.update({field: replace(matches[field], status=Status.UNCHECKED) for field in unchecked})
        findings.append(_note(invoice, "pages-unread", Severity.WARNING, _why_unread(pages)))
    if messages.is_another_invoice(case) and not is_incomplete:
        findings.append(messages.another_invoice(invoice, matches))
    else:
        from_codes = list(compare_codes(invoice, pages.pages, matches))
        findings += messages.value_findings(matches, told={finding.at.key for finding in from_codes})
        findings += [*from_codes, *messages.page_findings(case)]
    findings += hidden_details(invoice, pages.pages, case.evidence)
    if pages.used_ocr:
        message = _("Parts of the pages are pictures and were read by OCR, which can misread a digit.")
        findings.append(_note(invoice, "read-by-ocr", Severity.NOTE, message))
    # The amount due leads, since it is what gets paid.
    findings.sort(key=lambda finding: (finding.severity.rank, finding.at.key != "BT-115"))
    ordered = (matches[field] for field in invoice.all_fields() if field in matches)
    return Comparison({match.key: match for match in ordered}, findings, used_ocr=pages.used_ocr)


def _has_lettering(pages: SeenPages) -> bool:
    """Whether there is an unread picture that is shaped like lines of text rather than like a logo."""
    sizes = ((box[2] - box[0], box[3] - box[1], page.width) for page in pages.pages for box in page.pictures)
    return any(width > 0.4 * page_width or height < 26 for width, height, page_width in sizes)


def _why_unread(pages: SeenPages) -> str:
    if damaged := [str(number) for number, page in enumerate(pages.pages, 1) if page.damaged]:
        return _("These pages are damaged and were not compared: {pages}.").format(pages=", ".join(damaged))
    reason = _("Pages or parts of them are pictures, and were not compared with the data.")
    return reason if ocr.is_available() else f"{reason} {ocr.install_advice()}"


def _note(invoice: Invoice, code: str, severity: Severity, message: str) -> Finding:
    return Finding(messages.CHECK, code, severity, message, Location(invoice=invoice.index))
