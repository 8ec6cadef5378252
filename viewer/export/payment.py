"""The payment method of an export. What must not be transferred stays so in every format."""

from collections.abc import Sequence

from viewer.checks.official_codes import official_codes
from viewer.export.answers import Answer
from viewer.export.content import Content
from viewer.export.identifiers import compact, is_iban
from viewer.formats.transfer import UNDEFINED_MEANS, NoTransfer, by_codes, by_mark, by_method, in_words
from viewer.invoice.view import Invoice

_MEANS_FOR = {NoTransfer.DIRECT_DEBIT: "49", NoTransfer.CARD: "48"}
_TRANSFER = "30"


def chosen_method(answers: Sequence[Answer]) -> str | None:
    """The code that the user gave. It is empty if they removed the source's, and None if they left it."""
    return next((answer.text for answer in reversed(answers) if answer.term.id == "BT-81"), None)


def settle_payment(content: Content, invoice: Invoice, chosen: str | None) -> None:
    """Once the totals stand. A `chosen` method replaces the source's."""
    for account in content.accounts:
        if is_iban(account.account):
            account.account = compact(account.account)
    method = by_codes([content.payment_means]) if chosen else by_method(invoice)
    said = in_words(note.note for note in content.notes) or by_mark(invoice)
    content.no_transfer = method or (said if content.asks_for_money else None)
    if chosen is None:  # of several methods, the one that decides
        codes = (field.text for field in invoice.every("BT-81") if field)
        content.payment_means = next((code for code in codes if by_codes([code]) is method), content.payment_means)
        if content.no_transfer and not method and invoice.payment_means.derived:
            content.drop("payment_means")  # an account alone implied the transfer
    if content.payment_means not in official_codes("payment-means"):
        content.payment_means = _implied_means(content, method)
    if not by_codes([content.payment_means]):
        note_no_transfer(content)


def note_no_transfer(content: Content) -> None:
    """For a target that has no code for the reason."""
    if content.no_transfer and content.asks_for_money and not in_words(note.note for note in content.notes):
        content.add_note(content.say(content.no_transfer.value))


def _implied_means(content: Content, method: NoTransfer | None) -> str:
    if method in _MEANS_FOR:
        return _MEANS_FOR[method]
    if content.no_transfer:
        return UNDEFINED_MEANS
    return _TRANSFER if content.accounts else ""
