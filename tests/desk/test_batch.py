import os
import zipfile
from contextlib import closing
from dataclasses import replace
from threading import Event

import pytest

from tests.desk.invoices import checked, invoice
from viewer.checks.report import Report, failed
from viewer.desk import inbox
from viewer.desk.batch import check_in_workers, check_many, find_files
from viewer.desk.checked import from_json, to_json
from viewer.desk.inbox import Inbox
from viewer.desk.store import Store
from viewer.language import set_language
from viewer.resources import resource_path


def write(folder, files):
    for name, data in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(data)
    return [folder / name for name in files]


def check_or_fail(file):
    number = file.invoices[0].number.text
    if number == "die":
        os._exit(1)
    if number == "raise":
        raise RuntimeError("unforeseen")
    return Report(checked=[str(os.getpid())])


def test_a_folder_gives_what_may_be_an_invoice(tmp_path):
    wanted = write(tmp_path, {"A.PDF": b"", "b.dat": b"%PDF-1.7", "c": invoice(), "d.eml": b"", "sub/e.xml": b""})
    write(tmp_path, {"logo.png": b"\x89PNG", ".hidden.xml": b"", ".git/x.xml": b"", "f.pdf.part": b"%PDF-1.7"})
    assert find_files([tmp_path, tmp_path / "logo.png"]) == [*wanted, tmp_path / "logo.png"]


def test_results_keep_their_order_and_no_file_stops_the_others(tmp_path):
    paths = write(tmp_path, {f"{name}.xml": invoice(number=name) for name in ("1", "die", "2", "raise", "3")})
    paths += [*write(tmp_path, {"empty.xml": b""}), tmp_path / "missing.xml"]
    results = [result for [result] in check_in_workers(paths, check_or_fail)]
    assert [result.path for result in results] == paths
    codes = [result.error.code if result.error else result.summaries[0].number for result in results]
    assert codes == ["1", "cannot-read", "2", "cannot-read", "3", "empty-file", "cannot-read"]
    assert "stopped" in results[1].error.message and "unforeseen" in results[3].error.message


def test_a_large_archive_is_shared_among_the_cores(tmp_path, monkeypatch):
    monkeypatch.setattr("viewer.desk.workers.worker_count", lambda: 2)
    with zipfile.ZipFile(tmp_path / "month.zip", "w") as archive:
        for number in range(11):
            archive.writestr(f"{number}.xml", invoice(number=str(number)))
    [results] = check_in_workers([tmp_path / "month.zip"], check_or_fail)
    assert [result.member for result in results] == [f"{number}.xml" for number in range(11)]
    assert len({result.report.checked[0] for result in results}) == 2


def test_workers_find_the_same_as_one_process_and_it_can_be_stored():
    example = resource_path("examples", "example.pdf")
    [alone] = check_many([example])
    assert alone.verdict == "problems"
    assert list(check_in_workers([example])) == [[alone]]
    assert from_json(to_json([alone]), example) == [replace(alone, report=replace(alone.report, comparisons={}))]
    assert from_json('[{"of another": "release"}]', example) is None


@pytest.fixture
def look(tmp_path, monkeypatch):
    """Opens the folder as a new start of the program would, and returns the names of the files that were checked."""

    def look_at_folder(french=False):
        names = []

        def check(paths, _check, **_how):
            for path in paths:
                names.append(path.name)
                findings = failed("rules", "The worker died.").findings if path.stem == "unlucky" else ()
                yield [checked(path.read_bytes(), path, findings)]

        monkeypatch.setattr(inbox, "check_in_workers", check)
        with closing(Store()) as store:
            listed = [path for news in Inbox(tmp_path, store).refresh(Event(), french) for path in news.results]
        assert sorted(listed) == sorted(tmp_path.iterdir())
        return sorted(names)

    return look_at_folder


def test_an_unchanged_file_is_not_checked_twice(tmp_path, look):
    first, second = write(tmp_path, {"a.xml": invoice(number="1"), "b.xml": invoice(number="2")})
    assert (look(), look()) == (["a.xml", "b.xml"], [])
    first.rename(tmp_path / "moved.xml")
    before = second.stat()
    second.write_bytes(invoice(number="3"))
    os.utime(second, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert look() == (["b.xml"] if os.name == "posix" else [])


def test_other_rules_another_language_or_a_failed_check_means_checking_again(tmp_path, look):
    write(tmp_path, {"a.xml": invoice(number="1"), "unlucky.xml": invoice(number="2")})
    assert (look(), look()) == (["a.xml", "unlucky.xml"], ["unlucky.xml"])
    set_language("de")
    assert look() == ["a.xml", "unlucky.xml"]
    assert look(french=True) == ["a.xml", "unlucky.xml"]
