"""One small invoice as data and as a page, for tests to vary."""

from datetime import date
from decimal import Decimal
from functools import cache
from textwrap import dedent

from tests.compare.layouts.facts import as_ubl
from tests.pages.pdfs import typeset
from viewer.compare.comparison import compare
from viewer.formats.opening import open_bytes
from viewer.pages.reading import read_pages

IBAN, OTHER_IBAN = "DE02120300000000202051", "DE02500105170137075030"
FACTS = {
    "BT-1": "RE-2026-0417",
    "BT-2": date(2026, 3, 5),
    "BT-3": "380",
    "BT-5": "EUR",
    "BT-9": date(2026, 4, 4),
    "BT-27": "Lindholm Büro GmbH",
    "BT-35": "Mühlweg 4",
    "BT-38": "50667",
    "BT-37": "Köln",
    "BT-31": "DE811234567",
    "BT-44": "Varnke Bau AG",
    "BT-50": "Kaistraße 12",
    "BT-53": "20457",
    "BT-52": "Hamburg",
    "BT-84@1": IBAN,
    "BT-153@1": "Desk lamp",
    "BT-129@1": "4",
    "BT-146@1": "250.00",
    "BT-131@1": "1000.00",
    "BT-152@1": "19",
    "BT-153@2": "Copy paper A4",
    "BT-129@2": "20",
    "BT-146@2": "9.90",
    "BT-131@2": "198.00",
    "BT-152@2": "19",
    "BT-106": "1198.00",
    "BT-108": "",
    "BT-109": "1198.00",
    "BT-110": "227.62",
    "BT-112": "1425.62",
    "BT-115": "1425.62",
    "rates": [(Decimal(19), "1198.00", "227.62")],
}
PARTS = {
    "parties": """
        Lindholm Büro GmbH







        Lindholm Büro GmbH · Mühlweg 4 · 50667 Köln

        Varnke Bau AG
        Kaistraße 12
        20457 Hamburg
        """,
    "head": """
        Invoice
        Invoice number:     RE-2026-0417
        Invoice date:       05.03.2026
        Due date:           04.04.2026
        """,
    "lines": """
        Pos   Description               Quantity    Unit price    VAT     Amount
        1     Desk lamp                 4           250,00        19 %    1.000,00
        2     Copy paper A4             20          9,90          19 %    198,00
        """,
    "totals": """
                                                    Net total             1.198,00 €
                                                    VAT 19 %              227,62 €
                                                    Total                 1.425,62 €
        """,
    "foot": """
        VAT ID: DE811234567
        IBAN: DE02 1203 0000 0000 2020 51
        """,
}


_seen = cache(read_pages)


@cache
def page(*replacements, **parts):
    """The PDF, with whole parts exchanged and then each (old, new) text replaced."""
    text = "".join(map(dedent, (PARTS | parts).values()))
    for old, new in replacements:
        assert old in text, old
        text = text.replace(old, new)
    return typeset(text)


def invoice(data=None):
    """The data with some values changed. None removes a value, and with its amount a whole line."""
    facts = {key: value for key, value in (FACTS | (data or {})).items() if value is not None}
    return open_bytes(as_ubl(facts), "invoice.xml").invoices[0]


def check(pdf, data=None, **options):
    return compare(invoice(data), _seen(pdf), **options)


def alarms(comparison):
    """The key, or else the code, of each error and warning."""
    return [finding.at.key or finding.code for finding in comparison.findings if finding.severity != "note"]


def differences(comparison):
    return {key: match.printed_value for key, match in comparison.matches.items() if match.status == "differs"}
