"""What is drawn over the pages: soft marks on values that agree, strong ones with both values on differences."""

from typing import Literal, NamedTuple

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QColor, QFont, QFontMetricsF, QPainter, QPen

from viewer.pages.geometry import Box

# Paper is white in both themes, so these colours are too.
GREEN, RED, BLUE = QColor("#1fa35a"), QColor("#cf2a2a"), QColor("#2459d1")
YELLOW, ORANGE = QColor("#ffd400"), QColor("#ff8a00")
LONGEST_CALLOUT = 300.0


class Mark(NamedTuple):
    key: str
    page: int  # from 0
    box: Box
    kind: Literal["agrees", "differs", "place"]  # a "place" shows only while it is selected
    callout: str = ""


def tinted(base: QColor, alpha: int) -> QColor:
    return QColor(base.red(), base.green(), base.blue(), alpha)


def paint_mark(painter: QPainter, rect: QRectF, mark: Mark) -> None:
    if mark.kind == "agrees":
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(tinted(GREEN, 38))
        painter.drawRoundedRect(rect.adjusted(-1.5, -0.5, 1.5, 0.5), 2, 2)
    elif mark.kind == "differs":
        painter.setPen(QPen(RED, 2))
        painter.setBrush(tinted(RED, 30))
        painter.drawRoundedRect(rect.adjusted(-3, -2, 3, 2), 3, 3)


def paint_selection(painter: QPainter, rect: QRectF, mark: Mark) -> None:
    base = RED if mark.kind == "differs" else BLUE
    painter.setBrush(Qt.BrushStyle.NoBrush)
    painter.setPen(QPen(tinted(base, 60), 5))
    painter.drawRoundedRect(rect.adjusted(-6, -5, 6, 5), 6, 6)
    painter.setPen(QPen(base, 2))
    painter.drawRoundedRect(rect.adjusted(-3, -2, 3, 2), 3, 3)


def callout_rect(painter: QPainter, rect: QRectF, text: str, within: QRectF, avoid: list[QRectF]) -> QRectF | None:
    """The place next to the printed value that hides the least."""
    metrics = QFontMetricsF(_callout_font(painter))
    width, height = min(metrics.horizontalAdvance(text), LONGEST_CALLOUT) + 14, metrics.height() + 4
    beside, flush = rect.center().y() - height / 2, max(within.left(), rect.right() + 3 - width)
    places = [
        QRectF(rect.right() + 9, beside, width, height),
        QRectF(rect.left() - 9 - width, beside, width, height),
        QRectF(flush, rect.bottom() + 7, width, height),
        QRectF(flush, rect.top() - 7 - height, width, height),
    ]
    fitting = [place for place in places if within.left() <= place.left() and place.right() <= within.right()]
    return min(fitting, key=lambda place: sum(place.intersects(other) for other in avoid), default=None)


def paint_callout(painter: QPainter, rect: QRectF, text: str) -> None:
    font = _callout_font(painter)
    painter.setFont(font)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(RED)
    painter.drawRoundedRect(rect, 4, 4)
    painter.setPen(Qt.GlobalColor.white)
    shown = QFontMetricsF(font).elidedText(text, Qt.TextElideMode.ElideRight, rect.width() - 10)
    painter.drawText(rect, Qt.AlignmentFlag.AlignCenter, shown)


def _callout_font(painter: QPainter) -> QFont:
    font = QFont(painter.font())
    font.setPixelSize(12)
    font.setWeight(QFont.Weight.DemiBold)
    return font
