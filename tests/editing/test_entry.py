from decimal import Decimal

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from viewer.editing.entry import read_date, read_number
from viewer.editing.errors import AmbiguousEntry, EditError


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("1.234,50", "1234.50"),
        ("1,234.50", "1234.50"),
        ("1 234,50 €", "1234.50"),
        ("CHF 1'234.5", "1234.5"),
        ("1.234.567", "1234567"),
        ("0,125", "0.125"),
        ("1234,567", "1234.567"),
        (",5", "0.5"),
        ("19 %", "19"),
        ("\u221212,00", "-12.00"),
        ("12,00-", "-12.00"),
        ("(12.00)", "-12.00"),
        ("0.123456789012345678901234567890123", "0.123456789012345678901234567890123"),
    ],
)
def test_numbers_are_read_in_any_spelling(typed, number):
    assert read_number(typed) == number


@pytest.mark.parametrize("typed", ["", "abc", "1.2.3", "12,34,56", "1e5", "NaN", "--1", "1 2", "1,234,50", "١٢"])
def test_what_is_no_number_is_refused(typed):
    with pytest.raises(EditError, match="not a number"):
        read_number(typed)


@pytest.mark.parametrize("typed", ["1,234", "1.234"])
def test_three_digits_after_one_mark_are_asked_about(typed):
    with pytest.raises(AmbiguousEntry) as asked:
        read_number(typed)
    assert asked.value.readings == ("1.234", "1234")


def test_a_known_decimal_mark_settles_it():
    assert read_number("1,234", decimal_mark=",") == "1.234"
    assert read_number("1,234", decimal_mark=".") == "1234"


@settings(derandomize=True, max_examples=60, deadline=None)
@given(st.integers(-(10**12), 10**12))
def test_both_spellings_of_an_amount_read_the_same(cents):
    amount = Decimal(cents).scaleb(-2)
    english = f"{amount:,.2f}"
    assert read_number(english) == read_number(english.translate(str.maketrans(".,", ",."))) == f"{amount:.2f}"


@pytest.mark.parametrize("typed", ["2026-01-31", "20260131", "31.01.2026", "31.1.26", "31/01/2026", "1/31/2026"])
def test_dates_are_read_in_any_spelling(typed):
    assert read_date(typed) == "2026-01-31"


def test_a_date_with_slashes_may_be_asked_about():
    with pytest.raises(AmbiguousEntry) as asked:
        read_date("03/04/2026")
    assert asked.value.readings == ("2026-04-03", "2026-03-04")


@pytest.mark.parametrize(("typed", "reason"), [("30.02.2026", "no day"), ("soon", "not a date"), ("202611", "not a")])
def test_what_is_no_date_is_refused(typed, reason):
    with pytest.raises(EditError, match=reason):
        read_date(typed)
