"""Writes terms and groups into a draft, where the binding table and the outline put them."""

import re
from collections.abc import Iterator, Mapping

from lxml import etree

from viewer.document.draft import Draft
from viewer.formats.binding import Route, Table, Term
from viewer.formats.outline import Slot
from viewer.formats.steps import Step, attribute_named
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import OWNER_OF, TERMS, BusinessTerm
from viewer.invoice.view import Field, Scope
from viewer.language import _

NOT_IN_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")

# An element that exists, and the steps that are still to be made below it.
_Place = tuple[Element, tuple[Step, ...]]


class CannotWrite(Exception):
    """The format has no place for a value. The text tells the user."""


class Writer:
    """Writes into one invoice. Nodes may be the draft's or the original's, and a date is given as 2026-01-31."""

    def __init__(
        self, draft: Draft, table: Table, outline: Slot, root: Element, invoice_node: Element | None = None
    ) -> None:
        self.draft = draft
        self.table = table
        self.outline = outline
        self.root = draft.own(root)
        self.invoice_node = self.root if invoice_node is None else draft.own(invoice_node)

    def set(self, field: Field, text: str) -> None:
        """Change a value, or add it where it is absent or only derived."""
        if field.node is not None and not field.derived:
            self._write(self.draft.own(field.node), field.attribute, field.term, text)
        elif field.term.id in OWNER_OF and (owner := field.scope.nth(OWNER_OF[field.term.id], field.occurrence)):
            self._qualify(owner, field.term.id, text)
        else:
            self.put(field.scope.node, field.term.id or field.term.name, text)

    def put(self, node: Element, term: str, text: str, qualifiers: Mapping[str, str] | None = None) -> Element:
        """Add a value to the scope whose element is `node`, with qualifiers such as {"BT-29-1": "0088"}."""
        node, qualifiers = self.draft.own(node), qualifiers or {}
        routes = [route for route in self.table.routes.get(term, []) if _suits(route, text)]
        routes.sort(key=lambda route: -sum(bool(self._attribute_for(route, other)) for other in qualifiers))
        route, place = self._first_place(node, term, routes)
        element = self._make(*place)
        attribute = self._attribute(element, route.steps[-1]) if route.steps and route.steps[-1].is_attribute else ""
        self._write(element, attribute, getattr(route.row, "term"), text)  # noqa: B009 - a value's row, not a group
        for other, value in qualifiers.items():
            if step := self._attribute_for(route, other):
                self.draft.set(element, value, self._attribute(element, step))
            else:
                self.put(node, other, value)
        return element

    def add_group(self, node: Element, group: str) -> Element:
        """Add an occurrence of a repeating group, after the others, to the scope whose element is `node`."""
        _route, place = self._first_place(self.draft.own(node), group, self.table.routes.get(group, []))
        return self._make(*place)

    def can_add(self, node: Element, name: str) -> bool:
        """Whether the scope whose element is `node` has room for a term or a repeating group."""
        return next(self._places(self.draft.own(node), name, self.table.routes.get(name, [])), None) is not None

    def remove(self, target: Field | Scope) -> None:
        """Take out a value or a group, and the optional elements that held nothing else."""
        if target.node is None or (isinstance(target, Field) and target.derived):
            raise CannotWrite(_("This value is not stated in the file, so it cannot be removed."))
        node = self.draft.own(target.node)
        if isinstance(target, Field) and target.attribute:
            self.draft.remove(node, target.attribute)
        elif isinstance(target, Field) and self._shares_element(target):
            self._write(node, "", target.term, "")
        else:
            home = target.scope if isinstance(target, Field) else target.parent
            self._prune(node, self.draft.own(home.node) if home is not None else self.invoice_node)

    def slot(self, element: Element) -> Slot | None:
        return self.outline.find(self.root, self.draft.own(element))

    def add_element(self, parent: Element, name: str, text: str | None = None) -> Element:
        """Add a child by its local name or full tag, in the outline's order."""
        parent = self.draft.own(parent)
        slot = self.slot(parent)
        child = slot and slot.child(name)
        tag = self.tag_for(parent, name if name.startswith("{") or not child else child.tag)
        namespace = etree.QName(tag).namespace
        prefixes = {prefix: uri for prefix, uri in self.table.namespaces.items() if uri == namespace}
        element = etree.Element(tag, nsmap=None if namespace in parent.nsmap.values() else prefixes)
        element.text = text
        self.draft.insert(parent, slot.index_for(parent, name) if slot else None, element)
        self.created(element)
        return element

    # A format with irregular cases overrides these, or the methods above.

    def spell(self, element: Element, term: BusinessTerm, text: str) -> str:
        """A value as the format writes it."""
        return text

    def created(self, element: Element) -> None:
        """Give a new element what the format demands of every such element."""

    def tag_for(self, parent: Element, name: str) -> str:
        """A name without a namespace gets its parent's."""
        return name if name.startswith("{") else str(parent.tag).removesuffix(local_name(parent.tag)) + name

    def attribute_name(self, element: Element, name: str) -> str:
        """The full name for a new attribute."""
        return name

    def _write(self, element: Element, attribute: str, term: BusinessTerm, text: str) -> None:
        row = self._row_at(element, attribute, term.id)
        if row is not None and row.write:
            text = row.write(((element.get(attribute) if attribute else element.text) or "").strip(), text)
        self.draft.set(element, self.spell(element, term, text), attribute)

    def _row_at(self, element: Element, attribute: str, term: str) -> Term | None:
        name = f"@{local_name(attribute)}" if attribute else local_name(element.tag)
        for route in self.table.routes.get(term, []):
            if isinstance(route.row, Term) and (not route.steps or local_name(route.steps[-1].name) == name):
                return route.row
        return None

    def _shares_element(self, field: Field) -> bool:
        """As the subject and the text of a UBL note do."""
        others = (other for same in field.scope.terms.values() for other in same if other is not field)
        return any(other.node is field.node and not other.attribute and not other.derived for other in others)

    def _qualify(self, owner: Field, qualifier: str, text: str) -> None:
        routes = self.table.routes.get(owner.term.id, [])
        on_attribute = [(route, step) for route in routes if (step := self._attribute_for(route, qualifier))]
        if not on_attribute or owner.node is None:
            self.put(owner.scope.node, qualifier, text)
            return
        element = self.draft.own(owner.node)
        for route, step in on_attribute:
            if local_name(route.steps[-1].name) == local_name(element.tag):
                self.draft.set(element, text, self._attribute(element, step))
                return
        # In CII an identifier with a scheme is another element than one without.
        self.put(owner.scope.node, owner.term.id, owner.text, {qualifier: text})
        self.remove(owner)

    def _attribute_for(self, route: Route, qualifier: str) -> Step | None:
        """The attribute that holds a qualifier on the element that a route leads to."""
        others = self.table.routes.get(qualifier, [])
        return next((o.steps[-1] for o in others if o.steps[:-1] == route.steps and o.steps[-1].is_attribute), None)

    def _attribute(self, element: Element, step: Step) -> str:
        return attribute_named(element, step.name[1:]) or self.attribute_name(element, step.name[1:])

    def _first_place(self, node: Element, name: str, routes: list[Route]) -> tuple[Route, _Place]:
        found = next(self._places(node, name, routes), None)
        if found is None:
            label = _(TERMS[name].label) if name in TERMS else name
            raise CannotWrite(_("This format and profile have no place for “{field}” here.").format(field=label))
        return found

    def _places(self, node: Element, name: str, routes: list[Route]) -> Iterator[tuple[Route, _Place]]:
        slot = self.slot(node)
        for route in routes:
            if slot and (place := self._place(node, slot, route.steps, is_value=not name.startswith("BG-"))):
                yield route, place

    def _place(self, node: Element, slot: Slot, steps: tuple[Step, ...], is_value: bool) -> _Place | None:
        """Uses the elements that exist, as far down as they have room."""
        if not steps:
            return node, ()
        step, rest = steps[0], steps[1:]
        if step.is_attribute:
            return None if attribute_named(node, step.name[1:]) else (node, ())
        if step.name == "..":
            parent = node.getparent()
            above = None if parent is None else self.slot(parent)
            return None if parent is None or above is None else self._place(parent, above, rest, is_value)
        below = slot.child(step.name)
        if below is None:
            return None
        for child in step.children(node) if rest or is_value else ():
            usable = step.accepts(child, self.invoice_node) and (rest or not child.text)
            if usable and (place := self._place(child, below, rest, is_value)):
                return place
        has_room = below.most is None or sum(1 for _child in step.children(node)) < below.most
        return (node, steps) if has_room and _allows(below, rest) else None

    def _make(self, node: Element, steps: tuple[Step, ...]) -> Element:
        made = []
        for step in steps:
            if not step.is_attribute:
                node = self.add_element(node, step.name)
                made.append((node, step))
        for element, step in reversed(made):
            self._meet_conditions(element, step)
        return node

    def _meet_conditions(self, element: Element, step: Step) -> None:
        for condition in step.conditions:
            if condition.negated or condition.holds(element, self.invoice_node):
                continue
            node, attribute = element, ""
            for inner in condition.path:
                if inner.is_attribute:
                    attribute = self._attribute(node, inner)
                else:
                    existing = next(inner.children(node), None)
                    node = self.add_element(node, inner.name) if existing is None else existing
            if wanted := condition.wanted(self.invoice_node):
                self.draft.set(node, wanted[0], attribute)

    def _prune(self, node: Element, home: Element) -> None:
        while (parent := node.getparent()) is not None and parent is not home and node is not home:
            slot = self.slot(parent)
            holds_more = any(self._tells_something(child) for child in parent if child is not node)
            if holds_more or parent is self.invoice_node or (slot and slot.least):
                break
            node = parent
        self.draft.remove(node)

    def _tells_something(self, element: Element) -> bool:
        if len(element):
            return any(map(self._tells_something, element))
        parent, name = element.getparent(), local_name(element.tag)
        above = "" if parent is None else local_name(parent.tag)
        return not {name, f"{above}/{name}"} & self.table.technical


def _suits(route: Route, text: str) -> bool:
    return not isinstance(route.row, Term) or route.row.suits is None or route.row.suits(text)


def _allows(slot: Slot, steps: tuple[Step, ...]) -> bool:
    if not steps or steps[0].is_attribute:
        return True
    below = slot.child(steps[0].name)
    return below is not None and _allows(below, steps[1:])
