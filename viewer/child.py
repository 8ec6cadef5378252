"""A helper process, spoken to through its standard input and output.

`multiprocessing` would run the main module of the caller's program a second time, and start a process of its own first.
"""

import os
import signal
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import BinaryIO

# A frozen app has no interpreter to start, so it starts itself with one of these. Each module has a `serve`.
WORKER_FLAGS = {"--rule-worker": "viewer.checks.schematron.worker", "--window-worker": "viewer.ui.worker"}
_PIPE_BYTES = 1 << 20

Child = subprocess.Popen[bytes]


def spawn(flag: str, *, quiet: bool = False) -> Child:
    if getattr(sys, "frozen", False):
        arguments, environment = [flag], None
    else:  # -P: a folder of received files must not become a place to import from
        arguments = ["-P", "-c", f"from {WORKER_FLAGS[flag]} import serve; serve()"]
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(filter(None, sys.path))}
    return subprocess.Popen(
        [sys.executable, *arguments],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL if quiet or sys.stderr is None else None,
        env=environment,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


def end(child: Child) -> None:
    child.kill()  # it stores nothing, so there is nothing to wait for
    child.wait()
    for pipe in filter(None, (child.stdin, child.stdout)):
        with suppress(OSError):
            pipe.close()


def give_way() -> None:
    """For a child that checks: with few cores, painting the window goes first."""
    if sys.platform != "win32":
        os.nice(5)


@contextmanager
def parent_pipes() -> Iterator[tuple[BinaryIO, BinaryIO]]:
    """The child's side: the parent's requests, and where to answer. The block ends when the parent has gone."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C is the parent's to handle
    with suppress(EOFError, BrokenPipeError), open(0, "rb") as requests, open(os.dup(1), "wb") as answers:
        os.dup2(2, 1)  # whatever a library prints stays out of the answers
        if sys.platform == "linux":
            import fcntl

            with suppress(OSError):  # the parent waits for its interpreter's lock at each piece of a page's image
                fcntl.fcntl(answers, fcntl.F_SETPIPE_SZ, _PIPE_BYTES)
        yield requests, answers
