"""Shows what an export would give: its verdict in a sentence, and what becomes of the source's values."""

from collections.abc import Sequence

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, QRect, QSize, Qt
from PySide6.QtWidgets import QHeaderView, QStyledItemDelegate, QStyleOptionViewItem, QTreeWidget, QTreeWidgetItem

from viewer.checks.report import group_by_cause
from viewer.export.result import Export, Loss, Outcome
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding, Severity
from viewer.language import _
from viewer.ui.icons import icon, tone_icon
from viewer.ui.theme import Tone
from viewer.ui.widgets import one_line, tooltip

_MOST_ROWS = 500  # in one group; a long invoice may lose the same value in each of its lines
_MARGINS, _INDENTS = 8, 56  # pixels of a cell that hold no text
_Cells = tuple[str, str, str]


def name_of(file: InvoiceFile, invoices: Sequence[int]) -> str:
    if len(invoices) == len(file.invoices):
        return file.source.name
    return f"{file.source.name} › {file.invoices[invoices[0] - 1].number.text or invoices[0]}"


def tone_of(export: Export) -> Tone:
    if export.errors:
        return "error"
    return "warning" if export.missing or _findings(export) else "ok"


def verdict_on(exports: Sequence[Export]) -> tuple[str, Tone]:
    if len(exports) == 1:
        return _verdict(exports[0]), tone_of(exports[0])
    ready = sum(export.data is not None for export in exports)
    if ready < len(exports):
        text = _("Ready: {ready} of {count}. The others lack values, have errors or do not fit this format.")
        return text.format(ready=ready, count=len(exports)), "warning"
    text = _("All {count} are ready, and have no errors.").format(count=ready)
    return text, "ok" if all(tone_of(export) == "ok" for export in exports) else "warning"


def _verdict(export: Export) -> str:
    if export.missing:
        return _("This format needs values that the invoice lacks. Fill them in below.")
    if export.forced_data is None:
        return export.errors[0].message
    if export.errors:
        return _("The result has errors, and its receiver may reject it. Correct the invoice first.")
    if _findings(export):
        return _("The result has no errors, but look at its warnings.")
    if export.losses:
        return _("The result passes every check. Below is what does not come across as it is.")
    return _("The result passes every check, and holds every value of the invoice.")


def _findings(export: Export) -> list[Finding]:
    return [cause.lead for cause in group_by_cause(export.findings) if cause.lead.severity is not Severity.NOTE]


class _Wrapping(QStyledItemDelegate):
    """Makes a row as high as its texts need at the present width of the columns."""

    def __init__(self, tree: QTreeWidget) -> None:
        super().__init__(tree)
        self._tree = tree

    def sizeHint(self, option: QStyleOptionViewItem, index: QModelIndex | QPersistentModelIndex) -> QSize:
        tree = self._tree
        is_spanned = tree.isFirstColumnSpanned(index.row(), index.parent())
        width = tree.viewport().width() if is_spanned else tree.columnWidth(index.column())
        room = QRect(0, 0, max(40, width - (_INDENTS if index.column() == 0 else _MARGINS)), 1000)
        height = tree.fontMetrics().boundingRect(room, Qt.TextFlag.TextWordWrap, index.data() or " ").height()
        return QSize(width, height + 6)


class OutcomeTree(QTreeWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(_("What the export changes"))
        self.setHeaderLabels([_("Field"), _("Value"), _("What happens")])
        self.setWordWrap(True)
        self.setItemDelegate(_Wrapping(self))
        self.setVerticalScrollMode(QTreeWidget.ScrollMode.ScrollPerPixel)
        self.header().sectionResized.connect(self.scheduleDelayedItemsLayout)
        self.setIndentation(14)
        self.header().setSectionResizeMode(QHeaderView.ResizeMode.Interactive)
        letter = self.fontMetrics().horizontalAdvance("n")
        self.setColumnWidth(0, 34 * letter)
        self.setColumnWidth(1, 24 * letter)

    def show_exports(self, exports: Sequence[tuple[InvoiceFile, Export]], has_many: bool) -> None:
        self.clear()
        for file, export in exports:
            parent = self.invisibleRootItem()
            if has_many:
                parent = _item(parent, (name_of(file, export.invoices), "", _state(export)))
                parent.setIcon(0, tone_icon(tone_of(export)))
                parent.setExpanded(bool(export.errors))
            self._fill(parent, export)

    def _fill(self, parent: QTreeWidgetItem, export: Export) -> None:
        for finding in _findings(export)[:_MOST_ROWS]:
            item = _item(parent, (finding.message, "", ""))
            item.setIcon(0, tone_icon("error" if finding.severity is Severity.ERROR else "warning"))
            item.setFirstColumnSpanned(True)
        groups = (
            (Outcome.DROPPED, _("Left out"), "minus-circle-outline"),
            (Outcome.CHANGED, _("Changed"), "swap-horizontal"),
            (Outcome.MOVED, _("Moved"), "note-text-outline"),
        )
        for outcome, title, icon_name in groups:
            losses = [loss for loss in export.losses if loss.outcome is outcome and not loss.is_implied]
            _group(parent, title, icon_name, list(map(_cells, losses)), is_open=True)
        implied = [_cells(loss) for loss in export.losses if loss.is_implied]
        _group(parent, _("Only implied"), "equal", implied, is_open=False)
        derived = [(each.label, each.value, _("Follows from the invoice's other values.")) for each in export.derived]
        _group(parent, _("Derived"), "calculator-variant-outline", derived, is_open=not export.losses)
        if export.forced_data is not None:
            kept = (
                _("Everything else comes across as it is.") if export.losses else _("Nothing is left out or changed.")
            )
            item = _item(parent, (kept, "", ""))
            item.setIcon(0, tone_icon("ok"))
            item.setFirstColumnSpanned(True)


def _cells(loss: Loss) -> _Cells:
    return loss.label, one_line(loss.value, 48), loss.message


def _state(export: Export) -> str:
    if export.missing:
        return _("Values are missing")
    if export.data is None:
        return _("Has errors") if export.forced_data else _("Does not fit this format")
    return _("Ready")


def _group(parent: QTreeWidgetItem, title: str, icon_name: str, rows: list[_Cells], *, is_open: bool) -> None:
    if not rows:
        return
    group = _item(parent, (f"{title} ({len(rows)})", "", ""))
    font = group.font(0)
    font.setBold(True)
    group.setFont(0, font)
    group.setIcon(0, icon(icon_name, "muted"))
    for cells in rows[:_MOST_ROWS]:
        _item(group, cells)
    if len(rows) > _MOST_ROWS:
        _item(group, (_("… and {count} more").format(count=len(rows) - _MOST_ROWS), "", ""))
    group.setExpanded(is_open)


def _item(parent: QTreeWidgetItem, cells: _Cells) -> QTreeWidgetItem:
    item = QTreeWidgetItem(parent, [one_line(cell) for cell in cells])
    for column, cell in enumerate(cells):
        item.setData(column, Qt.ItemDataRole.ToolTipRole, tooltip(cell))
    return item
