"""Compares the invoice number and the references to orders, contracts and earlier invoices."""

from string import ascii_lowercase

from rapidfuzz.distance import Levenshtein

from viewer.compare.case import Case, both_ends
from viewer.compare.roles import Fit, Role
from viewer.compare.search import find_alike, find_identifier, find_text
from viewer.compare.sheet import Spot
from viewer.compare.text import digits, squash
from viewer.invoice.terms import Kind
from viewer.invoice.view import Field

_ROLES = {
    "BT-13": Role.ORDER,
    "BT-12": Role.CONTRACT,
    "BT-11": Role.PROJECT,
    "BT-16": Role.DELIVERY,
    "BT-46": Role.CUSTOMER,
    "BT-83": Role.PAYMENT_REFERENCE,
}
_UNMISTAKABLE = (Role.ORDER, Role.CONTRACT, Role.PRECEDING, Role.PAYMENT_REFERENCE)
_NEAR_MISS = 2.5  # added to a label's fit
# What another number must weigh to be taken for the invoice number, by how the data's own is printed.
_OUTWEIGHS: dict[Fit | None, float] = {
    None: _NEAR_MISS,
    Fit.AGAINST: Fit.VAGUE,
    Fit.UNLABELLED: Fit.LABELLED,
    Fit.VAGUE: Fit.LABELLED + 1,
}


def compare_references(case: Case) -> None:
    invoice = case.invoice
    fields = [(invoice[term], role) for term, role in _ROLES.items()]
    fields += [(scope.preceding_number, Role.PRECEDING) for scope in invoice.preceding_invoices]
    missed = [(field, role) for field, role in fields if field and not _find_reference(case, field, role)]
    if invoice.number:
        case.verdicts.settle(invoice.number, *_find_number(case, invoice.number.text))
    for field, role in missed:
        case.verdicts.settle(field, None, _stand_in(case, field, role))


def _find_reference(case: Case, field: Field, role: Role) -> bool:
    places = find_identifier(case.sheet, field.text) or find_text(case.sheet, field.text)
    if not places and len(field.text) > 3:  # a prefix such as "PO" is often added only for print
        places = [spot for spot in _spare(case) if squash(spot.text).lstrip(ascii_lowercase) == squash(field.text)]
    own = next((spot for spot in places if case.evidence.identifier_role(spot).has(role)), None)
    if own or (places and len(field.text) > 2):
        case.verdicts.agree(field, own or places[0], claim=own is not None)
    return field in case.verdicts


def _spare(case: Case) -> list[Spot]:
    return [spot for spot in both_ends(case.evidence.identifiers) if case.unclaimed(spot)]


def _is_near(value: str, printed: str) -> bool:
    """Whether two identifiers are one slip apart, or one is the other with a little more."""
    one, other = sorted((squash(value), squash(printed)), key=len)
    is_piece = len(one) >= 3 and one in other and len(other) - len(one) <= 4
    return len(other) >= 4 and (is_piece or Levenshtein.distance(one, other) <= (1 if len(other) < 8 else 2))


def _stand_in(case: Case, field: Field, role: Role) -> Spot | None:
    """Senders mix up their references freely. A near miss differs, or the one value under the very label."""
    value = squash(field.text)
    labelled = [spot for spot in _spare(case) if case.evidence.identifier_role(spot).firmly(role)]
    if role is Role.PAYMENT_REFERENCE:  # it may be worded around the number
        labelled = [spot for spot in labelled if squash(spot.text) not in value]
    if near := next((spot for spot in labelled if _is_near(value, spot.text)), None):
        return near
    known = [squash(other.text) for other in case.invoice.fields() if other.kind is Kind.ID]
    strange = [spot for spot in labelled if not any(squash(spot.text) in text for text in known)]
    is_comparable = role in _UNMISTAKABLE and len(labelled) == len(strange) == 1 and len(digits(value)) > 3
    return strange[0] if is_comparable and len(digits(strange[0].text)) > 3 else None


def _number_fit(case: Case, spot: Spot) -> Fit:
    reading = case.evidence.identifier_role(spot)
    if reading.firmly(Role.NUMBER):
        return Fit.LABELLED
    if reading.has(Role.NUMBER) and len(spot.text) >= min(3, len(case.invoice.number.text)):
        return Fit.VAGUE if reading.has(Role.OTHER) else Fit.IMPLIED
    return Fit.AGAINST if reading.is_firm and not reading.has(Role.PAYMENT_REFERENCE) else Fit.UNLABELLED


def _find_number(case: Case, number: str) -> tuple[Spot | None, Spot | None]:
    """The place of the invoice number, or else the number that stands in its place."""
    places = find_identifier(case.sheet, number)
    places = [spot for spot in places if len(number) > 3 or not case.evidence.in_lines(spot.cell)]
    own = max(places, key=lambda spot: _number_fit(case, spot), default=None)
    own_fit = _number_fit(case, own) if own else None
    if own_fit and own_fit >= Fit.IMPLIED:
        return own, None
    others = [spot for spot in _spare(case) if not any(map(spot.overlaps, places))]
    if own is None and (alike := _alike(case, number)):
        pieces = [spot for spot in others if spot.overlaps(alike)]
        if not any(len(squash(piece.text)) >= len(squash(number)) and _is_near(number, piece.text) for piece in pieces):
            others = [spot for spot in others if spot not in pieces] + [alike]
    weights = {spot: _number_fit(case, spot) + _NEAR_MISS * _is_near(number, spot.text) for spot in others}
    rival = max(weights, key=weights.__getitem__, default=None)
    if rival is None or weights[rival] < _OUTWEIGHS[own_fit]:
        return own or _misread(case, number), None
    if number[0] == "#" and rival.before.endswith("#"):
        rival = Spot(rival.cell, rival.start - 1, rival.end)
    return _misread(case, number), rival


def _alike(case: Case, number: str) -> Spot | None:
    """A number may hold spaces and brackets, or look like a date."""
    cells = [cell for cell in both_ends(case.evidence.cells_outside_lines) if digits(cell.text)]
    alike = find_alike(number, cells, 80)
    return alike if alike and _is_near(number, alike.text) and case.unclaimed(alike) else None


def _misread(case: Case, text: str) -> Spot | None:
    """OCR may get the letters and marks of an identifier wrong. Its digits must be right."""
    alike = find_alike(text, [cell for cell in case.sheet.cells if cell.is_ocr], 80)
    return alike if alike and digits(alike.text) == digits(text) and len(digits(text)) > 3 else None
