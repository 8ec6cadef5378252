"""Habits of real senders: account balances, paid stamps, weights, deposits, prices with VAT."""

from decimal import Decimal

import pytest

from tests.compare.cases import PARTS, alarms, check, differences, page
from viewer.compare.labels import read_label

NO_LINES = {"BT-131@1": None, "BT-131@2": None}
BALANCE = "\nOpen from February      84,20\nAmount due      1.509,82\n"
QUIET = {
    "weight": "\nNet 171,20 kg\n",
    "value of the contract": "\nMontant du marché : 12 480,00 €\n",
    "deposit yet to be paid": "\nAnzahlung fällig am 10.03.2026     425,62\nRest am 04.04.2026     1.000,00\n",
    "balance of an earlier invoice": "\nSolde précédente facture     84,20\n",
}


def codes(comparison):
    return [finding.code for finding in comparison.findings if finding.severity != "note"]


@pytest.mark.parametrize("name", QUIET)
def test_other_amounts_are_no_totals(name):
    assert alarms(check(page(("Net total", "Subtotal "), ending=QUIET[name]))) == []


def test_an_earlier_debt_in_the_amount_due_is_a_warning_not_a_difference():
    assert codes(check(page(ending=BALANCE))) == ["second-amount-due"]
    assert differences(check(page(ending=BALANCE), {"BT-115": "1525.62"})) == {"BT-115": "1425.62"}


def test_a_charge_after_the_total_is_no_earlier_debt():
    ending = BALANCE.replace("Open from February", "Shipping")
    assert differences(check(page(ending=ending))) == {"BT-115": "1509.82"}


@pytest.mark.parametrize(("stamp", "expected"), [("Bezahlt", {}), ("Danke", {"BT-115": "1425.62"})])
def test_nothing_is_due_where_the_page_says_paid(stamp, expected):
    pdf = page(ending=f"\nZahlbetrag     1.425,62\n\n\n\n{stamp}\n")
    assert differences(check(pdf, {"BT-115": "0.00"})) == expected


@pytest.mark.parametrize(
    "terms",
    [
        "Bis zum 15.03.2026 erhalten Sie von uns 2,000 % Skonto\nBis zum 04.04.2026 ohne Abzug",
        "Zahlbar bis 15.03.2026 mit Vorteil\nSonst 04.04.2026",
        "Nächste Wartung fällig am 01.03.2027\nSonst 04.04.2026",
    ],
)
def test_other_deadlines_are_not_the_due_date(terms):
    assert alarms(check(page(("Due date:           04.04.2026", ""), ending=f"\n{terms}\n"))) == []


def test_a_column_of_dates_does_not_date_the_invoice():
    ending = "\nDate           Net        Gross\n02.02.2026     100,00     119,00\n"
    assert alarms(check(page(("Invoice date:", "Tax point:   "), ending=ending))) == []


def test_the_due_date_in_a_sentence_is_not_the_issue_date():
    head = "\nKöln, 05.03.2026\nRechnung RE-2026-0417\nWir bitten um Ausgleich bis zum 04.04.2026.\n"
    assert differences(check(page(head=head), {"BT-2": "2026-04-04"})) == {"BT-2": "2026-03-05"}


def test_line_amounts_with_vat_may_be_headed_price():
    lines = "\nProduct           Qty     Price\nDesk lamp         4       1.190,00\nCopy paper A4     20      235,62\n"
    assert alarms(check(page(lines=lines))) == []


def test_vat_may_be_named_after_its_amount():
    totals = "\nNet total     1.198,00\nTotal         1.425,62 € (inkl. 227,62 € MwSt.)\n"
    assert alarms(check(page(totals=totals))) == []


def test_one_rate_may_be_printed_in_two_parts():
    ending = "\nGoods        19 %     1.000,00     190,00\nOthers       19 %     198,00       37,62\n"
    data = {"rates": [(Decimal(19), "1198.00", "227.62"), (Decimal(7), "0.00", "0.00")]}
    comparison = check(page(totals="\nTotal     1.425,62\n", ending=ending), data | NO_LINES)
    assert comparison.matches["BT-117@1"].status == "agrees"


def test_a_changed_total_is_named_without_a_known_label():
    totals = PARTS["totals"].replace("Total                 1.425,62", "Maksettava            1.525,62")
    assert differences(check(page(totals=totals)))["BT-112"] == "1525.62"


def test_an_iban_wrapped_after_its_check_digits_is_named_whole():
    foot = "\nVAT ID: DE811234567\nPlease pay to our account DE02\n5001 0517 0137 0750 30\n"
    assert differences(check(page(foot=foot))) == {"BT-84@1": "DE02500105170137075030"}


def test_your_vat_id_is_the_sellers_on_a_self_billed_invoice():
    assert alarms(check(page(("VAT ID:", "Your VAT ID:")), {"BT-3": "389"})) == []


def test_a_plural_means_what_its_singular_does():
    assert read_label("Vencimientos") == read_label("Vencimiento")
