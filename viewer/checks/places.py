"""Finds the field that a validator's complaint is about, or the place where a missing one belongs."""

import re
from functools import cached_property

from viewer.formats import naming
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import ROOT, SCOPE_OF, TERMS
from viewer.invoice.view import Field, Scope
from viewer.language import _

NOT_USED = "not-used-in-profile"

# A step as libxml2, XPath's path() and the Schematron compilers write it. URIs and predicates may hold slashes.
_STEP = re.compile(r"/(@?)(?:Q\{[^}]*\}|[\w.*-]+:)?([\w.*-]+)((?:\[[^\]]*\])*)")
_NAME_TEST = re.compile(r"local-name\(\)\s*=\s*'([^']+)'")
_POSITION = re.compile(r"\[(\d+)\]$")


class NodeFinder:
    """Follows the paths of other tools. It remembers siblings, so that a fault on every line costs no more."""

    def __init__(self, root: Element) -> None:
        self._root = root
        self._children: dict[tuple[Element, str], list[Element]] = {}

    def find(self, path: str) -> tuple[Element, str]:
        """The element and the attribute's name, or the nearest element above where the path leads nowhere."""
        node = self._root
        for is_attribute, name, predicates in _STEP.findall(path)[1:]:
            if name == "*" and (named := _NAME_TEST.search(predicates)):
                name = named[1]
            if is_attribute:
                return node, name
            if (node, name) not in self._children:
                self._children[node, name] = list(node.iterchildren("{*}" + name))
            position = int(found[1]) if (found := _POSITION.search(predicates)) else 1
            if not 0 < position <= len(self._children[node, name]):
                break
            node = self._children[node, name][position - 1]
        return node, ""


class Places:
    """For the formats with official validators, which hold one invoice."""

    def __init__(self, file: InvoiceFile) -> None:
        self.invoice = file.invoices[0]
        self._table = file.format.table(file.root)

    def scope_of(self, node: Element) -> Scope:
        above = (self._scopes.get(element) for element in (node, *node.iterancestors()))
        return next((scope for scope in above if scope is not None), self.invoice)

    def field_for(self, term: str, node: Element) -> Field | None:
        """The term in the group around a node, or else in the first group inside it."""
        scope: Scope | None = self.scope_of(node)
        assert scope is not None
        inside = (found for found in scope.scopes(SCOPE_OF[term]) if node in found.node.iterancestors())
        while scope is not None and scope.group != SCOPE_OF[term]:
            scope = scope.parent
        scope = scope or next(inside, None)
        if scope is None:
            return None
        near = (field for field in scope.every(term) if is_within(field.node, node))
        return next(near, scope[term])

    def missing(self, parent: Element, name: str) -> tuple[str, Location]:
        """The label and the place of an element or `@attribute` that is missing."""
        field = self._absent_field(parent, name)
        label = f"{self.label(parent)} › {naming.translated(name)}" if field is None else field.label
        return label, self.location(field, parent)

    def _absent_field(self, parent: Element, name: str) -> Field | None:
        """The one that the missing node would hold, where there is just one."""
        scope = self.scope_of(parent)
        way = [name]
        for element in (parent, *parent.iterancestors()):
            if element is scope.node:
                break
            way.insert(0, local_name(element.tag))
        terms = [
            term
            for term, routes in self._table.routes.items()
            if term in TERMS and SCOPE_OF[term] == scope.group and not scope[term].present
            if any([local_name(step.name) for step in route.steps[: len(way)]] == way for route in routes)
        ]
        owners = [term for term in terms if TERMS[term].name not in ("unit", "base_unit") and term.count("-") == 1]
        return scope[(owners or terms)[0]] if len(owners or terms) == 1 else None

    def location(self, field: Field | None, node: Element, attribute: str = "") -> Location:
        """An absent field keeps its key, and takes the path of the element that lacks it."""
        if field is None:
            return self.invoice.locate(node, attribute)
        return field.location if field.node is not None else Location(field.key, self.invoice.paths.of(node))

    def label(self, node: Element, attribute: str = "") -> str:
        field = self.invoice.field_at(node, attribute)
        return naming.translated(local_name(attribute or node.tag)) if field is None else field.label

    def full_label(self, node: Element, attribute: str) -> str:
        """An attribute that is no field of its own is named after its element."""
        if attribute == "currencyID":  # the same words for every amount, which makes them one cause
            return _("The currency beside an amount")
        label = self.label(node, attribute)
        return (
            f"{self.label(node)} › {label}" if attribute and self.invoice.field_at(node, attribute) is None else label
        )

    def not_used(self, check: str, node: Element, attribute: str, detail: str, code: str = NOT_USED) -> Finding:
        label = self.full_label(node, attribute)
        message = _("{label} is not used in this profile. Other programs may ignore it.").format(label=label)
        return Finding(check, code, Severity.WARNING, message, self.location(None, node, attribute), detail)

    def new_group(self, term: str, node: Element) -> Location:
        """For a term whose repeating group is missing too."""
        if term not in TERMS or SCOPE_OF[SCOPE_OF[term]] != ROOT:
            return Location(term, self.invoice.paths.of(node))
        return Location(f"{term}@{len(self.invoice.scopes(SCOPE_OF[term])) + 1}", self.invoice.paths.of(node))

    @cached_property
    def _scopes(self) -> dict[Element, Scope]:
        return {scope.node: scope for scope in self.invoice.all_scopes()}


def is_within(node: Element | None, outer: Element) -> bool:
    return node is not None and (node is outer or outer in node.iterancestors())
