"""Recognises the Estonian e-invoice, its version and the dialects of its operators."""

from collections.abc import Iterator
from types import MappingProxyType

from viewer.document.source import Attachment
from viewer.formats.binding import Table
from viewer.formats.estonian import deriving, rules, sums
from viewer.formats.estonian.labels import VOCABULARY
from viewer.formats.estonian.table import TABLE
from viewer.formats.estonian.writer import EstonianWriter
from viewer.formats.national.faults import FaultReader
from viewer.formats.national.format import NationalFormat
from viewer.formats.national.nodes import child, children, text_of
from viewer.formats.notation import read_outline
from viewer.formats.structure import Fault, Grammar, Slip, find_faults
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.paths import Element, local_name
from viewer.invoice.view import Invoice
from viewer.language import N_

_ON_THE_LINE = ("ItemUnit", "ItemAmount", "ItemPrice")
_EN_BLOCK = "{*}Invoice/{*}InvoiceInformation/{*}Extension/{*}CustomContent/{*}InvoiceInformationEN"


class Estonian(NationalFormat):
    name = "estonian"
    title = N_("Estonian e-invoice")
    versions = ("1.1", "1.11", "1.2", "1.2.EN")
    vocabulary = VOCABULARY
    sections = MappingProxyType(
        {
            "RecipientParty": "BG-7",
            "PayerParty": "BG-7",
            "InvoiceDeliverer": "BG-6",
            "PaymentInfo": "BG-16",
            "PaymentReferenceNumber": "BG-16",
            "FineRatePerDay": "BG-16",
            "InvoiceSumGroup": "BG-22",
            "InvoiceItem": "BG-22",
        }
    )
    writer_class = EstonianWriter

    def recognises(self, root: Element) -> bool:
        return local_name(root.tag) == "E_Invoice"

    def version(self, root: Element) -> str:
        """Operators' exports have no header, and 1.2.EN calls itself 1.2."""
        stated = text_of(root, "Header", "Version")
        if stated in self.versions and stated != "1.2":
            return stated
        if root.find(_EN_BLOCK) is not None:
            return "1.2.EN"
        first = child(root, "Invoice")
        is_newer = stated.startswith("1.2") or (first is not None and first.get("sellerRegnumber") is not None)
        return "1.2" if is_newer else "1.1"

    def invoice_nodes(self, root: Element) -> list[Element]:
        return list(children(root, "Invoice"))

    def table(self, root: Element) -> Table:
        return TABLE

    def grammar(self, root: Element) -> Grammar:
        first = child(root, "Invoice")
        return Grammar({"": str(root.tag if first is None else first.tag).rpartition("}")[0].lstrip("{")})

    def derive(self, invoice: Invoice) -> None:
        deriving.derive(invoice)

    def formulas(self, invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
        return sums.formulas(invoice, amounts)

    def pages(self, invoice: Invoice) -> Attachment | None:
        keys = [scope.content.key for scope in invoice.documents if local_name(scope.node.tag) == "AttachmentFile"]
        return next((found for found in self.attachments(invoice) if found.key in keys and found.is_pdf), None)

    def rule_findings(self, root: Element, invoices: list[Invoice]) -> Iterator[Finding]:
        return rules.rule_findings(root, invoices)

    def word_faults(self, root: Element, faults: list[Fault], reader: FaultReader) -> Iterator[Finding]:
        """What a known dialect explains is a warning, and is told once."""
        if str(root.tag).startswith("{"):
            faults = [Fault(Slip.NAMESPACE, root), *faults]
        newer = self._allowed_by_newer(root, faults)
        told = set()
        for fault in faults:
            name = local_name(fault.attribute or fault.node.tag)
            if (fault.node, fault.attribute) in newer and fault.slip is Slip.UNKNOWN:
                message = N_("“{field}” belongs to a later version than {format}, which this file claims to be.")
            elif fault.slip is Slip.UNKNOWN and name in _ON_THE_LINE and _parent_name(fault.node) == "ItemEntry":
                name, message = "", N_("Quantity and price stand directly on the lines, as in an operator's export.")
            elif fault.node is root and fault.names in (("Header",), ("Footer",)) and root.getparent() is not None:
                message = N_("The file has no header or no footer, as in an operator's export.")
            elif fault.node is root and fault.slip is Slip.NAMESPACE:
                message = N_("The file uses an XML namespace, which the specification does not.")
            else:
                yield reader.finding(fault)
                continue
            if (name, message) not in told:
                told.add((name, message))
                yield reader.finding(fault, Severity.WARNING, message)

    def _allowed_by_newer(self, root: Element, faults: list[Fault]) -> set[tuple[Element, str]]:
        unknown = {(fault.node, fault.attribute) for fault in faults if fault.slip is Slip.UNKNOWN}
        if not unknown or self.version(root).startswith("1.2"):
            return set()
        latest = find_faults(root, read_outline(self.name, self.versions, "1.2", "E_Invoice"), self.grammar(root))
        return unknown - {(fault.node, fault.attribute) for fault in latest if fault.slip is Slip.UNKNOWN}


def _parent_name(node: Element) -> str:
    parent = node.getparent()
    return "" if parent is None else local_name(parent.tag)
