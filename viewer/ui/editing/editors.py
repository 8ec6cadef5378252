"""The editor that fits each kind of value."""

import math
from datetime import date
from decimal import Decimal

from PySide6.QtCore import QDate, QLocale, QPoint, Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QCalendarWidget, QCompleter, QLineEdit, QMenu, QPlainTextEdit, QWidget, QWidgetAction

from viewer.editing.entry import read_code, read_date, read_number
from viewer.editing.errors import AmbiguousEntry, EditError
from viewer.editing.work import EN16931_SYNTAXES
from viewer.formats.file import InvoiceFile
from viewer.invoice.codes import code_names
from viewer.invoice.display import date_pattern, format_date, format_number, separators
from viewer.invoice.terms import NUMERIC, BusinessTerm, Kind
from viewer.invoice.values import parse_date, parse_number
from viewer.language import _, current_language
from viewer.ui.data.tree import RoomyDelegate
from viewer.ui.icons import icon
from viewer.ui.theme import colour

UNLIMITED = 2**31 - 1  # Qt would cut a line at 32,767 characters without a word


class LineEditor(QLineEdit):
    """One line of text. `value` gives what was typed in the data's spelling, or raises `EditError`."""

    picked = Signal()  # a value was chosen from a calendar or a list

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setMaxLength(UNLIMITED)
        self._given = ""

    def set_value(self, value: str) -> None:
        self._given = value
        self.setText(self.spelt(value))

    def value(self) -> str:
        typed = self.text().strip()
        if typed == self.spelt(self._given):  # an untouched 1,250 is not to be asked about
            return self._given
        return self.read(typed) if typed else ""

    def spelt(self, value: str) -> str:
        return value

    def read(self, typed: str) -> str:
        return typed

    def describe(self, value: str) -> str:
        """A value spelt so that it cannot be mistaken."""
        return value


class NumberEditor(LineEditor):
    def spelt(self, value: str) -> str:
        return value if parse_number(value) is None else value.replace(".", separators()[1])

    def read(self, typed: str) -> str:
        return read_number(typed)

    def describe(self, value: str) -> str:
        number = Decimal(value)
        low, high = math.floor(number), math.ceil(number)
        if low == high:
            return format_number(number, 2)
        return _("{number} (between {low} and {high})").format(number=self.spelt(value), low=low, high=high)


class DateEditor(LineEditor):
    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setPlaceholderText(format_date(date.today()))
        opener = self.addAction(icon("calendar-month-outline"), QLineEdit.ActionPosition.TrailingPosition)
        opener.setToolTip(_("Pick a date"))
        opener.triggered.connect(self.show_calendar)

    def spelt(self, value: str) -> str:
        day = parse_date(value)
        return format_date(day) if day and "T" not in value else value

    def read(self, typed: str) -> str:
        try:
            return read_date(typed)
        except AmbiguousEntry as doubt:
            pattern = date_pattern()
            if "/" not in pattern or pattern.startswith("y"):
                raise
            return doubt.readings[pattern.startswith("M")]  # as the user's own locale writes it

    def describe(self, value: str) -> str:
        return QLocale(current_language()).toString(QDate.fromString(value, Qt.DateFormat.ISODate), "d MMMM yyyy")

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.show_calendar()
        else:
            super().keyPressEvent(event)

    def show_calendar(self) -> None:
        menu = QMenu(self)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        calendar = QCalendarWidget(menu)
        calendar.setLocale(QLocale(current_language()))
        calendar.setFirstDayOfWeek(QLocale().firstDayOfWeek())
        calendar.setVerticalHeaderFormat(QCalendarWidget.VerticalHeaderFormat.NoVerticalHeader)
        try:
            day = parse_date(self.value()) or date.today()
        except EditError:
            day = date.today()
        calendar.setSelectedDate(QDate(day.year, day.month, day.day))
        holder = QWidgetAction(menu)
        holder.setDefaultWidget(calendar)
        menu.addAction(holder)
        for chosen in (calendar.clicked, calendar.activated):
            chosen.connect(menu.close)
            chosen.connect(self._take)
        menu.popup(self.mapToGlobal(QPoint(0, self.height())))
        calendar.setFocus()

    def _take(self, day: QDate) -> None:
        self.set_value(day.toString(Qt.DateFormat.ISODate))
        self.picked.emit()


class CodeEditor(LineEditor):
    """Typing any part of a code or of its name narrows the list."""

    def __init__(self, code_list: str, *, takes_free_text: bool, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._code_list, self._takes_free_text = code_list, takes_free_text
        self._names = code_names(code_list)
        self._codes = {self.spelt(code): code for code in self._names}
        self.setPlaceholderText(_("Type to search"))
        self._list = QCompleter(sorted(self._codes) if len(self._codes) > 100 else list(self._codes), self)
        self._list.setFilterMode(Qt.MatchFlag.MatchContains)
        self._list.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
        self._list.setMaxVisibleItems(12)
        self.setCompleter(self._list)
        self._list.activated.connect(self._take, Qt.ConnectionType.QueuedConnection)
        if popup := self._list.popup():
            popup.setMinimumWidth(320)
            popup.setItemDelegate(RoomyDelegate(popup))
            popup.setStyleSheet(f"QListView {{ border: 1px solid {colour('muted').name()}; }}")
        opener = self.addAction(icon("chevron-down"), QLineEdit.ActionPosition.TrailingPosition)
        opener.setToolTip(_("Show the list"))
        opener.triggered.connect(self.show_list)

    def spelt(self, value: str) -> str:
        return f"{value} {self._names.get(value, '')}".strip()

    def read(self, typed: str) -> str:
        if typed in self._codes or typed in self._names:
            return self._codes.get(typed, typed)
        if self._takes_free_text:
            return typed
        try:
            return read_code(self._code_list, typed)
        except EditError:
            left = [code for entry, code in self._codes.items() if typed.casefold() in entry.casefold()]
            if len(left) == 1:
                return left[0]
            raise

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Down:
            self.show_list()
        else:
            super().keyPressEvent(event)

    def show_list(self) -> None:
        self._list.setCompletionPrefix("")
        self._list.complete()

    def _take(self) -> None:
        self.picked.emit()


class TextEditor(QPlainTextEdit):
    """Several lines. Enter starts a new one, and Ctrl+Enter ends the edit."""

    picked = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.setTabChangesFocus(True)
        self._given = ""

    def set_value(self, value: str) -> None:
        self._given = value
        self.setPlainText(value)
        self.document().setModified(False)

    def value(self) -> str:
        if not self.document().isModified():
            return self._given
        return self.document().toRawText().replace("\u2029", "\n").replace("\u2028", "\n").strip()

    def describe(self, value: str) -> str:
        return value


Editor = LineEditor | TextEditor


def make_editor(term: BusinessTerm, value: str, file: InvoiceFile, parent: QWidget | None = None) -> Editor:
    editor: Editor
    if term.code_list and code_names(term.code_list):
        is_free = file.format.name not in EN16931_SYNTAXES and term.code_list in ("unit", "country")
        editor = CodeEditor(term.code_list, takes_free_text=is_free, parent=parent)
    elif term.kind in NUMERIC:
        editor = NumberEditor(parent)
    elif term.kind is Kind.DATE:
        editor = DateEditor(parent)
    elif term.kind is Kind.LONG_TEXT or "\n" in value:
        editor = TextEditor(parent)
    else:
        editor = LineEditor(parent)
    editor.set_value(value)
    return editor
