"""Plugs editing into the window and into each of its tabs."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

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

if TYPE_CHECKING:
    from viewer.ui.data.attachments import AttachmentsPanel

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
        self._for_editing: list[QWidget] = []
        Offers(session)
        ChangesPanel(session)
        self._equip_view(tab.tree, TREE_MENU)
        tab.lines_panel.when_made(self._equip_lines)
        tab.xml_panel.when_made(lambda _panel: XmlEditing(session))
        tab.attachments_panel.when_made(self._equip_attachments)
        tab.finding_actions.append(self._fixes)
        for signal in (session.updated, tab.state.selected, tab.state.checked, tab.panels.currentChanged):
            signal.connect(commands.refresh)
        session.updated.connect(self._show_buttons)

    def _equip_view(self, view: QAbstractItemView, menu: str) -> None:
        view.addActions(self._commands.pick("remove paste"))
        view.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        view.customContextMenuRequested.connect(partial(self._show_menu, view, menu))
        view.doubleClicked.connect(self._note_double_click)

    def _equip_lines(self, lines: QAbstractItemView) -> None:
        lines.setItemDelegate(ValueDelegate(self._session, lines, shows_old_values=False))
        lines.selectionModel().selectionChanged.connect(self._commands.refresh)
        self._equip_view(lines, LINES_MENU)
        buttons = [*map(self._button, ("add-line", "duplicate", "up", "down", "remove", "paste")), None]
        tools = strip(row(*buttons, self._button("recalculate"), margins=(8, 4, 8, 4), spacing=2))
        self._session.tab.lines_panel.add_above(tools)
        self._for_editing.append(tools)
        self._show_buttons()

    def _equip_attachments(self, attachments: "AttachmentsPanel") -> None:
        attachments.list.currentRowChanged.connect(self._commands.refresh)
        for each in map(self._button, ("attach", "detach")):
            attachments.buttons.addWidget(each)
            self._for_editing.append(each)
        self._show_buttons()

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
