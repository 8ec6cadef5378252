"""Recognises ebInterface, whose namespace tells its version."""

import re
from collections.abc import Iterator
from types import MappingProxyType

from viewer.formats.binding import Table
from viewer.formats.ebinterface import deriving, rules, sums
from viewer.formats.ebinterface.labels import VOCABULARY
from viewer.formats.ebinterface.table import table_of
from viewer.formats.ebinterface.writer import EbInterfaceWriter
from viewer.formats.national.format import NationalFormat
from viewer.formats.structure import Grammar
from viewer.invoice.findings import Finding
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.paths import Element
from viewer.invoice.view import Invoice

_ROOT = re.compile(r"\{(https?://www\.ebinterface\.at/schema/([3-9])p([0-9]{1,2})/?)\}Invoice")


class EbInterface(NationalFormat):
    name = "ebinterface"
    title = "ebInterface"
    versions = ("3.0", "3.01", "3.02", "4.0", "4.1", "4.2", "4.3", "5.0", "6.0", "6.1")
    vocabulary = VOCABULARY
    sections = MappingProxyType(
        {
            "OrderingParty": "BG-7",
            "PaymentMethod": "BG-16",
            "PaymentConditions": "BG-16",
            "Tax": "BG-22",
            "BelowTheLineItem": "BG-22",
            "PresentationDetails": "BG-2",
        }
    )
    writer_class = EbInterfaceWriter

    def recognises(self, root: Element) -> bool:
        return _ROOT.fullmatch(str(root.tag)) is not None

    def version(self, root: Element) -> str:
        return _ROOT.sub(r"\2.\3", str(root.tag))

    def table(self, root: Element) -> Table:
        return table_of(int(self.outline_version(root)[0]))

    def grammar(self, root: Element) -> Grammar:
        own = _ROOT.sub(r"\1", str(root.tag))
        extensions = f"{own.rstrip('/')}/extensions"
        namespaces = {"": own, "ext": f"{extensions}/ext", "sv": f"{extensions}/sv"}
        namespaces["dsig"] = "http://www.w3.org/2000/09/xmldsig#"
        return Grammar(namespaces, qualified_attributes=self.outline_version(root) < "5")

    def derive(self, invoice: Invoice) -> None:
        deriving.derive(invoice)

    def formulas(self, invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
        return sums.formulas(invoice, amounts)

    def structure_findings(self, root: Element, invoices: list[Invoice]) -> Iterator[Finding] | None:
        return super().structure_findings(root, invoices) if self.version(root) in self.versions else None

    def rule_findings(self, root: Element, invoices: list[Invoice]) -> Iterator[Finding]:
        return rules.rule_findings(invoices[0])
