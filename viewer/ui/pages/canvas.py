"""Pages one below the other, scrolled and zoomed, and rendered in tiles as they come into view."""

import math
from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate
from typing import NamedTuple

from PySide6.QtCore import QPointF, QRectF, QSize, QSizeF, Qt, Signal
from PySide6.QtGui import (
    QColor,
    QHideEvent,
    QImage,
    QKeyEvent,
    QPainter,
    QPaintEvent,
    QResizeEvent,
    QTransform,
    QWheelEvent,
)
from PySide6.QtWidgets import QAbstractScrollArea

from viewer.language import _
from viewer.pages.geometry import Box
from viewer.ui.background import run_in_background
from viewer.ui.pages.sheets import Image, Sheets, page_thread
from viewer.ui.theme import colour

ACTUAL_SIZE = 96 / 72
SMALLEST, LARGEST = 0.1, 8.0
ZOOM_STEP = 1.2
GAP = 16
SLACK = 6  # pixels that a page may be too narrow after being rendered ahead
TILE = 1400  # pixels; one tile renders within a few frames
KEPT_TILES = 10


class Tile(NamedTuple):
    page: int
    scale: float
    box: Box


def rect_of(box: Box) -> QRectF:
    return QRectF(box[0], box[1], box[2] - box[0], box[3] - box[1])


def to_qimage(image: Image) -> QImage:
    shared = QImage(image.rgb, image.width, image.height, image.stride, QImage.Format.Format_RGB888)
    return shared.convertToFormat(QImage.Format.Format_RGB32)


class PageCanvas(QAbstractScrollArea):
    moved = Signal()  # scrolled, zoomed or given other pages
    rendered = Signal()  # all that is in view is on screen

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("pages")
        self.setAccessibleName(_("Pages"))
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        # A scroll bar that came and went would change the width that the pages are fitted to, without end.
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.verticalScrollBar().setSingleStep(30)
        self.horizontalScrollBar().setSingleStep(30)
        self.sheets: Sheets | None = None
        self.scale = 1.0
        self.fits_width = True
        self.is_rendered = False
        self._tops: list[int] = [GAP]
        self._widest = 1.0
        self._largest_fit = LARGEST
        self._tiles: dict[Tile, QImage] = {}
        self._outdated: dict[Tile, QImage] = {}  # shown until the new pages are rendered, to avoid a flash
        self._damaged: set[int] = set()
        self._busy = False
        self._scale_ahead = math.inf  # fits no view

    def set_sheets(self, sheets: Sheets | None, *, keep_place: bool = False) -> None:
        self.sheets, self.is_rendered = sheets, False
        self._outdated, self._tiles, self._damaged = self._tiles if keep_place else {}, {}, set()
        self._widest = max(width for width, _height in sheets.sizes) if sheets else 1.0
        self._lay_out()
        if not keep_place:
            self.verticalScrollBar().setValue(0)

    def render_ahead(self, room: QSize) -> None:
        """Before the view has its size: the page then renders on another core while the widgets around it are made."""
        self.viewport().resize(room - QSize(SLACK // 2, 0))
        self._lay_out()
        self._scale_ahead = self.scale
        self.render_next()

    def zoom_in(self) -> None:
        self.zoom_to(self.scale * ZOOM_STEP)

    def zoom_out(self) -> None:
        self.zoom_to(self.scale / ZOOM_STEP)

    def zoom_to(self, scale: float, around: QPointF | None = None) -> None:
        self.fits_width = False
        around = QRectF(self.viewport().rect()).center() if around is None else around
        self._lay_out_around(around, min(max(scale, SMALLEST), LARGEST))

    def fit_width(self) -> None:
        self.fits_width, self._largest_fit = True, LARGEST
        self._lay_out_around(QPointF(0, 0), self.scale)

    def fit_at_most(self, zoom: float) -> None:
        """For a view that is as wide as the window."""
        self._largest_fit = zoom * ACTUAL_SIZE

    @property
    def page_count(self) -> int:
        return len(self._tops) - 1

    @property
    def current_page(self) -> int:
        bar = self.verticalScrollBar()
        if 0 < bar.maximum() == bar.value():
            return self.page_count - 1
        return self._page_at(self.viewport().height() / 3)

    def page_rect(self, page: int) -> QRectF:
        """Where the page is in the viewport."""
        assert self.sheets
        size = QSizeF(*self.sheets.sizes[page]) * self.scale
        room = max(self.viewport().width(), self._widest * self.scale + 2 * GAP)
        left = round((room - size.width()) / 2) - self.horizontalScrollBar().value()
        return QRectF(QPointF(left, self._tops[page] - self.verticalScrollBar().value()), size)

    def box_rect(self, page: int, box: Box) -> QRectF:
        return self.page_transform(page).mapRect(rect_of(box))

    def page_transform(self, page: int) -> QTransform:
        """From points on the page to the viewport."""
        rect = self.page_rect(page)
        return QTransform(self.scale, 0, 0, self.scale, rect.left(), rect.top())

    def place_at(self, position: QPointF, page: int | None = None) -> tuple[int, QPointF]:
        """The page at a position of the viewport, and the point on it."""
        page = self._page_at(position.y()) if page is None else page
        return page, (position - self.page_rect(page).topLeft()) / self.scale

    def reveal(self, page: int, box: Box) -> None:
        rect, view = self.box_rect(page, box), QRectF(self.viewport().rect())
        if rect.top() < 40 or rect.bottom() > view.height() - 40:
            self._scroll_by(QPointF(0, rect.center().y() - view.center().y()))
        if rect.left() < 0 or rect.right() > view.width():
            self._scroll_by(QPointF(rect.center().x() - view.center().x(), 0))

    def paint_over(self, painter: QPainter, page: int) -> None:
        """For what is drawn on top of a page."""

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self.viewport()) as painter:
            painter.fillRect(event.rect(), colour("canvas"))
            for page in self._visible_pages():
                self._paint_page(painter, page)
                painter.save()
                painter.setRenderHint(QPainter.RenderHint.Antialiasing)
                self.paint_over(painter, page)
                painter.restore()
        if self.sheets and all(tile in self._tiles for tile in self._tiles_in_view()):
            self._outdated = {}
            if not self.is_rendered:
                self.is_rendered = True
                self.rendered.emit()
        self.render_next()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._lay_out_around(QPointF(0, 0), self.scale)

    def hideEvent(self, event: QHideEvent) -> None:
        self._tiles, self._outdated = {}, {}  # many open tabs would otherwise hold hundreds of megabytes

    def scrollContentsBy(self, dx: int, dy: int) -> None:
        self.viewport().update()
        self.moved.emit()

    def wheelEvent(self, event: QWheelEvent) -> None:
        if event.modifiers() & Qt.KeyboardModifier.ControlModifier:
            self.zoom_to(self.scale * ZOOM_STEP ** (event.angleDelta().y() / 120), event.position())
        else:
            super().wheelEvent(event)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        bar = self.verticalScrollBar()
        if event.key() == Qt.Key.Key_Home:
            bar.setValue(0)
        elif event.key() == Qt.Key.Key_End:
            bar.setValue(bar.maximum())
        elif event.key() == Qt.Key.Key_Space:
            bar.setValue(bar.value() + bar.pageStep())
        else:
            super().keyPressEvent(event)

    def _lay_out(self) -> None:
        view = self.viewport().size()
        if self.fits_width:
            fit = min(max((view.width() - 2 * GAP) / self._widest, SMALLEST / 4), self._largest_fit)
            self.scale = self._scale_ahead if 0 <= (fit - self._scale_ahead) * self._widest <= SLACK else fit
        sizes = self.sheets.sizes if self.sheets else []
        self._tops = list(accumulate((math.ceil(height * self.scale) + GAP for _width, height in sizes), initial=GAP))
        for bar, length, room in (
            (self.verticalScrollBar(), self._tops[-1], view.height()),
            (self.horizontalScrollBar(), int(self._widest * self.scale) + 2 * GAP, view.width()),
        ):
            bar.setRange(0, max(0, length - room))
            bar.setPageStep(room)
        self.viewport().update()
        self.moved.emit()

    def _lay_out_around(self, position: QPointF, scale: float) -> None:
        """Lay out anew, keeping what is at `position` where it is."""
        place = self.place_at(position) if self.sheets and self.verticalScrollBar().value() + position.y() else None
        self.scale = scale
        self._lay_out()
        if place:
            self._scroll_by(self.page_rect(place[0]).topLeft() + place[1] * self.scale - position)

    def _scroll_by(self, offset: QPointF) -> None:
        self.horizontalScrollBar().setValue(self.horizontalScrollBar().value() + round(offset.x()))
        self.verticalScrollBar().setValue(self.verticalScrollBar().value() + round(offset.y()))

    def _page_at(self, y: float) -> int:
        return max(0, min(bisect_right(self._tops, y + self.verticalScrollBar().value()), self.page_count) - 1)

    def _visible_pages(self, ahead: int = 0) -> range:
        return range(self._page_at(0), min(self._page_at(self.viewport().height() + ahead) + 1, self.page_count))

    def _paint_page(self, painter: QPainter, page: int) -> None:
        rect, ratio = self.page_rect(page), self.devicePixelRatioF()
        for spread in (1, 2, 3):
            painter.setPen(QColor(0, 0, 0, 36 - 9 * spread))
            painter.drawRect(rect.adjusted(-spread, 1 - spread, spread - 1, spread))
        painter.fillRect(rect, Qt.GlobalColor.white)
        tiles = [*self._outdated.items(), *sorted(self._tiles.items(), key=lambda item: item[0].scale == self._density)]
        for tile, image in tiles:
            if tile.page != page:
                continue
            target = self.box_rect(page, tile.box)
            if tile.scale == self._density:  # pixel for pixel, or the text would blur
                corner = QPointF(round(target.left() * ratio), round(target.top() * ratio)) / ratio
                target = QRectF(corner, QSizeF(image.size()) / ratio)
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform, tile.scale != self._density)
            painter.drawImage(target, image)
        if page in self._damaged:
            painter.setPen(Qt.GlobalColor.darkGray)
            message = _("Page {page} is damaged and cannot be shown.").format(page=page + 1)
            painter.drawText(rect.intersected(QRectF(self.viewport().rect())), Qt.AlignmentFlag.AlignCenter, message)

    @property
    def _density(self) -> float:
        return self.scale * self.devicePixelRatioF()

    def _tiles_in_view(self, ahead: int = 0) -> Iterator[Tile]:
        side = TILE / self._density
        for page in self._visible_pages(ahead):
            assert self.sheets
            width, height = self.sheets.sizes[page]
            rect = self.page_rect(page)
            seen = rect.intersected(QRectF(self.viewport().rect()).adjusted(0, 0, 0, ahead))
            if page in self._damaged or seen.isEmpty():
                continue
            seen.translate(-rect.topLeft())
            step = side * self.scale
            for down in range(int(seen.top() // step), math.ceil(seen.bottom() / step)):
                for across in range(int(seen.left() // step), math.ceil(seen.right() / step)):
                    box = (across * side, down * side, min((across + 1) * side, width), min((down + 1) * side, height))
                    yield Tile(page, self._density, box)

    def render_next(self) -> None:
        """One tile at a time, so that fast scrolling leaves no queue of pages that are out of view again."""
        sheets = self.sheets
        if not sheets:
            return
        tile = next((tile for tile in self._tiles_in_view(ahead=300) if tile not in self._tiles), None)
        if tile and not self._busy:
            self._busy = True
            run_in_background(
                lambda: sheets.render(*tile),
                lambda image: self._take(sheets, tile, image),
                lambda _error: self._take(sheets, tile, None),
                owner=self,
                on=page_thread,
            )

    def _take(self, sheets: Sheets, tile: Tile, image: Image | None) -> None:
        self._busy = False
        if sheets is self.sheets and image is None:
            self._damaged.add(tile.page)
        elif sheets is self.sheets and image:
            self._tiles[tile] = to_qimage(image)
            needed = set(self._tiles_in_view(ahead=300))
            for old in [each for each in self._tiles if each not in needed][: max(0, len(self._tiles) - KEPT_TILES)]:
                del self._tiles[old]
        self.viewport().update()
