"""Writes into a national format: only what its outline allows, and derived terms through what states them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from viewer.document.draft import Draft
from viewer.formats.binding import Route, Term
from viewer.formats.naming import translated_label
from viewer.formats.national.nodes import child, has_twin, is_blank, opposite, text_of
from viewer.formats.notation import Shape
from viewer.formats.outline import Slot
from viewer.formats.steps import Step, attribute_named
from viewer.formats.structure import XSI, variant_of
from viewer.formats.writing import CannotWrite, Writer
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import NUMERIC, OWNER_OF, BusinessTerm
from viewer.invoice.values import parse_number
from viewer.invoice.view import Field, Scope
from viewer.language import _

if TYPE_CHECKING:
    from viewer.formats.national.format import NationalFormat

_PACKED = ("BT-83", "BT-84", "BT-86", "BT-91")  # people write these in groups


class NationalWriter(Writer):
    def __init__(self, draft: Draft, syntax: NationalFormat, root: Element, invoice_node: Element | None) -> None:
        super().__init__(draft, syntax.table(root), syntax.outline(root), root, invoice_node)
        self.version = syntax.outline_version(root)
        self.grammar = syntax.grammar(root)
        self._vocabulary = syntax.vocabulary
        self._shape = syntax.shape(root)

    def set(self, field: Field, text: str) -> None:
        term = field.term.id
        if not field.derived:
            super().set(field, text)
        elif field.node is not None and self._translates(term, field.node, field.attribute):
            self._write(self.draft.own(field.node), field.attribute, field.term, text)
        elif term and self.can_add(field.scope.node, term):
            self.put(field.scope.node, term, text)
        elif text != field.text:
            message = _("“{field}” follows from other values in this format. Change those instead.")
            raise CannotWrite(message.format(field=field.label))

    def remove(self, target: Field | Scope) -> None:
        if isinstance(target, Scope) and self.draft.own(target.node) is self.invoice_node:
            raise CannotWrite(_("This value is not stated in the file, so it cannot be removed."))
        if isinstance(target, Field) and self._is_mandatory_attribute(target):
            raise CannotWrite(_("“{name}” is required here. Change it instead.").format(name=target.label))
        if isinstance(target, Scope) and (lonely := self._list_of_one(self.draft.own(target.node))) is not None:
            self.draft.remove(lonely)
        else:
            super().remove(target)

    def put(self, node: Element, term: str, text: str, qualifiers: Mapping[str, str] | None = None) -> Element:
        node = self.draft.own(node)
        for element, row in self._standing_in(node, term):
            self._write(element, "", row.term, text)
            return element
        # A scheme that the format has no attribute for follows from the element itself.
        stated = {name: value for name, value in (qualifiers or {}).items() if self.can_add(node, name)}
        return super().put(node, term, text, stated)

    def can_add(self, node: Element, name: str) -> bool:
        node = self.draft.own(node)
        if name == "BT-120" and self.is_taxed(node):
            return False
        return super().can_add(node, name) or any(self._standing_in(node, name)) or self._blank(node, name) is not None

    def add_group(self, node: Element, group: str) -> Element:
        blank = self._blank(self.draft.own(node), group)
        return super().add_group(node, group) if blank is None else blank

    def add_element(self, parent: Element, name: str, text: str | None = None) -> Element:
        parent, local = self.draft.own(parent), local_name(name)
        if obstacle := self.obstacle(parent, local):
            raise CannotWrite(obstacle)
        if variant := self._variant_for(parent, local):
            self.set_variant(parent, variant)
        return super().add_element(parent, name, text)

    def tag_for(self, parent: Element, name: str) -> str:
        return name if name.startswith("{") else self.grammar.tag(name)

    def attribute_name(self, element: Element, name: str) -> str:
        return self.grammar.attribute(name)

    def shape(self, element: Element) -> Shape | None:
        parent = element.getparent()
        if element is self.root or parent is None:
            return self._shape if element is self.root else None
        above = self.shape(parent)
        parts = variant_of(parent, above).parts.values() if above else ()
        return next((part.shape for part in parts if part.name.rpartition(":")[2] == local_name(element.tag)), None)

    def set_child(self, parent: Element, name: str, text: str) -> Element:
        """Change a child's text, or add the child."""
        element = child(parent, name)
        if element is None:
            return self.add_element(parent, name, text)
        if (element.text or "").strip() != text:
            self.draft.set(element, text)
        return element

    def set_attribute(self, element: Element, name: str, text: str) -> None:
        self.draft.set(element, text, attribute_named(element, name) or self.attribute_name(element, name))

    def is_taxed(self, node: Element) -> bool:
        """Whether a line or a VAT row states a rate above zero."""
        return any(parse_number(text_of(node, name)) for name in ("TaxRate", "VATRate", "TaxPercent"))

    def check_untaxed(self, row: Element) -> None:
        if self.is_taxed(row):
            raise CannotWrite(_("Only a VAT row without tax has a reason for its exemption."))

    def check_category(self, category: str) -> None:
        """For a format without VAT categories: those that a rate implies need no writing, and others have no place."""
        if category not in ("S", "Z"):
            raise CannotWrite(_("This format has no VAT categories here. The rate alone tells the VAT."))

    def negate(self, top: Element, names: str) -> None:
        """Turn the sign of every element of these names."""
        for element in list(top.iter(*(f"{{*}}{name}" for name in names.split()))):
            text = (element.text or "").strip()
            if opposite(text) != text:
                self.draft.set(element, opposite(text))

    def _write(self, element: Element, attribute: str, term: BusinessTerm, text: str) -> None:
        """A value that the outline refuses is never cut or rounded to fit."""
        row = self._row_at(element, attribute, term.id)
        if row is not None and row.write:
            text = row.write(((element.get(attribute) if attribute else element.text) or "").strip(), text)
        text = self.spell(element, term, text)
        shape, label = self.shape(element), translated_label(term.label)
        if shape and attribute:
            part = shape.attributes.get(local_name(attribute))
            if part is None and attribute not in element.attrib:
                raise CannotWrite(_("This version of the format has no place for “{field}”.").format(field=label))
            shape = part.shape if part else None
        if shape and shape.value is None:
            raise CannotWrite(_("“{field}” holds no value of its own.").format(field=label))
        if text and shape and shape.value and (demand := shape.value.complaint(text)):
            respelt = f"{text}.00" if term.kind in NUMERIC else text.replace(" ", "")  # as 3.0 and an IBAN need it
            if (term.kind not in NUMERIC and term.id not in _PACKED) or shape.value.complaint(respelt):
                raise CannotWrite(f"{label}: {demand}")
            text = respelt
        self.draft.set(element, text, attribute)

    def _is_mandatory_attribute(self, field: Field) -> bool:
        shape = None if field.node is None else self.shape(self.draft.own(field.node))
        part = shape.attributes.get(local_name(field.attribute)) if shape else None
        return part is not None and part.minimum > 0

    def _list_of_one(self, line: Element) -> Element | None:
        """A list must not be empty, so it goes with its last line where other lists remain."""
        home, slot = line.getparent(), self.slot(line)
        if home is None or home is self.invoice_node or slot is None or not slot.least or slot.most is not None:
            return None
        return home if not has_twin(line) and has_twin(home) else None

    def _translates(self, term: str, element: Element, attribute: str) -> bool:
        row = self._row_at(element, attribute, term) if term not in OWNER_OF else None
        return row is not None and row.write is not None

    def _standing_in(self, node: Element, term: str) -> Iterator[tuple[Element, Term]]:
        """Elements in a term's place whose text does not count as the term, such as 00000000 for a VAT ID."""
        for route in self.table.routes.get(term, []):
            if isinstance(row := route.row, Term) and row.read and not (route.steps and route.steps[-1].is_attribute):
                for element in self._elements(node, route):
                    if row.read((element.text or "").strip()) is None:
                        yield element, row

    def _blank(self, node: Element, group: str) -> Element | None:
        """An empty element that takes the only place of a group."""
        for route in self.table.routes.get(group, []) if group.startswith("BG-") else ():
            for element in self._elements(node, route):
                if is_blank(element) and (slot := self.slot(element)) and slot.most == 1:
                    return element
        return None

    def _elements(self, node: Element, route: Route) -> list[Element]:
        found = [node]
        for step in route.steps:
            found = [below for above in found for below in step.children(above) if step.accepts(below, self.root)]
        return found

    def _place(
        self, node: Element, slot: Slot, steps: tuple[Step, ...], is_value: bool
    ) -> tuple[Element, tuple[Step, ...]] | None:
        if steps and steps[0].is_attribute:
            if (shape := self.shape(node)) and steps[0].name[1:] not in shape.attributes:
                return None
        elif steps and self.obstacle(node, steps[0].name):
            return None
        return super()._place(node, slot, steps, is_value)

    def obstacle(self, parent: Element, name: str) -> str:
        """Why a child cannot be added although the outline has it; empty where it can."""
        shape, label = self.shape(parent), self._vocabulary.label
        for choice in shape.choices if shape else ():
            rivals = [rival for rival in choice.names if rival != name and child(parent, rival) is not None]
            if choice.kind == "one of" and name in choice.names and rivals:
                message = _("“{field}” cannot stand beside “{other}”. Remove that first.")
                return message.format(field=label(name), other=label(rivals[0]))
        if shape and self._variant_for(parent, name) and variant_of(parent, shape) is not shape:
            message = _("“{field}” does not go with this kind of “{other}”.")
            return message.format(field=label(name), other=label(local_name(parent.tag)))
        return ""

    def _variant_for(self, parent: Element, name: str) -> str:
        """The xsi:type that a parent needs for a child, unless it has that."""
        shape = self.shape(parent)
        if shape is None or name in variant_of(parent, shape).parts:
            return ""
        return next((kind for kind, variant in shape.variants.items() if name in variant.parts), "")

    def set_variant(self, element: Element, kind: str) -> None:
        self.draft.set(element, f"{element.prefix}:{kind}" if element.prefix else kind, f"{{{XSI}}}type")
