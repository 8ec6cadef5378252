"""Reads numbers, dates and codes as people type them, and never guesses between two readings."""

import re
from datetime import date
from decimal import Decimal

from viewer.editing.errors import AmbiguousEntry, EditError
from viewer.invoice.codes import code_names
from viewer.invoice.terms import NUMERIC, BusinessTerm, Kind
from viewer.language import _

_DECORATED = re.compile(
    r"(?P<before>[-+]?)\s*(?:[€$£¥]|[A-Z]{3}|kr\.?)?\s*(?P<inside>-?)\s*(?P<digits>[\d.,' ]*\d[.,]?)"
    r"\s*(?P<after>-?)\s*(?:[€$£¥%]|[A-Z]{3}|kr\.?)?",
    re.ASCII,
)
_LOOKALIKES = str.maketrans(
    {"\u2212": "-", "\u2013": "-", "\u2019": "'", "\u00a0": " ", "\u202f": " ", "\u2009": " "},
)
_YEAR_FIRST = re.compile(r"(\d{4})([-/.]?)(\d\d?)\2(\d\d?)", re.ASCII)
_YEAR_LAST = re.compile(r"(\d\d?)([-/.]) ?(\d\d?)\2 ?(\d{4}|\d\d)", re.ASCII)
_CODE = re.compile(r"[A-Z0-9]{1,4}|VATEX-[A-Z0-9-]+")
# These two lists are complete, but for the codes that EN 16931 adds for Kosovo and Northern Ireland.
_CLOSED_LISTS = {"country": ("1A", "XI"), "currency": ()}


def read_typed(term: BusinessTerm, typed: str, *, decimal_mark: str | None = None) -> str:
    """What was typed for a term, in the data's spelling."""
    typed = typed.strip()
    if not typed:
        return ""
    if term.kind in NUMERIC:
        return read_number(typed, decimal_mark=decimal_mark)
    if term.kind is Kind.DATE:
        return read_date(typed)
    return read_code(term.code_list, typed) if term.code_list else typed


def read_code(code_list: str, typed: str) -> str:
    """The code for `C62`, `piece` or `C62 piece`. Our lists hold the usual codes only, so others may pass."""
    names, wanted = code_names(code_list), " ".join(typed.split()).casefold()
    if typed in names:
        return typed
    for spellings in (names, code_names(code_list, "en")):
        for code, name in spellings.items():
            if wanted in (code.casefold(), name.casefold(), f"{code} {name}".casefold()):
                return code
    if typed in _CLOSED_LISTS[code_list] if code_list in _CLOSED_LISTS else _CODE.fullmatch(typed):
        return typed
    raise EditError(_("“{text}” is not in the list. Type part of a name, then pick an entry.").format(text=typed))


def read_number(typed: str, *, decimal_mark: str | None = None) -> str:
    """The typed number in the data's spelling, with all its digits: `1.234,50` gives `1234.50`.

    `decimal_mark` settles what would be ambiguous, such as `1,234`.
    """
    readings = number_readings(typed)
    if not readings:
        raise EditError(_("“{text}” is not a number. Type it like 1234.50 or 1.234,50.").format(text=typed.strip()))
    if decimal_mark in readings:
        return readings[decimal_mark]
    distinct = tuple(dict.fromkeys(readings.values()))
    if len(distinct) > 1:
        raise _ambiguous(typed, tuple(sorted(distinct, key=lambda text: abs(Decimal(text)))))
    return distinct[0]


def number_readings(typed: str) -> dict[str, str]:
    """What the text means for each decimal mark under which it is a number."""
    text = typed.translate(_LOOKALIKES).strip()
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1]  # An accountant's negative.
    parts = _DECORATED.fullmatch(text)
    if parts is None:
        return {}
    signs = parts["before"] + parts["inside"] + parts["after"]
    if len(signs) > 1:
        return {}
    readings = {mark: _unsigned(parts["digits"], mark) for mark in ".,"}
    return {mark: signs.strip("+") + number for mark, number in readings.items() if number}


def _unsigned(digits: str, mark: str) -> str:
    whole, _mark, fraction = digits.partition(mark)
    if fraction and not fraction.isdigit():
        return ""
    grouped = re.fullmatch(r"[1-9]\d{0,2}([.,' ])\d{3}(\1\d{3})*", whole)
    if whole and not whole.isdigit() and not grouped:
        return ""
    whole = re.sub(r"\D", "", whole).lstrip("0") or "0"
    return f"{whole}.{fraction}" if fraction else whole


def read_date(typed: str) -> str:
    """The typed date as `2026-01-31`. With dots or dashes the day comes first; with slashes either may."""
    text = typed.strip()
    candidates: list[tuple[int, int, int]] = []
    if (parts := _YEAR_FIRST.fullmatch(text)) and (parts[2] or len(text) == len("20260131")):
        candidates = [(int(parts[1]), int(parts[3]), int(parts[4]))]
    elif parts := _YEAR_LAST.fullmatch(text):
        first, second, year = int(parts[1]), int(parts[3]), int(parts[4])
        year += 2000 if len(parts[4]) == 2 else 0
        candidates = [(year, second, first), *([(year, first, second)] if parts[2] == "/" else [])]
    if not candidates:
        raise EditError(_("“{text}” is not a date. Type it like 2026-01-31 or 31.01.2026.").format(text=text))
    readings = tuple(dict.fromkeys(day for candidate in candidates if (day := _day(*candidate))))
    if not readings:
        raise EditError(_("The calendar has no day “{text}”.").format(text=text))
    if len(readings) > 1:
        raise _ambiguous(text, readings)
    return readings[0]


def _day(year: int, month: int, day: int) -> str:
    try:
        return date(year, month, day).isoformat()
    except ValueError:
        return ""


def _ambiguous(typed: str, readings: tuple[str, ...]) -> AmbiguousEntry:
    message = _("“{text}” can mean {first} or {second}. Which is it?")
    return AmbiguousEntry(message.format(text=typed.strip(), first=readings[0], second=readings[1]), readings)
