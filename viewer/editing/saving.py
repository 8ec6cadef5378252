"""The bytes of an edited file. It never leaves with pages that contradict an edit, nor with a dead signature."""

import base64
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path

from viewer.checks.signatures import is_signed
from viewer.compare.result import Comparison
from viewer.document.errors import Unreadable
from viewer.document.saving import free_path
from viewer.document.source import Attachment
from viewer.editing.changes import Change, list_changes
from viewer.editing.contradictions import contradicted
from viewer.editing.errors import EditError
from viewer.editing.unwrapping import without_signatures
from viewer.editing.work import Work, refusals
from viewer.formats.file import InvoiceFile
from viewer.invoice.view import Invoice
from viewer.language import _
from viewer.pages.seen import SeenPages

Compare = Callable[[InvoiceFile, int, bytes], Comparison]  # from a file, which of its invoices, and the pages


@dataclass(frozen=True)
class SavePlan:
    """What saving will do, so that the user can be told first."""

    file: InvoiceFile
    original: InvoiceFile
    contradicted: list[Change] = field(default_factory=list)  # new pages are drawn for these
    breaks_signature: bool = False

    @property
    def dropped(self) -> tuple[str, ...]:
        """The names of further invoice XML in the PDF, which would contradict the edited one."""
        source = self.file.source
        return () if is_unchanged(self.file, self.original) else (*source.copies, *source.other_invoices)

    @property
    def losses(self) -> list[str]:
        """A sentence for each thing that the saved file no longer has, new pages aside."""
        signature = _("The edit breaks the signature, so the saved file has none.")
        dropped = _("Other invoice data in the PDF is left out, as it would contradict the edit: {names}.")
        sentences = ((signature, self.breaks_signature), (dropped.format(names=", ".join(self.dropped)), self.dropped))
        return [sentence for sentence, applies in sentences if applies]

    @refusals()
    def data(self, *, attach_original: bool = False, redraw_attached: bool = True) -> bytes:
        """`attach_original` puts the received PDF among the attachments of a hybrid with new pages.

        Without `redraw_attached`, pages that are a file inside the XML stay, like every other value in it.
        """
        if is_unchanged(self.file, self.original):
            return self.file.source.data
        file = without_signatures(self.file) if self.breaks_signature else self.file
        if file.source.container == "pdf":
            return self._redrawn(file, attach_original) if self.contradicted else self._with_same_pages(file)
        for number in sorted({change.invoice for change in self.contradicted if redraw_attached}):
            file = _with_new_inner_pages(file, number)
        return file.document.xml

    def _with_same_pages(self, file: InvoiceFile) -> bytes:
        from viewer.export.hybrid import replace_xml

        was, now = self.original.source.attachments, file.source.attachments
        added, removed = [each for each in now if each not in was], [each.name for each in was if each not in now]
        return replace_xml(self.original.source, file.document.xml, added=added, removed=removed)

    def _redrawn(self, file: InvoiceFile, attach_original: bool) -> bytes:
        from viewer.export.hybrid import make_hybrid

        source, invoice = file.source, file.invoices[0]
        attachments = [each for each in source.attachments if each.name not in self.dropped]
        if attach_original:
            attachments.append(Attachment(source.name, "application/pdf", source.data, _("The invoice as received")))
        return make_hybrid(_drawn(invoice), file.document.xml, invoice, file.profile, attachments)


def prepare_save(file: InvoiceFile, original: InvoiceFile, compare: Compare | None = None) -> SavePlan:
    """Slow for a file with pages, as it compares them with the data before and after the edits."""
    if is_unchanged(file, original):
        return SavePlan(file, original)
    compare = compare or _comparer(original.source.password)
    with_pages = [(invoice.index, pages) for invoice in file.invoices if (pages := file.pages_of(invoice))]
    changes = list_changes(original, file) if with_pages else []
    found = []
    for number, pages in with_pages:
        if own := [change for change in changes if change.invoice == number and (change.before or change.after)]:
            before = compare(original, number, pages) if number <= len(original.invoices) else Comparison()
            found += contradicted(own, before, compare(file, number, pages))
    return SavePlan(file, original, found, is_signed(original))


def is_unchanged(file: InvoiceFile, original: InvoiceFile) -> bool:
    return file.document.text == original.document.text and file.source.attachments == original.source.attachments


def proposed_path(file: InvoiceFile) -> Path:
    """A free name beside the original."""
    name = Path(file.source.name)
    return free_path(file.source.path.parent / f"{name.stem}-{_('edited')}{name.suffix}")


def _comparer(password: str) -> Compare:
    @cache
    def seen(pages: bytes) -> SeenPages:
        from viewer.pages.reading import read_pages

        return read_pages(pages, password)

    def run(file: InvoiceFile, number: int, pages: bytes) -> Comparison:
        from viewer.compare.comparison import compare

        try:
            return compare(file.invoices[number - 1], seen(pages))
        except Unreadable as error:
            return Comparison(skipped=error.message)

    return run


def _with_new_inner_pages(file: InvoiceFile, number: int) -> InvoiceFile:
    """An Estonian invoice carries its pages inside the XML."""
    work = Work(file, number)
    pages = file.format.pages(work.invoice)
    holder = work.invoice.field(pages.key) if pages else None
    if holder is None:
        raise EditError(_("The attached pages contradict the edits. Remove them first."))
    work.writer.set(holder, base64.b64encode(_drawn(work.invoice)).decode())
    return work.finish("")


def _drawn(invoice: Invoice) -> bytes:
    from viewer.export.drawing import draw_invoice
    from viewer.export.fonts import MissingGlyph

    try:
        return draw_invoice(invoice, complete=True)
    except MissingGlyph as error:
        raise EditError(error.message) from error
