"""Asks for a name and a remark, and turns the answer into decisions."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QFormLayout, QLineEdit, QWidget

from viewer.checks.report import group_by_cause
from viewer.desk.duplicates import CHECK
from viewer.desk.entries import Entry
from viewer.desk.records import Action, Decision, InvoiceId, finding_id
from viewer.invoice.findings import Finding
from viewer.language import _
from viewer.ui.desk.desk import USER_NAME, Desk, user_name
from viewer.ui.settings import settings
from viewer.ui.widgets import Banner, Label, button, column, one_line, row

_MOST_DOUBTS = 3


class RemarkDialog(QDialog):
    def __init__(
        self,
        parent: QWidget,
        title: str,
        subject: str,
        decide: Callable[[str, str], None],
        *,
        doubts: Sequence[str] = (),
        needs_remark: bool = False,
    ) -> None:
        """`decide` takes the name and the remark. `title` is also the text of the button."""
        super().__init__(parent)
        self.setWindowTitle(title)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._decide, self._needs_remark = decide, needs_remark
        self.remark = QLineEdit(placeholderText=_("Why this is in order") if needs_remark else _("Optional"))
        self.name = QLineEdit(user_name())
        form = QFormLayout()
        for text, box in ((_("Remark"), self.remark), (_("Your name"), self.name)):
            box.setAccessibleName(text)
            box.textChanged.connect(self._check_entries)
            form.addRow(text, box)
        self.confirm = button(title, self.accept)
        self.confirm.setDefault(True)
        self.doubts = [Banner(one_line(doubt), "warning") for doubt in doubts[:_MOST_DOUBTS]]
        more = [Label(_("And {count} more.").format(count=len(doubts) - _MOST_DOUBTS))] * (len(doubts) > _MOST_DOUBTS)
        kept = Label(_("This is kept with your name and the time. The file is not changed."), "muted", wrap=True)
        buttons = row(None, button(_("Cancel"), self.reject), self.confirm)
        parts = (Label(one_line(subject, 500), "strong", wrap=True), column(*self.doubts, *more, spacing=4), form, kept)
        self.setLayout(column(*parts, None, buttons, margins=(18, 16, 18, 14), spacing=12))
        self.setAccessibleDescription(" ".join([subject, *doubts[:_MOST_DOUBTS]]))
        width = self.fontMetrics().horizontalAdvance("0") * 72
        self.resize(width, self.heightForWidth(width))
        self._check_entries()
        self.remark.setFocus()

    def accept(self) -> None:
        name = self.name.text().strip()
        settings().set(USER_NAME, name)
        self._decide(name, self.remark.text().strip())
        super().accept()

    def _check_entries(self) -> None:
        has_remark = bool(self.remark.text().strip()) or not self._needs_remark
        self.confirm.setEnabled(has_remark and bool(self.name.text().strip()))


def approve(parent: QWidget, desk: Desk, entries: Sequence[Entry], more_doubts: Sequence[str] = ()) -> None:
    """One invoice with nothing open is approved without a question, once the user's name is known."""
    decide = _decider(desk, entries, Action.APPROVED)
    doubts = [*more_doubts, *_doubts(entries)]
    if len(entries) == 1 and not doubts and settings().get(USER_NAME, ""):
        decide(user_name(), "")
    else:
        title = _("Approve anyway") if doubts else _("Approve")
        RemarkDialog(parent, title, _subject(entries), decide, doubts=doubts, needs_remark=bool(doubts)).open()


def reject(parent: QWidget, desk: Desk, entries: Sequence[Entry], doubts: Sequence[str]) -> None:
    RemarkDialog(parent, _("Reject"), _subject(entries), _decider(desk, entries, Action.REJECTED), doubts=doubts).open()


def reopen(desk: Desk, entries: Sequence[Entry]) -> None:
    _decider(desk, [entry for entry in entries if entry.standing], Action.REOPENED)(user_name(), "")


def accept_findings(parent: QWidget, desk: Desk, invoice: InvoiceId, findings: Sequence[Finding]) -> None:
    def decide(name: str, remark: str) -> None:
        desk.decide(_about_findings(invoice, findings, Action.ACCEPTED, name, remark))

    subject, *others = dict.fromkeys(finding.message for finding in findings)
    RemarkDialog(parent, _("Accept the finding"), subject, decide, doubts=others, needs_remark=True).open()


def withdraw_acceptance(desk: Desk, invoice: InvoiceId, findings: Sequence[Finding]) -> None:
    desk.decide(_about_findings(invoice, findings, Action.WITHDRAWN, user_name(), ""))


def _about_findings(
    invoice: InvoiceId, findings: Sequence[Finding], action: Action, name: str, remark: str
) -> list[Decision]:
    return [Decision(invoice, action, name, remark, finding_id(finding), finding.message) for finding in findings]


def _decider(desk: Desk, entries: Sequence[Entry], action: Action) -> Callable[[str, str], None]:
    invoices = list(dict.fromkeys(entry.id for entry in entries))
    return lambda name, remark: desk.decide([Decision(invoice, action, name, remark) for invoice in invoices])


def _subject(entries: Sequence[Entry]) -> str:
    if len(entries) > 1:
        return _("{count} invoices").format(count=len(entries))
    return entries[0].title


def _doubts(entries: Sequence[Entry]) -> list[str]:
    if len(entries) > 1:
        return [f"{entry.title}: {entry.reason}" for entry in entries if entry.verdict != "ok"]
    findings = entries[0].open_findings
    across = (finding.message for finding in findings if finding.check == CHECK)
    messages = (*across, entries[0].reason, *(cause.lead.message for cause in group_by_cause(findings)))
    return list(dict.fromkeys(filter(None, messages)))
