"""A small helper for builders that write their elements in order."""

from __future__ import annotations

from collections.abc import Mapping

from lxml import etree

from viewer.invoice.paths import Element


class Node:
    def __init__(self, element: Element, namespace: str = "", *, qualified_attributes: bool = False) -> None:
        self.element = element
        self._namespace = namespace
        self._qualified_attributes = qualified_attributes

    @classmethod
    def root(
        cls, tag: str, prefixes: Mapping[str | None, str], namespace: str = "", *, qualified_attributes: bool = False
    ) -> Node:
        """`namespace` is that of the elements below it."""
        element = etree.Element(tag, nsmap=prefixes)
        return cls(element, namespace, qualified_attributes=qualified_attributes)

    def open(self, name: str, **attributes: str) -> Node:
        """Add an element that will hold others."""
        element = etree.SubElement(self.element, self._qualified(name))
        child = Node(element, self._namespace, qualified_attributes=self._qualified_attributes)
        child.set(**attributes)
        return child

    def put(self, name: str, text: str, **attributes: str) -> None:
        """Add a value, unless it is empty."""
        if text:
            self.open(name, **attributes).element.text = text

    def set(self, **attributes: str) -> None:
        for name, value in attributes.items():
            if value:
                self.element.set(self._qualified(name) if self._qualified_attributes else name, value)

    def remove_if_empty(self) -> None:
        parent = self.element.getparent()
        if parent is not None and not len(self.element):
            parent.remove(self.element)

    def _qualified(self, name: str) -> str:
        return f"{{{self._namespace}}}{name}" if self._namespace else name


DECLARATION = b'<?xml version="1.0" encoding="UTF-8"?>\n'


def cut(text: str, length: int) -> str:
    """For words, which still tell something when their end is lost."""
    return text[:length].rstrip()


def whole(text: str, length: int) -> str:
    """For an identifier, which is written whole or not at all."""
    return text if len(text) <= length else ""


def serialised(root: Element) -> bytes:
    etree.indent(root)
    return DECLARATION + etree.tostring(root, encoding="UTF-8") + b"\n"
