import pytest

from tests.checks.helpers import found
from tests.samples import fixture, opened
from viewer.checks import check_digits

SELLER = "<ram:Name>Lindenhof"
REFERENCE = "<ram:PaymentReference>RE-2026-0417"


@pytest.mark.parametrize(
    ("is_valid", "right", "wrong"),
    [
        (check_digits.is_iban, "NO9386011117947", "NO9386011117948"),
        (check_digits.may_be_vat_id, "ATU13585627", "ATU13585626"),
        (check_digits.may_be_vat_id, "EL094259216", "EL094259217"),
        (check_digits.may_be_vat_id, "NO995525828", "NO995525829MVA"),
        (check_digits.is_gln, "4000001123452", "4000001123453"),
        (check_digits.is_siret, "73282932000074", "73282932000075"),
        (check_digits.is_leitweg_id, "04011000-12345-03", "04011000-12345-34"),
        (check_digits.is_creditor_reference, "RF18539007547034", "RF19539007547034"),
        (check_digits.is_estonian_reference, "1234561", "1234562"),
        (check_digits.is_kid, "123456782", "123456783"),
        (check_digits.is_kid, "123456785", "12345678-"),
        (check_digits.is_norwegian_account, "86011117947", "86011117948"),
    ],
)
def test_check_digits(is_valid, right, wrong):
    assert is_valid(right)
    assert not is_valid(wrong)


@pytest.mark.parametrize("number", ["00000000", "QQ12345", "12/345/67890"])
def test_a_vat_id_of_no_known_country_is_left_alone(number):
    assert check_digits.may_be_vat_id(number)


@pytest.mark.parametrize(
    ("old", "new", "code", "key"),
    [
        ("DE89370400440532013000", "DE89370400440532013001", "iban-invalid", "BT-84@1"),
        ("DE987654328", "DE987654321", "vat-id-invalid", "BT-48"),
        (SELLER, f'<ram:GlobalID schemeID="0088">4000001123453</ram:GlobalID>{SELLER}', "gln-invalid", "BT-29@1"),
        (SELLER, f'<ram:GlobalID schemeID="0009">73282932000075</ram:GlobalID>{SELLER}', "siret-invalid", "BT-29@1"),
        ("Einkauf-7", "04011000-12345-34", "leitweg-id-invalid", "BT-10"),
        (REFERENCE, "<ram:PaymentReference>RF19 5390 0754 7034", "reference-invalid", "BT-83"),
        (">20260411<", ">20260311<", "due-before-issue", "BT-9"),
    ],
)
def test_a_slip_is_a_warning_at_its_field(old, new, code, key):
    assert found(fixture("cii.xml", (old, new)), "identifiers") == [(code, key, "warning")]


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("DE89370400440532013000", "de89 3704 0044 0532 0130 00"),
        ("Einkauf-7", "2026-17-01"),
        ("Einkauf-7", "12-03-26"),
        (REFERENCE, "<ram:PaymentReference>1234562"),
    ],
)
def test_what_only_looks_like_a_checked_number_passes(old, new):
    assert found(fixture("cii.xml", (old, new)), "identifiers") == []


@pytest.mark.parametrize(("name", "code"), [("estonian.xml", "reference-invalid"), ("xbd.xml", "kid-invalid")])
def test_a_national_payment_reference_is_held_to_its_own_check_digit(name, code):
    right = opened(name).invoices[0].payment_reference.text
    wrong = fixture(name).replace(f">{right}<".encode(), b">1234563<")
    assert (code, "BT-83", "warning") in found(wrong, "identifiers")


def test_a_norwegian_account_has_a_check_digit():
    right = opened("xbd.xml").invoices[0].accounts[0].account.text
    assert found(fixture("xbd.xml", (right, "86011117948")), "identifiers") == [
        ("account-invalid", "BT-84@1", "warning")
    ]
