"""Compares the VAT ids of seller and buyer, printed with spaces or without the country."""

import re

from rapidfuzz.distance import Levenshtein

from viewer.compare.case import Case, both_ends
from viewer.compare.roles import Role
from viewer.compare.search import find_identifier, find_text
from viewer.compare.shapes import compact, find_ibans, find_vat_ids
from viewer.compare.sheet import Spot
from viewer.compare.sides import TERMS, Side, Sides, own_places, shared_out
from viewer.compare.text import digits

_REGISTER = re.compile("(?:MVA|MWST|TVA|IVA)$")  # Norway and Switzerland append the tax's name
_SHORTEST = 7  # digits


def compare_vat_ids(case: Case, sides: Sides) -> None:
    printed, verdicts = _PrintedIds(case, sides), case.verdicts
    fields = {side: case.invoice[terms.vat_id] for side, terms in TERMS.items() if case.invoice[terms.vat_id]}
    places = {side: printed.find(field.text) for side, field in fields.items()}
    is_twice = len({compact(field.text) for field in fields.values()}) < len(fields)
    own = own_places(places, sides.of_number, is_twice)
    if is_twice:
        own = shared_out(
            own, lambda side: printed.stand_in(side, compact(fields[side].text), [], True), sides.of_number
        )
    for side, spot in own.items():
        verdicts.agree(fields[side], spot)
    taken = [compact(fields[side].text) for side in own]
    for side, field in fields.items():
        if side in own:
            continue
        if rival := printed.stand_in(side, compact(field.text), taken, is_twice):
            country = "" if rival.text[:2].isalpha() else re.sub(r"\d.*", "", compact(field.text))[:2]
            verdicts.differ(field, rival, country + compact(rival.text))
        else:
            # With no other id on the pages, only its own label speaks against one.
            unopposed = (spot for spot in places[side] if sides.named_by_label(spot) is not side.opposite)
            verdicts.settle(field, next(filter(case.unclaimed, unopposed), None))


class _PrintedIds:
    def __init__(self, case: Case, sides: Sides) -> None:
        self._case, self._sides = case, sides
        cells = both_ends(case.evidence.cells_outside_lines, 2000)
        self._ibans = both_ends(list(find_ibans(case.sheet, cells)), 50)
        self._with_country = both_ends(_apart_from(list(find_vat_ids(cells)), self._ibans), 50)

    def find(self, vat_id: str) -> list[Spot]:
        sheet, whole = self._case.sheet, compact(vat_id)
        found = find_text(sheet, whole) or find_text(sheet, _REGISTER.sub("", whole))
        national = re.sub("^[A-Z]{2}", "", whole)
        # "VAT NO 123456789" is no Norwegian id.
        prefixed = [spot for spot in self._with_country if not spot.text.upper().startswith("NO ")]
        for spelling in dict.fromkeys((national, _REGISTER.sub("", national))):
            if len(spelling) >= _SHORTEST and spelling != whole:
                found += _apart_from(find_identifier(sheet, spelling), prefixed)
        return _apart_from(found, self._ibans)

    def stand_in(self, side: Side, vat_id: str, taken: list[str], is_twice: bool) -> Spot | None:
        """The id that the pages give this party: a near miss, or one that no value of the data accounts for."""
        evidence, number = self._case.evidence, digits(vat_id)
        long = [spot for spot in both_ends(evidence.identifiers) if len(digits(spot.text).lstrip("0")) >= _SHORTEST - 1]
        representative = digits(self._case.invoice.representative_vat_id.text)
        options = []
        for spot in self._with_country + _apart_from(long, self._with_country + self._ibans):
            text, reading, has_country = compact(spot.text), evidence.identifier_role(spot), spot in self._with_country
            is_near = Levenshtein.distance(number, digits(text)) <= 1
            is_vat_id = reading.has(Role.VAT_ID) or (has_country and (is_twice or not reading))
            bare = text if has_country else digits(text)
            if not (is_near or is_vat_id) or text in vat_id or any(bare in other for other in taken):
                continue
            weight = self._sides.of_number(spot).weight(side)
            # An id that nothing ties to the buyer is the seller's, who must print one.
            is_own = weight > 0 or (
                digits(text) != representative and (is_twice or (weight >= -1 and side is Side.SELLER))
            )
            if is_own or (is_near and digits(text) != representative):
                options.append((8 * is_near + weight + 2 * is_vat_id + has_country, spot))
        return max(options, key=lambda option: option[0], default=(0, None))[1]


def _apart_from(spots: list[Spot], others: list[Spot]) -> list[Spot]:
    return [spot for spot in spots if not any(map(spot.overlaps, others))]
