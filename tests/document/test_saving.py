import errno
import os

import pytest

from viewer.document.saving import SaveError, free_path, write_atomically
from viewer.document.source import safe_name


def test_a_full_disk_leaves_the_old_file_and_no_litter(tmp_path, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    (target := tmp_path / "a.xml").write_bytes(b"old")
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(SaveError, match="the disk is full"):
        write_atomically(target, b"new")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("a.xml", b"old")]


def test_an_original_is_not_replaced_under_another_name(tmp_path):
    (original := tmp_path / "a.xml").write_bytes(b"old")
    (tmp_path / "sub").mkdir()
    with pytest.raises(SaveError, match="original"):
        write_atomically(tmp_path / "sub" / ".." / "a.xml", b"new", protect=[original])
    assert original.read_bytes() == b"old"


def test_a_taken_name_gets_a_number(tmp_path):
    (tmp_path / "a.xml").touch()
    assert free_path(tmp_path / "a.xml", [tmp_path / "a-2.xml"]).name == "a-3.xml"


@pytest.mark.parametrize(
    ("name", "safe"),
    [
        ("../../hours.csv", "hours.csv"),
        ("C:\\x\\a:b.txt", "a_b.txt"),
        ("..", "attachment"),
        (".profile", "profile"),
        ("NUL.txt", "_NUL.txt"),
        ("a\u202efdp.exe", "a_fdp.exe"),
        ("ä" * 300 + ".pdf", "ä" * 80 + ".pdf"),
    ],
)
def test_a_name_from_an_invoice_stays_in_its_folder(name, safe):
    assert safe_name(name) == safe
