"""One undo step in the making."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property

from viewer.document.errors import Unreadable
from viewer.editing.errors import EditError
from viewer.formats.file import InvoiceFile
from viewer.formats.writing import CannotWrite, Writer
from viewer.invoice.paths import Element
from viewer.invoice.view import Invoice
from viewer.language import _

EN16931_SYNTAXES = ("cii", "ubl", "zugferd1")


class Work:
    """Collects edits to one invoice of a file. `file` and `invoice` show them after each `reread`."""

    def __init__(self, file: InvoiceFile, invoice: int = 1) -> None:
        if not 1 <= invoice <= len(file.invoices):
            message = _("There is no invoice {number} in this file: it holds {count}.")
            raise EditError(message.format(number=invoice, count=len(file.invoices)))
        self.start = self.file = file
        self.number = invoice

    @property
    def invoice(self) -> Invoice:
        return self.file.invoices[self.number - 1]

    @cached_property
    def writer(self) -> Writer:
        return self.file.writer(self.file.document.draft(), self.invoice)

    def holds(self, node: Element) -> bool:
        """Whether a node is still in the draft. Removing one value may take its neighbours along."""
        draft = self.writer.draft
        return draft.own(node) is draft.root or draft.root in draft.own(node).iterancestors()

    def reread(self) -> None:
        if writer := vars(self).pop("writer", None):
            self.file = self.file.with_document(self.file.document.apply(writer.draft))

    def rewrite(self, text: str) -> None:
        self.reread()
        self.file = self.file.with_document(self.file.document.rewrite(text))

    def finish(self, title: str) -> InvoiceFile:
        """The edited file, or the very same file where nothing has changed."""
        self.reread()
        if self.file.document.text == self.start.document.text:
            return self.start
        # The squashed document has the same tree, so the invoices need not be read again.
        self.file.document = self.file.document.squash(self.start.document, title)
        return self.file


@contextmanager
def refusals() -> Iterator[None]:
    """Gives callers one exception for an edit that cannot be made. Also works as a decorator."""
    try:
        yield
    except (CannotWrite, Unreadable) as error:
        raise EditError(str(error)) from error
