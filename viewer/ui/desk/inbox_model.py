"""The inbox as a table. It sorts and filters in Python: a proxy model would call `data` for each comparison."""

from collections.abc import Callable, Iterable
from decimal import Decimal
from enum import IntEnum
from pathlib import Path
from typing import Any

from PySide6.QtCore import QAbstractTableModel, QModelIndex, QObject, QPersistentModelIndex, Qt
from PySide6.QtWidgets import QStyledItemDelegate, QStyleOptionViewItem

from viewer.desk.duplicates import ACCOUNT_CHANGED, DUPLICATE, OWN_COPY
from viewer.desk.entries import VERDICTS, Entry, Place
from viewer.desk.tables import relative_name
from viewer.invoice.display import format_amount, format_date
from viewer.invoice.values import parse_date
from viewer.language import N_, _
from viewer.ui.icons import icon, tone_icon
from viewer.ui.theme import Tone, colour
from viewer.ui.widgets import one_line, tooltip

Index = QModelIndex | QPersistentModelIndex
Role = Qt.ItemDataRole
_ROOT = QModelIndex()


class Column(IntEnum):
    VERDICT = 0
    SELLER = 1
    NUMBER = 2
    DATE = 3
    DUE = 4
    AMOUNT = 5
    DECISION = 6
    FILE = 7
    FINDING = 8


_TITLES = (
    N_("Verdict"),
    N_("Seller"),
    N_("Number"),
    N_("Date"),
    N_("Due date"),
    N_("Amount"),
    N_("Decision"),
    N_("File"),
    N_("First finding"),
)
TONES: dict[str, Tone] = {"problems": "error", "review": "warning", "partly": "warning", "ok": "ok"}
FILTERS: dict[str, Callable[[Entry], bool]] = {
    N_("All invoices"): lambda entry: True,
    N_("Need attention"): lambda entry: entry.needs_attention,
    N_("Not decided"): lambda entry: entry.standing is None,
    N_("Approved ones"): lambda entry: entry.standing is not None and not entry.is_rejected,
    N_("Rejected ones"): lambda entry: entry.is_rejected,
    N_("Duplicates"): lambda entry: any(finding.code == DUPLICATE for finding in entry.findings),
    N_("Unreadable files"): lambda entry: entry.verdict == "unreadable",
}
_VERDICT_ORDER = {verdict: place for place, verdict in enumerate(VERDICTS)}
_LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
_RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


class _Row:
    """An entry with its texts and sort keys, worked out once."""

    __slots__ = ("entry", "keys", "searched", "texts")

    def __init__(self, entry: Entry, folder: Path) -> None:
        summary, amount = entry.summary, entry.amount
        self.entry = entry
        whole = (
            _verdict_text(entry),
            summary.seller,
            summary.number,
            _date_text(summary.issue_date),
            _date_text(summary.due_date),
            summary.amount_due if amount is None else format_amount(amount, summary.currency),
            entry.standing.action.label if entry.standing else "",
            relative_name(entry, folder),
            entry.reason or next((finding.message for finding in entry.findings if finding.code == OWN_COPY), ""),
        )
        self.texts = [one_line(text) for text in whole]
        self.keys: list[Any] = [text.casefold() for text in self.texts]
        unshown = (summary.amount_due, summary.payment_reference, *(account.number for account in summary.accounts))
        remark = entry.standing.remark if entry.standing else ""
        self.searched = " ".join((*self.keys, *unshown, summary.amount_due.replace(".", ","), remark)).casefold()
        self.keys[Column.VERDICT] = _VERDICT_ORDER[entry.verdict]
        self.keys[Column.NUMBER] = (len(summary.number), summary.number)  # 9 before 10
        self.keys[Column.DATE], self.keys[Column.DUE] = summary.issue_date or "~", summary.due_date or "~"
        self.keys[Column.AMOUNT] = (summary.currency or "~", amount or Decimal())


class InboxModel(QAbstractTableModel):
    def __init__(self, folder: Path, parent: QObject) -> None:
        super().__init__(parent)
        self._folder = folder
        self._all: dict[Place, _Row] = {}
        self._shown: list[_Row] = []
        self._sorting = (Column.VERDICT, False)
        self._accepts: Callable[[Entry], bool] = lambda entry: True
        self._words: list[str] = []

    @property
    def entries(self) -> list[Entry]:
        """Those that are shown, in their order."""
        return [row.entry for row in self._shown]

    def entry(self, row: int) -> Entry:
        return self._shown[row].entry

    def take(self, entries: Iterable[Entry]) -> None:
        """Replace all entries. They show with the next `arrange`."""
        known, self._all = self._all, {}
        for entry in entries:
            row = known.get(entry.place)
            self._all[entry.place] = row if row and row.entry is entry else _Row(entry, self._folder)

    def set_filter(self, accepts: Callable[[Entry], bool], search: str) -> None:
        self._accepts, self._words = accepts, search.casefold().split()
        self.arrange()

    def sort(self, column: int, order: Qt.SortOrder = Qt.SortOrder.AscendingOrder) -> None:
        self._sorting = (Column(max(column, 0)), order == Qt.SortOrder.DescendingOrder)
        self.arrange()

    def arrange(self) -> None:
        rows = [row for row in self._all.values() if self._accepts(row.entry)]
        for word in self._words:
            rows = [row for row in rows if word in row.searched]
        column, descending = self._sorting
        rows.sort(key=lambda row: row.keys[Column.FILE])
        rows.sort(key=lambda row: row.keys[column], reverse=descending)
        if len(rows) != len(self._shown) or any(map(_is_another, rows, self._shown)):
            self.beginResetModel()
            self._shown = rows
            self.endResetModel()
        elif rows != self._shown:
            self._shown = rows
            self.dataChanged.emit(self.index(0, 0), self.index(len(rows) - 1, len(Column) - 1))

    def rowCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(self._shown)

    def columnCount(self, parent: Index = _ROOT) -> int:
        return 0 if parent.isValid() else len(Column)

    def headerData(self, section: int, orientation: Qt.Orientation, role: int = Role.DisplayRole) -> object:
        if orientation != Qt.Orientation.Horizontal:
            return None
        if role == Role.TextAlignmentRole:
            return _RIGHT if section == Column.AMOUNT else _LEFT
        return _(_TITLES[section]) if role == Role.DisplayRole else None

    def data(self, index: Index, role: int = Role.DisplayRole) -> object:
        if not index.isValid():
            return None
        row, column = self._shown[index.row()], index.column()
        entry = row.entry
        if role == Role.DisplayRole:
            return row.texts[column]
        if role == Role.TextAlignmentRole:
            return _RIGHT if column == Column.AMOUNT else _LEFT
        if role == Role.ForegroundRole:
            return colour("muted") if entry.is_rejected or column >= Column.FILE else None
        if role == Role.DecorationRole:
            return _decoration(entry, column)
        if role == Role.ToolTipRole:
            return tooltip(
                entry.standing.sentence if column == Column.DECISION and entry.standing else row.texts[column]
            )
        if role == Role.AccessibleTextRole and column == Column.VERDICT:
            return ", ".join(filter(None, row.texts))  # the arrow keys stay in this column, so it speaks for the row
        return None


class KeepsTheEnd(QStyledItemDelegate):
    """Numbers and file names differ at their end, so a narrow column leaves out their middle."""

    def initStyleOption(self, option: QStyleOptionViewItem, index: Index) -> None:
        super().initStyleOption(option, index)
        option.textElideMode = Qt.TextElideMode.ElideMiddle


def _is_another(row: _Row, other: _Row) -> bool:
    return row is not other and row.entry.place != other.entry.place


def _decoration(entry: Entry, column: int) -> object:
    if column == Column.VERDICT:
        return tone_icon(TONES[entry.verdict]) if entry.verdict in TONES else icon("file-cancel-outline", "error")
    if column == Column.DECISION and entry.standing:
        return icon("cancel", "error") if entry.is_rejected else icon("check-bold", "ok")
    return None


def _verdict_text(entry: Entry) -> str:
    codes = {finding.code for finding in entry.open_findings}
    if entry.verdict == "review" and ACCOUNT_CHANGED in codes:
        return _("Account changed")
    return _("Duplicate") if entry.verdict == "review" and DUPLICATE in codes else entry.verdict_label


def _date_text(text: str) -> str:
    day = parse_date(text)
    return format_date(day) if day else text
