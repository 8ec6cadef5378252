"""Reads a tree through a binding table, in one pass. What the table doesn't bind is shown all the same."""

from collections.abc import Callable, Collection

from viewer.formats.binding import Branch, Own, Table, Term
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import SCOPE_OF, SECTIONS, BusinessTerm, Kind
from viewer.invoice.values import plain_date
from viewer.invoice.view import Field, Invoice, Scope

_SIGNATURE = "{http://www.w3.org/2000/09/xmldsig#}Signature"
_SCHEMA_INSTANCE = "{http://www.w3.org/2001/XMLSchema-instance}"

# From the local names on the way down from the nearest group (an attribute as "@name"), and the text.
Describe = Callable[[tuple[str, ...], str], BusinessTerm]


def read_into(invoice: Invoice, table: Table, describe: Describe, skip: Collection[Element] = ()) -> None:
    _Reader(invoice, table, describe, skip).read()


class _Reader:
    def __init__(self, invoice: Invoice, table: Table, describe: Describe, skip: Collection[Element]) -> None:
        self._invoice = invoice
        self._table = table
        self._describe = describe
        self._skip = set(skip)
        self._home = str(invoice.node.tag).removesuffix(local_name(invoice.node.tag))
        self._currencies: list[tuple[Element, Scope, str, Element]] = []

    def read(self) -> None:
        root = self._invoice.node
        self._visit(root, [self._table.top], self._invoice, self._invoice.group, root)
        # Each amount may name its currency. That is only news where it is not the invoice's.
        currency = self._invoice["BT-5"].text
        for element, scope, section, base in self._currencies:
            if (text := element.get("currencyID", "").strip()) != currency:
                self._unbound(element, "currencyID", text, scope, section, base)

    def _visit(self, element: Element, branches: list[Branch], scope: Scope, section: str, base: Element) -> None:
        text = (element.text or "").strip()
        bound = False
        for branch in branches:
            if branch.group:
                section, base = branch.group, element
                if SECTIONS[section].repeats:
                    scope = (_home_of(section, scope) or scope).open(section, element)
        for branch in branches:
            for row in branch.values:
                bound |= self._bind(row, element, "", text, scope, section)
        if text and not bound:
            self._unbound(element, "", text, scope, section, base)
        for attribute, value in element.items():
            self._attribute(element, str(attribute), value.strip(), branches, scope, section, base)

        root, home = self._invoice.node, "" if self._table.namespaces else self._home
        for child in element:
            name = str(child.tag).removeprefix(home)
            following = [
                found
                for branch in branches
                for found in branch.children.get(name, ())
                if not found.step.conditions or found.step.accepts(child, root)
            ]
            if name != _SIGNATURE and child not in self._skip:
                self._visit(child, following, scope, section, base)

    def _attribute(
        self, element: Element, name: str, text: str, branches: list[Branch], scope: Scope, section: str, base: Element
    ) -> None:
        bound = False
        for branch in branches:
            for found in branch.children.get(f"@{local_name(name)}", ()):
                for row in found.values:
                    bound |= self._bind(row, element, name, text, scope, section)
        if bound or not text or name == "format" or name.startswith(_SCHEMA_INSTANCE):
            return
        if name == "currencyID":
            self._currencies.append((element, scope, section, base))
        else:
            self._unbound(element, name, text, scope, section, base)

    def _bind(self, row: Term | Own, element: Element, attribute: str, text: str, scope: Scope, section: str) -> bool:
        if row.term.kind is Kind.DATE:
            text = plain_date(text)
        if isinstance(row, Own):
            scope.extras.append(Field(row.term, scope, text, element, attribute, section))
            return True
        value = row.read(text) if row.read else text
        home = _home_of(row.id, scope) or _scope_beside(row.id, scope, element)
        if value is None or home is None:
            return False
        home.add(row.id, value, element, attribute)
        return True

    def _unbound(self, element: Element, attribute: str, text: str, scope: Scope, section: str, base: Element) -> None:
        names = [f"@{local_name(attribute)}"] if attribute else []
        node: Element | None = element
        while node is not None and node is not base:
            names.insert(0, local_name(node.tag))
            node = node.getparent()
        way = tuple(names) or (local_name(base.tag),)
        term = self._describe(way, text)
        field = Field(term, scope, plain_date(text) if term.kind is Kind.DATE else text, element, attribute, section)
        last_two = "/".join((local_name(base.tag), *names)[-2:])
        field.technical = way[-1] in self._table.technical or last_two in self._table.technical
        scope.extras.append(field)


def _home_of(name: str, scope: Scope | None) -> Scope | None:
    """The scope that holds a term or a group. A format may state it deeper down, as CII does the tax point date."""
    group = SCOPE_OF[name]
    while scope is not None and scope.group != group:
        scope = scope.parent
    return scope


def _scope_beside(term: str, scope: Scope, element: Element) -> Scope | None:
    """For a path that starts with `..`: the group's latest scope, where it has the same parent element."""
    parent = _home_of(SCOPE_OF[term], scope)
    candidates = parent.scopes(SCOPE_OF[term]) if parent is not None else []
    return candidates[-1] if candidates and candidates[-1].node.getparent() in [*element.iterancestors()] else None
