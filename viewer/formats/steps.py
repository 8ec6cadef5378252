"""The paths of the binding tables: a small part of XPath that can be written as well as read.

    cac:Party/cbc:ID/@schemeID      steps, and at the end perhaps an attribute (in any namespace)
    cac:Charge[cbc:Flag='true|1']   one of these values, in any letter case; a new element gets the first
    cbc:ID[@schemeID!='SEPA']       none of these values, or absent
    cac:Means[cac:Account]          has that child; `[!cac:Account]` has not
    ram:Total[@currencyID=$name]    a value that the table computes from the invoice's root
    .  and  ../ram:Bank             the group's own element, and one beside it

A name without a prefix matches in any namespace.
"""

from __future__ import annotations

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass

from viewer.invoice.paths import Element, local_name

_STEP = re.compile(r"([^/\[]+)((?:\[[^\]]*\])*)")
_CONDITION = re.compile(r"\[(!?)([^=!\]]+)(?:(!?)=(?:'([^']*)'|\$(\w+)))?\]")

Variables = Mapping[str, Callable[[Element], str]]


@dataclass(frozen=True)
class Condition:
    path: tuple[Step, ...]
    negated: bool
    values: tuple[str, ...] = ()
    variable: Callable[[Element], str] | None = None

    def wanted(self, root: Element) -> tuple[str, ...]:
        return (self.variable(root),) if self.variable else self.values

    def holds(self, element: Element, root: Element) -> bool:
        wanted = [value.lower() for value in self.wanted(root)]
        texts = _texts(element, self.path)
        return any(not wanted or (text and text.lower() in wanted) for text in texts) != self.negated


@dataclass(frozen=True)
class Step:
    name: str  # "{namespace}Name", "Name", "@name" or ".."
    conditions: tuple[Condition, ...] = ()

    @property
    def is_attribute(self) -> bool:
        return self.name.startswith("@")

    def accepts(self, element: Element, root: Element) -> bool:
        return all(condition.holds(element, root) for condition in self.conditions)

    def children(self, parent: Element) -> Iterator[Element]:
        """The children of this name, whatever the conditions say."""
        return parent.iterchildren(self.name if self.name.startswith("{") else f"{{*}}{self.name}")


def parse_path(path: str, namespaces: Mapping[str, str], variables: Variables) -> tuple[Step, ...]:
    steps = []
    for name, conditions in _STEP.findall(path):
        prefix, _colon, local = name.rpartition(":")
        parsed = tuple(
            Condition(
                parse_path(inner, namespaces, variables),
                bool(lacks or unequal),
                tuple(values.split("|")) if values else (),
                variables[variable] if variable else None,
            )
            for lacks, inner, unequal, values, variable in _CONDITION.findall(conditions)
        )
        if name != ".":
            steps.append(Step(f"{{{namespaces[prefix]}}}{local}" if prefix else local, parsed))
    return tuple(steps)


def attribute_named(element: Element, name: str) -> str:
    """The full name of the attribute with this local name, or "" where the element has none."""
    return next((str(found) for found in element.attrib if local_name(found) == name), "")


def _texts(element: Element, path: tuple[Step, ...]) -> Iterator[str]:
    if not path:
        yield (element.text or "").strip()
    elif not path[0].is_attribute:
        for child in path[0].children(element):
            yield from _texts(child, path[1:])
    elif name := attribute_named(element, path[0].name[1:]):
        yield element.get(name, "").strip()
