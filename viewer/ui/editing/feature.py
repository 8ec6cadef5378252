"""Plugs editing into the window and into each of its tabs."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import QModelIndex, QObject, QPoint, Qt, QTimer
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QAbstractItemView, QMenu, QToolButton, QWidget

from viewer.invoice.findings import Finding
from viewer.language import _
from viewer.ui.data.cells import FIELD_ROLE
from viewer.ui.data.tree_model import VALUE
from viewer.ui.editing import structure
from viewer.ui.editing.changes import ChangesPanel
from viewer.ui.editing.commands import Commands
from viewer.ui.editing.delegate import ValueDelegate
from viewer.ui.editing.offers import Offers, offer_recalculation
from viewer.ui.editing.recovering import offer_unsaved
from viewer.ui.editing.saving import may_close
from viewer.ui.editing.session import Session, session_of, window_of
from viewer.ui.editing.xml_editing import XmlEditing
from viewer.ui.tab import InvoiceTab
from viewer.ui.widgets import action, row, strip, tool_button, tooltip
from viewer.ui.window import MainWindow

TREE_MENU = "change printed | add remove | add-line duplicate up down"
LINES_MENU = "change printed add | add-line duplicate up down paste | remove"
_WITH_TEXT = ("add-line", "paste", "recalculate", "attach", "detach")


def install(window: MainWindow) -> None:
    commands = Commands(window)
    window.tab_opened.connect(partial(_equip, commands))
    window.tab_closed.connect(_release)
    window.close_guards.append(lambda tab: (session := session_of(tab)) is None or may_close(session))
    QTimer.singleShot(0, window, partial(offer_unsaved, window))


def _equip(commands: Commands, tab: InvoiceTab) -> None:
    if session_of(tab) is None:
        TabTools(Session(tab), commands)
        tab.state.checked.emit()  # the checks may have answered already, and their findings now get buttons


def _release(tab: InvoiceTab) -> None:
    if session := session_of(tab):
        session.end()


class TabTools(QObject):
    """The editors, buttons and context menus of one tab."""

    def __init__(self, session: Session, commands: Commands) -> None:
        super().__init__(session)
        self._session, self._commands, tab = session, commands, session.tab
        tab.tree.setItemDelegateForColumn(VALUE, ValueDelegate(session, tab.tree, shows_old_values=True))
        tab.lines.setItemDelegate(ValueDelegate(session, tab.lines, shows_old_values=False))
        for part in (Offers, ChangesPanel, XmlEditing):
            part(session)
        self._add_buttons()
        for view, names in ((tab.tree, TREE_MENU), (tab.lines, LINES_MENU)):
            view.addActions(commands.pick("remove paste"))
            view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
            view.customContextMenuRequested.connect(partial(self._show_menu, view, names))
            view.doubleClicked.connect(self._note_double_click)
        tab.finding_actions.append(self._fixes)
        for signal in (
            session.updated,
            tab.state.selected,
            tab.state.checked,
            tab.panels.currentChanged,
            tab.lines.selectionModel().selectionChanged,
            tab.attachments.list.currentRowChanged,
        ):
            signal.connect(commands.refresh)
        session.updated.connect(self._show_buttons)
        self._show_buttons()

    def _add_buttons(self) -> None:
        tab = self._session.tab
        buttons = [*map(self._button, ("add-line", "duplicate", "up", "down", "remove", "paste")), None]
        line_tools = strip(row(*buttons, self._button("recalculate"), margins=(8, 4, 8, 4), spacing=2))
        tab.add_lines_toolbar(line_tools)
        self._for_editing: list[QWidget] = [line_tools, self._button("attach"), self._button("detach")]
        for each in self._for_editing[1:]:
            tab.attachments.buttons.addWidget(each)

    def _button(self, name: str) -> QToolButton:
        made = tool_button(self._commands.named[name])
        if name in _WITH_TEXT:
            made.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        return made

    def _show_buttons(self) -> None:
        for each in self._for_editing:
            each.setVisible(self._session.state.editable)

    def _show_menu(self, view: QAbstractItemView, names: str, point: QPoint) -> None:
        menu = QMenu(view)
        menu.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        menu.addAction(window_of(self._session).commands.named["copy"])
        for name in (f"| {names}" if self._session.state.editable else "| edit printed").split():
            if name == "|":
                menu.addSeparator()
            elif self._commands.named[name].isEnabled():
                menu.addAction(self._commands.named[name])
        menu.popup(view.viewport().mapToGlobal(point))

    def _note_double_click(self, index: QModelIndex) -> None:
        if index.data(FIELD_ROLE) is None:
            return
        if not self._session.state.editable:
            window_of(self._session).statusBar().showMessage(_("To change a value, choose Edit first."), 5000)
        elif not index.flags() & Qt.ItemFlag.ItemIsEditable:
            structure.change_value(self._session)

    def _fixes(self, finding: Finding) -> list[QAction]:
        if not finding.fix:
            offer = partial(offer_recalculation, self._session, finding.at.key)
            return [self._later(_("Recalculate…"), offer)] if finding.check == "sums" else []
        title = _("Use the printed value") if finding.check == "picture" else _("Apply the fix")
        take = partial(structure.take_values, self._session, dict(finding.fix), title)
        made = self._later(title, take)
        fields = ((self._session.state.invoice.field(key), text) for key, text in finding.fix)
        made.setToolTip(tooltip(*(f"{field.label} → {text or '–'}" for field, text in fields if field is not None)))
        return [made]

    def _later(self, text: str, run: Callable[[], None]) -> QAction:
        """An edit replaces the very button that asked for it, so it waits until the click is over."""
        return action(None, text, partial(QTimer.singleShot, 0, self, run))
