"""The processes that check invoices and render pages for the window.

A thread would share the interpreter's lock with painting, and a crash inside a PDF would take every tab with it.
"""

import atexit
import pickle
import sys
import threading
import weakref
from collections.abc import Callable
from contextlib import suppress
from importlib import import_module
from typing import Any, TypeVar

from viewer.child import Child, end, give_way, parent_pipes, spawn
from viewer.document.errors import Unreadable
from viewer.language import current_language, current_locale, set_language

T = TypeVar("T")

PATIENCE = 2.0  # seconds that work for a closed tab may hold up the others


class WorkerFailed(Exception):
    """The process died, or the work raised an error there, which is then the text."""


class Worker:
    """Starts on first use, and again after it has died. Calls from several threads take turns."""

    def __init__(self, *preload: str, gives_way: bool = False) -> None:
        self.process: Child | None = None
        self._setup = preload, gives_way
        self._turn = threading.Lock()
        self._subject_sent: Callable[[], object] = lambda: None
        atexit.register(self.stop)

    def start(self) -> None:
        """Let the process load its libraries while the caller does something else."""
        with self._turn, suppress(OSError):  # the first call reports the failure
            self._running()

    def call(self, give_up: Callable[[float], bool], function: Callable[..., T], subject: object, *rest: object) -> T:
        """`function(subject, *rest)` in the process, which keeps the last subject so that it is read only once.

        While it lasts, `give_up` is asked now and then, with the seconds that have passed.
        """
        with self._turn:
            answered = threading.Event()
            try:
                process = self._running()
                assert process.stdout
                new_subject = None if self._subject_sent() is subject else subject
                _send(process, (function, new_subject, rest, (current_language(), current_locale())))
                self._subject_sent = weakref.ref(subject)
                threading.Thread(target=_watch, args=(process, answered, give_up), daemon=True).start()
                result: T
                result, error = pickle.load(process.stdout)
            except (OSError, EOFError, ValueError, pickle.UnpicklingError) as death:  # ValueError: a closed pipe
                self.stop()
                raise WorkerFailed from death
            finally:
                answered.set()
            if error:
                self._subject_sent = lambda: None
                raise error
            return result

    def stop(self) -> None:
        process, self.process = self.process, None
        if process:
            end(process)

    def _running(self) -> Child:
        process = self.process
        if process is None or process.poll() is not None:
            self.stop()
            self.process = process = spawn("--window-worker")
            self._subject_sent = lambda: None
            _send(process, self._setup)
        return process


def _send(process: Child, message: object) -> None:
    assert process.stdin
    pickle.dump(pickle.dumps(message), process.stdin)  # wrapped, so that an error in unpacking leaves the stream whole
    process.stdin.flush()


def _watch(process: Child, answered: threading.Event, give_up: Callable[[float], bool]) -> None:
    waited = 0.0
    while not answered.wait(PATIENCE):
        if give_up(waited := waited + PATIENCE):
            process.kill()


def serve() -> None:
    with parent_pipes() as (requests, answers):
        preload, gives_way = pickle.loads(pickle.load(requests))
        if gives_way:
            give_way()
        for module in preload:
            import_module(module)
        subject = None
        while True:
            request = pickle.load(requests)
            answer: tuple[Any, Exception | None]
            try:
                function, new_subject, rest, language = pickle.loads(request)
                set_language(*language)  # the renderer starts before the settings are read
                subject = subject if new_subject is None else new_subject
                answer = function(subject, *rest), None
            except Unreadable as error:
                answer = None, error
            except Exception as error:
                sys.excepthook(type(error), error, error.__traceback__)
                answer = None, WorkerFailed(f"{type(error).__name__}: {error}")
            pickle.dump(answer, answers)
            answers.flush()


CHECKER = Worker(gives_way=True)
RENDERER = Worker("viewer.pages.pdf", "viewer.document.embedded", "viewer.ui.pages.sheets")
