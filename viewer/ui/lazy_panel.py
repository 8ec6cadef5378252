"""A panel that is made when it is first needed. Styling hidden widgets would delay each file's first paint."""

from collections.abc import Callable
from itertools import pairwise
from typing import Generic, TypeVar

from PySide6.QtCore import Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QTabWidget, QWidget

from viewer.ui.widgets import column

W = TypeVar("W", bound=QWidget)


class LazyPanel(QWidget, Generic[W]):
    def __init__(self, make: Callable[[], W]) -> None:
        super().__init__()
        self._make = make
        self._content: W | None = None
        self._waiting: list[Callable[[W], object]] = []
        self._column = column()
        self.setLayout(self._column)

    @property
    def content(self) -> W:
        if self._content is None:
            self._content = content = self._make()
            self._column.addWidget(content, 1)
            self.setFocusProxy(content)
            while self._waiting:
                self._waiting.pop(0)(content)
            content.show()
            self._column.activate()
            self._follow_tab_bar()
        return self._content

    def when_made(self, equip: Callable[[W], object]) -> None:
        if self._content is None:
            self._waiting.append(equip)
        else:
            equip(self._content)

    def add_above(self, widget: QWidget) -> None:
        self._column.insertWidget(0, widget)

    def showEvent(self, event: QShowEvent) -> None:
        self.content.show()

    def _follow_tab_bar(self) -> None:
        """For the Tab key. Qt puts a widget that comes late behind all the others in the window."""
        tabs = self.parentWidget()
        while tabs is not None and not isinstance(tabs, QTabWidget):
            tabs = tabs.parentWidget()
        stops = [each for each in self.findChildren(QWidget) if _is_tab_stop(each)]
        for before, after in pairwise([tabs.tabBar(), *stops] if tabs else []):
            QWidget.setTabOrder(before, after)


def _is_tab_stop(widget: QWidget) -> bool:
    return bool(widget.focusPolicy().value & Qt.FocusPolicy.TabFocus.value) and widget.focusProxy() is None
