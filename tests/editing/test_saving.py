import base64
import errno
import json
import os
import zipfile

import pytest

from tests.checks.test_signatures import identity, signed_pdf  # noqa: F401
from tests.editing.support import problems
from tests.samples import FIXTURES, fixture, opened
from viewer.checks.signatures import is_signed
from viewer.cli.main import main
from viewer.document.source import Attachment
from viewer.editing.attachments import add_attachment, remove_attachment
from viewer.editing.corrections import CREDIT_NOTE, Correction, make_correction
from viewer.editing.removing import remove
from viewer.editing.saving import prepare_save
from viewer.editing.values import set_values
from viewer.export.drawing import draw_invoice
from viewer.export.hybrid import is_pdfa
from viewer.formats.opening import open_bytes, open_file
from viewer.pages.pdf import Pdf
from viewer.resources import resource_path

EXAMPLE = resource_path("examples", "example.pdf")
DSIG = 'xmlns:ds="http://www.w3.org/2000/09/xmldsig#"'


def printed(data):
    return [word.text for word in Pdf(data).words(0)]


def saved(file, original, **options):
    return open_bytes(prepare_save(file, original).data(**options))


def test_mended_data_keeps_its_pages_and_their_pdfa_status():
    file = open_file(EXAMPLE)
    result = saved(set_values(file, {"BT-115": "529.87"}), file)
    assert result.invoices[0].amount_due.text == "529.87"
    assert printed(result.pages) == printed(file.pages) and is_pdfa(result.pages)


@pytest.mark.parametrize(
    "edit",
    [
        lambda file: set_values(file, {"BT-115": "529.87", "BT-44": "Somebody Else"}),
        lambda file: set_values(file, {"BT-115": "529.87", "BT-9": file.invoices[0].issue_date.text}),
        lambda file: set_values(file, {"BT-115": "529.87", "BT-3": "381"}),
        lambda file: remove(set_values(file, {"BT-115": "529.87"}), ["BT-13"]),
    ],
)
def test_pages_that_contradict_any_edit_are_drawn_anew(edit):
    file = open_file(EXAMPLE)
    result = saved(edit(file), file)
    assert printed(result.pages) != printed(file.pages)
    assert problems(result, ["picture"]) == []


def test_a_pdf_gains_and_loses_attachments_under_the_same_pages():
    file = open_file(EXAMPLE)
    fuller = saved(add_attachment(file, Attachment("hours.txt", "text/plain", b"8")), file)
    assert fuller.attachments[-1].data == b"8" and printed(fuller.pages) == printed(file.pages)
    assert saved(remove_attachment(fuller, fuller.attachments[-1]), fuller).attachments == file.attachments


def test_a_credit_note_from_a_hybrid_has_its_own_pages():
    file = open_file(EXAMPLE)
    made = make_correction(set_values(file, {"BT-115": "529.87"}), file, Correction(CREDIT_NOTE, "GS-9", "2026-12-01"))
    assert "GS-9" in printed(made.pages) and problems(made, ["picture", "sums"]) == []


def test_the_pages_inside_an_estonian_invoice_follow_an_edit(tmp_path, capsys):
    plain = opened("estonian.xml")
    pages = base64.b64encode(draw_invoice(plain.invoices[0], complete=True)).decode()
    holder = f"<AttachmentFile><FileName>a.pdf</FileName><FileBase64>{pages}</FileBase64></AttachmentFile>"
    file = opened("estonian.xml", ("<PaymentInfo>", holder + "<PaymentInfo>"))
    assert "Z-99" in printed(saved(set_values(file, {"BT-1": "Z-99"}), file).pages)

    (tmp_path / "in.xml").write_bytes(file.source.data)
    command = ["edit", str(tmp_path / "in.xml"), "-o", str(tmp_path / "out.xml"), "--set", "BT-1=Z-99"]
    assert main(command) == 0 and open_file(tmp_path / "out.xml").pages == file.pages
    assert "does not show the new values" in capsys.readouterr().err
    assert main([*command, "--redraw-attached"]) == 0 and "Z-99" in printed(open_file(tmp_path / "out.xml").pages)


def test_a_signature_inside_the_invoice_is_removed_by_an_edit_alone():
    file = opened("ebinterface-4.0.xml")
    start, _end = file.document.span(file.root[0])
    text = file.document.text
    signed = open_bytes(f"{text[:start]}<ds:Signature {DSIG}><ds:SignedInfo/></ds:Signature>{text[start:]}".encode())
    assert is_signed(saved(signed, signed))
    plan = prepare_save(set_values(signed, {"BT-1": "7"}), signed)
    assert plan.breaks_signature and b"Signature" not in plan.data()


def test_an_invoice_inside_a_signature_comes_out_of_it():
    body = opened("ebinterface.xml").document.written.body
    signed = open_bytes(f"<ds:Signature {DSIG}><ds:SignedInfo/><ds:Object>{body}</ds:Object></ds:Signature>".encode())
    result = saved(set_values(signed, {"BT-1": "7"}), signed)
    assert not is_signed(result) and result.invoices[0].number.text == "7" and problems(result) == []


def test_the_command_saves_the_same_bytes_without_edits(tmp_path):
    assert main(["edit", str(EXAMPLE), "-o", str(tmp_path)]) == 0
    assert (tmp_path / "example.pdf").read_bytes() == EXAMPLE.read_bytes()


def test_the_command_sets_recalculates_and_reports(tmp_path, capsys):
    out = tmp_path / "out.xml"
    arguments = ["--set", "BT-129@1=1", "--set", "BT-10=a=b", "--recalculate", "--json"]
    assert main(["edit", str(FIXTURES / "ubl.xml"), "-o", str(out), *arguments]) == 0
    new = {change["key"]: change["new"] for change in json.loads(capsys.readouterr().out)["changes"]}
    assert new["BT-10"] == "a=b" and new["BT-115"] == open_file(out).invoices[0].amount_due.text
    assert problems(open_file(out)) == []


def test_the_command_picks_an_invoice_of_many(tmp_path):
    out = tmp_path / "out.xml"
    assert (
        main(["edit", str(FIXTURES / "estonian-batch.xml"), "-o", str(out), "--invoice", "2", "--set", "BT-1=9"]) == 0
    )
    assert [invoice.number.text == "9" for invoice in open_file(out).invoices[:2]] == [False, True]


@pytest.mark.parametrize(
    ("output", "more", "reason"),
    [
        ("in.xml", [], "is the original"),
        ("absent/out.xml", [], "does not exist"),
        ("out.xml", ["--set", "BT-2=soon"], "BT-2: “soon” is not a date"),
        ("out.xml", ["--invoice", "2"], "no invoice 2"),
    ],
)
def test_a_refused_command_writes_nothing(tmp_path, capsys, output, more, reason):
    source = tmp_path / "in.xml"
    source.write_bytes(fixture("cii.xml"))
    assert main(["edit", str(source), "-o", str(tmp_path / output), "--set", "BT-1=7", *more]) == 2
    assert reason in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == [source] and source.read_bytes() == fixture("cii.xml")


@pytest.mark.parametrize("values", [{"BT-115": "529.87"}, {"BT-44": "Somebody Else"}], ids=["same pages", "new pages"])
def test_a_signed_pdf_loses_its_signature_by_an_edit_alone(identity, values):  # noqa: F811
    signed = open_bytes(signed_pdf(identity, EXAMPLE.read_bytes()))
    assert is_signed(saved(signed, signed))
    plan = prepare_save(set_values(signed, values), signed)
    result = open_bytes(plan.data())
    assert plan.breaks_signature and not is_signed(result) and b"/ByteRange" not in result.source.data
    assert problems(result, ["container"]) == []


@pytest.mark.parametrize(
    ("number", "reason"), [(errno.EACCES, "read-only"), (errno.EROFS, "read-only"), (errno.ENOSPC, "disk is full")]
)
def test_a_folder_that_takes_no_file_is_named_and_keeps_what_it_had(tmp_path, capsys, monkeypatch, number, reason):
    def refuse(*_paths):  # file modes would not do, as they don't stop root
        raise OSError(number, os.strerror(number))

    out = tmp_path / "out.xml"
    out.write_bytes(b"earlier")
    monkeypatch.setattr(os, "replace", refuse)
    assert main(["edit", str(FIXTURES / "cii.xml"), "-o", str(out), "--set", "BT-1=7"]) == 2
    assert reason in " ".join(capsys.readouterr().err.split())
    assert list(tmp_path.iterdir()) == [out] and out.read_bytes() == b"earlier"


def test_the_command_counts_invoices_through_an_archive(tmp_path, capsys):
    with zipfile.ZipFile(tmp_path / "in.zip", "w") as archive:
        for name in ("cii.xml", "estonian-batch.xml"):
            archive.writestr(name, fixture(name))
    command = ["edit", str(tmp_path / "in.zip"), "-o", str(tmp_path), "--set", "BT-1=9", "--invoice"]
    assert main([*command, "3"]) == 0
    assert [each.number.text == "9" for each in open_file(tmp_path / "estonian-batch.xml").invoices] == [0, 1, 0]
    assert main([*command, "5"]) == 2 and "it holds 4" in capsys.readouterr().err
