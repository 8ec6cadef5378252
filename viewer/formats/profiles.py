"""The profile that a specification identifier (BT-24) claims. Real files spell the URNs in many ways."""

import re

MINIMUM, BASIC_WL, BASIC, EN16931, EXTENDED = "MINIMUM", "BASIC WL", "BASIC", "EN 16931", "EXTENDED"
XRECHNUNG, PEPPOL, COMFORT = "XRECHNUNG", "PEPPOL", "COMFORT"
WITHOUT_LINES = (MINIMUM, BASIC_WL)
BOOKING_AID = "751"  # the document type that those have in Germany

# The more particular first: nearly every identifier also names EN 16931.
_SIGNS = (
    (XRECHNUNG, "xrechnung"),
    (PEPPOL, "peppol"),
    (EXTENDED, "extended"),
    (BASIC_WL, "basic[-_ :]?wl"),
    (BASIC, "basic"),
    (MINIMUM, "minimum"),
    (EN16931, "en ?16931"),
    (COMFORT, "comfort"),
)


def profile_of(specification: str) -> str:
    """One of the names above, or "" where the identifier names none."""
    return next((name for name, sign in _SIGNS if re.search(sign, specification, re.IGNORECASE)), "")
