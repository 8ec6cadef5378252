"""The read-only view of an invoice. Each value knows the node that it came from."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal

from viewer.invoice.findings import Location
from viewer.invoice.paths import Element, Paths
from viewer.invoice.terms import NUMERIC, OWNER_OF, ROOT, SCOPE_OF, SECTION_OF, SECTIONS, TERMS, BusinessTerm, Kind
from viewer.invoice.values import number_text, parse_date, parse_number
from viewer.language import _

CREDIT_TYPES = frozenset({"81", "83", "261", "262", "296", "308", "381", "396", "420", "458", "502", "503", "532"})
_KEY = re.compile(r"(B[TG]-[0-9]+(?:-[0-9])?)(?:@([0-9]{1,9}(?:\.[0-9]{1,9})*))?")
_NAMES = {(SCOPE_OF[term.id], term.name): term.id for term in TERMS.values()}
_ORDER = {term: place for place, term in enumerate(TERMS)}
_SECTION_ORDER = {section: place for place, section in enumerate(SECTIONS)}


class Field:
    """One value. It is falsy when absent or empty, and then still knows its key and where it belongs.

    Absent (`present` is false), empty (`text` is ""), unreadable and zero are four different things.
    """

    __slots__ = ("attribute", "derived", "node", "occurrence", "scope", "section", "technical", "term", "text")

    def __init__(
        self,
        term: BusinessTerm,
        scope: Scope,
        text: str = "",
        node: Element | None = None,
        attribute: str = "",
        section: str = "",
    ) -> None:
        self.term = term
        self.scope = scope
        self.text = text  # trimmed, with a date as 2026-01-31
        self.node = node
        self.attribute = attribute
        self.section = section or SECTION_OF.get(term.id, scope.group)
        self.occurrence = 1
        self.derived = False  # the format does not state it; `node` is then what it follows from, if anything
        self.technical = False  # only tells what kind of element its parent is, such as a charge indicator

    def __bool__(self) -> bool:
        return bool(self.text)

    def __repr__(self) -> str:
        return f"<{self.key} {self.text[:40]!r}>"

    @property
    def present(self) -> bool:
        return self.node is not None or self.derived

    @property
    def kind(self) -> Kind:
        return self.term.kind

    @property
    def label(self) -> str:
        """The business name in the user's language. A name with its context is translated part by part."""
        return " › ".join(map(_, self.term.label.split(" › ")))

    @property
    def number(self) -> Decimal | None:
        return parse_number(self.text)

    @property
    def date(self) -> datetime.date | None:
        return parse_date(self.text)

    @property
    def unreadable(self) -> bool:
        """Whether the text breaks its type, as `12,50` or `31.01.2026` does."""
        if self.kind in NUMERIC:
            return bool(self.text) and self.number is None
        return self.kind is Kind.DATE and bool(self.text) and self.date is None

    @property
    def key(self) -> str:
        if not self.term.id:
            return self.path
        position = self.scope.position
        if self.term.repeats or self.occurrence > 1:
            position = (*position, self.occurrence)
        return _key(self.term.id, position)

    @property
    def path(self) -> str:
        """The path of the value, or of the element in which an absent one belongs."""
        if self.node is None:
            return self.scope.path
        return self.scope.invoice.paths.of(self.node, self.attribute)

    @property
    def location(self) -> Location:
        return Location(self.key, self.path, self.scope.invoice.index)


class Scope:
    """The values of the invoice itself, or of one occurrence of a repeating group such as a line."""

    __slots__ = ("extras", "group", "groups", "invoice", "node", "parent", "position", "terms")

    def __init__(
        self, group: str, node: Element, parent: Scope | None, invoice: Invoice, position: tuple[int, ...]
    ) -> None:
        self.group = group
        self.node = node
        self.parent = parent
        self.invoice = invoice
        self.position = position
        self.terms: dict[str, list[Field]] = {}
        self.extras: list[Field] = []  # values without an EN 16931 term
        self.groups: dict[str, list[Scope]] = {}

    def __getitem__(self, term: str) -> Field:
        """The first value of a term, or an absent field."""
        found = self.terms.get(term)
        return found[0] if found else Field(TERMS[term], self)

    def __getattr__(self, name: str) -> Field:
        """A term by its name in `terms.py`: `invoice.amount_due`, `line.net_amount`."""
        term = None if name.startswith("_") or name in Scope.__slots__ else _NAMES.get((self.group, name))
        if term is None:
            raise AttributeError(name)
        return self[term]

    def __repr__(self) -> str:
        return f"<{self.key}>"

    @property
    def key(self) -> str:
        return _key(self.group, self.position)

    @property
    def path(self) -> str:
        return self.invoice.paths.of(self.node)

    @property
    def location(self) -> Location:
        return Location(self.key, self.path, self.invoice.index)

    @property
    def allowances(self) -> list[Scope]:
        return self.scopes("BG-20" if self.group == ROOT else "BG-27")

    @property
    def charges(self) -> list[Scope]:
        return self.scopes("BG-21" if self.group == ROOT else "BG-28")

    @property
    def attributes(self) -> list[Scope]:
        return self.scopes("BG-32")

    def scopes(self, group: str) -> list[Scope]:
        return self.groups.get(group, [])

    def every(self, term: str) -> list[Field]:
        return self.terms.get(term, [])

    def nth(self, term: str, occurrence: int) -> Field:
        """One occurrence of a term. `scope.nth("BT-29-1", field.occurrence)` is the scheme of that identifier."""
        for field in self.every(term):
            if field.occurrence == occurrence:
                return field
        absent = Field(TERMS[term], self)
        absent.occurrence = occurrence
        return absent

    def own(self, name: str) -> Field:
        """The first value that the format's table calls `name`, or an absent field."""
        return next(iter(self.every_own(name)), None) or Field(BusinessTerm("", name, name), self)

    def every_own(self, name: str) -> list[Field]:
        return [field for field in self.extras if field.term.name == name and field]

    def fields(self) -> list[Field]:
        """This scope's own values, in reading order."""
        ordered = [field for term in sorted(self.terms, key=_ORDER.__getitem__) for field in self.terms[term]]
        return sorted(ordered + self.extras, key=lambda field: _SECTION_ORDER[field.section])

    def all_scopes(self) -> Iterator[Scope]:
        yield self
        for group in sorted(self.groups, key=_SECTION_ORDER.__getitem__):
            for scope in self.groups[group]:
                yield from scope.all_scopes()

    def all_fields(self) -> Iterator[Field]:
        for scope in self.all_scopes():
            yield from scope.fields()

    # The rest is for a format, while it reads.

    def open(self, group: str, node: Element) -> Scope:
        siblings = self.groups.setdefault(group, [])
        siblings.append(Scope(group, node, self, self.invoice, (*self.position, len(siblings) + 1)))
        return siblings[-1]

    def add(self, term: str, text: str, node: Element | None, attribute: str = "") -> Field:
        field = Field(TERMS[term], self, text, node, attribute)
        same = self.terms.setdefault(term, [])
        field.occurrence = same[-1].occurrence + 1 if same else 1
        if term in OWNER_OF:
            field.occurrence = max(field.occurrence, len(self.every(OWNER_OF[term])))
        same.append(field)
        return field

    def derive(self, term: str, value: str | Decimal, basis: Field | None = None) -> Field:
        """Add a value that the format only implies. `basis` is the stated value that it follows from."""
        text = value if isinstance(value, str) else number_text(value)
        field = self.add(term, text, None) if basis is None else self.add(term, text, basis.node, basis.attribute)
        field.derived = True
        return field


@dataclass(frozen=True)
class CashDiscount:
    """A reduction for early payment. EN 16931 has no term for it, but most formats can state one."""

    percent: Decimal | None = None
    days: int | None = None
    date: datetime.date | None = None
    amount: Decimal | None = None  # of the discount
    base: Decimal | None = None


class Invoice(Scope):
    __slots__ = ("_by_node", "_by_path", "cash_discounts", "index", "paths", "profile", "syntax")

    def __init__(self, node: Element, syntax: str, profile: str = "", index: int = 1, paths: Paths | None = None):
        super().__init__(ROOT, node, None, self, ())
        self.syntax = syntax
        self.profile = profile
        self.index = index  # among the invoices of its file, from 1
        self.paths = paths or Paths()
        self.cash_discounts: list[CashDiscount] = []
        self._by_node: dict[tuple[Element, str], Field] | None = None
        self._by_path: dict[str, Field] | None = None

    @property
    def lines(self) -> list[Scope]:
        return self.scopes("BG-25")

    @property
    def vat_breakdown(self) -> list[Scope]:
        return self.scopes("BG-23")

    @property
    def accounts(self) -> list[Scope]:
        return self.scopes("BG-17")

    @property
    def notes(self) -> list[Scope]:
        return self.scopes("BG-1")

    @property
    def preceding_invoices(self) -> list[Scope]:
        return self.scopes("BG-3")

    @property
    def documents(self) -> list[Scope]:
        return self.scopes("BG-24")

    @property
    def is_credit_note(self) -> bool:
        """Whether the document calls itself a credit note."""
        return self.type_code.text in CREDIT_TYPES

    @property
    def is_credit(self) -> bool:
        """Whether money flows back to the buyer, by the document's type or by its sign (Factur-X §7.1.6)."""
        negative = (self.gross_total.number or self.amount_due.number or 0) < 0
        if self.syntax in ("cii", "ubl", "zugferd1"):
            return negative != self.is_credit_note
        # The national formats give a credit note either sign.
        return negative or self.is_credit_note

    def scope(self, key: str) -> Scope | None:
        """The group that a key such as `BG-25@3` names."""
        group, position = split_key(key)
        scope, rest = self._descend(group, position) if group == ROOT or group in SCOPE_OF else (None, ())
        return None if rest else scope

    def field(self, key: str) -> Field | None:
        """The value that a key or an XML path names. It is an absent field where only the value is lacking."""
        if key.startswith("/"):
            if self._by_path is None:
                self._by_path = {field.path: field for field in self._stated().values()}
            return self._by_path.get(key)
        term, position = split_key(key)
        if term not in TERMS:
            return None
        scope, rest = self._descend(SCOPE_OF[term], position)
        return None if scope is None or len(rest) > 1 or rest == (0,) else scope.nth(term, rest[0] if rest else 1)

    def field_at(self, node: Element, attribute: str = "") -> Field | None:
        return self._stated().get((node, attribute))

    def locate(self, node: Element, attribute: str = "") -> Location:
        """The location of any node: its field's, or else its path."""
        field = self.field_at(node, attribute)
        if field is not None:
            return field.location
        path = self.paths.of(node, attribute)
        return Location(path, path, self.index)

    def _stated(self) -> dict[tuple[Element, str], Field]:
        if self._by_node is None:
            self._by_node = {
                (field.node, field.attribute): field
                for scope in self.all_scopes()
                for fields in (scope.extras, *scope.terms.values())
                for field in fields
                if field.node is not None and not field.derived
            }
        return self._by_node

    def _descend(self, group: str, position: tuple[int, ...]) -> tuple[Scope | None, tuple[int, ...]]:
        """The scope of a group, and what is left of the position. A position that is not given is 1."""
        if group == ROOT:
            return self, position
        parent, position = self._descend(SCOPE_OF[group], position)
        number = position[0] if position else 1
        found = parent.scopes(group) if parent is not None else []
        return (found[number - 1] if 0 < number <= len(found) else None), position[1:]


def split_key(key: str) -> tuple[str, tuple[int, ...]]:
    """`BT-136@3.2` as its term and position. Anything else has no term."""
    parts = _KEY.fullmatch(key)
    if not parts:
        return "", ()
    return parts[1], tuple(map(int, parts[2].split("."))) if parts[2] else ()


def _key(term: str, position: tuple[int, ...]) -> str:
    return f"{term}@{'.'.join(map(str, position))}" if position else term
