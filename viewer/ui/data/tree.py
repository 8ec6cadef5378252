"""The data tree with its filter box."""

from collections.abc import Collection

from PySide6.QtCore import QModelIndex, QRect, QSize, Qt, QTimer
from PySide6.QtGui import QFocusEvent, QKeyEvent, QKeySequence, QPainter, QResizeEvent
from PySide6.QtWidgets import (
    QAbstractItemView,
    QApplication,
    QLineEdit,
    QStyledItemDelegate,
    QStyleOptionViewItem,
    QTreeView,
    QWidget,
)

from viewer.invoice.terms import Kind
from viewer.invoice.view import Field
from viewer.language import _
from viewer.ui.background import Job, run_in_background
from viewer.ui.data.cells import BACKGROUND, Index
from viewer.ui.data.rows import Outline, Row, passing
from viewer.ui.data.tree_model import NAME, PRINTED, VALUE, TreeModel
from viewer.ui.icons import icon, paint_icon
from viewer.ui.state import InvoiceState
from viewer.ui.theme import colour
from viewer.ui.widgets import Label, column, row, strip

MOST_UNFOLDED = 60  # groups that a filter opens by itself
MOST_MISSING = 200


class RoomyDelegate(QStyledItemDelegate):
    """Rows with air around their text."""

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return super().sizeHint(option, index).expandedTo(QSize(0, option.fontMetrics.height() + 10))


class DataTree(QTreeView):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__()
        self._state = state
        self._model = TreeModel(state, self)
        self._kept: Collection[object] | None = None
        self._missing: list[Field] = []
        self._choices: dict[str, bool] = {}  # groups that were unfolded or folded against their habit
        self._quiet = False
        self._widths_are_ours = True
        self.setAccessibleName(_("Invoice data"))
        self.setModel(self._model)
        self.setItemDelegate(RoomyDelegate(self))
        self.setUniformRowHeights(True)
        self.setIndentation(18)
        self.setIconSize(QSize(16, 16))
        self.setVerticalScrollMode(QAbstractItemView.ScrollMode.ScrollPerPixel)
        self.header().setSectionsMovable(False)
        self.header().sectionResized.connect(self._note_resize)
        self.expanded.connect(self._note_unfolded)
        self.collapsed.connect(self._note_folded)
        self.selectionModel().currentChanged.connect(self._pick)
        self.pressed.connect(self._pick)  # the cell may be the current one already
        state.checked.connect(self._show_results)
        state.restyled.connect(self.viewport().update)
        state.selected.connect(self._follow)
        self._unfold(self._model.row_at(QModelIndex()), [MOST_UNFOLDED])
        self._show_results()

    @property
    def is_selecting(self) -> bool:
        """Whether the selection that is being announced was made here."""
        return self._quiet

    def rebuild(self, kept: Collection[object] | None) -> None:
        """Show the invoice anew, or only what is `kept`. Unfolded groups, selection and scroll position stay."""
        position = self.verticalScrollBar().value() if (kept is None) == (self._kept is None) else 0
        self._kept, self._missing, self._quiet = kept, self._missing_fields(), True
        self._model.show(Outline(self._state.invoice, self._state.file.fields, self._missing, kept))
        self._unfold(self._model.row_at(QModelIndex()), [MOST_UNFOLDED])
        self._quiet = False
        self._follow(self._state.selected_key, reveal=False)
        self.executeDelayedItemsLayout()
        self.verticalScrollBar().setValue(position)

    def copy(self) -> None:
        current = self._model.row_at(self.currentIndex())
        whole = current.field is not None and current.field.kind in (Kind.TEXT, Kind.LONG_TEXT, Kind.ID)
        QApplication.clipboard().setText(current.field.text if whole and current.field else current.value)

    def drawBranches(self, painter: QPainter, rect: QRect, index: Index) -> None:
        """A row's shade runs from edge to edge, and a bar marks the row that has the keyboard."""
        is_current = self._model.row_at(index) is self._model.row_at(self.currentIndex())
        if shade := colour("selection") if self.selectionModel().isSelected(index) else index.data(BACKGROUND):
            painter.fillRect(rect, shade)
        if is_current and self.hasFocus():
            painter.fillRect(QRect(rect.left(), rect.top(), 3, rect.height()), colour("accent"))
        if self._model.row_at(index).is_group:
            arrow = QRect(rect.right() - 13, rect.center().y() - 7, 16, 16)
            paint_icon(painter, arrow, "chevron-down" if self.isExpanded(index) else "chevron-right", "muted")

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

    def resizeEvent(self, event: QResizeEvent) -> None:
        super().resizeEvent(event)
        self._share_width()

    def _share_width(self) -> None:
        if self._widths_are_ours:
            width, quiet, self._quiet = self.viewport().width(), self._quiet, True
            self.setColumnWidth(NAME, min(int(width * (0.42 if self.isColumnHidden(PRINTED) else 0.38)), 340))
            self.setColumnWidth(VALUE, int((width - self.columnWidth(NAME)) * 0.58))
            self._quiet = quiet

    def _note_resize(self) -> None:
        if not self._quiet and self.header().underMouse() and QApplication.mouseButtons() & Qt.MouseButton.LeftButton:
            self._widths_are_ours = False

    def _show_results(self) -> None:
        self.setColumnHidden(PRINTED, self._state.pages is None)
        self._share_width()
        other_gaps = [field.key for field in self._missing_fields()] != [field.key for field in self._missing]
        if other_gaps and self.state() != QAbstractItemView.State.EditingState:
            self.rebuild(self._kept)
        else:
            self._model.mark_groups()
            self.viewport().update()

    def _missing_fields(self) -> list[Field]:
        found = (self._state.places.find(key) for key in self._state.findings_by_key if not key.startswith("/"))
        return [field for field in found if isinstance(field, Field) and not field.present][:MOST_MISSING]

    def _unfold(self, above: Row, allowance: list[int]) -> None:
        for child in above.children:
            filtered = self._kept is not None and allowance[0] > 0
            if child.is_group and (filtered or self._choices.get(child.name, child.unfolded and self._kept is None)):
                allowance[0] -= 1
                self.expand(self._model.index_of(child))
                self._unfold(child, allowance)

    def _note_unfolded(self, index: QModelIndex) -> None:
        self._model.unfolded.add(self._model.row_at(index).name)
        self._note_choice(index, True)

    def _note_folded(self, index: QModelIndex) -> None:
        self._model.unfolded.discard(self._model.row_at(index).name)
        self._note_choice(index, False)

    def _note_choice(self, index: QModelIndex, unfolded: bool) -> None:
        if not self._quiet and self._kept is None:
            self._choices[self._model.row_at(index).name] = unfolded

    def _pick(self, index: QModelIndex) -> None:
        if not self._quiet and index.isValid():
            self._quiet = True
            self._state.select(self._model.row_at(index).name)
            self._quiet = False

    def _follow(self, key: str, reveal: bool = True) -> None:
        if not key or self._quiet:
            return
        target = self._state.places.find(key)
        found = self._model.row_for(key if target is None else target)
        if found.parent is None:
            return
        above = found.parent
        while reveal and above is not None and above.parent is not None:
            self.expand(self._model.index_of(above))
            above = above.parent
        index = self._model.index_of(found, NAME if found.field is None else VALUE)
        hidden = not self.viewport().rect().contains(self.visualRect(index).center()) if reveal else False
        self._quiet = True
        self.setAutoScroll(False)
        self.setCurrentIndex(index)
        self.setAutoScroll(True)
        self._quiet = False
        if reveal:
            hints = QAbstractItemView.ScrollHint
            self.scrollTo(index, hints.PositionAtCenter if hidden else hints.EnsureVisible)


class TreePanel(QWidget):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__()
        self._state = state
        self._job: Job | None = None
        self._kept: set[object] | None = None
        self.tree = DataTree(state)
        self.filter = QLineEdit(placeholderText=_("Filter by field or value"), clearButtonEnabled=True)
        self.filter.setAccessibleName(self.filter.placeholderText())
        self.filter.addAction(icon("filter-variant", "muted"), QLineEdit.ActionPosition.LeadingPosition)
        self._nothing = Label(_("No field matches"), "muted")
        self._nothing.hide()
        self._typing = QTimer(self, singleShot=True, interval=150)
        self._typing.timeout.connect(self._apply_filter)
        self.filter.textChanged.connect(self._typing.start)
        self.filter.returnPressed.connect(self.tree.setFocus)
        self.setLayout(column(strip(row(self.filter, self._nothing, margins=(10, 6, 10, 6))), self.tree))
        self.setFocusProxy(self.tree)
        state.changed.connect(self._show_invoice)
        state.selected.connect(self._uncover)

    def _show_invoice(self) -> None:
        if self.filter.text().strip():
            self.tree.rebuild(())  # its rows belong to the invoice before the change
        self._apply_filter()

    def _apply_filter(self) -> None:
        self._typing.stop()
        if self._job:
            self._job.cancel()
        invoice, fields, wanted = self._state.invoice, self._state.file.fields, self.filter.text()
        if not wanted.strip():
            self._show(None)
        elif len(invoice.lines) <= 50:
            self._show(passing(invoice, fields, wanted))
        else:
            self._job = run_in_background(lambda: passing(invoice, fields, wanted), self._show, owner=self)

    def _show(self, kept: set[object] | None) -> None:
        self._kept = kept
        self._nothing.setVisible(kept is not None and not kept)
        self.tree.rebuild(kept)

    def _uncover(self, key: str) -> None:
        """Drop the filter when a finding or a click on the page selects something that it hides."""
        target = self._state.places.find(key) if self.filter.text().strip() else None
        if target is not None and not self.tree.is_selecting and target not in (self._kept or ()):
            self.filter.clear()
            self._apply_filter()
            self._state.select(key)
