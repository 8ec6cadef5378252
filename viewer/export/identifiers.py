"""Tells identifiers apart by their form."""

import re

from viewer.export.content import Content, Party

GLN_SCHEME = "0088"
GTIN_SCHEME = "0160"


def compact(account: str) -> str:
    return re.sub(r"[\s.-]", "", account).upper()


def is_iban(account: str) -> bool:
    """By its form alone. Whether the check digits hold is for the checks to say."""
    return re.fullmatch(r"[A-Z]{2}[0-9]{2}[A-Z0-9]{11,30}", compact(account)) is not None


def is_bic(text: str) -> bool:
    return re.fullmatch(r"[0-9A-Za-z]{8}([0-9A-Za-z]{3})?", text) is not None


def is_gs1_number(text: str, lengths: tuple[int, ...] = (8, 12, 13, 14)) -> bool:
    if not (re.fullmatch(r"[0-9]+", text) and len(text) in lengths):
        return False
    return sum(int(digit) * (3 if place % 2 else 1) for place, digit in enumerate(reversed(text))) % 10 == 0


def identifiers_of(content: Content, party: Party) -> list[tuple[str, str]]:
    """Each identifier of a party, with its scheme."""
    if party.prefix == content.seller.prefix:
        return [(each.seller_id, each.seller_id_scheme) for each in content.seller_ids]
    found = [(party.id, party.id_scheme), (party.location_id, party.location_scheme)]
    return [(text, scheme) for text, scheme in found if text]


def gln_of(content: Content, party: Party) -> str:
    """The party's Global Location Number, wherever the invoice gives it."""
    others = [(party.endpoint, party.endpoint_scheme), (party.registration, party.registration_scheme)]
    for text, scheme in identifiers_of(content, party) + [each for each in others if each[1]]:
        if (scheme == GLN_SCHEME and re.fullmatch(r"[0-9]{13}", text)) or (not scheme and is_gs1_number(text, (13,))):
            return text
    return ""


def own_id_of(content: Content, party: Party) -> str:
    """The first identifier that is no GLN, such as a customer number."""
    gln = gln_of(content, party)
    return next((text for text, _scheme in identifiers_of(content, party) if text != gln), "")
