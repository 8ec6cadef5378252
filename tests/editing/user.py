"""Drives the real window as a user would, and answers its dialogs."""

import shutil

import pytest
from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QAbstractButton, QApplication, QFileDialog, QMessageBox

from tests.ui.conftest import open_tab, settle, window  # noqa: F401
from viewer.ui.editing.commands import Commands

# ruff: noqa: F811


class User:
    def __init__(self, qtbot, window, open_tab, settle, folder, monkeypatch):
        self.qtbot, self.window, self.settle, self.folder = qtbot, window, settle, folder
        self._open_tab, self._monkeypatch = open_tab, monkeypatch
        self._answers, self.proposed = [], []
        self._watch = QTimer(window, interval=5)
        self._watch.timeout.connect(self._answer)
        self._watch.start()

    @property
    def tab(self):
        return self.window.current

    @property
    def invoice(self):
        return self.tab.state.invoice

    def open(self, path, editing=True):
        self._open_tab(shutil.copy(path, self.folder))
        if editing:
            self.do("edit")

    def command(self, name):
        return self.window.findChild(Commands).named[name]

    def do(self, name, *answers):
        """Each answer is for one dialog: the text of a button, or a function that is given the dialog."""
        assert self.command(name).isEnabled(), name
        self.with_answers(self.command(name).trigger, *answers)

    def with_answers(self, run, *answers):
        self._answers = list(answers)
        result = run()
        self.qtbot.waitUntil(lambda: not self._answers)
        self.window.activateWindow()  # without a window manager, nothing does this after a dialog
        self.qtbot.waitUntil(self.window.isActiveWindow)
        return result

    def type(self, key, text):
        self.tab.state.select(key)
        self.do("change")
        self.qtbot.keyClicks(self.window.focusWidget(), text)
        self.press(Qt.Key.Key_Return)

    def press(self, key, modifier=Qt.KeyboardModifier.NoModifier):
        self.qtbot.keyClick(self.window.focusWidget(), key, modifier)

    def will_choose(self, *names):
        chosen = iter(names)

        def choose(_parent, _title, proposal, *_rest):
            self.proposed.append(proposal)
            name = next(chosen)
            return name and str(self.folder / name), ""

        for method in ("getSaveFileName", "getOpenFileName"):
            self._monkeypatch.setattr(QFileDialog, method, choose)

    def _answer(self):
        if dialog := QApplication.activeModalWidget():
            answer = self._answers.pop(0) if self._answers else None
            try:
                assert answer, dialog.text() if isinstance(dialog, QMessageBox) else dialog.windowTitle()
                click(dialog, answer) if isinstance(answer, str) else answer(dialog)
            finally:
                if dialog.isVisible():
                    dialog.reject()


def click(parent, text):
    QApplication.processEvents()  # a new button shows itself a moment later
    next(b for b in parent.findChildren(QAbstractButton) if b.text() == text and b.isVisible()).click()


@pytest.fixture
def user(qtbot, window, open_tab, settle, tmp_path, monkeypatch):
    return User(qtbot, window, open_tab, settle, tmp_path, monkeypatch)
