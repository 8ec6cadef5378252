"""The desk's part of one invoice's tab: findings across invoices, acceptances, the decision and the pay panel."""

import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtGui import QAction, QShowEvent
from PySide6.QtWidgets import QScrollArea

from viewer.checks.report import group_by_cause
from viewer.desk.checked import Checked, format_title
from viewer.desk.duplicates import CHECK, across_invoices
from viewer.desk.entries import Entry
from viewer.desk.records import Decision, InvoiceId, Seen, finding_id
from viewer.desk.summary import summarise
from viewer.invoice.findings import Finding, Severity
from viewer.language import _
from viewer.ui.desk import deciding
from viewer.ui.desk.desk import Desk
from viewer.ui.editing.session import session_of
from viewer.ui.tab import InvoiceTab
from viewer.ui.widgets import Banner, action, ask, tell, tooltip
from viewer.ui.window import MainWindow

if TYPE_CHECKING:
    from viewer.desk.payment import Payment
    from viewer.ui.desk.pay_panel import PayView

IdenticalTo = Callable[[str, Path, str], str]


class PayPanel(QScrollArea):
    """It is filled only when it comes into view."""

    shown = Signal()

    def showEvent(self, event: QShowEvent) -> None:
        super().showEvent(event)
        self.shown.emit()


class InvoiceDesk(QObject):
    def __init__(self, tab: InvoiceTab, desk: Desk, identical_to: IdenticalTo) -> None:
        super().__init__(tab)
        self.tab, self._desk, self._identical_to = tab, desk, identical_to
        self._state = tab.state
        self.notice = Banner()
        tab.add_notice(self.notice)
        self.notice.hide()
        self.pay_panel = PayPanel(widgetResizable=True)
        self.pay_panel.setAccessibleName(_("Pay"))
        tab.add_panel(self.pay_panel, _("Pay"))
        self.pay_view: PayView | None = None
        self._paying: tuple[Payment, list[str]] | None = None
        self._noticed: Decision | None = None
        tab.finding_actions.append(self._finding_actions)
        self.pay_panel.shown.connect(self._show_payment)
        self._state.changed.connect(self._read_invoice)
        self._state.checked.connect(self.refresh)
        desk.changed.connect(self._read_invoice)
        self._read_invoice()

    @property
    def id(self) -> InvoiceId:
        return InvoiceId(self._state.file.source.sha256, self._state.invoice_number)

    @property
    def is_edited(self) -> bool:
        return self._state.file.document.edited

    @property
    def entry(self) -> Entry:
        """The invoice as it is on screen."""
        state, source = self._state, self._state.file.source
        checked = Checked(source.path, source.member, source.sha256, format_title(state.file), (), state.report)
        findings = sorted(self._findings(), key=lambda finding: finding.severity.rank)
        return Entry(checked, self._summary, tuple(findings), self._desk.ledger.standing(self.id), self._acceptances())

    def refresh(self) -> None:
        state, source, ledger = self._state, self._state.file.source, self._desk.ledger
        seen = Seen.of(source.sha256, self._summary, source.path, source.member)
        identical_to = self._identical_to(source.sha256, source.path, source.member)
        across = across_invoices(ledger, seen, self._summary, identical_to)
        state.set_desk(across, self._accepted_causes(across))
        self._show_standing()
        self._show_payment()

    def approve(self) -> None:
        if self._refuses_edits():
            return
        deciding.approve(self.tab, self._desk, [self.entry], self._unfinished())

    def accept_finding(self, finding: Finding) -> None:
        cause = next((cause for cause in self._state.causes if finding in cause.findings), None)
        if cause is None:
            return
        if cause.lead in self._state.accepted:
            deciding.withdraw_acceptance(self._desk, self.id, cause.findings)
        elif not self._refuses_edits():
            deciding.accept_findings(self.tab, self._desk, self.id, cause.findings)

    def show_pay_panel(self) -> None:
        self.tab.panels.setCurrentWidget(self.pay_panel)
        self.pay_panel.setFocus()

    def _read_invoice(self) -> None:
        state, source = self._state, self._state.file.source
        self._summary = summarise(state.invoice, with_rows=False)
        is_known = self.id in self._desk.ledger.invoices
        # A correction that is still being written is no file yet, and must not become anyone's duplicate.
        if self._desk.is_open and not is_known and not self.is_edited and os.path.exists(source.path):
            summaries = (summarise(invoice, with_rows=False) for invoice in state.file.invoices)
            self._desk.see(Seen.of(source.sha256, summary, source.path, source.member) for summary in summaries)
        self.refresh()

    def _findings(self) -> list[Finding]:
        return [finding for cause in self._state.causes for finding in cause.findings]

    def _acceptances(self) -> dict[str, Decision]:
        accepted = self._desk.ledger.accepted(self.id)
        if self.is_edited or self._state.file.source.other_invoices:
            # The same rule at the same field may now be about another value, which nobody has accepted.
            messages = {finding.message for finding in self._findings()}
            return {name: decision for name, decision in accepted.items() if decision.subject in messages}
        return accepted

    def _accepted_causes(self, across: list[Finding]) -> dict[Finding, str]:
        """A cause counts only when all of it was accepted: a new warning at the same field opens it again."""
        accepted = self._acceptances()
        if not accepted:
            return {}
        own = [finding for finding in self._findings() if finding.check != CHECK]
        return {
            finding: accepted[finding_id(finding)].sentence
            for cause in group_by_cause([*across, *own])
            if all(finding_id(each) in accepted for each in cause.findings)
            for finding in cause.findings
        }

    def _finding_actions(self, finding: Finding) -> list[QAction]:
        if finding in self._state.accepted:
            return [action(None, _("Take back"), lambda: self.accept_finding(finding))]
        if finding.severity is Severity.NOTE:
            return []
        return [action(None, _("Accept…"), lambda: self.accept_finding(finding))]

    def _refuses_edits(self) -> bool:
        """An approval of mended data would otherwise stand for the received file, and for its account."""
        if not self.is_edited:
            return False
        text = _(
            "A decision is kept with a file, and this invoice has been edited. "
            "Save it and decide on the saved copy, or undo the edits to decide on the file as it was received."
        )
        session, window = session_of(self.tab), self.tab.window()
        saved = session.saved_path if session and not self._state.modified else None
        if saved is None or not isinstance(window, MainWindow):
            tell(self.tab, _("Decision"), text, "note")
        elif ask(self.tab, _("Decision"), text, [_("Open the saved copy")], "note") == 0:
            window.open_paths([saved], invoice=self._state.invoice_number)
        return True

    def _show_standing(self) -> None:
        ledger = self._desk.ledger
        standing = ledger.standing(self.id)
        if standing and standing != self._noticed:
            take_back = action(None, _("Take back"), lambda: deciding.reopen(self._desk, [self.entry]))
            self.notice.show_message(standing.sentence, "error" if ledger.is_rejected(self.id) else "ok", [take_back])
            self.notice.setToolTip(tooltip(*(decision.sentence for decision in ledger.history(self.id)[-12:])))
        self._noticed = standing
        self.notice.setVisible(standing is not None)

    def _show_payment(self) -> None:
        if not self.pay_panel.isVisible():
            return
        from viewer.desk.payment import payment_of
        from viewer.ui.desk.pay_panel import PayView

        paying = payment_of(self._state.invoice), self._payment_warnings()
        if paying != self._paying:
            self._paying, self.pay_view = paying, PayView(*paying, say=self._say)
            self.pay_panel.setWidget(self.pay_view)

    def _payment_warnings(self) -> list[str]:
        from viewer.desk.payment import payment_warnings

        entry = self.entry
        warnings = [entry.standing.sentence] if entry.standing and entry.is_rejected else []
        causes = group_by_cause(payment_warnings(entry.open_findings))
        warnings += [cause.lead.message for cause in sorted(causes, key=lambda cause: cause.lead.check != "picture")]
        warnings += [finding.message for finding in entry.open_findings if finding.check == CHECK]
        warnings += [gap.reason for gap in entry.skipped if gap.check in self._state.checking.failed]
        return list(dict.fromkeys([*warnings, *self._unfinished()]))

    def _unfinished(self) -> list[str]:
        """Duplicates and changed accounts show only once the ledger has been read."""
        return [_("The checks are still running.")] if self._state.pending or not self._desk.is_open else []

    def _say(self, text: str) -> None:
        if isinstance(window := self.tab.window(), MainWindow):
            window.statusBar().showMessage(text, 6000)
