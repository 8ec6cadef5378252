import json

import pytest

from tests.samples import fixture
from viewer.cli.main import main
from viewer.formats.opening import open_file


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "a.xml"
    path.write_bytes(fixture("cii.xml"))
    return path


@pytest.fixture
def run(capsys):
    def convert(*arguments):
        status = main(["convert", *map(str, arguments), "--json"])
        return status, [json.loads(line) for line in capsys.readouterr().out.splitlines()]

    return convert


def test_the_record_follows_the_contract(run, source, tmp_path):
    status, (record,) = run(source, "--to", "ubl", "-o", tmp_path / "b.xml")
    assert (status, record["file"], record["outputs"]) == (0, str(source), [str(tmp_path / "b.xml")])
    assert (record["missing"], record["losses"], record["findings"]) == ([], [], [])
    assert open_file(tmp_path / "b.xml").format.name == "ubl"


def test_missing_values_refuse_the_export_until_they_are_given(run, source, tmp_path):
    status, (record,) = run(source, "--to", "xbd", "-o", tmp_path / "b.xml")
    assert (status, record["outputs"], (tmp_path / "b.xml").exists()) == (1, [], False)
    given = [f"--set={each['key']}={each['example']}" for each in record["missing"]]
    status, (record,) = run(source, "--to", "xbd", "-o", tmp_path / "b.xml", *given)
    assert (status, len(record["outputs"])) == (0, 1)
    assert all({"key", "path", "value", "outcome", "message"} <= loss.keys() for loss in record["losses"])


def test_force_writes_a_result_with_errors_and_still_says_so(run, source, tmp_path):
    arguments = (source, "--to", "ubl", "-o", tmp_path / "b.xml", "--set", "BT-115=1.00")
    assert run(*arguments)[1][0]["outputs"] == []
    status, (record,) = run(*arguments, "--force")
    assert (status, len(record["outputs"]), record["findings"][0]["severity"]) == (1, 1, "error")


def test_no_input_is_written_over(run, source, tmp_path):
    status, (record,) = run(source, "--to", "ubl", "-o", source)
    assert (status, record["error"]["code"]) == (2, "cannot-write")
    assert run(source, "--to", "ubl", "-o", tmp_path)[1][0]["outputs"] == [str(tmp_path / "a-2.xml")]
    assert source.read_bytes() == fixture("cii.xml")


def test_one_bad_file_does_not_stop_the_others(run, source, tmp_path):
    status, (bad, good) = run(tmp_path / "none.xml", source, "--to", "ubl", "-o", tmp_path)
    assert (status, bad["error"]["code"], len(good["outputs"])) == (2, "cannot-read", 1)


def test_several_files_need_a_folder(source, tmp_path, capsys):
    assert main(["convert", str(source), str(source), "--to", "ubl", "-o", str(tmp_path / "b.xml")]) == 2
    assert "folder" in capsys.readouterr().err


def test_people_are_told_what_to_set(source, tmp_path, capsys):
    assert main(["convert", str(source), "--to", "xbd", "-o", str(tmp_path)]) == 1
    assert '--set "BT-16=' in capsys.readouterr().out


@pytest.mark.parametrize("command", [["convert", "--to", "ubl"], ["edit"]])
def test_a_missing_folder_does_not_become_a_file(command, source, tmp_path):
    with pytest.raises(SystemExit, match="2"):
        main([*command, str(source), "-o", f"{tmp_path}/out/"])
    assert list(tmp_path.iterdir()) == [source]
