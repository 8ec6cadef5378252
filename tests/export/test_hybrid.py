import io

import pikepdf
import pymupdf
import pytest
from pikepdf import Array, Dictionary, Name

from tests.benchmark.inputs import ROOT
from tests.samples import pdf_with
from viewer.checks.run import check_file
from viewer.document.source import Attachment
from viewer.export.drawing import draw_invoice
from viewer.export.hybrid import is_pdfa, make_hybrid, replace_xml
from viewer.formats.opening import open_file
from viewer.resources import resource_path

SOURCE = ROOT / "packaging" / "example.xml"
EXAMPLE = resource_path("examples", "example.pdf")
XML = SOURCE.read_bytes()
FX = "{urn:factur-x:pdfa:CrossIndustryDocument:invoice:1p0#}"


@pytest.fixture(scope="module")
def invoice():
    return open_file(SOURCE).invoices[0]


def opened(data, **options):
    return pikepdf.open(io.BytesIO(data), **options)


def files_of(pdf):
    return {name: file.get_file().read_bytes() for name, file in pdf.attachments.items()}


def altered_example(tmp_path, change, **options):
    with pikepdf.open(EXAMPLE) as pdf:
        change(pdf)
        pdf.save(tmp_path / "altered.pdf", **options)
    return tmp_path / "altered.pdf"


def sign(pdf):
    signature = Dictionary(Type=Name.Sig, Contents=b"seal", ByteRange=[0, 1, 2, 3])
    field = pdf.make_indirect(Dictionary(FT=Name.Sig, Subtype=Name.Widget, V=signature, T="Signature"))
    pdf.pages[0].Annots = Array([field])
    pdf.Root.AcroForm = Dictionary(Fields=[field], SigFlags=3)
    pdf.Root.Perms = Dictionary(DocMDP=signature)


@pytest.mark.parametrize(
    ("profile", "name", "level", "relationship"),
    [
        ("minimum", "factur-x.xml", "MINIMUM", "/Data"),
        ("basic-wl", "factur-x.xml", "BASIC WL", "/Data"),
        ("basic", "factur-x.xml", "BASIC", "/Alternative"),
        ("en16931", "factur-x.xml", "EN 16931", "/Alternative"),
        ("EXTENDED", "factur-x.xml", "EXTENDED", "/Alternative"),
        ("xrechnung", "xrechnung.xml", "XRECHNUNG", "/Alternative"),
    ],
)
def test_each_profile_is_declared(invoice, profile, name, level, relationship):
    with opened(make_hybrid(draw_invoice(invoice), XML, invoice, profile)) as pdf:
        [file] = pdf.Root.AF
        assert (file.UF, file.AFRelationship, file.EF.F.Subtype) == (name, relationship, "/text/xml")
        assert files_of(pdf) == {name: XML}
        metadata = pdf.open_metadata()
        assert metadata.pdfa_status == "3B"
        assert (metadata[f"{FX}ConformanceLevel"], metadata[f"{FX}DocumentFileName"]) == (level, name)


def test_kept_pages_lose_their_old_data_and_gain_the_attachments(invoice):
    attachments = [Attachment("../hours.csv", "", b"1"), Attachment("Factur-X.xml", "text/xml", b"<a/>")]
    with opened(make_hybrid(EXAMPLE.read_bytes(), XML, invoice, "en16931", attachments)) as pdf:
        assert files_of(pdf) == {"factur-x.xml": XML, "hours.csv": b"1", "Factur-X-2.xml": b"<a/>"}
        assert len(pdf.Root.AF) == 3
        assert not any(b"629.87" in item.read_bytes() for item in pdf.objects if isinstance(item, pikepdf.Stream))


def test_new_xml_keeps_pages_and_metadata_and_drops_the_signature(tmp_path):
    path = altered_example(tmp_path, sign)
    result = replace_xml(open_file(path).source, XML)
    assert b"/ByteRange" not in result
    with opened(result) as new, pikepdf.open(path) as old:
        assert files_of(new) == {"factur-x.xml": XML}
        assert new.Root.AF[0].EF.F.Params.Size == len(XML)
        assert new.pages[0].Contents.read_bytes() == old.pages[0].Contents.read_bytes()
        assert new.Root.Metadata.read_bytes() == old.Root.Metadata.read_bytes()


def test_attachments_are_added_and_removed_with_the_new_xml(tmp_path, invoice):
    old = [Attachment("old.csv", "text/csv", b"old"), Attachment("kept.csv", "text/csv", b"kept")]
    (tmp_path / "a.pdf").write_bytes(make_hybrid(EXAMPLE.read_bytes(), XML, invoice, "en16931", old))
    source = open_file(tmp_path / "a.pdf").source
    result = replace_xml(source, XML, added=[Attachment("kept.csv", "text/csv", b"new")], removed=["old.csv"])
    with opened(result) as pdf:
        assert files_of(pdf) == {"factur-x.xml": XML, "kept.csv": b"kept", "kept-2.csv": b"new"}
        assert [file.UF for file in pdf.Root.AF] == ["factur-x.xml", "kept.csv", "kept-2.csv"]


def test_new_xml_leaves_no_stale_invoice_beside_it(tmp_path):
    files = {"factur-x.xml": XML, "copy.xml": XML, "other.xml": XML.replace(b"0417", b"0418"), "notes.xml": b"<a/>"}
    (tmp_path / "a.pdf").write_bytes(pdf_with(files))
    changed = XML.replace(b"Leipzig", b"Dresden")
    with opened(replace_xml(open_file(tmp_path / "a.pdf").source, changed)) as pdf:
        assert files_of(pdf) == {"factur-x.xml": changed, "notes.xml": b"<a/>"}


def test_new_xml_keeps_the_password(tmp_path):
    path = altered_example(tmp_path, lambda pdf: None, encryption=pikepdf.Encryption(user="open", owner="own"))
    result = replace_xml(open_file(path, password="open").source, XML)
    with opened(result, password="open") as pdf:
        assert pdf.is_encrypted
        assert files_of(pdf) == {"factur-x.xml": XML}


def test_pdfa_is_told_by_more_than_its_claim(tmp_path):
    def use_a_font_without_its_file(pdf):
        pdf.pages[0].Resources.Font.Plain = Dictionary(Type=Name.Font, Subtype=Name.Type1, BaseFont=Name.Helvetica)

    plain = pymupdf.open()
    plain.new_page()
    assert is_pdfa(EXAMPLE.read_bytes())
    assert not is_pdfa(altered_example(tmp_path, use_a_font_without_its_file).read_bytes())
    assert not is_pdfa(plain.tobytes())
    assert not is_pdfa(b"%PDF-1.7 broken")


def test_the_example_has_one_fault_and_is_clean_without_it(tmp_path):
    example = open_file(EXAMPLE)
    assert example.source.xml.replace(b"629.87", b"529.87") == XML
    differing = [finding for finding in check_file(example).findings if finding.code == "value-differs"]
    assert [dict(finding.fix) for finding in differing] == [{"BT-115": "529.87"}]
    (tmp_path / "corrected.pdf").write_bytes(replace_xml(example.source, XML))
    assert check_file(open_file(tmp_path / "corrected.pdf")).verdict == "ok"
