import errno
import hashlib
import json
import os
import subprocess
import sys
from pathlib import Path

import pytest

from tests.editing.user import open_tab, settle, user, window  # noqa: F401
from tests.samples import FIXTURES, fixture
from viewer.document.source import Attachment
from viewer.editing.attachments import add_attachment
from viewer.editing.errors import EditError
from viewer.editing.history import History
from viewer.editing.recovery import Journal, find_unsaved
from viewer.editing.values import set_values
from viewer.folders import data_folder
from viewer.formats.opening import open_file
from viewer.resources import resource_path
from viewer.ui.editing.recovering import offer_unsaved

# ruff: noqa: F811

pytestmark = pytest.mark.qt_log_ignore("This plugin does not support")  # said by the offscreen platform


@pytest.mark.parametrize("moment", ["edit", "save"])
def test_a_kill_loses_nothing(user, tmp_path, moment):
    source, target = tmp_path / "in.xml", tmp_path / "out.xml"
    source.write_bytes(fixture("cii.xml"))
    target.write_bytes(b"an earlier save")
    command = [sys.executable, "-m", "tests.editing.doomed", moment, str(source), str(target)]
    user.qtbot.wait(1)  # the window's own look for unsaved edits comes first
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True, cwd=Path(__file__).parents[2]) as program:
        try:
            assert program.stdout.readline() == "now\n"
            offer_unsaved(user.window)  # the edits of a running program are not on offer
        finally:
            program.kill()
    assert (source.read_bytes(), target.read_bytes()) == (fixture("cii.xml"), b"an earlier save")

    source.unlink()
    user.with_answers(lambda: offer_unsaved(user.window), "Restore")
    assert (user.invoice.number.text, user.invoice.buyer_name.text) == ("FIRST", "Second")
    user.do("undo")
    user.do("undo")
    assert user.tab.state.file.document.xml == fixture("cii.xml") and not find_unsaved()


def test_a_full_disk_is_named_and_loses_nothing(user, monkeypatch):
    def full(_descriptor):
        raise OSError(errno.ENOSPC, "No space left on device")

    user.open(FIXTURES / "ubl.xml")
    user.type("BT-1", "A-1")
    user.settle()
    user.will_choose("out.xml", "")
    with monkeypatch.context() as patch:
        patch.setattr(os, "fsync", full)
        user.do("save", lambda box: "the disk is full" in box.text() or pytest.fail(box.text()))
    assert user.tab.state.modified and [path.name for path in user.folder.iterdir()] == ["ubl.xml"]
    assert find_unsaved()[0].restore().file.invoices[0].number.text == "A-1"


def test_a_pdf_comes_back_with_its_added_attachment():
    history = History(open_file(resource_path("examples", "example.pdf")))
    history.add(add_attachment(history.file, Attachment("a.txt", "text/plain", b"8")), "Attach")
    history.add(set_values(history.file, {"BT-1": "7"}))
    Journal().write(history)
    restored = find_unsaved()[0].restore()
    assert (restored.file.invoices[0].number.text, restored.file.attachments[-1].data) == ("7", b"8")


def store(**members):
    """A recovery folder as format 1 defines it. Every later release must open this."""
    folder, original = data_folder() / "recovery" / "0123", fixture("ubl.xml")
    name, place = hashlib.sha256(original).hexdigest(), open_file(FIXTURES / "ubl.xml").invoices[0].number.node
    edit = {"kind": "set", "address": [place.getparent().index(place)], "text": "KEPT", "attribute": ""}
    versions = [{"title": "Change", "steps": [{"title": "Change", "edits": [edit]}], "settled": None}]
    record = {"format": 1, "time": "2026-12-21T10:00:00", "path": "/gone/a.xml", "member": "", "xml_name": ""}
    folder.mkdir(parents=True)
    (folder / name).write_bytes(original)
    (folder / "edits.json").write_text(
        json.dumps(record | {"original": name, "new": False, "versions": versions} | members)
    )
    return folder


def test_format_1_opens():
    store()
    assert find_unsaved()[0].restore().file.invoices[0].number.text == "KEPT"


def test_a_later_format_is_left_alone():
    folder = store(format=2)
    assert find_unsaved() == [] and (folder / "edits.json").exists()


def test_damage_is_named_and_the_files_are_kept():
    folder = store(original="0" * 64)
    with pytest.raises(EditError, match="damaged"):
        find_unsaved()[0].restore()
    assert (folder / "edits.json").exists()
