import pytest

from tests.checks.helpers import EN16931, XRECHNUNG, found, without, xrechnung

EXTENSION = f"{XRECHNUNG}#conformant#urn:xeinkauf.de:kosit:extension:xrechnung_3.0"
CLEAN_VEHICLES = f"{XRECHNUNG}#compliant#urn:xeinkauf.de:kosit:xrechnung:cvd_0.9"
TERMS = "Zahlbar innerhalb von 30 Tagen ohne Abzug."
both_syntaxes = pytest.mark.parametrize("name", ["cii.xml", "ubl.xml"])


@both_syntaxes
@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        (TERMS, "#SKONTO#TAGE=14#PROZENT=2.00#\n", []),
        (TERMS, "#SKONTO#TAGE=14#PROZENT=2.00#", [("BR-DE-18", "BT-20", "error")]),
        (TERMS, "#SKONTO#TAGE=14#PROZENT=2#\n", [("BR-DE-18", "BT-20", "error")]),
        (">380<", ">386<", [("BR-DE-17", "BT-3", "warning")]),
        (">380<", ">384<", [("BR-DE-26", "BT-25@1", "warning")]),
        ("+49 561 555 0142", "12", [("BR-DE-27", "BT-42", "warning")]),
        ("buchhaltung@lindenhof.example", "buchhaltung", [("BR-DE-28", "BT-43", "warning")]),
        ("0532013000", "0532013001", [("BR-DE-19", "BT-84@1", "warning")]),
        (">58<", ">48<", [("BR-DE-24-a", "BT-87", "error"), ("BR-DE-24-b", "BT-81", "error")]),
    ],
)
def test_one_rule_holds_in_both_syntaxes(name, old, new, expected):
    assert found(xrechnung(name, (old, new)), "rules") == expected


@both_syntaxes
def test_the_buyers_reference_is_required(name):
    assert found(without(xrechnung(name), "BuyerReference"), "rules") == [("BR-DE-15", "BT-10", "error")]


def test_a_rule_newer_than_the_claimed_version_only_warns():
    older = f"{EN16931}#compliant#urn:xoev-de:kosit:standard:xrechnung_2.3"
    assert found(without(xrechnung("ubl.xml"), "ProfileID"), "rules") == [("PEPPOL-EN16931-R001", "BT-23", "error")]
    assert found(without(xrechnung("ubl.xml", specification=older), "ProfileID"), "rules") == [
        ("BR-DE-21", "BT-24", "warning"),
        ("PEPPOL-EN16931-R001", "BT-23", "warning"),
    ]


def test_the_extension_adds_third_parties_amounts_to_the_amount_due():
    payment = (
        '<cac:PrepaidPayment><cbc:ID>Fee</cbc:ID><cbc:PaidAmount currencyID="EUR">10.00</cbc:PaidAmount>'
        "<cbc:InstructionID>Roaming</cbc:InstructionID></cac:PrepaidPayment><cac:AllowanceCharge>"
    )
    added, raised = ("<cac:AllowanceCharge>", payment), ("582.36</cbc:PayableAmount>", "592.36</cbc:PayableAmount>")
    assert found(xrechnung("ubl.xml", added, raised, specification=EXTENSION), "rules", "sums") == []
    assert found(xrechnung("ubl.xml", added, specification=EXTENSION), "rules") == [("BR-DEX-09", "BT-115", "error")]
    assert ("BR-CO-16", "BT-115", "error") in found(xrechnung("ubl.xml", added, raised), "rules")


@both_syntaxes
def test_the_extension_widens_the_code_lists_by_its_own_codes_only(name):
    def codes(scheme, specification):
        xml = xrechnung(name, ('schemeID="EM"', f'schemeID="{scheme}"'), specification=specification)
        return [code for code, _, _ in found(xml, "rules")]

    assert codes("XR01", EXTENSION) == []
    assert codes("XR09", EXTENSION) == codes("XR01", XRECHNUNG) == ["BR-CL-25"]


@both_syntaxes
def test_clean_vehicles_need_contract_tender_and_a_vehicle(name):
    codes = [code for code, _, _ in found(xrechnung(name, specification=CLEAN_VEHICLES), "rules")]
    assert codes == ["BR-DE-CVD-01", "BR-DE-CVD-02", "BR-DE-CVD-03"]
