"""The process that runs Saxon, which would hold the interpreter's lock for seconds in a thread of the window."""

import atexit
import os
import pickle
import threading
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import TYPE_CHECKING

from viewer.checks.schematron.jobs import Job, Outcome, WorkerDied
from viewer.child import Child, end, give_way, parent_pipes, spawn

if TYPE_CHECKING:
    from viewer.checks.schematron.engine import Engine

TIME_LIMIT = 600.0  # seconds for one document, far above 10,000 lines


class RuleWorker:
    """Starts the process on first use, and again after it has died. Safe to use from several threads."""

    def __init__(self, time_limit: float = TIME_LIMIT) -> None:
        self.in_process = False
        self.process: Child | None = None
        self._time_limit = time_limit
        self._turn = threading.Lock()
        self._starting = threading.Lock()

    def start(self) -> None:
        """Start the process without waiting for it, so that it loads while the caller reads the invoice."""
        if not self.in_process:
            with suppress(OSError):  # the job that needs it will report the failure
                self._running()

    def submit(self, job: Job) -> Callable[[], list[Outcome]]:
        """Hand the job over. The function returned waits for its outcomes, or raises `WorkerDied`."""
        if self.in_process:
            return lambda: _run_here(job)
        answers: list[list[Outcome]] = []
        asking = threading.Thread(target=lambda: answers.extend(self._ask(job)), daemon=True)
        asking.start()

        def wait() -> list[Outcome]:
            asking.join()
            if not answers:
                raise WorkerDied
            return answers[0]

        return wait

    def stop(self) -> None:
        with self._starting:
            process, self.process = self.process, None
        if process:
            end(process)

    def _ask(self, job: Job) -> list[list[Outcome]]:
        """The worker's one answer, or none."""
        with self._turn:
            watchdog = threading.Timer(self._time_limit, self.stop)
            watchdog.daemon = True
            watchdog.start()
            try:
                process = self._running()
                assert process.stdin and process.stdout
                pickle.dump(job, process.stdin)
                process.stdin.flush()
                return [pickle.load(process.stdout)]
            except (OSError, EOFError, ValueError, pickle.UnpicklingError):  # ValueError: the pipe was closed
                self.stop()
                return []
            finally:
                watchdog.cancel()

    def _running(self) -> Child:
        with self._starting:
            if self.process and self.process.poll() is not None:
                end(self.process)
                self.process = None
            if self.process is None:
                self.process = spawn("--rule-worker", quiet=True)
            return self.process


def _run_here(job: Job) -> list[Outcome]:
    """Saxon prints each error that it raises, and has no setting against it."""
    terminal = os.dup(2)
    try:
        with open(os.devnull, "wb") as nowhere:
            os.dup2(nowhere.fileno(), 2)
        return _own_engine().run(job)
    finally:
        os.dup2(terminal, 2)
        os.close(terminal)


@cache
def _own_engine() -> "Engine":
    from viewer.checks.schematron.engine import Engine

    return Engine(many=True)


def serve() -> None:
    """The worker's side: answer each job on standard input until the other end closes."""
    give_way()
    with parent_pipes() as (jobs, answers):
        from viewer.checks.schematron.engine import Engine

        engine = Engine()
        while True:
            pickle.dump(engine.run(pickle.load(jobs)), answers)
            answers.flush()


WORKER = RuleWorker()
atexit.register(WORKER.stop)
