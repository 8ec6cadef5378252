import re

import pytest

from tests.editing.support import problems, texts
from tests.export.invoices import PLAIN, invoice_of
from tests.export.test_conventions import NEGATIVE
from tests.samples import fixture
from viewer.editing.corrections import CORRECTED_INVOICE, CREDIT_NOTE, Correction, make_correction
from viewer.formats.opening import open_bytes


def corrected(file, type_code, due_date=""):
    return make_correction(file, file, Correction(type_code, "N-2", "2030-01-02", due_date))


@pytest.mark.parametrize("syntax", ["cii", "ubl"])
def test_a_credit_note_that_asked_for_money_is_credited(syntax):
    made = corrected(invoice_of(NEGATIVE | {"BT-3": "381"}, syntax), CREDIT_NOTE)
    assert made.invoices[0].is_credit and problems(made) == []
    assert texts(made.invoices[0], "BT-115", "BT-129@1", "BT-146@1") == ["120.00", "4", "25.00"]


def test_a_ubl_credit_note_without_a_payment_method_takes_a_due_date():
    file = invoice_of(PLAIN | {"BT-3": "381", "BT-9": None, "BT-81": None, "BT-84@1": None}, "ubl")
    made = corrected(file, CORRECTED_INVOICE, "2030-02-01")
    assert (made.invoices[0].due_date.text, problems(made)) == ("2030-02-01", [])


def test_an_invoice_leaves_its_envelope_whatever_its_attributes_hold():
    inner = fixture("ubl.xml").split(b"?>", 1)[1].replace(b"<Invoice ", b'<Invoice note="a>b" ', 1)
    shared = re.search(rb'xmlns:cac="[^"]*"', inner)[0]
    file = open_bytes(b"<Envelope %b>%b</Envelope>" % (shared, inner.replace(shared, b"", 1)))
    made = corrected(file, CORRECTED_INVOICE)
    assert (made.document.root.get("note"), len(made.invoices[0].lines)) == ("a>b", len(file.invoices[0].lines))
