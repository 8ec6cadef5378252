"""What we take from babel: the spelling of numbers and dates, and the names of countries and currencies."""

import re
from functools import cache
from typing import NamedTuple

from viewer.language import current_language, current_locale, usual_locale

_REGIONS = {"EU", "EZ", "QO", "UN", "XA", "XB", "ZZ"}


class Conventions(NamedTuple):
    group: str
    point: str
    date_pattern: str
    countries: dict[str, str]
    currencies: dict[str, str]


def conventions(language: str | None = None) -> Conventions:
    """The user's, or the usual ones of a language."""
    return _read(language, usual_locale(language)) if language else _read(current_language(), current_locale())


@cache
def _read(language: str, locale_name: str) -> Conventions:
    from babel import Locale, UnknownLocaleError

    try:
        locale = Locale.parse(locale_name)
    except (UnknownLocaleError, ValueError):
        locale = Locale.parse(usual_locale(language))
    symbols, names = locale.number_symbols["latn"], Locale(language)
    countries = {code: name for code, name in names.territories.items() if code.isalpha() and code not in _REGIONS}
    pattern = _full_width(locale.date_formats["short"].pattern)
    return Conventions(symbols["group"], symbols["decimal"], pattern, countries, dict(names.currencies))


def _full_width(pattern: str) -> str:
    if re.search(r"[^\W\ddMy]|'", pattern):
        return "yyyy-MM-dd"
    return re.sub(r"d+|M+|y+", lambda run: run[0][0] * (4 if "y" in run[0] else 2), pattern)
