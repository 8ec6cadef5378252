"""What a file claims to follow, and so which of today's rules it can be held to."""

import re
from datetime import date

from viewer.formats import profiles
from viewer.formats.file import InvoiceFile
from viewer.invoice.view import Invoice

# When the bundled Factur-X rules took effect.
RULES_IN_FORCE = date(2026, 9, 1)
FACTUR_X_PROFILES = (profiles.MINIMUM, profiles.BASIC_WL, profiles.BASIC, profiles.EN16931, profiles.EXTENDED)
# Rules that the published samples of earlier releases break. BASIC calls CII-SR-470 by its old id, BR-CO-27.
LATER_RULES = frozenset({*(f"CII-SR-{number}" for number in range(467, 474)), "BR-CO-27"})
# Electronic address schemes and currencies that the code lists once held.
WITHDRAWN_CODES = frozenset(
    {"9901", "9902", "9904", "9905", "9906", "9907", "9955", "9958"}
    | {"BGN", "BYR", "CUC", "HRK", "MRO", "SLL", "VEF", "ZWL"}
)


def claims_factur_x(file: InvoiceFile) -> bool:
    """The profile EN 16931 has no identifier of its own, so there the PDF makes the claim."""
    if file.format.name != "cii" or file.profile not in FACTUR_X_PROFILES:
        return False
    specification = file.invoices[0].specification.text.lower()
    if re.search("factur-x|zugferd", specification):
        return True
    return file.source.container == "pdf" and specification == "urn:cen.eu:en16931:2017"


def is_of_earlier_release(invoice: Invoice) -> bool:
    """Every Factur-X release calls itself 1.0 (§6.6). So all that an invoice can claim is the one of its day."""
    if re.search(r"zugferd\.de:2p0|2017:compliant", invoice.specification.text):
        return True
    issued = invoice.issue_date.date
    return issued is not None and issued < RULES_IN_FORCE


def xrechnung_version(invoice: Invoice) -> tuple[int, int] | None:
    found = re.search(r"xrechnung_([0-9]{1,2})\.([0-9]{1,2})", invoice.specification.text)
    return (int(found[1]), int(found[2])) if found else None


def is_xrechnung_extension(invoice: Invoice) -> bool:
    return "extension:xrechnung" in invoice.specification.text


def is_for_clean_vehicles(invoice: Invoice) -> bool:
    return "xrechnung:cvd" in invoice.specification.text
