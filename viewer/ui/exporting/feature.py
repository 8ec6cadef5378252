"""Puts the export into the window's File menu and toolbar."""

from viewer.language import _
from viewer.ui.widgets import action
from viewer.ui.window import MainWindow


def install(window: MainWindow) -> None:
    def export_current() -> None:
        from viewer.ui.editing.session import session_of
        from viewer.ui.exporting.dialog import export_files

        session = session_of(window.current)
        if window.current is not None and (session is None or session.finish_typing()):
            export_files(window, [window.current.state.file])

    export = action(window, _("Export…"), export_current, "Ctrl+Shift+X", "export-variant")
    export.setObjectName("export")
    export.setStatusTip(_("Write this invoice in another format"))
    window.add_file_action(export)
    window.toolbar.addAction(export)
    window.current_changed.connect(lambda: export.setEnabled(window.current is not None))
    export.setEnabled(window.current is not None)
