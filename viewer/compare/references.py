"""Compares the invoice number and the references to orders, contracts and earlier invoices."""

from rapidfuzz.distance import Levenshtein

from viewer.compare.case import Case
from viewer.compare.roles import Role
from viewer.compare.search import find_alike, find_identifier, find_text
from viewer.compare.sheet import Spot
from viewer.compare.text import digits, squash
from viewer.invoice.view import Field

_ROLES = {
    "BT-13": Role.ORDER,
    "BT-12": Role.CONTRACT,
    "BT-11": Role.PROJECT,
    "BT-16": Role.DELIVERY,
    "BT-46": Role.CUSTOMER,
    "BT-83": Role.PAYMENT_REFERENCE,
}
_MOST_IDENTIFIERS = 400


def compare_references(case: Case) -> None:
    invoice = case.invoice
    fields = [(invoice[term], role) for term, role in _ROLES.items() if invoice[term]]
    fields += [
        (scope.preceding_number, Role.PRECEDING) for scope in invoice.preceding_invoices if scope.preceding_number
    ]
    missed = [(field, role) for field, role in fields if not _find_reference(case, field, role)]
    if invoice.number:
        _compare_number(case, invoice.number)
    for field, role in missed:
        # Senders mix up their references freely, so only a near miss under the right label is a difference.
        labelled = [spot for spot in _spare(case) if case.evidence.identifier_role(spot).firmly(role)]
        case.verdicts.settle(field, None, next((spot for spot in labelled if _is_near(field.text, spot.text)), None))


def _find_reference(case: Case, field: Field, role: Role) -> bool:
    places = find_identifier(case.sheet, field.text) or find_text(case.sheet, field.text)
    own = next((spot for spot in places if case.evidence.identifier_role(spot).has(role)), None)
    if own or (places and len(field.text) > 2):
        case.verdicts.agree(field, own or places[0], claim=own is not None)
    return field in case.verdicts


def _spare(case: Case) -> list[Spot]:
    return [spot for spot in case.evidence.identifiers[:_MOST_IDENTIFIERS] if case.unclaimed(spot)]


def _is_near(value: str, printed: str) -> bool:
    """Whether two identifiers are one slip apart, or one is the other with a little more."""
    one, other = sorted((squash(value), squash(printed)), key=len)
    is_piece = len(one) >= 3 and one in other and len(other) - len(one) <= 4
    return len(other) >= 4 and (is_piece or Levenshtein.distance(one, other) <= (1 if len(other) < 8 else 2))


def _compare_number(case: Case, field: Field) -> None:
    role_of = case.evidence.identifier_role

    def strength(spot: Spot) -> int:
        reading = role_of(spot)
        if reading.has(Role.NUMBER) and (reading.is_firm or len(spot.text) >= min(3, len(field.text))):
            return 4 if reading.is_firm else 2 if reading.has(Role.OTHER) else 3
        return 1 if not reading.is_firm or reading.has(Role.PAYMENT_REFERENCE) else 0

    places = find_identifier(case.sheet, field.text)
    places = [spot for spot in places if len(field.text) > 3 or spot.row not in case.evidence.line_rows]
    own = max(places, key=strength, default=None)
    if own and strength(own) >= 3:
        return case.verdicts.agree(field, own)
    others = [spot for spot in _spare(case) if not any(spot.overlaps(place) for place in places)]
    rival = max(others, key=lambda spot: strength(spot) + 2.5 * _is_near(field.text, spot.text), default=None)
    weight = strength(rival) + 2 * _is_near(field.text, rival.text) if rival else 0
    if own and weight < (5 if strength(own) == 2 else 4 if strength(own) else 2):
        return case.verdicts.agree(field, own)
    if misread := _misread(case, field.text):
        return case.verdicts.agree(field, misread)
    return case.verdicts.settle(field, None, rival if weight >= (2 if own else 3) else None)


def _misread(case: Case, text: str) -> Spot | None:
    """OCR may get the letters and marks of an identifier wrong. Its digits must be right."""
    alike = find_alike(text, [cell for cell in case.sheet.cells if cell.is_ocr], 80)
    return alike if alike and digits(alike.text) == digits(text) and len(digits(text)) > 3 else None
