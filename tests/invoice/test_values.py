from datetime import date
from decimal import Decimal

import pytest

from tests.samples import opened
from viewer.invoice.display import display, format_date, format_number
from viewer.invoice.values import parse_number, plain_date, rounded
from viewer.invoice.view import CashDiscount
from viewer.language import set_language


@pytest.mark.parametrize("text", ["12,50", "1e3", "NaN", "1 000", "", "-", "１２", "1_000"])
def test_only_an_xml_decimal_is_a_number(text):
    assert parse_number(text) is None


@pytest.mark.parametrize(("number", "result"), [("2.345", "2.35"), ("-2.345", "-2.35"), ("-0.001", "0.00")])
def test_rounding_is_half_away_from_zero(number, result):
    assert str(rounded(Decimal(number))) == result


@pytest.mark.parametrize(
    ("written", "plain"),
    [
        ("20260131", "2026-01-31"),
        ("2026-01-31+01:00", "2026-01-31"),
        ("2026-01-31T00:00:00Z", "2026-01-31"),
        ("2026-01-31T09:30:00", "2026-01-31T09:30:00"),
        ("20260231", "20260231"),
        ("31.01.2026", "31.01.2026"),
    ],
)
def test_a_date_is_made_plain_only_where_nothing_is_lost(written, plain):
    assert plain_date(written) == plain


@pytest.mark.parametrize(
    ("locale", "amount", "day"),
    [("de_DE", "1.234,50", "05.01.2026"), ("en_US", "1,234.50", "01/05/2026"), ("xx_XX", "1,234.50", "05/01/2026")],
)
def test_amounts_and_dates_follow_the_locale(locale, amount, day):
    set_language("en", locale)
    assert (format_number(Decimal("1234.5"), 2), format_date(date(2026, 1, 5))) == (amount, day)


def test_display_never_rounds():
    assert format_number(Decimal("0.123450"), 2) == "0.12345"


def test_codes_are_spelt_out():
    invoice = opened("cii.xml").invoices[0]
    assert display(invoice.type_code) == "380 Invoice"
    assert display(invoice.lines[0].unit, "de") == "H87 Stück"
    assert display(invoice.seller_country, "fr") == "DE Allemagne"


def test_xrechnungs_cash_discount_becomes_a_sentence():
    terms = ("Zahlbar innerhalb von 30 Tagen ohne Abzug.", "#SKONTO#TAGE=14#PROZENT=2.00#\n")
    invoice = opened("ubl.xml", terms).invoices[0]
    assert display(invoice.payment_terms) == "2 % cash discount if paid within 14 days."
    assert invoice.cash_discounts == [CashDiscount(Decimal(2), 14)]


def test_absent_empty_unreadable_and_zero_differ():
    changes = (">492.90<", ">492,90<"), (">89.46<", "><")
    invoice = opened("cii.xml", *changes).invoices[0]
    states = [
        (field.present, bool(field), field.unreadable, field.number)
        for field in (invoice.prepaid, invoice.vat_total, invoice.net_total, invoice.charge_total)
    ]
    assert states == [
        (False, False, False, None),
        (True, False, False, None),
        (True, True, True, None),
        (True, True, False, 0),
    ]
    assert display(invoice.net_total) == "492,90"
