"""The ways in which an invoice says that its amount due must not be transferred, in any format."""

from collections.abc import Collection, Iterable
from enum import Enum

from viewer.formats.ebinterface.deriving import payment_kind
from viewer.formats.national.nodes import child
from viewer.invoice.view import Invoice
from viewer.language import LANGUAGES, N_, _

# UNTDID 4461
TRANSFERS, CARDS, DIRECT_DEBITS = ("30", "58"), ("48", "54", "55"), ("49", "59")
UNDEFINED_MEANS = "1"
_OFFSET = "97"
_VAGUE = frozenset({"", UNDEFINED_MEANS, "ZZZ"})


class NoTransfer(Enum):
    """Exported files hold these sentences and are read by them, so neither they nor their translations may change."""

    DIRECT_DEBIT = N_("The seller collects this amount by direct debit. Do not transfer it.")
    CARD = N_("This invoice is paid by card. Do not transfer the amount.")
    OFFSET = N_("This amount is offset against other claims. Do not transfer it.")
    NOT_PAYABLE = N_("The sender says that this invoice is not to be paid.")


def no_transfer(invoice: Invoice) -> NoTransfer | None:
    """Whatever the amount: a credit, or an invoice that is paid in full, says it by that."""
    return by_method(invoice) or in_notes(invoice) or by_mark(invoice)


def in_fields(invoice: Invoice) -> NoTransfer | None:
    """What any program can see, without reading the notes."""
    return by_method(invoice) or by_mark(invoice)


def in_notes(invoice: Invoice) -> NoTransfer | None:
    return in_words(note.note.text for note in invoice.notes)


def by_method(invoice: Invoice) -> NoTransfer | None:
    codes = {field.text for field in invoice.every("BT-81")}
    if reason := by_codes(codes):
        return reason
    is_vague = codes <= _VAGUE
    if invoice.mandate and not any(scope.account for scope in invoice.accounts):
        return NoTransfer.DIRECT_DEBIT
    if is_vague and (invoice.mandate or invoice.debited_account):
        return NoTransfer.DIRECT_DEBIT
    return NoTransfer.CARD if is_vague and invoice.card_number else None


def by_codes(codes: Collection[str]) -> NoTransfer | None:
    """A direct debit is collected whatever else is offered. A card beside a transfer is the buyer's choice."""
    if any(code in DIRECT_DEBITS for code in codes):
        return NoTransfer.DIRECT_DEBIT
    if codes and all(code in CARDS for code in codes):
        return NoTransfer.CARD
    return NoTransfer.OFFSET if set(codes) == {_OFFSET} else None


def by_mark(invoice: Invoice) -> NoTransfer | None:
    """An Estonian `Payable` of NO, or ebInterface's `NoPayment`."""
    method = child(invoice.node, "PaymentMethod") if invoice.syntax == "ebinterface" else None
    is_marked = invoice.own("payable").text == "NO" or payment_kind(method) == "NoPayment"
    return NoTransfer.NOT_PAYABLE if is_marked else None


def in_words(notes: Iterable[str]) -> NoTransfer | None:
    """The sentence that an export adds where its target has no field for it, in any language."""
    text = " ".join(word for note in notes for word in note.split())
    said = (reason for reason in NoTransfer for language in LANGUAGES if _(reason.value, language) in text)
    return next(said, None) if text else None
