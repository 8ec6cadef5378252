"""Plugs editing, export and the desk into a window."""

from collections.abc import Iterator
from importlib import import_module

from viewer.ui.window import MainWindow

_LOADED_AHEAD = (
    "editing.changes",
    "editing.saving",
    "ui.editing.session",
    "ui.editing.structure",
    "ui.editing.feature",
)


def installing(window: MainWindow) -> Iterator[None]:
    """Pauses after each step, since loading everything in one go would stall the window."""
    for module in _LOADED_AHEAD:
        import_module(f"viewer.{module}")
        yield
    from viewer.ui.editing import feature as editing

    editing.install(window)
    yield
    from viewer.ui.exporting import feature as exporting

    exporting.install(window)
    yield
    from viewer.ui.desk import feature as desk

    desk.install(window)
    yield
    for tab in window.tabs:  # the first invoice is on screen before the features are
        window.tab_opened.emit(tab)
    window.current_changed.emit()


def install_features(window: MainWindow) -> None:
    for _step in installing(window):
        pass
