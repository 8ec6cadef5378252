"""Holds an XML tree against an own outline, and names every fault."""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from enum import StrEnum

from lxml import etree

from viewer.formats.notation import Choice, Part, Shape
from viewer.invoice.paths import Element, local_name

XSI = "http://www.w3.org/2001/XMLSchema-instance"


class Slip(StrEnum):
    MISSING = "field-missing"
    NONE_CHOSEN = "choice-missing"
    EXCLUDED = "fields-exclude-each-other"
    UNKNOWN = "field-unknown"
    REPEATED = "field-repeated"
    MISPLACED = "field-out-of-order"
    WRONG_VALUE = "value-invalid"
    STRAY_TEXT = "stray-text"
    NAMESPACE = "wrong-namespace"


@dataclass(frozen=True)
class Fault:
    slip: Slip
    node: Element  # for what is missing, the element in which it belongs
    attribute: str = ""
    names: tuple[str, ...] = ()  # what is missing or in conflict; an attribute starts with @
    demand: str = ""  # what a wrong value should be


@dataclass(frozen=True)
class Grammar:
    """How a format's files spell the names of its outline, and how strictly they are held to it."""

    namespaces: Mapping[str, str]  # by the outline's prefix; "" is for names without one
    qualified_attributes: bool = False
    ordered: bool = True
    empty_is_absent: bool = False
    extensible: bool = False  # elements that the outline lacks are allowed

    def tag(self, name: str) -> str:
        prefix, _colon, local = name.rpartition(":")
        namespace = self.namespaces[prefix]
        return f"{{{namespace}}}{local}" if namespace else local

    def attribute(self, name: str) -> str:
        return self.tag(name) if self.qualified_attributes else name


def find_faults(root: Element, shape: Shape, grammar: Grammar) -> list[Fault]:
    return list(_Walk(grammar).element(root, shape))


def variant_of(node: Element, shape: Shape) -> Shape:
    """The shape that an element's xsi:type selects."""
    return shape.variants.get(node.get(f"{{{XSI}}}type", "").rpartition(":")[2].strip(), shape)


def own_text(node: Element) -> str:
    """The text directly inside an element, also where a comment interrupts it."""
    return "".join([node.text or "", *(child.tail or "" for child in node)]) if len(node) else node.text or ""


class _Walk:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._parts: dict[Shape, dict[str, Part]] = {}

    def element(self, node: Element, shape: Shape) -> Iterator[Fault]:
        if shape.unchecked:
            return
        if shape.variants:
            shape = variant_of(node, shape)
        if shape.attributes or node.attrib:
            yield from self._attributes(node, shape)
        text = own_text(node)
        if shape.value is None:
            if text.strip():
                yield Fault(Slip.STRAY_TEXT, node)
        elif demand := shape.value.complaint(text.strip() if self._grammar.empty_is_absent else text):
            yield Fault(Slip.WRONG_VALUE, node, demand=demand)
        if shape.wildcard:
            yield from self._wildcard(node, shape)
        elif shape.parts or len(node):
            yield from self._children(node, shape)

    def _attributes(self, node: Element, shape: Shape) -> Iterator[Fault]:
        seen = set()
        for written, value in node.items():
            name = local_name(written)
            part = shape.attributes.get(name)
            if written.startswith(f"{{{XSI}}}") and name != "nil":
                continue
            if part is None:
                if not self._grammar.extensible:
                    yield Fault(Slip.UNKNOWN, node, written)
                continue
            seen.add(name)
            if written != self._grammar.attribute(name):
                yield Fault(Slip.NAMESPACE, node, written)
            if part.shape.value and (demand := part.shape.value.complaint(value)):
                yield Fault(Slip.WRONG_VALUE, node, written, demand=demand)
        for name, part in shape.attributes.items():
            if part.minimum and name not in seen:
                yield Fault(Slip.MISSING, node, names=(f"@{name}",))

    def _wildcard(self, node: Element, shape: Shape) -> Iterator[Fault]:
        children = list(node.iterchildren(etree.Element))
        if not children:
            yield Fault(Slip.MISSING, node)
        elif shape.wildcard == "any foreign element":
            own = (None, etree.QName(node).namespace)
            if etree.QName(children[0]).namespace in own:
                yield Fault(Slip.UNKNOWN, children[0])
        yield from (Fault(Slip.UNKNOWN, child) for child in children[1:])

    def _children(self, node: Element, shape: Shape) -> Iterator[Fault]:
        counts: dict[str, int] = {}
        placed: list[tuple[Element, int]] = []
        for child in node.iterchildren(etree.Element):
            part = self._by_tag(shape).get(str(child.tag))
            if part is None and (part := self._by_local_name(shape, child)):
                yield Fault(Slip.NAMESPACE, child)
            if part is None:
                if not self._grammar.extensible:
                    yield Fault(Slip.UNKNOWN, child)
                continue
            is_line = part.minimum and part.maximum is None  # an empty one among them is a fault, not a blank
            if self._grammar.empty_is_absent and not is_line and not any(text.strip() for text in child.itertext()):
                continue
            counts[part.name] = counts.get(part.name, 0) + 1
            if part.maximum is not None and counts[part.name] > part.maximum:
                yield Fault(Slip.REPEATED, child)
            else:
                placed.append((child, part.rank))
            yield from self.element(child, part.shape)
        if self._grammar.ordered:
            yield from (Fault(Slip.MISPLACED, child) for child in _out_of_order(placed))
        yield from _missing(node, shape, counts)

    def _by_tag(self, shape: Shape) -> dict[str, Part]:
        if shape not in self._parts:
            self._parts[shape] = {self._grammar.tag(name): part for name, part in shape.parts.items()}
        return self._parts[shape]

    def _by_local_name(self, shape: Shape, child: Element) -> Part | None:
        return None if self._grammar.extensible else shape.parts.get(local_name(child.tag))


def _missing(node: Element, shape: Shape, counts: Mapping[str, int]) -> Iterator[Fault]:
    chosen = {name for choice in shape.choices for name in choice.names}
    for name, part in shape.parts.items():
        if part.minimum and name not in counts and name not in chosen:
            yield Fault(Slip.MISSING, node, names=(name,))
    for choice in shape.choices:
        present = tuple(name for name in choice.names if name in counts)
        if not present and _is_required(choice, shape):
            yield Fault(Slip.NONE_CHOSEN, node, names=choice.names)
        elif len(present) > 1 and choice.kind == "one of":
            yield Fault(Slip.EXCLUDED, node, names=present)


def _is_required(choice: Choice, shape: Shape) -> bool:
    return choice.kind == "some of" or all(shape.parts[name].minimum for name in choice.names)


def _out_of_order(placed: list[tuple[Element, int]]) -> list[Element]:
    """The fewest elements that have to move: all but a longest run of ranks that never falls."""
    ends: list[int] = []  # for each length of run, the lowest rank that ends one
    lengths = []
    for _child, rank in placed:
        length = bisect_right(ends, rank)
        ends[length : length + 1] = [rank]
        lengths.append(length)
    wanted, moved = len(ends) - 1, []
    for (child, _rank), length in zip(reversed(placed), reversed(lengths), strict=True):
        if length == wanted:
            wanted -= 1
        else:
            moved.append(child)
    return moved[::-1]
