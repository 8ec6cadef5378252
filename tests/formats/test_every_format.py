"""What every format must do. One gets these tests by being registered and having a fixture."""

import contextlib
import pickle
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.samples import fixture, fixtures_of, opened, pdf_with
from viewer.document.errors import Unreadable
from viewer.formats.opening import open_bytes
from viewer.formats.registry import FORMATS
from viewer.invoice.display import display
from viewer.invoice.formulas import stated
from viewer.language import catalogue

NAMES = [name for format in FORMATS for name in fixtures_of(format.name)]
every_fixture = pytest.mark.parametrize("name", NAMES)


def values(file):
    return [(field.term.id, field.label, field.text) for invoice in file.invoices for field in invoice.all_fields()]


def changed(file, change):
    draft = file.document.draft()
    change(file.writer(draft, file.invoices[0]))
    return file.with_document(file.document.apply(draft))


@pytest.mark.parametrize("format", FORMATS, ids=lambda format: format.name)
def test_a_format_has_a_fixture_that_it_recognises(format):
    assert {opened(name).format.name for name in fixtures_of(format.name)} == {format.name}


@every_fixture
def test_the_main_terms_are_read(name):
    for invoice in opened(name).invoices:
        main = (invoice.number, invoice.issue_date, invoice.type_code, invoice.seller_name, invoice.buyer_name)
        assert all((*main, invoice.currency, invoice.gross_total, invoice.amount_due, invoice.lines[0].name))
        assert not any(field.unreadable for field in invoice.all_fields())


@every_fixture
def test_every_text_of_the_file_is_a_field(name):
    file = opened(name)
    shown = {
        field.node for view in (file.outside, *file.invoices) for field in view.all_fields() if not field.attribute
    }
    assert [node.tag for node in file.root.iter() if (node.text or "").strip() and node not in shown] == []


@every_fixture
def test_a_key_names_one_value(name):
    for invoice in opened(name).invoices:
        assert [field for field in invoice.all_fields() if invoice.field(field.key) is not field] == []


@every_fixture
def test_labels_are_words_in_every_language(name):
    file = opened(name)
    fields = [field for view in (file.outside, *file.invoices) for field in view.all_fields()]
    parts = {part for field in fields for part in field.term.label.split(" › ")}
    assert {part for part in parts if part not in catalogue("de") or part not in catalogue("fr")} == set()


@every_fixture
def test_the_formulas_hold_for_a_valid_invoice(name):
    file = opened(name)
    formulas = [formula for invoice in file.invoices for formula in file.format.formulas(invoice, stated)]
    stated_ones = [formula for formula in formulas if formula.target.number is not None]
    assert stated_ones
    assert [formula.target for formula in stated_ones if not formula.accepts(formula.target.number)] == []


@every_fixture
def test_an_edit_changes_that_value_alone(name):
    file = opened(name)
    result = changed(file, lambda writer: writer.set(file.invoices[0].buyer_name, "Ny & <Søn>"))
    before, after = file.document.text.splitlines(), result.document.text.splitlines()
    assert result.invoices[0].buyer_name.text == "Ny & <Søn>"
    assert sum(old != new for old, new in zip(before, after, strict=True)) == 1
    assert pickle.loads(pickle.dumps(result)).document.xml == result.document.xml
    assert result.document.undo().xml == fixture(name)


def declared(text, encoding):
    return f'<?xml version="1.0" encoding="{encoding}"?>\n{text}'


ODD = {
    "byte-order mark": lambda text: declared(text, "UTF-8").encode("utf-8-sig"),
    "UTF-16": lambda text: declared(text, "UTF-16").encode("utf-16"),
    "UTF-16 without a mark": lambda text: declared(text, "UTF-16").encode("utf-16-be"),
    "code page": lambda text: declared(text, "ISO-8859-15").encode("iso8859-15", "xmlcharrefreplace"),
    "code page declared as UTF-8": lambda text: declared(text, "UTF-8").encode("cp1252", "xmlcharrefreplace"),
    "UTF-8 declared as a code page": lambda text: declared(text, "ISO-8859-1").encode(),
    "UTF-8 declared as UTF-16": lambda text: declared(text, "utf-16").encode(),
    "junk around": lambda text: b"HTTP 200\r\n\r\n" + declared(text, "UTF-8").encode() + b"\n--end\0\0",
    "Windows line ends": lambda text: text.replace("\n", "\r\n").encode(),
    "document type": lambda text: f'<!DOCTYPE x SYSTEM "absent.dtd">{text}'.encode(),
    "comments in values": lambda text: re.sub(r">(\w)", r">\1<!-- x -->", text).encode(),
    "CDATA and padding": lambda text: re.sub(r">([\w .-]+)</", r">\n <![CDATA[\1]]> </", text).encode(),
    "other prefixes": lambda text: re.sub(r"(</?|xmlns:)(ram|cbc|xbd)\b(?=[:=])", r"\1n1", text).encode(),
    "envelope": lambda text: f'<s:Envelope xmlns:s="urn:s"><s:Body>{text}</s:Body></s:Envelope>'.encode(),
    "inside a PDF": lambda text: pdf_with({"any name": text.encode()}),
}


@every_fixture
@pytest.mark.parametrize("oddity", ODD)
def test_an_odd_file_reads_the_same(name, oddity):
    clean = opened(name)
    assert values(open_bytes(ODD[oddity](clean.document.written.body))) == values(clean)


@every_fixture
@given(st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 40), st.binary(max_size=3)), min_size=1, max_size=3))
def test_mutated_bytes_give_an_invoice_or_a_named_refusal(name, mutations):
    data = fixture(name)
    for place, length, new in mutations:
        place %= len(data)
        data = data[:place] + new + data[place + length :]
    with contextlib.suppress(Unreadable):
        file = open_bytes(data)
        assert all(field.key and isinstance(display(field), str) for field in file.invoices[0].all_fields())
        assert all(finding.message for finding in file.findings)
