"""Editing in the real window, driven as a user would."""

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QApplication

from tests.editing.user import click, open_tab, settle, user, window  # noqa: F401
from tests.samples import FIXTURES, fixture
from tests.ui.conftest import EXAMPLE
from viewer.editing.recovery import find_unsaved
from viewer.formats.opening import open_file
from viewer.ui.editing.offers import Offers
from viewer.ui.editing.session import session_of
from viewer.ui.editing.xml_editing import XmlEditing

# ruff: noqa: F811

pytestmark = pytest.mark.qt_log_ignore("This plugin does not support")  # said by the offscreen platform


def test_the_printed_value_mends_the_example_and_its_pages_are_kept(user):
    user.open(EXAMPLE, editing=False)
    assert not user.command("add").isEnabled()
    click(user.tab.banner, "Use the printed value")
    user.qtbot.waitUntil(lambda: user.tab.state.modified)
    user.settle()
    assert user.tab.banner.tone == "ok"
    assert user.tab.state.old_values == {"BT-115": "629.87"}

    user.will_choose("example.pdf", "mended")
    user.do("save", lambda box: "is the original" in box.text() or pytest.fail(box.text()))
    assert user.proposed[0] == str(user.folder / "example-edited.pdf")
    assert open_file(user.folder / "mended.pdf").invoices[0].amount_due.text == "529.87"
    assert (user.folder / "example.pdf").read_bytes() == EXAMPLE.read_bytes()
    assert not user.tab.state.modified and not find_unsaved()

    user.do("undo")
    assert user.invoice.amount_due.text == "629.87" and user.tab.state.modified
    user.do("redo")
    assert not user.tab.state.modified


def test_a_long_invoice_is_edited_and_kept_safe_off_the_ui_thread(user, monkeypatch):
    monkeypatch.setattr("viewer.ui.editing.session.LONG_XML", 0)
    user.open(EXAMPLE)
    user.type("BT-115", "529.87")
    user.settle()
    assert user.tab.state.modified and user.tab.banner.tone == "ok"
    assert [each.restore().file.invoices[0].amount_due.text for each in find_unsaved()] == ["529.87"]
    user.do("undo")
    assert not user.tab.state.modified and not find_unsaved()


def test_new_pages_are_announced_and_the_original_can_be_attached(user):
    user.open(EXAMPLE)
    user.type("BT-9", "24.12.2031")

    def attach(dialog):
        assert [change.key for change in dialog.table.listed.changes] == ["BT-9"]
        dialog.option.click()
        click(dialog, "Draw new pages")

    user.will_choose("later.pdf")
    user.do("save", attach)
    assert EXAMPLE.read_bytes() in [each.data for each in open_file(user.folder / "later.pdf").attachments]


def test_a_wrong_entry_is_explained_in_place_and_an_ambiguous_one_is_asked_about(user):
    user.open(FIXTURES / "cii.xml")
    remark = user.tab.tree.itemDelegateForColumn(1).remark
    user.type("BT-115", "12.3456")
    assert remark.isVisible() and "two decimals" in remark.text
    user.press(Qt.Key.Key_Escape)
    assert not remark.isVisible() and not user.tab.state.modified

    user.type("BT-129@1", "1,250")
    assert not user.tab.state.modified
    remark.buttons[1].click()
    assert user.invoice.lines[0].quantity.text == "1250"
    assert user.tab.state.selected_key == "BT-129@1"


def test_recalculation_is_offered_shown_first_and_undone_in_one_step(user):
    user.open(FIXTURES / "ubl.xml")
    offer, total = user.tab.findChild(Offers), user.invoice.amount_due.text
    user.type("BT-44", "Another buyer")
    assert offer.isVisible() and "Only its issuer" in offer.text
    click(offer, "Hide")
    user.qtbot.waitUntil(offer.isHidden)
    user.type("BT-129@1", "3")
    assert offer.isVisible() and user.invoice.amount_due.text == total

    def look(dialog):
        assert {"BT-131@1", "BT-116@1", "BT-115"} <= {change.key for change in dialog.table.listed.changes}
        click(dialog, "Recalculate")

    user.with_answers(lambda: click(offer, "Recalculate…"), look)
    user.settle()
    assert not offer.isVisible() and user.tab.banner.tone == "ok" and user.invoice.amount_due.text != total
    user.do("undo")
    assert offer.isVisible() and (user.invoice.amount_due.text, user.invoice.lines[0].quantity.text) == (total, "3")


def test_lines_are_added_pasted_moved_and_deleted_in_the_table(user):
    user.open(FIXTURES / "cii.xml")
    first, second, third = (line.name.text for line in user.invoice.lines)
    user.tab.state.select("BG-25@1")
    user.do("add-line")
    for text, key in (("Glue", Qt.Key.Key_Tab), ("4", Qt.Key.Key_Return)):
        user.qtbot.keyClicks(user.window.focusWidget(), text)
        user.press(key)
    assert user.invoice.lines[1].quantity.text == "4"
    user.do("up")
    user.do("duplicate")
    QApplication.clipboard().setText("Nails\t100\t0,05\nScrews\t2\t1,50\n")
    user.do("paste", "Add lines")
    assert user.invoice.lines[2].net_amount.text == "5.00"
    user.tab.lines.setFocus()
    user.press(Qt.Key.Key_Delete)
    assert [line.name.text for line in user.invoice.lines] == ["Glue", "Glue", "Screws", first, second, third]


def test_a_group_is_found_by_name_filled_in_and_removed_again(user):
    user.open(FIXTURES / "ubl.xml")

    def fill(dialog):
        dialog.search.setText("groups earlier")
        next(iter(dialog.form.editors.values())).setText("R-17")
        dialog.accept()
        dialog.accept()

    user.do("add", fill)
    earlier = user.invoice.preceding_invoices[-1]
    assert earlier.preceding_number.text == "R-17" and user.tab.state.selected_key == earlier.preceding_number.key
    user.tab.state.select(earlier.key)
    user.do("remove")
    assert session_of(user.tab).changes == []


def test_a_file_is_attached_and_removed(user):
    user.open(EXAMPLE)
    (user.folder / "hours.txt").write_text("8")
    user.will_choose("hours.txt")
    user.do("attach")
    attachments = user.tab.attachments
    attachments.list.setCurrentRow(attachments.list.count() - 1)
    assert attachments.current.data == b"8"
    user.do("detach")
    assert session_of(user.tab).changes == []


def test_typed_xml_is_applied_and_damaged_xml_is_kept_for_mending(user):
    user.open(FIXTURES / "ubl.xml")
    user.tab.panels.setCurrentIndex(2)
    view, bar = user.tab.xml, user.tab.findChild(XmlEditing)
    assert view.find(user.invoice.number.text)
    user.qtbot.keyClicks(view, "X<1")
    user.tab.panels.setCurrentIndex(0)
    assert view.isVisible() and "damaged at line" in bar.text and not user.tab.state.modified
    view.setFocus()
    user.press(Qt.Key.Key_Backspace)
    user.press(Qt.Key.Key_Backspace)
    click(bar, "Apply")
    assert user.invoice.number.text == "X" and not bar.isVisible()


def test_typing_in_shortened_xml_keeps_unusual_line_breaks_in_values(user, tmp_path_factory):
    note = "one\u2028two\x85three"
    notes = f"<cbc:Note>{note}</cbc:Note><cbc:Note>{'long ' * 2000}</cbc:Note><cbc:Note>"
    path = tmp_path_factory.mktemp("received") / "notes.xml"
    path.write_bytes((FIXTURES / "ubl.xml").read_bytes().replace(b"<cbc:Note>", notes.encode(), 1))
    user.open(path)
    user.tab.panels.setCurrentIndex(2)
    assert user.tab.xml.notice.isVisible() and user.tab.xml.find(user.invoice.number.text)
    user.qtbot.keyClicks(user.tab.xml, "X")
    click(user.tab.findChild(XmlEditing), "Apply")
    assert user.invoice.number.text == "X" and notes in user.tab.state.file.document.text


def test_closing_asks_and_a_failed_save_keeps_the_tab(user):
    user.open(FIXTURES / "cii.xml")
    user.type("BT-1", "A-1")
    tab = user.tab

    def close(*answers):
        return user.with_answers(lambda: user.window.close_tab(tab), *answers)

    assert not close("Cancel")
    user.will_choose("no-such-folder/a.xml", "")
    assert not close("Save as…", "OK")
    assert find_unsaved()
    assert close("Discard the changes")
    assert not find_unsaved()


def test_a_signed_invoice_warns_before_the_first_edit(user, tmp_path_factory):
    signature = '<s:Signature xmlns:s="http://www.w3.org/2000/09/xmldsig#"><s:SignedInfo/></s:Signature>'
    path = tmp_path_factory.mktemp("signed") / "signed.xml"
    path.write_bytes(fixture("ubl.xml", ("<cbc:ID>", signature + "<cbc:ID>")))
    user.open(path, editing=False)
    user.do("edit", "Cancel")
    assert not user.tab.state.editable and not user.command("edit").isChecked()
    user.do("edit", "Edit anyway")
    assert user.tab.state.editable


def test_typing_is_taken_over_when_the_focus_leaves(user):
    user.open(FIXTURES / "estonian-batch.xml")
    user.tab.state.choose_invoice(2)
    user.tab.state.select("BT-1")
    user.do("change")
    user.qtbot.keyClicks(user.window.focusWidget(), "77")
    user.tab.filter.setFocus()
    assert [(change.invoice, change.new) for change in session_of(user.tab).changes] == [(2, "77")]


def test_a_credit_note_opens_as_a_new_unsaved_document(user):
    user.open(FIXTURES / "ubl.xml", editing=False)
    number = user.invoice.number.text

    def fill(dialog):
        dialog.accept()
        assert "number of its own" in dialog.form.remark.text
        next(iter(dialog.form.editors.values())).setText("GS/1")
        dialog.accept()

    user.do("credit", fill)
    user.settle()
    assert len(user.window.tabs) == 2 and user.tab.state.modified and user.tab.banner.tone == "ok"
    assert user.invoice.is_credit and user.invoice.preceding_invoices[-1].preceding_number.text == number
    user.will_choose("Credit note GS-1.xml")
    user.do("save")
    assert user.proposed == [str(user.folder / "Credit note GS-1.xml")]


def test_the_request_lists_the_findings_of_the_invoice_as_received(user):
    user.open(EXAMPLE)
    user.type("BT-115", "529,87")
    user.do("request", "Copy the message")
    message = QApplication.clipboard().text()
    assert user.invoice.number.text in message and "629.87" in message and "529,87" in message


@pytest.mark.parametrize(("typed", "expected"), [("24.12.2031", ["2031-12-24"]), ("soon", [])])
def test_export_takes_over_what_is_being_typed_and_waits_for_a_wrong_entry(user, monkeypatch, typed, expected):
    exported = []
    monkeypatch.setattr("viewer.ui.exporting.dialog.export_files", lambda _window, files: exported.extend(files))
    user.open(FIXTURES / "cii.xml")
    user.tab.state.select("BT-2")
    user.do("change")
    user.qtbot.keyClicks(user.window.focusWidget(), typed)
    user.window.findChild(QAction, "export").trigger()
    assert [file.invoices[0].issue_date.text for file in exported] == expected
    user.press(Qt.Key.Key_Escape)
