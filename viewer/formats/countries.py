"""Countries that a file gives in words, as ISO codes."""

import unicodedata
from functools import cache

# The common cases, which spare loading the full lists, and the vehicle codes that Austrian senders use.
_USUAL = {
    "AT": "at a aut osterreich oesterreich austria",
    "DE": "de d deu deutschland germany",
    "EE": "ee est eesti estonia eestivabariik",
    "NO": "no nor norge noreg norway",
    "FI": "fin",
    "FR": "f",
    "GB": "uk england",
    "HU": "h",
    "IT": "i",
    "LI": "fl",
    "SI": "slo",
    "US": "usa",
}
_BY_USUAL_NAME = {name: code for code, names in _USUAL.items() for name in names.split()}
_LANGUAGES = ("en", "de", "et", "nb", "fr", "fi", "sv", "it", "lv", "lt")


def country_code(text: str) -> str | None:
    """The code for a country's name or code; None where it names no country that we know."""
    name = _plain(text)
    return (_BY_USUAL_NAME.get(name) or _by_name().get(name)) if name else None


def country_name(code: str, language: str) -> str:
    return _countries(language).get(code, code)


@cache
def _countries(language: str) -> dict[str, str]:
    from babel import Locale

    return {code: name for code, name in Locale(language).territories.items() if code.isalpha() and code != "ZZ"}


@cache
def _by_name() -> dict[str, str]:
    names = {_plain(name): code for language in reversed(_LANGUAGES) for code, name in _countries(language).items()}
    return names | {code.lower(): code for code in _countries("en")}


def _plain(text: str) -> str:
    return "".join(filter(str.isalpha, unicodedata.normalize("NFKD", text.casefold())))
