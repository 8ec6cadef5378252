"""The running program: its window, its language, and what it does about garbage and errors."""

import gc
import os
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path
from types import TracebackType

from PySide6.QtCore import QLibraryInfo, QLocale, QObject, Qt, QTimer, QTranslator, Signal
from PySide6.QtWidgets import QApplication

from viewer import __version__
from viewer.desktop.identity import COMMAND
from viewer.language import _, current_language, current_locale, set_language
from viewer.ui import instance
from viewer.ui.background import cancel_all
from viewer.ui.features import installing
from viewer.ui.settings import settings
from viewer.ui.widgets import tell
from viewer.ui.window import MainWindow
from viewer.ui.worker import CHECKER

# New objects before a full collection: few once a tab has been closed, and many while the user works in one.
AFTER_CLOSING, WHILE_WORKING = 40_000, 600_000
FIRST_COLLECTION_MS = 500  # after the first paint


def run_program(paths: Sequence[Path]) -> int:
    application = QApplication([COMMAND])
    application.setApplicationVersion(__version__)
    application.setDesktopFileName(COMMAND)
    sys.excepthook = _report
    gc.freeze()  # the modules live to the end, so no collection needs to look at them
    program = Program(paths)
    program.tab_closed.connect(Collector(program).note_garbage)
    listener = instance.listen(program.come_forward)
    status = application.exec()
    listener.close()
    cancel_all()
    from viewer.checks.schematron.worker import WORKER

    WORKER.stop()  # Python would otherwise wait at exit for the thread that waits for the rules
    return status


class Program(QObject):
    """Owns the window, and makes it anew in another language."""

    tab_closed = Signal()

    def __init__(self, paths: Sequence[Path]) -> None:
        super().__init__()
        self._system = _system_language_and_locale()
        self._qt_words = QTranslator(self)
        self._open_window(paths)

    def come_forward(self, paths: Sequence[Path]) -> None:
        self.window.come_forward(paths)

    def _open_window(self, paths: Sequence[Path]) -> None:
        self._apply_language()
        self.window = MainWindow()
        self._features = installing(self.window)
        self.window.invoice_appeared.connect(self._install_next)
        self.window.tab_closed.connect(self.tab_closed)
        self.window.features_needed.connect(self._install_rest)
        self.window.language_changed.connect(self._change_language, Qt.ConnectionType.QueuedConnection)
        self.window.open_paths(paths)
        self.window.show()
        self.window.opener.progressed.connect(self._install_unless_awaiting)
        self._install_unless_awaiting()

    def _install_unless_awaiting(self) -> None:
        """The features wait for the first invoice to be on screen, if there is one to wait for."""
        if not self.window.opener.waiting and not self.window.tabs:
            QTimer.singleShot(10, self, self._install_next)

    def _install_next(self) -> None:
        for _step in self._features:
            QTimer.singleShot(10, self, self._install_next)
            break

    def _install_rest(self) -> None:
        for _step in self._features:
            pass

    def _apply_language(self) -> None:
        language, locale = self._system
        set_language(settings().get("language", "") or language, locale)
        QLocale.setDefault(QLocale(current_locale()))
        QApplication.removeTranslator(self._qt_words)
        folder = QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath)
        if current_language() != "en" and self._qt_words.load(f"qtbase_{current_language()}", folder):
            QApplication.installTranslator(self._qt_words)

    def _change_language(self) -> None:
        old = self.window
        paths = [page.folder for page in old.pages if hasattr(page, "folder")]  # the desk's inboxes
        paths += dict.fromkeys(tab.state.file.source.path for tab in old.tabs)
        QApplication.setQuitOnLastWindowClosed(False)
        if old.close():
            CHECKER.stop()  # what it has kept is in the old language
            old.deleteLater()
            self._open_window(paths)
        else:
            tell(old, _("Language"), _("The language will change when the program starts the next time."), "note")
        QApplication.setQuitOnLastWindowClosed(True)


class Collector(QTimer):
    """Collects garbage on the UI thread alone: a Qt object that another thread frees can crash the program."""

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent, interval=100)
        self._new_objects, self._allowed = 0, WHILE_WORKING
        self.timeout.connect(self._collect)
        QTimer.singleShot(FIRST_COLLECTION_MS, self, self.start)

    def note_garbage(self) -> None:
        self._allowed = AFTER_CLOSING

    def _collect(self) -> None:
        young = gc.get_count()[0]
        if self._new_objects > self._allowed:
            self._new_objects, self._allowed = 0, WHILE_WORKING
            gc.collect()
        elif young > 2000:
            self._new_objects += young
            gc.collect(0)


def _system_language_and_locale() -> tuple[str | None, str | None]:
    """None leaves it to the environment. The Finder sets none, so on macOS Qt is asked."""
    language, locale = os.environ.get("INVOICE_VIEWER_LANGUAGE"), os.environ.get("INVOICE_VIEWER_LOCALE")
    if sys.platform == "darwin":
        system = QLocale.system()
        return language or next(iter(system.uiLanguages()), "en")[:2], locale or system.name()
    return language, locale


def _report(kind: type[BaseException], error: BaseException, trace: TracebackType | None) -> None:
    """An error of ours must not pass in silence, or the user would trust a window that is out of date."""
    traceback.print_exception(kind, error, trace)
    if QApplication.activeModalWidget() is None and (window := QApplication.activeWindow()):
        message = _("That did not work, because of an internal error. Your files are unchanged.")
        tell(window, _("Internal error"), f"{message}\n\n{kind.__name__}: {error}")
