import pytest

from tests.checks.helpers import DATED_TODAY, claiming, found, hybrid, report_of, without
from tests.samples import FIXTURES, fixture, opened
from viewer.checks.run import check_file
from viewer.language import set_language

BASIC = claiming("urn:cen.eu:en16931:2017#compliant#urn:factur-x.eu:1p0:basic")


@pytest.mark.parametrize("name", sorted(path.name for path in FIXTURES.glob("*.xml")))
def test_every_fixture_passes_every_check(name):
    report = report_of(fixture(name), "container", "schema", "rules", "sums", "identifiers")
    assert report.verdict == "ok", report.findings
    assert {"schema", "sums", "identifiers"} <= set(report.checked)


def test_all_errors_among_one_elements_children_are_reported():
    ubl = fixture(
        "ubl.xml",
        ("<cbc:DueDate>", "<cbc:Colour>red</cbc:Colour><cbc:DueDate>"),
        ("<cbc:BuyerReference>", "<cbc:BuyerReference>1</cbc:BuyerReference><cbc:BuyerReference>"),
        ('<cbc:PayableAmount currencyID="EUR">', "<cbc:PayableAmount>"),
    )
    assert found(without(ubl, "IssueDate"), "schema") == [
        ("field-unknown", "/Invoice/cbc:Colour", "error"),
        ("field-repeated", "BT-10@2", "error"),
        ("field-missing", "BT-2", "error"),
        ("field-missing", "BT-115", "error"),
    ]


def test_one_misplaced_element_is_one_finding():
    type_code = "<ram:TypeCode>380</ram:TypeCode>"
    moved = fixture("cii.xml", (type_code, ""), ("</rsm:ExchangedDocument>", f"{type_code}</rsm:ExchangedDocument>"))
    assert found(moved, "schema") == [("field-out-of-order", "BT-3", "error")]


def test_zugferd_1_has_its_own_schema():
    wrong = fixture("zugferd1.xml", ("<ram:TypeCode>380", "<ram:Colour/><ram:TypeCode>380"))
    assert [code for code, _, _ in found(wrong, "schema")] == ["field-unknown"]


def test_a_field_outside_the_profile_only_warns_on_an_earlier_invoice():
    assert {severity for _, _, severity in found(fixture("cii.xml", BASIC), "schema")} == {"warning"}
    assert {severity for _, _, severity in found(fixture("cii.xml", BASIC), "schema", strict=True)} == {"error"}
    assert {severity for _, _, severity in found(fixture("cii.xml", BASIC, *DATED_TODAY), "schema")} == {"error"}


def test_only_factur_x_is_failed_by_the_profiles_schema():
    titled = fixture("cii.xml", ("<ram:TypeCode>380", "<ram:Name>Rechnung</ram:Name><ram:TypeCode>380"), *DATED_TODAY)
    assert [(code, severity) for code, _, severity in found(titled, "schema")] == [("not-used-in-profile", "warning")]
    assert [(code, severity) for code, _, severity in found(hybrid(titled), "schema")] == [("field-unknown", "error")]


@pytest.mark.parametrize(
    ("old", "new", "key", "fix"),
    [
        (">90.00<", ">90,00<", "BT-131@1", "90.00"),
        (">90.00<", ">1.090,00<", "BT-131@1", "1090.00"),
        (">90.00<", ">1,090<", "BT-131@1", None),
        (">20260312<", ">12.03.2026<", "BT-2", "2026-03-12"),
        (">20260312<", ">12/03/2026<", "BT-2", None),
        (">20260312<", ">20260230<", "BT-2", None),
    ],
)
def test_a_value_that_breaks_its_type_is_one_error_with_the_only_fix(old, new, key, fix):
    (finding,) = report_of(fixture("cii.xml", (old, new)), "schema").findings
    assert (finding.code, finding.at.key, finding.severity) == ("value-unreadable", key, "error")
    assert finding.fix == (((key, fix),) if fix else ())


def test_a_month_is_a_date_where_the_format_says_so():
    assert found(fixture("cii.xml", ('"102">20260310', '"610">202603')), "schema") == []


def test_an_element_without_a_term_is_named_in_the_users_language():
    set_language("de")
    bank = "<ram:PayerSpecifiedDebtorFinancialInstitution/>" * 2 + "<ram:PayeePartyCreditorFinancialAccount>"
    report = check_file(opened("cii.xml", ("<ram:PayeePartyCreditorFinancialAccount>", bank)), ["schema"])
    assert "Bank des Zahlers" in " ".join(finding.message for finding in report.findings)
