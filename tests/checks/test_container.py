import pytest

from tests.checks.helpers import XMP, claiming, found, hybrid, report_of, xrechnung
from tests.samples import fixture

CII = fixture("cii.xml")
MINIMUM = claiming("urn:factur-x.eu:1p0:minimum")


def codes(data):
    return [finding.code for finding in report_of(data, "container").findings if finding.code != "pdfa-claimed"]


def test_a_sound_hybrid_only_gets_the_note_that_pdfa_was_not_validated():
    (note,) = report_of(hybrid(CII), "container").findings
    assert note.severity == "note"
    assert "PDF/A-3b" in note.message
    assert "not a full PDF/A validation" in note.message


@pytest.mark.parametrize(
    ("options", "expected"),
    [
        ({"xmp": ""}, ["not-pdfa-3", "xmp-missing"]),
        ({"xmp": XMP[:300]}, ["not-pdfa-3", "xmp-missing"]),
        ({"xmp": XMP.replace('part="3"', 'part="1"')}, ["not-pdfa-3"]),
        ({"xmp": XMP.replace(">EN 16931<", ">BASIC<")}, ["xmp-differs"]),
        ({"xmp": XMP.replace(' fx:Version="1.0"', "")}, ["xmp-incomplete"]),
        ({"xmp": XMP.replace("1p0#</pdfaSchema", "</pdfaSchema")}, ["xmp-schema-missing"]),
        ({"name": "invoice.xml"}, ["xml-name", "xmp-differs"]),
        ({"mime": "text/plain"}, ["xml-mime-type"]),
        ({"af": False}, ["xml-not-associated"]),
        ({"relationship": "Supplement"}, ["xml-relationship"]),
        ({"others": ["hours.CSV", "run.exe"]}, ["attachment-type"]),
    ],
)
def test_each_fault_of_the_container_is_named(options, expected):
    assert codes(hybrid(CII, **options)) == expected


def test_only_german_parties_need_alternative():
    french = CII.replace(b"<ram:CountryID>DE<", b"<ram:CountryID>FR<")
    assert codes(hybrid(CII, relationship="Source")) == ["xml-relationship"]
    assert codes(hybrid(french, relationship="Source")) == []


def test_xrechnung_needs_its_own_file_name():
    assert "xml-name" in codes(hybrid(xrechnung("cii.xml")))


def test_a_german_minimum_is_a_booking_aid():
    assert found(fixture("cii.xml", MINIMUM), "container") == [("booking-aid", "BT-3", "warning")]
    assert found(fixture("cii.xml", MINIMUM, (">380<", ">751<")), "container") == []
    assert codes(fixture("cii.xml", MINIMUM).replace(b">DE<", b">FR<")) == []


def test_ubl_in_a_pdf_is_no_factur_x():
    assert codes(hybrid(fixture("ubl.xml"))) == ["not-factur-x"]


def test_what_was_odd_in_reading_reaches_every_report():
    falsely_declared = CII.decode().encode("cp1252")
    assert found(falsely_declared, "sums") == [("wrong-encoding", "", "warning")]
