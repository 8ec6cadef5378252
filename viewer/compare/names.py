"""Compares the names of seller and buyer. One printed party cannot be both."""

import re
from collections.abc import Iterator
from itertools import takewhile

from rapidfuzz import fuzz

from viewer.compare.case import Case, both_ends
from viewer.compare.labels import read_label
from viewer.compare.search import find_alike, find_text
from viewer.compare.shapes import POSTCODE_AND_TOWN
from viewer.compare.sheet import Cell, Spot
from viewer.compare.sides import TERMS, Side, Sides, own_places, shared_out, side_of_heading
from viewer.compare.text import digits, squash, words

_NAMES = ("BT-27", "BT-44", "BT-70")
_MAYBE_NAMES = ("BT-28", "BT-45", "BT-41", "BT-56", "BT-59")  # trading names, contacts, the payee
_SEPARATOR = re.compile(r" [-–—·•●|/*∙▪] |, ")
_NO_NAME = re.compile(r"[:@]|^\d+,? |^\(")
# How surely a text is a party's name, by where it stands. A legal form adds to it.
_IN_NAME_FIELD, _UNDER_HEADING, _LEGAL_FORM, _OVER_ADDRESS = 8, 4, 3, 2


def compare_names(case: Case, sides: Sides) -> None:
    printed = _PrintedNames(case, sides)
    fields = {side: case.invoice[terms.name] for side, terms in TERMS.items() if case.invoice[terms.name]}
    places = {side: printed.find(field.text) for side, field in fields.items()}
    is_twice = len({squash(field.text) for field in fields.values()}) < len(fields)
    own = own_places(places, sides.of_name, is_twice)
    if is_twice and len(own) == 2:  # a firm hardly bills itself: any other name under a heading is the likelier
        own = {side: spot for side, spot in own.items() if not printed.stand_in(side, fields[side].text, False)}
    elif is_twice:
        own = shared_out(own, lambda side: printed.stand_in(side, fields[side].text, True), sides.of_name)
    for side, spot in own.items():
        case.verdicts.agree(fields[side], spot)
    for side, field in fields.items():
        if side in own:
            continue
        is_swapped = not own and places[side] and places.get(side.opposite)
        rival = places[side.opposite][0] if is_swapped else printed.stand_in(side, field.text, bool(places[side]))
        is_unopposed = places[side] and not is_twice and not rival
        case.verdicts.settle(field, places[side][0] if is_unopposed else None, rival)


def _without_legal_form(name: str) -> str:
    parts = name.split()
    while len(parts) > 1 and (read_label(parts[-1]).has("legal_form") or len(squash(parts[-1])) < 2):
        parts.pop()
    return " ".join(parts)


def _telling_words(name: str) -> set[str]:
    """Without their order, without titles, and without "and", which is "&" as often."""
    return {word for word in words(name) if not read_label(word).has("filler", "salutation")} or {name}


def _is_legal_form(text: str) -> bool:
    return read_label(text).meanings == {"legal_form"} and not read_label(text).unknown


def _has_legal_form(name: str) -> bool:
    """At the end of a name, or elsewhere with a capital, as in "SCI Les Tilleuls"."""
    parts = name.split()
    ends = [" ".join(parts[-count:]) for count in range(1, 5)]
    return any(map(_is_legal_form, ends + [part for part in parts if not part.islower()]))


class _PrintedNames:
    def __init__(self, case: Case, sides: Sides) -> None:
        self.case, self.sheet, self.sides = case, case.sheet, sides

    def find(self, name: str) -> list[Spot]:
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
            parts = (_first_part(cell.spot()) for cell in both_ends(self.case.evidence.cells_outside_lines))
            found = [part for part in parts if len(part.text) < 2 * len(name) and _telling_words(part.text) == wanted]
        if not found and (alike := find_alike(name, [cell for cell in self.sheet.cells if cell.is_ocr], 84)):
            found = [alike]
        return found

    def stand_in(self, side: Side, name: str, is_elsewhere: bool) -> Spot | None:
        """The name that the pages give this party, if they surely give it another one."""
        invoice = self.case.invoice
        known = {squash(invoice[term].text) for term in _MAYBE_NAMES}
        # Further address lines and third parties stand near a name, and look like one. But the data has them as such.
        others = {squash(field.text) for field in invoice.fields() if field.term.id not in _NAMES + _MAYBE_NAMES}
        if not is_elsewhere and find_text(self.sheet, invoice[TERMS[side].trading_name].text, most=1):
            return None  # it goes by its trading name
        options = [
            (weight + _LEGAL_FORM * (_has_legal_form(spot.text) - (squash(spot.text) in known)), spot)
            for weight, spot in self._name_candidates(side, is_elsewhere)
            if self._may_be_name(spot) and squash(spot.text) != squash(name) and squash(spot.text) not in others
        ]
        if is_elsewhere:  # the logo of the party that does have this name
            options = [(weight, spot) for weight, spot in options if not set(words(spot.text)) < set(words(name))]
        weight, best = max(options, key=lambda option: option[0], default=(0, None))
        if best and not _has_legal_form(best.text):  # the letterhead has a short form, and the footer all of it
            longer = (spot for _weight, spot in options if set(words(best.text)) < set(words(spot.text)))
            best = next((spot for spot in longer if _has_legal_form(spot.text)), best)
        if best is None or is_elsewhere:
            return best if weight >= _OVER_ADDRESS else None
        if set(words(best.text)) <= set(words(name)) or set(words(name)) <= set(words(best.text)):
            return None  # a longer or shorter form of the name
        return best if weight >= _UNDER_HEADING or fuzz.ratio(squash(best.text), squash(name)) >= 70 else None

    def _name_candidates(self, side: Side, is_elsewhere: bool) -> Iterator[tuple[int, Spot]]:
        for cell in self.case.evidence.cells_outside_lines[:600]:
            heading, colon, rest = cell.text.partition(":")
            if len(heading) < 40 and side_of_heading(heading) is side:
                if rest.strip():
                    yield _UNDER_HEADING, _first_part(_after_label(cell))
                yield from ((weight - bool(rest.strip()), spot) for weight, spot in self._under_heading(cell))
            elif colon and read_label(heading).meanings == {"name"}:
                beside = self.sheet.right_of(cell)
                value = _after_label(cell) if rest.strip() else beside and self._with_wrapped_rest(beside)
                if value and self.sides.of_name(value).label is side:
                    yield _IN_NAME_FIELD, value
        for street in self.sides.addresses[side][:4] or self._unknown_addresses(side, is_elsewhere):
            bonus = self.sides.of_name(street).label is not Side.OTHER
            if street.start > 3:
                yield 2 + bonus, _first_part(Spot(street.cell, 0, street.start))
            for weight, spot in self._over_address(street, side):
                yield weight + bonus, spot
        for cell in both_ends(self.sheet.cells, 100):
            first = _first_part(cell.spot())
            if _has_legal_form(first.text) and self.sides.of_name(first).weight(side) >= (not is_elsewhere):
                yield 0, first

    def _over_address(self, street: Spot, side: Side) -> Iterator[tuple[int, Spot]]:
        """The lines above a street. The name is the uppermost, or is set larger, as in a letterhead."""
        size = street.cell.size
        above = self.sides.block(street, -1, 4)
        block = list(takewhile(lambda cell: not side_of_heading(cell.text) and cell.size >= 0.85 * size, above))
        block = [cell for cell in block if cell not in self.case.titles and not _is_legal_form(cell.text)]
        for distance, cell in enumerate(block, 1):
            is_top = not any(self._may_be_name(other.spot()) for other in block[distance : distance + 1])
            is_letterhead = side is Side.SELLER and cell.size > 1.2 * size
            text = _after_label(cell) if ": " in cell.text and distance == 1 else cell.spot()
            yield 1 + is_top + is_letterhead, self._with_legal_form(_first_part(text))

    def _with_legal_form(self, name: Spot) -> Spot:
        """A long name may leave its legal form to the next line."""
        below = self.sheet.below(name, reach=1.0)
        is_rest = below and not name.after and _is_legal_form(below.text)
        return Spot(name.cell, name.start, name.end, (below.spot(),)) if below and is_rest else name

    def _with_wrapped_rest(self, value: Cell) -> Spot:
        """In a form, a value goes on until the next label."""
        rest = takewhile(lambda cell: not self.sheet.left_of(cell), self.sides.block(value.spot(), 1, 2))
        return Spot(value, 0, len(value.text), tuple(cell.spot() for cell in rest if self._may_be_name(cell.spot())))

    def _unknown_addresses(self, side: Side, is_elsewhere: bool) -> Iterator[Spot]:
        """Where the data has no address: the streets that stand over a postcode and a town, or before them."""
        least = -1 if is_elsewhere and not self.case.invoice[TERMS[side].street] else 1
        for cell in both_ends(self.case.evidence.cells_outside_lines, 200):
            town = POSTCODE_AND_TOWN.search(cell.text)
            above = self.sheet.above(cell.spot()) if town and _first_part(cell.spot()).end > town.start() else None
            street = above.spot() if above else town and Spot(cell, *town.span())
            if street and self.sides.of_name(street).weight(side) >= least:
                yield street

    def _under_heading(self, heading: Cell) -> Iterator[tuple[int, Spot]]:
        below = list(self.sides.block(heading.spot(), 1, 4))
        beside = self.sheet.right_of(heading)
        value = below[0] if below and len(heading.row.cells) > 3 else beside
        if value and len(value.words) == 1 and len(digits(value.text)) > 2 and value.left - heading.right < 200:
            return  # it labels the customer's number
        first = next((cell for cell in below if self._may_be_name(cell.spot())), None)
        for cell in below:
            yield (_UNDER_HEADING if cell is first else 1), self._with_legal_form(_first_part(cell.spot()))
        if beside and first is None:
            # Beside "Seller" may stand the salesperson.
            yield _UNDER_HEADING - (side_of_heading(heading.text) is Side.SELLER), _first_part(beside.spot())

    def _may_be_name(self, spot: Spot) -> bool:
        label, text = read_label(spot.text), spot.text
        is_worded = sum(map(str.isalpha, text)) > 2 and len(digits(text)) < 4 and not _NO_NAME.search(text)
        streets = (street for streets in self.sides.addresses.values() for street in streets)
        is_address = any(spot.overlaps(street) for street in streets)
        is_heading = label.has("contact") or (label.has("seller", "buyer", "third_party") and label.is_crisp)
        is_label = (is_heading or not label.unknown) and not label.has("legal_form")
        return is_worded and not is_label and not is_address and len(text) < 90 and self.case.unclaimed(spot)


def _after_label(cell: Cell) -> Spot:
    return Spot(cell, len(cell.text) - len(cell.text.partition(":")[2].lstrip()), len(cell.text))


def _first_part(spot: Spot) -> Spot:
    """The name in a line such as "Name · Street · Town", or "Name SAS au capital de …"."""
    separator = _SEPARATOR.search(spot.text + " ")
    is_form = separator and _is_legal_form(_SEPARATOR.split(spot.text[separator.end() :])[0])
    if separator and is_form:
        separator = _SEPARATOR.search(spot.text + " ", separator.end())
    text = spot.text[: separator.start()] if separator else spot.text
    for word in list(re.finditer(r"\S+", text))[1:-2]:
        rest = text[word.end() :]
        if _is_legal_form(word[0]) and not read_label(rest).has("legal_form") and digits(rest):
            text = text[: word.end()]
            break
    return Spot(spot.cell, spot.start, spot.start + len(text))
