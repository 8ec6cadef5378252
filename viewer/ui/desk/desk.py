"""The window's hold on the store. The ledger is read on the UI thread; the database is only touched off it."""

from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import ClassVar, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from viewer.desk.ledger import Ledger
from viewer.desk.records import Copy, Decision, Seen, system_user
from viewer.desk.store import Store, StoreError
from viewer.language import _
from viewer.ui.background import run_in_background
from viewer.ui.settings import settings

T = TypeVar("T")

USER_NAME = "user_name"
_LOOK_FOR_OTHERS = 3000  # milliseconds


def user_name() -> str:
    return settings().get(USER_NAME, "") or system_user()


class Desk(QObject):
    opened = Signal()  # also where the store could not be: `store` is then None
    changed = Signal(object)  # the invoices that were decided or copied, or None where anything may have changed
    trouble = Signal(str)
    copy_made = Signal(object)  # a Copy; any thread may emit it

    at_work: ClassVar[list["Desk"]] = []

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.ledger = Ledger()
        self.store: Store | None = None
        self.is_open = False
        self.failure = ""  # why there is no store
        self._thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="desk")  # one, so that order is kept
        self._timer = QTimer(self, interval=_LOOK_FOR_OTHERS, singleShot=True)
        self._timer.timeout.connect(self._look_for_others)
        self.copy_made.connect(self._add_copy)
        Desk.at_work.append(self)
        self._opening = self._thread.submit(Store)
        self.run(Store.read_ledger, self._start, self._do_without)

    def run(
        self,
        work: Callable[[Store], T],
        done: Callable[[T], object] | None = None,
        failed: Callable[[str], object] | None = None,
        owner: QObject | None = None,
    ) -> None:
        """Work with the store in its thread. Without `failed`, a failure is reported as trouble."""

        def fail(error: Exception) -> None:
            if not isinstance(error, StoreError):
                raise error
            (failed or self.trouble.emit)(str(error))

        if self in Desk.at_work:
            run_in_background(lambda: work(self._opening.result()), done, fail, owner=owner or self, on=self._thread)

    def see(self, invoices: Iterable[Seen]) -> None:
        if new := [seen for seen in invoices if self.ledger.add_invoice(seen)]:
            # Nothing of the user's is lost where this fails, and `decide` stores the invoice once more.
            self.run(lambda store: store.add_invoices(new), failed=lambda _message: None)

    def decide(self, decisions: Sequence[Decision]) -> None:
        """They show only once they are stored."""
        ids = [decision.invoice for decision in decisions]
        invoices = [self.ledger.invoices[each] for each in ids if each in self.ledger.invoices]

        def write(store: Store) -> None:
            store.add_invoices(invoices)
            store.add_decisions(decisions)

        def show(_result: None) -> None:
            for decision in decisions:
                self.ledger.add_decision(decision)
            self.changed.emit(ids)

        self.run(write, show, lambda reason: self.trouble.emit(f"{_('The decision was not stored.')} {reason}"))

    def clear(self) -> None:
        def start_afresh(_result: None) -> None:
            self.ledger = Ledger()
            self.changed.emit(None)

        self.run(Store.clear, start_afresh)

    def close(self) -> None:
        """Waits for what is still to be written."""
        if self in Desk.at_work:
            Desk.at_work.remove(self)
            self._thread.shutdown()
            if self._opening.exception() is None:
                self._opening.result().close()

    def _start(self, ledger: Ledger) -> None:
        self.store, self.is_open = self._opening.result(), True
        self._take(ledger)
        self.opened.emit()

    def _do_without(self, reason: str) -> None:
        self.failure, self.is_open = reason, True
        self.changed.emit(None)  # invoices that are open have waited for the ledger
        self.opened.emit()

    def _look_for_others(self) -> None:
        self.run(
            lambda store: store.read_ledger() if store.changed_elsewhere() else None,
            self._take,
            lambda _message: self._timer.start(),
        )

    def _take(self, ledger: Ledger | None) -> None:
        self._timer.start()
        if ledger is None:
            return
        older, self.ledger = self.ledger, ledger
        if next(iter(older.invoices), None) in ledger.invoices:
            for seen in older.invoices.values():  # seen here while the ledger was being read
                ledger.add_invoice(seen)
            self.changed.emit(ledger.news_since(older))
        else:  # the first reading, or another instance has cleared the store
            self.changed.emit(None)

    def _add_copy(self, copy: Copy) -> None:
        def show(_result: None) -> None:
            self.ledger.add_copy(copy)
            self.changed.emit(self.ledger.invoices_in({copy.digest, copy.original}))

        self.run(lambda store: store.add_copy(copy), show)
