"""The full code lists of EN 16931, from the Factur-X rules, and countries by their names."""

import re
import unicodedata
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
_NAME_LANGUAGES = ("en", "de", "fr", "et", "nb", "it", "nl", "fi", "sv")
# Car plates and three-letter codes, as in "A-1010 Wien".
_COUNTRY_SIGNS = {
    "AT": "a aut", "DE": "d deu brd", "CH": "che", "FR": "f fra", "IT": "i ita", "HU": "h hun", "SI": "slo svn",
    "BE": "b bel", "NL": "nld holland", "LU": "l lux", "LI": "fl lie", "ES": "e esp", "EE": "est eestivabariik",
    "FI": "fin", "LV": "lva", "LT": "ltu", "NO": "n nor", "SE": "s swe", "DK": "dnk", "GB": "uk gbr", "US": "usa",
    "PL": "pol", "CZ": "cze", "SK": "svk",
}  # fmt: skip


@cache
def official_codes(name: str) -> frozenset[str]:
    return next(codes for codes in _all_lists() if _TELLING_CODES[name] <= codes)


def country_code(text: str) -> str:
    """The ISO code of a country given by code or by name, or ""."""
    if text.upper() in official_codes("country"):
        return text.upper()
    return _countries_by_name().get(_letters(text), "") if text else ""


@cache
def _all_lists() -> list[frozenset[str]]:
    path = next(official_path("facturx-en16931").glob("*codedb.xml"))
    return [frozenset(code.get("value", "") for code in codes) for codes in etree.parse(path).getroot()]


@cache
def _countries_by_name() -> dict[str, str]:
    from babel import Locale

    known = official_codes("country")
    names = {sign: code for code, signs in _COUNTRY_SIGNS.items() for sign in signs.split()}
    for language in _NAME_LANGUAGES:
        for code, name in Locale(language).territories.items():
            if code in known:
                for spelling in (name, name.casefold().replace("ö", "oe").replace("ä", "ae").replace("ü", "ue")):
                    names.setdefault(_letters(spelling), code)
    return names


def _letters(text: str) -> str:
    return re.sub(r"[^a-z]", "", unicodedata.normalize("NFKD", text.casefold()))
