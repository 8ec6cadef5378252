"""Writing into ebInterface, where the way of payment is an element, and older versions have no VAT categories."""

from collections.abc import Mapping

from viewer.formats.countries import country_code, country_name
from viewer.formats.ebinterface.deriving import PAYMENT_MEANS, payment_kind
from viewer.formats.ebinterface.table import NO_VAT_ID
from viewer.formats.national.nodes import attribute_of, child, is_blank, text_of
from viewer.formats.national.vat import CATEGORIES, RATES
from viewer.formats.national.writer import NationalWriter
from viewer.formats.steps import attribute_named
from viewer.formats.writing import CannotWrite
from viewer.invoice.codes import code_name
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import BusinessTerm
from viewer.invoice.values import parse_number
from viewer.invoice.view import Field, Scope
from viewer.language import _

_KIND_OF_MEANS = {code: kind for kind, code in PAYMENT_MEANS.items()} | {
    "31": "UniversalBankTransaction",
    "42": "UniversalBankTransaction",
    "58": "UniversalBankTransaction",
    "54": "PaymentCard",
    "55": "PaymentCard",
}
_EXEMPT = ("E", "AE")
_BASES = ("BT-93", "BT-100", "BT-137", "BT-142")
_AMOUNTS = ("BT-92", "BT-99", "BT-136", "BT-141")
_CANCELLED = "CancelledOriginalDocument"


class EbInterfaceWriter(NationalWriter):
    def set(self, field: Field, text: str) -> None:
        if field.derived and field.term.id in CATEGORIES and text != field.text:
            self._change_category(self.draft.own(field.scope.node), field, text)
        elif field.derived and field.term.id in RATES and child(field.scope.node, "TaxExemption") is not None:
            self.put(field.scope.node, field.term.id, text)
        else:
            super().set(field, text)

    def put(self, node: Element, term: str, text: str, qualifiers: Mapping[str, str] | None = None) -> Element:
        node = self.draft.own(node)
        exemption = child(node, "TaxExemption")
        if term == "BT-120":
            self.check_untaxed(node)
        if term == "BT-81":
            return self._set_payment_means(text)
        if term == "BT-154":
            return self.add_element(node, "Description", text)
        if term in _BASES and child(node, "BaseAmount") is not None:
            return self.set_child(node, "BaseAmount", text)
        if term == "BT-25" and node is self.root:
            self.set_attribute(node, _CANCELLED, text)
        elif term in CATEGORIES and self.version < "5":
            self._put_category(node, text)
        elif term in RATES and exemption is not None:
            if parse_number(text) != 0:
                self.draft.remove(exemption)
                return super().put(node, term, text)
        elif term == "BT-120" and self._can_be_exempt(node):
            return self._exempt(node, text)
        else:
            return super().put(node, term, text, qualifiers)
        return node

    def add_group(self, node: Element, group: str) -> Element:
        """Up to 4.0 the only earlier invoice is an attribute of the root."""
        if group != "BG-3" or not self._can_cancel():
            return super().add_group(node, group)
        self.set_attribute(self.root, _CANCELLED, "")
        return self.root

    def can_add(self, node: Element, name: str) -> bool:
        if name == "BG-3" or (name == "BT-25" and self.draft.own(node) is self.root):
            return self._can_cancel() or (name == "BG-3" and super().can_add(node, name))
        if name == "BT-26" and self.draft.own(node) is self.root:
            return False
        return name in ("BT-81", "BT-154") or super().can_add(node, name)

    def remove(self, target: Field | Scope) -> None:
        if isinstance(target, Scope) and target.group == "BG-3" and target.node is target.invoice.node:
            self.draft.remove(self.root, attribute_named(self.root, _CANCELLED))
        elif isinstance(target, Field) and target.term.id in ("BT-31", "BT-48"):
            self.set(target, NO_VAT_ID)  # the element is mandatory
        else:
            super().remove(target)

    def created(self, element: Element) -> None:
        parent = element.getparent()
        if local_name(element.tag) == "TaxItem" and parent is not None and local_name(parent.tag) != "Tax":
            amount = text_of(parent, "LineItemAmount") or text_of(parent, "Amount") or "0.00"
            self.add_element(element, "TaxableAmount", amount)

    def _write(self, element: Element, attribute: str, term: BusinessTerm, text: str) -> None:
        old_code = attribute_of(element, "CountryCode")
        super()._write(element, attribute, term, text)
        parent = element.getparent()
        if term.id in _AMOUNTS and local_name(element.tag) == "Amount" and child(parent, "BaseAmount") is None:
            assert parent is not None
            self.add_element(parent, "BaseAmount", text)  # mandatory, and a fixed amount is its own base
        # A country's name must not contradict its new code.
        if local_name(attribute) == "CountryCode" and text != old_code and country_code(text_of(element)) != text:
            self.draft.set(element, country_name(text, "de"))

    def _can_cancel(self) -> bool:
        return self.version <= "4.0" and not attribute_of(self.root, _CANCELLED)

    def _can_be_exempt(self, node: Element) -> bool:
        slot = self.slot(node)
        return slot is not None and slot.child("TaxExemption") is not None

    def _change_category(self, node: Element, field: Field, category: str) -> None:
        exemption = child(node, "TaxExemption")
        if category in _EXEMPT and self._can_be_exempt(node):
            self._exempt(node, code_name("vat-category", category, "en"))
        elif category in ("S", "Z") and exemption is not None:
            self.draft.remove(exemption)
            self.add_element(node, "VATRate", "0")
        else:
            super().set(field, category)

    def _put_category(self, node: Element, category: str) -> None:
        if category in _EXEMPT and self._can_be_exempt(node):
            self._exempt(node, text_of(node, "TaxExemption") or code_name("vat-category", category, "en"))
        elif category not in (*_EXEMPT, "O") or self.is_taxed(node):
            self.check_category(category)

    def _exempt(self, node: Element, reason: str) -> Element:
        """In 4.1 to 4.3 an exemption stands in the place of the rate."""
        if (rate := child(node, "VATRate")) is not None:
            self.draft.remove(rate)
        return self.set_child(node, "TaxExemption", reason)

    def _set_payment_means(self, code: str) -> Element:
        method = child(self.root, "PaymentMethod")
        old, new = payment_kind(method), _KIND_OF_MEANS.get(code, "OtherPayment")
        if new in ("DirectDebit", "SEPADirectDebit") and not "4.1" <= self.version <= "4.3":
            new = "DirectDebit" if self.version <= "4.0" else "SEPADirectDebit"
        if method is None:
            method = self.add_element(self.root, "PaymentMethod")
        if old == new:
            return method
        shape = self.shape(method)
        if shape is None or not (new in shape.parts or f"{new}Type" in shape.variants):
            raise CannotWrite(_("This version of the format has no such payment method."))
        details = [
            element for element in method if local_name(element.tag) in (old, "BeneficiaryAccount", "PaymentReference")
        ]
        if not all(map(is_blank, details)):
            raise CannotWrite(_("Remove the details of the present payment method first."))
        for element in details:
            self.draft.remove(element)
        if new in shape.parts:
            self.add_element(method, new)
        else:
            self.set_variant(method, f"{new}Type")
        return method
