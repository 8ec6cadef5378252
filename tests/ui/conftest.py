from pathlib import Path

import pytest

from viewer.resources import resource_path
from viewer.ui import background
from viewer.ui.features import install_features
from viewer.ui.window import MainWindow

FIXTURES = Path(__file__).parents[1] / "fixtures"
EXAMPLE = resource_path("examples", "example.pdf")


def pytest_configure(config):
    # The offscreen platform has no window manager, and says so.
    config.addinivalue_line("qt_log_ignore", "This plugin does not support")


def is_settled(window):
    """Whether everything in the background has answered, and each tab has its features and its checks."""
    return background.is_idle() and all(tab.is_on_screen and not tab.state.pending for tab in window.tabs)


@pytest.fixture
def window(qtbot):
    """The real window, shown, with editing, export and the desk plugged in."""
    made = MainWindow()
    install_features(made)
    made.resize(1400, 900)
    made.show()
    made.activateWindow()
    qtbot.waitUntil(made.isActiveWindow)
    yield made
    made.close_guards.clear()
    made.close()
    qtbot.waitUntil(background.is_idle)
    made.deleteLater()
    qtbot.wait(1)


@pytest.fixture
def settle(qtbot, window):
    def wait():
        qtbot.waitUntil(lambda: is_settled(window))
        qtbot.wait(5)  # a paint may ask for more
        qtbot.waitUntil(lambda: is_settled(window))

    return wait


@pytest.fixture
def open_tab(window, settle):
    """Opens a path as the user would, and returns what is then in front, fully checked."""

    def open_path(path):
        window.open_paths([path])
        settle()
        return window.current_page

    return open_path
