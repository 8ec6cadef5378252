"""Waits for slow work while the window keeps painting."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from PySide6.QtCore import QEventLoop, Qt, QTimer
from PySide6.QtGui import QGuiApplication

from viewer.ui.background import when_done

T = TypeVar("T")

PAINT_FIRST_MS = 10  # beside the work, a repaint that is due would take twice as long

_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="editing")


def wait_for(work: Callable[[], T]) -> T:
    """Keys and clicks are held back until then, so no second edit can overtake the first."""
    loop = QEventLoop()
    QGuiApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
    try:
        QTimer.singleShot(PAINT_FIRST_MS, loop, loop.quit)
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
        future = _thread.submit(work)
        when_done(future, lambda _result: loop.quit(), lambda _error: loop.quit())
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    finally:
        QGuiApplication.restoreOverrideCursor()
    return future.result()
