"""Waits for slow work while the window keeps painting."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

from PySide6.QtCore import QCoreApplication, QEvent, QEventLoop, Qt
from PySide6.QtGui import QGuiApplication

from viewer.ui.background import when_done

T = TypeVar("T")

_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="editing")


def wait_for(work: Callable[[], T]) -> T:
    """Keys and clicks are held back until then, so no second edit can overtake the first."""
    for due in (QEvent.Type.LayoutRequest, QEvent.Type.UpdateRequest):  # beside the work, a repaint takes twice as long
        QCoreApplication.sendPostedEvents(None, due)
    future, loop = _thread.submit(work), QEventLoop()
    when_done(future, lambda _result: loop.quit(), lambda _error: loop.quit())
    QGuiApplication.setOverrideCursor(Qt.CursorShape.BusyCursor)
    try:
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
    finally:
        QGuiApplication.restoreOverrideCursor()
    return future.result()
