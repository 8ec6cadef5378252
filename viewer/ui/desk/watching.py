"""Drives an inbox off the UI thread, and looks at its folder again whenever that changes."""

from collections.abc import Generator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from threading import Event
from typing import TYPE_CHECKING

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

from viewer.desk.store import Store
from viewer.ui.background import run_in_background
from viewer.ui.settings import settings

if TYPE_CHECKING:
    from viewer.desk.inbox import Inbox, News

_SETTLE = 600  # milliseconds, for a file that is still being written
_POLL = 10_000  # network drives send no notice, nor does a file that is rewritten in place
_MOST_WATCHED = 500  # the system limits them; the poll covers the rest


class FolderWatch(QObject):
    news = Signal(object)
    rested = Signal()  # a look at the folder has ended, or was cancelled

    def __init__(self, folder: Path, parent: QObject) -> None:
        super().__init__(parent)
        self.folder = folder
        self.is_paused = False  # by Cancel, until the user goes on
        self._inbox: Inbox | None = None
        self._steps: Generator[News, None, None] | None = None
        self._cancel = Event()
        self._store: Store | None = None
        self._again = self._closed = False
        self._thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="inbox")
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self.look)
        self._watcher = QFileSystemWatcher(self)
        self._watcher.directoryChanged.connect(self._look_soon)

    @property
    def is_busy(self) -> bool:
        return self._steps is not None

    def start(self, store: Store | None) -> None:
        self._store = store
        self.look()

    def look(self) -> None:
        if self.is_busy:
            self._again = True
        elif not self.is_paused and not self._closed:
            self._again, self._cancel = False, Event()
            self._steps = self._refresh(self._cancel, settings().get("french_rules", False))
            self._step(self._steps)

    def pause(self) -> None:
        self.is_paused = True
        self._cancel.set()

    def resume(self) -> None:
        self.is_paused = False
        self.look()

    def close(self) -> None:
        """Ends the workers."""
        if not self._closed:
            self._closed = True
            self._cancel.set()
            if self._steps:
                self._thread.submit(self._steps.close)
            self._thread.shutdown(wait=False)

    def _refresh(self, cancel: Event, french: bool) -> Generator["News", None, None]:
        from viewer.desk.inbox import Inbox  # brings all the checks with it, so it loads in the thread

        self._inbox = self._inbox or Inbox(self.folder, self._store)
        yield from self._inbox.refresh(cancel, french)

    def _step(self, steps: Generator["News", None, None]) -> None:
        # One step at a time, so that a large folder can't flood the window with news.
        run_in_background(lambda: next(steps, None), self._take, self._fail, owner=self, on=self._thread)

    def _take(self, news: "News | None") -> None:
        if self._closed or self._steps is None:
            return
        if news is None:
            self._rest()
        else:
            self.news.emit(news)
            self._step(self._steps)

    def _fail(self, error: Exception) -> None:
        self.is_paused = True
        self._rest()
        raise error

    def _rest(self) -> None:
        self._steps = None
        folders = {str(folder) for folder in self._inbox.folders[:_MOST_WATCHED]} if self._inbox else set()
        if unwatched := folders - set(self._watcher.directories()):
            refused = self._watcher.addPaths(sorted(unwatched))
            self._again |= len(refused) < len(unwatched)  # a file may have come before the watch began
        self._timer.start(_SETTLE if self._again else _POLL)
        self.rested.emit()

    def _look_soon(self) -> None:
        if not 0 <= self._timer.remainingTime() <= _SETTLE:
            self._timer.start(_SETTLE)
