"""Writing into an Estonian invoice, where a credit is negative and a VAT category is an attribute."""

from collections.abc import Mapping
from decimal import Decimal

from viewer.formats.base import from_base64
from viewer.formats.estonian.additions import number_at
from viewer.formats.estonian.payment_sums import footer_of
from viewer.formats.national.nodes import attribute_of, child, text_of
from viewer.formats.national.writer import NationalWriter
from viewer.formats.writing import CannotWrite
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import BusinessTerm
from viewer.invoice.values import number_text, rounded
from viewer.language import _

_VAT_KINDS = {"S": "TAX", "Z": "TAX", "E": "TAXEX", "O": "NOTTAX"}
_SIGNED = (
    "ItemAmount ItemSum ItemTotal AddSum SumBeforeVAT VATSum SumAfterVAT Sum VatSum GroupAmount GroupSum GroupTotal "
    "InvoiceItemTotalAmount InvoiceItemTotalSum InvoiceItemTotal InvoiceSum PenaltySum Rounding TotalVATSum TotalSum"
)
_TITLES = {"DEB": "Arve", "CRE": "Kreeditarve"}


class EstonianWriter(NationalWriter):
    def put(self, node: Element, term: str, text: str, qualifiers: Mapping[str, str] | None = None) -> Element:
        node = self.draft.own(node)
        if term in ("BT-118", "BT-151"):
            return self._set_category(node, text)
        if term in ("BT-122", "BT-125-1") and local_name(node.tag) == "AttachmentFile":
            return node  # both follow from the file
        if term == "BT-120":
            self.check_untaxed(node)
            reference = child(node, "Reference")
            reference = self.add_element(node, "Reference") if reference is None else reference
            return self.set_child(reference, "InformationContent", text)
        element = super().put(node, term, text, qualifiers)
        if term == "BT-84" and local_name(node.tag) == "AccountInfo" and child(node, "AccountNumber") is None:
            self.add_element(node, "AccountNumber", text_of(element))
        return element

    def can_add(self, node: Element, name: str) -> bool:
        node = self.draft.own(node)
        if name in ("BT-118", "BT-120", "BT-151") and node is not self.invoice_node:
            return name != "BT-120" or not self.is_taxed(node)
        return super().can_add(node, name)

    def created(self, element: Element) -> None:
        parent = element.getparent()
        if local_name(element.tag) == "VAT" and parent is not None and local_name(parent.tag) == "ItemEntry":
            self.add_element(element, "VATSum", "0.00")  # recalculation works it out

    def _write(self, element: Element, attribute: str, term: BusinessTerm, text: str) -> None:
        kind = attribute_of(element, "type")
        super()._write(element, attribute, term, text)
        if term.id == "BT-3" and attribute_of(element, "type") != kind:
            self._change_direction(attribute_of(element, "type"))
        elif term.id == "BT-125" and (parent := element.getparent()) is not None and text_of(parent, "FileSize"):
            self.set_child(parent, "FileSize", str(len(from_base64(text) or b"")))

    def _set_category(self, node: Element, category: str) -> Element:
        if category not in _VAT_KINDS:
            raise CannotWrite(_("This format knows only the VAT categories S, Z, E and O."))
        vat = node if local_name(node.tag) == "VAT" else child(node, "VAT")
        vat = self.add_element(node, "VAT") if vat is None else vat
        if attribute_of(vat, "vatId") != _VAT_KINDS[category]:
            self.set_attribute(vat, "vatId", _VAT_KINDS[category])
        return vat

    def _change_direction(self, kind: str) -> None:
        """A credit has negative amounts, and nothing to pay."""
        invoice, is_credit = self.invoice_node, kind == "CRE"
        if ((number_at(invoice, "InvoiceSumGroup", "TotalSum") or 0) < 0) != is_credit:
            self.negate(invoice, _SIGNED)
        head, sums, payment = (
            child(invoice, name) for name in ("InvoiceInformation", "InvoiceSumGroup", "PaymentInfo")
        )
        if head is not None and text_of(head, "DocumentName") in _TITLES.values():
            self.set_child(head, "DocumentName", _TITLES[kind])
        due = "0.00" if is_credit else text_of(sums, "TotalSum")
        if sums is not None and text_of(sums, "TotalToPay"):
            self.set_child(sums, "TotalToPay", due)
        if payment is None:
            return
        before = number_at(payment, "PaymentTotalSum") or 0
        self.set_child(payment, "Payable", "NO" if is_credit else "YES")
        self.set_child(payment, "PaymentTotalSum", due)
        footer = footer_of(self.root)
        if footer is not None and (stated := number_at(footer, "TotalAmount")) is not None:
            total = stated - before + (number_at(payment, "PaymentTotalSum") or Decimal(0))
            self.set_child(footer, "TotalAmount", number_text(rounded(total)))
