"""Changes a tree, and records each change as an edit."""

import copy
import re

from lxml import etree

from viewer.document.edits import Address, Edit, Insert, Move, Remove, Set
from viewer.invoice.paths import Element

_DECLARATION = re.compile(r'\sxmlns(?::([^=\s]+))?="([^"]*)"')
_XML_NAMESPACE = "http://www.w3.org/XML/1998/namespace"


class Draft:
    """Works on its own copy, but takes the nodes of the original too, so a field's `node` can be passed as it is.

    With `in_place`, it changes the given tree and records nothing. That is for building a new document.
    """

    def __init__(self, root: Element, *, in_place: bool = False) -> None:
        self.root = root if in_place else copy.deepcopy(root)
        self.edits: list[Edit] = []
        self._records = not in_place
        self._copies = {} if in_place else dict(zip(root.iter(), self.root.iter(), strict=True))

    def own(self, node: Element) -> Element:
        """The draft's counterpart of a node of the original."""
        return self._copies.get(node, node)

    def set(self, node: Element, text: str, attribute: str = "") -> None:
        """Raises ValueError for a character that XML cannot hold."""
        node = self.own(node)
        if not attribute:
            node.text = text
            if self._records:
                self.edits.append(Set(_address(node), text))
            return
        known = node.nsmap
        node.set(attribute, text)
        if self._records:
            declared = [(f"xmlns:{prefix}", uri) for prefix, uri in node.nsmap.items() if prefix not in known]
            for name, value in (*declared, (_as_written(node, attribute), text)):
                self.edits.append(Set(_address(node), value, name))

    def insert(self, parent: Element, index: int | None, element: Element) -> Element:
        """Put a new element, with all that it holds, at an index or at the end."""
        parent = self.own(parent)
        if index is None:
            parent.append(element)
        else:
            parent.insert(index, element)
        if self._records:
            self.edits.append(Insert(_address(element), _fragment(element, parent)))
        return element

    def duplicate(self, node: Element) -> Element:
        """Insert a copy straight after a node."""
        node = self.own(node)
        parent = _parent(node)
        return self.insert(parent, parent.index(node) + 1, copy.deepcopy(node))

    def remove(self, node: Element, attribute: str = "") -> None:
        node = self.own(node)
        if self._records:
            self.edits.append(Remove(_address(node), _as_written(node, attribute)))
        if attribute:
            del node.attrib[attribute]
        else:
            _parent(node).remove(node)

    def move(self, node: Element, index: int) -> None:
        """Give a node another index among the children of its parent."""
        node = self.own(node)
        parent = _parent(node)
        index = min(index, len(parent) - 1)
        if self._records:
            self.edits.append(Move(_address(node), index))
        parent.remove(node)
        parent.insert(index, node)


def _parent(node: Element) -> Element:
    parent = node.getparent()
    if parent is None:
        raise ValueError("the root has no place among siblings")
    return parent


def _address(node: Element) -> Address:
    parent = node.getparent()
    return () if parent is None else (*_address(parent), parent.index(node))


def _as_written(node: Element, attribute: str) -> str:
    if not attribute.startswith("{"):
        return attribute
    name = etree.QName(attribute)
    prefixes = {uri: prefix for prefix, uri in node.nsmap.items() if prefix} | {_XML_NAMESPACE: "xml"}
    return f"{prefixes[name.namespace or '']}:{name.localname}"


def _fragment(element: Element, parent: Element) -> str:
    """The element's text, without the namespace declarations that it inherits."""
    start, close, rest = etree.tostring(element, encoding="unicode", with_tail=False).partition(">")
    inherited = parent.nsmap
    return _DECLARATION.sub(lambda found: "" if inherited.get(found[1]) == found[2] else found[0], start) + close + rest
