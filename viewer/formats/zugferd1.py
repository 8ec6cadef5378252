"""ZUGFeRD 1: an earlier edition of CII, bound by CII's table under its own names."""

import dataclasses
import re
from functools import cache

from viewer.document.draft import Draft
from viewer.formats.binding import Group, Own, Row, Table, Term, Within
from viewer.formats.cii import Cii, CiiWriter
from viewer.formats.cii_table import ROWS, table_of
from viewer.formats.outline import Slot
from viewer.formats.schema_outline import outline_of
from viewer.formats.writing import Writer
from viewer.invoice.paths import Element
from viewer.resources import official_path

_STANDARD = "urn:un:unece:uncefact:data:standard"
NAMESPACES = {
    "rsm": "urn:ferd:CrossIndustryDocument:invoice:1p0",
    "ram": f"{_STANDARD}:ReusableAggregateBusinessInformationEntity:12",
    "qdt": f"{_STANDARD}:QualifiedDataType:12",
    "udt": f"{_STANDARD}:UnqualifiedDataType:15",
}
ROOT_TAG = f"{{{NAMESPACES['rsm']}}}CrossIndustryDocument"
_EARLIER_NAMES = {
    "ExchangedDocumentContext": "SpecifiedExchangedDocumentContext",
    "ExchangedDocument": "HeaderExchangedDocument",
    "SupplyChainTradeTransaction": "SpecifiedSupplyChainTradeTransaction",
    "ApplicableHeaderTradeAgreement": "ApplicableSupplyChainTradeAgreement",
    "ApplicableHeaderTradeDelivery": "ApplicableSupplyChainTradeDelivery",
    "ApplicableHeaderTradeSettlement": "ApplicableSupplyChainTradeSettlement",
    "SpecifiedLineTradeAgreement": "SpecifiedSupplyChainTradeAgreement",
    "SpecifiedLineTradeDelivery": "SpecifiedSupplyChainTradeDelivery",
    "SpecifiedLineTradeSettlement": "SpecifiedSupplyChainTradeSettlement",
    "SpecifiedTradeSettlementHeaderMonetarySummation": "SpecifiedTradeSettlementMonetarySummation",
    "SpecifiedTradeSettlementLineMonetarySummation": "SpecifiedTradeSettlementMonetarySummation",
    "RateApplicablePercent": "ApplicablePercent",
    "IssuerAssignedID": "ID",
}
# A direct debit stands with the payment means, and the delivery note has an element of its own.
_OWN_PLACES = Within(
    "rsm:SpecifiedSupplyChainTradeTransaction",
    Term("BT-16", "ram:ApplicableSupplyChainTradeDelivery/ram:DeliveryNoteReferencedDocument/ram:ID"),
    Within(
        "ram:ApplicableSupplyChainTradeSettlement/ram:SpecifiedTradeSettlementPaymentMeans/ram:ID",
        Term("BT-89", "."),
        Term("BT-90", "@schemeAgencyID"),
    ),
)


class Zugferd1(Cii):
    name = "zugferd1"
    title = "ZUGFeRD 1"

    def recognises(self, root: Element) -> bool:
        return root.tag == ROOT_TAG

    def version(self, root: Element) -> str:
        return "1.0"

    def table(self, root: Element) -> Table:
        return _table()

    def outline(self, root: Element) -> Slot:
        return outline_of(official_path("zugferd", "ZUGFeRD1p0.xsd"), ROOT_TAG)

    def writer(self, draft: Draft, root: Element, invoice_node: Element | None = None) -> Writer:
        return _Writer(draft, self.table(root), self.outline(root), root)


class _Writer(CiiWriter):
    def names_currency(self, name: str) -> bool:
        return name.endswith("Amount")


@cache
def _table() -> Table:
    return table_of((*map(_renamed, ROWS), _OWN_PLACES), NAMESPACES)


def _renamed(row: Row) -> Row:
    path = re.sub(r"(?<=:)\w+", lambda name: _EARLIER_NAMES.get(name[0], name[0]), row.path)
    if isinstance(row, Group):
        return Group(row.id, path, *map(_renamed, row.rows))
    if isinstance(row, Own):
        return Own(path, row.term.label, row.term.kind, row.term.name)
    return dataclasses.replace(row, path=path)
