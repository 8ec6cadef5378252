"""The editing of one tab: its history, what is unsaved, and whether figures wait to be recalculated."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QLockFile, QObject, Signal

from viewer.checks.signatures import is_signed
from viewer.document.saving import SaveError
from viewer.editing.changes import Change, list_changes
from viewer.editing.errors import EditError
from viewer.editing.history import History, Version
from viewer.editing.recalculation import is_outdated, moves_sums
from viewer.editing.recovery import Journal
from viewer.formats.file import InvoiceFile
from viewer.language import _
from viewer.ui.editing.waiting import wait_for
from viewer.ui.tab import InvoiceTab
from viewer.ui.widgets import ask, tell
from viewer.ui.window import MainWindow

T = TypeVar("T")
Edit = Callable[[InvoiceFile], InvoiceFile]

LONG_XML = 300_000  # bytes from which an edit takes long enough to leave the UI thread


class Session(QObject):
    updated = Signal()
    redrawn = Signal(Path)  # a file was saved with new pages
    finishing = Signal()  # whatever is being typed is to be taken over now

    def __init__(self, tab: InvoiceTab) -> None:
        super().__init__(tab)
        self.tab, self.state = tab, tab.state
        self.history = History(self.state.original)
        self.changes: list[Change] = []
        self.is_new = False  # a correction, which has no received file
        self.saved_path: Path | None = None
        self.protected: list[Path] = []  # the invoice that a correction was made from
        self.is_typing: list[Callable[[], bool]] = []  # each says whether its editor holds something unfinished
        self._saved: Version | None = self.history.present
        self._journal = Journal()
        self._lock: QLockFile | None = None
        self._has_started = self._journal_failed = False
        self.state.changed.connect(self._mark_changes)

    @property
    def file(self) -> InvoiceFile:
        return self.history.file

    @property
    def number(self) -> int:
        return self.state.invoice_number

    @property
    def settled(self) -> InvoiceFile | None:
        """The file before the edits that other figures have yet to follow."""
        position = self.history.present.settled
        return None if position is None else self.history.file_at(position)

    @property
    def _is_unsaved(self) -> bool:
        return self.history.present is not self._saved

    def start(self) -> bool:
        """Leave the read-only state. False if the user would rather keep a signature."""
        if not self._has_started:
            text = _("This invoice is signed. An edit breaks the signature, so the copy that you save will have none.")
            if is_signed(self.file) and ask(self.tab, _("Signed invoice"), text, [_("Edit anyway")]) is None:
                return False
            self._has_started = True
        if not self.state.editable:
            self.state.editable = True
            self.updated.emit()
        return True

    def stop(self) -> None:
        self.state.editable = not self.finish_typing()
        self.updated.emit()

    def finish_typing(self) -> bool:
        """False where an editor holds something wrong. It then shows why."""
        self.finishing.emit()
        return not any(is_typing() for is_typing in self.is_typing)

    def run(self, work: Callable[[], T]) -> T:
        return wait_for(work) if len(self.file.source.xml) > LONG_XML else work()

    def attempt(self, edit: Edit, title: str = "") -> bool:
        """Make an edit, or tell the user why it cannot be made."""
        if not (self.finish_typing() and self.start()):
            return False
        try:
            self.apply(self.run(lambda: edit(self.file)), title)
        except EditError as error:
            tell(self.tab, _("Nothing was changed"), str(error), "warning")
            return False
        return True

    def apply(self, file: InvoiceFile, title: str = "", *, settles: bool = False) -> None:
        if file is not self.file:
            settled = None if settles else self.run(lambda: self._settled_for(file))
            self.history.add(file, title, settled)
            self._show()

    def decline_recalculation(self) -> None:
        history, declined = self.history, replace(self.history.present, settled=None)
        self._saved = declined if self._saved is history.present else self._saved
        history.versions[history.position] = declined
        self.updated.emit()

    def undo(self) -> None:
        self._travel(self.history.undo)

    def redo(self) -> None:
        self._travel(self.history.redo)

    def note_saved(self, path: Path) -> None:
        self.saved_path, self._saved = path, self.history.present
        self._keep_safe()
        self.state.modified = False
        self.updated.emit()

    def adopt(self, history: History, journal: Journal | None = None, *, is_new: bool) -> None:
        """Go on with edits from before a crash, or with a new document."""
        self.history, self.is_new, self._journal = history, is_new, journal or self._journal
        self._saved = None if is_new else history.versions[0]
        self._has_started = self.state.editable = True
        self._show()

    def end(self) -> None:
        self._drop_journal()

    def _travel(self, step: Callable[[], None]) -> None:
        if self.finish_typing():
            self.run(step)
            self._show()

    def _settled_for(self, file: InvoiceFile) -> int | None:
        position = self.history.present.settled
        if position is None:
            if not any(map(moves_sums, list_changes(self.file, file))):
                return None
            position = self.history.position
        return position if is_outdated(file, self.history.file_at(position), invoice=self.number) else None

    def _show(self) -> None:
        self.changes = self.run(lambda: list_changes(self.history.original, self.file))
        self._keep_safe()
        self.state.replace(self.file)
        self.state.modified = self._is_unsaved
        self.updated.emit()

    def _mark_changes(self) -> None:
        own = (change for change in self.changes if change.invoice == self.number or change.key.startswith("/"))
        self.state.old_values = {change.key: change.old for change in own if change.key}

    def _keep_safe(self) -> None:
        if not self._is_unsaved:
            self._drop_journal()
            return
        try:
            if self._lock is None:
                self._journal.create()
                self._lock = lock_of(self._journal)
            self.run(lambda: self._journal.write(self.history, is_new=self.is_new))
        except SaveError as error:
            if not self._journal_failed:
                text = _("Your changes could not be restored after a crash, so save them soon.")
                tell(self.tab, _("No safety copy"), f"{text}\n\n{error}", "warning")
            self._journal_failed = True

    def _drop_journal(self) -> None:
        if self._lock is not None:
            self._lock.unlock()
            self._lock = None
        self._journal.discard()


def lock_of(journal: Journal) -> QLockFile | None:
    """Tells the edits of a running program from those of one that has crashed. None where another holds them."""
    lock = QLockFile(str(journal.folder / "lock"))
    lock.setStaleLockTime(0)
    return lock if lock.tryLock(0) else None


def session_of(tab: InvoiceTab | None) -> Session | None:
    return None if tab is None else tab.findChild(Session)


def window_of(session: Session) -> MainWindow:
    window = session.tab.window()
    assert isinstance(window, MainWindow)
    return window
