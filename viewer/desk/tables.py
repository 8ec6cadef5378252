"""The sheets of a folder's report: invoices, lines, VAT and findings."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path

from viewer.desk.entries import SEVERITIES, Entry, check_label
from viewer.desk.records import Decision, file_label
from viewer.desk.spreadsheets import Cell, Column, Table
from viewer.desk.summary import Summary
from viewer.invoice.codes import code_name
from viewer.invoice.terms import TERMS
from viewer.invoice.values import parse_date, parse_number
from viewer.language import _


def all_tables(entries: Sequence[Entry], folder: Path | None = None) -> list[Table]:
    return [table(entries, folder) for table in (invoice_table, _line_table, _vat_table, _finding_table)]


def invoice_table(entries: Sequence[Entry], folder: Path | None = None) -> Table:
    columns = [
        *_naming_columns(),
        Column(_("Date")),
        Column(_("Due date")),
        Column(_("Kind")),
        Column(_("Currency"), 10),
        Column(_("Net total"), money=True),
        Column(_("VAT"), money=True),
        Column(_("Gross total"), money=True),
        Column(_("Amount due"), money=True),
        Column(_("Verdict"), 18),
        Column(_("Open errors")),
        Column(_("Open warnings")),
        Column(_("First finding"), 60),
        *_decision_columns(),
        Column(_("Seller's VAT ID"), 18),
        Column(_("Buyer"), 30),
        Column(_("Account"), 28),
        Column(_("Payment reference"), 22),
        Column(_("Format"), 30),
        Column(_("Checks not run"), 30),
        Column("SHA-256", 66),
    ]
    return Table(_("Invoices"), columns, [_invoice_row(entry, folder) for entry in entries])


def relative_name(entry: Entry, folder: Path | None) -> str:
    path = entry.checked.path
    inside = folder is not None and path != folder and path.is_relative_to(folder)
    return file_label(str(path.relative_to(folder) if folder and inside else path), entry.checked.member)


def _invoice_row(entry: Entry, folder: Path | None) -> list[Cell]:
    summary, report = entry.summary, entry.checked.report
    totals = (summary.net_total, summary.vat_total, summary.gross_total, summary.amount_due)
    return [
        *_naming_cells(entry, folder),
        parse_date(summary.issue_date) or summary.issue_date,
        parse_date(summary.due_date) or summary.due_date,
        (_("Credit") if summary.is_credit else _("Invoice")) if report else None,
        summary.currency,
        *(_booked(summary, total) for total in totals),
        entry.verdict_label,
        *(entry.open_counts if report else (None, None)),
        entry.reason,
        *_decision_cells(entry.standing),
        summary.seller_vat_id,
        summary.buyer,
        ", ".join(account.number for account in summary.accounts),
        summary.payment_reference,
        entry.checked.format,
        " ".join(skipped.reason for skipped in report.skipped if skipped.applies) if report else None,
        entry.checked.digest,
    ]


def _line_table(entries: Sequence[Entry], folder: Path | None) -> Table:
    columns = [
        *_naming_columns(),
        Column(_("Line"), 8),
        Column(_("Item"), 44),
        Column(_("Quantity")),
        Column(_("Unit")),
        Column(_("Price"), money=True),
        Column(_("Price per")),
        Column(_("VAT rate in %")),
        Column(_("Net amount"), money=True),
        Column(_("Currency"), 10),
    ]
    rows = [
        [
            *naming,
            line.id,
            line.name,
            _booked(entry.summary, line.quantity),
            _spelt_out("BT-130", line.unit),
            *map(_number, (line.price, line.base_quantity, line.rate)),
            _booked(entry.summary, line.net_amount),
            entry.summary.currency,
        ]
        for entry, naming in _named(entries, folder)
        for line in entry.summary.lines
    ]
    return Table(_("Lines"), columns, rows)


def _vat_table(entries: Sequence[Entry], folder: Path | None) -> Table:
    columns = [
        *_naming_columns(),
        Column(_("Date")),
        Column(_("VAT category"), 26),
        Column(_("VAT rate in %")),
        Column(_("Taxable amount"), money=True),
        Column(_("VAT"), money=True),
        Column(_("Currency"), 10),
        Column(_("Exemption reason"), 44),
    ]
    rows = [
        [
            *naming,
            parse_date(entry.summary.issue_date) or entry.summary.issue_date,
            _spelt_out("BT-118", vat.category),
            _number(vat.rate),
            _booked(entry.summary, vat.taxable_amount),
            _booked(entry.summary, vat.tax_amount),
            entry.summary.currency,
            vat.exemption_reason,
        ]
        for entry, naming in _named(entries, folder)
        for vat in entry.summary.vat
    ]
    return Table(_("VAT"), columns, rows)


def _finding_table(entries: Sequence[Entry], folder: Path | None) -> Table:
    columns = [
        *_naming_columns(),
        Column(_("Severity")),
        Column(_("Finding"), 90),
        Column(_("Check"), 20),
        Column(_("Code"), 20),
        Column(_("Field")),
        *_decision_columns(),
    ]
    rows = [[*naming, *cells] for entry, naming in _named(entries, folder) for cells in _finding_cells(entry)]
    return Table(_("Findings"), columns, rows)


def _finding_cells(entry: Entry) -> Iterator[list[Cell]]:
    if error := entry.checked.error:
        yield [_("Error"), error.message, check_label("container"), error.code, None, *_decision_cells(None)]
    for found in entry.findings:
        about = [check_label(found.check), found.code, found.at.key]
        yield [_(SEVERITIES[found.severity]), found.message, *about, *_decision_cells(entry.acceptance(found))]


def _naming_columns() -> list[Column]:
    return [Column(_("File"), 34), Column(_("Seller"), 32), Column(_("Number"), 18)]


def _naming_cells(entry: Entry, folder: Path | None) -> list[Cell]:
    return [relative_name(entry, folder), entry.summary.seller, entry.summary.number]


def _named(entries: Sequence[Entry], folder: Path | None) -> Iterator[tuple[Entry, list[Cell]]]:
    return ((entry, _naming_cells(entry, folder)) for entry in entries)


def _decision_columns() -> list[Column]:
    return [
        *(Column(title, 18) for title in (_("Decision"), _("Decided by"), _("Decided on"))),
        Column(_("Remark"), 34),
    ]


def _decision_cells(decision: Decision | None) -> list[Cell]:
    if decision is None:
        return [None] * 4
    return [decision.action.label, decision.user, decision.time.astimezone(), decision.remark]


def _spelt_out(term: str, code: str) -> str:
    return f"{code} {code_name(TERMS[term].code_list, code)}".strip()


def _number(text: str) -> Decimal | str:
    """What breaks its type stays as written."""
    number = parse_number(text)
    return text if number is None else number


def _booked(summary: Summary, text: str) -> Decimal | str:
    number = summary.signed(text)
    return text if number is None else number
