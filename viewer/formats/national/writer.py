"""Writes into a national format: only what its outline allows, and derived terms through what states them."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import TYPE_CHECKING

from viewer.document.draft import Draft
from viewer.formats.binding import Route, Term
from viewer.formats.national.nodes import child, is_blank, opposite
from viewer.formats.notation import Shape
from viewer.formats.steps import attribute_named
from viewer.formats.structure import XSI, variant_of
from viewer.formats.writing import CannotWrite, Writer
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import NUMERIC, OWNER_OF, BusinessTerm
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
        return super().can_add(node, name) or any(self._standing_in(node, name)) or self._blank(node, name) is not None

    def add_group(self, node: Element, group: str) -> Element:
        blank = self._blank(self.draft.own(node), group)
        return super().add_group(node, group) if blank is None else blank

    def add_element(self, parent: Element, name: str, text: str | None = None) -> Element:
        parent, local = self.draft.own(parent), local_name(name)
        if shape := self.shape(parent):
            self._refuse_rival(parent, shape, local)
            self._choose_variant(parent, shape, local)
        return super().add_element(parent, name, text)

    def attribute_name(self, element: Element, name: str) -> str:
        return self.grammar.attribute(name)

    def shape(self, element: Element) -> Shape | None:
        parent = element.getparent()
        if element is self.root or parent is None:
            return self._shape if element is self.root else None
        above = self.shape(parent)
        part = above and variant_of(parent, above).parts.get(local_name(element.tag))
        return part and part.shape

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
        shape = self.shape(element)
        if shape and attribute:
            part = shape.attributes.get(local_name(attribute))
            if part is None and attribute not in element.attrib:
                raise CannotWrite(
                    _("This version of the format has no place for “{field}”.").format(field=_label(term))
                )
            shape = part and part.shape
        if text and shape and shape.value and (demand := shape.value.complaint(text)):
            respelt = f"{text}.00" if term.kind in NUMERIC else text.replace(" ", "")  # as 3.0 and an IBAN need it
            if (term.kind not in NUMERIC and term.id not in _PACKED) or shape.value.complaint(respelt):
                raise CannotWrite(f"{_label(term)}: {demand}")
            text = respelt
        self.draft.set(element, text, attribute)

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

    def _refuse_rival(self, parent: Element, shape: Shape, name: str) -> None:
        for choice in shape.choices:
            if choice.kind == "one of" and name in choice.names:
                for rival in choice.names:
                    if rival != name and child(parent, rival) is not None:
                        message = _("“{field}” cannot stand beside “{other}”. Remove that first.")
                        label = self._vocabulary.label
                        raise CannotWrite(message.format(field=label(name), other=label(rival)))

    def _choose_variant(self, parent: Element, shape: Shape, name: str) -> None:
        """Some children need an xsi:type on their parent."""
        current = variant_of(parent, shape)
        needed = next((kind for kind, variant in shape.variants.items() if name in variant.parts), None)
        if needed is None or name in current.parts:
            return
        if current is not shape:
            message = _("“{field}” does not go with this kind of “{other}”.")
            label = self._vocabulary.label
            raise CannotWrite(message.format(field=label(name), other=label(local_name(parent.tag))))
        self.set_variant(parent, needed)

    def set_variant(self, element: Element, kind: str) -> None:
        self.draft.set(element, f"{element.prefix}:{kind}" if element.prefix else kind, f"{{{XSI}}}type")


def _label(term: BusinessTerm) -> str:
    return " › ".join(map(_, term.label.split(" › ")))
