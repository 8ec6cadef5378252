"""Pages that say the same as the data, in ways that could be mistaken for a difference."""

import pytest

from tests.compare.cases import alarms, check, page

CREDIT = {"BT-3": "381"}
NEGATIVE = [
    (" 1.000,00", " -1.000,00"),
    (" 198,00", " -198,00"),
    ("1.198", "-1.198"),
    ("227", "-227"),
    ("1.425", "-1.425"),
]
ENDINGS = {
    "cash discount in a sentence": "Zahlbar bis 15.03.2026 mit 2 % Skonto: Zahlbetrag 1.397,11 €",
    "cash discount in a table": """
        Zahlbar bis     Skonto     Zahlbetrag
        15.03.2026      2,00 %     1.397,11
        """,
    "instalments": """
        Amount due on 04.04.2026     712,81
        Amount due on 04.05.2026     712,81
        """,
    "total in a second currency": "Total incl. VAT    CHF 1.339,80",
    "second account": "IBAN: DE02 5001 0517 0137 0750 30",
    "share capital": "SARL au capital de 50 000,00 €",
    "late fee": "Late payment fee: 40,00 €. Interest is due from 05.04.2026.",
    "labour share": "Im Rechnungsbetrag sind Arbeitskosten von 300,00 € (inkl. 47,90 € MwSt.) enthalten.",
    "statement of account": """
        Previous balance       310,00
        Account balance        1.735,62
        """,
    "earlier invoices": """
        Invoice no.      Date          Total
        RE-2026-0388     02.02.2026    310,00
        """,
    "time sheet": """\f
        Date          Description      Hours     Rate      Amount
        02.03.2026    Assembly         2,00      80,00     160,00
        """,
    "payment slip": """
        Empfänger:       Lindholm Büro GmbH
        Auftraggeber:    Varnke Bau AG
        """,
}
LINES = {
    "discount column": """
        Description           Qty     Price      Discount    Amount
        Desk lamp             4       312,50     20 %        1.000,00
        Copy paper A4         20      10,90      1,00        198,00
        """,
    "discount row": """
        Description           Qty     Price      Amount
        Desk lamp             4       275,00     1.100,00
           less discount                         -100,00
        Copy paper A4         20      9,90       198,00
        """,
    "prices with VAT": """
        Description           Qty     Price      Total
        Desk lamp             4       297,50     1.190,00
        Copy paper A4         20      11,78      235,62
        """,
    "price per hundred": """
        Description           Qty     Price      per     Amount
        Desk lamp             4       250,00     1       1.000,00
        Copy paper A4         20      990,00     100     198,00
        """,
    "no price": """
        4 x Desk lamp                 1.000,00
        20 x Copy paper A4            198,00
        """,
    "in a sentence": """
        Desk lamp, 4 pieces at 250,00 € each: 1.000,00 €
        Copy paper A4, 20 reams at 9,90 € each: 198,00 €
        """,
    "numbers below the name": """
        Item                  Qty     Price      Amount
        Desk lamp
        L-4471 brass          4 pcs   250,00     1.000,00
        Copy paper A4
        P-80 white            20 pcs  9,90       198,00
        """,
    "another order": """
        Description           Qty     Price      Amount
        Copy paper A4         20      9,90       198,00
        Desk lamp             4       250,00     1.000,00
        """,
    "sections with subtotals": """
        Description           Qty     Price      Amount
        Lighting
        Desk lamp             4       250,00     1.000,00
        Lighting altogether                      1.000,00
        Supplies
        Copy paper A4         20      9,90       198,00
        Supplies altogether                      198,00
        """,
    "itemised set": """
        Description           Qty     Price      Amount
        Desk lamp             4       250,00     1.000,00
           Foot               4       100,00     400,00
           Shade              4       150,00     600,00
        Copy paper A4         20      9,90       198,00
        """,
    "free and optional items": """
        Description           Qty     Price      Amount
        Desk lamp             4       250,00     1.000,00
        Bulb                  4       0,00       0,00
        Optional: dimmer      4       20,00      (80,00)
        Copy paper A4         20      9,90       198,00
        """,
    "carried over a page": """
        Description           Qty     Price      Amount
        Desk lamp             4       250,00     1.000,00
        Siirto                                   1.000,00
        \f
        Siirto                                   1.000,00
        Copy paper A4         20      9,90       198,00
        """,
    "VAT codes and whole numbers": """
        Description           Qty     Price      Amount     VAT
        Desk lamp             4       250        1000       1
        Copy paper A4         20      9,9        198        1
        """,
    "VAT amounts": """
        Description       Qty    Price     Net         VAT       Total
        Desk lamp         4      250,00    1.000,00    190,00    1.190,00
        Copy paper A4     20     9,90      198,00      37,62     235,62
        """,
    "one space between columns": """
        Desk lamp       4 250,00   1.000,00
        Copy paper A4   20 9,90    198,00
        """,
}
TOTALS = {
    "unknown language": """
        Veroton        1.198,00
        Vero           227,62
        Maksettava     1.425,62
        """,
    "no labels": "\n1.198,00     227,62     1.425,62\n",
    "tax included": """
        Total                      1.425,62
        incl. 19 % VAT             227,62
        Net                        1.198,00
        """,
    "Total twice": """
        Total          1.198,00
        VAT            227,62
        Total          1.425,62
        """,
    "in a sentence": "\nWe charge 1.198,00 € plus 227,62 € VAT, in total 1.425,62 €.\n",
    "net means payable": """
        Total brut     1.198,00
        TVA            227,62
        Total net      1.425,62
        """,
    "row of sums": """
        Rate        Net           VAT         Gross
        19 %        1.198,00      227,62      1.425,62
        Total       1.198,00      227,62      1.425,62
        """,
}
HEADS = {
    "letter": "\nKöln, 5. März 2026\n\nRechnung RE-2026-0417\nAuftrag 5531 vom 01.03.2026, zahlbar in 30 Tagen\n",
    "strip": """
        Customer no.     Payment       Date           Number          Due
        10442            Transfer      05.03.2026     RE-2026-0417    04.04.2026
        """,
    "other dates and numbers": """
        Invoice RE-2026-0417 of 05.03.2026, due 04.04.2026
        Delivery note     No. 88120      Date: 02.03.2026
        Printed on 06.03.2026            Page 1 of 1
        """,
    "an earlier invoice": """
        Köln, 05.03.2026
        Invoice RE-2026-0417, due 04.04.2026
        Invoice 0388 dated 02.02.2026 is settled.
        """,
    "unknown language": "\nLasku     RE-2026-0417\nPäivä     5.3.2026\nToimitus     2.3.2026\nEräpäivä     4.4.2026\n",
}
PARTIES = {
    "side by side without labels": """
        Varnke Bau AG              Lindholm Büro GmbH
        Kaistraße 12               Mühlweg 4
        20457 Hamburg              50667 Köln
        """,
    "labels beside": """
        From    LINDHOLM BUERO GMBH         To    VARNKE BAU AG
                Mühlweg 4                         Kaistraße 12
        """,
    "letterhead without legal form": "\nLindholm Büro\n\nBill to\nVarnke Bau AG\nKaistraße 12\nVAT ID DE811234567\n",
    "delivered elsewhere": """
        Lindholm Büro GmbH

        Bill to                    Ship to
        Varnke Bau AG              Nordlager GmbH
        """,
}
CASES = [
    pytest.param({part: text}, id=f"{part}: {name}")
    for part, texts in {"lines": LINES, "totals": TOTALS, "head": HEADS, "parties": PARTIES}.items()
    for name, text in texts.items()
]


def test_every_value_of_a_plain_page_agrees():
    comparison = check(page())
    assert {match.status for key, match in comparison.matches.items() if key.startswith("BT-")} == {"agrees"}
    assert comparison.findings == []


@pytest.mark.parametrize("parts", CASES)
def test_another_layout_raises_no_alarm(parts):
    assert alarms(check(page(**parts))) == []


@pytest.mark.parametrize("parts", CASES)
@pytest.mark.parametrize(
    ("key", "wrong"),
    [
        *(
            ("BT-1", "RE-2026-0471"),
            ("BT-2", "2026-04-04"),
            ("BT-27", "Varnke Bau AG"),
            ("BT-44", "Lindholm Büro GmbH"),
        ),
        *(("BT-115", "1198.00"), ("BT-109", "1425.62"), ("BT-131@1", "198.00"), ("BT-146@2", "9.91")),
    ],
)
def test_and_still_shows_up_a_wrong_value(parts, key, wrong):
    if key == "BT-2" and "Lasku" in parts.get("head", ""):
        wrong = "2026-03-15"  # without a known label, nothing tells two printed dates apart
    assert key in alarms(check(page(**parts), {key: wrong}))


@pytest.mark.parametrize("ending", ENDINGS)
def test_the_pages_may_hold_more_than_the_data(ending):
    assert alarms(check(page(ending="\n" + ENDINGS[ending]))) == []


@pytest.mark.parametrize("signs", [[], NEGATIVE])
def test_a_credit_note_may_print_either_sign(signs):
    assert alarms(check(page(("Invoice", "Credit note"), *signs), CREDIT)) == []


def test_a_total_may_be_printed_only_after_rounding():
    data = {"BT-114": "0.38", "BT-115": "1426.00"}
    assert alarms(check(page(("1.425,62", "1.426,00")), data)) == []


def test_a_price_may_be_rounded_for_print():
    assert alarms(check(page(), {"BT-146@2": "9.9002"})) == []


def test_vat_id_without_country_and_iban_wrapped():
    foot = "\nUSt-IdNr. 811 234 567       IBAN DE02 1203 0000\n                            0000 2020 51"
    assert alarms(check(page(foot=foot))) == []


def test_a_vat_id_over_another_number_is_no_iban():
    assert alarms(check(page(("DE811234567", "DE811234567\n04523149435")))) == []


def test_printed_lines_are_no_fault_in_a_profile_without_lines():
    assert alarms(check(page(), {"BT-131@1": None, "BT-131@2": None})) == []
