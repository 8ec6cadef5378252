import pytest

from tests.checks.helpers import EXTENDED, claiming, found, report_of, without
from tests.samples import fixture, opened
from viewer.checks.report import group_by_cause
from viewer.checks.run import check_file


@pytest.mark.parametrize("name", ["cii.xml", "ubl.xml", "zugferd1.xml"])
@pytest.mark.parametrize(
    ("right", "wrong", "key", "code"),
    [
        ("378.00", "387.00", "BT-131@2", "line-amount"),
        ("458.00", "468.00", "BT-116@1", "BR-S-08"),
        ("87.02", "78.02", "BT-117@1", "BR-CO-17"),
        ("502.90", "512.90", "BT-106", "BR-CO-10"),
        ("492.90", "482.90", "BT-109", "BR-CO-13"),
        ("89.46", "98.46", "BT-110", "BR-CO-14"),
        ("582.36", "592.36", "BT-112", "BR-CO-15"),
    ],
)
def test_one_wrong_amount_is_one_cause_with_its_fix(name, right, wrong, key, code):
    (cause,) = group_by_cause(report_of(fixture(name, (f">{right}<", f">{wrong}<")), "sums").findings)
    assert (cause.lead.at.key, cause.lead.code, cause.severity) == (key, code, "error")
    assert cause.fix == ((key, right),)
    assert all(not finding.fix for finding in cause.findings[1:])


def test_the_message_shows_the_calculation():
    (finding,) = report_of(fixture("cii.xml", (">4.50<", ">4.60<")), "sums").findings
    assert finding.message == "Line amount is 90.00, but 20 × 4.60 gives 92.00."
    assert finding.severity == "warning"
    assert not finding.fix  # the totals agree with the stated amount, so the price may be what is wrong


def test_rules_and_sums_of_one_fault_are_one_cause():
    report = report_of(fixture("cii.xml", (">502.90<", ">512.90<")), "sums", "rules")
    (cause,) = group_by_cause(report.findings)
    assert cause.codes == ["BR-CO-10", "BR-CO-13"]
    assert cause.lead.check == "sums"


def test_half_a_cent_rounds_away_from_zero():
    negative = fixture("cii.xml", ('"H87">20<', '"H87">-0.01<'))
    assert "gives -0.05." in report_of(negative, "sums").findings[0].message


def test_extended_allows_a_cent_for_each_line():
    def totals(specification, line_total):
        xml = fixture("cii.xml", claiming(specification), (">502.90<", f">{line_total}<"))
        return [code for code, _, _ in found(xml, "sums")]

    assert totals(EXTENDED, "502.93") == []
    assert totals(EXTENDED, "502.94") == ["BR-CO-10"]
    assert "BR-CO-10" in totals("urn:cen.eu:en16931:2017", "502.91")


def test_lines_for_information_stay_out_of_the_totals():
    kind = "<ram:LineID>3</ram:LineID><ram:LineStatusReasonCode>INFORMATION</ram:LineStatusReasonCode>"
    xml = fixture("cii.xml", claiming(EXTENDED), ("<ram:LineID>3</ram:LineID>", kind))
    messages = [finding.message for finding in report_of(xml, "sums").findings]
    assert "Sum of the lines is 502.90, but 90.00 + 378.00 gives 468.00." in messages


def test_a_total_that_is_missing_is_offered():
    (cause,) = group_by_cause(report_of(without(fixture("cii.xml"), "AllowanceTotalAmount"), "sums").findings)
    assert cause.fix == (("BT-107", "10.00"),)


def test_an_unreadable_amount_is_no_silent_pass():
    report = report_of(fixture("cii.xml", (">90.00<", ">90,00<")), "sums")
    assert report.verdict == "review"
    assert [skipped.check for skipped in report.skipped] == ["sums"]


@pytest.mark.parametrize("key", ["BT-106", "BT-109", "BT-112", "BT-116@1", "BT-117@1", "BT-131@1"])
def test_an_amount_left_out_of_zugferd1_is_no_silent_pass(key):
    file = opened("zugferd1.xml")
    draft = file.document.draft()
    draft.remove(file.invoices[0].field(key).node)
    report = check_file(file.with_document(file.document.apply(draft)), ["sums"])
    assert report.verdict != "ok" and "is missing" in report.skipped[0].reason


@pytest.mark.parametrize(
    ("currency", "amount", "codes"), [("EUR", "982.36", ["amount-repeated"]), ("EUR", "582.36", []), ("USD", "640", [])]
)
def test_zugferd1_may_not_state_two_amounts_due_in_one_currency(currency, amount, codes):
    end = "</ram:DuePayableAmount>"
    file = opened("zugferd1.xml", (end, f'{end}<ram:DuePayableAmount currencyID="{currency}">{amount}{end}'))
    assert [finding.code for finding in check_file(file, ["schema", "sums"]).findings] == codes
