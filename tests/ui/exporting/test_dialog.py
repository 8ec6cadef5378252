"""The export dialog, driven as a user would."""

import pytest
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFileDialog, QTreeWidgetItemIterator

from tests.samples import FIXTURES, opened
from viewer.formats.opening import open_file
from viewer.ui.exporting import dialog as dialog_module
from viewer.ui.exporting.dialog import ExportDialog, export_files


@pytest.fixture
def ready(qtbot):
    def wait(dialog, target=None):
        if target:
            dialog.formats.choose(target)
        qtbot.waitUntil(lambda: not dialog.is_busy)
        return dialog

    return wait


@pytest.fixture
def save_as(qtbot, monkeypatch):
    def save(dialog, button, path):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_arguments: (str(path), ""))
        monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_arguments: str(path))
        with qtbot.waitSignal(dialog.accepted):
            button.click()

    return save


def listed(dialog):
    items = QTreeWidgetItemIterator(dialog.outcome)
    return [tuple(each.value().text(column) for column in range(3)) for each in items]


def edits(dialog):
    return {key: row.edit for (_file, _invoice, key), row in dialog.form.rows.items()}


def test_the_open_invoice_is_exported_and_the_choice_remembered(window, open_tab, ready, save_as, tmp_path):
    export = window.findChild(QAction, "export")
    assert not export.isEnabled()
    open_tab(FIXTURES / "cii.xml")
    export.trigger()
    dialog = ready(window.findChild(ExportDialog), "ubl")
    assert (dialog.banner.tone, dialog.form.isVisible()) == ("ok", False)
    save_as(dialog, dialog.export_button, tmp_path / "out")
    assert open_file(tmp_path / "out.xml").format.name == "ubl"
    assert ready(export_files(window, [opened("cii.xml")])).choice.target == "ubl"


def test_missing_values_are_asked_for_and_losses_shown(window, ready, save_as, tmp_path):
    dialog = ready(export_files(window, [opened("cii.xml")]), "xbd")
    assert not dialog.export_button.isEnabled()
    assert ("Seller's phone", "+49 561 555 0142", "Moved into “Note”.") in listed(dialog)
    assert all(edit.placeholderText() and not edit.text() for edit in edits(dialog).values())

    for row in dialog.form.rows.values():
        row.edit.setText(row.missing.example)
    edits(dialog)["BT-46"].setText("4711")
    assert not ready(dialog).export_button.isEnabled()
    assert [key for (*_place, key), row in dialog.form.rows.items() if row.hint.isVisible()] == ["BT-46"]

    edits(dialog)["BT-46"].setText("4098765000003")
    save_as(dialog, ready(dialog).export_button, tmp_path / "out.xml")
    assert b"<gln>4098765000003</gln>" in (tmp_path / "out.xml").read_bytes()


def test_an_answer_does_not_follow_into_a_format_that_does_not_ask(window, ready):
    dialog = ready(export_files(window, [opened("cii.xml")]), "xbd")
    edits(dialog)["BT-16"].setText("LS-77")
    ready(dialog)
    assert b"LS-77" not in ready(dialog, "ubl").plan.exports[0][1].data
    assert edits(ready(dialog, "xbd"))["BT-16"].text() == "LS-77"


def test_a_result_with_errors_needs_insisting(window, ready, save_as, tmp_path, monkeypatch):
    wrong = opened("cii.xml", ("<ram:DuePayableAmount>582.36", "<ram:DuePayableAmount>682.36"))
    dialog = ready(export_files(window, [wrong]), "ubl")
    assert (dialog.banner.tone, dialog.export_button.isEnabled()) == ("error", False)
    monkeypatch.setattr(dialog_module, "ask", lambda *_arguments: 0)
    save_as(dialog, dialog.force_button, tmp_path / "out.xml")
    assert open_file(tmp_path / "out.xml").invoices[0].amount_due.text == "682.36"


def test_a_refusal_says_why_and_offers_no_way_round(window, ready):
    paid = "<ram:TotalPrepaidAmount>82.36</ram:TotalPrepaidAmount><ram:DuePayableAmount>500.00"
    dialog = ready(export_files(window, [opened("cii.xml", ("<ram:DuePayableAmount>582.36", paid))]), "xbd")
    assert "no prepayments" in dialog.banner.text
    assert not (dialog.export_button.isEnabled() or dialog.force_button.isVisible())


def test_several_files_go_into_a_folder_without_replacing_any(window, ready, save_as, tmp_path):
    (tmp_path / "cii.xml").write_text("mine")
    dialog = ready(export_files(window, [opened("cii.xml"), opened("ubl.xml")]), "ebinterface-6.1")
    save_as(dialog, dialog.export_button, tmp_path)
    assert sorted(path.name for path in tmp_path.iterdir()) == ["cii-2.xml", "cii.xml", "ubl.xml"]
    assert (tmp_path / "cii.xml").read_text() == "mine"


def test_the_dialog_stays_until_it_can_tell_whether_the_file_was_written(window, ready, monkeypatch, tmp_path):
    dialog = ready(export_files(window, [opened("cii.xml")]), "ubl")
    told = []
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_arguments: (str(tmp_path / "gone" / "out.xml"), ""))
    monkeypatch.setattr(dialog_module, "tell", lambda _parent, _title, text: told.append(text))
    dialog.export_button.click()
    dialog.reject()
    assert dialog.isVisible()
    ready(dialog).reject()
    assert "could not be saved" in told[0] and not dialog.isVisible()
