"""The findings, worst first: one entry for each cause, and beside the list what can be done about the selected one."""

from collections.abc import Callable

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import (
    QListView,
    QScrollArea,
    QSplitter,
    QWidget,
)

from viewer.checks.report import CHECK_LABELS, Cause
from viewer.invoice.findings import Finding
from viewer.invoice.terms import SECTIONS
from viewer.invoice.view import Field
from viewer.language import _
from viewer.ui.data import cells
from viewer.ui.data.cells import NO_INDEX, Index
from viewer.ui.icons import icon, tone_icon
from viewer.ui.state import InvoiceState, key_of
from viewer.ui.theme import colour
from viewer.ui.two_lines import TwoLines
from viewer.ui.widgets import ActionButtons, Label, button, column, one_line, restyle, row, shortened, tooltip
from viewer.ui.wording import SEVERITY_NAMES, tone_of

MOST_DETAILS = 12


def place_text(state: InvoiceState, finding: Finding) -> str:
    """Such as "Line 3 › Net price"."""
    target = state.places.find(key_of(finding)) if key_of(finding) else None
    if target is None:
        return _("Page {page}").format(page=finding.page) if finding.page else ""
    names = [target.label] if isinstance(target, Field) else []
    scope = target.scope if isinstance(target, Field) else target
    while scope.parent is not None:
        names.insert(0, f"{_(SECTIONS[scope.group].label)} {scope.position[-1]}")
        scope = scope.parent
    return " › ".join(names)


def small_print(state: InvoiceState, cause: Cause) -> str:
    """The line beneath a finding: its place, its checks and its rule ids."""
    if cause.lead in state.accepted:
        return state.accepted[cause.lead]
    place = place_text(state, cause.lead)
    if cause.places > 1:
        place = _("{place} and {count} more").format(place=place, count=cause.places - 1)
    check = _(CHECK_LABELS[cause.lead.check]) if cause.lead.check in CHECK_LABELS else ""
    rules = ", ".join(code for code in cause.codes if not code.islower())  # our own codes say nothing new
    return "  ·  ".join(filter(None, (_(SEVERITY_NAMES[cause.severity]), place, check, rules)))


class FindingsModel(QAbstractListModel):
    def __init__(self, state: InvoiceState, parent: QObject) -> None:
        super().__init__(parent)
        self._state = state
        self.causes: list[Cause] = []

    def reload(self) -> None:
        self.beginResetModel()
        self.causes = self._state.causes
        self.endResetModel()

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else len(self.causes)

    def data(self, index: Index, role: int = cells.DISPLAY) -> object:
        if not index.isValid():
            return None
        cause = self.causes[index.row()]
        if role == cells.DISPLAY:
            return one_line(cause.lead.message)
        if role == cells.SPOKEN:
            return small_print(self._state, cause)
        accepted = cause.lead in self._state.accepted
        if role == cells.ICON:
            return icon("check-circle-outline", "muted") if accepted else tone_icon(tone_of(cause.severity))
        if role == cells.FOREGROUND and accepted:
            return colour("muted")
        return tooltip(cause.lead.message) if role == cells.TOOLTIP else None


def _official_texts(cause: Cause) -> list[str]:
    """The rules' own words first, then what else was found for the same cause."""
    official = [f"{each.code}: {each.detail}" for each in cause.findings if each.detail]
    others = [each.message for each in cause.findings if each.message != cause.lead.message]
    return list(dict.fromkeys(official + others))


class Details(QScrollArea):
    """The selected cause in full, with its buttons. The official text is one click away."""

    def __init__(self) -> None:
        super().__init__(widgetResizable=True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.message, self.official = Label(wrap=True, selectable=True), Label("", "muted", wrap=True, selectable=True)
        self.buttons = ActionButtons()
        self.official_button = button(_("Official text and details"), self._toggle_official)
        self.official_button.setFlat(True)
        self._wants_official = False
        content = QWidget()
        content.setObjectName("surface")
        controls = (row(self.buttons, None), row(self.official_button, None))
        content.setLayout(column(self.message, *controls, self.official, None, margins=(14, 10, 14, 6), spacing=6))
        self.setWidget(content)

    def show_cause(self, cause: Cause | None, actions: list[QAction], hint: str) -> None:
        self.message.setText(shortened(cause.lead.message, 2000) if cause else hint)
        restyle(self.message, role="" if cause else "muted")
        self.buttons.set_actions(actions)
        texts = _official_texts(cause) if cause else []
        self.official.setText("\n\n".join(shortened(text, 2000) for text in texts[:MOST_DETAILS]))
        self.official_button.setVisible(bool(texts))
        self.official.setVisible(bool(texts) and self._wants_official)

    def _toggle_official(self) -> None:
        self._wants_official = not self._wants_official
        self.official.setVisible(self._wants_official)
        if content := self.widget():
            content.adjustSize()
        self.verticalScrollBar().setValue(self.official_button.y() - 4 if self._wants_official else 0)


class FindingsPanel(QSplitter):
    def __init__(self, state: InvoiceState, actions_for: Callable[[Cause], list[QAction]]) -> None:
        super().__init__(childrenCollapsible=False, handleWidth=1)
        self._state, self._actions_for = state, actions_for
        self._model = FindingsModel(state, self)
        self._quiet = False
        self.list = QListView(uniformItemSizes=True)
        self.list.setAccessibleName(_("Findings"))
        self.list.setModel(self._model)
        self.list.setItemDelegate(TwoLines(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.details = Details()
        self.addWidget(self.list)
        self.addWidget(self.details)
        self.setSizes([6000, 4000])
        self.list.selectionModel().currentChanged.connect(self._pick)
        self.list.clicked.connect(self._pick)
        state.checked.connect(self.reload)
        state.finding_selected.connect(self._follow)
        self.reload()

    @property
    def current(self) -> Cause | None:
        index = self.list.currentIndex()
        return self._model.causes[index.row()] if index.isValid() and self.list.selectedIndexes() else None

    def step(self, by: int) -> None:
        """Select the next finding, or with -1 the previous one, going round at the end."""
        if causes := self._model.causes:
            start = self.list.currentIndex().row() if self.current else -1 if by > 0 else 0
            self._state.select_finding(causes[(start + by) % len(causes)].lead)

    def reload(self) -> None:
        if self._model.causes != self._state.causes:
            position = self.list.verticalScrollBar().value()
            self._model.reload()
            self.list.executeDelayedItemsLayout()
            self.list.verticalScrollBar().setValue(position)
        self.list.setVisible(bool(self._model.causes))
        self.list.viewport().update()
        self._follow()

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid() and not self._quiet:
            self._state.select_finding(self._model.causes[index.row()].lead)

    def _follow(self) -> None:
        causes, wanted = self._model.causes, self._state.selected_finding
        at = next((at for at, cause in enumerate(causes) if wanted in cause.findings), None) if wanted else None
        self._quiet = True
        if at is None:
            self.list.clearSelection()
        else:
            self.list.setCurrentIndex(self._model.index(at))
        self._quiet = False
        cause = None if at is None else causes[at]
        if causes:
            hint = _("Select a finding to see its place. F8 goes to the next one.")
        else:
            hint = _("Checking the invoice…") if self._state.pending else _("No findings.")
        self.details.show_cause(cause, self._actions_for(cause) if cause else [], hint)
