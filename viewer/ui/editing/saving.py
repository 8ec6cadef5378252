"""Saves an edited invoice under a new name, and asks before unsaved edits are closed."""

from pathlib import Path

from PySide6.QtWidgets import QFileDialog, QMessageBox

from viewer.checks.report import Report
from viewer.compare.result import Comparison
from viewer.document.saving import SaveError, free_path, write_atomically
from viewer.editing.errors import EditError
from viewer.editing.saving import Compare, SavePlan, prepare_save, proposed_path
from viewer.formats.file import InvoiceFile
from viewer.language import _
from viewer.ui import jobs
from viewer.ui.desk.copies import remember_copy
from viewer.ui.editing.changes import ChangesDialog
from viewer.ui.editing.forms import is_accepted
from viewer.ui.editing.session import Session, session_of, window_of
from viewer.ui.editing.waiting import wait_for
from viewer.ui.widgets import ask, message_box, one_line
from viewer.ui.worker import WorkerFailed


def save(session: Session, *, ask_name: bool = False) -> bool:
    """False if nothing was written. The edits are then all still there."""
    if not session.finish_typing():
        return False
    plan = wait_for(lambda: prepare_save(session.file, session.history.original, _comparer(session)))
    attach_original = False
    if plan.contradicted:
        dialog = _redraw_dialog(session, plan)
        if not is_accepted(dialog):
            return False
        attach_original = dialog.option.isChecked()
    elif plan.dropped and ask(session.tab, _("Save as"), "\n\n".join(plan.losses), [_("Save")]) is None:
        return False
    try:
        data = wait_for(lambda: plan.data(attach_original=attach_original))
    except EditError as error:
        _report(session, error)
        return False
    path = None if ask_name else session.saved_path
    while path := path or _ask_for_path(session):
        try:
            _write(session, path, data)
        except SaveError as error:
            _report(session, error)
            path = None
        else:
            _confirm(session, plan, path)
            return True
    return False


def may_close(session: Session) -> bool:
    if session.finish_typing() and not session.state.modified:
        return True
    text = _("{name} has changes that are not saved.").format(name=one_line(session.file.source.name, 100))
    box = message_box(session.tab, _("Unsaved changes"), text, "warning")
    keep = box.addButton(_("Save") if session.saved_path else _("Save as…"), QMessageBox.ButtonRole.AcceptRole)
    discard = box.addButton(_("Discard the changes"), QMessageBox.ButtonRole.DestructiveRole)
    box.addButton(_("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(keep)
    box.exec()
    box.deleteLater()
    return save(session) if box.clickedButton() is keep else box.clickedButton() is discard


def _comparer(session: Session) -> Compare:
    """Asks the process that has read these pages already."""
    state = session.state
    shown, placed = state.invoice_number, dict(state.placed)

    def compare(file: InvoiceFile, number: int, data: bytes) -> Comparison:
        pages, boxes = jobs.Pages(data, password=file.source.password), placed if number == shown else {}
        try:
            report = state.checking.ask_worker(jobs.compare_pages, file, number, pages, boxes)
        except WorkerFailed:
            report = Report()
        return report.comparisons.get(number) or Comparison(skipped=_("The pages could not be read."))

    return compare


def _redraw_dialog(session: Session, plan: SavePlan) -> ChangesDialog:
    source = plan.file.source
    text = _(
        "The pages do not show these changes. The saved file gets new pages, drawn from the data in a plain layout."
    )
    if source.password:
        text += " " + _("It will not be protected by a password.")
    text = " ".join([text, *plan.losses])
    can_attach = source.container == "pdf" and not session.is_new
    option = _("Attach the original PDF") if can_attach else ""
    return ChangesDialog(session.tab, _("New pages"), text, plan.contradicted, _("Draw new pages"), option)


def _ask_for_path(session: Session) -> Path | None:
    source = session.file.source
    proposal = session.saved_path or (free_path(source.path) if session.is_new else proposed_path(session.file))
    kinds = "PDF (*.pdf)" if source.container == "pdf" else "XML (*.xml *.xbd)"
    chosen = QFileDialog.getSaveFileName(session.tab, _("Save as"), str(proposal), f"{kinds};;{_('All files')} (*)")[0]
    if not chosen:
        return None
    # The dialog has not asked about replacing a file with the longer name.
    return Path(chosen) if Path(chosen).suffix else free_path(Path(chosen + proposal.suffix))


def _write(session: Session, path: Path, data: bytes) -> None:
    sessions = filter(None, map(session_of, window_of(session).tabs))
    received = [each.file.source.path for each in sessions if not each.is_new]
    wait_for(lambda: write_atomically(path, data, protect=[*received, *session.protected]))
    remember_copy(session.file, data)


def _confirm(session: Session, plan: SavePlan, path: Path) -> None:
    session.note_saved(path)
    if plan.contradicted:
        session.redrawn.emit(path)
    news = [_("Saved to {path}").format(path=path), *plan.losses]
    window_of(session).statusBar().showMessage("  ·  ".join(news), 15000)


def _report(session: Session, error: Exception) -> None:
    box = message_box(session.tab, _("Not saved"), f"{error}\n\n{_('Your changes are all still here.')}", "error")
    box.exec()
    box.deleteLater()
