"""Recognises IBANs, VAT ids and postcodes on the pages by their shape, whatever label they have."""

import re
from collections.abc import Iterator, Sequence

from viewer.compare.sheet import Cell, Sheet, Spot
from viewer.compare.text import LOOKALIKES, squash

# ISO 13616: the countries of each IBAN length.
_IBAN_COUNTRIES = {
    15: "NO",
    16: "BE",
    18: "DK FI FO GL NL",
    19: "MK SI",
    20: "AT BA EE KZ LT LU XK",
    21: "CH HR LI LV",
    22: "BG BH CR DE GB GE IE ME RS VA",
    23: "AE GI IL",
    24: "AD CZ ES MD PK RO SA SE SK TN",
    25: "PT",
    26: "IS TR",
    27: "FR GR IT MC SM",
    28: "AL AZ CY HU LB PL",
    29: "BR EG QA UA",
    31: "MT",
}
_IBAN_LENGTHS = {country: length for length, countries in _IBAN_COUNTRIES.items() for country in countries.split()}
_IBAN_START = re.compile(r"(?:(?<![^\W_])|(?<=IBAN))([A-Z]{2}) ?[0-9O]{2}(?=[ -]?[A-Z0-9]|$)")
_IBAN_GROUP = re.compile(r"[ -]?([A-Z0-9]+)(?![^\W_])")
_IN_FOURS = re.compile(r"\w{4}(?: \w{4})+")
_VAT_COUNTRIES = "ATU?|BE|BG|CHE|CY|CZ|DE|DK|EE|EL|ES|EU|FI|FR|GB|HR|HU|IE|IT|LT|LU|LV|MT|NL|NO|PL|PT|RO|SE|SI|SK|XI"
_VAT_ID = re.compile(
    rf"(?<![^\W_])(?:{_VAT_COUNTRIES})[ -]?(?:[A-Z][A-Z0-9]?[ -]?)?\d(?:[ .-]?\d){{6,12}}"
    r"(?: ?B ?\d\d| ?MVA| ?MWST|(?<=\.\d{3}) [TI]VA|[A-Z]{1,2})?(?![^\W_]|[ .-]?\d)"
)
POSTCODE_AND_TOWN = re.compile(r"(?<![\w.,/-])(?:[A-Z]{1,2}[ -])?(?:\d{4,5}|\d\d-\d{3}) [^\W\da-z][^\W\d]")


def compact(text: str) -> str:
    return squash(text).upper()


def is_iban(text: str) -> bool:
    return bool(re.fullmatch(r"[A-Z]{2}\d\d[A-Z0-9]{11,30}", compact(text)))


def has_valid_check_digits(iban: str) -> bool:
    letters = compact(iban)
    return is_iban(letters) and int("".join(str(int(letter, 36)) for letter in letters[4:] + letters[:4])) % 97 == 1


def find_ibans(sheet: Sheet, cells: Sequence[Cell]) -> Iterator[Spot]:
    for cell in cells:
        for start in _IBAN_START.finditer(cell.text):
            length = _IBAN_LENGTHS.get(start[1])
            if length is None:
                continue
            spot = _groups(cell, start.start(), length)
            for _wrap in range(2):
                missing = length - len(squash(spot.text))
                rest = sheet.below(spot.last.cell.spot(), reach=1.0) if missing > 0 and not spot.after else None
                if rest and re.match(r"\d|[A-Z0-9]{4} \d", rest.text) and (more := _groups(rest, 0, missing)).end:
                    spot.more += (more,)
            is_grouped = _IN_FOURS.fullmatch(cell.text, spot.start, spot.end)
            if spot.more and not (is_grouped or has_valid_check_digits(spot.text)):
                continue  # a VAT id over some other number
            letters = squash(spot.text)
            digit_count = sum(map(str.isdigit, letters.translate(LOOKALIKES) if cell.is_ocr else letters))
            if len(letters) >= max(15, length - 3) and len(letters) <= length + 3 and digit_count >= 10:
                yield spot


def _groups(cell: Cell, start: int, length: int) -> Spot:
    """Groups of capitals and digits, until there are `length` of them."""
    end, count = start, 0
    while (group := _IBAN_GROUP.match(cell.text, end)) and (count < length or (group[1].isdigit() and count % 4 == 0)):
        if (count >= length and len(group[1]) > 3) or (count > 8 and group[1].isalpha() and len(group[1]) > 2):
            break
        end, count = group.end(), count + len(group[1])
    return Spot(cell, start, end)


def find_vat_ids(cells: Sequence[Cell]) -> Iterator[Spot]:
    for cell in cells:
        for found in _VAT_ID.finditer(cell.text):
            if len(squash(found[0])) <= (16 if found[0].startswith("CHE") else 14):
                yield Spot(cell, *found.span())
