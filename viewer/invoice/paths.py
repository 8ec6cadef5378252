"""XML paths as people read them: /rsm:CrossIndustryInvoice/…/ram:ID[2]/@schemeID."""

from collections import Counter

from lxml import etree

Element = etree._Element


def local_name(name: object) -> str:
    return str(name).rpartition("}")[2]


class Paths:
    """Names the nodes of one tree. lxml's own `getpath` is quadratic over siblings, and hides names behind `*`."""

    def __init__(self) -> None:
        self._known: dict[Element, str] = {}

    def of(self, element: Element, attribute: str = "") -> str:
        if element not in self._known:
            parent = element.getparent()
            if parent is None:
                self._known[element] = f"/{_written_name(element)}"
            else:
                self._name_children(parent)
        return f"{self._known[element]}/@{local_name(attribute)}" if attribute else self._known[element]

    def _name_children(self, parent: Element) -> None:
        base = self.of(parent)
        names = [_written_name(child) for child in parent]
        totals, seen = Counter(names), Counter[str]()
        for child, name in zip(parent, names, strict=True):
            seen[name] += 1
            self._known[child] = f"{base}/{name}[{seen[name]}]" if totals[name] > 1 else f"{base}/{name}"


def _written_name(element: Element) -> str:
    return f"{element.prefix}:{local_name(element.tag)}" if element.prefix else local_name(element.tag)
