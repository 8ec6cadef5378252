"""Runs one function over many tasks in worker processes, and outlives any of them."""

import multiprocessing
import os
import signal
import time
from collections import Counter, deque
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from multiprocessing.connection import Connection, wait
from threading import Event
from typing import Any, Generic, TypeVar

Task = TypeVar("Task")
Result = TypeVar("Result")

ATTEMPTS = 2  # the first death may be the system's doing; a second one on the same task is the task's
TIME_LIMIT = 900.0  # seconds for one task, far above a long scan under OCR
TASKS_PER_WORKER = 750  # native libraries are slow to give memory back, and a new process starts afresh
_MEMORY_PER_WORKER = 1536 * 1024**2  # about twice what one takes, which leaves half to other programs
_MOST_ON_WINDOWS = 8  # where the standard library does not tell the memory
_POLL = 0.1


@dataclass(frozen=True)
class Lost:
    """Stands in for the result of a task that killed its workers or never ended."""


def worker_count() -> int:
    """One for each core, unless the machine has too little memory for so many."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if not hasattr(os, "sysconf"):
        return min(cores, _MOST_ON_WINDOWS)
    memory = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE")
    return max(1, min(cores, memory // _MEMORY_PER_WORKER))


def run_in_workers(
    function: Callable[[Task], Result],
    tasks: Sequence[Task],
    *,
    count: int,
    prepare: Callable[[], None] | None = None,
    cancel: Event | None = None,
    time_limit: float = TIME_LIMIT,
) -> Iterator[tuple[int, Result | Lost]]:
    """Yield each task's index and result as it ends. `prepare` runs once in every worker.

    The standard library's pools either hang or give up on all tasks when one worker dies, and can't say which
    task it held.
    """
    waiting = deque(range(len(tasks)))
    deaths: Counter[int] = Counter()
    busy: list[_Worker[Task, Result]] = []
    try:
        while (waiting or busy) and not (cancel and cancel.is_set()):
            while waiting and len(busy) < count:
                busy.append(_Worker(function, prepare))
                busy[-1].start_task(waiting.popleft(), tasks)
            ready = wait([worker.pipe for worker in busy], _POLL)
            for worker in list(busy):
                index = worker.index
                overdue = time.monotonic() - worker.started > time_limit
                if worker.pipe not in ready and not overdue:
                    continue
                result = worker.result() if worker.pipe in ready else Lost()
                if waiting and not isinstance(result, Lost) and worker.tasks_taken < TASKS_PER_WORKER:
                    worker.start_task(waiting.popleft(), tasks)
                else:
                    busy.remove(worker)
                    worker.stop()
                deaths[index] += isinstance(result, Lost)
                if isinstance(result, Lost) and deaths[index] < ATTEMPTS and not overdue:
                    waiting.appendleft(index)
                else:
                    yield index, result
    finally:
        for worker in busy:
            worker.stop()


class _Worker(Generic[Task, Result]):
    def __init__(self, function: Callable[[Task], Result], prepare: Callable[[], None] | None) -> None:
        os.environ["PYTHONSAFEPATH"] = "1"  # a folder of received files must not become a place to import from
        context = multiprocessing.get_context("spawn")  # forking a process with Qt or Saxon in it is unsafe
        self.pipe, far_end = context.Pipe()
        self._process = context.Process(target=_serve, args=(far_end, function, prepare), name="batch", daemon=True)
        self._process.start()
        far_end.close()
        self.index = -1
        self.started = 0.0
        self.tasks_taken = 0

    def start_task(self, index: int, tasks: Sequence[Task]) -> None:
        self.index, self.started = index, time.monotonic()
        self.tasks_taken += 1
        try:
            self.pipe.send(tasks[index])
        except OSError:
            self._process.kill()  # its closed pipe reports the loss on the next round

    def result(self) -> Result | Lost:
        try:
            result: Result = self.pipe.recv()
        except (EOFError, OSError):
            return Lost()
        return result

    def stop(self) -> None:
        self._process.kill()  # a worker writes nothing, so there is nothing to wait for
        self._process.join()
        self.pipe.close()


def _serve(pipe: Connection, function: Callable[[Any], Any], prepare: Callable[[], None] | None) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    if prepare:
        prepare()
    try:
        while True:
            pipe.send(function(pipe.recv()))
    except (EOFError, ConnectionError):
        return  # the parent has gone
