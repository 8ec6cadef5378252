"""List entries of an icon, a line of text and small print beneath it."""

from PySide6.QtCore import QRect, QSize, Qt
from PySide6.QtGui import QFont, QPainter
from PySide6.QtWidgets import QStyle, QStyledItemDelegate, QStyleOptionViewItem

from viewer.ui.data import cells
from viewer.ui.data.cells import Index
from viewer.ui.theme import colour


class TwoLines(QStyledItemDelegate):
    """The small print is the entry's accessible description, so a screen reader says it too."""

    def sizeHint(self, option: QStyleOptionViewItem, index: Index) -> QSize:
        return QSize(120, 2 * option.fontMetrics.height() + 14)

    def paint(self, painter: QPainter, option: QStyleOptionViewItem, index: Index) -> None:
        rect, height = option.rect, option.fontMetrics.height()
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(rect, colour("selection"))
        elif option.state & QStyle.StateFlag.State_MouseOver:
            painter.fillRect(rect, colour("stripe"))
        if option.state & QStyle.StateFlag.State_HasFocus:
            painter.fillRect(QRect(rect.left(), rect.top(), 3, rect.height()), colour("accent"))
        painter.fillRect(QRect(rect.left(), rect.bottom(), rect.width(), 1), colour("hover"))
        if picture := index.data(cells.ICON):
            picture.paint(painter, QRect(rect.left() + 16, rect.top() + 7, 18, 18))
        small = QFont(option.font)
        small.setPointSizeF(small.pointSizeF() * 0.92)
        for number, (role, font, shade) in enumerate(
            (
                (cells.DISPLAY, option.font, index.data(cells.FOREGROUND) or colour("text")),
                (cells.SPOKEN, small, colour("muted")),
            )
        ):
            line = QRect(rect.left() + 44, rect.top() + 6 + number * (height + 1), rect.width() - 54, height)
            painter.setFont(font)
            painter.setPen(shade)
            text = painter.fontMetrics().elidedText(index.data(role) or "", Qt.TextElideMode.ElideRight, line.width())
            painter.drawText(line, cells.LEFT, text)
        painter.restore()
