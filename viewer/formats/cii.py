"""UN/CEFACT Cross Industry Invoice: the XML of Factur-X, ZUGFeRD 2 and XRechnung."""

from collections.abc import Iterator
from datetime import timedelta
from functools import cache
from pathlib import Path

from viewer.document.draft import Draft
from viewer.formats import profiles
from viewer.formats.base import Format
from viewer.formats.binding import Table
from viewer.formats.cii_table import ROWS, table_of
from viewer.formats.outline import Slot
from viewer.formats.schema_outline import outline_of
from viewer.formats.writing import Writer
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.paths import Element, local_name
from viewer.invoice.skonto import cash_discounts_in
from viewer.invoice.terms import BusinessTerm, Kind
from viewer.invoice.values import parse_date, parse_number
from viewer.invoice.view import CashDiscount, Invoice
from viewer.resources import official_path

_STANDARD = "urn:un:unece:uncefact:data:standard"
NAMESPACES = {
    "rsm": f"{_STANDARD}:CrossIndustryInvoice:100",
    "ram": f"{_STANDARD}:ReusableAggregateBusinessInformationEntity:100",
    "qdt": f"{_STANDARD}:QualifiedDataType:100",
    "udt": f"{_STANDARD}:UnqualifiedDataType:100",
}
ROOT_TAG = f"{{{NAMESPACES['rsm']}}}CrossIndustryInvoice"
_SCHEMAS = {
    profiles.MINIMUM: ("facturx-minimum", "Factur-X_MINIMUM.xsd"),
    profiles.BASIC_WL: ("facturx-basicwl", "Factur-X_BASICWL.xsd"),
    profiles.BASIC: ("facturx-basic", "Factur-X_BASIC.xsd"),
    profiles.EN16931: ("facturx-en16931", "Factur-X_EN16931.xsd"),
    profiles.XRECHNUNG: ("facturx-en16931", "Factur-X_EN16931.xsd"),
    profiles.PEPPOL: ("facturx-en16931", "Factur-X_EN16931.xsd"),
    profiles.EXTENDED: ("facturx-extended", "Factur-X_EXTENDED.xsd"),
}
_TAXES = ("ApplicableTradeTax", "CategoryTradeTax", "AppliedTradeTax")


def profile_schema(profile: str) -> Path:
    """The Factur-X XSD that says what a profile may hold. An unknown profile gets the widest."""
    return official_path(*_SCHEMAS.get(profile, _SCHEMAS[profiles.EXTENDED]))


class Cii(Format):
    name = "cii"
    title = "CII"

    def recognises(self, root: Element) -> bool:
        return root.tag == ROOT_TAG

    def version(self, root: Element) -> str:
        # D16B and D22B share their namespaces, and a D16B invoice is a D22B invoice too.
        return "D22B"

    def profile(self, root: Element) -> str:
        return profiles.profile_of(root.findtext("*/{*}GuidelineSpecifiedDocumentContextParameter/{*}ID", ""))

    def table(self, root: Element) -> Table:
        return _table()

    def outline(self, root: Element) -> Slot:
        return outline_of(profile_schema(self.profile(root)), ROOT_TAG)

    def finish(self, invoice: Invoice) -> None:
        for terms in invoice.node.iterfind("*/*/{*}SpecifiedTradePaymentTerms"):
            stated = list(map(_cash_discount, terms.iterfind("{*}ApplicableTradePaymentDiscountTerms")))
            invoice.cash_discounts += stated or cash_discounts_in(terms.findtext("{*}Description", ""))

    def formulas(self, invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
        from viewer.formats.en16931_sums import formulas

        return formulas(invoice, amounts)

    def writer(self, draft: Draft, root: Element, invoice_node: Element | None = None) -> Writer:
        return CiiWriter(draft, self.table(root), self.outline(root), root)


class CiiWriter(Writer):
    def spell(self, element: Element, term: BusinessTerm, text: str) -> str:
        day = parse_date(text) if term.kind is Kind.DATE and local_name(element.tag).endswith("String") else None
        if day is None:
            return text
        if element.get("format") != "102":
            self.draft.set(element, "102", "format")
        return day.isoformat().replace("-", "")

    def add_group(self, node: Element, group: str) -> Element:
        element = super().add_group(node, group)
        if group == "BG-24":
            self.add_element(element, "TypeCode", "916")
        return element

    def created(self, element: Element) -> None:
        name, parent = local_name(element.tag), element.getparent()
        if name in _TAXES:
            self.add_element(element, "TypeCode", "VAT")
        elif name == "SpecifiedProcuringProject":
            self.add_element(element, "Name", "Project reference")  # the filler that EN 16931 prescribes
        elif name == "SpecifiedTradeSettlementPaymentMeans" and parent is not None:
            # Each account needs an element of its own, and all must name the same means (CII-SR-467).
            if code := parent.findtext(f"{{*}}{name}/{{*}}TypeCode"):
                self.add_element(element, "TypeCode", code)
        elif self.names_currency(name) and (currency := self.root.findtext("*/*/{*}InvoiceCurrencyCode")):
            self.draft.set(element, currency.strip(), "currencyID")

    def names_currency(self, name: str) -> bool:
        return name == "TaxTotalAmount"


@cache
def _table() -> Table:
    return table_of(ROWS, NAMESPACES)


def _cash_discount(terms: Element) -> CashDiscount:
    def text(path: str) -> str:
        return terms.findtext(path, "").strip()

    period, start = parse_number(text("{*}BasisPeriodMeasure")), parse_date(text("{*}BasisDateTime/*"))
    unit = terms.find("{*}BasisPeriodMeasure[@unitCode]")
    days_in_unit = {"DAY": 1, "WEE": 7}.get("DAY" if unit is None else unit.get("unitCode", ""))
    days = int(period) * days_in_unit if period is not None and days_in_unit and 0 <= period < 1000 else None
    return CashDiscount(
        percent=parse_number(text("{*}CalculationPercent")),
        days=days,
        date=start + timedelta(days) if start and start.year < 9000 and days is not None else None,
        amount=parse_number(text("{*}ActualDiscountAmount")),
        base=parse_number(text("{*}BasisAmount")),
    )
