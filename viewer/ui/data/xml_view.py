"""The XML as it stands in the file, highlighted, and following the selection."""

import re

from PySide6.QtCore import QTimer, Signal
from PySide6.QtGui import (
    QFontDatabase,
    QShowEvent,
    QTextBlock,
    QTextCharFormat,
    QTextCursor,
    QTextDocument,
    QTextLayout,
)
from PySide6.QtWidgets import QPlainTextEdit, QTextEdit, QWidget

from viewer.document.document import Document
from viewer.invoice.paths import Element
from viewer.language import _
from viewer.ui.background import run_in_background
from viewer.ui.pages.find import FindBar
from viewer.ui.state import InvoiceState
from viewer.ui.theme import colour, theme
from viewer.ui.widgets import Banner, column

CHUNK = 60_000  # characters put in at a time, so that a long file doesn't stall the window
LONGEST_LINE = 5_000  # Qt lays a line out as a whole, which takes seconds for an attachment or a file without breaks
_TOKEN = re.compile(r"""(?P<muted><!--.*?(?:-->|$)|<\?.*?\?>)|<(?P<tag>/?[^\s<>/]+)(?P<inside>[^<>]*)>?""")
_ATTRIBUTE = re.compile(r"""([^\s=]+)\s*=\s*("[^"]*"|'[^']*')""")
_LONG_VALUE = re.compile(rf">([^<]{{200}})[^<]{{{LONGEST_LINE},}}")


class XmlView(QPlainTextEdit):
    """Fills itself when it is first shown. `is_exact` says whether it then holds the document's very text."""

    filled = Signal()  # filling has begun, or has ended

    def __init__(self, state: InvoiceState) -> None:
        super().__init__(readOnly=True)
        self._state = state
        self._shown: Document | None = None
        self._rest = ""
        self._position = 0
        self.is_exact = False
        self.shown_text = self._wanted = ""  # what it was filled with; empty while that goes on
        self.setAccessibleName(_("XML"))
        font = QFontDatabase.systemFont(QFontDatabase.SystemFont.FixedFont)
        font.setPointSizeF(self.font().pointSizeF() * 0.92)
        self.setFont(font)
        self.setLineWrapMode(QPlainTextEdit.LineWrapMode.NoWrap)
        self.setTabStopDistance(2 * self.fontMetrics().horizontalAdvance(" "))
        self.setTabChangesFocus(True)
        self.notice = Banner(_("Very long lines are shortened or broken here. The file itself is unchanged."))
        self.notice.hide()
        self._filling = QTimer(self, singleShot=True, interval=0)
        self._filling.timeout.connect(self._fill)
        self._colouring = QTimer(self, singleShot=True, interval=0)
        self._colouring.timeout.connect(self._colour_visible)
        self.updateRequest.connect(self._colour_soon)
        self._colours = 1  # goes up with each change of theme, so that blocks are coloured anew
        theme().changed.connect(self._recolour)
        state.changed.connect(self._load)
        state.selected.connect(self._follow)

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        if self._shown is self._state.file.document:
            self._follow()
        self._load()

    def _load(self) -> None:
        document = self._state.file.document
        if not self.isVisible() or document is self._shown:
            return
        self._position = self.verticalScrollBar().value() if self._shown else -1
        self._shown, self.is_exact = document, False
        self._rest = self._wanted = _viewable(document.text)
        self.shown_text = ""
        self.filled.emit()
        self.notice.setVisible(self._rest is not document.text)
        self.setUndoRedoEnabled(False)
        self._fill(first=True)

    def _fill(self, first: bool = False) -> None:
        end = self._rest.find("\n", CHUNK) + 1 or len(self._rest)
        part, self._rest = self._rest[:end], self._rest[end:]
        if first:
            self.setPlainText(part)
        else:
            cursor = QTextCursor(self.document())
            cursor.movePosition(QTextCursor.MoveOperation.End)
            cursor.insertText(part)
        self.document().setModified(False)
        if self._rest:
            self._filling.start()
            return
        self._filling.stop()
        self.is_exact = self.notice.isHidden()
        self.shown_text = self._wanted
        self.setUndoRedoEnabled(True)
        self.filled.emit()
        self.verticalScrollBar().setValue(max(self._position, 0))
        if self._position < 0:
            self._follow()

    def _follow(self) -> None:
        document, key = self._state.file.document, self._state.selected_key
        target = self._state.places.find(key) if key and self.isVisible() and self.is_exact else None
        if target is None or target.node is None or self.document().isModified():
            self.setExtraSelections([])
            return
        node = target.node
        run_in_background(lambda: _lines_of(document, node), lambda lines: self._mark(document, *lines), owner=self)

    def _mark(self, document: Document, first: int, last: int) -> None:
        if document is not self._shown or not self.is_exact:
            return
        start, end = (self.document().findBlockByNumber(number) for number in (first, last))
        marked = QTextEdit.ExtraSelection()
        cursor = QTextCursor(start)
        self.setTextCursor(cursor)
        self.centerCursor()
        cursor.setPosition(end.position() + end.length() - 1, QTextCursor.MoveMode.KeepAnchor)
        shade = QTextCharFormat()
        shade.setBackground(colour("selection"))
        marked.cursor, marked.format = cursor, shade
        self.setExtraSelections([marked])

    def _recolour(self) -> None:
        self._colours += 1
        self._colour_soon()

    def _colour_soon(self) -> None:
        self._colouring.start()

    def _colour_visible(self) -> None:
        """QSyntaxHighlighter would go through all of a long file at once."""
        block, changed = self.firstVisibleBlock(), False
        for _line in range(self.viewport().height() // self.fontMetrics().height() + 2):
            stamp = hash((self._colours, block.text())) & 0xFFFFFFF
            if block.isValid() and block.userState() != stamp:
                block.setUserState(stamp)
                block.layout().setFormats(_formats(block))
                self.document().documentLayout().documentChanged(block.position(), 0, block.length())
                changed = True
            block = block.next()
        if changed:
            self.viewport().update()


class XmlPanel(QWidget):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__()
        self.view = XmlView(state)
        self.finder = FindBar(self.view, _("Find in the XML"))
        self.finder.stepped.connect(self._step)
        self.finder.box.textChanged.connect(self._search)
        self.setLayout(column(self.view.notice, self.finder, self.view))
        self.setFocusProxy(self.view)

    def _search(self) -> None:
        cursor = self.view.textCursor()
        cursor.setPosition(cursor.selectionStart())
        self.view.setTextCursor(cursor)
        self._step(1)

    def _step(self, by: int) -> None:
        wanted = self.finder.box.text()
        flags = QTextDocument.FindFlag.FindBackward if by < 0 else QTextDocument.FindFlag(0)
        found = self.view.find(wanted, flags)
        if wanted and not found:
            self.view.moveCursor(QTextCursor.MoveOperation.End if by < 0 else QTextCursor.MoveOperation.Start)
            found = self.view.find(wanted, flags)
        self.finder.count.setText(_("Not found") if wanted and not found else "")


def _viewable(text: str) -> str:
    """The text itself, unless it has attachments or lines that are too long to show."""
    if max(map(len, _split_lines(text))) <= LONGEST_LINE and len(text) < 30 * text.count("<") + 1_000_000:
        return text
    lines = _split_lines(_LONG_VALUE.sub(r">\1…", text))
    return "\n".join(line.replace("><", ">\n<") if len(line) > LONGEST_LINE else line for line in lines)


def _split_lines(text: str) -> list[str]:
    """`splitlines` also breaks at characters that a value may hold."""
    return text.replace("\r\n", "\n").replace("\r", "\n").split("\n")


def _lines_of(document: Document, node: Element) -> tuple[int, int]:
    start, end = document.span(node)
    first = document.text.count("\n", 0, start)
    return first, first + document.text.count("\n", start, end)


def _formats(block: QTextBlock) -> list[QTextLayout.FormatRange]:
    text, spans = block.text()[:LONGEST_LINE], []
    for token in _TOKEN.finditer(text):
        spans.append((*token.span(), "muted"))
        if token["tag"]:
            spans.append((*token.span("tag"), "accent"))
            for attribute in _ATTRIBUTE.finditer(text, *token.span("inside")):
                spans += [(*attribute.span(1), "changed"), (*attribute.span(2), "ok")]
    return [_format_range(*span) for span in spans]


def _format_range(start: int, end: int, colour_name: str) -> QTextLayout.FormatRange:
    made, style = QTextLayout.FormatRange(), QTextCharFormat()
    style.setForeground(colour(colour_name))
    made.start, made.length, made.format = start, end - start, style
    return made
