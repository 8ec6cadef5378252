"""The outline of CII and UBL, taken from their official XSDs."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from lxml import etree

from viewer.formats.outline import Slot
from viewer.invoice.paths import Element, local_name

_XS = "{http://www.w3.org/2001/XMLSchema}"


@cache
def outline_of(schema: Path, root: str) -> Slot:
    """The slot of a root element, given as "{namespace}Name"."""
    definitions = _Definitions(schema)
    return definitions.slot(definitions.named["element", root], optional=False)


class _Definitions:
    def __init__(self, schema: Path) -> None:
        self.named: dict[tuple[str, str], Element] = {}
        pending, seen = [schema.resolve()], set()
        while pending:
            path = pending.pop()
            if path in seen or "codelist" in path.name:  # code lists hold no elements
                continue
            seen.add(path)
            for node in etree.fromstring(path.read_bytes()).iterchildren(etree.Element):
                if location := node.get("schemaLocation"):
                    pending.append((path.parent / location).resolve())
                elif node.get("name"):
                    self.named[local_name(node.tag), _own_name(node)] = node

    def slot(self, use: Element, optional: bool) -> Slot:
        declared = self.named.get(("element", _resolved(use, "ref")), use)
        most = use.get("maxOccurs", "1")
        return Slot(
            _own_name(declared),
            0 if optional else int(use.get("minOccurs", "1")),
            None if most == "unbounded" else int(most),
            lambda: self._children(self.named.get(("complexType", _resolved(declared, "type"))), optional=False),
        )

    def _children(self, holder: Element | None, optional: bool) -> Iterator[Slot]:
        for node in () if holder is None else holder.iterchildren(f"{_XS}element", f"{_XS}sequence", f"{_XS}choice"):
            if node.tag == f"{_XS}element":
                yield self.slot(node, optional)
            else:
                yield from self._children(node, optional or node.tag == f"{_XS}choice")


def _own_name(node: Element) -> str:
    return f"{{{node.getroottree().getroot().get('targetNamespace')}}}{node.get('name')}"


def _resolved(node: Element, attribute: str) -> str:
    prefix, _colon, name = node.get(attribute, "").rpartition(":")
    return f"{{{node.nsmap.get(prefix or None)}}}{name}"
