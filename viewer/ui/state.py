"""One open invoice: the file as it now stands, what the checks say of it, and what is selected."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal

from viewer.checks.report import CHECKS, Cause, Report, group_by_cause
from viewer.compare.result import Comparison, Match
from viewer.document.source import Attachment
from viewer.invoice.findings import Finding
from viewer.invoice.view import Invoice
from viewer.ui.checking import PICTURE, Checking
from viewer.ui.jobs import Pages, Place
from viewer.ui.places import Places

if TYPE_CHECKING:
    from viewer.formats.opening import InvoiceFile


class InvoiceState(QObject):
    changed = Signal()  # another version of the file, or another of its invoices
    checked = Signal()  # other findings; `pending` says whether more are to come
    selected = Signal(str)  # a key or an XML path
    finding_selected = Signal()
    pages_changed = Signal()
    restyled = Signal()  # `editable`, `modified` or `old_values`

    def __init__(self, file: "InvoiceFile", parent: QObject | None = None, invoice_number: int = 1) -> None:
        super().__init__(parent)
        self.file = self.original = file
        self.invoice_number = min(max(invoice_number, 1), len(file.invoices))
        self.places = Places(self.invoice, file.fields)
        self.selected_key = ""
        self.selected_finding: Finding | None = None
        self.report = Report()
        self.extra_findings: list[Finding] = []  # from the desk: duplicates, changed accounts
        self.accepted: dict[Finding, str] = {}  # with who accepted it, and why
        self.causes: list[Cause] = []  # of this invoice, worst first and accepted ones last
        self.findings_by_key: dict[str, list[Finding]] = {}  # the open ones, worst first
        self.checking = Checking(self)
        self.checking.progressed.connect(self._gather)
        self._started = False
        self._chosen_pages: dict[int, Pages | None] = {}
        self._placed: dict[int, dict[str, Place]] = {}
        self._editable = self._modified = False
        self._old_values: Mapping[str, str] = {}
        self.pages = self._pages_to_show()  # None where they are drawn from the data

    @property
    def invoice(self) -> Invoice:
        return self.file.invoices[self.invoice_number - 1]

    @property
    def attachments(self) -> list[Attachment]:
        """The file's, and this invoice's own."""
        return [each for each in self.file.attachments if not each.key or each.invoice == self.invoice_number]

    @property
    def pending(self) -> set[str]:
        """The checks that have not answered yet."""
        return self.checking.running if self._started else set(CHECKS)

    @property
    def comparison(self) -> Comparison | None:
        return self.report.comparisons.get(self.invoice_number)

    @property
    def open_causes(self) -> list[Cause]:
        return [cause for cause in self.causes if cause.lead not in self.accepted]

    @property
    def placed(self) -> Mapping[str, Place]:
        """The boxes that the user dragged around values."""
        return self._placed.get(self.invoice_number, {})

    @property
    def editable(self) -> bool:
        return self._editable

    @editable.setter
    def editable(self, editable: bool) -> None:
        self._editable = editable
        self.restyled.emit()

    @property
    def modified(self) -> bool:
        """Whether there are edits that are not saved."""
        return self._modified

    @modified.setter
    def modified(self, modified: bool) -> None:
        self._modified = modified
        self.restyled.emit()

    @property
    def old_values(self) -> Mapping[str, str]:
        return self._old_values

    @old_values.setter
    def old_values(self, values: Mapping[str, str]) -> None:
        self._old_values = values
        self.restyled.emit()

    def match(self, key: str) -> Match | None:
        comparison = self.comparison
        return comparison.matches.get(key) if comparison else None

    def findings_at(self, key: str) -> Sequence[Finding]:
        return self.findings_by_key.get(key, ())

    def select(self, key: str) -> None:
        self.selected_key = key
        self.selected.emit(key)

    def select_finding(self, finding: Finding) -> None:
        """Show its place in the data and on the page."""
        self.selected_finding = finding
        self.select(key_of(finding))
        self.finding_selected.emit()

    def start_checks(self) -> None:
        """The tab calls this once the pages are on screen, so that the checks don't delay them."""
        if not self._started and not self.checking.ended:
            self.check_again()

    def check_again(self) -> None:
        self._start_all()
        self._gather()

    def replace(self, file: "InvoiceFile") -> None:
        """Show an edited file and check it again. Selection and scroll positions stay."""
        self.file = file
        self.invoice_number = min(self.invoice_number, len(file.invoices))
        self.places = Places(self.invoice, file.fields)
        self._update_pages()
        self._start_all()  # the marks of the old report stay until the first answer, which spares a flicker
        self.changed.emit()

    def choose_invoice(self, number: int) -> None:
        """Show another invoice of a file that holds many, counted from 1."""
        if number != self.invoice_number and 1 <= number <= len(self.file.invoices):
            self.invoice_number, self.selected_key, self.selected_finding = number, "", None
            self.places = Places(self.invoice, self.file.fields)
            self._update_pages()
            self._start_comparison()
            self._collect()
            self.changed.emit()
            self.checked.emit()

    def use_pages(self, pages: Pages | None) -> None:
        """Compare with another PDF. None goes back to the file's own pages, or to drawn ones."""
        self._chosen_pages[self.invoice_number] = pages
        self._placed.pop(self.invoice_number, None)
        self._update_pages()
        self._start_comparison()
        self._gather()

    def place(self, key: str, place: Place | None) -> None:
        """Compare a value with what stands in this box. None goes back to searching for it."""
        placed = self._placed.setdefault(self.invoice_number, {})
        if place:
            placed[key] = place
        else:
            placed.pop(key, None)
        self._start_comparison()

    def set_desk(self, extra_findings: Sequence[Finding], accepted: Mapping[Finding, str]) -> None:
        if (list(extra_findings), dict(accepted)) != (self.extra_findings, self.accepted):
            self.extra_findings, self.accepted = list(extra_findings), dict(accepted)
            self._gather()

    def close(self) -> None:
        self.checking.end()

    def _start_all(self) -> None:
        self._started = True
        self._start_comparison()
        self.checking.check_data(self.file)

    def _start_comparison(self) -> None:
        if self._started:
            self.checking.compare(self.file, self.invoice_number, self.pages, self.placed)
        else:
            self.checking.forget(PICTURE)

    def _pages_to_show(self) -> Pages | None:
        if chosen := self._chosen_pages.get(self.invoice_number):
            return chosen
        own = self.file.pages_of(self.invoice)
        return Pages(own, password=self.file.source.password) if own else None

    def _update_pages(self) -> None:
        pages = self._pages_to_show()
        if pages != self.pages:
            self.pages = pages
            self.pages_changed.emit()

    def _gather(self) -> None:
        self._collect()
        self.checked.emit()

    def _collect(self) -> None:
        self.report = self.checking.report
        own = [found for found in (*self.extra_findings, *self.report.findings) if self._concerns(found)]
        self.causes = sorted(group_by_cause(own), key=lambda cause: cause.lead in self.accepted)
        self.findings_by_key = {}
        still_open = (finding for cause in self.open_causes for finding in cause.findings)
        for finding in sorted(still_open, key=lambda finding: finding.severity.rank):
            if key := key_of(finding):
                self.findings_by_key.setdefault(key, []).append(finding)

    def _concerns(self, finding: Finding) -> bool:
        """What is wrong with the file as a whole, such as its footer, concerns each of its invoices."""
        if finding.at.invoice == self.invoice_number:
            return True
        return is_about_file(finding, self.file)


def key_of(finding: Finding) -> str:
    return finding.at.key or finding.at.path


def is_about_file(finding: Finding, file: "InvoiceFile") -> bool:
    is_of_no_invoice = not 1 <= finding.at.invoice <= len(file.invoices)
    return is_of_no_invoice or finding.is_about_file(file.invoices[0].path)
