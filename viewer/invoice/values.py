"""Numbers and dates as files write them."""

import re
from datetime import date
from decimal import ROUND_HALF_UP, Context, Decimal

# The bounds keep a hostile number from overflowing arithmetic. No real amount comes near them.
_NUMBER = re.compile(r"[+-]?(?:[0-9]{1,24}(?:\.[0-9]{0,40})?|\.[0-9]{1,40})")
_DATE = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})(?:T00:00:00(?:\.0+)?)?(?:Z|[+-][0-9]{2}:[0-9]{2})?")
_COMPACT_DATE = re.compile(r"([0-9]{4})([0-9]{2})([0-9]{2})")
_DATE_AND_TIME = re.compile(r"([0-9]{4})-([0-9]{2})-([0-9]{2})T[0-9]{2}:[0-9]{2}[0-9:.+Z-]*")
_WIDE = Context(prec=200)


def parse_number(text: str) -> Decimal | None:
    """An XML decimal. `12,50` and `1e3` are none."""
    return Decimal(text) if _NUMBER.fullmatch(text) else None


def parse_date(text: str) -> date | None:
    """An XML or UN/CEFACT date, or the day of a date with a time."""
    parts = _DATE.fullmatch(text) or _COMPACT_DATE.fullmatch(text) or _DATE_AND_TIME.fullmatch(text)
    try:
        return date(*map(int, parts.groups())) if parts else None
    except ValueError:
        return None


def plain_date(text: str) -> str:
    """A date as 2026-01-31. Anything else, also a date with a time of day, stays as written."""
    day = parse_date(text) if _DATE.fullmatch(text) or _COMPACT_DATE.fullmatch(text) else None
    return day.isoformat() if day else text


def rounded(number: Decimal, places: int = 2) -> Decimal:
    """Half away from zero (Factur-X §7.1.8), and never a negative zero."""
    result = number.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP, _WIDE)
    return result if result else abs(result)


def decimal_places(number: Decimal) -> int:
    exponent = number.as_tuple().exponent
    return max(0, -exponent) if isinstance(exponent, int) else 0


def number_text(number: Decimal) -> str:
    """A number as XML writes it: all its digits, and no exponent."""
    return f"{number:f}"
