"""A folder as an inbox: its table, with search, filter, progress and sums."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QItemSelection, QItemSelectionModel, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent
from PySide6.QtWidgets import QComboBox, QHeaderView, QLineEdit, QProgressBar, QTableView, QWidget

from viewer.desk.entries import VERDICTS, Entry, Place, sums_by_currency
from viewer.desk.listing import Listing
from viewer.desk.records import Action, InvoiceId
from viewer.invoice.display import format_amount
from viewer.language import _
from viewer.ui.desk.desk import Desk
from viewer.ui.desk.inbox_model import FILTERS, Column, InboxModel, KeepsTheEnd
from viewer.ui.desk.watching import FolderWatch
from viewer.ui.widgets import ActionButtons, ElidedLabel, Label, action, button, column, one_line, row, strip, tooltip

if TYPE_CHECKING:
    from viewer.desk.inbox import News

_WIDTHS = (20, 28, 17, 14, 14, 18, 14, 24)  # in digits; the last column takes the rest
_PADDING = 7  # pixels on each side of a cell
_SHOW_EVERY = 300  # milliseconds, while results come in


class InboxPage(QWidget):
    open_requested = Signal(object)  # an Entry
    selection_changed = Signal()
    closed = Signal()

    def __init__(self, folder: Path, desk: Desk) -> None:
        super().__init__()
        self.folder, self._desk = folder, desk
        self.listing = Listing()
        self.model: InboxModel = InboxModel(folder, self)
        self.watch = FolderWatch(folder, self)
        self._kept: tuple[set[Place], Place | None, int] = (set(), None, 0)
        self.selected: list[Entry] = []
        self._has_looked = False
        self._show_soon = QTimer(self, interval=_SHOW_EVERY, singleShot=True)
        self._build()
        self._show_soon.timeout.connect(self._show_entries)
        self.model.modelAboutToBeReset.connect(self._keep_selection)
        self.model.modelReset.connect(self._restore_selection)
        self.watch.news.connect(self._take_news)
        self.watch.rested.connect(self._rest)
        desk.changed.connect(self._reassess)
        if desk.is_open:
            self._start()
        else:
            desk.opened.connect(self._start)

    @property
    def current(self) -> Entry | None:
        number: int = self.table.currentIndex().row()
        return self.model.entry(number) if number >= 0 else None

    @property
    def is_complete(self) -> bool:
        """Whether every file of the folder has its row."""
        return self._has_looked and self._progress_strip.isHidden()

    def offer(self, buttons: Sequence[QAction], context: Sequence[QAction]) -> None:
        self._buttons.set_actions(buttons)
        self.table.addActions([action(self, _("Open"), self._open_current), *context])

    def next_needing_attention(self, includes_current: bool) -> Entry | None:
        """Among the rows shown, going round at the end. Its row becomes the current one."""
        entries = self.model.entries
        start = max(0, self.table.currentIndex().row() + (not includes_current))
        for number in (*range(start, len(entries)), *range(start)):
            if entries[number].needs_attention:
                self.table.setCurrentIndex(self.model.index(number, 0))
                self.table.selectRow(number)
                return self.current
        return None

    def focus_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def closeEvent(self, event: QCloseEvent) -> None:
        self.watch.close()
        self.closed.emit()

    def _build(self) -> None:
        self.setObjectName("surface")
        self.setAccessibleName(_("Inbox"))
        self.search = QLineEdit(placeholderText=_("Search seller, number, amount…"), clearButtonEnabled=True)
        self.search.setAccessibleName(_("Search the inbox"))
        self.search.setFixedWidth(self.fontMetrics().horizontalAdvance("0") * 36)
        self.filter = QComboBox()
        self.filter.setAccessibleName(_("Which invoices to show"))
        self.filter.addItems([_(name) for name in FILTERS])
        self._buttons = ActionButtons()
        self._title, self.counts = ElidedLabel(one_line(self.folder.name or str(self.folder)), "heading"), ElidedLabel()
        self._title.setToolTip(tooltip(str(self.folder)))
        self.counts.setProperty("role", "muted")
        top = row(
            column(self._title, self.counts), None, self.search, self.filter, self._buttons, margins=(16, 9, 12, 9)
        )
        self.progress, self._progress_text = QProgressBar(textVisible=False, maximum=0), Label(_("Reading the folder…"))
        self.progress.setAccessibleName(_("Progress of the checks"))
        self.progress.setFixedHeight(6)
        self.cancel_button = button(_("Cancel"), self._cancel_or_go_on)
        progress = row(self._progress_text, self.progress, self.cancel_button, margins=(16, 5, 12, 5), spacing=14)
        self._progress_strip = strip(progress)
        self.table = self._make_table()
        self._empty = Label(role="muted", wrap=True)
        self._empty.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.table.viewport().setLayout(column(self._empty))
        self.detail, self.sums = ElidedLabel(), ElidedLabel(role="strong")
        self.sums.setAlignment(Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter)
        bottom = column(self.detail, self.sums, margins=(16, 7, 16, 7), spacing=4)
        self.setLayout(column(strip(top), self._progress_strip, self.table, bottom))
        self.setFocusProxy(self.table)
        self.search.textChanged.connect(self._apply_filter)
        self.search.returnPressed.connect(self.table.setFocus)
        self.filter.currentIndexChanged.connect(self._apply_filter)

    def _make_table(self) -> QTableView:
        table = QTableView(showGrid=False, wordWrap=False)
        table.setTabKeyNavigation(False)
        table.setAlternatingRowColors(True)
        table.setAccessibleName(_("Invoices of the folder"))
        table.setModel(self.model)
        for narrow in (Column.NUMBER, Column.FILE):
            table.setItemDelegateForColumn(narrow, KeepsTheEnd(table))
        table.setSelectionBehavior(QTableView.SelectionBehavior.SelectRows)
        table.setHorizontalScrollMode(QTableView.ScrollMode.ScrollPerPixel)
        table.setContextMenuPolicy(Qt.ContextMenuPolicy.ActionsContextMenu)
        table.verticalHeader().hide()
        table.verticalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Fixed)
        table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 14)
        table.setStyleSheet(
            f"QTableView::item, QHeaderView::section {{ padding-left: {_PADDING}px; padding-right: {_PADDING}px }}"
        )
        header, measure = table.horizontalHeader(), self.fontMetrics().horizontalAdvance
        # To paint itself, a header asks of every row whether it is selected. This one has a selection of its own.
        header.setSelectionModel(QItemSelectionModel(self.model, header))
        header.setStretchLastSection(True)
        for number, width in enumerate(_WIDTHS):
            header.resizeSection(number, max(width * measure("0"), header.sectionSizeHint(number)))
        for number, texts in ((Column.VERDICT, map(_, VERDICTS.values())), (Column.DECISION, [Action.APPROVED.label])):
            header.resizeSection(number, max(map(measure, texts)) + 2 * _PADDING + 36)  # with the icon
        header.setSortIndicator(Column.VERDICT, Qt.SortOrder.AscendingOrder)
        table.setSortingEnabled(True)
        table.activated.connect(self._open_current)
        table.selectionModel().selectionChanged.connect(self._show_selection)
        sort = action(self, _("Sort by this column"), self._sort_by_current_column, "Alt+S")
        sort.setShortcutContext(Qt.ShortcutContext.WidgetShortcut)
        table.addAction(sort)
        return table

    def _start(self) -> None:
        self.watch.start(self._desk.store)

    def _take_news(self, news: "News") -> None:
        results = [checked for of_file in news.results.values() for checked in of_file]
        self._desk.see(checked.seen(summary) for checked in results for summary in checked.summaries)
        self.listing.update(self._desk.ledger, news.results, news.gone)
        self.model.take(self.listing.entries.values())
        self.progress.setRange(0, news.total)
        self.progress.setValue(news.done)
        self._progress_text.setText(_("Checking: {done} of {total} files").format(done=news.done, total=news.total))
        self._progress_strip.setVisible(news.done < news.total)
        if not self._show_soon.isActive():
            self._show_soon.start()

    def _rest(self) -> None:
        self._has_looked = True
        done, total = max(self.progress.value(), 0), self.progress.maximum()
        if self.watch.is_paused and (done < total or not self.listing.entries):
            self._progress_text.setText(_("Stopped after {done} of {total} files").format(done=done, total=total))
            self.progress.setRange(0, total or 1)
            self.cancel_button.setText(_("Continue"))
        else:
            self.watch.is_paused = False  # the last file was done before Cancel took effect
            self._progress_strip.hide()
        if self._show_soon.isActive() or not self.listing.entries:
            self._show_entries()

    def _cancel_or_go_on(self) -> None:
        if self.watch.is_paused and not self.watch.is_busy:  # until it has stopped, the button still says Cancel
            self.cancel_button.setText(_("Cancel"))
            self.watch.resume()
        else:
            self.watch.pause()

    def _reassess(self, decided: list[InvoiceId] | None) -> None:
        if decided is None:  # the store may have been cleared
            entries = self.listing.entries.values()
            unseen = [entry for entry in entries if entry.checked.report and entry.id not in self._desk.ledger.invoices]
            self._desk.see(entry.checked.seen(entry.summary) for entry in unseen)
        elif not decided:
            return
        self.listing.reassess(self._desk.ledger, decided)
        self.model.take(self.listing.entries.values())
        self._show_entries()

    def _show_entries(self) -> None:
        self._show_soon.stop()
        self.model.arrange()
        self._show_counts()

    def _apply_filter(self) -> None:
        self.model.set_filter(list(FILTERS.values())[self.filter.currentIndex()], self.search.text())
        self._show_counts()

    def _show_counts(self) -> None:
        entries = self.listing.entries.values()
        attention, undecided = sum(each.needs_attention for each in entries), sum(not each.standing for each in entries)
        counts = _("Invoices: {all} · need attention: {attention} · not decided: {undecided}")
        self.counts.setText(counts.format(all=len(entries), attention=attention, undecided=undecided))
        if entries:
            self._empty.setText(_("No invoice matches the search and the filter."))
        else:
            self._empty.setText(_("This folder holds no invoices. New ones appear here by themselves."))
        self._empty.setVisible(not self.model.rowCount() and (bool(entries) or self.is_complete))
        self._show_selection()

    def _show_selection(self) -> None:
        selected = self.selected = [self.model.entry(number) for number in self._selected_rows()]
        entries = selected if len(selected) > 1 else self.model.entries
        totals = sums_by_currency(entries).items()
        sums = "  ·  ".join(format_amount(total, currency or _("without currency")) for currency, total in totals)
        title = _("Sum of the {count} selected: {sums}") if len(selected) > 1 else _("Sum of the rows shown: {sums}")
        self.sums.setText(title.format(count=len(entries), sums=sums) if sums else "")
        explained = _("Credits count as negative. Rejected invoices and copies of a listed file are left out.")
        self.sums.setToolTip(tooltip(self.sums.text(), explained))
        entry = selected[0] if len(selected) == 1 else None
        about = [entry.reason, entry.standing.sentence if entry.standing else ""] if entry else []
        self.detail.setText(one_line("  ·  ".join(filter(None, about)), 600))
        self.detail.setToolTip(tooltip(*about))
        self.selection_changed.emit()

    def _selected_rows(self) -> list[int]:
        selection = self.table.selectionModel().selection()
        ranges = map(selection.at, range(selection.count()))  # far fewer than its indexes
        return sorted({number for each in ranges for number in range(each.top(), each.bottom() + 1)})

    def _keep_selection(self) -> None:
        current = self.current
        places = {entry.place for entry in self.selected}
        self._kept = (places, current.place if current else None, self.table.currentIndex().row())

    def _restore_selection(self) -> None:
        places, current, old_row = self._kept
        if current is None and not places:
            return
        rows = {entry.place: number for number, entry in enumerate(self.model.entries)}
        # A row that has left the filter hands over to the one that took its place.
        current_row = rows.get(current, min(old_row, len(rows) - 1)) if current else -1
        numbers = sorted(rows[place] for place in places if place in rows) or [current_row] * (current_row >= 0)
        selection = QItemSelection()
        for _offset, run in groupby(enumerate(numbers), lambda pair: pair[1] - pair[0]):
            together = [number for _place, number in run]
            selection.select(self.model.index(together[0], 0), self.model.index(together[-1], len(Column) - 1))
        self.table.setAutoScroll(False)
        flags = QItemSelectionModel.SelectionFlag
        self.table.selectionModel().setCurrentIndex(self.model.index(current_row, 0), flags.NoUpdate)
        self.table.selectionModel().select(selection, flags.ClearAndSelect)
        self.table.setAutoScroll(True)

    def _sort_by_current_column(self) -> None:
        header, number = self.table.horizontalHeader(), max(self.table.currentIndex().column(), 0)
        ascending = Qt.SortOrder.AscendingOrder
        again = (header.sortIndicatorSection(), header.sortIndicatorOrder()) == (number, ascending)
        self.table.sortByColumn(number, Qt.SortOrder.DescendingOrder if again else ascending)
        self.table.setCurrentIndex(self.model.index(self.table.currentIndex().row(), number))

    def _open_current(self) -> None:
        if entry := self.current:
            self.open_requested.emit(entry)
