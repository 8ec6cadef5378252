"""The editing commands in the window's menus and toolbar. Each works on the tab in front."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QObject, Qt
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QToolButton

from viewer.invoice.view import Field
from viewer.language import _
from viewer.ui.editing import correcting, structure
from viewer.ui.editing.offers import offer_recalculation
from viewer.ui.editing.saving import save
from viewer.ui.editing.session import Session, session_of
from viewer.ui.widgets import action, literal, one_line, tooltip
from viewer.ui.window import MainWindow

Key = QKeySequence.StandardKey
Command = Callable[[Session], object]


class Commands(QObject):
    """`named` has each command by a short name. One that cannot work just now is disabled."""

    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self.named: dict[str, QAction] = {}
        self._conditions: dict[QAction, Command] = {}
        self._make_general()
        self._make_structural()
        self._make_corrections()
        self._place()
        window.current_changed.connect(self.refresh)
        self.refresh()

    def pick(self, names: str) -> list[QAction]:
        """Commands by their names, with a separator for each bar."""
        return [self._separator() if name == "|" else self.named[name] for name in names.split()]

    def refresh(self) -> None:
        session = session_of(self._window.current)
        for each, condition in self._conditions.items():
            each.setEnabled(session is not None and bool(condition(session)))
        self.named["edit"].setChecked(session is not None and session.state.editable)
        versions = (session.history.to_undo, session.history.to_redo) if session else (None, None)
        for name, word, version in zip(("undo", "redo"), (_("Undo"), _("Redo")), versions, strict=True):
            text = f"{word}: {one_line(version.title, 60)}" if version else word
            self.named[name].setText(literal(text))
            self.named[name].setIconText(word)
            self.named[name].setToolTip(tooltip(text))

    def _add(
        self,
        name: str,
        text: str,
        run: Command,
        shortcut: str | Key | None = None,
        icon_name: str = "",
        when: Command = bool,
    ) -> None:
        def run_on_current() -> None:
            if session := session_of(self._window.current):
                run(session)
            self.refresh()

        self.named[name] = action(self._window, text, run_on_current, shortcut, icon_name)
        self._conditions[self.named[name]] = when

    def _while_editing(
        self, name: str, text: str, run: Command, shortcut: str | None, icon_name: str, when: Command = bool
    ) -> None:
        self._add(name, text, run, shortcut, icon_name, lambda session: session.state.editable and when(session))

    def _make_general(self) -> None:
        add = self._add
        add("edit", _("Edit"), _toggle_editing, "Ctrl+E", "pencil-outline")
        self.named["edit"].setCheckable(True)
        add("undo", _("Undo"), Session.undo, Key.Undo, "undo", lambda session: session.history.to_undo)
        add("redo", _("Redo"), Session.redo, None, "redo", lambda session: session.history.to_redo)
        self.named["redo"].setShortcuts([QKeySequence("Ctrl+Shift+Z"), QKeySequence("Ctrl+Y")])
        add("save", _("Save"), save, "Ctrl+S", "content-save-outline", _may_have_news)
        add("save-as", _("Save as…"), partial(save, ask_name=True), "Ctrl+Shift+S")
        add("printed", _("Use the printed value"), structure.use_printed_value, when=structure.printed_value)

    def _make_structural(self) -> None:
        add, lines = self._while_editing, structure.selected_lines
        add("change", _("Change the value"), structure.change_value, None, "form-textbox", _has_value)
        add("add", _("Add a field or group…"), structure.add_field, "Ctrl+Shift+I", "playlist-plus")
        add("remove", _("Remove"), structure.remove_selected, "Del", "trash-can-outline", structure.removable_keys)
        add("add-line", _("Add a line"), structure.add_line, "Ctrl+Shift+L", "plus")
        add("duplicate", _("Duplicate the line"), structure.duplicate_selected, "Ctrl+D", "content-duplicate", lines)
        for name, text, step in (("up", _("Move the line up"), -1), ("down", _("Move the line down"), 1)):
            move, can_move = partial(structure.move_selected, step=step), partial(structure.can_move, step=step)
            add(name, text, move, f"Alt+{name.title()}", f"arrow-{name}", can_move)
        add("paste", _("Paste lines…"), structure.paste_lines, "Ctrl+V", "content-paste")
        add("recalculate", _("Recalculate…"), offer_recalculation, "F9", "calculator-variant-outline")
        add("attach", _("Attach a file…"), structure.attach_file, None, "paperclip")
        add("detach", _("Remove the attachment"), structure.remove_file, None, "", _has_attachment)
        for name in ("remove", "paste"):  # these keys mean something else outside the tree and the table
            self.named[name].setShortcutContext(Qt.ShortcutContext.WidgetShortcut)

    def _make_corrections(self) -> None:
        self._add("request", _("Ask for a correction…"), correcting.ask_for_correction)
        self._add("corrected", _("Corrected invoice…"), correcting.issue_corrected_invoice)
        self._add("credit", _("Credit note…"), correcting.issue_credit_note, when=_can_be_credited)

    def _place(self) -> None:
        window, menu = self._window, self._window.menu("edit")
        for each in self.pick("save save-as"):
            window.add_file_action(each)
        menu.insertActions(menu.actions()[0], self.pick("edit | undo redo |"))
        menu.addActions(self.pick("change printed add remove | add-line duplicate up down paste | recalculate |"))
        menu.addActions(self.pick("attach detach"))
        window.menu("invoice").addActions(self.pick("request corrected credit |"))
        window.toolbar.addActions(self.pick("save | edit undo redo add |"))
        self.named["add"].setIconText(_("Add"))
        for each in self.pick("undo redo"):
            if isinstance(shown := window.toolbar.widgetForAction(each), QToolButton):
                shown.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonIconOnly)

    def _separator(self) -> QAction:
        separator = QAction(self)
        separator.setSeparator(True)
        return separator


def _toggle_editing(session: Session) -> None:
    if session.state.editable:
        session.stop()
    else:
        session.start()


def _may_have_news(session: Session) -> bool:
    """While editing, a cell or the XML may hold typing that the history does not know yet."""
    return session.state.modified or session.state.editable


def _has_value(session: Session) -> bool:
    return isinstance(structure.selected(session), Field) or bool(structure.selected_lines(session))


def _has_attachment(session: Session) -> bool:
    return session.tab.attachments_panel.isVisible() and session.tab.attachments.current is not None


def _can_be_credited(session: Session) -> bool:
    return not session.state.invoice.is_credit
