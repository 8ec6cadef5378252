"""Runs the real window, plays one scenario in it, and prints what it measured as JSON.

A scenario is a generator. It yields a condition to wait for, and returns its figures.
"""

import json
import os
import sys
import time
import traceback
from pathlib import Path

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QApplication, QMainWindow

from tests.benchmark.memory import megabytes
from viewer.cli.main import main

TICK_MS = 2


def pause(seconds):
    end = time.perf_counter() + seconds
    return lambda: time.perf_counter() >= end


def shown(window, path):
    window.open_paths([path])
    yield lambda: window.current and window.current.state.file.source.path == path and window.current.is_on_screen
    return window.current


def checked(tab):
    yield lambda: not tab.state.pending


def edited(tab, values):
    from viewer.editing.values import set_values
    from viewer.ui.editing.session import session_of

    # From a timer of its own: the edit waits in a nested event loop, in which the player must go on ticking.
    outcome = []
    QTimer.singleShot(0, lambda: outcome.append(session_of(tab).attempt(lambda file: set_values(file, values))))
    yield lambda: outcome
    assert outcome == [True]


def settled(window):
    """The first invoice is on screen and checked, and the features are loaded."""
    yield lambda: window.current and window.current.is_on_screen
    yield from checked(window.current)
    yield pause(0.5)


def open_another(window, player, paths):
    yield from settled(window)
    seconds, titled = [], []
    window.windowTitleChanged.connect(lambda: titled.append(time.perf_counter()))
    for path in paths:
        start = time.perf_counter()
        tab = yield from shown(window, path)
        assert tab.state.invoice.number.text in window.windowTitle()
        seconds.append(titled[-1] - start)
        yield from checked(tab)
        window.close_tab(tab)
        yield pause(0.2)
    return seconds


def stalls(window, player, paths):
    yield lambda: window.current and window.current.is_on_screen
    player.take_longest_stall()
    yield from settled(window)
    longest = {"after the start": player.take_longest_stall()}
    tab = yield from shown(window, paths[0])
    yield from checked(tab)
    longest["opening"] = player.take_longest_stall()
    for view in (tab.pages.view, tab.tree):
        bar = view.verticalScrollBar()
        for step in range(1, 31):
            bar.setValue(bar.maximum() * step // 30)
            yield pause(0.03)
    longest["scrolling"] = player.take_longest_stall()
    for quantity in ("11", "12", "13"):
        yield from edited(tab, {"BT-129@500": quantity})
        yield from checked(tab)
    longest["editing"] = player.take_longest_stall()
    window.tab_closed.emit(tab)  # drops the safety copy, which the next run would be offered
    return longest


def stay_open(window, player, paths):
    yield from settled(window)


def open_and_close(window, player, paths):
    """The memory after each file."""
    yield from settled(window)
    sizes = []
    for path in paths:
        tab = yield from shown(window, path)
        yield from checked(tab)
        window.close_tab(tab)
        yield pause(0.01)
        sizes.append(megabytes(os.getpid()))
    return sizes


class Player:
    """Steps through the scenario from a fast timer. A late tick is a stall of the window."""

    def __init__(self, scenario, paths):
        window = next(widget for widget in QApplication.topLevelWidgets() if isinstance(widget, QMainWindow))
        self._steps = scenario(window, self, paths)
        self._condition = lambda: True
        self._last_tick, self._longest = time.perf_counter(), 0.0
        self._timer = QTimer(interval=TICK_MS, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(self._tick)
        self._timer.start()

    def take_longest_stall(self):
        longest, self._longest = self._longest, 0.0
        return longest

    def _tick(self):
        now = time.perf_counter()
        self._longest, self._last_tick = max(self._longest, now - self._last_tick), now
        try:
            if self._condition():
                self._condition = next(self._steps)
        except StopIteration as end:
            print(json.dumps(end.value), flush=True)
            os._exit(0)  # an edited invoice would ask whether to save
        except Exception:
            traceback.print_exc()
            os._exit(1)


def run():
    name, first, *others = sys.argv[1:]
    run_loop = QApplication.exec

    def play(application):
        application.player = Player(globals()[name], [Path(other) for other in others])
        return run_loop()

    QApplication.exec = play
    main([first])
