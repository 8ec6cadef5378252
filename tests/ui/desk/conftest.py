import os

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication
from shiboken6 import isValid

from tests.ui.conftest import is_settled
from viewer.ui import background
from viewer.ui.desk.feature import DeskFeature
from viewer.ui.features import install_features
from viewer.ui.window import MainWindow


class Bookkeeper:
    """Works the real window by keyboard, and can start the program anew."""

    def __init__(self, qtbot, folder):
        self.qtbot, self.folder, self.window = qtbot, folder, None
        self._arrivals = 0

    def start(self):
        self.quit()
        self.window = MainWindow()
        install_features(self.window)
        self.feature = self.window.findChild(DeskFeature)
        self.window.resize(1400, 900)
        self.window.show()
        self.settle()

    def quit(self):
        if self.window:
            self.window.close_guards.clear()
            self.window.close()
            self.wait_until(background.is_idle)
            self.window.deleteLater()
            self.wait_until(lambda: not isValid(self.window))
        self.window = None

    def receive(self, name, data):
        """Each file is younger than the one before."""
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(data)
        self._arrivals += 1
        os.utime(path, (1_790_000_000 + self._arrivals,) * 2)
        return path

    def wait_until(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()))

    def settle(self):
        for _round in range(2):
            self.qtbot.wait(5)
            self.wait_until(lambda: is_settled(self.window))

    def open(self, path):
        self.window.open_paths([path])
        self.settle()
        return self.feature.invoice or self.feature.inbox

    @property
    def inbox(self):
        return self.feature.inboxes[-1]

    @property
    def dialog(self):
        return QApplication.activeModalWidget()

    def press(self, keys):
        front = self.dialog or self.window
        front.activateWindow()
        self.wait_until(front.isActiveWindow)
        QTest.keySequence(QApplication.focusWidget() or front, QKeySequence(keys))
        self.settle()

    def answer(self, remark, name=None):
        if name:
            self.dialog.name.setText(name)
        QTest.keyClicks(self.dialog.remark, remark)
        QTest.keyClick(self.dialog.remark, Qt.Key.Key_Return)
        self.settle()

    def column(self, column):
        """The inbox's texts by file name."""
        model = self.inbox.model
        names = [entry.checked.name for entry in model.entries]
        return {name: model.index(row, column).data() for row, name in enumerate(names)}

    def select(self, name):
        self.window.show_page(self.inbox)
        self.inbox.table.selectRow(list(self.column(0)).index(name))


@pytest.fixture
def user(qtbot, tmp_path):
    bookkeeper = Bookkeeper(qtbot, tmp_path / "November")
    bookkeeper.folder.mkdir()
    yield bookkeeper
    bookkeeper.quit()
