"""Files as they arrive: PDFs, archives, mails, and bad ones."""

import io
import zipfile
import zlib
from email.message import EmailMessage

import pikepdf
import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.samples import fixture, pdf_with, saved
from viewer.document import limits
from viewer.document.errors import Unreadable
from viewer.formats.opening import open_all, open_bytes, open_embedded
from viewer.language import set_language

CII = fixture("cii.xml")
HYBRID = pdf_with({"factur-x.xml": CII}, static_id=True)
LOCKED = pdf_with({"factur-x.xml": CII}, encryption=pikepdf.Encryption(owner="o", user="secret"))


def zipped(files):
    out = io.BytesIO()
    with zipfile.ZipFile(out, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
    return out.getvalue()


def mailed(files):
    mail = EmailMessage()
    mail["Subject"] = "Invoice"
    mail.set_content("Attached.")
    for name, content in files.items():
        mail.add_attachment(content, "application", "octet-stream", filename=name)
    mail.set_boundary("part")
    return bytes(mail)


def outcomes(tmp_path, data):
    (path := tmp_path / "received").write_bytes(data)
    return [
        (found.member, found.code) if isinstance(found, Unreadable) else (found.source.member, found.format.name)
        for found in open_all(path)
    ]


def refusal(data, **options):
    with pytest.raises(Unreadable) as caught:
        open_bytes(data, **options)
    return caught.value


BAD = {
    "empty": (b" \n", "empty-file"),
    "web page": (b"<!DOCTYPE html><html><br></html>", "not-an-invoice"),
    "image": (b"\x89PNG\r\n\x1a\n<b>" + bytes(99), "not-an-invoice"),
    "other XML": (b"<hours/>", "not-an-invoice"),
    "cut XML": (CII[:2000], "malformed-xml"),
    "two documents in a row": (CII + CII, "malformed-xml"),
    "one bad byte in UTF-8": (CII.replace(b"Kassel", b"Ka\xdfel"), "malformed-xml"),
    "entities": (b'<!DOCTYPE x [<!ENTITY e "a">]><x>&e;</x>', "unsafe-xml"),
    "deep": (b"<a>" * 150 + b"</a>" * 150, "too-large"),
    "very deep": (b"<a>" * 5000 + b"</a>" * 5000, "too-large"),
    "cut PDF": (HYBRID[:200], "damaged-pdf"),
    "plain PDF": (pdf_with({"hours.xml": b"<hours/>"}), "no-invoice-in-pdf"),
    "broken XML beside a sound one": (pdf_with({"factur-x.xml": CII[:900], "b.xml": CII}), "malformed-xml"),
    "password": (LOCKED, "password-needed"),
}


@pytest.mark.parametrize("case", BAD)
def test_a_bad_file_is_refused_by_name(case):
    data, code = BAD[case]
    assert refusal(data).code == code


def test_broken_xml_is_named_with_its_line_and_column():
    assert "line 4, column 10" in refusal(b"\n<?xml version='1.0'?>\n<a>\n  <b></c></a>").message


@pytest.mark.parametrize(
    ("xml", "cause"), [(b"<a><b>x", "zu früh"), (b"<a>A & B</a>", "ein & oder"), (b"<a b=1></a>", "Ein Tag ist")]
)
def test_the_damage_is_told_in_the_users_language(xml, cause):
    set_language("de")
    assert cause in refusal(xml).message


def test_a_plain_pdf_keeps_its_pages():
    plain = pdf_with({})
    assert refusal(plain).pages == plain


def test_the_right_password_opens_a_pdf():
    assert refusal(LOCKED, password="guess").message == "The password is wrong."
    assert open_bytes(LOCKED, password="secret").source.xml == CII


@pytest.mark.parametrize("place", ["kids", "af", "annotation"])
def test_the_xml_is_found_wherever_a_pdf_keeps_it(place):
    pdf = pikepdf.open(io.BytesIO(HYBRID))
    names = pdf.Root.Names.EmbeddedFiles.Names
    del pdf.Root.Names
    if place == "kids":
        tree = pdf.make_indirect(pikepdf.Dictionary())
        tree.Kids = [pdf.make_indirect(pikepdf.Dictionary(Names=names)), tree]  # with a loop
        pdf.Root.Names = pikepdf.Dictionary(EmbeddedFiles=tree)
    elif place == "af":
        pdf.Root.AF = [names[1]]
    else:
        pdf.pages[0].Annots = [pikepdf.Dictionary(Subtype=pikepdf.Name.FileAttachment, FS=names[1])]
    assert open_bytes(b"\r\njunk\n" + saved(pdf)).source.xml == CII


def test_two_different_invoices_are_named_and_either_opens():
    other = fixture("ubl.xml", ("RE-2026-0417", "RE-9"))
    file = open_bytes(pdf_with({"a.xml": other, "factur-x.xml": CII}))
    assert (file.source.xml_name, file.source.other_invoices) == ("factur-x.xml", ("a.xml",))
    assert [finding.code for finding in file.findings] == ["several-invoices"]
    assert open_embedded(file.source, "a.xml").invoices[0].number.text == "RE-9"


def test_the_same_invoice_in_two_formats_is_no_alarm():
    file = open_bytes(pdf_with({"ZUGFeRD-invoice.xml": fixture("zugferd1.xml"), "factur-x.xml": CII}))
    assert (file.format.name, file.source.copies, file.findings) == ("cii", ("ZUGFeRD-invoice.xml",), [])


def test_a_wrong_declaration_is_a_warning():
    assert [finding.code for finding in open_bytes(CII.decode().encode("cp1252")).findings] == ["wrong-encoding"]
    assert open_bytes(CII + b"\0\0").findings == []


def test_letters_lost_before_sending_do_not_overrule_the_declaration():
    damaged = CII.decode().encode("ascii", "replace").replace(b"B?ro", "B\ufffdro".encode())
    assert open_bytes(damaged.replace(b"UTF-8", b"ISO-8859-1")).document.encoding.codec == "iso8859-1"


def test_a_bad_member_does_not_stop_the_others(tmp_path):
    inner = zipped({"a.pdf": HYBRID, "cut.xml": CII[:900], "terms.pdf": pdf_with({}), "b.xml": fixture("ubl.xml")})
    assert outcomes(tmp_path, mailed({"logo.png": b"\x89PNG", "März.zip": inner})) == [
        ("März.zip/a.pdf", "cii"),
        ("März.zip/cut.xml", "malformed-xml"),
        ("März.zip/b.xml", "ubl"),
    ]


def test_an_archive_without_an_invoice_says_so(tmp_path):
    assert outcomes(tmp_path, zipped({"a.txt": b"hello"})) == [("", "not-an-invoice")]


def test_limits_hold_while_unpacking(tmp_path, monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 50_000)
    padded = CII + b" " * 60_000
    pdf = pikepdf.open(io.BytesIO(HYBRID))
    twice = [pikepdf.Name.FlateDecode] * 2
    pdf.attachments["factur-x.xml"].get_file().obj.write(zlib.compress(zlib.compress(padded)), filter=twice)
    assert refusal(saved(pdf, stream_decode_level=pikepdf.StreamDecodeLevel.none)).code == "too-large"
    assert outcomes(tmp_path, zipped({"a.xml": padded})) == [("a.xml", "too-large")]


def test_pages_that_unpack_past_the_limit_are_refused(monkeypatch):
    monkeypatch.setattr(limits, "UNPACKED_BYTES", 50_000)
    pdf = pikepdf.open(io.BytesIO(HYBRID))
    forms = {f"/F{number}": pdf.make_stream(b"q Q " * 10_000, Subtype=pikepdf.Name.Form) for number in (1, 2)}
    pdf.pages[0].Resources = pikepdf.Dictionary(XObject=pikepdf.Dictionary(forms))
    assert refusal(saved(pdf)).code == "too-large"


def test_nested_archives_end(tmp_path):
    data = CII
    for _level in range(limits.ARCHIVE_DEPTH + 1):
        data = zipped({"a": data})
    assert outcomes(tmp_path, data) == [("a/a/a", "too-large")]


def test_a_missing_file_and_a_folder_cannot_be_read(tmp_path):
    assert [next(open_all(path)).code for path in (tmp_path / "absent", tmp_path)] == ["cannot-read"] * 2


@pytest.mark.parametrize("data", [HYBRID, zipped({"a.xml": CII}), mailed({"a.xml": CII})], ids=["pdf", "zip", "mail"])
@given(mutations=st.lists(st.tuples(st.integers(0, 10**6), st.integers(0, 255)), min_size=1, max_size=12))
def test_a_mutated_container_gives_an_invoice_or_a_named_refusal(tmp_path, data, mutations):
    mutated = bytearray(data)
    for place, byte in mutations:
        mutated[place % len(mutated)] = byte
    assert outcomes(tmp_path, bytes(mutated))
