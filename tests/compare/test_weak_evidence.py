"""A stray label or column raises no error against sums that the pages bear out, and real differences still do."""

from decimal import Decimal

import pytest

from tests.compare.cases import PARTS, alarms, check, differences, page
from viewer.compare.labels import read_label

HEADING = "\nDescription       Qty          Price      Amount\n"
PAPER = "Copy paper A4     20           9,90       198,00\n"
UNTAXED = {"BT-110": "0.00", "BT-112": "1198.00", "BT-115": "1198.00", "rates": [(Decimal(0), "1198.00", "0.00")]}
UNTAXED |= {"BT-152@1": "0", "BT-152@2": "0"}


def codes(comparison):
    return [finding.code for finding in comparison.findings if finding.severity != "note"]


def test_a_quantity_in_packs_raises_no_alarm():
    assert alarms(check(page(lines=HEADING + "Desk lamp         2 x 2        250,00     1.000,00\n" + PAPER))) == []


def test_a_priced_row_is_reported_even_if_the_total_leaves_it_out():
    rows = "Desk lamp         4            250,00     1.000,00\nDimmer            4            20,00      80,00\n"
    assert codes(check(page(lines=HEADING + rows + PAPER))) == ["line-not-in-data"]


def test_no_before_a_bare_vat_id_is_its_label():
    comparison = check(page(("VAT ID: DE811234567", "VAT NO 569550460")), {"BT-31": "GB569550460"})
    assert comparison.matches["BT-31"].status == "agrees"


def test_a_line_dropped_together_with_its_share_of_the_totals_is_found():
    data = {"BT-131@2": None, "BT-106": "1000.00", "BT-109": "1000.00", "BT-110": "190.00", "BT-112": "1190.00"}
    comparison = check(page(), data | {"BT-115": "1190.00", "rates": [(19, "1000.00", "190.00")]})
    assert "line-not-in-data" in codes(comparison)
    assert differences(comparison)["BT-115"] == "1425.62"


def test_money_moved_between_lines_differs_although_the_total_agrees():
    data = {"BT-131@1": "963.00", "BT-131@2": "235.00"}
    assert differences(check(page(), data)) == {"BT-131@1": "1000.00", "BT-131@2": "198.00"}


def test_the_printed_lines_lead_to_the_total_where_there_is_no_vat():
    pdf = page(("19 %", "0 % "), totals="\nVeloitus     1.198,00\n")
    data = UNTAXED | {"BT-146@2": "19.90", "BT-131@2": "398.00", "rates": [(0, "1398.00", "0.00")]}
    data |= dict.fromkeys(("BT-106", "BT-109", "BT-112", "BT-115"), "1398.00")
    assert differences(check(pdf, data)).items() >= {"BT-109": "1198.00", "BT-115": "1198.00"}.items()


def test_the_sum_of_the_lines_follows_from_the_lines_alone():
    pdf = page(totals="\nVAT 19 %     227,62\nTotal        1.425,62\n")
    assert check(pdf).matches["BT-106"].status == "agrees"
    assert check(pdf, {"BT-131@2": "298.00", "BT-106": "1298.00"}).matches["BT-106"].status != "agrees"


def test_a_total_right_under_the_last_line_is_no_part_of_it():
    pdf = page(totals="Net total: 1.198,00 €\nVAT: 227,62 €\nTotal: 1.425,62 €\n")
    assert differences(check(pdf, {"BT-106": "1198.01"})) == {"BT-106": "1198.00"}


def test_the_net_total_follows_from_the_total_and_the_vat():
    comparison = check(page(totals="\nVAT 19 %     227,62\nTotal        1.425,62\n"))
    assert (alarms(comparison), comparison.matches["BT-109"].status) == ([], "agrees")


@pytest.mark.parametrize("label", ["Net total", "Subtotal "])
def test_but_not_where_another_is_printed(label):
    assert differences(check(page(("1.198,00", "1.298,00"), ("Net total", label))))["BT-109"] == "1298.00"


def test_a_total_repeated_in_whole_units_does_not_vouch_for_a_changed_one():
    pdf = page(("1.425,62", "1.426,90"), ending="\n\n\nKroner     Øre\n1426       00\n")
    assert differences(check(pdf, {"BT-114": "0.38", "BT-115": "1426.00"}))["BT-115"] == "1426.90"


def test_a_demand_less_something_withheld_is_a_warning():
    totals = PARTS["totals"] + "    Retention      -100,00\n    Amount due      1.325,62\n"
    assert codes(check(page(totals=totals))) == ["second-amount-due"]


def test_a_page_with_nothing_left_to_pay_differs():
    totals = PARTS["totals"] + f"{'':52}Amount due            0,00 €\n"
    assert differences(check(page(totals=totals))) == {"BT-115": "0.00"}


@pytest.mark.parametrize(
    "totals",
    [
        "\nPfandsaldo     45,50" + PARTS["totals"],
        PARTS["totals"] + "Of this, 30 % is due on order: 427,69 €\n",
    ],
    ids=["interim balance", "share"],
)
def test_parts_of_the_total_are_no_demands(totals):
    assert alarms(check(page(totals=totals))) == []


def test_totals_in_running_prose_are_compared():
    prose = "\nFor the desk lamp that you ordered we charge 1.425,62 €, of which 227,62 € is VAT, net 1.198,00 €.\n"
    data = {"BT-131@2": None, "BT-129@1": "1", "BT-146@1": "1198.00", "BT-131@1": "1198.00"}
    pdf = page(lines=prose, totals="")
    assert alarms(check(pdf, data)) == []
    assert differences(check(pdf, data | {"BT-112": "1525.62"})) == {"BT-112": "1425.62"}


def test_the_fix_for_a_row_with_vat_is_its_net_amount():
    lines = (
        HEADING
        + "Desk lamp         4            297,50     1.190,00\nCopy paper A4     20           11,78      235,62\n"
    )
    assert differences(check(page(lines=lines), {"BT-131@1": "1100.00"})) == {"BT-131@1": "1000.00"}
    assert differences(check(page(lines=lines), {"BT-146@1": "260.00"})) == {"BT-146@1": "250.00"}


@pytest.mark.parametrize(
    "terms",
    [
        "1ª rata 20/03/2026     712,81\n2ª rata 04/04/2026     712,81",
        "Der Betrag wird am 04.04.2026 von Ihrem Konto abgebucht.",
        "Bitte überweisen Sie den Betrag ohne Abzug spätestens am 4.\nApril 2026 auf unser Konto.",
    ],
    ids=["instalments", "verb after the date", "wrapped date"],
)
@pytest.mark.parametrize("wrong", ["2026-03-05", "2026-04-14"])
def test_a_due_date_is_named_without_a_label_of_its_own(terms, wrong):
    pdf = page(("Due date:           04.04.2026", ""), ending=f"\n\n{terms}\n")
    assert alarms(check(pdf)) == []
    assert differences(check(pdf, {"BT-9": wrong})) == {"BT-9": "2026-04-04"}


def test_the_tax_point_dates_an_invoice_that_has_no_other_date():
    assert differences(check(page(("Invoice date:", "Tax point:   ")), {"BT-2": "2026-03-15"})) == {
        "BT-2": "2026-03-05"
    }


def test_a_column_beside_the_table_is_no_part_of_it():
    rows = ["Description       Qty   Price    Amount", "Desk lamp         4     250,00   1.000,00", PAPER]
    lines = "".join(f"\n{side:34}{row}" for side, row in zip(("", "Due date", "04.04.2026"), rows, strict=True))
    pdf = page(("Due date:           04.04.2026", ""), lines=lines)
    assert differences(check(pdf, {"BT-9": "2026-04-14"})) == {"BT-9": "2026-04-04"}


@pytest.mark.parametrize("number", ["7/11/2026", "0/0(012)0044/118273", "#FA018842"])
def test_an_oddly_shaped_number_is_named_whole(number):
    assert differences(check(page(("RE-2026-0417", number)), {"BT-1": number[:-1] + "9"})) == {"BT-1": number}


@pytest.mark.parametrize(
    "buyer",
    [
        "Client ou Cliente\nVarnke Bau AG",
        "Attn: Jo Berg\nVarnke Bau AG",
        "Varnke Bau\nAG",
        "Mieter: Varnke Bau AG",
    ],
)
def test_the_fix_for_a_party_is_its_name_and_no_neighbouring_line(buyer):
    assert differences(check(page(("Varnke Bau AG", buyer)), {"BT-44": "Lindholm Büro GmbH"})) == {
        "BT-44": "Varnke Bau AG"
    }


def test_a_line_that_the_data_has_as_something_else_is_no_name():
    pdf = page(("Varnke Bau AG", "Rosenhof"))
    assert "BT-44" not in differences(check(pdf, {"BT-44": "Lindholm Büro GmbH", "BT-13": "Rosenhof"}))


def test_an_account_may_be_printed_as_sort_code_and_number():
    pdf = page(("IBAN: DE02 1203 0000 0000 2020 51", "Sort code 12-34-56   Account 98765432"))
    assert alarms(check(pdf, {"BT-84@1": "GB82WEST12345698765432"})) == []
    assert alarms(check(pdf, {"BT-84@1": "GB82WEST65432198765432"})) == ["BT-84@1"]


def test_a_national_account_number_does_not_vouch_for_a_changed_iban():
    pdf = page(("IBAN: DE02 1203 0000 0000 2020 51", "Konto 1503.73.72622   IBAN NO1715037376622"))
    assert differences(check(pdf, {"BT-84@1": "NO5615037372622"})) == {"BT-84@1": "NO1715037376622"}


def test_a_title_is_no_part_of_a_compound():
    assert not read_label("accounting").has("account")
