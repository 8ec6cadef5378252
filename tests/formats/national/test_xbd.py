import re
from decimal import Decimal

import pytest

from tests.formats.national.support import codes, faults, findings, texts, with_value, written
from tests.samples import fixture, opened
from viewer.editing.recalculation import recalculate
from viewer.editing.values import set_values
from viewer.formats.opening import open_bytes
from viewer.formats.writing import CannotWrite
from viewer.invoice.view import CashDiscount


def test_the_view_is_a_whole_invoice():
    invoice = opened("xbd.xml").invoices[0]
    assert texts(invoice, "BT-3", "BT-109", "BT-112", "BT-115") == ["380", "4685.60", "5789.44", "5789.00"]
    assert texts(invoice, "BT-136@1.1", "BT-136@1.2", "BT-137@1.2") == ["200.00", "400.00", "4000.00"]
    assert [(charge.reason_code.text, charge.amount.text) for charge in invoice.charges] == [
        ("FC", "350.00"),
        ("AEV", "60.00"),
    ]
    rows = [(row.rate.text, row.taxable_amount.text, row.tax_amount.text) for row in invoice.vat_breakdown]
    assert rows == [("25", "4010.00", "1002.50"), ("15", "675.60", "101.34")]
    assert invoice.cash_discounts == [CashDiscount(Decimal(2), 10)]
    assert invoice.lines[1].allowances == invoice.preceding_invoices == []  # they are empty elements


def test_an_empty_element_takes_a_new_value():
    file = set_values(opened("xbd.xml"), {"BT-25@1": "880400"})
    assert re.findall("<invoiceRef.*", file.document.text) == ["<invoiceRef>880400</invoiceRef>"]


def test_version_1_0_names_its_countries():
    data = fixture(
        "xbd.xml", ('version="1.2"', 'version="1.0"'), ("<invoiceRef/>", ""), ("<yourRef>Innkjøp</yourRef>", "")
    )
    file = open_bytes(data.replace(b"<countryCode>NO</countryCode>", b"<country>Norge</country>"))
    assert (texts(file.invoices[0], "BT-40"), faults(file)) == (["NO"], [])


def test_other_fields_need_a_named_extension():
    field = ("<note>", "<berthNumber>7</berthNumber><note>")
    assert codes(opened("xbd.xml", field), "schema") == ["field-unknown"]
    file = opened("xbd.xml", field, ('version="1.2"', 'version="1.2" extension="Havn"'))
    assert faults(file) == []
    assert ("Berth number", "7") in [(each.label, each.text) for each in file.invoices[0].extras]


@pytest.mark.parametrize(
    ("old", "new", "check", "expected"),
    [
        ("Skipskjeks 400 g", "x" * 31, "schema", ("value-invalid", "error", "BT-153@2")),
        ("BE-5521", "", "schema", ("field-missing", "error", "BT-13")),
        ("7081112044000", "70811", "rules", ("gln-form", "warning", "BT-29@1")),
        (">5789.00<", ">5789.50<", "sums", ("amount-due", "error", "BT-115")),
        ("<discountPercent>10", "<discountPercent>12", "sums", ("line-amount", "warning", "BT-131@1")),
        (">15.00<", ">14.50<", "sums", ("vat-amount", "warning", "/xbd:invoice/line[1]/environmentalTax/vatAmount")),
    ],
)
def test_a_fault_is_named_at_its_field(old, new, check, expected):
    assert findings(opened("xbd.xml", (old, new)), check) == [expected]


def test_the_total_stays_whole_after_a_recalculation():
    before = opened("xbd.xml")
    file = recalculate(with_value(before, "BT-129@2", "13"), before)
    assert (texts(file.invoices[0], "BT-131@2", "BT-114", "BT-115"), faults(file)) == (
        ["731.90", "-0.19", "5854.00"],
        [],
    )


def test_a_credit_note_is_all_negative():
    file = with_value(opened("xbd.xml"), "BT-3", "381")
    keys = ("BT-3", "BT-129@1", "BT-146@1", "BT-99@1", "BT-115")
    assert (texts(file.invoices[0], *keys), faults(file)) == (["381", "-100", "42.00", "-350.00", "-5789.00"], [])


def test_a_discount_is_added_by_rate_or_for_each_unit():
    by_rate = set_values(opened("xbd.xml"), {"BT-138@2.1": "50"})
    assert texts(by_rate.invoices[0], "BT-136@2.1") == ["337.80"]
    by_amount = set_values(opened("xbd.xml"), {"BT-136@2.1": "6.00"})
    assert "<discountAmount>0.50<" in by_amount.document.text and len(by_amount.invoices[0].lines[1].allowances) == 1


def test_a_new_element_is_in_no_namespace():
    def add(writer, invoice):
        node = writer.add_group(invoice.node, "BG-21")
        for term, text in {"BT-104": "Gebyr", "BT-99": "20.00", "BT-103": "25"}.items():
            writer.put(node, term, text)

    file = written(opened("xbd.xml"), add)
    assert "<miscCharges>" in file.document.text and codes(file, "schema") == []


def test_a_unit_gets_its_xbd_code_and_a_long_name_is_never_cut():
    assert texts(with_value(opened("xbd.xml"), "BT-130@1", "HUR").invoices[0], "BT-130@1") == ["HR"]
    with pytest.raises(CannotWrite, match="at most 30"):
        with_value(opened("xbd.xml"), "BT-44", "x" * 31)


def test_an_empty_line_is_a_fault():
    file = opened("xbd.xml", ("</line>", "</line><line/>"))
    assert "error" in {severity for _code, severity, _key in findings(file, "schema")}
