"""Reads the numbers and dates in a cell, in every European and US spelling."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from itertools import pairwise

from viewer.compare.labels import month_number
from viewer.compare.sheet import Cell, Spot

# Each sign, and the currencies that use it.
CURRENCY_SIGNS = {
    "€": ("EUR",),
    "Euro": ("EUR",),
    "£": ("GBP",),
    "$": ("USD", "CAD", "AUD", "NZD", "MXN", "SGD", "HKD"),
    "¥": ("JPY", "CNY"),
    "zł": ("PLN",),
    "kr": ("NOK", "SEK", "DKK", "ISK"),
    "Fr": ("CHF",),
    "Kč": ("CZK",),
    "Ft": ("HUF",),
    "lei": ("RON",),
}
CURRENCIES = {sign.casefold(): codes for sign, codes in CURRENCY_SIGNS.items()} | {
    code.casefold(): (code,) for codes in CURRENCY_SIGNS.values() for code in codes
}
CURRENCY = "(?i:{})".format("|".join(map(re.escape, sorted(CURRENCIES, key=len, reverse=True))))
_MINUS = "[-−–‒‑‐—]"
_NAME = r"[^\W\d_]{3,13}"
_YEAR = r"(?:19|20)\d\d"
_DATE = re.compile(
    rf"(?<![\w.,/])(?<![^\W\d]-)(?:"
    rf"(?P<y1>{_YEAR})(?P<s1>[-./–‑‐]) ?(?P<m1>\d\d?)(?P=s1) ?(?P<d1>\d\d?)"
    rf"|(?P<d2>\d\d?) ?(?P<s2>[-./–‑‐]) ?(?P<m2>\d\d?) ?(?P=s2) ?(?P<y2>{_YEAR})"
    rf"|(?P<d3>\d\d?)(?P<s3>[-./])(?P<m3>\d\d?)(?P=s3)(?P<y3>\d\d)(?![-./]\d\d?(?![./\d]))"
    rf"|(?P<d4>\d\d?)(?:\.|st|nd|rd|th|er|º|°)?[ -/]?(?:de |of )?(?P<m4>{_NAME})\.?,?[ -/]?(?:del? )?"
    rf"(?P<y4>{_YEAR}|'?\d\d(?![.,:]\d))"
    rf"|(?P<m5>{_NAME})\.? (?P<d5>\d\d?)(?:st|nd|rd|th)? ?,? ?(?P<y5>{_YEAR})"
    rf"|(?P<y7>{_YEAR})[. -]{{1,2}}(?P<m7>{_NAME})[. -]{{1,2}}(?P<d7>\d\d?)"
    rf"|(?P<y6>20\d\d)(?P<m6>[01]\d)(?P<d6>[0-3]\d)(?![-/\w])"
    rf")(?!\d|[.,]\d)"
)
_LABEL_DOT = re.compile(r"(?<=[^\W\d])\.|\.(?=\.)|(?<=\.)\.")
_NUMBER = re.compile(
    rf"(?:(?<![\w.,/'’])(?<!\w-)(?<!\d:)|(?<=EUR|CHF|USD|GBP|PLN|NOK)|(?<=\dx))"
    rf"(?P<digits>(?:[1-9]\d{{0,2}}(?P<group>[.,'’ ])\d{{3}}(?:(?P=group)\d{{3}}){{0,4}}(?!\d)|\d{{1,15}})"
    rf"(?:[.,]\d{{1,10}})?)(?P<round>[.,]{_MINUS}{{1,2}})?(?!\d|[.,]\d|-\d|/\d{{2}}[/.-]|:\d)"
)
_UNIT = re.compile(r" ?(?:(?i:kg|lbs?|[km]wh|km|m[23²³]|std)|[gtmlh])(?![\w'’])")
_BEFORE = re.compile(
    rf"(?P<open>\()?(?P<minus>(?<![\w.,-]){_MINUS}(?P<gap> )?|\./\. ?)?"
    rf"(?:(?<![^\W\d])(?P<currency>{CURRENCY})\.? ?)?(?P<inner>{_MINUS} ?)?$"
)
_AFTER = re.compile(
    rf"(?P<minus>{_MINUS}(?!\w)| {_MINUS}$)?(?P<close>\))?(?: ?(?P<percent>%)| ?(?P<currency>{CURRENCY})(?![^\W\d]))?"
    rf"(?P<late>{_MINUS}(?!\w)| CR\b)?(?P<late_close>\))?"
)


@dataclass(eq=False, repr=False)
class Number(Spot):
    readings: tuple[Decimal, ...] = ()  # without sign; 1.250 has two
    places: int = 0  # decimals of the first reading
    is_negative: bool = False
    sign_is_sure: bool = True  # a dash or brackets may be mere punctuation
    is_percent: bool = False
    currency: tuple[str, ...] = ()

    @property
    def value(self) -> Decimal:
        return -self.readings[0] if self.is_negative else self.readings[0]

    @property
    def is_money(self) -> bool:
        return not self.is_percent and (self.places >= 2 or bool(self.currency))

    @property
    def is_whole(self) -> bool:
        """Whether it is printed without cents, as payment slips repeat a total."""
        return not self.places or bool(re.search(rf"[.,]{_MINUS}+$", self.text))

    @property
    def is_measure(self) -> bool:
        """Whether it is a weight, a volume or the like, as in "net 171,20 kg"."""
        return not self.currency and bool(_UNIT.match(self.after))

    def shows(self, number: Decimal, any_sign: bool = False) -> bool:
        signs_agree = any_sign or not number or not self.sign_is_sure or self.is_negative == (number < 0)
        return signs_agree and abs(number) in self.readings


@dataclass(eq=False, repr=False)
class Day(Spot):
    readings: tuple[date, ...] = ()  # 03/04/2026 has two, the day first


def read_values(cell: Cell) -> tuple[list[Number], list[Day]]:
    if cell.squashed.isalpha():
        return [], []
    # A full stop after a word, or a row of leader dots, is no part of a number.
    text = _LABEL_DOT.sub(" ", cell.text) if "." in cell.text else cell.text
    days = [Day(cell, start, end, (), readings) for start, end, readings in _dates_in(cell.text, text)]
    for day in days:
        if not day.text.isdigit():
            text = text[: day.start] + "\0" * (day.end - day.start) + text[day.end :]
    for (one, other), start, word in zip(pairwise(cell.boxes), cell.starts[1:], cell.words[1:], strict=True):
        # Thousands are grouped by a space no wider than a digit. A wider one parts two columns.
        if word.text[0].isdigit() and other[0] - one[2] > 1.25 * (other[2] - other[0]) / len(word.text):
            text = f"{text[: start - 1]}\0{text[start:]}"
    return [_number(cell, found) for found in _NUMBER.finditer(text)], days


def read_wrapped_day(cell: Cell, below: Cell) -> Day | None:
    """A date in words that begins at the end of one line and ends on the next."""
    head, cut = cell.text[-24:], len(cell.text[:-24])
    for start, end, readings in _dates_in(f"{head} {below.text[:24]}"):
        if start < len(head) < end - 1:
            return Day(cell, cut + start, len(cell.text), (Spot(below, 0, end - len(head) - 1),), readings)
    return None


def _dates_in(text: str, otherwise: str = "") -> Iterator[tuple[int, int, tuple[date, ...]]]:
    start = 0
    while found := _DATE.search(text, start) or _DATE.search(otherwise, start):
        parts = {name[0]: part for name, part in found.groupdict().items() if part}
        year = int(parts["y"].lstrip("'"))
        year += 2000 if year < 100 else 0
        day, month = int(parts["d"]), int(parts["m"]) if parts["m"].isdigit() else month_number(parts["m"])
        orders = [(month, day)] if month else []
        if month and (found["s2"] or found["s3"] or ".") != ".":
            orders.append((day, month))
        readings = []
        for order in orders:
            with suppress(ValueError):
                readings.append(date(year, *order))
        if readings:
            yield found.start(), found.end(), tuple(dict.fromkeys(readings))
        start = found.end() if readings else found.start() + 1


def _number(cell: Cell, found: re.Match[str]) -> Number:
    start, end = found.span()
    readings, places = _readings(found["digits"], cell.is_ocr)
    if end - start == len(cell.text) and not found["round"]:
        return Number(cell, start, end, readings=readings, places=places)
    before, after = _BEFORE.search(cell.text, max(0, start - 10), start), _AFTER.match(cell.text, end)
    assert before and after  # both patterns match the empty text
    bracketed = bool(before["open"] and (after["close"] or after["late_close"]) and not after["percent"])
    trailing = after["minus"] or after["late"]
    dash_only = bool(before["gap"] and before.start() > 0) or (bracketed and (before.start() > 0 or places < 2))
    is_negative = bool(before["minus"] or before["inner"] or trailing or bracketed)
    if is_negative and not dash_only:
        start = before.start() if bracketed else before.start("minus" if before["minus"] else "inner")
        start = found.start() if start < 0 else start
        end = after.end() if trailing or bracketed else end
    sign = before["currency"] or after["currency"] or ""
    return Number(
        cell,
        start,
        end,
        readings=readings,
        places=2 if found["round"] else places,
        is_negative=is_negative and not dash_only,
        sign_is_sure=not dash_only,
        is_percent=bool(after["percent"]),
        currency=CURRENCIES.get(sign.casefold(), ()),
    )


def _readings(digits: str, is_ocr: bool) -> tuple[tuple[Decimal, ...], int]:
    digits = re.sub("['’ ]", "", digits)
    *whole, last = re.split("[.,]", digits)
    joined = Decimal("".join(whole) + last)
    if not whole:
        # OCR loses small marks, and with them the decimal sign.
        return ((joined, joined.scaleb(-2)) if is_ocr and len(last) > 2 else (joined,)), 0
    marks = re.findall("[.,]", digits)
    if len(last) == 3 and len(marks) > 1 and len(set(marks)) == 1:
        return (joined,), 0
    fraction = joined.scaleb(-len(last))
    if len(last) == 3 and len(marks) == 1 and len(whole[0]) <= 3 and not whole[0].startswith("0"):
        return (fraction, joined), 3
    return (fraction,), len(last)


def settle_spellings(numbers: list[Number], days: list[Day]) -> None:
    """Values with one reading show how the pages spell the others: 1.250 beside 9,90, 03/04 beside 12/31."""
    marks = [number.text.strip("-)")[-3:-2] for number in numbers if number.places == 2 and not number.cell.is_ocr]
    decimal_sign = next((mark for mark in ",." if marks.count(mark) > 4 * (len(marks) - marks.count(mark))), "")
    for number in numbers:
        if number.places == 3 and len(number.readings) == 2 and decimal_sign and decimal_sign not in number.text:
            # Quantities are often printed unformatted, so the other reading stays as the less likely one.
            number.readings, number.places = number.readings[::-1], 0
    slashed = [day for day in days if re.match(r"\d\d?[-/]\d\d?[-/]", day.text)]
    clear = [day for day in slashed if day.readings[0].day > 12]
    day_first = {day.text.startswith(str(day.readings[0].day)) for day in clear}
    if len(day_first) == 1:
        for day in slashed:
            day.readings = day.readings[:1] if True in day_first else day.readings[-1:]
