from pathlib import Path

import pymupdf
import pytest

from tests.benchmark.inputs import ROOT, long_xml
from tests.samples import opened
from viewer.checks.run import check_file
from viewer.export.drawing import MissingGlyph, draw_invoice
from viewer.formats.opening import open_file
from viewer.invoice.display import display
from viewer.invoice.findings import Severity
from viewer.invoice.terms import Kind

EXAMPLE = ROOT / "packaging" / "example.xml"
FIXTURES = [EXAMPLE, *sorted((ROOT / "tests" / "fixtures").glob("*.xml"))]
every_fixture = pytest.mark.parametrize("path", FIXTURES, ids=lambda path: Path(path).stem)


def page_texts(pages):
    with pymupdf.open(stream=pages) as document:
        return [" ".join(page.get_text().split()) for page in document]


@pytest.fixture
def changed(tmp_path):
    def invoice_with(old, new):
        text = EXAMPLE.read_text(encoding="utf-8")
        assert old in text
        (tmp_path / "changed.xml").write_text(text.replace(old, new), encoding="utf-8")
        return open_file(tmp_path / "changed.xml").invoices[0]

    return invoice_with


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("en", ["Invoice date 16/11/2026", "Amount due 529.87 EUR", "Unit price"]),
        ("de", ["Rechnungsdatum 16.11.2026", "529,87 EUR", "Einzelpreis"]),
        ("fr", ["Facture", "529,87 EUR", "Prix unitaire"]),
    ],
)
def test_a_short_invoice_is_one_page_in_its_language(language, expected):
    [text] = page_texts(draw_invoice(open_file(EXAMPLE).invoices[0], language=language, complete=True))
    assert [part for part in expected if part not in text] == []


def test_only_labelled_pages_say_that_they_are_drawn():
    invoice = open_file(EXAMPLE).invoices[0]
    assert "Drawn from" in page_texts(draw_invoice(invoice, labelled=True))[0]
    assert "Drawn from" not in page_texts(draw_invoice(invoice))[0]


@every_fixture
def test_complete_pages_show_every_value(path):
    invoice = open_file(path).invoices[0]
    printed = "".join("".join(page_texts(draw_invoice(invoice, language="en", complete=True))).split())
    values = [f for f in invoice.all_fields() if f and not f.technical and f.kind not in (Kind.CODE, Kind.BINARY)]
    assert len(values) > 10
    assert [field for field in values if "".join(display(field, "en").split()) not in printed] == []


@every_fixture
@pytest.mark.parametrize("language", ["en", "de", "fr"])
def test_drawn_pages_pass_the_comparison(path, language):
    file = open_file(path)
    pages = draw_invoice(file.invoices[0], language=language, complete=True)
    report = check_file(file, only=["picture"], pages=pages)
    assert "picture" in report.checked
    about_first = [finding for finding in report.findings if finding.at.invoice == 1]
    assert [finding.message for finding in about_first if finding.severity is not Severity.NOTE] == []


def test_an_amount_outside_the_invoice_explains_the_amount_due():
    below = (
        "<BelowTheLineItem><Description>Pfand</Description><LineItemAmount>25.00</LineItemAmount></BelowTheLineItem>"
    )
    changes = ("</Details>", f"{below}</Details>"), ("<PayableAmount>2185.05", "<PayableAmount>2210.05")
    [text] = page_texts(draw_invoice(opened("ebinterface.xml", *changes).invoices[0]))
    assert "2,185.05 EUR Amount outside the invoice 25.00 EUR Amount due 2,210.05 EUR" in text


def test_the_table_header_is_repeated_on_each_page(tmp_path):
    (tmp_path / "long.xml").write_bytes(long_xml(80))
    texts = page_texts(draw_invoice(open_file(tmp_path / "long.xml").invoices[0]))
    with_lines = [text for text in texts if "Article 000" in text]
    assert len(with_lines) > 2
    assert all("Quantity Unit Unit price" in text for text in with_lines)
    assert texts[-1].endswith(f"Page {len(texts)} / {len(texts)}")


@pytest.mark.parametrize("name", ["Ωμέγα Α.Ε. Жёлтый Łódź", '#panic("x") *b* $x$ @a // -- \\u{41} ~'])
def test_text_is_printed_as_written(changed, name):
    invoice = changed("Lindenhof Architekten GmbH", name)
    assert name in page_texts(draw_invoice(invoice, complete=True))[0]


def test_a_character_without_a_glyph_is_never_an_empty_box(changed):
    invoice = changed("Lindenhof", "Linden\u0378hof")  # unassigned in Unicode
    with pytest.raises(MissingGlyph, match=r"U\+0378"):
        draw_invoice(invoice, complete=True)
    assert "Linden[U+0378]hof" in page_texts(draw_invoice(invoice, labelled=True))[0]


@pytest.mark.parametrize("old", ["RE-2026-0417", "Tonerkartusche schwarz", "Tintenweg 12", "K-20418"])
def test_a_long_word_stays_on_the_page(changed, old):
    with pymupdf.open(stream=draw_invoice(changed(old, "W0" * 150), complete=True)) as document:
        words = [word for page in document for word in page.get_text("words", clip=pymupdf.INFINITE_RECT())]
    assert "W0" * 150 in "".join(word[4] for word in words)
    assert max(word[2] for word in words) < 560


def test_a_word_longer_than_a_page_is_printed_whole(changed):
    texts = page_texts(draw_invoice(changed("Tonerkartusche schwarz", "Ж" * 6000), complete=True))
    assert "".join(texts).count("Ж") == 6000


def test_a_line_longer_than_a_page_is_printed_whole(changed):
    invoice = changed("Tonerkartusche schwarz", "\n".join(f"row{number}." for number in range(150)))
    printed = " ".join(page_texts(draw_invoice(invoice, complete=True)))
    assert all(f"row{number}." in printed for number in range(150))


def test_an_invoice_without_values_still_gets_a_page(tmp_path):
    (tmp_path / "empty.xml").write_text('<Invoice xmlns="urn:oasis:names:specification:ubl:schema:xsd:Invoice-2"/>')
    assert page_texts(draw_invoice(open_file(tmp_path / "empty.xml").invoices[0])) == ["Invoice"]
