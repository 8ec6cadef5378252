"""The proper ways to correct an invoice: the issuer makes a new document, and the receiver asks for one."""

from datetime import date, timedelta

from PySide6.QtWidgets import QApplication, QDialog, QPlainTextEdit

from viewer.checks.report import group_by_cause
from viewer.editing.corrections import CORRECTED_INVOICE, CREDIT_NOTE, Correction, make_correction
from viewer.editing.errors import EditError
from viewer.editing.history import History
from viewer.editing.message import correction_request
from viewer.formats.file import InvoiceFile
from viewer.invoice.display import display
from viewer.invoice.findings import Finding
from viewer.invoice.terms import TERMS
from viewer.language import _
from viewer.ui import jobs
from viewer.ui.checking import QUICK, RULES, STRUCTURE
from viewer.ui.editing.forms import DIALOG_MARGINS, Form, dialog_buttons, is_accepted
from viewer.ui.editing.session import Session, session_of, window_of
from viewer.ui.editing.waiting import wait_for
from viewer.ui.widgets import Label, column, one_line

NUMBER, DATE, DUE_DATE, REASON = (TERMS[term] for term in ("BT-1", "BT-2", "BT-9", "BT-22"))


class CorrectionDialog(QDialog):
    def __init__(self, session: Session, type_code: str) -> None:
        super().__init__(session.tab)
        self._session, self._type_code = session, type_code
        self.made: InvoiceFile | None = None
        invoice, originals = session.state.invoice, session.history.original.invoices
        cited = originals[min(session.number, len(originals)) - 1]
        if type_code == CREDIT_NOTE:
            text = _("A new document that credits the lines as they now stand, and cites invoice {number} of {date}.")
        else:
            text = _("A new document with your changes, which cites and replaces invoice {number} of {date}.")
        self.setWindowTitle(Correction(type_code, "", "").title)
        self.form = Form(session.file)
        self.form.add(NUMBER, _("New number"))
        self.form.add(DATE, _("Date"), date.today().isoformat())
        if (due := invoice.due_date.date) and (issued := invoice.issue_date.date):
            days = min(max((due - issued).days, 0), 3650)
            self.form.add(DUE_DATE, _("Due date"), (date.today() + timedelta(days)).isoformat())
        self.form.add(REASON, _("Reason"))
        explanation = text.format(number=one_line(cited.number.text, 60), date=display(cited.issue_date))
        warning = Label(_("Make it only if you issued that invoice."), "muted")
        buttons, _main = dialog_buttons(self, _("Create"))
        self.setLayout(
            column(Label(explanation, wrap=True), warning, self.form, buttons, margins=DIALOG_MARGINS, spacing=12)
        )
        self.setMinimumWidth(520)

    def accept(self) -> None:
        if (values := self.form.values()) is None:
            return
        session = self._session
        wanted = Correction(self._type_code, values[NUMBER], values[DATE], values.get(DUE_DATE, ""), values[REASON])
        try:
            self.made = wait_for(
                lambda: make_correction(session.file, session.history.original, wanted, invoice=session.number)
            )
        except EditError as error:
            self.form.remark.explain(error)
            return
        super().accept()


class RequestDialog(QDialog):
    def __init__(self, session: Session) -> None:
        super().__init__(session.tab)
        self.setWindowTitle(_("Ask for a correction"))
        self.message = QPlainTextEdit(tabChangesFocus=True)
        self.message.setAccessibleName(_("Message"))
        self.message.setPlainText(_request(session))
        address = one_line(session.state.invoice.seller_email.text, 100)
        hint = _("Copy this message into a mail to the issuer. You can change it first.")
        buttons, main = dialog_buttons(self, _("Copy the message"))
        labels = [Label(hint, wrap=True), *([Label(address, "strong", selectable=True)] if address else [])]
        self.setLayout(column(*labels, self.message, buttons, margins=DIALOG_MARGINS, spacing=12))
        self.resize(680, 500)
        main.setFocus()


def issue_corrected_invoice(session: Session) -> None:
    _issue(session, CORRECTED_INVOICE)


def issue_credit_note(session: Session) -> None:
    _issue(session, CREDIT_NOTE)


def ask_for_correction(session: Session) -> None:
    if session.finish_typing() and is_accepted(dialog := RequestDialog(session)):
        QApplication.clipboard().setText(dialog.message.toPlainText())
        window_of(session).statusBar().showMessage(_("The message is on the clipboard."), 8000)


def _issue(session: Session, type_code: str) -> None:
    if not session.finish_typing() or not is_accepted(dialog := CorrectionDialog(session, type_code)):
        return
    if dialog.made and (new := session_of(window_of(session).open_file(dialog.made))):
        new.protected = [session.file.source.path]
        new.adopt(History(dialog.made), is_new=True)


def _request(session: Session) -> str:
    """The issuer knows only the invoice as it was sent, so after edits that one is checked again."""
    original, state = session.history.original, session.state
    number = min(session.number, len(original.invoices))
    if session.changes or state.pending:
        findings = wait_for(lambda: _findings_of(session, number))
        causes = group_by_cause(each for each in findings if each.at.invoice == number and each not in state.accepted)
    else:
        causes = state.open_causes
    changes = [change for change in session.changes if change.invoice == number]
    return correction_request(original.invoices[number - 1], causes, changes)


def _findings_of(session: Session, number: int) -> list[Finding]:
    original, state = session.history.original, session.state
    findings = jobs.run_checks(original, (*STRUCTURE, *RULES, *QUICK)).findings
    if state.pages is not None:
        compared = state.checking.ask_worker(jobs.compare_pages, original, number, state.pages, {})
        findings = [*compared.findings, *findings]
    return findings
