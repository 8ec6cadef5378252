"""What must not be transferred stays so in every format, and what must be is not held back."""

import re

import pytest

from tests.export.invoices import PLAIN, XML_TARGETS, exported, invoice_of, read_back
from tests.samples import fixture, opened
from viewer.desk.payment import payment_of
from viewer.export.drawing import page_content
from viewer.formats.opening import open_bytes
from viewer.formats.transfer import NoTransfer, in_words, no_transfer

DEBIT = PLAIN | {"BT-81": "59", "BT-89": "M-7"}
NATIONAL = ("ebinterface-4.0", "ebinterface-6.1", "estonian-1.1", "estonian-1.2", "xbd")


def with_methods(first, second):
    another = f"<cac:PaymentMeans><cbc:PaymentMeansCode>{second}</cbc:PaymentMeansCode></cac:PaymentMeans>"
    changes = (
        (">58</cbc:PaymentMeansCode", f">{first}</cbc:PaymentMeansCode"),
        ("<cac:PaymentTerms>", f"{another}<cac:PaymentTerms>"),
    )
    return opened("ubl.xml", *changes)


def without_payment():
    transfer = rb"(?s)<UniversalBankTransaction>.*</UniversalBankTransaction>"
    return open_bytes(re.sub(transfer, b"<NoPayment/>", fixture("ebinterface.xml")))


SOURCES = {
    "direct debit": (lambda: invoice_of(DEBIT), NoTransfer.DIRECT_DEBIT),
    "a mandate and no method": (lambda: invoice_of(DEBIT | {"BT-81": "ZZZ"}), NoTransfer.DIRECT_DEBIT),
    "a direct debit in second place": (lambda: with_methods("58", "59"), NoTransfer.DIRECT_DEBIT),
    "card": (lambda: invoice_of(PLAIN | {"BT-81": "54", "BT-87": "1234"}), NoTransfer.CARD),
    "card without a number": (lambda: invoice_of(PLAIN | {"BT-81": "48"}), NoTransfer.CARD),
    "offset": (lambda: invoice_of(PLAIN | {"BT-81": "97"}), NoTransfer.OFFSET),
    "Payable NO": (lambda: opened("estonian.xml", ("<Payable>YES", "<Payable>NO")), NoTransfer.NOT_PAYABLE),
    "NoPayment": (without_payment, NoTransfer.NOT_PAYABLE),
    "transfer": (lambda: invoice_of(PLAIN), None),
    "a transfer and a card's number": (lambda: invoice_of(PLAIN | {"BT-87": "1234"}), None),
    "card or transfer": (lambda: with_methods("48", "58"), None),
}


def codes_of(export):
    return [finding.code for finding in export.findings if finding.check == "export"]


@pytest.mark.parametrize("target", ["cii", "xrechnung-ubl", *NATIONAL])
@pytest.mark.parametrize("name", SOURCES)
def test_the_pay_panel_says_the_same_of_source_and_result(name, target):
    make, reason = SOURCES[name]
    source = make()
    result = read_back(exported(source, target, language="de")).invoices[0]
    for invoice in (source.invoices[0], result):
        assert payment_of(invoice).no_transfer == (reason.value if reason else "")
    if target.startswith("estonian"):
        assert result.own("payable").text == ("NO" if reason else "YES")
    if reason and target.startswith("ebinterface"):
        assert not result.accounts


@pytest.mark.parametrize("target", NATIONAL)
def test_the_way_back_asks_for_no_transfer(target):
    there = read_back(exported(invoice_of(PLAIN | {"BT-81": "48"}), target, language="fr"))
    back = read_back(exported(there, "ubl")).invoices[0]
    assert (back.payment_means.text, no_transfer(back)) == ("1", NoTransfer.CARD)
    assert sum(in_words([note.note.text]) is not None for note in back.notes) == 1


def test_a_format_without_a_field_for_it_warns():
    source = invoice_of(DEBIT)
    assert [target for target in XML_TARGETS if codes_of(exported(source, target))] == ["xbd"]
    assert codes_of(exported(source, "cii", profile="minimum")) == ["may-be-transferred"]
    assert codes_of(exported(without_payment(), "ubl")) == ["may-be-transferred"]


@pytest.mark.parametrize(("values", "method", "payable"), [(DEBIT, "58", "YES"), (PLAIN, "59", "NO")])
def test_a_method_that_the_user_gives_decides(values, method, payable):
    export = exported(invoice_of(values), "estonian-1.2", answers={"BT-81": method})
    assert (read_back(export).invoices[0].own("payable").text, codes_of(export)) == (payable, [])


@pytest.mark.parametrize(("values", "implied"), [(PLAIN, "30"), (DEBIT, "49")])
def test_a_method_that_the_user_removes_gives_way_to_the_implied_one(values, implied):
    export = exported(invoice_of(values), "ubl", answers={"BT-81": ""})
    assert read_back(export).invoices[0].payment_means.text == implied


def test_removing_the_method_does_not_silence_the_warning():
    export = exported(invoice_of(DEBIT), "cii", profile="minimum", answers={"BT-81": ""})
    assert codes_of(export) == ["may-be-transferred"]


@pytest.mark.parametrize("change", [{"BT-3": "381"}, {"BT-113": "120.00", "BT-115": "0.00"}])
def test_nothing_is_said_to_be_collected_where_nothing_is_due(change):
    source = invoice_of(DEBIT | change)
    result = read_back(exported(source, "estonian-1.2")).invoices[0]
    assert (result.own("payable").text, no_transfer(result)) == ("NO", NoTransfer.NOT_PAYABLE)
    assert "Do not transfer" not in str(page_content(source.invoices[0]))


@pytest.mark.parametrize("name", SOURCES)
def test_drawn_pages_say_it_once(name):
    make, reason = SOURCES[name]
    for file in (make(), read_back(exported(make(), "estonian-1.2"))):
        printed = str(page_content(file.invoices[0]))
        assert [each for each in NoTransfer for _time in range(printed.count(each.value))] == [reason] * bool(reason)


@pytest.mark.parametrize(
    ("sentence", "reason"),
    [
        ("The seller collects this amount by direct debit. Do not transfer it.", NoTransfer.DIRECT_DEBIT),
        ("Der Verkäufer zieht diesen Betrag per Lastschrift ein. Überweisen Sie ihn nicht.", NoTransfer.DIRECT_DEBIT),
        ("Le vendeur prélève ce montant. Ne faites pas de virement.", NoTransfer.DIRECT_DEBIT),
        ("This invoice is paid by card. Do not transfer the amount.", NoTransfer.CARD),
        ("Diese Rechnung wird per Karte bezahlt. Überweisen Sie den Betrag nicht.", NoTransfer.CARD),
        ("Cette facture est payée par carte. Ne faites pas de virement.", NoTransfer.CARD),
        ("This amount is offset against other claims. Do not transfer it.", NoTransfer.OFFSET),
        ("Dieser Betrag wird verrechnet. Überweisen Sie ihn nicht.", NoTransfer.OFFSET),
        ("Ce montant est réglé par compensation. Ne faites pas de virement.", NoTransfer.OFFSET),
        ("The sender says that this invoice is not to be paid.", NoTransfer.NOT_PAYABLE),
        ("Laut Absender ist diese Rechnung nicht zu bezahlen.", NoTransfer.NOT_PAYABLE),
        ("Selon l’expéditeur, cette facture n’est pas à payer.", NoTransfer.NOT_PAYABLE),
        ("Ask us about direct debit.", None),
    ],
)
def test_the_notes_of_earlier_exports_are_still_understood(sentence, reason):
    assert in_words([f"Thank you.\n{sentence}"]) is reason
