"""Runs the checks of one open invoice in the background, the quick ones first, and collects what they say."""

from collections.abc import Callable, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor
from functools import partial
from typing import TYPE_CHECKING, TypeVar

from PySide6.QtCore import QObject, Signal

from viewer.checks.report import Report, Skipped, without_pages
from viewer.language import _
from viewer.ui import jobs
from viewer.ui.background import Job, run_in_background
from viewer.ui.settings import settings
from viewer.ui.worker import CHECKER, WorkerFailed

if TYPE_CHECKING:
    from viewer.formats.opening import InvoiceFile

T = TypeVar("T")
Stage = tuple[str, ...]
PICTURE: Stage = ("picture",)
QUICK: Stage = ("sums", "identifiers")
STRUCTURE: Stage = ("container", "schema")
RULES: Stage = ("rules",)
STAGES = (PICTURE, QUICK, STRUCTURE, RULES)

# Each thread waits for a process, so the official rules never hold up the comparison after an edit.
checker_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="checks")
_rules_thread = ThreadPoolExecutor(max_workers=1, thread_name_prefix="rules")


class Checking(QObject):
    progressed = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.failed: set[str] = set()  # checks whose worker died; another try may work
        self.ended = False
        self._results: dict[Stage, Report] = {}
        self._running: dict[Stage, Job] = {}

    @property
    def running(self) -> set[str]:
        return {check for stage in self._running for check in stage}

    @property
    def report(self) -> Report:
        return Report.of_all([self._results[stage] for stage in STAGES if stage in self._results])

    def forget(self, *stages: Stage) -> None:
        for stage in stages or STAGES:
            self._results.pop(stage, None)
            self.failed -= set(stage)
            if stage in self._running:
                self._running.pop(stage).cancel()

    def compare(
        self, file: "InvoiceFile", number: int, pages: jobs.Pages | None, placed: Mapping[str, jobs.Place]
    ) -> None:
        if pages is None:
            self.forget(PICTURE)
            self._results[PICTURE] = without_pages()
        else:
            work = partial(self.ask_worker, jobs.compare_pages, file, number, pages, dict(placed))
            self._start(PICTURE, work, checker_thread)

    def check_data(self, file: "InvoiceFile") -> None:
        for stage in (QUICK, STRUCTURE):
            self._start(stage, partial(self.ask_worker, jobs.run_checks, file, stage), checker_thread)
        self._start(RULES, partial(jobs.run_checks, file, RULES, settings().get("french_rules", False)), _rules_thread)

    def ask_worker(self, function: Callable[..., T], file: "InvoiceFile", *arguments: object) -> T:
        """Call this on `checker_thread`. Long work for a tab that was closed is given up."""
        return CHECKER.call(lambda _waited: self.ended, function, file, *arguments)

    def end(self) -> None:
        self.ended = True
        self.forget()

    def _start(self, stage: Stage, work: Callable[[], Report], thread: Executor) -> None:
        self.forget(stage)
        self._running[stage] = run_in_background(
            work, partial(self._take, stage), partial(self._fail, stage), owner=self, on=thread
        )

    def _take(self, stage: Stage, report: Report) -> None:
        del self._running[stage]
        self._results[stage] = report
        self.progressed.emit()

    def _fail(self, stage: Stage, error: Exception) -> None:
        if isinstance(error, WorkerFailed) and not str(error):
            reason = _("The process that runs this check stopped unexpectedly.")
        else:
            reason = _("This check failed with an internal error ({error}).").format(error=error)
        self.failed |= set(stage)
        self._take(stage, Report(skipped=[Skipped(check, reason) for check in stage]))
