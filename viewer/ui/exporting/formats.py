"""The list of formats: each with its country, and a line on who accepts it."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtGui import QFont, QFontMetrics, QPainter
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle, QStyledItemDelegate, QStyleOptionViewItem

from viewer.export.targets import TARGETS, Target
from viewer.language import _
from viewer.ui.theme import colour

_NAME = Qt.ItemDataRole.UserRole
_PADDING, _GAP = 12, 6
_WRAPPED = Qt.TextFlag.TextWordWrap


class FormatList(QListWidget):
    def __init__(self, chosen: str) -> None:
        super().__init__()
        self.setAccessibleName(_("Format"))
        self.setItemDelegate(_Entry(self))
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setVerticalScrollMode(QListWidget.ScrollMode.ScrollPerPixel)
        self.setFixedWidth(self.fontMetrics().horizontalAdvance("n") * 46)
        for target in TARGETS.values():
            item = QListWidgetItem(_(target.title), self)
            item.setData(_NAME, target.name)
            item.setData(Qt.ItemDataRole.AccessibleDescriptionRole, f"{_country(target)} {_(target.accepted_by)}")
        self.choose(chosen)

    @property
    def target(self) -> Target:
        return list(TARGETS.values())[max(self.currentRow(), 0)]

    def choose(self, name: str) -> None:
        self.setCurrentRow(list(TARGETS).index(name) if name in TARGETS else 0)


class _Entry(QStyledItemDelegate):
    def __init__(self, view: QListWidget) -> None:
        super().__init__(view)
        self._view = view

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        width = self._text_width()
        text = _(TARGETS[index.data(_NAME)].accepted_by)
        below = QFontMetrics(self._small()).boundingRect(QRect(0, 0, width, 1000), _WRAPPED, text).height()
        return QSize(width, self._view.fontMetrics().height() + below + 2 * _GAP)

    def paint(
        self, painter: QPainter, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex
    ) -> None:
        target = TARGETS[index.data(_NAME)]
        painter.save()
        if option.state & QStyle.StateFlag.State_Selected:
            painter.fillRect(option.rect, colour("selection"))
            painter.fillRect(option.rect.adjusted(0, 0, 3 - option.rect.width(), 0), colour("accent"))
        inner = option.rect.adjusted(_PADDING, _GAP, -_PADDING, 0)
        top = QRect(inner.topLeft(), QSize(inner.width(), self._view.fontMetrics().height()))
        bold = QFont(self._view.font())
        bold.setWeight(QFont.Weight.DemiBold)
        painter.setFont(bold)
        painter.setPen(colour("text"))
        painter.drawText(top, Qt.AlignmentFlag.AlignVCenter, _(target.title))
        painter.setFont(self._small())
        painter.setPen(colour("muted"))
        painter.drawText(top, Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter, _country(target))
        painter.drawText(
            QRect(top.bottomLeft(), QSize(self._text_width(), inner.height())), _WRAPPED, _(target.accepted_by)
        )
        painter.restore()

    def _text_width(self) -> int:
        """With room for the scroll bar, whether it shows or not."""
        return self._view.width() - 3 * _PADDING - 4

    def _small(self) -> QFont:
        font = QFont(self._view.font())
        font.setPointSizeF(self._view.fontInfo().pointSizeF() * 0.92)
        return font


def _country(target: Target) -> str:
    return _(target.country) if target.country else ""
