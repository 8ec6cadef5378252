"""The full code lists of EN 16931, from the Factur-X rules."""

from functools import cache

from lxml import etree

from viewer.resources import official_path

# The lists have no names in the file. Each is the first that holds these codes.
_TELLING_CODES = {
    "document-type": {"380", "381"},
    "note-subject": {"AAI", "PMT", "TXD"},
    "id-scheme": {"0003", "0088"},
    "address-scheme": {"0088", "EM"},
    "classification-scheme": {"STI", "TST", "SRV"},
    "object-scheme": {"AAA", "ABZ", "XA"},
    "country": {"DE", "FR", "1A"},
    "unit": {"C62", "KGM"},
    "allowance-reason": {"95", "100"},
    "charge-reason": {"FC", "AEV", "XAA"},
    "mime-type": {"application/pdf"},
    "payment-means": {"30", "58", "59", "ZZZ"},
    "exemption": {"VATEX-EU-O"},
}


@cache
def official_codes(name: str) -> frozenset[str]:
    return next(codes for codes in _all_lists() if _TELLING_CODES[name] <= codes)


def is_official_code(code: str) -> bool:
    """Whether any of the lists has it."""
    return any(code in codes for codes in _all_lists())


@cache
def _all_lists() -> list[frozenset[str]]:
    path = next(official_path("facturx-en16931").glob("*codedb.xml"))
    return [frozenset(code.get("value", "") for code in codes) for codes in etree.parse(path).getroot()]
