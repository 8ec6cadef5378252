"""Whether a number holds its check digits. stdnum is slow to import, so each test loads its own part."""

import re
from itertools import cycle


def is_iban(number: str) -> bool:
    """By its check digits and its country's layout. Banks' own lists of branches go out of date, so not by those."""
    from stdnum import iban

    return bool(iban.is_valid(number, check_country=False))


def has_iban_digits(text: str) -> bool:
    """XRechnung's test, which knows nothing of countries."""
    number = "".join(text.split())
    return bool(re.fullmatch(r"[A-Z]{2}[0-9]{2}[A-Za-z0-9]{0,30}", number)) and _mod_97(number[4:] + number[:4]) == 1


def may_be_vat_id(number: str) -> bool:
    """False only where the number names a country whose rules are known, and breaks them."""
    if not re.match(r"[A-Z]{2}", number):
        return True
    from stdnum import vatin
    from stdnum.exceptions import ValidationError
    from stdnum.util import get_cc_module

    country = {"EL": "GR", "XI": "GB"}.get(number[:2], number[:2])
    if get_cc_module(country, "vat") is None:
        return True
    try:
        vatin.validate(number + "MVA" if country == "NO" and number[2:].isdecimal() else number)
    except ValidationError:
        return False
    return True


def is_gln(number: str) -> bool:
    from stdnum import ean

    return len(number) == 13 and bool(ean.is_valid(number))


def is_siret(number: str) -> bool:
    from stdnum.fr import siret

    return bool(siret.is_valid(number))


def is_french_register_number(number: str) -> bool:
    """The register's scheme is used for a company's SIREN and for an establishment's SIRET."""
    from stdnum.fr import siren

    return bool(siren.is_valid(number)) or is_siret(number)


def is_leitweg_id(number: str) -> bool:
    parts = re.fullmatch(r"([0-9]{2,12})(?:-([0-9A-Za-z]{1,30}))?-([0-9]{2})", number)
    return parts is not None and _mod_97("".join(parts.groups(""))) == 1


def is_creditor_reference(reference: str) -> bool:
    """ISO 11649."""
    return _mod_97(reference[4:] + reference[:4]) == 1


def is_estonian_reference(reference: str) -> bool:
    """Weights 7, 3, 1 from the right."""
    if not re.fullmatch(r"[0-9]{2,20}", reference):
        return False
    return -_weighted(reference[:-1], (7, 3, 1)) % 10 == int(reference[-1])


def is_kid(reference: str) -> bool:
    """The payee chooses modulus 10 or 11. Under 11, a check digit of 10 is written as a hyphen."""
    from stdnum import luhn

    if not re.fullmatch(r"[0-9]{1,24}[0-9-]", reference):
        return False
    by_eleven = "0123456789-"[-_weighted(reference[:-1], (2, 3, 4, 5, 6, 7)) % 11]
    return reference[-1] == by_eleven or bool(luhn.is_valid(reference))


def is_norwegian_account(number: str) -> bool:
    from stdnum.no import kontonr

    return bool(kontonr.is_valid(number))


def _weighted(digits: str, weights: tuple[int, ...]) -> int:
    return sum(int(digit) * weight for digit, weight in zip(reversed(digits), cycle(weights)))


def _mod_97(text: str) -> int:
    return int("".join(str(int(letter, 36)) for letter in text)) % 97
