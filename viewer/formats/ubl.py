"""OASIS Universal Business Language: the XML of Peppol and XRechnung."""

from collections.abc import Iterator

from viewer.document.draft import Draft
from viewer.formats import profiles
from viewer.formats.base import Format
from viewer.formats.binding import Table
from viewer.formats.outline import Slot
from viewer.formats.schema_outline import outline_of
from viewer.formats.ubl_table import root_tag, table_of
from viewer.formats.writing import Writer
from viewer.invoice.formulas import Amounts, Formula
from viewer.invoice.paths import Element, local_name
from viewer.invoice.skonto import cash_discounts_in
from viewer.invoice.view import Invoice
from viewer.resources import official_path

_ROOTS = (root_tag("Invoice"), root_tag("CreditNote"))


class Ubl(Format):
    name = "ubl"
    title = "UBL"

    def recognises(self, root: Element) -> bool:
        return root.tag in _ROOTS

    def version(self, root: Element) -> str:
        return root.findtext("{*}UBLVersionID", "").strip() or "2.1"

    def profile(self, root: Element) -> str:
        return profiles.profile_of(root.findtext("{*}CustomizationID", ""))

    def table(self, root: Element) -> Table:
        return table_of(local_name(root.tag))

    def outline(self, root: Element) -> Slot:
        return outline_of(official_path("ubl-2.1", "maindoc", f"UBL-{local_name(root.tag)}-2.1.xsd"), str(root.tag))

    def finish(self, invoice: Invoice) -> None:
        for terms in invoice.every("BT-20"):
            invoice.cash_discounts += cash_discounts_in(terms.text)
        if not invoice.type_code.present and local_name(invoice.node.tag) == "CreditNote":
            invoice.derive("BT-3", "381")
        # Before EN 16931 a party had one name, where the trading name is now.
        for name, trading_name in (("BT-27", "BT-28"), ("BT-44", "BT-45")):
            if not invoice[name].present and invoice[trading_name] and "16931" not in invoice.specification.text:
                invoice.derive(name, invoice[trading_name].text, invoice[trading_name])

    def formulas(self, invoice: Invoice, amounts: Amounts) -> Iterator[Formula]:
        from viewer.formats.en16931_sums import formulas

        return formulas(invoice, amounts)

    def writer(self, draft: Draft, root: Element, invoice_node: Element | None = None) -> Writer:
        return _Writer(draft, self.table(root), self.outline(root), root)


class _Writer(Writer):
    def created(self, element: Element) -> None:
        name = local_name(element.tag)
        if name in ("TaxCategory", "ClassifiedTaxCategory"):
            self.add_element(self.add_element(element, "TaxScheme"), "ID", "VAT")
        elif name == "CardAccount":
            self.add_element(element, "NetworkID", "NA")  # UBL demands it, and EN 16931 prescribes this filler
        elif name == "PaymentMeans" and (code := self.root.findtext("{*}PaymentMeans/{*}PaymentMeansCode")):
            self.add_element(element, "PaymentMeansCode", code)  # each account needs an element of its own
        elif name.endswith("Amount") and (currency := self.root.findtext("{*}DocumentCurrencyCode")):
            self.draft.set(element, currency.strip(), "currencyID")
