"""Edits a file in the real window, then stops at the moment that a test wants to kill it at."""

import os
import sys
import time
from pathlib import Path

from PySide6.QtWidgets import QApplication, QFileDialog

from viewer.editing.values import set_values
from viewer.formats.opening import open_file
from viewer.ui.editing import feature
from viewer.ui.editing.saving import save
from viewer.ui.editing.session import session_of
from viewer.ui.window import MainWindow


def halt_halfway(descriptor):
    os.ftruncate(descriptor, os.fstat(descriptor).st_size // 2)
    print("now", flush=True)
    time.sleep(300)


def run(moment, source, target):
    application = QApplication([])
    window = MainWindow()
    feature.install(window)
    application.processEvents()
    tab = window.open_file(open_file(source))
    tab.state.checking.check_data = tab.state.checking.compare = lambda *_: None  # no worker is to outlive the kill
    session = session_of(tab)
    session.attempt(lambda file: set_values(file, {"BT-1": "FIRST"}))
    session.attempt(lambda file: set_values(file, {"BT-44": "Second"}))
    os.fsync = halt_halfway
    if moment == "edit":
        session.attempt(lambda file: set_values(file, {"BT-27": "Third"}))
    else:
        QFileDialog.getSaveFileName = lambda *_: (target, "")
        save(session)


if __name__ == "__main__":
    run(sys.argv[1], Path(sys.argv[2]), sys.argv[3])
