"""What the dialog would export: the user's choice and answers, and each file's result, kept up to date."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from functools import partial

from PySide6.QtCore import QObject, Signal

from viewer.export.result import BadAnswer, Export
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding, Severity
from viewer.language import _
from viewer.ui.background import Job, run_in_background

Answers = Mapping[int, Mapping[str, str]]  # of one file: by invoice, then by key
Picked = Mapping[InvoiceFile, Collection[int]]  # the places of the invoices to export; all, for a file not named


@dataclass(frozen=True)
class Choice:
    target: str
    profile: str
    language: str


class Plan(QObject):
    """Converts one file at a time, and only those whose choice or answers have changed."""

    changed = Signal()

    def __init__(self, files: Sequence[InvoiceFile], picked: Picked, parent: QObject) -> None:
        super().__init__(parent)
        self.files = list(files)
        self._picked = picked
        self.results: dict[int, list[Export]] = {}  # by the file's place; they may be out of date while `pending`
        self._wanted: dict[int, tuple[Choice, Answers]] = {}
        self._made: dict[int, tuple[Choice, Answers]] = {}
        self._job: Job | None = None

    @property
    def pending(self) -> list[int]:
        return [place for place, wanted in self._wanted.items() if self._made.get(place) != wanted]

    @property
    def exports(self) -> list[tuple[InvoiceFile, Export]]:
        return [(self.files[place], export) for place in sorted(self.results) for export in self.results[place]]

    def update(self, choice: Choice, answers: Mapping[int, Answers]) -> None:
        for place in range(len(self.files)):
            self._wanted[place] = choice, answers.get(place, {})
            if place in self._made and self._made[place][0] != choice:
                del self._made[place], self.results[place]
        self._go_on()

    def stop(self) -> None:
        self._wanted.clear()
        if self._job is not None:
            self._job.cancel()

    def _go_on(self) -> None:
        if self._job is None and (pending := self.pending):
            place, wanted = pending[0], self._wanted[pending[0]]
            take = partial(self._take, place, wanted)
            file = self.files[place]
            work = partial(_convert, file, self._picked.get(file, ()), *wanted)
            self._job = run_in_background(work, take, lambda error: take([_failure(file, error)]), owner=self)
        self.changed.emit()

    def _take(self, place: int, made: tuple[Choice, Answers], exports: list[Export]) -> None:
        self._job = None
        if place in self._wanted and self._wanted[place][0] == made[0]:
            self._made[place], self.results[place] = made, exports
        self._go_on()


def _convert(file: InvoiceFile, only: Collection[int], choice: Choice, answers: Answers) -> list[Export]:
    from viewer.export.convert import convert

    return convert(
        file, choice.target, profile=choice.profile, own_answers=answers, only=only, language=choice.language
    )


def _failure(file: InvoiceFile, error: Exception) -> Export:
    internal = _("The export failed on an internal error: {cause}").format(cause=repr(error)[:200])
    message = str(error) if isinstance(error, BadAnswer) else internal
    invoices = tuple(invoice.index for invoice in file.invoices)
    return Export(file.source.name, invoices, findings=(Finding("export", "failed", Severity.ERROR, message),))
