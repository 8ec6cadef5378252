"""What every format provides. `root` is always the format's own root element, also inside an envelope."""

from __future__ import annotations

import base64
import binascii
from abc import ABC, abstractmethod
from collections.abc import Iterator

from viewer.document.draft import Draft
from viewer.document.source import Attachment
from viewer.formats import naming
from viewer.formats.binding import Table
from viewer.formats.outline import Slot
from viewer.formats.reading import read_into
from viewer.formats.writing import Writer
from viewer.invoice.findings import Finding
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.paths import Element, Paths
from viewer.invoice.terms import BusinessTerm
from viewer.invoice.view import Invoice


class Format(ABC):
    name: str  # as in the command line's JSON
    title: str  # as people know it

    @abstractmethod
    def recognises(self, root: Element) -> bool: ...

    @abstractmethod
    def version(self, root: Element) -> str: ...

    @abstractmethod
    def table(self, root: Element) -> Table:
        """The bindings, from the element of one invoice."""

    @abstractmethod
    def outline(self, root: Element) -> Slot:
        """The slot of the root, for the document's version and profile."""

    @abstractmethod
    def formulas(self, invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
        """The format's arithmetic, each step after those that it depends on."""

    def profile(self, root: Element) -> str:
        return ""

    def read(self, root: Element) -> tuple[list[Invoice], Invoice]:
        """The file's invoices, and a view of what stands outside them."""
        paths, table, profile, nodes = Paths(), self.table(root), self.profile(root), self.invoice_nodes(root)
        invoices = [Invoice(node, self.name, profile, index, paths) for index, node in enumerate(nodes, 1)]
        for invoice in invoices:
            read_into(invoice, table, self.describe)
            self.finish(invoice)
        outside = Invoice(root, self.name, profile, 1, paths)
        if root not in nodes:
            read_into(outside, Table(), self.describe, skip=nodes)
        return invoices, outside

    def invoice_nodes(self, root: Element) -> list[Element]:
        return [root]

    def describe(self, names: tuple[str, ...], text: str) -> BusinessTerm:
        """Label and kind of a value that the table doesn't bind. `names` leads to it from the nearest group."""
        return naming.describe(names, text)

    def finish(self, invoice: Invoice) -> None:  # noqa: B027 - not every format has irregular cases
        """The irregular cases: derived terms and cash discounts."""

    def attachments(self, invoice: Invoice) -> Iterator[Attachment]:
        for document in invoice.documents:
            if (data := from_base64(document.content.text)) is not None:
                name = document.file_name.text or document.reference.text or "attachment"
                mime_type, description = document.mime_type.text, document.description.text
                yield Attachment(name, mime_type, data, description, document.content.key, invoice.index)

    def pages(self, invoice: Invoice) -> Attachment | None:
        """The attachment that the format defines as the invoice's own pages."""
        return None

    def structure_findings(self, root: Element, invoices: list[Invoice]) -> Iterator[Finding] | None:
        """The `schema` check by our own outline. None where the format has official XSDs, or no outline fits."""
        return None

    def rule_findings(self, root: Element, invoices: list[Invoice]) -> Iterator[Finding] | None:
        """The `rules` check by the format's specification. None where the format has official Schematron."""
        return None

    def writer(self, draft: Draft, root: Element, invoice_node: Element | None = None) -> Writer:
        """A format with irregular cases gives a subclass."""
        return Writer(draft, self.table(root), self.outline(root), root, invoice_node)


def from_base64(text: str) -> bytes | None:
    """None where the text is empty or no base64. Line breaks and missing padding are common, and do no harm."""
    try:
        packed = "".join(text.split()).rstrip("=")
        return base64.b64decode(packed + "=" * (-len(packed) % 4), validate=True) or None
    except (binascii.Error, ValueError):
        return None
