"""Icons by their Material Design name, in the colours of the theme."""

import json
from functools import cache

from PySide6.QtCore import QPoint, QRect, QSize, Qt
from PySide6.QtGui import QColor, QFont, QFontDatabase, QIcon, QIconEngine, QImage, QPainter, QPixmap

from viewer.resources import package_path, resource_path
from viewer.ui.theme import Tone, theme

# Each tone has a shape of its own: colour alone never carries the meaning.
TONE_ICONS: dict[Tone, str] = {
    "ok": "check-circle",
    "error": "close-octagon",
    "warning": "alert",
    "note": "information",
    "neutral": "circle-outline",
}


@cache
def _icon_font() -> tuple[str, dict[str, str]]:
    # Only QtAwesome's font is used: importing the package loads twelve fonts, which would delay the first paint.
    fonts = package_path("qtawesome", "fonts")
    number = QFontDatabase.addApplicationFont(str(next(fonts.glob("materialdesignicons6-webfont*.ttf"))))
    names = json.loads(next(fonts.glob("materialdesignicons6-webfont-charmap*.json")).read_bytes())
    return QFontDatabase.applicationFontFamilies(number)[0], names


def paint_icon(painter: QPainter, rect: QRect, name: str, colour_name: str = "text") -> None:
    side, ratio = max(1, min(rect.width(), rect.height())), painter.device().devicePixelRatioF()
    place = rect.adjusted(0, 0, side - rect.width(), side - rect.height())
    place.moveCenter(rect.center())
    painter.drawImage(place, _drawn(name, getattr(theme().colours, colour_name), round(side * ratio)))


@cache
def _drawn(name: str, colour: str, pixels: int) -> QImage:
    family, names = _icon_font()
    font = QFont(family)
    font.setPixelSize(pixels)
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    image = QImage(pixels, pixels, QImage.Format.Format_ARGB32_Premultiplied)
    image.fill(Qt.GlobalColor.transparent)
    with QPainter(image) as painter:
        painter.setFont(font)
        painter.setPen(QColor(colour))
        painter.drawText(image.rect(), Qt.AlignmentFlag.AlignCenter, chr(int(names[name], 16)))
    return image


class _Glyph(QIconEngine):
    """Looks its colour up when it paints, so that icons follow a change of theme."""

    def __init__(self, name: str, colour_name: str) -> None:
        super().__init__()
        self._name, self._colour_name = name, colour_name

    def paint(self, painter: QPainter, rect: QRect, mode: QIcon.Mode, state: QIcon.State) -> None:
        paint_icon(painter, rect, self._name, "disabled" if mode == QIcon.Mode.Disabled else self._colour_name)

    def pixmap(self, size: QSize, mode: QIcon.Mode, state: QIcon.State) -> QPixmap:
        pixmap = QPixmap(size)
        if not pixmap.isNull():
            pixmap.fill(Qt.GlobalColor.transparent)
            with QPainter(pixmap) as painter:
                self.paint(painter, QRect(QPoint(), size), mode, state)
        return pixmap

    def clone(self) -> QIconEngine:
        return _Glyph(self._name, self._colour_name)


@cache
def icon(name: str, colour_name: str = "text") -> QIcon:
    """`icon("pencil-outline")`, `icon("check", "ok")`. An unknown name raises KeyError."""
    if name not in _icon_font()[1]:
        raise KeyError(name)
    return QIcon(_Glyph(name, colour_name))


def tone_icon(tone: Tone) -> QIcon:
    return icon(TONE_ICONS[tone], tone)


def application_icon() -> QIcon:
    return QIcon(str(resource_path("icons", "invoice-viewer.svg")))
