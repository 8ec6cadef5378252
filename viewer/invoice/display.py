"""Values as people read them: in their locale, and with codes spelt out."""

import re
from datetime import date
from decimal import Decimal

from viewer.invoice.codes import code_name
from viewer.invoice.locales import conventions
from viewer.invoice.skonto import SKONTO
from viewer.invoice.terms import NUMERIC, Kind
from viewer.invoice.values import decimal_places
from viewer.invoice.view import Field
from viewer.language import _


def display(field: Field, language: str | None = None) -> str:
    """A field for the user, or in the usual spelling of a given language. What breaks its type stays as written."""
    kind, text = field.kind, field.text
    if kind in NUMERIC and (number := field.number) is not None:
        if kind is Kind.PERCENT:
            return f"{format_number(number, language=language)} %"
        return format_number(number, 0 if kind is Kind.QUANTITY else 2, language)
    if kind is Kind.DATE and (day := field.date):
        return f"{format_date(day, language)} {text.partition('T')[2]}".strip()
    if kind is Kind.CODE:
        return f"{text} {code_name(field.term.code_list, text, language)}".strip()
    if kind is Kind.BINARY and text:
        return _("File of {size} KB", language).format(size=max(1, len(text) * 3 // 4096))
    if field.term.id == "BT-20":
        return SKONTO.sub(lambda found: _skonto_sentence(found, language), text)
    return text


def format_number(number: Decimal, least_places: int = 0, language: str | None = None) -> str:
    """Never rounds: only zeros beyond `least_places` are left out."""
    whole, _point, fraction = f"{number:,.{max(least_places, decimal_places(number))}f}".partition(".")
    fraction = fraction.rstrip("0").ljust(least_places, "0")
    group, point = separators(language)
    return whole.replace(",", group) + (point + fraction if fraction else "")


def format_amount(number: Decimal, currency: str = "", language: str | None = None) -> str:
    return f"{format_number(number, 2, language)} {currency}".strip()


def format_date(day: date, language: str | None = None) -> str:
    return (
        date_pattern(language).replace("yyyy", f"{day.year:04}").replace("MM", f"{day:%m}").replace("dd", f"{day:%d}")
    )


def separators(language: str | None = None) -> tuple[str, str]:
    """What groups thousands, and the decimal sign."""
    usual = conventions(language)
    return usual.group, usual.point


def date_pattern(language: str | None = None) -> str:
    """The locale's short date with all its digits, such as dd.MM.yyyy."""
    return conventions(language).date_pattern


def _skonto_sentence(found: re.Match[str], language: str | None) -> str:
    values = {"percent": format_number(Decimal(found["percent"]), language=language), "days": int(found["days"])}
    if found["base"]:
        sentence = _("{percent} % cash discount on {base} if paid within {days} days.", language)
        return sentence.format(base=format_amount(Decimal(found["base"]), language=language), **values)
    return _("{percent} % cash discount if paid within {days} days.", language).format(**values)
