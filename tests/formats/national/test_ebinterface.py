from datetime import date
from decimal import Decimal

import pytest

from tests.formats.national.support import codes, faults, findings, texts, with_value, written
from tests.samples import opened
from viewer.checks.run import check_file
from viewer.editing.recalculation import recalculate
from viewer.formats.writing import CannotWrite
from viewer.invoice.view import CashDiscount


def version_3(*replacements):
    """The 4.0 fixture as 3.0 has it: a discount rate on the line, and no country codes."""
    text = opened("ebinterface-4.0.xml").document.text
    start, end = text.index("<eb:ReductionAndSurchargeListLineItemDetails>"), text.index("<eb:LineItemAmount>")
    rate = '<eb:TaxRate eb:TaxCode="AT022">20.00</eb:TaxRate>'
    return opened(
        "ebinterface-4.0.xml",
        ("4p0", "3p0"),
        (text[start:end], "<eb:ReductionRate>10.00</eb:ReductionRate>"),
        ("ReductionAndSurchargeDetails>", "ReductionDetails>"),
        ("ReductionAndSurchargeDetails>", "ReductionDetails>"),
        (f"<eb:Amount>10.00</eb:Amount>\n      {rate}", "<eb:Amount>10.00</eb:Amount>"),
        ("<eb:Percentage>2.00", f"{rate}<eb:Percentage>2.00"),
        (' eb:CountryCode="AT"', ""),
        (">8<", ">8.00<"),
        *replacements,
    )


def test_version_6_reads_as_a_whole_invoice():
    invoice = opened("ebinterface.xml").invoices[0]
    assert texts(invoice, "BT-3", "BT-13", "BT-25@1", "BT-30", "BT-43", "BT-81", "BT-84@1") == [
        "380",
        "B-26-014",
        "R-2026-0102",
        "512907k",
        "rechnung@zirbenhoeh.example",
        "30",
        "AT142099900004417702",
    ]
    assert texts(invoice, "BT-106", "BT-108", "BT-109", "BT-110") == ["1765.50", "60.00", "1825.50", "359.55"]
    assert invoice.net_total.derived and not invoice.gross_total.derived
    assert texts(invoice, "BT-29@1", "BT-29-1@1", "BT-29@2", "BT-29-1@2") == ["9120994177005", "0088", "L-204", ""]
    assert texts(invoice, "BT-154@1", "BT-160@1.1", "BT-136@1.1") == ["160 x 80 cm, geölt", "Farbe", "90.00"]
    assert [line.own("heading").text for line in invoice.lines] == ["Möbel", "Bücher"]
    assert invoice.cash_discounts == [CashDiscount(2, 10, date(2026, 2, 26), Decimal("43.70"), Decimal("2185.05"))]


def test_version_4_derives_what_it_lacks():
    invoice = opened("ebinterface-4.0.xml").invoices[0]
    keys = ("BT-40", "BT-81", "BT-115", "BT-118@1", "BT-126@2", "BT-136@1.1")
    assert texts(invoice, *keys) == ["AT", "30", "606.00", "S", "2", "40.00"]
    assert all(invoice.field(key).derived for key in keys)
    assert not invoice.buyer_vat_id and "00000000" in [field.text for field in invoice.extras]
    assert invoice.own("other_tax").text == "18.00"


def test_version_3_has_a_discount_rate_on_the_line():
    file = version_3()
    assert (file.version, faults(file)) == ("3.0", [])
    assert texts(file.invoices[0], "BT-136@1.1", "BT-137@1.1", "BT-92@1") == ["40.00", "400.00", "10.00"]
    assert '<eb:Quantity eb:Unit="Stück">9.00<' in with_value(file, "BT-129@1", "9").document.text


def test_exemptions_levies_and_direct_debit():
    invoice = opened("ebinterface-4.3.xml").invoices[0]
    assert texts(invoice, "BT-151@2", "BT-152@2", "BT-118@2", "BT-141@1.1") == ["E", "0", "E", "120.00"]
    assert texts(invoice, "BT-81", "BT-89", "BT-120@2") == ["59", "M-1187", "Steuerfreie Versicherungsleistung"]
    assert not invoice.accounts


def test_attributes_without_their_namespace_are_read_and_reported():
    file = opened("ebinterface-4.3.xml", ("eb:InvoiceCurrency", "InvoiceCurrency"))
    assert file.invoices[0].currency.text == "EUR"
    assert findings(file, "schema") == [("wrong-namespace", "error", "BT-5")]


def test_a_later_version_opens_and_says_that_its_structure_was_not_checked():
    file = opened("ebinterface.xml", ("6p1", "7p0"))
    assert (file.version, file.invoices[0].amount_due.text) == ("7.0", "2185.05")
    assert "schema" not in check_file(file, only=["schema"]).checked


@pytest.mark.parametrize(
    ("name", "old", "new", "expected"),
    [
        ("ebinterface.xml", ">2185.05</Payable", ">2186.05</Payable", ("amount-due", "error", "BT-115")),
        ("ebinterface.xml", "<UnitPrice>18.50", "<UnitPrice>19.50", ("line-amount", "warning", "BT-131@2")),
        ("ebinterface-4.0.xml", ">606.00<", ">616.00<", ("gross-total", "error", "BT-112")),
        ("ebinterface-4.3.xml", ">-254.00<", ">254.00<", ("amount-due", "error", "BT-115")),
    ],
)
def test_a_wrong_sum_is_named(name, old, new, expected):
    assert findings(opened(name, (old, new)), "sums") == [expected]


@pytest.mark.parametrize(
    ("old", "new", "code"),
    [
        ('Language="de"', 'IsDuplicate="true"', "marked-as-copy"),
        ('Language="de"', 'ManualProcessing="1"', "manual-processing"),
        ("2026-02-26", "2026-04-01", "discount-after-due-date"),
        ('"EUR"', '"EUX"', "code-unknown"),
        ("ATU68205710", "", "vat-id-empty"),
        ("R-2026-0388", "", "field-empty"),
        ("<Amount>60.00</Amount>", "", "amount-or-percentage"),
        (">10</TaxPercent>", ">13</TaxPercent>", "vat-row-missing"),
    ],
)
def test_a_rule_of_the_specification_is_held(old, new, code):
    assert codes(opened("ebinterface.xml", (old, new)), "rules") == [code]


def test_bases_and_the_cash_discount_follow_a_quantity():
    before = opened("ebinterface.xml")
    file = recalculate(with_value(before, "BT-129@1", "5"), before)
    invoice = file.invoices[0]
    assert texts(invoice, "BT-137@1.1", "BT-136@1.1", "BT-131@1", "BT-115") == [
        "2250.00",
        "112.50",
        "2137.50",
        "2698.05",
    ]
    assert (invoice.cash_discounts[0].amount, faults(file)) == (Decimal("53.96"), [])


@pytest.mark.parametrize(
    ("name", "key", "text", "xml"),
    [
        ("ebinterface.xml", "BT-3", "381", 'DocumentType="CreditMemo"'),
        ("ebinterface.xml", "BT-40", "DE", '<Country CountryCode="DE">Deutschland<'),
        ("ebinterface.xml", "BT-154@2", "Gebunden", "<Description>Gebunden<"),
        ("ebinterface-4.0.xml", "BT-40", "IT", "<eb:Country>Italien<"),
        ("ebinterface-4.0.xml", "BT-48", "ATU68205710", "<eb:VATIdentificationNumber>ATU68205710<"),
        ("ebinterface-4.0.xml", "BT-155@1", "P-1", '<eb:ArticleNumber eb:ArticleNumberType="BillersArticleNumber">'),
        ("ebinterface-4.3.xml", "BT-151@1", "AE", "<TaxExemption>"),
        ("ebinterface-4.3.xml", "BT-152@2", "10", "<VATRate>10<"),
    ],
)
def test_a_term_is_written_in_the_words_of_the_format(name, key, text, xml):
    file = with_value(opened(name), key, text)
    assert (texts(file.invoices[0], key), codes(file, "schema")) == ([text], [])
    assert xml in file.document.text


def test_version_4_cites_an_invoice_by_an_attribute():
    file = written(opened("ebinterface-4.0.xml"), lambda w, i: w.put(w.add_group(i.node, "BG-3"), "BT-25", "2026-700"))
    assert (texts(file.invoices[0], "BT-25@1"), codes(file, "schema")) == (["2026-700"], [])


def test_a_first_account_gives_version_4_its_kind_of_payment():
    text = opened("ebinterface-4.0.xml").document.text
    bare = opened("ebinterface-4.0.xml", (text[text.index("<eb:PaymentMethod") : text.index("<eb:PaymentCond")], ""))
    file = written(bare, lambda w, i: w.put(w.add_group(i.node, "BG-17"), "BT-84", "AT142099900004417702"))
    assert (texts(file.invoices[0], "BT-81"), codes(file, "schema")) == (["30"], [])


@pytest.mark.parametrize(
    ("name", "key", "text", "cause"),
    [
        ("ebinterface.xml", "BT-109", "1.00", "follows from other values"),
        ("ebinterface.xml", "BT-146@1", "1.23456", "at most 4 decimals"),
        ("ebinterface.xml", "BT-73", "2026-01-01", "no place"),
        ("ebinterface.xml", "BT-81", "59", "Remove the details"),
        ("ebinterface-4.3.xml", "BT-120@1", "Befreit", "without tax"),
        ("ebinterface-4.0.xml", "BT-149@1", "10", "no place"),
        ("ebinterface.xml", "BT-3", "875", "no document type"),
    ],
)
def test_what_the_format_cannot_hold_is_refused_with_the_cause(name, key, text, cause):
    with pytest.raises(CannotWrite, match=cause):
        with_value(opened(name), key, text)


def test_a_mandatory_attribute_stays():
    with pytest.raises(CannotWrite, match="required"):
        written(opened("ebinterface.xml"), lambda writer, invoice: writer.remove(invoice.currency))


def test_a_list_goes_with_its_last_line():
    file = written(opened("ebinterface.xml"), lambda writer, invoice: writer.remove(invoice.lines[1]))
    assert (file.document.text.count("<ItemList>"), codes(file, "schema")) == (1, [])
