"""One printed value is changed. Neither the sums nor an equal value in another role vouch for it."""

import pytest

from tests.compare.cases import FACTS, alarms, check, differences, page

HEADING = "\nDescription       Qty     Price        Amount\n"
PAPER = "Copy paper A4     20      9,90         198,00\n"
ONE_LAMP = {"BT-129@1": "1", "BT-146@1": "1000.00"}
VAT_TABLE = "\n\nRate      Taxable amount     VAT\n19 %      1.198,00           227,62\n"
WITHOUT_LINES = {"BT-131@1": None, "BT-131@2": None, "BT-106": None, "rates": []}


def totals(*rows):
    rows = (*rows, ("VAT 19 %", "227,62"), ("Total", "1.425,62"))
    return "".join(f"\n{label:30}{amount:>10}" for label, amount in rows) + "\n"


def test_a_line_amount_far_from_the_data_differs_although_the_total_agrees():
    comparison = check(page(("1.000,00", "3.417,25")))
    assert differences(comparison) == {"BT-131@1": "3417.25"}
    assert [finding.severity for finding in comparison.findings if finding.at.key == "BT-131@1"] == ["error"]


@pytest.mark.parametrize(("printed", "value"), [("1.100,00", "1100.00"), ("3.417,25", "3417.25")])
@pytest.mark.parametrize("detail", ["", "List price: 1.000,00\n"])
def test_the_price_of_one_unit_does_not_vouch_for_the_amount(printed, value, detail):
    lines = f"{HEADING}Desk lamp         1       1.000,00     {printed}\n{detail}{PAPER}"
    assert differences(check(page(lines=lines), ONE_LAMP)) == {"BT-131@1": value}


def test_a_column_in_which_no_line_agrees_is_taken_for_misread():
    lines = HEADING + "Desk lamp         4       250,00       3.417,25\n" + PAPER.replace("198,00", "731,44")
    comparison = check(page(lines=lines))
    assert (differences(comparison), alarms(comparison)) == ({}, ["BT-131@1", "BT-131@2"])


@pytest.mark.parametrize("label", ["Net total", "Subtotal"])
@pytest.mark.parametrize(("printed", "value"), [("1.298,00", "1298.00"), ("3.417,25", "3417.25")])
@pytest.mark.parametrize("ending", ["", VAT_TABLE], ids=["alone", "with a VAT table"])
def test_the_net_total_beside_the_total_decides(label, printed, value, ending):
    assert differences(check(page(totals=totals((label, printed)) + ending)))["BT-109"] == value


def test_an_unlabelled_slip_before_the_vat_is_the_net_total():
    assert differences(check(page(totals=totals(("Veloitus", "1.198,50")) + VAT_TABLE)))["BT-109"] == "1198.50"


def test_a_net_total_far_from_the_total_differs_by_a_slip():
    pdf = page(totals="\nNet total     1.298,00\n" + VAT_TABLE + "\n" + "Thank you\n" * 9 + totals())
    assert differences(check(pdf))["BT-109"] == "1298.00"


@pytest.mark.parametrize(
    "rows",
    [
        [("Net total", "1.298,00"), ("Discount", "-100,00")],
        [("Subtotal", "1.188,00"), ("Discount", "-20,00"), ("Freight", "30,00")],
        [("Subtotal", "1.000,00"), ("Subtotal", "198,00")],
    ],
    ids=["discount", "discount and freight", "sections"],
)
def test_a_step_towards_the_net_total_is_no_rival_where_the_data_has_only_totals(rows):
    assert alarms(check(page(lines="", totals=totals(*rows) + VAT_TABLE), WITHOUT_LINES)) == []


@pytest.mark.parametrize("row", ["Desk lamp, 4 pieces at 250,00", "Desk lamp as ordered 4 x 250,00"])
def test_a_quantity_in_a_sentence_is_what_multiplies_the_price(row):
    pdf = page(lines=f"\n{row:50}1.000,00\n{'Copy paper A4, 20 reams at 9,90':50}  198,00\n")
    assert alarms(check(pdf)) == []
    assert differences(check(pdf, {"BT-129@1": "7"})) == {"BT-129@1": "4"}


@pytest.mark.parametrize(("wrong", "right"), [("BT-27", "BT-44"), ("BT-44", "BT-27")])
def test_of_one_firm_named_twice_the_side_with_a_surer_printed_name_differs(wrong, right):
    parties = """


        LINDHOLM                          Varnke Bau AG
        Lindholm Büro GmbH                Poststelle
        Mühlweg 4                         Kaistraße 12
        50667 Köln                        20457 Hamburg

        """
    assert differences(check(page(parties=parties), {wrong: FACTS[right]})) == {wrong: FACTS[wrong]}


def test_the_seller_on_a_payment_slip_is_not_the_buyer():
    addresses = """
        Varnke Bau AG                           Lindholm Büro GmbH
        Kaistraße 12                            Mühlweg 4
        20457 Hamburg
        """
    pdf = page(parties="\n" * 10 + addresses, ending="\n\nPAYMENT ADVICE\nTo: Lindholm Büro GmbH\nMühlweg 4\n")
    assert differences(check(pdf, {"BT-44": FACTS["BT-27"]})) == {"BT-44": "Varnke Bau AG"}
