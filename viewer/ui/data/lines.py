"""The invoice's lines as a table."""

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QSize, Qt
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QResizeEvent, QShowEvent
from PySide6.QtWidgets import QAbstractItemView, QApplication, QTableView

from viewer.invoice.codes import code_name
from viewer.invoice.display import display
from viewer.invoice.terms import NUMERIC, TERMS
from viewer.invoice.view import Field, Scope
from viewer.language import N_, _
from viewer.ui.data import cells
from viewer.ui.data.cells import NO_INDEX, Index
from viewer.ui.state import InvoiceState
from viewer.ui.widgets import one_line

COLUMNS = {
    "BT-126": N_("No."),
    "BT-155": N_("Item no."),
    "BT-153": N_("Item"),
    "BT-129": N_("Quantity"),
    "BT-130": N_("Unit"),
    "BT-146": N_("Price"),
    "BT-149": N_("Per"),
    "BT-152": N_("VAT"),
    "BT-131": N_("Amount"),
}
TERM_AT = list(COLUMNS)
ITEM, ITEM_NUMBER = TERM_AT.index("BT-153"), TERM_AT.index("BT-155")
OPTIONAL = {"BT-155": ("",), "BT-149": ("", "1")}  # hidden while no line says more than this
ROOM_FOR_ICON = 40
SAMPLE = 40  # lines that decide the columns' widths


class LinesModel(QAbstractTableModel):
    def __init__(self, state: InvoiceState, parent: QObject) -> None:
        super().__init__(parent)
        self._state = state
        self.lines = state.invoice.lines

    def reload(self) -> None:
        self.beginResetModel()
        self.lines = self._state.invoice.lines
        self.endResetModel()

    def field_at(self, index: Index) -> Field:
        return self.lines[index.row()][TERM_AT[index.column()]]

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.lines)

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(COLUMNS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = cells.DISPLAY) -> object:
        if role not in (cells.DISPLAY, cells.ALIGNMENT) or orientation != Qt.Orientation.Horizontal:
            return None
        return _(COLUMNS[TERM_AT[section]]) if role == cells.DISPLAY else _alignment(section)

    def flags(self, index: Index) -> Qt.ItemFlag:
        return cells.flags_of(self._state, self.field_at(index)) if index.isValid() else Qt.ItemFlag.NoItemFlags

    def data(self, index: Index, role: int = cells.DISPLAY) -> object:
        if not index.isValid():
            return None
        if role == cells.ALIGNMENT:
            return _alignment(index.column())
        field = self.field_at(index)
        if role == cells.DISPLAY:
            return cell_text(field)
        if role == cells.FIELD_ROLE:
            return field
        if role == cells.SCOPE_ROLE:
            return field.scope
        if role == cells.BACKGROUND:
            return cells.row_tint(self._state, field)
        return cells.value_style(self._state, field, role)


def cell_text(field: Field) -> str:
    if field.term.id == "BT-130" and field:
        return code_name(field.term.code_list, field.text) or field.text
    return one_line(display(field))


def _alignment(column: int) -> Qt.AlignmentFlag:
    return cells.RIGHT if TERMS[TERM_AT[column]].kind in NUMERIC else cells.LEFT


class LinesTable(QTableView):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__()
        self._state = state
        self._model = LinesModel(state, self)
        self._quiet = False
        self._item_number_width = 0
        self.setAccessibleName(_("Lines"))
        self.setModel(self._model)
        self.setShowGrid(False)
        self.setWordWrap(False)
        self.setAlternatingRowColors(True)
        self.setTabKeyNavigation(False)
        self.setIconSize(QSize(16, 16))
        self.setSelectionBehavior(QAbstractItemView.SelectionBehavior.SelectRows)
        self.setHorizontalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 12)
        self.horizontalHeader().setHighlightSections(False)
        self.selectionModel().currentChanged.connect(self._pick)
        self.pressed.connect(self._pick)  # the cell may be the current one already
        state.changed.connect(self._reload)
        state.checked.connect(self.viewport().update)
        state.restyled.connect(self.viewport().update)
        state.selected.connect(self._follow)
        self._follow(state.selected_key)

    def copy(self) -> None:
        """The selected lines, for a spreadsheet."""
        selection = self.selectionModel().selection()
        parts = map(selection.at, range(selection.count()))
        rows = sorted({row for part in parts for row in range(part.top(), part.bottom() + 1)})
        terms = [term for column, term in enumerate(TERM_AT) if not self.isColumnHidden(column)]
        lines = ("\t".join(_as_cell(self._model.lines[row][term]) for term in terms) for row in rows)
        QApplication.clipboard().setText("\n".join(lines))

    def focusInEvent(self, event: QFocusEvent) -> None:
        """Qt makes the first cell the current one, which the user did not pick."""
        quiet, self._quiet = self._quiet, True
        super().focusInEvent(event)
        self._quiet = quiet

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        else:
            super().keyPressEvent(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._fit_columns()

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._stretch_item()

    def _reload(self) -> None:
        position = self.verticalScrollBar().value()
        self._model.reload()
        if self.isVisible():
            self._fit_columns()
        self._follow(self._state.selected_key)
        self.updateGeometries()
        self.verticalScrollBar().setValue(position)

    def _fit_columns(self) -> None:
        lines = self._model.lines
        sample = lines[:SAMPLE] + lines[SAMPLE:][-3:]
        for column, term in enumerate(TERM_AT):
            if term in OPTIONAL:
                stated = {field.text for line in lines for field in line.every(term)}
                self.setColumnHidden(column, {_without_zeros(text) for text in stated} <= set(OPTIONAL[term]))
            texts = [cell_text(line[term]) for line in sample]
            widths = [self.fontMetrics().horizontalAdvance(text) + ROOM_FOR_ICON for text in texts]
            self.setColumnWidth(column, min(max([self.horizontalHeader().sectionSizeHint(column), *widths]), 150))
        self._item_number_width = self.columnWidth(ITEM_NUMBER)
        self._stretch_item()

    def _stretch_item(self) -> None:
        """The name takes the room that is left. Where that is little, the item number gives way."""
        fixed = sum(self.columnWidth(column) for column in range(len(COLUMNS)) if column not in (ITEM, ITEM_NUMBER))
        room = self.viewport().width() - fixed
        self.setColumnHidden(ITEM_NUMBER, not 0 < self._item_number_width < room - 170)
        self.setColumnWidth(ITEM, max(room - self.columnWidth(ITEM_NUMBER), 130))

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid() and not self._quiet:
            self._quiet = True
            self._state.select(self._model.field_at(index).key)
            self._quiet = False

    def _follow(self, key: str) -> None:
        target = None if self._quiet or not key else self._state.places.find(key)
        scope: Scope | None = target.scope if isinstance(target, Field) else target
        while scope is not None and scope.group != "BG-25":
            scope = scope.parent
        if scope is not None:
            term = target.term.id if isinstance(target, Field) else ""
            self._quiet = True
            self.setCurrentIndex(
                self._model.index(scope.position[0] - 1, TERM_AT.index(term) if term in COLUMNS else ITEM)
            )
            self._quiet = False


def _without_zeros(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number


def _as_cell(field: Field) -> str:
    text = cell_text(field) if field.kind in NUMERIC or field.term.code_list else " ".join(field.text.split())
    is_formula = field.number is None and text.startswith(("=", "+", "-", "@"))
    return f"'{text}" if is_formula else text
