"""The two ways to state a credit: a credit note with positive amounts, or negative amounts (Factur-X §7.1.6)."""

from dataclasses import replace

from viewer.export.amounts import spelt
from viewer.export.content import Content
from viewer.invoice.terms import Kind
from viewer.invoice.values import parse_number

INVOICE = "380"
CREDIT_NOTE = "381"


def negate(content: Content) -> None:
    """Turn the sign of every amount and quantity. Prices and rates keep theirs."""
    for part in content.parts():
        for name, text in part.values.items():
            number = parse_number(text)
            if number and (part.term(name).kind is Kind.AMOUNT or name == "quantity"):
                part.values[name] = spelt(-number)
    content.cash_discounts = [
        replace(each, amount=each.amount and -each.amount, base=each.base and -each.base)
        for each in content.cash_discounts
    ]


def as_plain_invoice(content: Content) -> None:
    """For a target that has no type for credit notes."""
    if content.is_credit_note:
        negate(content)
        content.type_code = INVOICE


def without_double_negative(content: Content) -> None:
    """A credit note over a negative amount asks for money. The national formats would read it as a credit."""
    if content.gross_total < 0:
        as_plain_invoice(content)
