import re
import shutil
import socket
from dataclasses import replace

import pytest

from tests.checks.helpers import DATED_TODAY, EXTENDED, PEPPOL, claiming, found, hybrid, report_of, without
from tests.samples import fixture
from viewer.checks.explanations import explanation_of
from viewer.checks.report import group_by_cause
from viewer.checks.rule_sets import packs_folder
from viewer.checks.run import rules_signature
from viewer.resources import official_path

PACK = """<xsl:stylesheet version="2.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
  xmlns:svrl="http://purl.oclc.org/dsdl/svrl" xmlns:ubl="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2">
<xsl:template match="/"><svrl:schematron-output title="House rules 7">
  <svrl:failed-assert id="HOUSE-1" flag="warning"
    location="/*[local-name()='Invoice']/*[local-name()='InvoiceLine' and namespace-uri()='urn:x/y'][2]/*:ID[1]">
    <svrl:text>[HOUSE-1] No second line.</svrl:text></svrl:failed-assert>
</svrl:schematron-output></xsl:template></xsl:stylesheet>"""


def add_pack(name, text=PACK):
    packs_folder().mkdir(parents=True, exist_ok=True)
    (packs_folder() / name).write_text(text)


@pytest.mark.parametrize("name", ["cii.xml", "ubl.xml"])
@pytest.mark.parametrize(
    ("old", "new", "rule", "key"),
    [
        (">189.00<", ">-189.00<", "BR-27", "BT-146@2"),
        (">Bürostuhl Modell Linde<", "><", "BR-25", "BT-153@2"),
        (">502.90<", ">512.90<", "BR-CO-10", "BT-106"),
        (">458.00<", ">468.00<", "BR-S-08", "BT-116@1"),
        ('unitCode="H87">2<', 'unitCode="Stk">2<', "BR-CL-23", "BT-130@2"),
        (">DE987654328<", ">987654328<", "BR-CO-09", "BT-48"),
        (">DE<", ">D<", "BR-CL-14", "BT-40"),
    ],
)
def test_a_broken_rule_points_at_its_field_in_our_words(name, old, new, rule, key):
    (finding,) = [f for f in report_of(fixture(name, (old, new)), "rules").findings if f.code == rule]
    assert (finding.at.key, finding.severity) == (key, "error")
    assert finding.at.path
    assert finding.detail
    assert "BT-" not in finding.message


def test_a_missing_field_is_placed_where_it_belongs():
    (finding,) = report_of(without(fixture("cii.xml"), "PayeePartyCreditorFinancialAccount"), "rules").findings[:1]
    assert finding.at.key == "BT-84@1"
    assert finding.at.path.endswith("PaymentMeans")


@pytest.mark.parametrize(
    ("old", "new", "fix"),
    [
        (">90.00<", ">90.000<", ("BT-131@1", "90.00")),
        (">DE<", ">Germany<", ("BT-40", "DE")),
        (">DE987654328<", ">987654328<", ("BT-48", "DE987654328")),
    ],
)
def test_the_only_fix_is_offered(old, new, fix):
    assert [f.fix for f in report_of(fixture("cii.xml", (old, new)), "rules").findings] == [(fix,)]


def test_the_same_fault_on_many_lines_is_one_cause():
    (cause,) = group_by_cause(report_of(fixture("cii.xml").replace(b'"H87"', b'"Stk"'), "rules").findings)
    assert (cause.codes, cause.places) == (["BR-CL-23"], 3)


def test_a_warning_from_the_desk_is_never_folded_into_a_fault_of_the_same_field():
    (fault,) = report_of(fixture("cii.xml", (">RE-2026-0417<", "><")), "rules").findings[:1]
    duplicate = replace(fault, check="desk", code="duplicate")
    assert [cause.codes for cause in group_by_cause([fault, duplicate])] == [["BR-02"], ["duplicate"]]


def test_cens_warnings_stay_warnings():
    both = "</ram:PersonName>", "</ram:PersonName><ram:DepartmentName>Kasse</ram:DepartmentName>"
    assert found(hybrid(fixture("cii.xml", both)), "rules") == [("CII-SR-465", "BT-41", "warning")]


def test_factur_x_restrictions_fail_only_factur_x():
    tax_number = '<ram:ID schemeID="VA">DE987654328', '<ram:ID schemeID="FC">12/345/67890'
    xml = fixture("cii.xml", tax_number, *DATED_TODAY)
    assert report_of(xml, "rules").verdict == "ok"
    assert report_of(hybrid(xml), "rules").verdict == "problems"


def test_cens_fatal_syntax_rules_hold_outside_factur_x():
    xml = fixture("cii.xml", ("<ram:GrandTotalAmount>", '<ram:GrandTotalAmount currencyID="EUR">'))
    assert {(code, severity) for code, _, severity in found(xml, "rules")} == {
        ("CII-DT-031", "error"),
        ("not-used-in-profile", "warning"),
    }


def test_a_withdrawn_code_only_warns_on_an_earlier_invoice():
    withdrawn = 'schemeID="EM">eingang', 'schemeID="9958">eingang'
    assert found(fixture("cii.xml", withdrawn), "rules") == [("BR-CL-25", "BT-49-1", "warning")]
    assert found(fixture("cii.xml", withdrawn, *DATED_TODAY), "rules") == [("BR-CL-25", "BT-49-1", "error")]


def test_ubl_beyond_the_standard_is_marked_where_it_stands():
    fax = "</cbc:Telephone>", "</cbc:Telephone><cbc:Telefax>1</cbc:Telefax>"
    ((code, key, severity),) = found(fixture("ubl.xml", fax), "rules")
    assert (code, severity) == ("UBL-CR-190", "warning")
    assert key.endswith("cbc:Telefax")


def test_a_malformed_number_does_not_silence_the_other_rules():
    report = report_of(fixture("cii.xml", (">90.00<", ">90,00<"), (">189.00<", ">-189.00<")), "rules")
    assert "BR-27" in [finding.code for finding in report.findings]
    assert "BR-CO-10" in report.skipped[0].reason


def test_the_report_names_the_rule_set_of_the_profile():
    assert [str(s) for s in report_of(fixture("cii.xml", claiming(EXTENDED)), "rules").rule_sets] == [
        "Factur-X EXTENDED 1.09.2"
    ]


def test_french_rules_run_on_request():
    assert any(code.startswith("BR-FR") for code, _, _ in found(fixture("ubl.xml"), "rules", french=True))


def test_peppol_says_that_its_rules_were_skipped_until_there_is_a_pack():
    peppol, signature = fixture("ubl.xml", claiming(PEPPOL)), rules_signature()
    assert "Peppol" in report_of(peppol, "rules").skipped[0].reason
    add_pack("PEPPOL-EN16931-UBL.xslt")
    report = report_of(peppol, "rules")
    assert [(f.code, f.at.key, f.message) for f in report.findings] == [("HOUSE-1", "BT-126@2", "No second line.")]
    assert not report.skipped
    assert str(report.rule_sets[1]) == "PEPPOL-EN16931-UBL.xslt House rules 7"
    assert rules_signature() != signature
    assert found(fixture("ubl.xml"), "rules") == []


def test_a_pack_runs_only_on_its_own_syntax():
    add_pack("house.xsl")
    assert found(fixture("cii.xml"), "rules") == []
    assert [code for code, _, _ in found(fixture("ubl.xml"), "rules")] == ["HOUSE-1"]


def test_a_newer_release_runs_in_place_of_the_bundled_one():
    packs_folder().mkdir(parents=True)
    shutil.copy(official_path("ubl-2.1", "EN16931-UBL-validation.xslt"), packs_folder())
    report = report_of(fixture("ubl.xml", (">189.00<", ">-189.00<")), "rules")
    assert [(f.code, f.at.key) for f in report.findings] == [("BR-27", "BT-146@2")]
    assert [rule_set.name for rule_set in report.rule_sets] == ["EN16931-UBL-validation.xslt"]


@pytest.mark.parametrize("text", ["not XML", PACK.replace("svrl:schematron-output", "svrl:other")])
def test_a_pack_that_cannot_run_is_no_silent_pass(text):
    add_pack("house.xsl", text)
    report = report_of(fixture("ubl.xml"), "rules")
    assert report.verdict == "review"
    assert "house.xsl" in report.skipped[0].reason


def test_a_pack_cannot_reach_the_network():
    with socket.create_server(("127.0.0.1", 0)) as server:
        fetch = f"""<xsl:copy-of select="doc('http://127.0.0.1:{server.getsockname()[1]}/')"/>"""
        add_pack("house.xsl", PACK.replace("<svrl:failed-assert", f"{fetch}<svrl:failed-assert"))
        assert report_of(fixture("ubl.xml"), "rules").skipped
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


def test_nearly_every_business_rule_of_en_16931_has_a_plain_sentence():
    stylesheet = official_path("ubl-2.1", "EN16931-UBL-validation.xslt").read_text(encoding="utf-8")
    unexplained = {rule for rule in re.findall(r">(BR-[\w-]+)<", stylesheet) if explanation_of(rule) is None}
    # The first four cannot fail, and the others are Italy's split payment.
    assert unexplained == {"BR-CO-05", "BR-CO-06", "BR-CO-07", "BR-CO-08", "BR-B-01", "BR-B-02"}
