"""Shows rows from a spreadsheet before they become lines, and lets the user say what each column is."""

from PySide6.QtWidgets import QAbstractItemView, QComboBox, QDialog, QTableWidget, QTableWidgetItem

from viewer.editing.errors import AmbiguousEntry, EditError
from viewer.editing.lines import add_lines
from viewer.editing.pasting import HEADINGS, Table, line_values
from viewer.formats.file import InvoiceFile
from viewer.invoice.terms import TERMS
from viewer.language import _
from viewer.ui.editing.forms import DIALOG_MARGINS, Remark, dialog_buttons
from viewer.ui.editing.session import Session
from viewer.ui.editing.waiting import wait_for
from viewer.ui.widgets import Label, column, one_line, row

PREVIEWED_ROWS = 200
COLUMN_WIDTH = 150


class PasteDialog(QDialog):
    def __init__(self, session: Session, table: Table, after: int | None) -> None:
        super().__init__(session.tab)
        self.setWindowTitle(_("Paste lines"))
        self._session, self._table, self._after = session, table, after
        self.made: InvoiceFile | None = None
        self.choices = [_column_choice(term) for term in table.columns]
        self.mark = QComboBox()
        self.mark.setAccessibleName(_("Numbers are written"))
        for text, mark in ((_("Either way"), None), ("1.234,50", ","), ("1,234.50", ".")):
            self.mark.addItem(text, mark)
        self.mark.setCurrentIndex(max(self.mark.findData(table.decimal_mark), 0))
        self.remark = Remark()
        buttons, main = dialog_buttons(self, _("Add lines"))
        text = _(
            "Rows to add: {count}. Check what each column holds. A missing unit or VAT is taken from the line above."
        )
        hint = Label(text.format(count=len(table.rows)), wrap=True)
        bottom = row(Label(_("Numbers are written")), self.mark, None, buttons)
        self.setLayout(column(hint, self._preview(), self.remark, bottom, margins=DIALOG_MARGINS, spacing=12))
        self.resize(min(max(COLUMN_WIDTH * len(table.columns) + 80, 640), session.tab.width() - 60), 420)
        main.setFocus()

    def accept(self) -> None:
        session, columns = self._session, [choice.currentData() for choice in self.choices]
        try:
            rows = line_values(self._table.rows, columns, self.mark.currentData())
            self.made = wait_for(lambda: add_lines(session.file, rows, after=self._after, invoice=session.number))
        except EditError as error:
            self.remark.explain(error)
            if isinstance(error.__cause__, AmbiguousEntry):
                self.remark.say(f"{error} {_('Choose below how the numbers are written.')}", "warning")
                self.mark.setFocus()
            return
        super().accept()

    def _preview(self) -> QTableWidget:
        rows = self._table.rows[:PREVIEWED_ROWS]
        preview = QTableWidget(len(rows) + 1, len(self.choices))
        preview.setAccessibleName(_("Preview"))
        preview.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        preview.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        preview.setTabKeyNavigation(False)
        preview.setWordWrap(False)
        preview.horizontalHeader().hide()
        preview.horizontalHeader().setDefaultSectionSize(COLUMN_WIDTH)
        preview.setVerticalHeaderLabels(["", *map(str, range(1, len(rows) + 1))])
        for place, choice in enumerate(self.choices):
            preview.setCellWidget(0, place, choice)
            for number, cells in enumerate(rows, 1):
                preview.setItem(number, place, QTableWidgetItem(one_line(cells[place])))
        return preview


def _column_choice(guess: str) -> QComboBox:
    choice = QComboBox()
    choice.addItem(_("(leave out)"), "")
    for term in HEADINGS:
        choice.addItem(_(TERMS[term].label), term)
    choice.setCurrentIndex(choice.findData(guess))
    choice.setAccessibleName(_("What the column holds"))
    return choice
