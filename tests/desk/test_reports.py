import csv
import io
from datetime import datetime
from pathlib import Path

import openpyxl
import pymupdf
import pytest

from tests.desk.invoices import NUMBER, SELLER, checked, invoice
from tests.samples import fixture
from viewer.desk import spreadsheets
from viewer.desk.batch import check_many
from viewer.desk.checked import Checked, Failure
from viewer.desk.duplicates import flag_duplicates
from viewer.desk.reports import ReportError, write_report
from viewer.formats.opening import open_file
from viewer.language import set_language
from viewer.resources import resource_path

BROKEN = Checked(Path("broken.xml"), error=Failure("malformed-xml", "The XML ends too early."))
HOSTILE = ["=1+1", "+49 30", "-2+3", "@SUM(A1)", "{=1+1}", "https://seller.example", "<r><t>x</r>", "007"]


def month():
    files = {"a.xml": invoice(), "b.xml": invoice("ubl.xml"), "credit.xml": fixture("ubl-credit-note.xml")}
    return [*flag_duplicates(checked(data, name) for name, data in files.items()), BROKEN]


def from_sellers(names):
    return [checked(invoice("cii.xml", (SELLER, name.replace("<", "&lt;")))) for name in names]


def records(sheet):
    heading, *rows = sheet.values
    return [dict(zip(heading, row, strict=True)) for row in rows]


def test_the_workbook_has_real_numbers_and_dates_and_a_row_for_each_file(tmp_path):
    write_report(tmp_path / "month.xlsx", month())
    book = openpyxl.load_workbook(tmp_path / "month.xlsx")
    assert book.sheetnames == ["Invoices", "Lines", "VAT", "Findings"]
    first, second, credit, broken = records(book["Invoices"])
    assert (first["Number"], first["Amount due"], type(first["Date"])) == (NUMBER, 582.36, datetime)
    assert (second["Verdict"], second["Open warnings"]) == ("Needs a look", 1)
    assert credit["Kind"] == "Credit" and credit["Gross total"] < 0
    assert (broken["Verdict"], broken["First finding"]) == ("Unreadable", "The XML ends too early.")
    assert [row["Code"] for row in records(book["Findings"])] == ["duplicate", "malformed-xml"]
    for row in (first, credit):
        taxes = [vat["VAT"] for vat in records(book["VAT"]) if vat["File"] == row["File"]]
        assert sum(taxes) == pytest.approx(row["VAT"])
    assert [line["Line"] for line in records(book["Lines"]) if line["File"] == "a.xml"] == ["1", "2", "3"]


def test_a_cell_from_an_invoice_is_never_a_formula(tmp_path):
    for name in ("month.xlsx", "month.csv"):
        write_report(tmp_path / name, from_sellers(HOSTILE))
    cells = openpyxl.load_workbook(tmp_path / "month.xlsx")["Invoices"]["B"][1:]
    assert [(cell.value.strip(), cell.data_type, cell.hyperlink) for cell in cells] == [(x, "s", None) for x in HOSTILE]
    rows = csv.DictReader(io.StringIO((tmp_path / "month.csv").read_text("utf-8-sig")))
    assert [row["Seller"] for row in rows] == [*(f"'{name}" for name in HOSTILE[:4]), *HOSTILE[4:]]


def test_a_value_that_breaks_its_type_stays_as_written(tmp_path):
    write_report(tmp_path / "month.xlsx", [checked(invoice("ubl.xml", ("582.36</cbc:Payable", "582,36</cbc:Payable")))])
    assert records(openpyxl.load_workbook(tmp_path / "month.xlsx")["Invoices"])[0]["Amount due"] == "582,36"


def test_rows_past_a_sheets_limit_go_on_in_the_next(tmp_path, monkeypatch):
    monkeypatch.setattr(spreadsheets, "MOST_ROWS", 3)
    write_report(tmp_path / "month.xlsx", month())
    assert records(openpyxl.load_workbook(tmp_path / "month.xlsx")["Invoices 2"])[0]["File"] == "broken.xml"


def test_csv_follows_the_users_language_and_decimal_sign(tmp_path):
    set_language("de", "de_DE")
    write_report(tmp_path / "month.csv", month())
    heading, first, _second, credit, _broken = csv.reader(
        (tmp_path / "month.csv").read_text("utf-8-sig").splitlines(), delimiter=";"
    )
    assert (heading[0], first[10], credit[10][0]) == ("Datei", "582,36", "-")


def test_the_audit_report_has_hash_rule_versions_and_a_cut_out(tmp_path):
    [result] = check_many([resource_path("examples", "example.pdf")])
    write_report(tmp_path / "audit.pdf", [result, BROKEN])
    pdf = pymupdf.open(tmp_path / "audit.pdf")
    text = "".join(page.get_text() for page in pdf)
    assert result.report.rule_sets
    for expected in (result.digest, "529,87", "629.87", "The XML ends too early.", *map(str, result.report.rule_sets)):
        assert expected in text
    assert "Decisions" not in text  # the command line doesn't look them up, so it can't say that there are none
    [(page, image)] = [(page, image) for page in pdf for image in page.get_image_info()]
    strip = page.get_pixmap(clip=image["bbox"], dpi=200).pil_image()
    colours = {colour for _count, colour in strip.getcolors(10**6)}
    assert any(red > 2 * green for red, green, _blue in colours) and len(colours) > 20  # the frame, and print


def test_cut_outs_come_from_the_pages_that_were_compared(tmp_path):
    example = open_file(resource_path("examples", "example.pdf"))
    (tmp_path / "a.xml").write_bytes(example.source.xml)
    results = check_many([tmp_path / "a.xml"], only=["picture"], pages=example.pages)
    write_report(tmp_path / "audit.pdf", results, pages=example.pages)
    page = pymupdf.open(tmp_path / "audit.pdf")[0]
    assert len(page.get_image_info()) == 1
    assert example.source.sha256 in page.get_text()


def test_invoice_text_is_not_markup_in_the_audit_report(tmp_path):
    write_report(tmp_path / "audit.pdf", from_sellers(['#panic("x") *bold*']))
    assert '#panic("x") *bold*' in pymupdf.open(tmp_path / "audit.pdf")[0].get_text()


def test_a_report_never_replaces_an_invoice(tmp_path):
    path = tmp_path / "invoice.pdf"
    path.write_bytes(invoice())
    with pytest.raises(ReportError, match="original"):
        write_report(path, [checked(invoice(), path)])
    with pytest.raises(ReportError, match="ends in"):
        write_report(tmp_path / "month.doc", [])
    assert path.read_bytes() == invoice()
