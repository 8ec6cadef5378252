"""Writes a report, of the kind that the file's name asks for."""

import os
from collections.abc import Iterable, Sequence
from pathlib import Path

from viewer.desk.checked import Checked
from viewer.desk.entries import Entry, plain_entries
from viewer.desk.spreadsheets import to_csv, to_xlsx
from viewer.desk.tables import all_tables, invoice_table
from viewer.document.saving import SaveError, write_atomically
from viewer.language import _


class ReportError(Exception):
    """No report was written. The text tells the user why."""


def write_report(path: Path, results: Iterable[Checked], *, pages: bytes | None = None, password: str = "") -> None:
    """The report of one run, without anything that the desk remembers. `pages` and `password` are the run's."""
    entries = [entry for checked in results for entry in plain_entries(checked)]
    if path.suffix.lower() == ".pdf":
        from viewer.desk.audit import audit_pdf, reopened

        save_report(path, audit_pdf(reopened(entries, pages, password)), entries)
    else:
        write_spreadsheet(path, entries, _common_folder(entries))


def write_spreadsheet(path: Path, entries: Sequence[Entry], folder: Path | None) -> None:
    """Files are named from `folder` down. A CSV file holds one table, so it gets the invoices alone."""
    if path.suffix.lower() == ".xlsx":
        save_report(path, to_xlsx(all_tables(entries, folder)), entries)
    elif path.suffix.lower() == ".csv":
        save_report(path, to_csv(invoice_table(entries, folder)), entries)
    else:
        raise ReportError(_("The name of a report ends in .pdf, .xlsx or .csv."))


def save_report(path: Path, data: bytes, entries: Iterable[Entry]) -> None:
    try:
        write_atomically(path, data, protect={entry.checked.path for entry in entries})
    except SaveError as error:
        raise ReportError(str(error)) from error


def _common_folder(entries: Sequence[Entry]) -> Path | None:
    try:
        return Path(os.path.commonpath([entry.checked.path.parent for entry in entries]))
    except ValueError:  # no files, or on different drives
        return None
