"""Peppol's rules that no change of form can meet, since they are about the values themselves."""

import re
from collections.abc import Iterator

from stdnum.au import abn
from stdnum.be import vat as belgian_number
from stdnum.no import mva
from stdnum.no import orgnr as norwegian_number
from stdnum.se import orgnr as swedish_number

from viewer.export.verifying import CHECK
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.view import Field, Invoice
from viewer.language import _

# By scheme: the rule, and the part of stdnum that knows the number.
_REGISTERS = {
    "0007": ("PEPPOL-COMMON-R049", swedish_number),
    "0151": ("PEPPOL-COMMON-R050", abn),
    "0192": ("PEPPOL-COMMON-R041", norwegian_number),
    "0208": ("PEPPOL-COMMON-R043", belgian_number),
}
_WITH_SCHEME = ("BT-29", "BT-30", "BT-34", "BT-46", "BT-47", "BT-49", "BT-60", "BT-61")
_UNCHECKED_COUNTRIES = ("EL", "GR", "IS")
_DANISH_MEANS = ("1", "10", "31", "42", "48", "49", "50", "58", "59", "93", "97")
_DUTCH_MEANS = ("30", "48", "49", "57", "58", "59")


def peppol_findings(invoice: Invoice) -> Iterator[Finding]:
    for term in _WITH_SCHEME:
        for field in invoice.every(term):
            rule, register = _REGISTERS.get(invoice.nth(f"{term}-1", field.occurrence).text, ("", None))
            if register and not (field.text.isdecimal() and register.is_valid(field.text)):
                yield _rejected(rule, field)
    vat_id, means = invoice.seller_vat_id, invoice.payment_means
    country = vat_id.text[:2].upper() or invoice.seller_country.text
    is_domestic = country == invoice.buyer_country.text
    if country == "NO" and vat_id and not (re.fullmatch(r"NO[0-9]{9}MVA", vat_id.text) and mva.is_valid(vat_id.text)):
        yield _rejected("NO-R-001", vat_id)
    if country == "SE" == invoice.seller_country.text:
        yield from _swedish(invoice)
    if country == "DK" and is_domestic and means and means.text not in _DANISH_MEANS:
        yield _rejected("DK-R-005", means)
    if country == "NL" and is_domestic and means and means.text not in _DUTCH_MEANS:
        yield _rejected("NL-R-008", means)
    if country in _UNCHECKED_COUNTRIES:
        message = _("Peppol has further rules for sellers in this country, which were not checked.")
        yield Finding(CHECK, "national-rules-unchecked", Severity.WARNING, message, invoice.seller_country.location)


def _swedish(invoice: Invoice) -> Iterator[Finding]:
    vat_id, registration = invoice.seller_vat_id, invoice.seller_registration
    if vat_id and not re.fullmatch(r"SE[0-9]{12}", vat_id.text):
        yield _rejected("SE-R-001", vat_id)
    if registration and not (registration.text.isdecimal() and swedish_number.is_valid(registration.text)):
        yield _rejected("SE-R-013", registration)
    for group in invoice.vat_breakdown:
        if vat_id and group.category.text == "S" and group.rate.number not in (6, 12, 25):
            yield _rejected("SE-R-006", group.rate)


def _rejected(rule: str, field: Field) -> Finding:
    message = _("Peppol rejects “{value}” for “{label}”.").format(value=field.text, label=field.label)
    return Finding(CHECK, rule, Severity.ERROR, message, field.location)
