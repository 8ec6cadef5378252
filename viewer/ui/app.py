"""Starts the window. The command line has made sure before that Qt's libraries and a display are there."""

import builtins
import gc
import signal
import sys
from collections.abc import Sequence
from pathlib import Path

from viewer.ui.worker import CHECKER, RENDERER


def run(paths: Sequence[Path]) -> int:
    """Each import waits for its turn: the renderer loads on another core meanwhile, and a second start needs few."""
    gc.disable()  # see `Collector`
    RENDERER.start()
    try:
        from viewer.ui import instance

        if instance.hand_over(paths):
            return 0
        _drop_import_hook()
        from viewer.ui.program import run_program

        signal.signal(signal.SIGINT, signal.SIG_DFL)
        sys.setswitchinterval(0.001)  # painting takes the interpreter's lock for each cell, and must not wait long
        return run_program(paths)
    finally:
        RENDERER.stop()
        CHECKER.stop()


def _drop_import_hook() -> None:
    """PySide reads the source of each module that is imported after it, for its `__feature__`, which we don't use."""
    builtins.__import__ = getattr(builtins, "__orig_import__", builtins.__import__)
