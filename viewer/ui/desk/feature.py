"""Plugs the desk into the window. Each command works on the invoice in front, or on the inbox's selection."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QObject
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QWidget

from viewer.desk.entries import Entry, Place
from viewer.formats.opening import InvoiceFile, open_all
from viewer.language import _
from viewer.ui.background import run_in_background
from viewer.ui.desk import deciding
from viewer.ui.desk.desk import Desk
from viewer.ui.desk.inbox_page import InboxPage
from viewer.ui.desk.invoice_desk import InvoiceDesk
from viewer.ui.desk.storage import StorageDialog, set_aside_text
from viewer.ui.other_pages import FilePage
from viewer.ui.settings import settings
from viewer.ui.tab import InvoiceTab
from viewer.ui.widgets import action, tell
from viewer.ui.window import MainWindow


def install(window: MainWindow) -> None:
    DeskFeature(window)


class DeskFeature(QObject):
    def __init__(self, window: MainWindow) -> None:
        super().__init__(window)
        self._window = window
        self.desk = Desk(self)
        self.invoices: dict[InvoiceTab, InvoiceDesk] = {}
        self.inboxes: list[InboxPage] = []  # the one that was last in front comes last
        self.commands: dict[str, QAction] = {}
        self._conditions: dict[QAction, Callable[[], object]] = {}
        self._stepped_to: Place | None = None
        self._add_commands()
        window.tab_opened.connect(self._attach)
        window.tab_closed.connect(self._detach)
        window.current_changed.connect(self._follow_page)
        window.folder_requested.connect(self.open_folder)
        self.desk.opened.connect(self._report_on_store)
        self.desk.changed.connect(self._enable)
        self.desk.trouble.connect(self._report_trouble)
        window.destroyed.connect(partial(Desk.close, self.desk))
        if application := QCoreApplication.instance():
            application.aboutToQuit.connect(self.desk.close)
        self._enable()

    @property
    def invoice(self) -> InvoiceDesk | None:
        return self.invoices.get(self._window.current) if self._window.current else None

    @property
    def inbox(self) -> InboxPage | None:
        page = self._window.current_page
        return page if isinstance(page, InboxPage) else None

    def open_folder(self, folder: Path) -> None:
        settings().remember_file(folder)
        if page := next((page for page in self.inboxes if page.folder == folder), None):
            self._window.show_page(page)
            return
        page, named = InboxPage(folder, self.desk), self.commands
        context = [named[name] for name in ("approve", "reject", "reopen", "export")]
        page.offer([named["export"], named["report"]], context)
        page.open_requested.connect(self._open_entry)
        page.selection_changed.connect(self._enable)
        page.watch.rested.connect(self._refresh_tabs)
        page.closed.connect(lambda: self.inboxes.remove(page))
        page.closed.connect(self._enable)
        self.inboxes.append(page)
        self._window.add_page(page, folder.name or str(folder))

    def _add_commands(self) -> None:
        window, add = self._window, self._add
        menu = window.menu("invoice")
        menu.addSeparator()
        menu.addActions(
            [
                add("approve", _("Approve"), self._approve, "Ctrl+Shift+Y", self._can_approve, "check-bold"),
                add("reject", _("Reject…"), self._reject, "Ctrl+Shift+R", self._decidable, "cancel"),
                add("reopen", _("Take back the decision"), self._reopen, None, self._decided),
                add("accept", _("Accept the finding, or take that back"), self._accept, "Ctrl+Shift+A", self._finding),
                add("pay", _("Pay"), self._pay, "Ctrl+Shift+P", lambda: self.invoice, "qrcode"),
                add("next", _("Next to attend to"), self._next, "F7", lambda: self.inboxes, "arrow-right-bold-outline"),
            ]
        )
        window.menu("view").addAction(add("inbox", _("Inbox"), self._show_inbox, "Ctrl+Shift+F", lambda: self.inboxes))
        window.add_file_action(add("export", _("Export the selected…"), self._export, "Ctrl+Shift+E", self._selected))
        window.add_file_action(add("report", _("Report…"), self._report, "Ctrl+R", lambda: self.invoice or self.inbox))
        window.menu("tools").addAction(
            add("storage", _("Stored decisions…"), lambda: StorageDialog(window, self.desk).open(), None, lambda: True)
        )
        window.toolbar.addSeparator()
        window.toolbar.addActions([self.commands[name] for name in ("approve", "reject", "pay", "next")])

    def _add(
        self,
        name: str,
        text: str,
        run: Callable[[], object],
        shortcut: str | None,
        when: Callable[[], object],
        icon_name: str = "",
    ) -> QAction:
        made = self.commands[name] = action(self, text, run, shortcut, icon_name)
        self._conditions[made] = when
        return made

    def _enable(self) -> None:
        for command, condition in self._conditions.items():
            command.setEnabled(bool(condition()))

    def _attach(self, tab: InvoiceTab) -> None:
        if tab not in self.invoices:
            self.invoices[tab] = InvoiceDesk(tab, self.desk, self._identical_to)
            for signal in (tab.state.finding_selected, tab.state.checked):
                signal.connect(self._enable)
            tab.state.checked.emit()  # findings that are there already get their Accept button

    def _detach(self, tab: InvoiceTab) -> None:
        self.invoices.pop(tab, None)

    def _follow_page(self) -> None:
        if (inbox := self.inbox) in self.inboxes:
            self.inboxes.sort(key=lambda page: page is inbox)
        self._enable()

    def _refresh_tabs(self) -> None:
        for invoice in self.invoices.values():
            invoice.refresh()

    def _identical_to(self, digest: str, path: Path, member: str) -> str:
        return next(filter(None, (page.listing.identical_to(digest, path, member) for page in self.inboxes)), "")

    def _selected(self) -> list[Entry]:
        return [entry for entry in self.inbox.selected if entry.checked.report] if self.inbox else []

    def _decidable(self) -> list[Entry]:
        """An unreadable file can be rejected too, so that it no longer needs attention."""
        if self.invoice:
            return [self.invoice.entry]
        if self.inbox:
            return [entry for entry in self.inbox.selected if entry.id.digest]
        shown = _file_on(self._window.current_page)
        listed = (inbox.listing.entries.get((*shown, 1)) for inbox in self.inboxes) if shown else ()
        return [entry for entry in listed if entry and entry.id.digest and entry.checked.error][:1]

    def _decided(self) -> list[Entry]:
        return [entry for entry in self._decidable() if self.desk.ledger.standing(entry.id)]

    def _can_approve(self) -> bool:
        return bool(self.invoice or self._selected())

    def _finding(self) -> object:
        return self.invoice and (self.invoice.tab.current_finding or self.invoice.tab.verdict.cause)

    def _approve(self) -> None:
        if self.invoice:
            self.invoice.approve()
        else:
            deciding.approve(self._window, self.desk, self._selected())

    def _reject(self) -> None:
        entries = self._decidable()
        twins = filter(None, (self._identical_to(entry.id.digest, *entry.place[:2]) for entry in entries))
        caution = _("This also rejects {file}, which is identical. To pay that one, delete this copy instead.")
        deciding.reject(self._window, self.desk, entries, [caution.format(file=twin) for twin in twins])

    def _reopen(self) -> None:
        deciding.reopen(self.desk, self._decided())

    def _accept(self) -> None:
        if invoice := self.invoice:
            tab = invoice.tab
            if finding := tab.current_finding or (tab.verdict.cause and tab.verdict.cause.lead):
                invoice.accept_finding(finding)

    def _pay(self) -> None:
        if self.invoice:
            self.invoice.show_pay_panel()

    def _show_inbox(self) -> None:
        if self.inbox:
            self.inbox.focus_search()
        else:
            self._window.show_page(self.inboxes[-1])

    def _open_entry(self, entry: Entry) -> None:
        path, member, position = entry.place
        self._window.open_paths([path], member or None, position)

    def _next(self) -> None:
        inbox, leaving = self.inboxes[-1], self._stepped_to
        current, in_front = inbox.current, self.invoice.entry.place if self.invoice else None
        # The marked row comes first, unless the user has just been there.
        includes_current = current is not None and current.place not in (leaving, in_front)
        entry = inbox.next_needing_attention(includes_current)
        self._stepped_to = entry.place if entry else None
        if leaving and (entry is None or entry.place[:2] != leaving[:2]):
            self._close_visited(leaving)
        if entry:
            self._open_entry(entry)
        else:
            self._window.show_page(inbox)
            self._window.statusBar().showMessage(_("No invoice in this list needs attention."), 8000)

    def _close_visited(self, place: Place) -> None:
        """Going through two hundred invoices must not leave two hundred tabs. One with edits stays."""
        for page in self._window.pages:
            if _file_on(page) == place[:2] and not (isinstance(page, InvoiceTab) and page.state.modified):
                self._window.close_tab(page)

    def _export(self) -> None:
        from viewer.ui.exporting.dialog import export_files

        wanted: dict[tuple[Path, str], set[int]] = {}
        for path, member, position in (entry.place for entry in self._selected()):
            wanted.setdefault((path, member), set()).add(position)

        def read() -> list[InvoiceFile]:
            opened = (file for path in sorted({path for path, _member in wanted}) for file in open_all(path))
            files = (file for file in opened if isinstance(file, InvoiceFile))
            return [file for file in files if (file.source.path, file.source.member) in wanted]

        def export(files: list[InvoiceFile]) -> None:
            picked = {file: wanted[file.source.path, file.source.member] for file in files}
            if len(files) == len(wanted) and all(max(picked[file]) <= len(file.invoices) for file in files):
                export_files(self._window, files, picked)
            else:
                tell(self._window, _("Export"), _("Some of the selected files have changed or are gone. Try again."))

        run_in_background(read, export, owner=self)

    def _report(self) -> None:
        from viewer.ui.desk.reporting import report_on_folder, report_on_invoice

        if self.invoice:
            report_on_invoice(self._window, self.invoice, self.desk.ledger)
        elif self.inbox:
            report_on_folder(self._window, self.inbox)

    def _report_on_store(self) -> None:
        if self.desk.store is None:
            self._report_trouble(f"{_('Decisions cannot be stored or looked up.')} {self.desk.failure}")
        elif self.desk.store.set_aside:
            tell(self._window, _("Stored decisions"), set_aside_text(self.desk.store.set_aside), "warning")

    def _report_trouble(self, message: str) -> None:
        tell(self._window, _("Stored decisions"), message)


def _file_on(page: QWidget | None) -> tuple[Path, str] | None:
    if isinstance(page, InvoiceTab):
        return page.state.file.source.path, page.state.file.source.member
    return (page.path, page.member) if isinstance(page, FilePage) else None
