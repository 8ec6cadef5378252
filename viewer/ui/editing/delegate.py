"""Edits a value in its cell, and explains a wrong entry right beneath it."""

from functools import partial

from PySide6.QtCore import QAbstractItemModel, QEvent, QObject, QPoint, QRect, Qt, QTimer
from PySide6.QtGui import QKeyEvent, QPainter
from PySide6.QtWidgets import QAbstractItemDelegate, QAbstractItemView, QStyleOptionViewItem, QTreeView, QWidget

from viewer.editing.errors import EditError
from viewer.editing.values import set_values
from viewer.invoice.view import Field
from viewer.language import _
from viewer.ui.data.cells import FIELD_ROLE, Index
from viewer.ui.data.tree import RoomyDelegate
from viewer.ui.editing.editors import Editor, TextEditor, make_editor
from viewer.ui.editing.forms import Remark
from viewer.ui.editing.session import Session
from viewer.ui.theme import colour
from viewer.ui.widgets import one_line, tell

Hint = QAbstractItemDelegate.EndEditHint
_ENDING_KEYS = {
    Qt.Key.Key_Return: Hint.NoHint,
    Qt.Key.Key_Enter: Hint.NoHint,
    Qt.Key.Key_Tab: Hint.EditNextItem,
    Qt.Key.Key_Backtab: Hint.EditPreviousItem,
}
NARROWEST_EDITOR = 190
TEXT_LINES = 6


class ValueDelegate(RoomyDelegate):
    def __init__(self, session: Session, view: QAbstractItemView, *, shows_old_values: bool) -> None:
        super().__init__(view)
        self._session, self._view, self._shows_old_values = session, view, shows_old_values
        self._editor: Editor | None = None
        self._field: Field | None = None
        self.remark = Remark(view, floating=True)
        self.remark.chosen.connect(self.commit)
        session.finishing.connect(self.commit)
        session.is_typing.append(lambda: self._editor is not None)
        view.verticalScrollBar().valueChanged.connect(self._place_remark)
        view.setEditTriggers(
            QAbstractItemView.EditTrigger.DoubleClicked
            | QAbstractItemView.EditTrigger.EditKeyPressed
            | QAbstractItemView.EditTrigger.AnyKeyPressed
        )

    def createEditor(self, parent: QWidget, option: QStyleOptionViewItem, index: Index) -> QWidget:
        self._field = field = index.data(FIELD_ROLE)
        self._editor = editor = make_editor(field.term, field.text, self._session.file, parent)
        editor.setAccessibleName(field.label)
        editor.picked.connect(self.commit)
        if isinstance(editor, TextEditor):
            editor.setStyleSheet(f"QPlainTextEdit {{ border: 1px solid {colour('accent').name()}; }}")
            editor.selectAll()
            QTimer.singleShot(0, editor, self._show_key_hint)
        else:
            editor.textEdited.connect(self.remark.hide)
        return editor

    def destroyEditor(self, editor: QWidget, index: Index) -> None:
        if editor is self._editor:
            self._editor = None
            self.remark.hide()
        super().destroyEditor(editor, index)

    def setEditorData(self, editor: QWidget, index: Index) -> None:
        """The editor is made with its value. Qt calls this again on each change of the model's data."""

    def updateEditorGeometry(self, editor: QWidget, option: QStyleOptionViewItem, index: Index) -> None:
        place, room = QRect(option.rect), self._view.viewport().rect()
        place.setWidth(min(max(place.width(), NARROWEST_EDITOR), room.width()))
        if isinstance(editor, TextEditor):
            place.setRight(max(place.right(), room.right() - 8))
            place.setHeight(min(TEXT_LINES * option.fontMetrics.lineSpacing() + 12, room.height()))
            place.moveBottom(min(place.bottom(), room.bottom()))
        place.moveRight(min(place.right(), room.right()))
        editor.setGeometry(place)

    def setModelData(self, editor: QWidget, model: QAbstractItemModel, index: Index) -> None:
        """Qt calls this when a click goes to another cell, and then closes the editor whatever it holds."""
        if self._editor is None or self._field is None:
            return
        field = self._field
        try:
            value = self._editor.value()
        except EditError as error:
            QTimer.singleShot(0, self, partial(tell, self._view, _("Nothing was changed"), str(error), "warning"))
            return
        if value != field.text:
            edit = partial(set_values, values={field.key: value}, invoice=field.scope.invoice.index)
            QTimer.singleShot(0, self, partial(self._session.attempt, edit))

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if watched is not self._editor:
            return False
        if event.type() == QEvent.Type.FocusOut:
            if self._session.tab.isActiveWindow() and self._view.window().focusWidget() not in (watched, self._view):
                self.commit()
            return False
        if isinstance(event, QKeyEvent) and event.type() == QEvent.Type.KeyPress and event.key() in _ENDING_KEYS:
            hint = _ENDING_KEYS[Qt.Key(event.key())]
            if isinstance(watched, TextEditor) and hint is Hint.NoHint and not _has_control(event):
                return False
            self.commit(hint)
            return True
        return super().eventFilter(watched, event)

    def commit(self, hint: Hint = Hint.NoHint) -> None:
        """Take over what is typed. A wrong entry stays in its editor."""
        editor, field, session = self._editor, self._field, self._session
        if editor is None or field is None:
            return
        try:
            value, file = editor.value(), session.file
            if value != field.text:
                file = session.run(partial(set_values, file, {field.key: value}, invoice=field.scope.invoice.index))
        except EditError as error:
            self.remark.explain(error, editor)
            self._place_remark()
            return
        self._editor = None  # closing it takes the focus away, which must not commit again
        self.remark.hide()
        self.closeEditor.emit(editor, Hint.NoHint)
        session.apply(file)
        if hint is not Hint.NoHint:
            self._edit_neighbour(1 if hint is Hint.EditNextItem else -1)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        super().paint(painter, option, index)
        old_values = self._session.state.old_values
        field = index.data(FIELD_ROLE) if self._shows_old_values and old_values else None
        if field is not None and (old := old_values.get(field.key)):
            self._paint_old_value(painter, option, str(index.data()), one_line(old, 80))

    def _paint_old_value(self, painter: QPainter, option: QStyleOptionViewItem, new: str, old: str) -> None:
        font, metrics = self._view.font(), option.fontMetrics
        font.setStrikeOut(True)
        room = option.rect.adjusted(int(metrics.horizontalAdvance(new) * 1.12) + 38, 0, -4, 0)
        if room.width() > 30:
            painter.save()
            painter.setFont(font)
            painter.setPen(colour("muted"))
            text = metrics.elidedText(old, Qt.TextElideMode.ElideRight, room.width())
            painter.drawText(room, Qt.AlignmentFlag.AlignVCenter, text)
            painter.restore()

    def _edit_neighbour(self, step: int) -> None:
        """The next cell of a line, or the next value in the tree."""
        view, index = self._view, self._view.currentIndex()
        while index.isValid():
            if isinstance(view, QTreeView):
                column = index.column()
                index = (view.indexBelow if step > 0 else view.indexAbove)(index).siblingAtColumn(column)
            else:
                row, column = divmod(
                    index.row() * (width := index.model().columnCount()) + index.column() + step, width
                )
                index = index.sibling(row, column)
            if index.flags() & Qt.ItemFlag.ItemIsEditable and view.visualRect(index).width() > 0:
                view.setCurrentIndex(index)
                view.edit(index)
                return

    def _show_key_hint(self) -> None:
        self.remark.say(_("Enter starts a new line. Ctrl+Enter finishes, and Esc cancels."))
        self._place_remark()

    def _place_remark(self) -> None:
        if self._editor is None or self.remark.isHidden():
            return
        width = min(380, self._view.width() - 24)
        height = self.remark.heightForWidth(width)
        corner = self._editor.mapTo(self._view, QPoint(0, 0))
        below = corner.y() + self._editor.height() + 2
        top = below if below + height <= self._view.height() else max(corner.y() - height - 2, 0)
        self.remark.setGeometry(min(corner.x(), self._view.width() - width - 16), top, width, height)
        self.remark.raise_()


def _has_control(event: QKeyEvent) -> bool:
    return bool(event.modifiers() & Qt.KeyboardModifier.ControlModifier)
