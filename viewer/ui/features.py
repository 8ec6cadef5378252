"""Plugs editing, export and the desk into a window."""

from importlib import import_module
from importlib.util import find_spec

from viewer.ui.window import MainWindow

FEATURES = ("editing", "exporting", "desk")


def install_features(window: MainWindow) -> None:
    """They may come after the first invoice is on screen, so `tab_opened` is sent again for what is open."""
    for name in FEATURES:
        if find_spec(f"viewer.ui.{name}") and find_spec(f"viewer.ui.{name}.feature"):
            import_module(f"viewer.ui.{name}.feature").install(window)
    for tab in window.tabs:
        window.tab_opened.emit(tab)
    window.current_changed.emit()
