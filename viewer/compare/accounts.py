"""Compares the accounts to be paid into."""

import re

from rapidfuzz.distance import Levenshtein

from viewer.compare.case import Case, both_ends
from viewer.compare.roles import Role
from viewer.compare.search import find_alike, find_identifier, find_text
from viewer.compare.shapes import compact, find_ibans, has_valid_check_digits, is_iban
from viewer.compare.sheet import Spot
from viewer.compare.text import LOOKALIKES, digits, squash
from viewer.invoice.view import Field

_BIC = re.compile(r"(?<![^\W_])[A-Z]{6}[A-Z0-9]{2}(?:[A-Z0-9]{3})?(?![^\W_])")
# Where the IBAN holds the bank's code, in countries that still print it apart from the account number after it.
_BANK_CODES = {"GB": (8, 14), "IE": (8, 14), "DE": (4, 12), "AT": (4, 9)}


def compare_accounts(case: Case) -> None:
    invoice, verdicts = case.invoice, case.verdicts
    printed = list(find_ibans(case.sheet, case.sheet.cells))
    fields = [
        field for field in (*(f for s in invoice.accounts for f in s.every("BT-84")), invoice.debited_account) if field
    ]
    for field in fields:
        verdicts.settle(field, _own(case, field.text, printed))
    ours = {compact(verdicts.spots[field].text) for field in fields if verdicts.agrees(field)}
    spare = [spot for spot in printed if compact(spot.text) not in ours and case.unclaimed(spot)]
    for scope in invoice.accounts:
        if scope.account and not verdicts.agrees(scope.account):
            _name_stand_in(case, scope.account, spare)
        if scope.bic:
            _compare_bic(case, scope.bic, is_only=len({compact(spot.text) for spot in printed}) == 1)


def _own(case: Case, account: str, printed: list[Spot]) -> Spot | None:
    for spot in find_identifier(case.sheet, account):
        longer = (other for other in printed if other.overlaps(spot) and len(squash(other.text)) > len(squash(account)))
        if not is_iban(account) or has_valid_check_digits(account) or not any(longer):
            return spot
    if not is_iban(account):
        return None
    # Poland, Norway and others print the national part alone. It does not vouch for an IBAN beside it that differs.
    is_contradicted = any(_is_near(account, spot) and not spot.cell.is_ocr for spot in printed)
    for national in () if is_contradicted else (compact(account)[2:], compact(account)[4:]):
        for spot in find_identifier(case.sheet, national):
            if not (any(map(spot.overlaps, printed)) or re.search(r"\d ?$", spot.before)):
                return spot
    if not is_contradicted and (number := _in_parts(case, compact(account))):
        return number
    alike = find_alike(account, [cell for cell in case.sheet.cells if cell.is_ocr], 85)
    return next((spot for spot in (*printed, alike) if spot and _is_misread(account, spot)), None)


def _in_parts(case: Case, iban: str) -> Spot | None:
    """The account number, where the sort code is printed too."""
    start, end = _BANK_CODES.get(iban[:2], (0, 0))
    if not end or not find_identifier(case.sheet, iban[start:end]):
        return None
    numbers = (number for number in (iban[end:], iban[end:].lstrip("0")) if len(number) > 4)
    places = (spot for number in numbers for spot in find_identifier(case.sheet, number))
    return next((spot for spot in places if not re.search(r"\d ?$", spot.before)), None)


def _is_near(account: str, spot: Spot) -> bool:
    return Levenshtein.distance(compact(account)[4:], compact(spot.text)[4:]) <= 1


def _is_misread(account: str, spot: Spot) -> bool:
    """A slip of OCR breaks the check digits. Another account has check digits of its own."""
    one, other = (squash(text).translate(LOOKALIKES) for text in (account, spot.text))
    is_slip = has_valid_check_digits(account) and one[2:4] == other[2:4] and Levenshtein.distance(one, other) <= 1
    return spot.cell.is_ocr and is_slip and not has_valid_check_digits(spot.text)


def _name_stand_in(case: Case, field: Field, spare: list[Spot]) -> None:
    evidence, account = case.evidence, compact(field.text)
    near = [spot for spot in spare if _is_near(account, spot)]
    rivals = near or [s for s in spare if not (evidence.lead_in(s) + evidence.label_beside(s)).has("direct_debit")]
    if not is_iban(account):
        rivals = [spot for spot in rivals if digits(account).lstrip("0") not in digits(spot.text)]
    if not rivals:
        labelled = [
            spot for spot in both_ends(evidence.identifiers) if evidence.identifier_role(spot).has(Role.ACCOUNT)
        ]
        national = [digits(account), digits(account[4:])]
        rivals = [
            spot
            for spot in labelled
            if case.unclaimed(spot) and any(len(digits(spot.text)) == len(number) > 6 for number in national)
        ]
    if rivals:
        rival = min(rivals, key=lambda spot: Levenshtein.distance(account, compact(spot.text)))
        case.verdicts.differ(field, rival, compact(rival.text))


def _compare_bic(case: Case, field: Field, is_only: bool) -> None:
    bic = compact(field.text)
    spellings = dict.fromkeys((bic, bic.removesuffix("XXX"), bic + "XXX"))  # XXX is the head office, and optional
    own = next((spot for spelling in spellings for spot in find_text(case.sheet, spelling, most=1)), None)
    rival = None
    if own is None and is_only and case.verdicts.agrees(field.scope.account):
        printed = (Spot(cell, *found.span()) for cell in case.sheet.cells for found in _BIC.finditer(cell.text))
        labelled = (spot for spot in printed if case.evidence.lead_in(spot, 1).has("bic") and not spot.cell.is_ocr)
        rival = next((spot for spot in labelled if spot.text[:8] != bic[:8]), None)
    case.verdicts.settle(field, own, rival)
