import json
import subprocess
import sys
import zipfile

from tests.samples import FIXTURES, fixture, pdf_with
from viewer.cli.main import main


def test_show_gives_a_record_for_each_file_and_goes_on_after_a_bad_one(tmp_path, capsys):
    (empty := tmp_path / "empty.xml").touch()
    assert main(["show", "--json", str(empty), str(FIXTURES / "cii.xml")]) == 2
    bad, good = map(json.loads, capsys.readouterr().out.splitlines())
    fields = {field["key"]: field for field in good["invoices"][0]["fields"]}
    assert (bad["file"], bad["error"]["code"]) == (str(empty), "empty-file")
    assert (good["format"], good["profile"], good["container"]) == ("cii", "EN 16931", "xml")
    assert (fields["BT-2"]["value"], fields["BT-115"]["label"]) == ("2026-03-12", "Amount due")
    assert "IncludedSupplyChainTradeLineItem[3]/" in fields["BT-131@3"]["path"]


def test_show_adds_what_only_a_second_copy_holds(tmp_path, capsys):
    older = fixture("zugferd1.xml", ("Treuerabatt", "Altkundenrabatt"))
    (path := tmp_path / "a.pdf").write_bytes(
        pdf_with({"ZUGFeRD-invoice.xml": older, "factur-x.xml": fixture("cii.xml")})
    )
    main(["show", str(path)])
    assert "Altkundenrabatt" in capsys.readouterr().out.partition("Only in the copy ZUGFeRD-invoice.xml")[2]


def test_text_from_an_invoice_cannot_steer_the_terminal(tmp_path, capsys):
    (path := tmp_path / "a.xml").write_bytes(fixture("cii.xml", ("Kassel", "[red]Kassel&#x9b;2J")))
    assert main(["show", str(path)]) == 0
    assert "[red]Kassel\ufffd2J" in capsys.readouterr().out


def test_extract_stays_in_its_folder_and_replaces_nothing(tmp_path):
    files = {"factur-x.xml": fixture("cii.xml"), "../hours.csv": b"1;2", "a.pdf": b"other"}
    (folder := tmp_path / "out").mkdir()
    (path := folder / "a.pdf").write_bytes(original := pdf_with(files))
    assert main(["extract", str(path), "-o", str(folder)]) == 0
    assert {found.name: found.read_bytes() for found in folder.iterdir()} == {
        "a.pdf": original,
        "a-2.pdf": b"other",
        "factur-x.xml": fixture("cii.xml"),
        "hours.csv": b"1;2",
    }
    assert list(tmp_path.iterdir()) == [folder]


def test_a_command_imports_no_qt():
    script = "import sys; from viewer.cli.main import main; main(sys.argv[1:]); sys.exit('PySide6' in sys.modules)"
    for command in ("show", "check"):
        arguments = [sys.executable, "-c", script, command, str(FIXTURES / "ubl.xml")]
        assert subprocess.run(arguments, capture_output=True, check=False).returncode == 0


def test_each_member_of_an_archive_gets_its_own_error_record(tmp_path, capsys):
    with zipfile.ZipFile(path := tmp_path / "two.zip", "w") as archive:
        for name in ("cii.xml", "ubl.xml"):
            archive.writestr(name, fixture(name))
    failing = {"cannot-read": ["show", "--invoice", "2"], "cannot-write": ["extract", "-o", str(path)]}
    for code, arguments in failing.items():
        assert main([*arguments, str(path), "--json"]) == 2
        records = map(json.loads, capsys.readouterr().out.splitlines())
        assert [(each["member"], each["error"]["code"]) for each in records] == [("cii.xml", code), ("ubl.xml", code)]
