"""Compares the currency, and whether the document is an invoice or a credit note."""

import re
import statistics

from viewer.compare.case import Case
from viewer.compare.labels import read_label
from viewer.compare.printed import CURRENCIES, CURRENCY, Number
from viewer.compare.search import find_text
from viewer.compare.sheet import Spot

_CURRENCY = re.compile(rf"(?<![^\W\d]){CURRENCY}(?![^\W\d])")
_PLAIN_INVOICE, _CREDIT_NOTE = "380", "381"


def compare_currency(case: Case) -> None:
    field = case.invoice.currency
    if not field:
        return
    totals = [case.verdicts.spots.get(case.invoice[term]) for term in ("BT-115", "BT-112")]
    beside = [
        spot for total in totals if isinstance(total, Number) and total.currency for spot in _signs(total.cell.spot())
    ]
    anywhere = [spot for cell in case.evidence.cells_outside_lines for spot in _signs(cell.spot())]
    anywhere = anywhere or [spot for cell in case.sheet.cells[:500] for spot in _signs(cell.spot())]
    own = [spot for spot in beside or anywhere if field.text in CURRENCIES[spot.text.casefold()]]
    own = own or ([] if beside else find_text(case.sheet, field.text, most=1))
    # Away from the totals, only a label or several amounts name the invoice's currency.
    priced = {number.cell for number in case.evidence.numbers if number.currency and number.places == 2}
    rivals = beside or [s for s in anywhere if (s.cell in priced and len(priced) > 1) or _is_labelled_currency(case, s)]
    is_known = field.text.casefold() in CURRENCIES
    if not own and rivals and (is_known or len(rivals[0].text) == 3 or rivals[0].text == "€"):
        case.verdicts.differ(field, rivals[0], CURRENCIES[rivals[0].text.casefold()][0])
    else:
        case.verdicts.settle(field, next(iter(own), None))


def _signs(spot: Spot) -> list[Spot]:
    found = [Spot(spot.cell, *sign.span()) for sign in _CURRENCY.finditer(spot.text)]
    is_number = any(map(str.isdigit, spot.text))
    # "FR" before a postcode is a country, and "Ft" or "lei" in a sentence a word.
    found = [sign for sign in found if sign.text.casefold() in CURRENCIES and sign.text not in ("FR", "KR", "FT")]
    return [
        sign for sign in found if is_number or not sign.text.isalpha() or sign.text.isupper() or sign.text == "Euro"
    ]


def _is_labelled_currency(case: Case, spot: Spot) -> bool:
    return (case.evidence.lead_in(spot) + case.evidence.label_beside(spot)).has("currency")


def compare_document_type(case: Case) -> None:
    invoice, verdicts, field = case.invoice, case.verdicts, case.invoice.type_code
    if not (field and case.titles):
        return  # a code that no title speaks of stays unchecked
    title, label = case.titles[0], read_label(case.titles[0].text)
    credits = [cell for cell in case.titles if read_label(cell.text).has("credit_note", "correction")]
    total = verdicts.spots.get(invoice.gross_total) or verdicts.spots.get(invoice.amount_due)
    asks_for_money = isinstance(total, Number) and total.value > 0 and not credits
    is_large = title.size > 1.15 * statistics.median(cell.size for cell in case.sheet.cells[:400])
    # "Invoice no." is a label on credit notes too.
    says_invoice = is_large or not label.has("number", "date", "from", "to")
    says_credit = is_large and label.has("credit_note") and not label.has("correction")
    if invoice.is_credit_note and invoice.is_credit and asks_for_money and says_invoice:
        verdicts.differ(field, title.spot(), _PLAIN_INVOICE)
    elif field.text == _PLAIN_INVOICE and not invoice.is_credit and says_credit:
        # Only a plain invoice is held to this: in German a self-billed one is a "Gutschrift" too.
        verdicts.differ(field, title.spot(), _CREDIT_NOTE)
    else:
        verdicts.agree(field, (credits[0] if credits and invoice.is_credit else title).spot(), claim=False)
