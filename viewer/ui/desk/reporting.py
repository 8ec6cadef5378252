"""Asks where a report goes, and writes it off the UI thread."""

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QFileDialog, QMainWindow

from viewer.desk.edits import edits_of
from viewer.desk.ledger import Ledger
from viewer.desk.records import Copy, format_time
from viewer.desk.reports import ReportError, save_report, write_spreadsheet
from viewer.document.saving import free_path
from viewer.document.source import safe_name
from viewer.language import _
from viewer.ui.background import run_in_background
from viewer.ui.desk.desk import user_name
from viewer.ui.desk.invoice_desk import InvoiceDesk
from viewer.ui.settings import settings
from viewer.ui.widgets import tell

if TYPE_CHECKING:
    from viewer.ui.desk.inbox_page import InboxPage

_FOLDER = "report_folder"


def report_on_invoice(window: QMainWindow, invoice: InvoiceDesk, ledger: Ledger) -> None:
    state = invoice.tab.state
    if state.pending:
        tell(window, _("Audit report"), _("The checks are still running."), "note")
        return
    entry, file, user = invoice.entry, state.file, user_name()
    history = list(ledger.history(entry.id))
    made_from, made_of_it = ledger.ancestry(entry.id.digest), list(ledger.copies_of(entry.id.digest))
    pages = state.pages.data if state.pages and state.pages.name else None

    def write(path: Path) -> None:
        from viewer.desk.audit import Audit, EditGroup, audit_pdf

        edits = [EditGroup(_made_from(copy), copy.edits) for copy in reversed(made_from)]
        edits += [EditGroup(_made_of_it(copy), copy.edits) for copy in made_of_it]
        if file.document.edited:
            heading = _("Edits in the window, which the file does not hold. The checks ran on the edited data.")
            edits.append(EditGroup(heading, edits_of(file)))
        save_report(path, audit_pdf([Audit(entry, file, history, edits, pages)], user), [entry])

    name = f"{_('Audit report')} {entry.summary.number.replace('/', '-') or file.source.path.stem}.pdf"
    _ask_and_write(window, _("Audit report"), name, {"PDF (*.pdf)": ".pdf"}, write)


def report_on_folder(window: QMainWindow, inbox: "InboxPage") -> None:
    """All its files, whatever the filter shows."""
    if not inbox.is_complete:
        tell(window, _("Report"), _("Not all files have been checked yet, and a report has a row for each."), "note")
        return
    entries = [entry for _place, entry in sorted(inbox.listing.entries.items())]
    kinds = {f"{_('Excel workbook')} (*.xlsx)": ".xlsx", "CSV (*.csv)": ".csv"}
    write = partial(write_spreadsheet, entries=entries, folder=inbox.folder)
    _ask_and_write(window, _("Report"), f"{_('Report')} {inbox.folder.name}.xlsx", kinds, write)


def _made_from(copy: Copy) -> str:
    text = _("Made from {file} by {user} on {time}. SHA-256 of that file: {digest}")
    return text.format(file=copy.original_name, user=copy.user, time=format_time(copy.time), digest=copy.original)


def _made_of_it(copy: Copy) -> str:
    text = _("A copy was made by {user} on {time}. SHA-256 of the copy: {digest}")
    return text.format(user=copy.user, time=format_time(copy.time), digest=copy.digest)


def _ask_and_write(
    window: QMainWindow, title: str, name: str, kinds: dict[str, str], write: Callable[[Path], None]
) -> None:
    # Not beside the invoices: a PDF there would appear in the inbox as a file without invoice data.
    proposal = free_path(Path(settings().get(_FOLDER, "") or Path.home(), safe_name(name)))
    chosen, kind = QFileDialog.getSaveFileName(window, title, str(proposal), ";;".join(kinds))
    if not chosen:
        return
    path = Path(chosen)
    if path.suffix.lower() not in kinds.values():  # the dialog has not asked about replacing the longer name
        path = free_path(path.with_name(path.name + kinds.get(kind, proposal.suffix)))
    settings().set(_FOLDER, str(path.parent))

    def fail(error: Exception) -> None:
        window.statusBar().clearMessage()
        if not isinstance(error, ReportError):
            raise error
        tell(window, title, str(error))

    def confirm(_result: None) -> None:
        window.statusBar().showMessage(_("Saved to {path}").format(path=path), 8000)

    window.statusBar().showMessage(_("Writing the report…"))
    run_in_background(lambda: write(path), confirm, fail, owner=window)
