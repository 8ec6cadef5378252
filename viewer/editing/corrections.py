"""Makes the documents with which an issuer corrects an invoice: a corrected invoice, or a credit note."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

from viewer.document.saving import free_path
from viewer.document.source import safe_name
from viewer.editing.admission import admitted
from viewer.editing.changes import Change
from viewer.editing.errors import EditError
from viewer.editing.saving import SavePlan
from viewer.editing.ubl_credit import turn_into_credit_note, with_payment_means
from viewer.editing.unwrapping import remove_signatures, unwrap
from viewer.editing.values import write_values
from viewer.editing.work import Work, refusals
from viewer.formats.opening import InvoiceFile, open_bytes
from viewer.formats.writing import CannotWrite
from viewer.invoice.display import display
from viewer.invoice.formulas import stated
from viewer.invoice.terms import TERMS, Kind
from viewer.invoice.values import number_text
from viewer.invoice.view import Invoice
from viewer.language import _

CORRECTED_INVOICE, CREDIT_NOTE = "384", "381"
_REPEATS = ("PaymentId", "PayDueDate")  # an Estonian payment order states number and due date again


@dataclass(frozen=True)
class Correction:
    type_code: str
    number: str
    date: str
    due_date: str = ""
    reason: str = ""

    @property
    def title(self) -> str:
        return _("Credit note") if self.type_code == CREDIT_NOTE else _("Corrected invoice")


@refusals()
def make_correction(
    file: InvoiceFile, original: InvoiceFile, correction: Correction, *, invoice: int = 1
) -> InvoiceFile:
    """A new document from `file`, with its edits, that cites the invoice in `original`. It is not saved yet."""
    work = Work(file, invoice)
    cited = original.invoices[min(invoice, len(original.invoices)) - 1]
    if correction.number.strip() in ("", cited.number.text) or not correction.date:
        raise EditError(_("The new document needs a date and a number of its own."))
    if correction.type_code == CREDIT_NOTE and work.invoice.is_credit:
        raise EditError(_("This document is a credit already."))
    remove_signatures(work)
    if file.format.name != "estonian":  # an operator's export has no header or footer, and cannot stand alone
        unwrap(work)
    _renumber(work, correction)
    _set_type(work, correction)
    _cite(work, cited, correction)
    work.reread()
    if file.format.name == "estonian":
        _make_own_file(work, correction)
    work.reread()

    # The old pages show the old number, so there is nothing to compare.
    has_pages = work.file.pages_of(work.invoice) is not None
    renumbered = [Change("BT-1", "", cited.number.text, correction.number)] if has_pages else []
    name = safe_name(f"{correction.title} {correction.number}".replace("/", "-") + Path(file.source.name).suffix)
    return open_bytes(SavePlan(work.file, original, renumbered).data(), free_path(file.source.path.parent / name))


def _renumber(work: Work, correction: Correction) -> None:
    invoice = work.invoice
    new = {invoice.number.text: correction.number, invoice.due_date.text: correction.due_date}
    repeats = [*invoice.every("BT-83"), *(field for field in invoice.extras if field.path.endswith(_REPEATS))]
    values = {"BT-1": correction.number, "BT-2": correction.date}
    values |= {"BT-9": correction.due_date} if correction.due_date else {}
    values |= {field.key: correction.title for field in invoice.every_own("title")}
    write_values(work, with_payment_means(work, values))
    for field in repeats:
        if field and new.get(field.text):
            with suppress(CannotWrite):  # a payment reference that takes digits alone stays as it is
                write_values(work, {field.key: new[field.text]})


def _set_type(work: Work, correction: Correction) -> None:
    """The national formats' writers apply their own signs when the type is set."""
    syntax, is_credit_note = work.file.format.name, correction.type_code == CREDIT_NOTE
    # ZUGFeRD 1 knows no type for either. A credit note that asked for money did so by its negative amounts.
    if syntax == "zugferd1" or work.invoice.is_credit_note:
        if is_credit_note:
            _negate(work)
    else:
        if syntax == "ubl" and is_credit_note:
            turn_into_credit_note(work)
        write_values(work, {"BT-3": correction.type_code})


def _negate(work: Work) -> None:
    for field in work.invoice.all_fields():
        is_signed = field.term.id == "BT-129" or (field.kind is Kind.AMOUNT and "TradePrice/" not in field.path)
        if is_signed and field.number and not field.derived:
            work.writer.set(field, number_text(-field.number))
    work.reread()


def _cite(work: Work, cited: Invoice, correction: Correction) -> None:
    """In a note too, since not every format has a place for the number and the date."""
    invoice, writer = work.invoice, work.writer
    is_cited = writer.can_add(invoice.node, "BG-3") or bool(invoice.preceding_invoices)
    if writer.can_add(invoice.node, "BG-3"):
        group = writer.add_group(invoice.node, "BG-3")
        writer.put(group, "BT-25", cited.number.text)
        if cited.issue_date.date and writer.can_add(group, "BT-26"):
            writer.put(group, "BT-26", cited.issue_date.text)
    elif invoice.preceding_invoices:  # there is room for one alone
        earlier = invoice.preceding_invoices[0]
        writer.set(earlier.preceding_number, cited.number.text)
        if earlier.preceding_date and cited.issue_date:
            writer.set(earlier.preceding_date, cited.issue_date.text)
    work.reread()

    if correction.type_code == CREDIT_NOTE:
        sentence = _("Credit note for invoice {number} of {date}.")
    else:
        sentence = _("Corrects and replaces invoice {number} of {date}.")
    note = f"{sentence.format(number=cited.number.text, date=display(cited.issue_date))} {correction.reason}".strip()
    notes = work.invoice.notes
    if work.writer.can_add(work.invoice.node, "BG-1"):
        work.writer.put(
            work.writer.add_group(work.invoice.node, "BG-1"), "BT-22", admitted(work.file, TERMS["BT-22"], note)
        )
    elif notes:
        write_values(work, {notes[-1].note.key: f"{notes[-1].note.text}\n{note}"})
    elif not is_cited:
        raise EditError(_("This profile cannot cite an earlier invoice. Export it to a higher profile first."))


def _make_own_file(work: Work, correction: Correction) -> None:
    """An Estonian file may hold many invoices, and receivers refuse a file or an invoice whose id they have seen."""
    root, node, draft = work.file.root, work.invoice.node, work.writer.draft
    for other in work.file.invoices:
        if other.node is not node:
            draft.remove(other.node)
    draft.set(node, correction.number, "invoiceId")
    header = {"Header/{*}Date": correction.date, "Header/{*}FileId": correction.number[:20]}
    for path, text in (header | {"Footer/{*}TotalNumberInvoices": "1"}).items():
        if (found := root.find("{*}" + path)) is not None:
            draft.set(found, text)
    work.number = 1
    work.reread()
    for formula in work.file.format.formulas(work.invoice, stated):
        if formula.target.node is not None and work.invoice.node not in formula.target.node.iterancestors():
            work.writer.set(formula.target, number_text(formula.expected))
