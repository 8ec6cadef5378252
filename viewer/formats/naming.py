"""Readable names for elements that no table binds, made from the element's own name."""

import re
from functools import cache, lru_cache

from viewer.invoice.terms import BusinessTerm, Kind
from viewer.invoice.values import parse_date, parse_number
from viewer.language import _
from viewer.resources import resource_path

_WORD = re.compile(r"[A-Z]+(?![a-z])|[^\W\d_][^\W\dA-Z_]*|[0-9]+")
# Words that UN/CEFACT and UBL put in names to tell types apart, and that say nothing to a reader.
_FILLER = re.compile(
    r"Specified|Applicable|Associated|Included|Defined|Designated|Applied|SupplyChain|Trade(?!Name)|Header"
    r"|Universal(?=Communication)|Referenced(?=Document|Product)|Formatted|Numeric$|Basic"
)
_WRAPPERS = re.compile(
    r"Date(Time)?String|Indicator|CompleteNumber|ExchangedDocument(Context)?|HeaderExchangedDocument"
    r"|SpecifiedExchangedDocumentContext|\w*SupplyChainTradeTransaction|\w+Trade(Agreement|Delivery|Settlement)"
    r"|AssociatedDocumentLineDocument|\w+MonetarySummation|UBLExtensions?|ExtensionContent|Party"
)
_KINDS = (("Amount", Kind.AMOUNT), ("Quantity", Kind.QUANTITY), ("Percent", Kind.PERCENT))
_CODE_LISTS = {
    "@unitCode": "unit",
    "@currencyID": "currency",
    "CountryID": "country",
    "IdentificationCode": "country",
    "CategoryCode": "vat-category",
}


def describe(names: tuple[str, ...], text: str) -> BusinessTerm:
    """A label with its context. A text has a number's or a date's kind only where it reads as one."""
    name = names[-1]
    if "BinaryObject" in name:
        return _term(names, Kind.BINARY)
    if name in _CODE_LISTS:
        return _term(names, Kind.CODE)
    if "Date" in name and parse_date(text):
        return _term(names, Kind.DATE)
    for ending, kind in _KINDS:
        if name.endswith(ending) and parse_number(text) is not None:
            return _term(names, kind)
    return _term(names, Kind.TEXT)


def readable(name: str) -> str:
    """`ShipFromTradeParty` as "Shipped from". A name that we don't know is taken apart into words."""
    name = name.lstrip("@")
    plain = _FILLER.sub("", name).replace("DateTime", "Date").replace("URIID", "Address") or name
    words = " ".join(word if word.isupper() else word.lower() for word in _WORD.findall(plain)) or name
    words = words[0].upper() + words[1:]
    return business_names().get(words, words)


def translated(name: str) -> str:
    """`readable`, in the user's language."""
    return _(readable(name))


def translated_label(label: str, language: str | None = None) -> str:
    """A label with its context is translated part by part."""
    return " › ".join(_(part, language) for part in label.split(" › "))


@cache
def business_names() -> dict[str, str]:
    rows = resource_path("element-names.tsv").read_text(encoding="utf-8").splitlines()[1:]
    return dict(row.split("\t") for row in rows)


@lru_cache(maxsize=4096)
def _term(names: tuple[str, ...], kind: Kind) -> BusinessTerm:
    telling = [name for name in names if not _WRAPPERS.fullmatch(name)] or [names[-1]]
    label = " › ".join(dict.fromkeys(map(readable, telling)))
    return BusinessTerm("", "", label, kind, _CODE_LISTS.get(names[-1], ""))
