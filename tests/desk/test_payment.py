from dataclasses import replace
from datetime import timedelta
from decimal import Decimal

import pytest
import zxingcpp
from PIL import Image

from tests.desk.invoices import ACCOUNT, NUMBER, SELLER
from tests.samples import opened
from viewer.desk.payment import NoCode, PayeeAccount, epc_text, payment_of, payment_warnings, qr_modules
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.view import CashDiscount


@pytest.fixture
def payment():
    return payment_of(opened("ubl.xml").invoices[0])


def lines_of(payment, account=None, **changes):
    payment = replace(payment, **changes)
    return epc_text(payment, account or payment.accounts[0], payment.amount).split("\n")


def test_the_code_holds_the_payment_in_the_epc_order(payment):
    assert lines_of(payment) == ["BCD", "002", "1", "SCT", "COBADEFFXXX", SELLER, ACCOUNT, "EUR582.36", "", "", NUMBER]


def test_a_scanner_reads_the_code_back_as_utf8(payment):
    text = "\n".join(lines_of(payment))
    modules = qr_modules(text)
    side = len(modules)
    picture = Image.frombytes("L", (side, side), bytes(0 if dark else 255 for row in modules for dark in row))
    code = zxingcpp.read_barcode(picture.resize((side * 4, side * 4), Image.Resampling.NEAREST))
    assert (code.bytes, code.ec_level) == (text.encode(), "M")


def test_a_creditor_reference_goes_into_its_own_line(payment):
    assert lines_of(payment, reference="RF18 5390 0754 7034")[9:] == ["RF18539007547034"]


def test_a_line_break_in_a_name_cannot_smuggle_in_another_account(payment):
    forged = PayeeAccount(ACCOUNT, "Firm\nDE02120300000000202051\r\nEUR9\u2028x", "no\nbic")
    assert lines_of(payment, forged)[4:8] == ["", "Firm DE02120300000000202051 EUR9 x", ACCOUNT, "EUR582.36"]


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ({"currency": "CHF"}, "euros"),
        ({"amount": Decimal("1.005")}, "whole cents"),
        ({"amount": Decimal("1000000000")}, "billion"),
        ({"amount": None}, "amount"),
        ({"reference": "x" * 141}, "too long"),
        ({"accounts": [PayeeAccount("DE89370400440532013001", "Firm")]}, "valid IBAN"),
        ({"accounts": [PayeeAccount(ACCOUNT, "")]}, "name"),
    ],
)
def test_nothing_is_cut_or_rounded_to_fit_a_code(payment, changes, reason):
    with pytest.raises(NoCode, match=reason):
        lines_of(payment, **changes)


@pytest.mark.parametrize(
    ("file", "reason"),
    [
        (("ubl-credit-note.xml",), "credit"),
        (("ubl.xml", (">58</cbc:PaymentMeansCode", ">59</cbc:PaymentMeansCode")), "direct debit"),
        (("ubl.xml", (">58</cbc:PaymentMeansCode", ">48</cbc:PaymentMeansCode")), "card"),
        (("ubl.xml", ("582.36</cbc:PayableAmount", "0.00</cbc:PayableAmount")), "zero"),
        (("ubl.xml", (ACCOUNT, "")), "no account"),
        (("estonian.xml", ("<Payable>YES", "<Payable>NO")), "not to be paid"),
    ],
)
def test_it_says_when_no_transfer_is_due(file, reason):
    assert reason in payment_of(opened(*file).invoices[0]).no_transfer


def test_the_total_stands_in_for_an_absent_amount_due_but_not_for_an_unreadable_one():
    amounts = [opened("ubl.xml", ("582.36</cbc:Payable", f"{due}</cbc:Payable")) for due in ("", "82,36")]
    assert [payment_of(file.invoices[0]).amount for file in amounts] == [Decimal("582.36"), None]


def test_cash_discounts_are_worked_out():
    invoice = opened("ubl.xml").invoices[0]
    invoice.cash_discounts = [
        CashDiscount(Decimal(2), days=14),
        CashDiscount(Decimal(3), days=7, base=Decimal(100)),
        CashDiscount(amount=Decimal("5.00"), days=10**9),
        CashDiscount(Decimal(0), days=30),
    ]
    issued = invoice.issue_date.date
    assert [(each.until, str(each.amount)) for each in payment_of(invoice).discounts] == [
        (issued + timedelta(14), "570.71"),
        (issued + timedelta(7), "579.36"),
        (None, "577.36"),
    ]


@pytest.mark.parametrize(
    ("check", "code", "key", "warns"),
    [
        ("picture", "value-differs", "BT-84@1", True),
        ("picture", "value-differs", "BT-115", True),
        ("picture", "value-differs", "BT-109", True),
        ("desk", "duplicate", "BT-1", True),
        ("rules", "test-file", "/E_Invoice/Header/Test", True),
        ("rules", "marked-as-copy", "/Invoice/@IsDuplicate", True),
        ("container", "signature-broken", "", True),
        ("picture", "value-differs", "BT-50", False),
    ],
)
def test_only_doubts_about_the_payment_come_before_it(check, code, key, warns):
    assert bool(payment_warnings([Finding(check, code, Severity.ERROR, "", Location(key))])) == warns
