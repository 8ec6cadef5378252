"""Writing into XBD, which has no document type and no VAT categories, and states discounts for each unit."""

from collections.abc import Mapping
from decimal import Decimal

from viewer.formats.national.nodes import child, is_blank, text_of
from viewer.formats.national.vat import CATEGORIES, in_full
from viewer.formats.national.writer import NationalWriter
from viewer.formats.units import AGREED, unit_to_xbd
from viewer.formats.writing import CannotWrite
from viewer.formats.xbd.table import MARKUPS
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import BusinessTerm
from viewer.invoice.values import number_text, parse_number, rounded
from viewer.invoice.view import CREDIT_TYPES
from viewer.language import _

_SIGNED = "quantity lineAmount markupAmount vatAmount sumLineAmount sumMarkupAmount sumVatAmount roundOff invoiceAmount"
JUST_OPENED = " "  # tells a new group, which awaits its value, from the empty elements that files are full of
_DISCOUNTS = {"BT-138": "discountPercent", "BT-136": "discountAmount"}


class XbdWriter(NationalWriter):
    def put(self, node: Element, term: str, text: str, qualifiers: Mapping[str, str] | None = None) -> Element:
        node = self.draft.own(node)
        if term == "BT-3":
            self._set_direction(text in CREDIT_TYPES)
        elif term in CATEGORIES:
            self.check_category(text)
        elif term == "BT-136":
            return self._set_discount(node, text)
        elif term == "BT-138":
            return self._set_percent(node, text)
        else:
            return super().put(node, term, text, qualifiers)
        return node

    def can_add(self, node: Element, name: str) -> bool:
        if name in _DISCOUNTS:
            node = self.draft.own(node)
            holder = child(self._line_of(node), _DISCOUNTS[name])
            return holder is None or holder is node or not parse_number(text_of(holder))
        if name == "BG-21":
            return bool(self._free_markup())
        if name == "BG-27":
            return any(self.can_add(node, term) for term in _DISCOUNTS)
        return name == "BT-3" or super().can_add(node, name)

    def add_group(self, node: Element, group: str) -> Element:
        if group == "BG-21" and (free := self._free_markup()):
            markup = child(self.root, free)
            if markup is None:
                return self.add_element(self.root, free)
            self.created(markup)
            return markup
        if group != "BG-27":
            element = super().add_group(node, group)
            if not len(element):
                self.draft.set(element, JUST_OPENED)
            return element
        name = next((name for term, name in _DISCOUNTS.items() if self.can_add(node, term)), None)
        if name is None:
            raise CannotWrite(_("XBD has room for one discount amount and one discount rate on a line."))
        return self.set_child(self.draft.own(node), name, JUST_OPENED)

    def created(self, element: Element) -> None:
        if local_name(element.tag) in ("line", *MARKUPS):
            self.set_child(element, "vatAmount", "0.00")  # recalculation works it out

    def spell(self, element: Element, term: BusinessTerm, text: str) -> str:
        """XBD has unit codes of its own. One that it lacks is left to be refused."""
        own = unit_to_xbd(text) if term.id == "BT-130" and len(text) > 2 else AGREED
        return text if own == AGREED else own

    def _free_markup(self) -> str:
        return next((name for name in MARKUPS if (own := child(self.root, name)) is None or is_blank(own)), "")

    def _set_direction(self, credit: bool) -> None:
        """A credit note differs from an invoice by its signs alone."""
        if credit != ((parse_number(text_of(self.root, "invoiceAmount")) or 0) < 0):
            self.negate(self.root, _SIGNED)

    def _set_discount(self, node: Element, text: str) -> Element:
        line = self._line_of(node)
        if local_name(node.tag) == "discountPercent" and text_of(node):
            raise CannotWrite(_("This discount follows from its rate. Change the rate instead."))
        amount, quantity = parse_number(text) or Decimal(0), parse_number(text_of(line, "quantity")) or Decimal(1)
        each = rounded(amount / quantity, 6)
        if rounded(each * quantity) != rounded(amount):
            raise CannotWrite(_("XBD states a discount for each unit, and this amount does not divide evenly."))
        if not self.can_add(node, "BT-136"):
            raise CannotWrite(_("XBD has room for one discount amount and one discount rate on a line."))
        if local_name(node.tag) == "discountPercent":
            self.draft.set(node, "")
        return self.set_child(line, "discountAmount", number_text(in_full(each)))

    def _set_percent(self, node: Element, text: str) -> Element:
        """One discount is either an amount or a rate, so a rate replaces the amount that it was given."""
        line = self._line_of(node)
        if local_name(node.tag) == "discountAmount":
            self.draft.remove(node)
        return self.set_child(line, "discountPercent", text)

    def _line_of(self, node: Element) -> Element:
        return next(node.iterancestors("{*}line"), node)
