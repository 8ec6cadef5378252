"""What each format says in its own way arrives as the same invoice."""

from decimal import Decimal

import pytest

from tests.export.invoices import COMPLETE, PLAIN, XML_TARGETS, exported, invoice_of, keyed, read_back, values_of
from tests.samples import opened
from viewer.export.amounts import apportioned
from viewer.formats.opening import open_bytes

CREDIT_NOTE = PLAIN | {"BT-3": "381"}
NEGATIVE = PLAIN | {
    key: f"-{PLAIN[key]}"
    for key in PLAIN
    if key[:6] in ["BT-129", "BT-131", "BT-116", "BT-117", "BT-106", "BT-109", "BT-110", "BT-112", "BT-115"]
}

EBINTERFACE = """<Invoice xmlns="http://www.ebinterface.at/schema/6p1/" GeneratingSystem="x" DocumentType="Invoice"
    InvoiceCurrency="EUR"><InvoiceNumber>7</InvoiceNumber><InvoiceDate>2026-10-05</InvoiceDate>
  <Biller><VATIdentificationNumber>ATU12345675</VATIdentificationNumber>
    <Address><Name>Brauhaus</Name><Town>Linz</Town><ZIP>4020</ZIP><Country>Österreich</Country></Address></Biller>
  <InvoiceRecipient><VATIdentificationNumber>00000000</VATIdentificationNumber>
    <Address><Name>Wirt</Name><Town>Passau</Town><ZIP>94032</ZIP><Country>D</Country></Address></InvoiceRecipient>
  <Details><ItemList><ListLineItem><Description>Bier</Description><Quantity Unit="{unit}">4</Quantity>
    <UnitPrice>25</UnitPrice><TaxItem><TaxableAmount>100</TaxableAmount><TaxPercent TaxCategoryCode="AA">10</TaxPercent>
    </TaxItem><LineItemAmount>100</LineItemAmount></ListLineItem></ItemList>{below}</Details>{details}
  <Tax><TaxItem><TaxableAmount>100</TaxableAmount><TaxPercent TaxCategoryCode="AA">10</TaxPercent>
    <TaxAmount>10</TaxAmount></TaxItem>{tax}</Tax>
  <TotalGrossAmount>{total}</TotalGrossAmount><PayableAmount>{due}</PayableAmount>
  <PaymentConditions><DueDate>2026-11-04</DueDate>
    <Discount><PaymentDate>2026-10-19</PaymentDate><Percentage>2</Percentage></Discount></PaymentConditions>
</Invoice>"""
ESTONIAN = """<E_Invoice><Header>{test}<Date>2026-10-05</Date><FileId>1</FileId><Version>1.1</Version></Header>
  <Invoice invoiceId="9" regNumber="17654326"><InvoiceParties>
    <SellerParty><Name>Müüja OÜ</Name><VATRegNumber>EE101234568</VATRegNumber></SellerParty>
    <BuyerParty><Name>Ostja AS</Name></BuyerParty></InvoiceParties>
  <InvoiceInformation><Type type="DEB"/><DocumentName>Arve</DocumentName><InvoiceNumber>9</InvoiceNumber>
    <InvoiceDate>2026-10-05</InvoiceDate><DueDate>2026-11-04</DueDate></InvoiceInformation>
  <InvoiceSumGroup>{sums}<TotalSum>{total}</TotalSum><TotalToPay>{due}</TotalToPay></InvoiceSumGroup>
  <InvoiceItem><InvoiceItemGroup>{lines}</InvoiceItemGroup></InvoiceItem>
  <PaymentInfo><Currency>EUR</Currency><PaymentDescription>9</PaymentDescription><Payable>YES</Payable>
    <PayDueDate>2026-11-04</PayDueDate><PaymentTotalSum>{due}</PaymentTotalSum><PayerName>Ostja AS</PayerName>
    <PaymentId>9</PaymentId><PayToAccount>EE382200221020145685</PayToAccount><PayToName>Müüja OÜ</PayToName>
  </PaymentInfo></Invoice><Footer><TotalNumberInvoices>1</TotalNumberInvoices><TotalAmount>{due}</TotalAmount></Footer>
</E_Invoice>"""


def austrian(**parts):
    usual = {"unit": "STK", "below": "", "details": "", "tax": "", "total": "110", "due": "110"}
    return open_bytes(EBINTERFACE.format(**usual | parts).encode())


def estonian(amounts_and_rates, total, **parts):
    lines = "".join(
        f"<ItemEntry><Description>Rida</Description><ItemSum>{amount}</ItemSum>"
        f"<VAT><VATRate>{rate}</VATRate></VAT></ItemEntry>"
        for amount, rate in amounts_and_rates
    )
    usual = {"test": "", "sums": "", "total": total, "due": total, "lines": lines + parts.pop("more", "")}
    return open_bytes(ESTONIAN.format(**usual | parts).encode())


def vat(base, rate, tax):
    return f"<VAT><SumBeforeVAT>{base}</SumBeforeVAT><VATRate>{rate}</VATRate><VATSum>{tax}</VATSum></VAT>"


def result(file, target="ubl", **options):
    return read_back(exported(file, target, **options)).invoices[0]


def holds(invoice, expected):
    values, wanted = values_of(invoice), keyed(expected)
    assert {key: values.get(key) for key in wanted} == wanted


@pytest.mark.parametrize(("source", "target"), [("cii", "ubl"), ("ubl", "cii")])
def test_every_term_survives_between_cii_and_ubl(source, target):
    export = exported(invoice_of(COMPLETE, source), target)
    assert values_of(read_back(export).invoices[0]) == COMPLETE
    assert (export.losses, export.derived, export.findings) == ((), (), ())


def test_the_tax_point_code_changes_its_list():
    invoice = result(invoice_of(PLAIN | {"BT-8": "72"}))
    assert invoice.tax_point_code.text == "432"
    assert result(invoice_of(PLAIN | {"BT-8": "35"}, "ubl"), "cii").tax_point_code.text == "29"


@pytest.mark.parametrize("target", XML_TARGETS)
@pytest.mark.parametrize(
    ("values", "is_credit"), [(CREDIT_NOTE, True), (NEGATIVE, True), (NEGATIVE | {"BT-3": "381"}, False)]
)
def test_money_keeps_its_direction(values, is_credit, target):
    invoice = result(invoice_of(values), target)
    assert (invoice.is_credit, abs(invoice.gross_total.number)) == (is_credit, 120)


@pytest.mark.parametrize("target", ["xbd", "estonian-1.2"])
def test_a_credit_is_negative_there_and_a_credit_note_again_here(target):
    away = read_back(exported(invoice_of(CREDIT_NOTE), target))
    assert away.invoices[0].gross_total.number == -120
    holds(result(away), "BT-3 381 | BT-129@1 4 | BT-146@1 25.00 | BT-112 120.00 | BT-115 120.00")


@pytest.mark.parametrize("target", XML_TARGETS)
def test_accounts_are_never_merged(target):
    export = exported(invoice_of(PLAIN | {"BT-81": "30", "BT-84@2": "8601.11.17947"}), target)
    accounts = [scope.account.text for scope in read_back(export).invoices[0].accounts]
    assert accounts[0] == "AT611904300234573201"
    assert len(accounts) == 2 or "Account (IBAN): 8601.11.17947" in export.data.decode()


def test_an_account_that_is_no_iban_is_not_called_one():
    source = invoice_of(PLAIN | {"BT-81": "30", "BT-84@1": "86011117947"}, "ubl")
    assert b"ProprietaryID>86011117947<" in exported(source, "cii").data
    assert b"BankAccountNr>86011117947<" in exported(source, "ebinterface-6.1").data


def test_a_fine_price_stays_exact():
    source = invoice_of(PLAIN | {"BT-129@1": "81000", "BT-146@1": "0.00123457"})
    for target in ("ubl", "ebinterface-6.1", "xbd"):
        line = result(source, target).lines[0]
        assert line.price.number / (line.base_quantity.number or 1) == Decimal("0.00123457")
    line = result(source, "ebinterface-4.0").lines[0]
    assert (line.price.text, line.net_amount.text, line.charges[0].amount.text) == ("0.0012", "100.00", "2.80")
    assert "0.00123457" in line.description.text


def test_rounding_is_a_surcharge_where_there_is_one_total():
    invoice = result(invoice_of(PLAIN | {"BT-114": "0.05", "BT-115": "120.05"}), "ebinterface-4.0")
    assert (invoice.gross_total.text, invoice.vat_total.text) == ("120.05", "20.00")


def test_words_become_codes_and_the_placeholder_no_vat_id():
    invoice = result(austrian())
    holds(invoice, "BT-40 AT | BT-55 DE | BT-130@1 H87 | BT-151@1 S | BT-118@1 S")
    assert not invoice.buyer_vat_id


def test_an_unknown_unit_is_not_guessed():
    holds(result(austrian(unit="Fassl")), "BT-130@1 ZZ | BT-127@1 Unit: Fassl")


def test_other_taxes_become_charges_without_vat():
    other = "<OtherTax><TaxAmount>8.40</TaxAmount><Comment>Biersteuer</Comment></OtherTax>"
    invoice = result(austrian(tax=other, total="118.40", due="118.40"))
    holds(invoice, "BT-99@1 8.40 | BT-104@1 Biersteuer | BT-102@1 E | BT-109 108.40 | BT-112 118.40")


def test_another_tax_among_the_vat_rows_is_no_vat():
    row = '<TaxableAmount>100</TaxableAmount><TaxPercent TaxCategoryCode="AA">5</TaxPercent><TaxAmount>5</TaxAmount>'
    other = f"<OtherVATableTax>{row}<Comment>Werbeabgabe</Comment><TaxID>WA</TaxID></OtherVATableTax>"
    details = f"<ReductionAndSurchargeDetails>{other}</ReductionAndSurchargeDetails>"
    invoice = result(austrian(details=details, tax=f"<TaxItem>{row}</TaxItem>", total="115", due="115"))
    holds(invoice, "BT-104@1 Werbeabgabe | BT-102@1 E | BT-110 10.00 | BT-112 115")


def test_an_item_below_the_line_stays_outside_the_total():
    below = (
        "<BelowTheLineItem><Description>Gutschein</Description><LineItemAmount>-30</LineItemAmount></BelowTheLineItem>"
    )
    invoice = result(austrian(below=below, due="80"))
    holds(invoice, "BT-112 110 | BT-113 30 | BT-115 80")
    assert "Gutschein, -30.00 EUR" in invoice.notes[0].note.text


def test_a_cash_discount_takes_each_format_s_form():
    xrechnung = exported(austrian(), "xrechnung-ubl")
    assert b"#SKONTO#TAGE=14#PROZENT=2.00#\n<" in xrechnung.data
    (discount,) = result(read_back(xrechnung), "ebinterface-4.0").cash_discounts
    assert (str(discount.date), discount.percent) == ("2026-10-19", 2)
    for target in ("xbd", "estonian-1.1"):
        assert b"Cash discount: 2 % if paid by 19/10/2026." in exported(austrian(), target).data


def test_lines_in_fractions_of_a_cent_keep_their_stated_sum():
    source = estonian([("10.0040", 24)] * 3, "37.21", sums=vat("30.01", 24, "7.20"))
    invoice = result(source)
    assert sorted(line.net_amount.text for line in invoice.lines) == ["10.00", "10.00", "10.01"]
    holds(invoice, "BT-116@1 30.01 | BT-115 37.21")


def test_a_discount_on_the_whole_invoice_is_shared_among_the_rates():
    discount = '<Addition addCode="DSC"><AddContent>Boonus</AddContent><AddSum>-30</AddSum></Addition>'
    source = estonian([(200, 24), (100, 9)], "321.30", sums=discount + vat(180, 24, "43.20") + vat(90, 9, "8.10"))
    shares = {each.rate.number: each.amount.number for each in result(source).allowances}
    assert shares == {24: 20, 9: 10}


def test_discounts_at_several_rates_keep_their_rates_in_estonian():
    rows = keyed("""
        BT-92@1 10.00 | BT-95@1 S | BT-96@1 20 | BT-97@1 Rabatt | BT-99@1 10.00 | BT-102@1 S | BT-103@1 10
        BT-104@1 Fracht | BT-107 10.00 | BT-108 10.00 | BT-116@1 90.00 | BT-117@1 18.00 | BT-118@2 S | BT-119@2 10
        BT-116@2 10.00 | BT-117@2 1.00 | BT-110 19.00 | BT-112 119.00 | BT-115 119.00""")
    lines = result(invoice_of(PLAIN | rows), "estonian-1.2").lines[1:]
    assert [(line.name.text, line.net_amount.number, line.rate.number) for line in lines] == [
        ("Rabatt", -10, 20),
        ("Fracht", 10, 10),
    ]


def test_estonian_rounding_balance_and_text_lines():
    text_line = "<ItemEntry><Description>Aitäh</Description></ItemEntry>"
    sums = "<Rounding>-0.04</Rounding>" + vat("100.03", 24, "24.01")
    invoice = result(estonian([("100.03", 24)], "124.00", sums=sums, more=text_line))
    holds(invoice, "BT-112 124.04 | BT-114 -0.04 | BT-115 124.00 | BT-153@2 Aitäh | BT-131@2 0.00 | BT-47 17654326")
    invoice = result(estonian([("100.03", 24)], "124.00", sums=sums, due="74.00"))
    holds(invoice, "BT-92@1 0.04 | BT-112 124.00 | BT-113 50.00 | BT-115 74.00")


def test_an_empty_vat_row_is_left_out():
    invoice = result(estonian([(100, 24)], "124.00", sums=vat(100, 24, 24) + '<VAT vatId="TAX"/>'))
    assert [group.rate.number for group in invoice.vat_breakdown] == [24]


def test_a_test_invoice_does_not_pass_for_a_real_one():
    invoice = result(estonian([(100, 24)], "124.00", sums=vat(100, 24, 24), test="<Test>YES</Test>"))
    assert invoice.notes[0].note.text == "The sender marks this invoice as a test."


def test_what_is_derived_is_marked():
    derived = {each.key: each.value for each in exported(estonian([(100, 24)], "124.00"), "ubl").derived}
    assert (derived["BT-118@1"], derived["BT-117@1"], derived["BT-109"]) == ("S", "24.00", "100.00")
    assert "BT-112" not in derived


def test_peppol_gets_a_line_that_adds_up_without_a_change_of_money():
    invoice = result(invoice_of(PLAIN | {"BT-146@1": "26.00"}), "peppol")
    holds(invoice, "BT-146@1 26.00 | BT-136@1.1 4.00 | BT-131@1 100.00")


def test_odd_cents_go_to_what_lost_most_by_rounding():
    parts = [Decimal(text) for text in ("1.004", "1.001", "1.00")]
    assert list(map(str, apportioned(parts, Decimal("3.01")))) == ["1.01", "1.00", "1.00"]
    assert list(map(str, apportioned(parts, Decimal("3.50")))) == ["1.00", "1.00", "1.00"]


def test_the_buyers_tax_number_moves_into_a_note():
    vat_id = '<ram:ID schemeID="VA">DE987654328</ram:ID></ram:SpecifiedTaxRegistration>'
    tax_number = '<ram:SpecifiedTaxRegistration><ram:ID schemeID="FC">09/123/45678</ram:ID>'
    source = opened("cii.xml", ('<ram:ID schemeID="VA">DE987654328</ram:ID>', vat_id + tax_number))
    export = exported(source, "ubl")
    assert [(loss.value, loss.outcome) for loss in export.losses] == [("09/123/45678", "moved")]
    assert b"Buyer's tax number: 09/123/45678" in export.data


def test_an_invoice_that_is_not_to_be_paid_stays_so():
    source = opened("estonian.xml", ("<Payable>YES", "<Payable>NO"))
    assert read_back(exported(source, "estonian-1.1")).invoices[0].own("payable").text == "NO"
    notes = [note.note.text for note in read_back(exported(source, "ubl")).invoices[0].notes]
    assert "The sender says that this invoice is not to be paid." in notes
