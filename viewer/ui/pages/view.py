"""The pages under the mouse: marks, a click that picks a field, selected text, and a box dragged around a value."""

from collections import defaultdict
from collections.abc import Callable, Iterable

from PySide6.QtCore import QEvent, QPointF, QRectF, Qt, Signal
from PySide6.QtGui import QContextMenuEvent, QHelpEvent, QKeyEvent, QKeySequence, QMouseEvent, QPainter, QPen
from PySide6.QtWidgets import QApplication, QMenu, QToolTip

from viewer.language import _
from viewer.pages.geometry import Box, area
from viewer.ui.background import run_in_background
from viewer.ui.pages import marks
from viewer.ui.pages.canvas import PageCanvas, rect_of
from viewer.ui.pages.marks import Mark
from viewer.ui.pages.sheets import Sheets, Word, page_thread
from viewer.ui.pages.text import line_boxes, nearest_word, text_of
from viewer.ui.widgets import action

Hit = tuple[int, list[Box]]


class PageView(PageCanvas):
    picked = Signal(str)  # the key of a clicked mark
    boxed = Signal(int, object)  # a page from 0, and the Box that was dragged on it
    box_cancelled = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.viewport().setMouseTracking(True)
        self.describe: Callable[[str], str] = lambda _key: ""  # a mark's tooltip
        self.selected: Mark | None = None
        self.shows_agreement = True
        self._marks: dict[int, list[Mark]] = {}
        self._hits: list[Hit] = []
        self._current_hit: Hit | None = None
        self._boxing = False
        self._pressed: tuple[int, QPointF] | None = None
        self._dragged: QRectF | None = None  # in points, from the press to the pointer
        self._text: tuple[int, list[Word]] = (0, [])
        self._words_asked: set[int] = set()

    def set_sheets(self, sheets: Sheets | None, *, keep_place: bool = False) -> None:
        self._marks, self._hits, self._text, self._words_asked = {}, [], (0, []), set()
        self.selected = self._current_hit = self._pressed = self._dragged = None
        super().set_sheets(sheets, keep_place=keep_place)

    @property
    def marks(self) -> list[Mark]:
        return [mark for on_page in self._marks.values() for mark in on_page]

    def set_marks(self, new: Iterable[Mark]) -> None:
        self._marks = defaultdict(list)
        for mark in new:
            self._marks[mark.page].append(mark)
        self.viewport().update()

    def select_mark(self, mark: Mark | None, *, reveal: bool = True) -> None:
        self.selected = mark if mark and mark.page < self.page_count else None
        if self.selected and reveal:
            self.reveal(self.selected.page, self.selected.box)
        self.viewport().update()

    def show_hits(self, hits: list[Hit], current: Hit | None) -> None:
        self._hits, self._current_hit = hits, current
        if current:
            self.reveal(current[0], current[1][0])
        self.viewport().update()

    def set_boxing(self, boxing: bool) -> None:
        """While boxing, a drag gives `boxed` instead of selecting text."""
        self._boxing = boxing
        self.viewport().setCursor(Qt.CursorShape.CrossCursor if boxing else Qt.CursorShape.ArrowCursor)

    @property
    def selected_text(self) -> str:
        return text_of(self._text[1])

    def copy(self) -> None:
        if self.selected_text:
            QApplication.clipboard().setText(self.selected_text)

    def selectAll(self) -> None:
        page = self.current_page
        self._with_words(page, lambda words: self._select_words(page, words))

    def paint_over(self, painter: QPainter, page: int) -> None:
        on_page, to_view = self._marks.get(page, []), self.page_transform(page)
        seen = to_view.inverted()[0].mapRect(QRectF(self.viewport().rect()))
        top, bottom = seen.top() - 30, seen.bottom() + 30
        on_page = [mark for mark in on_page if mark.box[3] > top and mark.box[1] < bottom]
        for mark in {(mark.box, mark.kind): mark for mark in on_page}.values():  # one printed value may serve several
            if self.shows_agreement or mark.kind != "agrees":
                marks.paint_mark(painter, to_view.mapRect(rect_of(mark.box)), mark)
        for hit in self._hits:
            if hit[0] == page:
                shade = marks.tinted(marks.ORANGE if hit is self._current_hit else marks.YELLOW, 110)
                for box in hit[1]:
                    painter.fillRect(self.box_rect(page, box), shade)
        if self._text[0] == page:
            for box in line_boxes(self._text[1]):
                painter.fillRect(self.box_rect(page, box), marks.tinted(marks.BLUE, 70))
        if self.selected and self.selected.page == page:
            marks.paint_selection(painter, self.box_rect(page, self.selected.box), self.selected)
        self._paint_callouts(painter, page, [mark for mark in on_page if mark.callout])
        if self._boxing and self._pressed and self._pressed[0] == page and self._dragged is not None:
            painter.setPen(QPen(marks.BLUE, 1.5, Qt.PenStyle.DashLine))
            painter.setBrush(marks.tinted(marks.BLUE, 25))
            painter.drawRect(self.box_rect(page, _box_of(self._dragged)))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.sheets and event.button() == Qt.MouseButton.LeftButton:
            self._pressed, self._dragged = self.place_at(event.position()), None
            self._select_words(0, [])

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if not self.sheets:
            return
        if not self._pressed:
            self._set_pointer(event.position())
            return
        page, start = self._pressed
        end = self.place_at(event.position(), page)[1]
        if self._dragged is None and (end - start).manhattanLength() * self.scale < 5:
            return
        self._dragged = QRectF(start, end)
        if not self._boxing:
            self._with_words(page, lambda words: self._select_between(page, words, start, end))
        self.viewport().update()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        pressed, dragged = self._pressed, self._dragged
        self._pressed = self._dragged = None
        if pressed and dragged is not None and self._boxing:
            self.boxed.emit(pressed[0], _box_of(dragged))
        elif pressed and dragged is None and not self._boxing and (under := self._marks_at(event.position())):
            # Another click on a value that serves several fields goes to the next of them.
            after = under.index(self.selected) + 1 if self.selected in under else 0
            self.picked.emit(under[after % len(under)].key)
        self.viewport().update()

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        if self.sheets:
            page, point = self.place_at(event.position())
            self._with_words(page, lambda words: self._select_between(page, words, point, point))

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.matches(QKeySequence.StandardKey.Copy):
            self.copy()
        elif event.matches(QKeySequence.StandardKey.SelectAll):
            self.selectAll()
        elif event.key() == Qt.Key.Key_Escape and self._boxing:
            self.box_cancelled.emit()
        else:
            super().keyPressEvent(event)

    def contextMenuEvent(self, event: QContextMenuEvent) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        copy = action(menu, _("Copy"), self.copy)
        copy.setEnabled(bool(self.selected_text))
        menu.addActions([copy, action(menu, _("Select all text on this page"), self.selectAll)])
        menu.addSeparator()
        menu.addActions(self.actions())
        menu.popup(event.globalPos())

    def viewportEvent(self, event: QEvent) -> bool:
        if isinstance(event, QHelpEvent) and event.type() == QEvent.Type.ToolTip:
            under = self._marks_at(QPointF(event.pos()))
            QToolTip.showText(event.globalPos(), self.describe(under[0].key) if under else "", self)
            return True
        return super().viewportEvent(event)

    def _paint_callouts(self, painter: QPainter, page: int, differences: list[Mark]) -> None:
        if not differences or not self.sheets:
            return
        if page not in self.sheets.known_words:
            self._fetch_words(page)
        to_view = self.page_transform(page)
        taken = [to_view.mapRect(rect_of(word.box)) for word in self.sheets.known_words.get(page, [])]
        for mark in {mark.box: mark for mark in differences}.values():
            rect = self.box_rect(page, mark.box)
            if place := marks.callout_rect(painter, rect, mark.callout, QRectF(self.viewport().rect()), taken):
                marks.paint_callout(painter, place, mark.callout)
                taken += [place] * 5  # rather cover a word than another callout

    def _marks_at(self, position: QPointF) -> list[Mark]:
        if not self.sheets:
            return []
        page, point = self.place_at(position)
        under = [mark for mark in self._marks.get(page, []) if _holds(mark.box, point)]
        return sorted(under, key=lambda mark: (mark.kind != "differs", area(mark.box)))

    def _set_pointer(self, position: QPointF) -> None:
        if self._boxing or not self.sheets:
            return
        page, point = self.place_at(position)
        self._fetch_words(page)
        if self._marks_at(position):
            self.viewport().setCursor(Qt.CursorShape.PointingHandCursor)
        elif any(_holds(word.box, point) for word in self.sheets.known_words.get(page, [])):
            self.viewport().setCursor(Qt.CursorShape.IBeamCursor)
        else:
            self.viewport().unsetCursor()

    def _fetch_words(self, page: int) -> None:
        if page not in self._words_asked:
            self._words_asked.add(page)
            self._with_words(page, lambda _words: self.viewport().update())

    def _with_words(self, page: int, use: Callable[[list[Word]], None]) -> None:
        sheets = self.sheets
        if sheets and page in sheets.known_words:
            use(sheets.known_words[page])
        elif sheets:
            run_in_background(
                lambda: sheets.words(page),
                lambda words: use(words) if sheets is self.sheets else None,
                owner=self,
                on=page_thread,
            )

    def _select_between(self, page: int, words: list[Word], start: QPointF, end: QPointF) -> None:
        if words:
            first, last = sorted(nearest_word(words, point.x(), point.y()) for point in (start, end))
            self._select_words(page, words[first : last + 1])

    def _select_words(self, page: int, words: list[Word]) -> None:
        self._text = (page, words)
        self.viewport().update()


def _holds(box: Box, point: QPointF) -> bool:
    return box[0] - 2 <= point.x() <= box[2] + 2 and box[1] - 1 <= point.y() <= box[3] + 1


def _box_of(rect: QRectF) -> Box:
    rect = rect.normalized()
    return rect.left(), rect.top(), rect.right(), rect.bottom()
