"""The kinds of value that the own outlines name, each able to say what is wrong with a text."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from datetime import date
from decimal import Decimal

from viewer.language import N_, _

_SPACE = " \t\r\n"
_DECIMAL = r"[+-]?(?:[0-9]+\.?[0-9]*|\.[0-9]+)"
_DATE = r"[0-9]{4}-[0-9]{2}-[0-9]{2}(?:Z|[+-](?:(?:0[0-9]|1[0-3]):[0-5][0-9]|14:00))?"
_WORD = "[ -_a-z|äöüÄÖÜß]+"
_BASE64 = re.compile(r"[A-Za-z0-9+/]*(?:[AEIMQUYcgkosw048]=|[AQgw]==)?")

_A_NUMBER = N_("It must be a number with a point before the decimals, such as 1234.50.")
_A_WHOLE_NUMBER = N_("It must be a whole number.")
_A_PERCENTAGE = N_("It must be a percentage from 0 to 100, such as 20.00.")
_A_WORD = N_("It must hold letters, digits or common punctuation, on one line.")
_A_BIC = N_("A BIC has 8 or 11 letters and digits.")
_ONLY_DIGITS = N_("It may hold only digits.")
_CAPITALS_AND_DIGITS = N_("It may hold only capital letters and digits, without spaces.")
_A_CHECK_DIGIT = N_("It must be a check digit or X.")


@dataclass(frozen=True)
class ValueType:
    """What the text of an element or attribute must look like."""

    pattern: str = ""
    demand: str = ""  # the sentence for a text that fails the pattern or the test
    test: Callable[[str], bool] | None = None
    min_length: int = 0
    max_length: int | None = None
    decimals: int | None = None
    choices: tuple[str, ...] = ()
    trimmed: bool = False  # XML Schema ignores space around everything but plain strings

    def complaint(self, text: str) -> str:
        """A sentence that says what the text should be; empty where it is right."""
        if self.trimmed:
            text = text.strip(_SPACE)
        if self.choices and text not in self.choices:
            return _("It must be one of: {choices}.").format(choices=", ".join(self.choices))
        if (self.pattern and not re.fullmatch(self.pattern, text)) or (self.test and not self.test(text)):
            return _(self.demand)
        if self.decimals is not None and len(text.partition(".")[2].rstrip("0")) > self.decimals:
            return _("It may have at most {count} decimals.").format(count=self.decimals)
        return self._length_complaint(len(text))

    def _length_complaint(self, length: int) -> str:
        if length >= self.min_length and (self.max_length is None or length <= self.max_length):
            return ""
        if self.min_length == self.max_length:
            return _("It must have exactly {count} characters.").format(count=self.max_length)
        if length < self.min_length:
            return _("It must not be empty.")
        return _("It has {length} characters, and at most {count} are allowed.").format(
            length=length, count=self.max_length
        )


def _is_day(text: str) -> bool:
    try:
        date.fromisoformat(text[:10])
    except ValueError:
        return False
    return True


def _is_base64(text: str) -> bool:
    packed = "".join(text.split())
    return len(packed) % 4 == 0 and _BASE64.fullmatch(packed) is not None


def _number(
    decimals: int | None = None,
    pattern: str = _DECIMAL,
    demand: str = _A_NUMBER,
    test: Callable[[str], bool] | None = None,
) -> ValueType:
    return ValueType(pattern, demand, test, decimals=decimals, trimmed=True)


def _whole(pattern: str, demand: str = _A_WHOLE_NUMBER) -> ValueType:
    return ValueType(pattern, demand, trimmed=True)


def _text(pattern: str, demand: str, max_length: int | None = None, min_length: int = 0) -> ValueType:
    return ValueType(pattern, demand, min_length=min_length, max_length=max_length)


_SIZED: dict[str, Callable[[int], ValueType]] = {
    "text": lambda size: ValueType(max_length=size),
    "filled": lambda size: ValueType(min_length=1, max_length=size),
    "token": lambda size: ValueType(min_length=size, max_length=size, trimmed=True),
    "capitals": lambda size: _text("[A-Z]*", N_("It may hold only capital letters."), size, size),
    "digits": lambda size: _text(r"\d*", _ONLY_DIGITS, size, size),
    "word": lambda size: _text(_WORD, _A_WORD, size),
    "decimal": _number,
    "pointed": lambda size: _number(size, rf"-?[0-9]{{1,13}}\.[0-9]{{0,{size}}}"),
}

# The patterns admit what the official schemas admit, with their slips: "|" in an Estonian account, and
# most punctuation in an ebInterface word.
_NAMED = {
    "text": ValueType(),
    "decimal": _number(),
    "integer": _whole("[+-]?[0-9]+"),
    "positive": _whole(r"\+?0*[1-9][0-9]*", N_("It must be a whole number above zero.")),
    "date": ValueType(_DATE, N_("It must be a date such as 2026-01-31."), _is_day, trimmed=True),
    "boolean": ValueType(choices=("true", "false", "1", "0"), trimmed=True),
    "base64": ValueType(demand=N_("It must be a file in Base64."), test=_is_base64),
    "percentage": _number(2, demand=_A_PERCENTAGE, test=lambda text: 0 <= Decimal(text) <= 100),
    "old-percentage": _number(2, r"[0-9]{1,2}\.[0-9]{0,2}", _A_PERCENTAGE),
    "exchange-rate": _number(8, test=lambda text: len(Decimal(text).normalize().as_tuple().digits) <= 17),
    "word": _text(_WORD, _A_WORD),
    "tax-code": _text("AT(?:XXX|[0-9]{3})", N_("It must be AT and three digits, or ATXXX.")),
    "bic": _text("[0-9A-Za-z]{8}(?:[0-9A-Za-z]{3})?", _A_BIC),
    "old-bic": _text("[0-9A-Za-z |]{8}(?:[0-9A-Za-z |]{3})?", _A_BIC),
    "short-reference": _text(r"\d*", _ONLY_DIGITS, 12, 1),
    "old-reference": _whole(r"-[0-9]+|\+?0*[0-9]{1,12}", N_("It must be a whole number of at most 12 digits.")),
    "check-digits": _text("[0-9]{1,4}|X", _A_CHECK_DIGIT),
    "old-check-digit": _text("[0-9 |X]", _A_CHECK_DIGIT),
    "account": _text("[0-9A-Z|]*", _CAPITALS_AND_DIGITS, 35),
    "partner-code": _text("[0-9A-Z|]*", _CAPITALS_AND_DIGITS, 6, 6),
    "reference": _text("[0-9]*", _ONLY_DIGITS, 20),
    "language": _text("[a-z]{2}", N_("It must be a language code of two small letters.")),
    "email": _text(r"[^\r\n][^\r\n@]*@[^\r\n]+", N_("It must be an e-mail address.")),
    "payment-text": _text("[ -ÿŠšŽž]*", N_("It may hold only Western European letters, on one line."), 210),
}


def value_type(name: str) -> ValueType | None:
    """The type that an outline writes as `date`, `text(20)` or `one(A|B)`; None for any other name."""
    kind, bracket, argument = name.removesuffix(")").partition("(")
    if not bracket:
        return _NAMED.get(name)
    if kind in ("one", "exactly"):
        return ValueType(choices=tuple(argument.split("|")), trimmed=kind == "one")
    return _SIZED[kind](int(argument))
