import json
import zipfile

import pytest

from tests.checks.helpers import hybrid
from tests.samples import fixture, opened, pdf_with
from viewer.cli.main import main
from viewer.export.drawing import draw_invoice

WRONG_TOTAL = fixture("cii.xml", ("582.36</ram:Due", "682.36</ram:Due"))


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name, data in {"good.xml": fixture("ubl-credit-note.xml"), "bad.xml": WRONG_TOTAL, "empty.xml": b""}.items():
        (tmp_path / name).write_bytes(data)
    return tmp_path


def records(capsys, *arguments):
    status = main(["check", "--json", *arguments])
    return status, [json.loads(line) for line in capsys.readouterr().out.splitlines()]


def test_the_record_follows_the_contract(capsys):
    status, (record,) = records(capsys, "./bad.xml")
    assert (status, record["file"], record["verdict"]) == (1, "./bad.xml", "problems")
    assert record["checked"] == ["container", "schema", "rules", "sums", "identifiers"]
    assert [skipped["check"] for skipped in record["skipped"]] == ["picture"]
    rule, sums = record["findings"]
    assert (rule["check"], rule["code"], rule["severity"], rule["invoice"]) == ("rules", "BR-CO-16", "error", 1)
    assert (rule["key"], rule["path"][-20:]) == ("BT-115", "ram:DuePayableAmount")
    assert sums["fix"] == {"BT-115": "582.36"}
    assert record["rule_sets"][0] == {"name": "XSD CII", "version": "D22B"}


def test_one_bad_file_never_stops_the_others(capsys):
    status, found = records(capsys, "empty.xml", "absent.xml", "good.xml", "--only", "sums,schema")
    assert status == 2
    assert [record["verdict"] for record in found] == ["unreadable", "unreadable", "ok"]
    assert [record["error"]["code"] for record in found[:2]] == ["empty-file", "cannot-read"]
    assert found[2]["checked"] == ["schema", "sums"]


def test_folders_archives_and_duplicates(capsys, folder):
    (folder / "in").mkdir()
    (folder / "in" / "a.xml").write_bytes(fixture("cii.xml"))
    with zipfile.ZipFile(folder / "in" / "b.zip", "w") as archive:
        archive.writestr("again.xml", fixture("ubl.xml"))
    status, (first, second) = records(capsys, "in", "--only", "sums")
    assert (status, first["file"][-5:], second["member"]) == (0, "a.xml", "again.xml")
    assert [finding["code"] for finding in second["findings"]] == ["duplicate"]


def test_people_get_one_line_for_each_cause(capsys):
    assert main(["check", "bad.xml"]) == 1
    title, cause, rule_sets = capsys.readouterr().out.splitlines()
    assert title.startswith("bad.xml  problems")
    assert "682.36" in cause
    assert cause.endswith("[BR-CO-16 BT-115]")
    assert "EN 16931" in rule_sets


def test_other_pages_are_compared(capsys, folder):
    assert main(["convert", "good.xml", "--to", "pdf", "-o", "pages.pdf"]) == 0
    capsys.readouterr()
    _, (record,) = records(capsys, "good.xml", "--only", "picture", "--pages", "pages.pdf")
    due = next(entry for entry in record["comparison"] if entry["key"] == "BT-115")
    assert (record["checked"], due["status"], due["page"], len(due["box"])) == (["picture"], "agrees", 1, 4)


def test_a_report_is_written_but_never_over_an_input(capsys, folder):
    assert main(["check", "bad.xml", "--only", "sums", "--report", "list.csv"]) == 1
    assert "RE-2026-0417" in (folder / "list.csv").read_text(encoding="utf-8-sig")
    (folder / "a.pdf").write_bytes(original := hybrid(WRONG_TOTAL))
    assert main(["check", "a.pdf", "--only", "sums", "--report", "a.pdf"]) == 2
    assert (folder / "a.pdf").read_bytes() == original


@pytest.mark.parametrize("options", [["--only", "colour"], ["--report", "list.doc"]])
def test_bad_usage_ends_with_2(options):
    with pytest.raises(SystemExit, match="2"):
        main(["check", "good.xml", *options])


def test_pages_must_be_a_pdf(capsys):
    assert main(["check", "good.xml", "--pages", "bad.xml"]) == 2
    assert "no PDF" in capsys.readouterr().err


def test_a_second_xml_that_contradicts_the_pages_is_named(capsys, folder):
    pages = draw_invoice(opened("cii.xml").invoices[0])
    other = fixture("zugferd1.xml", ("DE89370400440532013000", "DE02120300000000202051"))
    (folder / "two.pdf").write_bytes(
        pdf_with({"factur-x.xml": fixture("cii.xml"), "ZUGFeRD-invoice.xml": other}, pages)
    )
    status, (record,) = records(capsys, "two.pdf", "--only", "picture")
    finding = next(finding for finding in record["findings"] if finding["code"] == "value-differs")
    (entry,) = [entry for entry in record["comparison"] if entry["key"] == "BT-84@1"]
    assert (status, finding["key"], "fix" in finding) == (1, "BT-84@1", False)
    assert finding["message"].startswith("In ZUGFeRD-invoice.xml, which this PDF also holds: ")
    assert (entry["status"], entry["attachment"]) == ("differs", "ZUGFeRD-invoice.xml")


def test_one_invoice_of_many_can_be_picked(capsys, folder):
    (folder / "many.xml").write_bytes(fixture("estonian-batch.xml").replace(b"<TotalSum>", b"<TotalSum>1"))
    _, (record,) = records(capsys, "many.xml", "--only", "sums", "--invoice", "2")
    assert {finding["invoice"] for finding in record["findings"]} == {2}
    assert records(capsys, "many.xml", "--only", "sums", "--invoice", "9")[0] == 2


def test_a_fault_of_the_whole_file_counts_against_each_of_its_invoices(capsys, folder):
    slips = ("<Header>", "<Header><Test>YES</Test>"), (">175.00<", ">975.00<"), ("<TotalSum>", "<TotalSum>1")
    (folder / "many.xml").write_bytes(fixture("estonian-batch.xml", *slips))
    status, (record,) = records(capsys, "many.xml", "--invoice", "2")
    assert (status, [finding["code"] for finding in record["findings"]]) == (1, ["footer-total", "test-file"])
    main(["check", "many.xml", "--report", "list.csv"])
    assert (folder / "list.csv").read_text(encoding="utf-8-sig").count("Has errors") == 3
