"""The data tree's model: field, value, and what the page says."""

from collections.abc import Iterator

from PySide6.QtCore import QAbstractItemModel, QModelIndex, QObject, Qt

from viewer.compare.result import Status
from viewer.invoice.findings import Severity
from viewer.invoice.view import Field, Scope
from viewer.language import N_, _
from viewer.ui.data import cells
from viewer.ui.data.cells import NO_INDEX, Index
from viewer.ui.data.rows import Outline, Row
from viewer.ui.icons import icon, tone_icon
from viewer.ui.state import InvoiceState
from viewer.ui.theme import colour
from viewer.ui.widgets import one_line, tooltip
from viewer.ui.wording import tone_of

NAME, VALUE, PRINTED = range(3)
HEADINGS = (N_("Field"), N_("Value"), N_("On the page"))


class TreeModel(QAbstractItemModel):
    def __init__(self, state: InvoiceState, parent: QObject) -> None:
        super().__init__(parent)
        self._state = state
        self._outline = Outline(state.invoice, state.file.fields)
        self._root = self._outline.root()
        self._worst_below: dict[str, Severity] = {}
        self._statuses: dict[Row, Status | None] = {}
        self.unfolded: set[str] = set()  # a folded group shows a summary of what it hides

    def show(self, outline: Outline) -> None:
        self.beginResetModel()
        outdated = self._root  # Qt holds bare pointers to its rows until the reset has ended
        self._outline, self._root = outline, outline.root()
        self.unfolded = set()
        self.mark_groups()
        self.endResetModel()
        del outdated

    def mark_groups(self) -> None:
        """Note for each group the worst finding inside it."""
        self._worst_below, self._statuses = {}, {}
        for key, findings in self._state.findings_by_key.items():
            target, severity = self._state.places.find(key), findings[0].severity
            for name in self._outline.trail(target) if target is not None and severity is not Severity.NOTE else ():
                self._worst_below.setdefault(name, severity)

    def row_at(self, index: Index) -> Row:
        row: Row = index.internalPointer() if index.isValid() else self._root
        return row

    def index_of(self, row: Row, column: int = NAME) -> QModelIndex:
        return QModelIndex() if row.parent is None else self.createIndex(row.number, column, row)

    def row_for(self, target: Field | Scope | str) -> Row:
        """Its row, or else the nearest group above where it would be."""
        row = self._root
        for name in self._outline.trail(target):
            below = next((child for child in row.children if child.name == name), None)
            if below is None:
                break
            row = below
        return row

    def index(self, row: int, column: int, parent: Index = NO_INDEX) -> QModelIndex:
        children = self.row_at(parent).children
        if 0 <= row < len(children) and 0 <= column < len(HEADINGS) and parent.column() <= 0:
            return self.createIndex(row, column, children[row])
        return QModelIndex()

    def parent(self, index: Index = NO_INDEX) -> QModelIndex:  # type: ignore[override]
        above = self.row_at(index).parent
        return QModelIndex() if above is None else self.index_of(above)

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return len(self.row_at(parent).children) if parent.column() <= 0 else 0

    def hasChildren(self, parent: Index = NO_INDEX) -> bool:
        return parent.column() <= 0 and self.row_at(parent).is_group

    def columnCount(self, parent: Index = NO_INDEX) -> int:
        return len(HEADINGS)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = cells.DISPLAY) -> object:
        return _(HEADINGS[section]) if role == cells.DISPLAY and orientation == Qt.Orientation.Horizontal else None

    def flags(self, index: Index) -> Qt.ItemFlag:
        if not index.isValid():
            return Qt.ItemFlag.NoItemFlags
        return cells.flags_of(self._state, self.row_at(index).field if index.column() == VALUE else None)

    def data(self, index: Index, role: int = cells.DISPLAY) -> object:
        row, column = self.row_at(index), index.column()
        if row.parent is None:
            return None
        if role == cells.FIELD_ROLE:
            return row.field
        if role == cells.SCOPE_ROLE:
            return row.scope
        if row.field is None:
            return self._group_data(row, column, role)
        if role == cells.BACKGROUND:
            return cells.row_tint(self._state, row.field)
        if role == cells.TOOLTIP:
            return cells.describe(self._state, row.field)
        if column == NAME:
            return row.title if role == cells.DISPLAY else colour("muted") if role == cells.FOREGROUND else None
        if column == PRINTED:
            return self._printed_data(row.field, role)
        if role == cells.DISPLAY:
            return one_line(row.value) or (_("(empty)") if row.field.present else _("(missing)"))
        style = cells.value_style(self._state, row.field, role)
        if role == cells.ICON and style is None and row.name in self._state.old_values:
            return icon("pencil", "changed")
        return style

    def _printed_data(self, field: Field, role: int) -> object:
        match = self._state.match(field.key)
        if match is None:
            return None
        if role == cells.DISPLAY:
            return one_line(cells.printed_text(match))
        if role == cells.ICON:
            return cells.status_icon(match.status)
        if role == cells.FOREGROUND:
            return colour("error" if match.status is Status.DIFFERS else "muted")
        return cells.styled(bold=True) if role == cells.FONT and match.status is Status.DIFFERS else None

    def _group_data(self, row: Row, column: int, role: int) -> object:
        on_top = row.parent is self._root
        if role == cells.BACKGROUND:
            return colour("window") if on_top else None
        if role == cells.TOOLTIP:
            return tooltip(row.title, row.value, row.scope.path if row.scope and row.name == row.scope.key else "")
        if column == NAME:
            if role == cells.FOREGROUND and not on_top:
                return colour("muted")
            return row.title if role == cells.DISPLAY else cells.styled(bold=on_top) if role == cells.FONT else None
        folded = row.name not in self.unfolded
        if column == VALUE and role == cells.DISPLAY:
            return one_line(row.value) if folded else ""
        if column == VALUE and role == cells.ICON and row.name in self._worst_below:
            own = row.name in self._state.findings_by_key
            return tone_icon(tone_of(self._worst_below[row.name])) if folded or own else None
        if column == PRINTED and role == cells.ICON and folded and row.scope is not None:
            if row not in self._statuses:
                self._statuses[row] = self._status_of(row)
            return cells.status_icon(self._statuses[row])
        return None

    def _status_of(self, row: Row) -> Status | None:
        keys = [field.key for field in _fields_below(row)]
        found = {match.status for key in keys if (match := self._state.match(key))}
        findings = (finding for key in (row.name, *keys) for finding in self._state.findings_at(key))
        if any(finding.check == "picture" and finding.severity is not Severity.NOTE for finding in findings):
            found.discard(Status.AGREES)  # what is amiss inside must not hide behind a tick
        order = (Status.DIFFERS, Status.AGREES, Status.NOT_SHOWN)
        return next((status for status in order if status in found), None)


def _fields_below(row: Row) -> Iterator[Field]:
    for child in row.children:
        yield from _fields_below(child) if child.field is None else [child.field]
