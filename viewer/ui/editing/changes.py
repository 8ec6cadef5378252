"""Lists changes with their old and new values: in the Changes tab, and before they are made."""

from collections.abc import Sequence

from PySide6.QtCore import QAbstractTableModel, QModelIndex, Qt
from PySide6.QtWidgets import QAbstractItemView, QCheckBox, QDialog, QHeaderView, QStackedWidget, QTableView, QWidget

from viewer.editing.changes import Change
from viewer.language import N_, _
from viewer.ui.data import cells
from viewer.ui.data.cells import NO_INDEX, Index
from viewer.ui.editing.forms import DIALOG_MARGINS, dialog_buttons
from viewer.ui.editing.session import Session
from viewer.ui.theme import colour
from viewer.ui.widgets import Label, column, one_line, tooltip

HEADINGS = (N_("Field"), N_("Before"), N_("After"))
FIELD, BEFORE, AFTER = range(3)


class ChangesModel(QAbstractTableModel):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.changes: Sequence[Change] = ()
        self._names_invoices = False

    def show(self, changes: Sequence[Change], names_invoices: bool) -> None:
        self.beginResetModel()
        self.changes, self._names_invoices = changes, names_invoices
        self.endResetModel()

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.changes)

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = cells.DISPLAY) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        return _(HEADINGS[section]) if role == cells.DISPLAY else cells.LEFT if role == cells.ALIGNMENT else None

    def data(self, index: Index, role: int = cells.DISPLAY) -> object:
        if not index.isValid():
            return None
        change = self.changes[index.row()]
        text = (self._label(change), change.old or "–", change.new or _("(removed)"))[index.column()]
        if role == cells.FOREGROUND:
            return {BEFORE: colour("muted"), AFTER: colour("changed")}.get(index.column())
        return one_line(text) if role == cells.DISPLAY else tooltip(text) if role == cells.TOOLTIP else None

    def _label(self, change: Change) -> str:
        field = change.after or change.before
        is_in_invoice = field is not None and field.scope.invoice.number
        return (
            f"{_('Invoice')} {change.invoice} › {change.label}"
            if self._names_invoices and is_in_invoice
            else change.label
        )


class ChangesTable(QTableView):
    def __init__(self) -> None:
        super().__init__()
        self.listed = ChangesModel(self)
        self.setModel(self.listed)
        self.setAccessibleName(_("Changes"))
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setSelectionMode(QAbstractItemView.SelectionMode.SingleSelection)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        self.horizontalHeader().setHighlightSections(False)
        for section in (BEFORE, AFTER):
            self.horizontalHeader().setSectionResizeMode(section, QHeaderView.ResizeMode.Stretch)

    def show_changes(self, changes: Sequence[Change], *, names_invoices: bool = False) -> None:
        self.listed.show(changes, names_invoices)
        self.resizeColumnToContents(FIELD)
        self.setColumnWidth(FIELD, min(max(self.columnWidth(FIELD) + 16, 180), 340))


class ChangesPanel(QStackedWidget):
    """Everything that differs from the file as it was opened. Picking a change shows its field."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self.table, self._nothing = ChangesTable(), Label(_("Nothing has been changed."), "muted")
        self._nothing.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.addWidget(self._nothing)
        self.addWidget(self.table)
        self.setFocusProxy(self.table)
        self.table.clicked.connect(self._select)
        self.table.activated.connect(self._go_to)
        session.updated.connect(self._reload)
        session.tab.add_panel(self, _("Changes"))
        self._reload()

    def _reload(self) -> None:
        session, panels = self._session, self._session.tab.panels
        count, at = len(session.changes), panels.indexOf(self)
        if session.changes is not self.table.listed.changes:
            self.table.show_changes(session.changes, names_invoices=len(session.file.invoices) > 1)
        self.setCurrentWidget(self.table if count else self._nothing)
        panels.setTabText(at, f"{_('Changes')} ({count})" if count else _("Changes"))
        panels.setTabVisible(at, session.state.editable or count > 0)

    def _select(self, index: QModelIndex) -> None:
        change = self.table.listed.changes[index.row()]
        if change.key:
            self._session.state.choose_invoice(change.invoice)
            self._session.state.select(change.key)

    def _go_to(self, index: QModelIndex) -> None:
        self._session.tab.panels.setCurrentIndex(0)
        self._select(index)


class ChangesDialog(QDialog):
    """Shows what something is about to do, and asks. `option` is the text of a check box."""

    def __init__(
        self, parent: QWidget, title: str, text: str, changes: Sequence[Change], accept: str, option: str = ""
    ) -> None:
        super().__init__(parent)
        self.setWindowTitle(title)
        self.table, self.option = ChangesTable(), QCheckBox(option)
        self.table.show_changes(changes)
        buttons, main = dialog_buttons(self, accept)
        self.setLayout(
            column(Label(text, wrap=True), self.table, self.option, buttons, margins=DIALOG_MARGINS, spacing=12)
        )
        self.option.setVisible(bool(option))
        self.resize(660, 190 + min(max(len(changes), 2), 12) * self.table.verticalHeader().defaultSectionSize())
        main.setFocus()
