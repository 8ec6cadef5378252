"""What a list or a report needs of an invoice, as plain text that can cross processes and be stored."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from viewer.invoice.values import parse_number
from viewer.invoice.view import Invoice


class LineRow(NamedTuple):
    id: str
    name: str
    quantity: str
    unit: str
    price: str
    base_quantity: str
    rate: str
    net_amount: str


class VatRow(NamedTuple):
    category: str
    rate: str
    taxable_amount: str
    tax_amount: str
    exemption_reason: str


class Account(NamedTuple):
    key: str
    path: str
    number: str


@dataclass(frozen=True)
class Summary:
    position: int = 1  # among the invoices of its file
    number: str = ""
    number_path: str = ""
    seller: str = ""
    seller_vat_id: str = ""
    seller_ids: tuple[str, ...] = ()
    buyer: str = ""
    issue_date: str = ""
    due_date: str = ""
    currency: str = ""
    net_total: str = ""
    vat_total: str = ""
    gross_total: str = ""
    amount_due: str = ""
    payment_reference: str = ""
    is_credit: bool = False
    sign: int = 1  # -1 where the file writes a credit with positive amounts
    accounts: tuple[Account, ...] = ()
    lines: tuple[LineRow, ...] = ()
    vat: tuple[VatRow, ...] = ()

    def signed(self, amount: str) -> Decimal | None:
        """One of its amounts as the buyer books it: negative on a credit, whichever sign the file uses."""
        number = parse_number(amount)
        return number.copy_negate() if number and self.sign < 0 else number


def summarise(invoice: Invoice, *, with_rows: bool = True) -> Summary:
    negative = (invoice.gross_total.number or invoice.amount_due.number or 0) < 0
    accounts = (scope.account for scope in invoice.accounts)
    return Summary(
        position=invoice.index,
        number=invoice.number.text,
        number_path=invoice.number.path,
        seller=invoice.seller_name.text or invoice.seller_trading_name.text,
        seller_vat_id=invoice.seller_vat_id.text,
        seller_ids=_seller_ids(invoice),
        buyer=invoice.buyer_name.text,
        issue_date=invoice.issue_date.text,
        due_date=invoice.due_date.text,
        currency=invoice.currency.text,
        net_total=invoice.net_total.text,
        vat_total=invoice.vat_total.text,
        gross_total=invoice.gross_total.text,
        amount_due=invoice.amount_due.text,
        payment_reference=invoice.payment_reference.text,
        is_credit=invoice.is_credit,
        sign=-1 if invoice.is_credit != negative else 1,
        accounts=tuple(Account(field.key, field.path, field.text) for field in accounts if field),
        lines=_lines(invoice) if with_rows else (),
        vat=_vat(invoice) if with_rows else (),
    )


def compact(text: str) -> str:
    """Letters and digits alone, so that spacing, punctuation, accents and case make no difference."""
    return re.sub(r"[\W_]", "", unicodedata.normalize("NFKD", text.casefold()))


def _seller_ids(invoice: Invoice) -> tuple[str, ...]:
    """Everything that tells who the seller is. Two invoices are from one seller when they share any of these."""
    numbers = {"vat": invoice.seller_vat_id, "register": invoice.seller_registration, "tax": invoice.seller_tax_number}
    # Placeholders such as ebInterface's 00000000 or "n/a" would make one seller of many.
    ids = [f"{kind}:{compact(field.text)}" for kind, field in numbers.items() if _is_identifier(compact(field.text))]
    names = (compact(field.text) for field in (invoice.seller_name, invoice.seller_trading_name))
    return tuple(dict.fromkeys([*ids, *(f"name:{name}" for name in names if name)]))


def _is_identifier(text: str) -> bool:
    return len(text) >= 6 and re.search("[1-9]", text) is not None


def _lines(invoice: Invoice) -> tuple[LineRow, ...]:
    return tuple(LineRow(*(getattr(line, name).text for name in LineRow._fields)) for line in invoice.lines)


def _vat(invoice: Invoice) -> tuple[VatRow, ...]:
    return tuple(VatRow(*(getattr(row, name).text for name in VatRow._fields)) for row in invoice.vat_breakdown)
