"""Compares the names and VAT ids of seller and buyer. One printed party cannot be both."""

import re
from collections.abc import Callable, Iterator
from functools import cached_property
from itertools import takewhile

from rapidfuzz import fuzz
from rapidfuzz.distance import Levenshtein

from viewer.compare.case import Case
from viewer.compare.labels import read_label
from viewer.compare.roles import Role
from viewer.compare.search import find_alike, find_identifier, find_text
from viewer.compare.shapes import compact, find_ibans, find_vat_ids
from viewer.compare.sheet import Cell, Spot
from viewer.compare.sides import Hints, Side, Sides, side_of_heading
from viewer.compare.text import digits, squash, words
from viewer.invoice.view import Field

_PARTIES = (Side.SELLER, Side.BUYER)
# Trading names, contacts, further address lines and third parties stand near a name, and look like one.
_NOT_NAMES = ("BT-28", "BT-45", "BT-41", "BT-56", "BT-36", "BT-162", "BT-51", "BT-163", "BT-59", "BT-62")
_SEPARATOR = re.compile(r" [-–—·•●|/] |, ")
_POSTCODE_AND_TOWN = re.compile(r"(?:[A-Z]{1,2}[ -])?(?:\d{4,5}|\d\d-\d{3}) [^\W\d]")
_Weighed = list[tuple[int, Spot]]


def compare_parties(case: Case) -> None:
    parties = _Parties(case)
    parties.compare_names()
    parties.compare_vat_ids()


def _without_legal_form(name: str) -> str:
    parts = name.split()
    while len(parts) > 1 and (read_label(parts[-1]).has("legal_form") or len(squash(parts[-1])) < 2):
        parts.pop()
    return " ".join(parts)


def _telling_words(name: str) -> set[str]:
    """Without their order and without "and", which is "&" as often."""
    return {word for word in words(name) if read_label(word).meanings != {"filler"}} or {name}


class _Parties:
    def __init__(self, case: Case) -> None:
        self.case, self.sheet, self.verdicts = case, case.sheet, case.verdicts
        self.sides = Sides(case)

    def _field(self, side: Side, place: int) -> Field:
        return self.case.invoice[side.value[place]]

    def _own_places(
        self, places: dict[Side, list[Spot]], hints: Callable[[Spot], Hints], same: bool
    ) -> dict[Side, Spot]:
        """For each side the place that is most surely its own, unless all are the other side's."""
        weighed: dict[Side, _Weighed] = {
            side: [(hints(spot).weight(side), spot) for spot in spots[:8] + spots[8:][-4:]]
            for side, spots in places.items()
        }
        best = {side: max(options, key=lambda option: option[0]) for side, options in weighed.items() if options}
        if same and len(best) == 2:
            is_twice = best[Side.SELLER][1] is not best[Side.BUYER][1] and min(w for w, _spot in best.values()) >= 2
            if not is_twice:
                del best[min(reversed(_PARTIES), key=lambda side: best[side][0])]
            return {side: spot for side, (_weight, spot) in best.items()}
        if len(best) == 2 and self._are_swapped(places, hints):
            return {}
        return {
            side: spot
            for side, (weight, spot) in best.items()
            if weight > -2 or not self._is_others(side, hints(spot), best.get(side.opposite))
        }

    def _are_swapped(self, places: dict[Side, list[Spot]], hints: Callable[[Spot], Hints]) -> bool:
        """Without labels: the data's buyer stands in the letterhead and the footer, its seller only in the window."""
        found = {side: [hints(spot) for spot in spots[:12]] for side, spots in places.items()}
        if any(hint.label is side for side, own in found.items() for hint in own):
            return False
        is_sender = [hint.place is Side.SELLER for hint in found[Side.BUYER]]
        pages = {spot.row.page for spot in places[Side.BUYER]}
        return all(hint.place is Side.BUYER for hint in found[Side.SELLER]) and sum(is_sender) > len(pages)

    def _is_others(self, side: Side, hints: Hints, opposite: tuple[int, Spot] | None) -> bool:
        """Evidence against a side counts only if the other party has no better place of its own."""
        return side.opposite in (hints.label, hints.address) and (opposite is None or opposite[0] < 2)

    def compare_names(self) -> None:
        fields = {side: self._field(side, 0) for side in _PARTIES if self._field(side, 0)}
        places = {side: self._find_name(field.text) for side, field in fields.items()}
        same = len({squash(field.text) for field in fields.values()}) < len(fields)
        if same:
            places[Side.BUYER] = places[Side.SELLER]
        own = self._own_places(places, self.sides.of_name, same)
        for side, spot in own.items():
            self.verdicts.agree(fields[side], spot)
        for side, field in fields.items():
            if side not in own:
                swapped = places.get(side.opposite, []) if places[side] and not own else []
                rival = next(iter(swapped), None) or self._printed_name(
                    side, field.text, is_elsewhere=bool(places[side])
                )
                stands = places[side] and not same and not rival  # nothing else is offered for it
                self.verdicts.settle(field, places[side][0] if stands else None, rival)

    def _find_name(self, name: str) -> list[Spot]:
        found = find_text(self.sheet, name)
        found = [spot for spot in found if not re.search(r"[@.]$", spot.before)] or found
        if not found and len(squash(short := _without_legal_form(name))) > 3:
            # A letterhead may leave the legal form out. Another legal form is another firm.
            found = find_text(self.sheet, short)
            if any(read_label(" ".join(spot.after.split()[:1])).has("legal_form") for spot in found):
                found = []
            found = [spot for spot in found if spot.start == 0 and not re.match(r" ?[\w@.]", spot.after)]
        if not found:
            wanted = _telling_words(name)
            cells = self.case.evidence.cells_outside_lines[:300]
            found = [
                cell.spot() for cell in cells if len(cell.text) < 2 * len(name) and _telling_words(cell.text) == wanted
            ]
        if not found and (alike := find_alike(name, [cell for cell in self.sheet.cells if cell.is_ocr], 84)):
            found = [alike]
        return found

    def _printed_name(self, side: Side, name: str, is_elsewhere: bool) -> Spot | None:
        """The name that the pages give this party, if they surely give it another one."""
        invoice = self.case.invoice
        known = [invoice[term].text for term in _NOT_NAMES if invoice[term]]
        if not is_elsewhere and find_text(self.sheet, self._field(side, 1).text, most=1):
            return None  # it goes by its trading name
        options = [
            (weight + 3 * read_label(spot.text).has("legal_form") - 3 * (squash(spot.text) in map(squash, known)), spot)
            for weight, spot in self._name_candidates(side)
            if self._may_be_name(spot) and squash(spot.text) != squash(name)
        ]
        weight, best = max(options, key=lambda option: option[0], default=(0, None))
        if best is None or is_elsewhere:
            return best
        if set(words(best.text)) <= set(words(name)) or set(words(name)) <= set(words(best.text)):
            return None
        return best if weight >= 4 or fuzz.ratio(squash(best.text), squash(name)) >= 70 else None

    def _name_candidates(self, side: Side) -> Iterator[tuple[int, Spot]]:
        for cell in self.case.evidence.cells_outside_lines[:600]:
            heading, colon, rest = cell.text.partition(":")
            if len(heading) < 40 and side_of_heading(heading) is side:
                if rest.strip():
                    yield 4, _first_part(Spot(cell, len(cell.text) - len(rest.lstrip()), len(cell.text)))
                yield from self._under_heading(cell)
            elif colon and read_label(heading).meanings == {"name"}:
                value = self.sheet.right_of(cell)
                if value and not rest and self.sides.of_name(value.spot()).label is side:
                    yield 8, self._with_wrapped_rest(value)
        for street in self.sides.addresses[side][:4] or self._unknown_addresses(side):
            bonus = self.sides.of_name(street).label is not Side.OTHER
            if street.start > 3:
                yield 2 + bonus, _first_part(Spot(street.cell, 0, street.start))
            block = [cell for cell in self.sides.block(street, -1, 4) if abs(cell.size - street.cell.size) < 6]
            for distance, cell in enumerate(block):
                if side_of_heading(cell.text) or cell.size < 0.85 * street.cell.size:
                    break
                yield 1 + bonus + (distance == len(block) - 1), cell.spot()
        for cell in self.sheet.cells[:60] + self.sheet.cells[-30:]:
            first = _first_part(cell.spot())
            if read_label(first.text).has("legal_form") and self.sides.of_name(first).weight(side) > 0:
                yield 0, first

    def _with_wrapped_rest(self, value: Cell) -> Spot:
        """In a form, a value goes on until the next label."""
        rest = takewhile(lambda cell: not self.sheet.left_of(cell), self.sides.block(value.spot(), 1, 2))
        return Spot(value, 0, len(value.text), tuple(cell.spot() for cell in rest if self._may_be_name(cell.spot())))

    def _unknown_addresses(self, side: Side) -> Iterator[Spot]:
        """Where the data has no address, the streets that stand over a postcode and a town."""
        for cell in self.case.evidence.cells_outside_lines[:150]:
            street = self.sheet.above(cell.spot()) if _POSTCODE_AND_TOWN.match(cell.text) else None
            if street and self.sides.of_name(street.spot()).weight(side) > 0:
                yield street.spot()

    def _under_heading(self, heading: Cell) -> Iterator[tuple[int, Spot]]:
        below = list(self.sides.block(heading.spot(), 1, 4))
        first = next((cell for cell in below if self._may_be_name(cell.spot())), None)
        for cell in below:
            yield (4 if cell is first else 1), _first_part(cell.spot())
        beside = self.sheet.right_of(heading)
        if beside and first is None:
            yield 4, _first_part(beside.spot())

    def _may_be_name(self, spot: Spot) -> bool:
        label, text = read_label(spot.text), spot.text
        is_worded = sum(map(str.isalpha, text)) > 2 and len(digits(text)) < 4 and not re.search(r"[:@]|^\d+,? ", text)
        is_address = any(spot.overlaps(street) for streets in self.sides.addresses.values() for street in streets)
        is_label = not label.unknown and not label.has("legal_form")
        return is_worded and not is_label and not is_address and len(text) < 90 and self.case.unclaimed(spot)

    def compare_vat_ids(self) -> None:
        fields = {side: self._field(side, 2) for side in _PARTIES if self._field(side, 2)}
        places = {side: self._find_vat_id(field.text) for side, field in fields.items()}
        same = len({compact(field.text) for field in fields.values()}) < len(fields)
        if same:
            places[Side.BUYER] = places[Side.SELLER]
        own = self._own_places(places, self.sides.of_number, same)
        for side, spot in own.items():
            self.verdicts.agree(fields[side], spot)
        taken = {compact(fields[side].text) for side in own}
        for side, field in fields.items():
            if side in own:
                continue
            rival = self._printed_vat_id(side, field.text, taken, is_twice=same)
            if rival:
                prefix = "" if compact(rival.text)[:2].isalpha() else re.sub(r"\d.*", "", compact(field.text))[:2]
                self.verdicts.differ(field, rival, prefix + compact(rival.text))
            else:
                unspoken = (spot for spot in places[side] if self.sides.named_by_label(spot) is not side.opposite)
                self.verdicts.settle(field, next((spot for spot in unspoken if self.case.unclaimed(spot)), None))

    def _find_vat_id(self, vat_id: str) -> list[Spot]:
        whole = compact(vat_id)
        national = re.sub(r"^[A-Z]{2}|(?:MVA|MWST|TVA|IVA)$", "", whole)
        found = find_text(self.sheet, whole) or find_text(self.sheet, re.sub("(?:MVA|MWST|TVA|IVA)$", "", whole))
        if len(national) > 6:
            bare = find_identifier(self.sheet, national) + find_identifier(self.sheet, national + "MVA")
            found += [spot for spot in bare if not any(spot.overlaps(other) for other in self._vat_ids_with_country)]
        return [spot for spot in found if not any(spot.overlaps(iban) for iban in self._ibans)]

    @cached_property
    def _ibans(self) -> list[Spot]:
        return list(find_ibans(self.sheet, self.case.evidence.cells_outside_lines))[:50]

    @cached_property
    def _vat_ids_with_country(self) -> list[Spot]:
        found = find_vat_ids(self.case.evidence.cells_outside_lines)
        return [spot for spot in found if not any(spot.overlaps(iban) for iban in self._ibans)][:50]

    def _printed_vat_id(self, side: Side, vat_id: str, taken: set[str], is_twice: bool) -> Spot | None:
        evidence, number = self.case.evidence, digits(vat_id)
        shaped = self._vat_ids_with_country
        identifiers = evidence.identifiers[:200] + evidence.identifiers[200:][-200:]
        bare = [
            spot
            for spot in identifiers
            if len(digits(spot.text)) > 6 and not any(map(spot.overlaps, shaped + self._ibans))
        ]
        taken = taken | {compact(vat_id)}
        representative = digits(self.case.invoice.representative_vat_id.text)
        options = []
        for spot in shaped + bare:
            reading = evidence.identifier_role(spot)
            is_near = Levenshtein.distance(number, digits(spot.text)) <= 1
            is_vat_id = reading.has(Role.VAT_ID) or (spot in shaped and (is_twice or not reading))
            if any(compact(spot.text) in other or other in compact(spot.text) for other in taken) and not (
                is_near and digits(spot.text) != number
            ):
                continue
            weight = self.sides.of_number(spot).weight(side) if is_vat_id or is_near else 0
            if digits(spot.text) == representative and weight <= 0:
                continue
            # An id that nothing ties to the buyer is the seller's, who must print one.
            if is_near or (is_vat_id and (weight > 0 or is_twice or (weight >= -1 and side is Side.SELLER))):
                options.append((8 * is_near + weight + 2 * is_vat_id + (spot in shaped), spot))
        return max(options, key=lambda option: option[0], default=(0, None))[1]


def _first_part(spot: Spot) -> Spot:
    """The name in a line such as "Name · Street · Town"."""
    separator = _SEPARATOR.search(spot.text + " ")
    is_form = separator and read_label(spot.text[separator.end() :]).meanings == {"legal_form"}
    return Spot(spot.cell, spot.start, spot.start + separator.start()) if separator and not is_form else spot
