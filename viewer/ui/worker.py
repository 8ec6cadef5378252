"""The processes that check invoices and render pages for the window.

A thread would share the interpreter's lock with painting, and a crash inside a PDF would take every tab with it.
"""

import signal
import sys
import threading
import weakref
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import TYPE_CHECKING, Any, TypeVar

from viewer.document.errors import Unreadable

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

T = TypeVar("T")

PATIENCE = 2.0  # seconds that work for a closed tab may hold up the others


class WorkerFailed(Exception):
    """The process died, or the work raised an error there, which is then the text."""


class Worker:
    """Starts on first use, and again after it has died. Calls from several threads take turns."""

    def __init__(self, *preload: str) -> None:
        self.process: BaseProcess | None = None
        self._preload = preload
        self._pipe: Connection | None = None
        self._turn = threading.Lock()
        self._subject_sent: Callable[[], object] = lambda: None

    def start(self) -> None:
        """Let the process load its libraries while the caller does something else."""
        with self._turn, suppress(OSError):  # the first call reports the failure
            self._running()

    def call(self, give_up: Callable[[float], bool], function: Callable[..., T], subject: object, *rest: object) -> T:
        """`function(subject, *rest)` in the process, which keeps the last subject so that it is read only once.

        While it lasts, `give_up` is asked now and then, with the seconds that have passed.
        """
        with self._turn:
            try:
                pipe, waited = self._running(), 0.0
                pipe.send((function, None if self._subject_sent() is subject else subject, rest))
                self._subject_sent = weakref.ref(subject)
                while not pipe.poll(PATIENCE):
                    if give_up(waited := waited + PATIENCE):
                        raise EOFError
                result: T
                result, error = pipe.recv()
            except (EOFError, OSError) as death:
                self.stop()
                raise WorkerFailed from death
            if error:
                self._subject_sent = lambda: None
                raise error
            return result

    def stop(self) -> None:
        """End the process. It stores nothing, so there is nothing to wait for."""
        process, self.process = self.process, None
        if process:
            process.kill()
            process.join()

    def _running(self) -> "Connection":
        import multiprocessing

        if self._pipe is None or self.process is None or not self.process.is_alive():
            context = multiprocessing.get_context("spawn")  # forking a process with Qt in it is unsafe
            self._pipe, far_end = context.Pipe()
            process = context.Process(target=_serve, args=(far_end, self._preload), daemon=True)
            process.start()
            far_end.close()
            self.process, self._subject_sent = process, lambda: None
        return self._pipe


def _serve(pipe: "Connection", preload: tuple[str, ...]) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the window's to handle
    for module in preload:
        import_module(module)
    subject = None
    with suppress(EOFError, ConnectionError):
        while True:
            answer: tuple[Any, Exception | None]
            try:
                function, new_subject, rest = pipe.recv()
                subject = subject if new_subject is None else new_subject
                answer = function(subject, *rest), None
            except (EOFError, ConnectionError):
                raise
            except Unreadable as error:
                answer = None, error
            except Exception as error:
                sys.excepthook(type(error), error, error.__traceback__)
                answer = None, WorkerFailed(f"{type(error).__name__}: {error}")
            pipe.send(answer)


CHECKER = Worker()
RENDERER = Worker("viewer.pages.pdf", "viewer.document.embedded", "viewer.ui.pages.sheets")
