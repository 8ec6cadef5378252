"""Finds elements by their local names, since the national formats come with and without namespaces."""

from collections.abc import Iterator

from viewer.formats.steps import attribute_named
from viewer.invoice.paths import Element, local_name
from viewer.invoice.values import parse_number
from viewer.invoice.view import Field, Invoice


def children(node: Element | None, name: str) -> Iterator[Element]:
    return iter(()) if node is None else node.iterchildren(f"{{*}}{name}")


def child(node: Element | None, *names: str) -> Element | None:
    """The first element at the end of a way of names."""
    for name in names:
        node = next(children(node, name), None)
    return node


def text_of(node: Element | None, *names: str) -> str:
    node = child(node, *names)
    return "" if node is None else (node.text or "").strip()


def attribute_of(node: Element | None, name: str) -> str:
    written = "" if node is None else attribute_named(node, name)
    return node.get(written, "").strip() if node is not None and written else ""


def field_of(invoice: Invoice, node: Element | None, *names: str) -> Field | None:
    """The stated value at the end of a way of names, whether or not it has a term."""
    node = child(node, *names)
    return None if node is None else invoice.field_at(node)


def way_to(node: Element | None, top: Element) -> tuple[str, ...]:
    """The names from below `top` down to a node."""
    names = []
    while node is not None and node is not top:
        names.append(local_name(node.tag))
        node = node.getparent()
    return tuple(reversed(names))


def has_twin(node: Element) -> bool:
    """Whether a sibling has the same name."""
    return any(next(node.itersiblings(str(node.tag), preceding=way), None) is not None for way in (True, False))


def is_blank(node: Element) -> bool:
    return not any(text.strip() for text in node.itertext())


def opposite(text: str) -> str:
    """A number with the other sign and the same digits. Zero, and what is no number, stay as they are."""
    if not parse_number(text):
        return text
    return text[1:] if text.startswith("-") else f"-{text.lstrip('+')}"
