import sqlite3
from contextlib import closing
from threading import Event

import pymupdf
import pytest
import zxingcpp
from PIL import Image
from PySide6.QtGui import QGuiApplication, QImage
from PySide6.QtWidgets import QFileDialog

from tests.desk.invoices import ACCOUNT, NUMBER, invoice
from tests.ui.conftest import EXAMPLE
from viewer.desk import database
from viewer.desk.records import Action, Decision
from viewer.desk.store import Store, StoreError, store_path
from viewer.editing.values import set_values
from viewer.ui.checking import Checking
from viewer.ui.desk import desk as desk_module
from viewer.ui.desk import storage
from viewer.ui.desk.copies import remember_copy
from viewer.ui.settings import settings
from viewer.ui.worker import WorkerFailed


def scanned(widget):
    shot = widget.grab().toImage().convertToFormat(QImage.Format.Format_Grayscale8)
    picture = Image.frombytes(
        "L", (shot.width(), shot.height()), bytes(shot.constBits()), "raw", "L", shot.bytesPerLine()
    )
    return zxingcpp.read_barcode(picture).bytes.decode()


def test_paying_copies_and_shows_a_code_that_scans(user):
    terms = ("<cbc:Note>Zahlbar", "<cbc:Note>#SKONTO#TAGE=14#PROZENT=2.00#\nZahlbar")
    user.start()
    desk = user.open(user.receive("a.xml", invoice("ubl.xml", terms)))
    user.press("Ctrl+Shift+P")
    details = desk.pay_view.details
    assert details.isVisible() and not desk.pay_view.warnings
    for name, expected in (("account", ACCOUNT), ("amount", "582.36"), ("reference", NUMBER)):
        details.copy_buttons[name].click()
        assert QGuiApplication.clipboard().text() == expected
    assert f"{ACCOUNT}\nEUR582.36" in scanned(details.code)
    details.amounts.setCurrentIndex(1)
    assert details.values["amount"].text() == "570.71 EUR"
    assert "EUR570.71" in scanned(details.code)


def test_with_an_open_difference_the_warning_comes_first(user):
    user.start()
    desk = user.open(EXAMPLE)
    user.press("Ctrl+Shift+P")
    assert "529,87" in desk.pay_view.warnings[0].text
    assert not desk.pay_view.details.isVisible()
    desk.pay_view.reveal_button.click()
    assert desk.pay_view.details.isVisible() and desk.pay_view.warnings[0].isVisible()


def test_approving_against_a_finding_needs_a_remark_and_can_be_taken_back(user):
    user.start()
    desk = user.open(EXAMPLE)
    user.press("Ctrl+Shift+Y")
    assert "529,87" in user.dialog.doubts[0].text
    user.answer("")
    assert not desk.notice.isVisible()
    user.answer("Agreed with the seller")
    assert desk.notice.isVisible()
    desk.notice.buttons[0].click()
    user.settle()
    assert not desk.notice.isVisible()


def test_an_acceptance_does_not_cover_another_value_and_edited_data_is_not_approved(user):
    user.start()
    state = user.open(EXAMPLE).tab.state
    user.press("Ctrl+Shift+A")
    user.answer("Known fault of this seller")
    assert any(finding.code == "value-differs" for finding in state.accepted)
    state.replace(set_values(state.file, {"BT-115": "729.87"}))
    user.settle()
    assert user.window.current.verdict.tone == "error"
    user.press("Ctrl+Shift+Y")
    assert "has been edited" in user.dialog.text()


def test_a_corrected_copy_is_no_duplicate_and_its_edits_reach_the_audit_report(user, monkeypatch, tmp_path):
    user.start()
    original = user.open(user.receive("a.xml", invoice())).tab.state.file
    edited = set_values(original, {"BT-10": "Cost centre 7"})
    remember_copy(edited, edited.document.xml)
    user.settle()
    user.start()
    state = user.open(user.receive("b.xml", edited.document.xml)).tab.state
    assert [finding.code for finding in state.extra_findings] == ["own-copy"]
    user.press("Ctrl+Shift+Y")
    user.answer("For the archive", name="Kasse")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_asked: (str(tmp_path / "audit.pdf"), ""))
    user.press("Ctrl+R")
    text = "".join(page.get_text() for page in pymupdf.open(tmp_path / "audit.pdf"))
    for expected in ("Cost centre 7", original.source.sha256, state.file.source.sha256, "Approved by Kasse"):
        assert expected in text


def test_a_decision_of_another_instance_appears(user):
    user.start()
    desk = user.open(user.receive("a.xml", invoice()))
    with closing(Store()) as other:
        other.add_decisions([Decision(desk.id, Action.REJECTED, "Einkauf")])
    user.wait_until(desk.notice.isVisible)
    assert "Rejected by Einkauf" in desk.notice.text


def test_a_decision_that_cannot_be_stored_is_not_shown_as_made(user, monkeypatch):
    monkeypatch.setattr(database, "BUSY_SECONDS", 0.01)
    user.start()
    desk = user.open(user.receive("a.xml", invoice()))
    with closing(sqlite3.connect(store_path())) as other:
        other.execute("BEGIN IMMEDIATE")
        user.press("Ctrl+Shift+Y")
        user.answer("")
    assert "was not stored" in user.dialog.text()
    assert not desk.notice.isVisible()


def test_a_damaged_database_is_reported(user):
    store_path().parent.mkdir(parents=True)
    store_path().write_bytes(b"no database" * 99)
    user.start()
    [kept] = store_path().parent.glob("*damaged*")
    assert str(kept) in user.dialog.text()


def test_the_storage_dialog_backs_up_and_clears(user, monkeypatch, tmp_path):
    user.start()
    desk = user.open(user.receive("a.xml", invoice()))
    user.press("Ctrl+Shift+Y")
    user.answer("")
    user.feature.commands["storage"].trigger()
    user.settle()
    dialog = user.dialog
    assert (dialog.path.text(), dialog.holds.text().splitlines()[0]) == (str(store_path()), "Decisions: 1")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_asked: (str(tmp_path / "backup.sqlite"), ""))
    dialog.back_up_button.click()
    for choice, left in ((0, 1), (1, 0)):
        monkeypatch.setattr(storage, "ask", lambda *_asked, choice=choice: choice)
        dialog.clear_button.click()
        user.settle()
        assert (dialog.holds.text().splitlines()[0], desk.notice.isVisible()) == (f"Decisions: {left}", bool(left))
    with closing(Store(tmp_path / "backup.sqlite")) as backup:
        assert backup.counts().decisions == 1


@pytest.fixture
def slow_store(monkeypatch):
    """The database opens only once the event is set, and then with the error that the event may carry."""
    go_on = Event()
    go_on.error = None

    class SlowStore(Store):
        def __init__(self):
            go_on.wait()
            if go_on.error:
                raise go_on.error
            super().__init__()

    monkeypatch.setattr(desk_module, "Store", SlowStore)
    yield go_on
    go_on.set()


def checked_before_the_store_opens(user, monkeypatch):
    with monkeypatch.context() as patch:
        patch.setattr(user, "settle", lambda: None)
        user.start()
    user.window.open_paths([user.receive("a.xml", invoice())])
    user.wait_until(lambda: user.feature.invoice and not user.feature.invoice.tab.state.pending)
    user.feature.invoice.show_pay_panel()
    return user.feature.invoice


def test_no_approval_goes_through_before_duplicates_can_be_known(user, slow_store, monkeypatch):
    settings().set(desk_module.USER_NAME, "Einkauf")
    checked_before_the_store_opens(user, monkeypatch).approve()
    assert [doubt.text for doubt in user.dialog.doubts] == ["The checks are still running."]
    user.dialog.reject()


def test_paying_does_not_wait_for_a_store_that_failed_to_open(user, slow_store, monkeypatch):
    desk = checked_before_the_store_opens(user, monkeypatch)
    assert not desk.pay_view.details.isVisible()
    slow_store.error = StoreError("It is locked.")
    slow_store.set()
    user.settle()
    assert "It is locked." in user.dialog.text()
    user.dialog.accept()
    assert not desk.pay_view.warnings


def test_the_payment_waits_for_the_rules(user, monkeypatch):
    user.start()
    desk = user.open(user.receive("a.xml", invoice()))
    monkeypatch.setattr(type(desk.tab.state), "pending", {"rules"})
    desk.show_pay_panel()
    assert [warning.text for warning in desk.pay_view.warnings] == ["The checks are still running."]


def test_a_check_that_died_holds_the_payment_back(user, monkeypatch):
    def die(*_arguments):
        raise WorkerFailed

    monkeypatch.setattr(Checking, "ask_worker", die)
    user.start()
    desk = user.open(user.receive("a.xml", invoice()))
    desk.show_pay_panel()
    assert "stopped unexpectedly" in desk.pay_view.warnings[0].text
    assert not desk.pay_view.details.isVisible()
