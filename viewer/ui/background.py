"""Run a function off the UI thread and hand its result back on it."""

import sys
from collections.abc import Callable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from functools import cache
from typing import Any, TypeVar

from PySide6.QtCore import QObject, Qt, Signal
from shiboken6 import isValid

T = TypeVar("T")

_threads = ThreadPoolExecutor(max_workers=3, thread_name_prefix="background")
_waiting: dict[int, "Job"] = {}


class Job:
    """Work that was started. Once it is cancelled, or its owner is deleted, no callback runs."""

    def __init__(
        self,
        future: Future[Any],
        done: Callable[[Any], object] | None,
        failed: Callable[[Exception], object] | None,
        owner: QObject | None,
    ) -> None:
        self._future, self._done, self._failed, self._owner = future, done, failed, owner
        self._cancelled = False

    def cancel(self) -> None:
        self._cancelled = True
        self._future.cancel()

    def finish(self) -> None:
        done, failed, owner = self._done, self._failed, self._owner
        self._done = self._failed = self._owner = None
        if self._cancelled or self._future.cancelled() or (owner is not None and not isValid(owner)):
            return
        error = self._future.exception()
        if error is None:
            if done:
                done(self._future.result())
        elif failed and isinstance(error, Exception):
            failed(error)
        else:
            sys.excepthook(type(error), error, error.__traceback__)


class _Courier(QObject):
    """Carries the news of a finished job to the UI thread. Only a number travels, so no Qt object dies elsewhere."""

    finished = Signal("qlonglong")  # type: ignore[arg-type]

    def __init__(self) -> None:
        super().__init__()
        self.finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    def _deliver(self, number: int) -> None:
        _waiting.pop(number).finish()


_courier = cache(_Courier)


def run_in_background(
    work: Callable[[], T],
    done: Callable[[T], object] | None = None,
    failed: Callable[[Exception], object] | None = None,
    *,
    owner: QObject | None = None,
    on: Executor = _threads,
) -> Job:
    """Call `work` in a thread, then `done(result)` or `failed(error)` on the UI thread. `work` may use no widget."""
    return when_done(on.submit(work), done, failed, owner=owner)


def when_done(
    future: Future[T],
    done: Callable[[T], object] | None = None,
    failed: Callable[[Exception], object] | None = None,
    *,
    owner: QObject | None = None,
) -> Job:
    """Like `run_in_background`, for work that is under way already."""
    job, courier = Job(future, done, failed, owner), _courier()
    number = id(job)
    _waiting[number] = job

    def report(_future: Future[T]) -> None:
        if isValid(courier):  # it is gone when the program quits first
            courier.finished.emit(number)

    future.add_done_callback(report)
    return job


def soon(run: Callable[[], object], owner: QObject) -> None:
    """Go on once the window has taken what the user did meanwhile."""
    nothing: Future[None] = Future()
    nothing.set_result(None)
    when_done(nothing, lambda _result: run(), owner=owner)


def is_idle() -> bool:
    """Whether every job has been handed back."""
    return not _waiting


def cancel_all() -> None:
    for job in list(_waiting.values()):
        job.cancel()
