"""The resident memory of a process together with its workers, from Linux's /proc."""

import contextlib
import os
from pathlib import Path


def megabytes(pid):
    """A library that two of the processes share counts twice."""
    with contextlib.suppress(OSError):
        process = Path("/proc", str(pid))
        resident = int((process / "statm").read_text().split()[1]) * os.sysconf("SC_PAGE_SIZE") / 1e6
        children = [child for task in process.glob("task/*/children") for child in task.read_text().split()]
        return resident + sum(map(megabytes, children))
    return 0.0
