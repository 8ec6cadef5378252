"""A format's outline: which elements may stand where, in which order, and how often."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass
from functools import cached_property

from viewer.invoice.paths import Element, local_name


@dataclass(eq=False)
class Slot:
    """The place for one element. Its children load when asked for, since outlines are large and may be recursive."""

    tag: str  # "{namespace}Name" or "Name"
    least: int = 1
    most: int | None = 1  # None is any number
    load: Callable[[], Iterable[Slot]] = tuple

    @property
    def name(self) -> str:
        return local_name(self.tag)

    @cached_property
    def children(self) -> tuple[Slot, ...]:
        return tuple(self.load())

    @cached_property
    def order(self) -> dict[str, int]:
        """The place of each child, by its local name."""
        return {child.name: place for place, child in reversed(list(enumerate(self.children)))}

    def child(self, name: object) -> Slot | None:
        place = self.order.get(local_name(name))
        return None if place is None else self.children[place]

    def find(self, root: Element, element: Element) -> Slot | None:
        """The slot of an element, where this is the slot of `root`."""
        if element is root:
            return self
        parent = element.getparent()
        above = None if parent is None else self.find(root, parent)
        return above and above.child(element.tag)

    def index_for(self, parent: Element, name: str) -> int:
        """Where a new child goes: after the last one that the outline puts no later."""
        place, index = self.order.get(local_name(name), len(self.children)), len(parent)
        for sibling in reversed(parent):
            if self.order.get(local_name(sibling.tag), place + 1) <= place:
                break
            index -= 1
        return index
