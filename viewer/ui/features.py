"""Plugs editing, export and the desk into a window."""

from collections.abc import Iterator

from viewer.ui.window import MainWindow


def installing(window: MainWindow) -> Iterator[None]:
    """Pauses after each feature, since loading all of them in one go would stall the window."""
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
