"""What a label says about the value that it stands with: "Total excl. VAT" makes an amount the net total."""

from dataclasses import dataclass
from enum import Enum, IntEnum, auto

from viewer.compare.labels import Label


class Role(Enum):
    # Amounts
    DUE = auto()
    GROSS = auto()
    NET = auto()
    VAT = auto()
    BASE = auto()
    SUBTOTAL = auto()
    TOTAL = auto()  # some total; the label doesn't say which
    PAID = auto()
    ROUNDING = auto()
    ALLOWANCE = auto()
    CHARGE = auto()
    CARRY = auto()
    # Dates, and DUE
    ISSUE = auto()
    PERIOD = auto()
    # Identifiers, and the dates that go with them
    NUMBER = auto()
    PRECEDING = auto()
    ORDER = auto()
    DELIVERY = auto()
    CONTRACT = auto()
    PROJECT = auto()
    CUSTOMER = auto()
    PAYMENT_REFERENCE = auto()
    VAT_ID = auto()
    ACCOUNT = auto()
    # Something that the data has no term for, such as a cash discount or the share capital
    OTHER = auto()


class Fit(IntEnum):
    """How well a printed value's label fits the role that is looked for."""

    AGAINST = 0  # it is labelled as something else
    UNLABELLED = 1
    VAGUE = 2  # "No.", "Date"
    IMPLIED = 3  # "Invoice 17", "… of 5 March"
    LABELLED = 4  # "Invoice number"


@dataclass(frozen=True, slots=True)
class Reading:
    """The roles that a printed value may have. None at all means that nothing is known against any."""

    roles: frozenset[Role] = frozenset()
    is_firm: bool = False  # said by a plain label, not guessed from a sentence or a vague word
    from_above: bool = False

    def __bool__(self) -> bool:
        return bool(self.roles)

    def has(self, *roles: Role) -> bool:
        return not self.roles.isdisjoint(roles)

    def firmly(self, *roles: Role) -> bool:
        return self.is_firm and self.has(*roles)


def _said(label: Label, *roles: Role) -> Reading:
    return Reading(frozenset(roles), label.is_crisp)


def _guessed(*roles: Role) -> Reading:
    return Reading(frozenset(roles))


def amount_role(label: Label) -> Reading:
    is_sum = label.has("total", "amount", "subtotal")
    if label.has("cash_discount", "aside", "next", "instalment") or (label.has("total") and label.has("quantity")):
        return _said(label, Role.OTHER)
    if label.has("carry"):
        return _said(label, Role.CARRY)
    if label.has("due") or (label.has("refund") and not label.has("paid")):
        if label.has("preceding"):
            return _said(label, Role.OTHER)
        if label.has("allowance") and not label.has("after"):
            return _guessed(Role.OTHER)
        is_tax = label.has("vat") and not label.has("incl", "excl")
        return _said(label, Role.VAT if is_tax else Role.DUE)
    if label.has("paid"):
        return _guessed(Role.OTHER) if label.has("due_date") else _said(label, Role.PAID)  # a deposit yet to be paid
    if label.has("rounding"):
        return _guessed(Role.ROUNDING, Role.TOTAL) if label.has("total") else _said(label, Role.ROUNDING)
    if label.has("allowance", "charge"):
        if is_sum and label.has("after", "excl", "incl") and not label.has("vat"):
            return _guessed(Role.SUBTOTAL, Role.TOTAL)
        return _said(label, Role.ALLOWANCE if label.has("allowance") else Role.CHARGE)
    reading = _total_role(label, is_sum)
    # The total of an order or a contract may be this invoice's, or far more.
    return _guessed(*reading.roles) if label.has("order", "sales_order", "contract", "preceding") else reading


def _total_role(label: Label, is_sum: bool) -> Reading:
    if label.has("base"):
        return _said(label, Role.BASE)
    if label.has("lines") and is_sum:
        return _said(label, Role.SUBTOTAL)
    if label.has("vat") and label.has("excl"):
        return _said(label, Role.SUBTOTAL if label.has("gross", "subtotal") else Role.NET)
    if label.has("vat") and label.has("incl"):
        # "incl. 19 % VAT" stands before the tax as often as before the total.
        return _said(label, Role.GROSS) if is_sum or label.has("gross") else _guessed(Role.VAT, Role.GROSS)
    if label.has("subtotal"):
        return _said(label, Role.SUBTOTAL)
    if label.has("net"):
        return _said(label, Role.NET)
    if label.has("gross"):
        return _said(label, Role.GROSS)
    if label.has("vat"):
        return _said(label, Role.VAT)
    if label.has("pay"):
        return _guessed(Role.DUE, Role.TOTAL)
    if is_sum and label.has("invoice", "credit_note"):
        return _said(label, Role.GROSS, Role.TOTAL)
    if label.has("total"):
        return _said(label, Role.TOTAL)
    return Reading()


_REFERENCES = {
    "preceding": Role.PRECEDING,
    "order": Role.ORDER,
    "sales_order": Role.OTHER,
    "delivery": Role.DELIVERY,
    "contract": Role.CONTRACT,
    "project": Role.PROJECT,
}


def date_role(label: Label) -> Reading:
    if label.has("next"):
        return _said(label, Role.OTHER)
    if label.has("cash_discount") or (label.has("allowance") and label.has("pay", "until", "terms")):
        return _said(label, Role.OTHER)
    if label.has("due_date", "due"):
        return Reading(frozenset({Role.DUE}), label.is_crisp or label.has("until", "due_date"))
    if label.has("pay", "terms", "days") or (label.has("until") and label.has("net", "paid", "account")):
        return Reading(frozenset({Role.DUE}), label.has("until") or label.is_crisp)
    if label.has("instalment"):
        return _guessed(Role.DUE)
    if label.has("aside", "paid"):
        return _said(label, Role.OTHER)
    if label.has("period"):
        return _said(label, Role.PERIOD)
    roles = [role for meaning, role in _REFERENCES.items() if label.has(meaning)]
    is_issue = label.has("issue") or (label.has("invoice", "credit_note", "correction") and label.has("date", "dated"))
    if roles == [Role.DELIVERY] and is_issue and label.has("date"):  # "Invoice and delivery date"
        return _said(label, Role.DELIVERY, Role.ISSUE)
    if roles:
        return _said(label, *roles)
    if is_issue:
        return _said(label, Role.ISSUE)
    if label.has("date") and not label.unknown:
        return _guessed(Role.ISSUE)
    if label.has("until") and not label.has("dated"):
        return _guessed(Role.DUE, Role.PERIOD)
    return Reading()


def identifier_role(label: Label) -> Reading:
    if label.has("vat_id") or (label.has("vat") and not label.unknown and not label.has("invoice", "total", "amount")):
        return _said(label, Role.VAT_ID)
    if label.has("payment_reference"):
        return _said(label, Role.PAYMENT_REFERENCE)
    if roles := [role for meaning, role in _REFERENCES.items() if label.has(meaning)]:
        return _said(label, *roles)
    if label.has("registration", "contact", "page", "bic", "bank", "direct_debit", "aside", "address", "period"):
        return _said(label, Role.OTHER)
    if label.has("account"):
        return _said(label, Role.ACCOUNT)
    if label.has("buyer") and label.has("number"):
        return _said(label, Role.CUSTOMER)
    if label.has("invoice", "credit_note", "correction") and not label.has("date", "total", "amount", "buyer"):
        is_plain = label.has("number") and label.is_crisp and not label.has("your", "pay")
        return Reading(frozenset({Role.NUMBER}), is_plain)
    if label.meanings - {"filler"} in ({"number"}, {"reference"}) and not label.unknown:
        return _guessed(Role.NUMBER, Role.OTHER)
    return Reading()
