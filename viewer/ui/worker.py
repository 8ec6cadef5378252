"""The process in which the window has an invoice checked. A thread would share the interpreter's lock with painting."""

import signal
import threading
import traceback
import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

    from viewer.formats.opening import InvoiceFile

T = TypeVar("T")

PATIENCE = 2.0  # seconds that work for a closed tab may hold up the others


class WorkerFailed(Exception):
    """The process died, or the work raised an error there, which is then the text."""


class Worker:
    """Starts on first use, and again after it has died. One thread at a time may `call`."""

    def __init__(self) -> None:
        self.process: BaseProcess | None = None
        self._pipe: Connection | None = None
        self._file_sent: Callable[[], InvoiceFile | None] = lambda: None

    def call(self, unwanted: threading.Event, function: Callable[..., T], file: "InvoiceFile", *arguments: object) -> T:
        """`function(file, *arguments)` in the process, which keeps the last file so that it is read only once."""
        try:
            pipe = self._running()
            pipe.send((function, None if self._file_sent() is file else file, arguments))
            self._file_sent = weakref.ref(file)
            while not pipe.poll(PATIENCE):
                if unwanted.is_set():
                    raise EOFError
            result: T
            result, error = pipe.recv()
        except (EOFError, OSError) as death:
            self.stop()
            raise WorkerFailed from death
        if error:
            self._file_sent = lambda: None
            raise WorkerFailed(error)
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
            process = context.Process(target=_serve, args=(far_end,), daemon=True)
            process.start()
            far_end.close()
            self.process, self._file_sent = process, lambda: None
        return self._pipe


def _serve(pipe: "Connection") -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the window's to handle
    file = None
    with suppress(EOFError, ConnectionError):
        while True:
            answer: tuple[Any, str]
            try:
                function, new_file, arguments = pipe.recv()
                file = file if new_file is None else new_file
                answer = function(file, *arguments), ""
            except (EOFError, ConnectionError):
                raise
            except Exception as error:
                traceback.print_exc()
                answer = None, f"{type(error).__name__}: {error}"
            pipe.send(answer)


CHECKER = Worker()
