"""Shows where the desk's database is and what it holds, backs it up and clears it."""

from datetime import date
from pathlib import Path

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices
from PySide6.QtWidgets import QDialog, QFileDialog, QFormLayout, QLineEdit, QWidget

from viewer.desk.database import SetAside
from viewer.desk.store import Counts, Store, store_path
from viewer.language import _
from viewer.ui.desk.desk import USER_NAME, Desk, user_name
from viewer.ui.settings import settings
from viewer.ui.widgets import Label, ask, button, column, restyle, row


def set_aside_text(set_aside: SetAside) -> str:
    if set_aside.newer:
        cause = _("The database of your decisions was written by a newer version of this program.")
    else:
        cause = _("The database of your decisions is damaged.")
    kept = _("It has been set aside unchanged, as {path}, and an empty one has been started.")
    return f"{cause} {kept.format(path=set_aside.path)}"


class StorageDialog(QDialog):
    def __init__(self, parent: QWidget, desk: Desk) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Stored decisions"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._desk = desk
        self.path, self.name = QLineEdit(str(store_path()), readOnly=True), QLineEdit(user_name())
        self.path.setAccessibleName(_("Database"))
        self.name.setAccessibleName(_("Your name"))
        self.name.textEdited.connect(lambda name: settings().set(USER_NAME, name.strip()))
        self.holds, self.outcome = Label("\n" * 3), Label(wrap=True)
        form = QFormLayout(verticalSpacing=8)
        form.addRow(_("Database"), row(self.path, button(_("Show folder"), self._show_folder)))
        form.addRow(_("It holds"), self.holds)
        form.addRow(_("Your name"), self.name)
        self.back_up_button, self.clear_button = button(_("Back up…"), self._back_up), button(_("Clear…"), self._clear)
        close = button(_("Close"), self.accept)
        close.setDefault(True)
        about = _("Everything is kept in one file on this computer. Your invoice files are never changed.")
        buttons = row(self.back_up_button, self.clear_button, None, close)
        parts = (Label(about, wrap=True), form, self.outcome, None, buttons)
        self.setLayout(column(*parts, margins=(18, 16, 18, 14), spacing=12))
        width = self.fontMetrics().horizontalAdvance("0") * 84
        self.resize(width, self.heightForWidth(width))
        close.setFocus()
        self._count()
        if desk.store and desk.store.set_aside:
            self._report(set_aside_text(desk.store.set_aside), "warning")

    def _count(self) -> None:
        self._desk.run(Store.counts, self._show_counts, self._report_failure, owner=self)

    def _show_counts(self, counts: Counts) -> None:
        lines = (
            _("Decisions: {count}").format(count=counts.decisions),
            _("Invoices seen, to find duplicates and changed accounts: {count}").format(count=counts.invoices),
            _("Copies made here: {count}").format(count=counts.copies),
            _("Results of checked files: {count}").format(count=counts.results),
        )
        self.holds.setText("\n".join(lines))

    def _show_folder(self) -> None:
        QDesktopServices.openUrl(QUrl.fromLocalFile(store_path().parent))

    def _back_up(self) -> None:
        proposal = Path.home() / f"invoice-viewer-{date.today()}.sqlite"
        if name := QFileDialog.getSaveFileName(self, _("Back up"), str(proposal), "SQLite (*.sqlite)")[0]:
            self._desk.run(
                lambda store: store.back_up(Path(name)),
                lambda _result: self._report(_("Saved to {path}").format(path=name), "ok"),
                self._report_failure,
                owner=self,
            )

    def _clear(self) -> None:
        question = _(
            "This deletes every decision and remark, and all that is known of earlier invoices and their accounts. "
            "It cannot be undone. Your invoice files stay as they are."
        )
        if ask(self, _("Stored decisions"), question, [_("Keep everything"), _("Delete everything")]) == 1:
            self._desk.clear()
            self._count()

    def _report_failure(self, reason: str) -> None:
        self._report(reason, "error")

    def _report(self, text: str, tone: str) -> None:
        self.outcome.setText(text)
        restyle(self.outcome, role=tone)
