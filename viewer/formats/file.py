"""An opened invoice file: its source, its document, and the invoices read from that."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from viewer.document.document import Document
from viewer.document.draft import Draft
from viewer.document.edits import Step
from viewer.document.errors import Unreadable
from viewer.document.source import Attachment, Source
from viewer.formats.base import from_base64
from viewer.formats.registry import find_roots
from viewer.formats.writing import Writer
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import local_name
from viewer.invoice.terms import Kind
from viewer.invoice.view import Field, Invoice
from viewer.language import _


class InvoiceFile:
    """Never changes. Making one raises `Unreadable` where the XML is no invoice."""

    def __init__(self, source: Source, document: Document, notices: tuple[Finding, ...] = ()) -> None:
        self.source = source
        self.document = document
        self.notices = notices
        roots = list(find_roots(document.root))
        if not roots:
            message = _("This XML is no invoice in a supported format: it starts with “{name}”.")
            raise Unreadable("not-an-invoice", message.format(name=local_name(document.root.tag)[:80]))
        self.format, self.root = roots[0]
        self._unread_roots = len(roots) - 1
        self.version = self.format.version(self.root)
        self.profile = self.format.profile(self.root)
        self.invoices, self.outside = self.format.read(self.root)
        if not self.invoices:
            raise Unreadable("not-an-invoice", _("This file has the form of an invoice file, but holds no invoice."))

    def __reduce__(self) -> tuple[object, ...]:
        """A tree cannot be pickled, so another process reads the file again."""
        return _reread, (self.source, self.document.steps, self.notices)

    def with_document(self, document: Document) -> InvoiceFile:
        return self if document is self.document else InvoiceFile(self.source, document, self.notices)

    def writer(self, draft: Draft, invoice: Invoice) -> Writer:
        return self.format.writer(draft, self.root, invoice.node)

    @cached_property
    def fields(self) -> list[Field]:
        """What stands outside any invoice, such as an Estonian header."""
        return self.outside.fields()

    @cached_property
    def attachments(self) -> list[Attachment]:
        """The other files of the PDF, then those inside the XML."""
        inside = (found for invoice in self.invoices for found in self.format.attachments(invoice))
        return [*self.source.attachments, *inside]

    @cached_property
    def pages(self) -> bytes | None:
        """The sender's pages of the first invoice, as a PDF."""
        return self.pages_of(self.invoices[0])

    def pages_of(self, invoice: Invoice) -> bytes | None:
        if self.source.container == "pdf":
            return self.source.data
        attachment = self.format.pages(invoice)
        return attachment.data if attachment else None

    @cached_property
    def findings(self) -> list[Finding]:
        """What was odd in reading the file, as findings of the `container` check."""
        return [*self.notices, *self._oddities()]

    def _oddities(self) -> Iterator[Finding]:
        encoding = self.document.encoding
        if encoding.falsely_declared:
            message = _("The XML claims to be {declared} but was read as {actual}. Check accents and symbols.")
            message = message.format(declared=encoding.falsely_declared, actual=encoding.codec.upper())
            yield Finding("container", "wrong-encoding", Severity.WARNING, message)
        if self.document.written.has_junk:
            message = _("There is other text before or after the XML. It was passed over; other programs may refuse.")
            yield Finding("container", "text-around-xml", Severity.WARNING, message)
        if self._unread_roots:
            message = _("This envelope holds {count} invoices. Only the first is shown and checked.")
            yield Finding("container", "several-invoices", Severity.ERROR, message.format(count=self._unread_roots + 1))
        for invoice in self.invoices:
            for scope in (invoice, *invoice.documents):
                for field in scope.fields():
                    if field.kind is Kind.BINARY and field and from_base64(field.text) is None:
                        message = _("An attached file is damaged, and cannot be shown or saved.")
                        yield Finding("container", "damaged-attachment", Severity.WARNING, message, field.location)


def _reread(source: Source, steps: tuple[Step, ...], notices: tuple[Finding, ...]) -> InvoiceFile:
    return InvoiceFile(source, Document(source.xml, steps), notices)
