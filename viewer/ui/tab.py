"""One open file: header and banner on top, pages and data side by side, findings below."""

from collections.abc import Callable
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAccessible, QAccessibleAnnouncementEvent, QAction, QShowEvent
from PySide6.QtWidgets import QBoxLayout, QSplitter, QTabWidget, QWidget

from viewer.checks.report import Cause
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding
from viewer.language import _
from viewer.ui.background import soon
from viewer.ui.data.cells import FIELD_ROLE
from viewer.ui.data.tree import TreePanel
from viewer.ui.findings import FindingsPanel
from viewer.ui.header import Header
from viewer.ui.lazy_panel import LazyPanel
from viewer.ui.notices import Notices
from viewer.ui.pages.invoice_pages import InvoicePages
from viewer.ui.pages.sheets import Sheets
from viewer.ui.settings import settings
from viewer.ui.state import InvoiceState, key_of
from viewer.ui.theme import SCROLL_BAR
from viewer.ui.verdict import judge, pages_agree
from viewer.ui.widgets import Banner, action, column, one_line, row

if TYPE_CHECKING:
    from viewer.ui.checks_panel import ChecksPanel
    from viewer.ui.data.attachments import AttachmentsPanel
    from viewer.ui.data.lines import LinesTable
    from viewer.ui.data.xml_view import XmlPanel, XmlView

CHECK_AT_THE_LATEST = 600  # milliseconds; a tab in the background never has its pages on screen
HALVES = [1000, 1000]


class InvoiceTab(QWidget):
    judged = Signal()  # the verdict or the title may have changed
    appeared = Signal()
    embedded_requested = Signal(str)  # another invoice in the same PDF

    def __init__(
        self, file: InvoiceFile, invoice: int = 1, sheets: Sheets | None = None, room: QSize | None = None
    ) -> None:
        """`room` is the size that the tab is about to get, if it is to be shown at once."""
        super().__init__()
        self.state = InvoiceState(file, self, invoice)
        self.pages = InvoicePages(self.state, sheets)
        if room:
            self.pages.view.render_ahead(_room_for_pages(room))
        self.finding_actions: list[Callable[[Finding], list[QAction]]] = []
        self.is_on_screen = False  # until its pages have been shown, or waited for long enough
        self.verdict = judge(self.state)
        self._sized = False
        self._announced = ""  # to a screen reader
        self.header = Header(self.state)
        self.banner = Banner()
        self.banner.setCursor(Qt.CursorShape.PointingHandCursor)
        self.agreement = Banner(_("Pages and data agree"), "ok", wrap=False)  # beside a banner about something else
        self._notices = Notices(self.state, self.pages.compare_with, self.embedded_requested.emit)
        self._build_data()
        self.findings = FindingsPanel(self.state, self._actions_for)
        self.checks_panel = LazyPanel(self._make_checks)
        self.results = QTabWidget()
        self.results.addTab(self.findings, "")
        self.results.addTab(self.checks_panel, _("Checks"))
        self._lay_out()
        self.banner.clicked.connect(self.show_cause)
        self.state.checked.connect(self._show_verdict)
        self.state.changed.connect(self._show_counts)
        self.state.changed.connect(self._show_verdict)
        self.state.restyled.connect(self.judged)
        self.state.finding_selected.connect(self._bring_finding_forward)
        self.pages.view.picked.connect(self._bring_data_forward)
        self.pages.view.rendered.connect(self._appear, Qt.ConnectionType.QueuedConnection)
        self._show_counts()
        self._show_verdict()

    @property
    def title(self) -> str:
        return one_line(self.state.file.source.name, 80)

    @property
    def current_finding(self) -> Finding | None:
        cause = self.findings.current
        return cause.lead if cause else None

    @property
    def lines(self) -> "LinesTable":
        return self.lines_panel.content

    @property
    def xml(self) -> "XmlView":
        return self.xml_panel.content.view

    @property
    def attachments(self) -> "AttachmentsPanel":
        return self.attachments_panel.content

    def await_pages(self) -> None:
        """For whoever listens to `appeared`, which then follows even if the pages never come on screen."""
        QTimer.singleShot(CHECK_AT_THE_LATEST, self, self._appear)

    def add_panel(self, widget: QWidget, title: str) -> None:
        """Another tab beside the tree."""
        self.panels.addTab(widget, title)

    def add_notice(self, widget: QWidget) -> None:
        """A strip beneath the banner."""
        self._notices.add(widget)

    def show_cause(self) -> None:
        """Show what the banner speaks of, in the data and on the page."""
        if self.verdict.cause:
            self.state.select_finding(self.verdict.cause.lead)
        else:
            self.results.setCurrentWidget(self.checks_panel)
            self._open_results()

    def focus_search(self) -> None:
        in_xml = self.xml_panel.isVisible() and self.xml.hasFocus()
        (self.xml_panel.content if in_xml else self.pages).finder.start()

    def start_filter(self) -> None:
        self.panels.setCurrentWidget(self._tree_panel)
        self.filter.setFocus()
        self.filter.selectAll()

    def focus_next_area(self) -> None:
        """Pages, data, findings, and round again."""
        data = self.panels.currentWidget()
        while proxy := data.focusProxy():
            data = proxy
        areas = [area for area in (self.pages.view, data, self.findings.list) if area.isVisible()]
        at = next((at for at, area in enumerate(areas) if area.hasFocus()), -1)
        areas[(at + 1) % len(areas)].setFocus()

    def remember_layout(self) -> None:
        settings().update({name: splitter.sizes() for name, splitter in self._splitters.items()} if self._sized else {})

    def showEvent(self, event: QShowEvent) -> None:
        if not self._sized:
            below = max(7 * self.fontMetrics().height() + 50, self.height() // 5)
            above = self._splitters["invoice_and_findings"].height() - below
            for name, usual in (("pages_and_data", HALVES), ("invoice_and_findings", [above, below])):
                self._splitters[name].setSizes(_remembered_sizes(name, usual))
            self._sized = True

    def _build_data(self) -> None:
        self._tree_panel = TreePanel(self.state)
        self.tree, self.filter = self._tree_panel.tree, self._tree_panel.filter
        self.lines_panel = LazyPanel(self._make_lines)
        self.xml_panel = LazyPanel(self._make_xml)
        self.attachments_panel = LazyPanel(self._make_attachments)
        self.panels = QTabWidget()
        self.panels.setMinimumWidth(360)  # or a row of buttons on a hidden panel would push the pages aside
        self.panels.addTab(self._tree_panel, _("Data"))
        self.panels.addTab(self.lines_panel, "")
        self.panels.addTab(self.xml_panel, _("XML"))
        self.panels.addTab(self.attachments_panel, "")
        self.setFocusProxy(self.tree)

    def _make_lines(self) -> "LinesTable":
        from viewer.ui.data.lines import LinesTable

        return LinesTable(self.state)

    def _make_xml(self) -> "XmlPanel":
        from viewer.ui.data.xml_view import XmlPanel

        return XmlPanel(self.state)

    def _make_attachments(self) -> "AttachmentsPanel":
        from viewer.ui.data.attachments import AttachmentsPanel

        return AttachmentsPanel(self.state)

    def _make_checks(self) -> "ChecksPanel":
        from viewer.ui.checks_panel import ChecksPanel

        return ChecksPanel(self.state)

    def _lay_out(self) -> None:
        halves = QSplitter(childrenCollapsible=False, handleWidth=1)
        halves.addWidget(self.pages)
        halves.addWidget(self.panels)
        body = QSplitter(Qt.Orientation.Vertical, handleWidth=1)
        body.addWidget(halves)
        body.addWidget(self.results)
        body.setCollapsible(0, False)
        body.setStretchFactor(0, 1)
        self._splitters = {"pages_and_data": halves, "invoice_and_findings": body}
        self._dragging = QTimer(self, singleShot=True, interval=400)
        self._dragging.timeout.connect(self.remember_layout)
        for splitter in (halves, body):
            splitter.splitterMoved.connect(self._note_drag)
        banners = row(self.agreement, self.banner, spacing=0)
        banners.setStretch(1, 1)
        invoice = column(self.header, banners, self._notices, body)
        invoice.setStretch(3, 1)
        if len(self.state.file.invoices) > 1:
            self._put_beside_list(invoice)
        else:
            self.setLayout(invoice)

    def _put_beside_list(self, invoice: QBoxLayout) -> None:
        from viewer.ui.invoice_list import InvoiceList

        self.invoice_list = InvoiceList(self.state)
        right = QWidget()
        right.setLayout(invoice)
        both = QSplitter(childrenCollapsible=False, handleWidth=1)
        both.addWidget(self.invoice_list)
        both.addWidget(right)
        both.setStretchFactor(1, 1)
        self.setLayout(column(both))

    def _note_drag(self) -> None:
        self._dragging.start()

    def _appear(self) -> None:
        if not self.is_on_screen:
            self.is_on_screen = True
            self.appeared.emit()
            soon(self.state.start_checks, self)

    def _show_counts(self) -> None:
        for panel, title, count in (
            (self.lines_panel, _("Lines"), len(self.state.invoice.lines)),
            (self.attachments_panel, _("Attachments"), len(self.state.attachments)),
        ):
            self.panels.setTabText(self.panels.indexOf(panel), f"{title} ({count})" if count else title)

    def _show_verdict(self) -> None:
        self.verdict = verdict = judge(self.state)
        actions = [action(None, _("Show"), self.show_cause), *self._actions_for(verdict.cause)] if verdict.cause else []
        if self.state.checking.failed or any(cause.lead.code == "not-checked" for cause in self.state.causes):
            actions.append(action(None, _("Check again"), self.state.check_again))
        self.header.show_verdict(verdict)
        self.agreement.setVisible(verdict.tone != "ok" and pages_agree(self.state))
        self.banner.show_message(one_line(verdict.message, 400), verdict.tone, actions)
        if self.isVisible() and not self.state.pending and verdict.message != self._announced:
            self._announced = verdict.message
            QAccessible.updateAccessibility(QAccessibleAnnouncementEvent(self, f"{verdict.title}. {verdict.message}"))
        count = len(self.state.causes)
        self.results.setTabText(0, f"{_('Findings')} ({count})" if count else _("Findings"))
        self.judged.emit()

    def _actions_for(self, cause: Cause) -> list[QAction]:
        """What can be done about a cause. Its fix may come with another of its findings than the first."""
        fixers = [finding for finding in cause.findings if finding.fix and finding.fix == cause.fix][:1]
        offered: dict[str, QAction] = {}
        for finding in dict.fromkeys([cause.lead, *fixers]):
            for each in (each for provide in self.finding_actions for each in provide(finding)):
                offered.setdefault(each.text(), each)
        actions, key = list(offered.values()), key_of(cause.lead)
        if cause.lead.check == "picture" and cause.lead.code != "value-differs" and self.pages.can_box(key):
            actions.append(action(None, _("Mark on the page"), lambda: self.pages.start_boxing(key)))
        return actions

    def _bring_finding_forward(self) -> None:
        self.results.setCurrentWidget(self.findings)
        self._open_results()
        self._bring_data_forward()

    def _bring_data_forward(self) -> None:
        key, shown = self.state.selected_key, self.panels.currentWidget()
        target = self.state.places.find(key)
        in_lines = shown is self.lines_panel and self.lines.currentIndex().data(FIELD_ROLE) is target
        if key and shown is not self.xml_panel and not in_lines:
            self.panels.setCurrentWidget(self._tree_panel)

    def _open_results(self) -> None:
        body = self._splitters["invoice_and_findings"]
        if not body.sizes()[1]:
            body.setSizes([4 * body.height() // 5, body.height() // 5])


def _remembered_sizes(splitter: str, usual: list[int]) -> list[int]:
    sizes = settings().get(splitter, usual)
    sound = len(sizes) == len(usual) and all(isinstance(size, int) and 0 <= size < 10**5 for size in sizes)
    return sizes if sound and any(sizes) else usual


def _room_for_pages(tab: QSize) -> QSize:
    """Where this is off, the first page is merely rendered twice."""
    pages, data = _remembered_sizes("pages_and_data", HALVES)
    return QSize(tab.width() * pages // (pages + data) - SCROLL_BAR, tab.height() // 2)
