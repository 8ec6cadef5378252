"""Offers back the edits that a crash left unsaved."""

from PySide6.QtWidgets import QInputDialog, QLineEdit, QMessageBox

from viewer.document.errors import Unreadable
from viewer.editing.errors import EditError
from viewer.editing.history import History
from viewer.editing.recovery import Unsaved, find_unsaved
from viewer.invoice.display import format_date
from viewer.language import _
from viewer.ui.editing.session import lock_of, session_of
from viewer.ui.editing.waiting import wait_for
from viewer.ui.widgets import message_box, one_line, tell
from viewer.ui.window import MainWindow


def offer_unsaved(window: MainWindow) -> None:
    for unsaved in find_unsaved():
        if lock := lock_of(unsaved.journal):
            wanted = _ask(window, unsaved)
            lock.unlock()
            if wanted:
                _restore(window, unsaved)
            elif wanted is False:
                unsaved.journal.discard()


def _ask(window: MainWindow, unsaved: Unsaved) -> bool | None:
    """None keeps the changes for the next start."""
    text = _("The program ended before your changes to {name} were saved. The last is from {date}, {time}.")
    when = {"date": format_date(unsaved.time.date()), "time": f"{unsaved.time:%H:%M}"}
    box = message_box(window, _("Unsaved changes"), text.format(name=one_line(unsaved.name, 100), **when))
    restore = box.addButton(_("Restore"), QMessageBox.ButtonRole.AcceptRole)
    discard = box.addButton(_("Discard the changes"), QMessageBox.ButtonRole.DestructiveRole)
    box.addButton(_("Ask me next time"), QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(restore)
    box.exec()
    box.deleteLater()
    return True if box.clickedButton() is restore else False if box.clickedButton() is discard else None


def _restore(window: MainWindow, unsaved: Unsaved) -> None:
    try:
        history = _history(window, unsaved)
    except (EditError, Unreadable) as error:
        tell(window, _("Unsaved changes"), str(error))
        return
    session = session_of(window.open_file(history.original)) if history else None
    if history is None or session is None:
        return
    if session.state.modified:
        text = _("This invoice is open with other changes. These will be offered again at the next start.")
        tell(window, _("Unsaved changes"), text, "note")
    else:
        session.adopt(history, unsaved.journal, is_new=unsaved.is_new)


def _history(window: MainWindow, unsaved: Unsaved, password: str = "") -> History | None:
    try:
        return wait_for(lambda: unsaved.restore(password))
    except Unreadable as error:
        if error.code != "password-needed":
            raise
        typed, given = QInputDialog.getText(window, _("Password"), error.message, QLineEdit.EchoMode.Password)
        return _history(window, unsaved, typed) if given else None
