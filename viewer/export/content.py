"""An invoice's content: its values by their names in `terms.py`, free of any syntax and open to change."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Self

from viewer.export.amounts import ZERO, spelt, total
from viewer.formats.transfer import NoTransfer
from viewer.invoice.codes import code_name
from viewer.invoice.terms import OWNER_OF, ROOT, SCOPE_OF, TERMS, BusinessTerm
from viewer.invoice.values import parse_number
from viewer.invoice.view import CREDIT_TYPES, CashDiscount
from viewer.language import N_, _


def _group_of(term: BusinessTerm) -> str:
    """A term that repeats forms a little group with its qualifiers."""
    return OWNER_OF.get(term.id, term.id) if term.repeats else SCOPE_OF[term.id]


GROUP_OF = {term.id: _group_of(term) for term in TERMS.values()}
PARENT_OF = {group: SCOPE_OF[group] for group in GROUP_OF.values() if group != ROOT}
_TERM_NAMED = {(GROUP_OF[term.id], term.name): term for term in TERMS.values()}


class Text:
    """A value of a part. It is "" where absent."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, part: Part, owner: type) -> str:
        return part.get(self._name)

    def __set__(self, part: Part, text: str) -> None:
        part.put(self._name, text)


class Number:
    """A number of a part. It counts as 0 where absent, and `Part.has` tells the two apart."""

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, part: Part, owner: type) -> Decimal:
        number = parse_number(part.get(self._name))
        return ZERO if number is None else number

    def __set__(self, part: Part, number: Decimal) -> None:
        part.put(self._name, spelt(number, 30))


@dataclass(eq=False)
class Part:
    """The invoice, or one occurrence of a group. The classes below name the values that code works with."""

    values: dict[str, str] = field(default_factory=dict)
    prefix: str = ""
    group: str = ROOT  # this and the position are set by `Content.parts`
    position: tuple[int, ...] = ()

    @classmethod
    def of(cls, **values: str | Decimal) -> Self:
        part = cls()
        for name, value in values.items():
            part.put(name, value if isinstance(value, str) else spelt(value))
        return part

    def get(self, name: str) -> str:
        return self.values.get(self.prefix + name, "")

    def has(self, *names: str) -> bool:
        """Whether any of these values is there."""
        return any(self.prefix + name in self.values for name in names)

    def put(self, name: str, text: str) -> None:
        if text:
            self.values[self.prefix + name] = text
        else:
            self.drop(name)

    def drop(self, *names: str) -> None:
        for name in names:
            self.values.pop(self.prefix + name, None)

    def term(self, name: str) -> BusinessTerm:
        return _TERM_NAMED[self.group, self.prefix + name]

    def key(self, name: str) -> str:
        position = ".".join(map(str, self.position))
        return f"{self.term(name).id}@{position}" if position else self.term(name).id

    def members(self, group: str) -> list[Part]:
        """The list that holds the occurrences of a group."""
        found: list[Part] = getattr(self, GROUPS[group][0])
        return found

    def add(self, group: str) -> Part:
        self.members(group).append(GROUPS[group][1]())
        return self.members(group)[-1]

    def parts(self) -> Iterator[Part]:
        """This part and all below it, each told its group and position."""
        yield self
        for group in GROUPS_IN.get(self.group, ()):
            for number, part in enumerate(self.members(group), 1):
                part.group, part.position = group, (*self.position, number)
                yield from part.parts()


class Party(Part):
    """The values of the invoice that begin with one prefix, such as `seller_`."""

    name = Text()
    trading_name = Text()
    id = Text()
    id_scheme = Text()
    registration = Text()
    registration_scheme = Text()
    vat_id = Text()
    tax_number = Text()
    endpoint = Text()
    endpoint_scheme = Text()
    location_id = Text()
    location_scheme = Text()
    street = Text()
    postcode = Text()
    city = Text()
    country = Text()
    contact = Text()
    phone = Text()
    email = Text()

    @property
    def address_lines(self) -> list[str]:
        return [self.get(name) for name in ("street", "street_2", "street_3") if self.has(name)]

    @property
    def has_address(self) -> bool:
        return self.has("street", "street_2", "street_3", "postcode", "city", "region", "country")


class Note(Part):
    subject = Text()
    note = Text()


class SellerId(Part):
    seller_id = Text()
    seller_id_scheme = Text()


class PrecedingInvoice(Part):
    preceding_number = Text()
    preceding_date = Text()


class Account(Part):
    account = Text()
    account_name = Text()
    bic = Text()


class SupportingDocument(Part):
    reference = Text()
    description = Text()
    content = Text()
    mime_type = Text()
    file_name = Text()


class Classification(Part):
    classification = Text()
    classification_scheme = Text()


class Attribute(Part):
    name = Text()
    value = Text()


class Taxed(Part):
    category = Text()
    rate = Number()

    @property
    def vat(self) -> tuple[str, Decimal]:
        return self.category, self.rate

    def tax_like(self, other: Taxed) -> None:
        self.category = other.category
        self.put("rate", other.get("rate"))


class VatGroup(Taxed):
    taxable_amount = Number()
    tax_amount = Number()
    exemption_reason = Text()
    exemption_code = Text()


class Adjustment(Taxed):
    """An allowance or a charge."""

    amount = Number()
    base_amount = Number()
    percent = Number()
    reason = Text()
    reason_code = Text()


@dataclass(eq=False)
class Adjusted(Part):
    allowances: list[Adjustment] = field(default_factory=list)
    charges: list[Adjustment] = field(default_factory=list)

    @property
    def adjustments(self) -> list[tuple[Adjustment, int]]:
        """Each allowance and charge, with the sign by which it counts."""
        return [(each, -1) for each in self.allowances] + [(each, 1) for each in self.charges]

    @property
    def adjustment_total(self) -> Decimal:
        return total(sign * each.amount for each, sign in self.adjustments)

    def adjust_by(self, amount: Decimal, reason: str) -> Adjustment:
        """Add a charge, or an allowance for a negative amount."""
        adjustment = Adjustment.of(amount=abs(amount), reason=reason)
        (self.allowances if amount < 0 else self.charges).append(adjustment)
        return adjustment


@dataclass(eq=False)
class Line(Adjusted, Taxed):
    attributes: list[Attribute] = field(default_factory=list)
    classifications: list[Classification] = field(default_factory=list)

    id = Text()
    name = Text()
    description = Text()
    note = Text()
    quantity = Number()
    unit = Text()
    price = Number()
    price_discount = Number()
    gross_price = Number()
    base_quantity = Number()
    base_unit = Text()
    net_amount = Number()
    seller_item_id = Text()
    buyer_item_id = Text()
    standard_item_id = Text()
    standard_item_scheme = Text()
    period_start = Text()
    period_end = Text()
    order_line = Text()
    accounting_reference = Text()

    @property
    def unit_price(self) -> Decimal:
        return self.price / self.base_quantity if self.base_quantity not in (0, 1) else self.price

    @property
    def amount_before_adjustments(self) -> Decimal:
        return self.net_amount - self.adjustment_total

    def add_note(self, text: str) -> None:
        self.note = f"{self.note}\n{text}".strip()


@dataclass(eq=False)
class Content(Adjusted):
    language: str = "en"  # of the words that an export adds
    notes: list[Note] = field(default_factory=list)
    seller_ids: list[SellerId] = field(default_factory=list)
    preceding_invoices: list[PrecedingInvoice] = field(default_factory=list)
    accounts: list[Account] = field(default_factory=list)
    lines: list[Line] = field(default_factory=list)
    vat_breakdown: list[VatGroup] = field(default_factory=list)
    documents: list[SupportingDocument] = field(default_factory=list)
    cash_discounts: list[CashDiscount] = field(default_factory=list)
    pages: bytes | None = None  # the sender's PDF, for a target that carries one inside its XML
    no_transfer: NoTransfer | None = None  # why the amount due must not be transferred

    number = Text()
    issue_date = Text()
    type_code = Text()
    currency = Text()
    vat_currency = Text()
    period_start = Text()
    period_end = Text()
    buyer_reference = Text()
    project_reference = Text()
    contract_reference = Text()
    order_reference = Text()
    sales_order_reference = Text()
    despatch_reference = Text()
    accounting_reference = Text()
    delivery_date = Text()
    due_date = Text()
    payment_terms = Text()
    payment_means = Text()
    payment_means_text = Text()
    payment_reference = Text()
    card_number = Text()
    card_holder = Text()
    mandate = Text()
    creditor_id = Text()
    debited_account = Text()
    line_total = Number()
    allowance_total = Number()
    charge_total = Number()
    net_total = Number()
    vat_total = Number()
    gross_total = Number()
    prepaid = Number()
    rounding = Number()
    amount_due = Number()
    business_process = Text()
    specification = Text()

    @property
    def seller(self) -> Party:
        return Party(self.values, "seller_")

    @property
    def buyer(self) -> Party:
        return Party(self.values, "buyer_")

    @property
    def payee(self) -> Party:
        return Party(self.values, "payee_")

    @property
    def representative(self) -> Party:
        return Party(self.values, "representative_")

    @property
    def delivery(self) -> Party:
        return Party(self.values, "delivery_")

    @property
    def is_credit_note(self) -> bool:
        return self.type_code in CREDIT_TYPES

    @property
    def asks_for_money(self) -> bool:
        return self.amount_due < 0 if self.is_credit_note else self.amount_due > 0

    @property
    def taxed_items(self) -> list[Line | Adjustment]:
        """All that VAT is charged on."""
        return [*self.lines, *self.allowances, *self.charges]

    def say(self, text: str) -> str:
        """A text marked with `N_`, in the language of the export."""
        return _(text, self.language)

    def reason_for(self, adjustment: Adjustment, sign: int) -> str:
        """In words, also where the source has only a code or nothing."""
        coded = code_name("allowance-reason" if sign < 0 else "charge-reason", adjustment.reason_code, self.language)
        return adjustment.reason or coded or self.say(N_("Discount") if sign < 0 else N_("Charge"))

    def add_note(self, text: str) -> None:
        self.notes.append(Note.of(note=text))

    def number_parts(self) -> None:
        for _part in self.parts():
            pass

    def by_key(self) -> dict[str, str]:
        return {part.key(name): text for part in self.parts() for name, text in part.values.items()}


# Each group's list, and the class of its members.
GROUPS: dict[str, tuple[str, type[Part]]] = {
    "BG-1": ("notes", Note),
    "BG-3": ("preceding_invoices", PrecedingInvoice),
    "BT-29": ("seller_ids", SellerId),
    "BG-17": ("accounts", Account),
    "BG-25": ("lines", Line),
    "BT-158": ("classifications", Classification),
    "BG-27": ("allowances", Adjustment),
    "BG-28": ("charges", Adjustment),
    "BG-32": ("attributes", Attribute),
    "BG-20": ("allowances", Adjustment),
    "BG-21": ("charges", Adjustment),
    "BG-23": ("vat_breakdown", VatGroup),
    "BG-24": ("documents", SupportingDocument),
}
GROUPS_IN = {parent: [group for group in GROUPS if PARENT_OF[group] == parent] for parent in PARENT_OF.values()}
