import base64
import re

import pytest

from tests.formats.national.support import codes, faults, findings, texts, with_value, written
from tests.samples import opened, pdf_with
from viewer.checks.run import check_file
from viewer.editing.recalculation import recalculate
from viewer.editing.values import set_values
from viewer.formats.opening import open_bytes

AFTER_ADDITIONS = (("<ItemSum>240.00", "<ItemSum>216.00"), (">284.00<", ">260.00<"), (">284.00<", ">260.00<"))
WITHOUT_MINUS = (("<AddRate>-10", "<AddRate>10"), ("<AddSum>-24.00", "<AddSum>24.00"))
REPEATED = '<Addition addCode="DSC"><AddContent>Kokku</AddContent><AddSum>-24.00</AddSum></Addition>'
SUMMED_UP = (
    ("<GroupTotal>", f"{REPEATED}<GroupTotal>"),
    ('<Addition addCode="CHR">', f'{REPEATED}<Addition addCode="CHR">'),
)
READINGS = {"as specified": (), "sum after additions": AFTER_ADDITIONS, "no minus": WITHOUT_MINUS, "summed": SUMMED_UP}


def test_the_view_is_a_whole_invoice():
    invoice = opened("estonian.xml").invoices[0]
    assert texts(invoice, "BT-3", "BT-40", "BT-83", "BT-22@1") == ["380", "EE", "260316", "Hoida jahedas."]
    assert texts(invoice, "BT-102@1", "BT-103@1") == ["S", "24"]  # only that row has room for the charge
    assert [account.account.text for account in invoice.accounts] == ["EE499900221044773101"]


@pytest.mark.parametrize("reading", READINGS)
def test_each_reading_of_additions_gives_the_same_invoice(reading):
    before = opened("estonian.xml", *READINGS[reading])
    keys = ("BT-131@1", "BT-136@1.1", "BT-138@1.1", "BT-106", "BT-109", "BT-107")
    assert (texts(before.invoices[0], *keys), faults(before)) == (["216.00", "24.00", "10", "260.00", "272.00", ""], [])
    file = recalculate(with_value(before, "BT-129@1", "100"), before)
    assert (texts(file.invoices[0], "BT-131@1", "BT-112", "BT-115"), faults(file)) == (
        ["360.00", "509.24", "509.24"],
        [],
    )
    assert "<GroupAmount>102<" in file.document.text and "<TotalAmount>509.24<" in file.document.text


def test_a_charge_keeps_its_rate_when_a_line_gets_another():
    before = opened("estonian.xml")
    file = recalculate(with_value(before, "BT-152@1", "13"), before)
    rows = [(row.rate.text, row.taxable_amount.text) for row in file.invoices[0].vat_breakdown]
    assert (rows, faults(file)) == ([("24", "12.00"), ("9", "44.00"), ("13", "216.00")], [])


def test_a_file_holds_many_invoices_with_a_header_and_a_footer():
    file = opened("estonian-batch.xml")
    assert [texts(invoice, "BT-1", "BT-3", "BT-112", "BT-115", "BT-152@1") for invoice in file.invoices] == [
        ["4501", "380", "124.00", "124.00", "24"],
        ["4502", "380", "31.00", "51.00", "24"],
        ["4503", "381", "-12.40", "0.00", "24"],
    ]
    assert ("File footer › Number of invoices", "3") in [(field.label, field.text) for field in file.fields]


def test_recalculating_one_invoice_keeps_its_balance_and_moves_the_footer():
    before = opened("estonian-batch.xml")
    file = recalculate(set_values(before, {"BT-129@1": "20"}, invoice=2), before, invoice=2)
    assert [invoice.amount_due.text for invoice in file.invoices] == ["124.00", "82.00", "0.00"]
    assert "<TotalAmount>206.00<" in file.document.text and faults(file) == []


def test_the_blocks_of_the_european_version_give_terms():
    file = opened("estonian-en.xml")
    keys = ("BT-13", "BT-28", "BT-34-1", "BT-55", "BT-113", "BT-118@1", "BT-151@1", "BT-149@1")
    assert texts(file.invoices[0], *keys) == ["B-26-051", "Udusarv", "0191", "AT", "100.00", "AE", "AE", "2"]
    assert file.version == "1.2.EN"


def test_a_second_block_of_totals_has_no_terms():
    second = "<InvoiceSumGroup><VAT><VATRate>24</VATRate><VATSum>918.14</VATSum></VAT><TotalSum>5174.02</TotalSum>"
    file = opened("estonian.xml", ("<InvoiceItem>", f"{second}<Currency>EEK</Currency></InvoiceSumGroup><InvoiceItem>"))
    invoice = file.invoices[0]
    assert (texts(invoice, "BT-5", "BT-112"), len(invoice.vat_breakdown), faults(file)) == (["EUR", "330.68"], 2, [])
    assert [field.label for field in invoice.extras if field.text == "5174.02"] == [
        "In a second currency › Total with VAT"
    ]


def test_an_operators_export_opens_with_warnings():
    text = opened("estonian-batch.xml").document.written.body
    invoices = text[text.index("<Invoice ") : text.index("<Footer>")]
    invoices = invoices.replace("<ItemDetailInfo>", "").replace("</ItemDetailInfo>", "")
    file = open_bytes(
        f'<s:Envelope xmlns:s="urn:s"><s:Body><E_Invoice>{invoices}</E_Invoice></s:Body></s:Envelope>'.encode()
    )
    assert texts(file.invoices[1], "BT-129@1", "BT-146@1") == ["10", "2.50"]
    assert {severity for _code, severity, _key in findings(file, "schema")} == {"warning"}
    assert codes(file, "rules", "sums") == []


def test_a_namespace_and_a_wrong_version_are_warnings():
    namespaced = opened("estonian.xml", ("<E_Invoice>", '<E_Invoice xmlns="urn:arve">'))
    assert findings(namespaced, "schema") == [("wrong-namespace", "warning", "/E_Invoice")]
    older = findings(opened("estonian.xml", ("<Version>1.2", "<Version>1.1")), "schema")
    assert [(code, severity) for code, severity, _key in older] == [("field-unknown", "warning")] * 2


def attached(data, size):
    content = f"<FileName>../arve.pdf</FileName><FileBase64>{base64.b64encode(data).decode()}</FileBase64>"
    file = f"<AttachmentFile>{content}<FileSize>{size}</FileSize></AttachmentFile>"
    return opened("estonian.xml", ("<PaymentInfo>", f"{file}<PaymentInfo>"))


def test_an_attached_pdf_is_the_pages():
    pdf = pdf_with({})
    file = attached(pdf, len(pdf))
    assert (file.pages, faults(file)) == (pdf, [])
    assert [(each.safe_name, each.type) for each in file.attachments] == [("arve.pdf", "application/pdf")]
    assert codes(attached(pdf, 99999), "rules") == ["attachment-size"]
    assert attached(b"no pages", 8).pages is None


@pytest.mark.parametrize(
    ("name", "old", "new", "code", "severity"),
    [
        ("estonian-batch.xml", "Invoices>3", "Invoices>4", "footer-count", "error"),
        ("estonian-batch.xml", ">175.00<", ">175.01<", "footer-total", "error"),
        ("estonian-batch.xml", 'invoiceId="4502"', 'invoiceId="4501"', "invoice-id-repeated", "error"),
        ("estonian-batch.xml", "<TotalToPay>0.00", "<TotalToPay>-12.40", "credit-to-pay", "error"),
        ("estonian-batch.xml", "<Inbound>30.00", "<Inbound>35.00", "balance", "warning"),
        ("estonian.xml", "<PayDueDate>2026-03-16</PayDueDate>", "", "due-date-missing", "error"),
        ("estonian.xml", "<PaymentId>26031", "<PaymentId>26032", "repeated-value-differs", "warning"),
        ("estonian.xml", "<PayToAccount>EE4999", "<PayToAccount>EE4988", "account-not-sellers", "warning"),
        ("estonian.xml", "<Header>", "<Header><Test>YES</Test>", "test-file", "warning"),
        ("estonian.xml", "<GroupTotal>315.80", "<GroupTotal>325.80", "subtotal", "warning"),
        ("estonian.xml", "<InvoiceSum>284.00", "<InvoiceSum>294.00", "line-total", "error"),
    ],
)
def test_a_fault_is_named_once(name, old, new, code, severity):
    file = opened(name, (old, new))
    assert [found[:2] for found in findings(file, "rules") + findings(file, "sums")] == [(code, severity)]


def test_a_payment_order_for_more_than_is_due_is_an_error():
    file = opened(
        "estonian.xml", ("<PaymentTotalSum>330", "<PaymentTotalSum>930"), ("<TotalAmount>330", "<TotalAmount>930")
    )
    assert [found[:2] for found in findings(file, "sums")] == [("payment-amount", "error")]


def test_a_credit_note_is_negative_and_has_nothing_to_pay():
    file = with_value(opened("estonian.xml"), "BT-3", "381")
    keys = ("BT-3", "BT-129@1", "BT-146@1", "BT-131@1", "BT-112", "BT-115")
    assert (texts(file.invoices[0], *keys), faults(file)) == (["381", "-60", "4.00", "-216.00", "-330.68", "0.00"], [])
    assert with_value(file, "BT-3", "380").document.text == opened("estonian.xml").document.text


@pytest.mark.parametrize(
    ("key", "text", "xml"),
    [
        ("BT-136@1.1", "30.00", "<AddSum>-30.00<"),
        ("BT-55", "FI", "<Country>Soome<"),
        ("BT-151@2", "E", 'vatId="TAXEX"'),
    ],
)
def test_a_term_is_written_in_the_words_of_the_format(key, text, xml):
    file = with_value(opened("estonian.xml"), key, text)
    assert (texts(file.invoices[0], key), codes(file, "schema")) == ([text], [])
    assert xml in file.document.text


def test_a_new_discount_counts_although_the_total_does_not_show_it_yet():
    def add(writer, invoice):
        node = writer.add_group(invoice.node, "BG-20")
        writer.put(node, "BT-92", "5.00")
        writer.put(node, "BT-97", "Kampaania")

    file = written(opened("estonian.xml"), add)
    assert texts(file.invoices[0], "BT-107", "BT-109") == ["5.00", "267.00"]
    assert "gross-total" in codes(file, "sums")


def test_a_rate_that_is_not_stated_follows_from_the_tax():
    file = opened("estonian-batch.xml", ("<VATRate>24</VATRate>", ""))
    assert (texts(file.invoices[0], "BT-119@1", "BT-152@1"), faults(file)) == (["24", "24"], [])


@pytest.mark.parametrize(
    "lacking", [r"<SumBeforeVAT>.*?</SumBeforeVAT>", r"<VAT vatId=.TAX.>\s*<SumBeforeVAT>228.*?(?=<TotalVAT)"]
)
def test_the_vat_amounts_tell_the_rate_of_a_charge(lacking):
    file = open_bytes(re.sub(lacking, "", opened("estonian.xml").document.text, flags=re.DOTALL).encode())
    assert (texts(file.invoices[0], "BT-103@1", "BT-116@1"), faults(file)) == (["24", "228.00"], [])


def test_a_recalculation_keeps_what_was_prepaid():
    less = [(f"{name}>330.68", f"{name}>230.68") for name in ("TotalToPay", "PaymentTotalSum", "TotalAmount")]
    before = opened("estonian.xml", *less)
    file = recalculate(with_value(before, "BT-129@1", "100"), before)
    assert texts(file.invoices[0], "BT-112", "BT-115") == ["509.24", "409.24"]


def with_second_totals(currency, amount):
    second = "<InvoiceSumGroup><TotalSum>5174.02</TotalSum><Currency>EEK</Currency></InvoiceSumGroup>"
    file = opened("estonian.xml", ("<InvoiceItem>", f"{second}<InvoiceItem>"))

    def pay(writer, invoice):
        for name, text in (("Currency", currency), ("PaymentTotalSum", amount)):
            writer.draft.set(invoice.node.find(f"PaymentInfo/{name}"), text)
        writer.draft.set(file.root.find("Footer/TotalAmount"), amount)

    return written(file, pay)


def test_totals_in_a_second_currency_are_listed_as_not_checked():
    (skipped,) = check_file(with_second_totals("EUR", "330.68"), ["sums"]).skipped
    assert "second currency" in skipped.reason
    assert check_file(opened("estonian.xml"), ["sums"]).skipped == []


def test_a_payment_in_the_second_currency_is_held_against_its_totals():
    assert faults(with_second_totals("EEK", "5174.02")) == []
    assert faults(with_second_totals("EEK", "6174.02")) == ["payment-amount"]
    assert faults(with_second_totals("GBP", "5174.02")) == ["repeated-value-differs"]
