"""The pages of an open invoice: its own, a chosen PDF, or ones drawn from its data, with the comparison's marks."""

from collections.abc import Iterator
from pathlib import Path

from PySide6.QtGui import QDragEnterEvent, QDragLeaveEvent, QDropEvent

from viewer.compare.result import Comparison, Status
from viewer.document.errors import Unreadable
from viewer.document.source import is_pdf
from viewer.document.unwrap import read_file
from viewer.invoice.display import display
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.view import Field, Invoice
from viewer.language import _
from viewer.pages.geometry import Box, union
from viewer.ui import jobs
from viewer.ui.background import Job, run_in_background
from viewer.ui.checking import checker_thread
from viewer.ui.data.cells import describe
from viewer.ui.files import dropped_paths
from viewer.ui.pages.marks import Mark
from viewer.ui.pages.pane import PagePane
from viewer.ui.pages.sheets import Sheets
from viewer.ui.settings import settings
from viewer.ui.state import InvoiceState, key_of
from viewer.ui.widgets import Banner, action, one_line, tell, tooltip

MOST_LINES_TO_LOCATE = 300  # beyond it, finding every value on drawn pages would hold up the checks


class InvoicePages(PagePane):
    def __init__(self, state: InvoiceState, sheets: Sheets | None = None) -> None:
        self._state = state
        self._marks: dict[str, Mark] = {}
        self._marked: Comparison | None = None
        self._on_pages: list[Finding] = []
        self._drawn_places: dict[str, jobs.Place] = {}
        self._locating: Job | None = None
        self._drawn_number = 0
        self._boxing_key = ""
        super().__init__(sheets)
        self.setAcceptDrops(True)
        self.hint = Banner()
        self.hint.hide()
        self.top.addWidget(self.hint)
        self.view.describe = self._describe
        self.view.shows_agreement = settings().get("mark_agreement", True)
        self.view.picked.connect(self._pick)
        self.view.boxed.connect(self._take_box)
        self.view.box_cancelled.connect(self.stop_boxing)
        state.pages_changed.connect(self._load)
        state.changed.connect(self._redraw)
        state.checked.connect(self._note_results)
        state.selected.connect(self._follow)
        state.finding_selected.connect(self._follow_finding)
        self._load(sheets)

    def show_sheets(self, sheets: Sheets | None, instead: str = "", *, keep_place: bool = False) -> None:
        super().show_sheets(sheets, instead, keep_place=keep_place)
        self._drawn_places = {}
        self._show_marks()
        if sheets and self._state.pages is None:
            self._locate(sheets)

    def compare_with(self, path: Path) -> None:
        """Take a separate PDF as the pages."""

        def read() -> jobs.Pages:
            data = read_file(path)
            if not is_pdf(data):
                raise Unreadable("not-an-invoice", _("{name} is not a PDF.").format(name=path.name))
            Sheets(data)  # a damaged or locked PDF is refused before it replaces the pages
            return jobs.Pages(data, path.name)

        run_in_background(
            read, self._state.use_pages, lambda error: tell(self, _("Compare with a PDF"), str(error)), owner=self
        )

    def can_box(self, key: str) -> bool:
        field = self._state.places.find(key) if key else None
        return isinstance(field, Field) and bool(field) and self._state.match(key) is not None

    def start_boxing(self, key: str) -> None:
        """Let the user drag a box around the value on the page."""
        field = self._state.places.find(key)
        if isinstance(field, Field):
            self._boxing_key = key
            text = _("Drag a box around “{field}” on the page. The data says {value}.")
            cancel = action(None, _("Cancel"), self.stop_boxing)
            self.hint.show_message(text.format(field=field.label, value=one_line(display(field), 60)), "note", [cancel])
            self.hint.show()
            self.view.set_boxing(True)
            self.view.setFocus()

    def stop_boxing(self) -> None:
        self.hint.hide()
        self.view.set_boxing(False)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        paths = dropped_paths(event.mimeData())
        if self._state.file.source.container != "pdf" and [path.suffix.lower() for path in paths] == [".pdf"]:
            self.hint.show_message(_("Drop the PDF here to compare it with the data."))
            self.hint.show()
            event.acceptProposedAction()
        else:
            event.ignore()  # the window opens it in a tab of its own

    def dragLeaveEvent(self, event: QDragLeaveEvent) -> None:
        self.stop_boxing()

    def dropEvent(self, event: QDropEvent) -> None:
        self.stop_boxing()
        self.compare_with(dropped_paths(event.mimeData())[0])
        event.acceptProposedAction()

    def _load(self, ready: Sheets | None = None) -> None:
        pages = self._state.pages
        self.stop_boxing()
        self._drawn_number = 0
        if pages is None:
            self.origin.setText(_("Drawn from the data"))
            self.origin.setToolTip(tooltip(_("The file has no pages of its own. Drop a PDF here to compare it.")))
            self._redraw()
            return
        self.origin.setText(
            _("Pages from {name}").format(name=one_line(pages.name)) if pages.name else _("Pages as received")
        )
        self.origin.setToolTip("")
        if ready is None:
            self.load(lambda: Sheets(pages.data, pages.password), _("Opening the pages…"))

    def _redraw(self) -> None:
        if self._state.pages is None:
            invoice, edited = self._state.invoice, self._drawn_number == self._state.invoice_number
            self._drawn_number = self._state.invoice_number
            self.load(lambda: _draw(invoice), _("Drawing the invoice…"), keep_place=edited)

    def _locate(self, drawn: Sheets) -> None:
        state = self._state
        file, number = state.file, state.invoice_number
        if self._locating:
            self._locating.cancel()
        if len(state.invoice.lines) > MOST_LINES_TO_LOCATE:
            return

        def take(places: dict[str, jobs.Place]) -> None:
            if drawn is self.view.sheets:
                self._drawn_places = places
                self._show_marks()

        state.start_checks()  # they go first
        self._locating = run_in_background(
            lambda: state.checking.ask_worker(jobs.locate_values, file, number, drawn.data),
            take,
            lambda _error: take({}),  # the pages then merely don't follow the selection
            owner=self,
            on=checker_thread,
        )

    def _note_results(self) -> None:
        """Each check that answers ends up here, and a long invoice has thousands of marks."""
        if self._state.comparison is not self._marked or _on_pages(self._state.report.findings) != self._on_pages:
            self._show_marks()

    def _show_marks(self) -> None:
        state = self._state
        self._marked = state.comparison
        self._marks = {key: Mark(key, page - 1, box, "place") for key, (page, box) in self._drawn_places.items()}
        self._marks.update(self._marks_of(state.comparison) if state.comparison else ())
        self._on_pages = _on_pages(state.report.findings)
        for number, finding in enumerate(self._on_pages):
            if finding.page and finding.box and key_of(finding) not in self._marks:
                strong = finding.severity is not Severity.NOTE
                callout = _("Not in the data") if finding.code == "line-not-in-data" else ""
                mark = Mark(f"#{number}", finding.page - 1, finding.box, "differs" if strong else "place", callout)
                self._marks[mark.key] = mark
        self.view.set_marks(self._marks.values())
        self.view.select_mark(self._mark_for(state.selected_key), reveal=False)

    def _marks_of(self, comparison: Comparison) -> Iterator[tuple[str, Mark]]:
        for key, match in comparison.matches.items():
            if match.page and match.box and match.status is Status.DIFFERS:
                yield key, Mark(key, match.page - 1, match.box, "differs", self._callout(key, match.value))
            elif match.page and match.box:
                yield key, Mark(key, match.page - 1, match.box, "agrees" if match.status is Status.AGREES else "place")

    def _callout(self, key: str, value: str) -> str:
        field = self._state.places.find(key)
        return _("Data: {value}").format(value=one_line(display(field) if isinstance(field, Field) else value, 60))

    def _mark_for(self, key: str) -> Mark | None:
        """A value's mark, or for a group such as a line one around all of its values."""
        if key in self._marks or not key:
            return self._marks.get(key)
        target = self._state.places.find(key)
        if target is None or isinstance(target, Field):
            return None if target is None else self._marks.get(target.key)
        inside = (
            [self._marks[field.key] for field in target.all_fields() if field.key in self._marks]
            if target.parent
            else []
        )
        boxes = [
            mark.box for mark in inside if mark.page == inside[-1].page and abs(mark.box[1] - inside[-1].box[1]) < 60
        ]
        return Mark(key, inside[-1].page, union(boxes), "place") if inside else None

    def _follow(self, key: str) -> None:
        self.view.select_mark(self._mark_for(key))

    def _follow_finding(self) -> None:
        finding = self._state.selected_finding
        if finding and finding.page and finding.box and key_of(finding) not in self._marks:
            self.view.select_mark(Mark("", finding.page - 1, finding.box, "differs"))

    def _pick(self, key: str) -> None:
        if key.startswith("#"):
            self._state.select_finding(self._on_pages[int(key[1:])])
        elif findings := self._state.findings_at(key):
            self._state.select_finding(findings[0])
        else:
            self._state.select(key)

    def _describe(self, key: str) -> str:
        if key.startswith("#"):
            return tooltip(self._on_pages[int(key[1:])].message)
        field = self._state.places.find(key)
        return describe(self._state, field) if isinstance(field, Field) else ""

    def _take_box(self, page: int, box: Box) -> None:
        self.stop_boxing()
        self._state.place(self._boxing_key, (page + 1, box))
        self._state.select(self._boxing_key)


def _on_pages(findings: list[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.page and finding.box]


def _draw(invoice: Invoice) -> Sheets:
    from viewer.export.drawing import draw_invoice

    return Sheets(draw_invoice(invoice, labelled=True))
