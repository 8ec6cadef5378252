from contextlib import closing
from dataclasses import replace
from pathlib import Path
from threading import Event

import pytest
from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtWidgets import (
    QAbstractButton,
    QAbstractItemView,
    QComboBox,
    QFileDialog,
    QHeaderView,
    QLineEdit,
    QProgressBar,
)

from tests.desk.invoices import SELLER, checked, invoice
from tests.desk.test_workers import living_workers
from tests.samples import fixture
from viewer.desk import inbox
from viewer.desk.entries import plain_entries
from viewer.desk.store import Store
from viewer.ui.desk.inbox_model import Column, InboxModel


@pytest.fixture
def quick_checks(monkeypatch):
    """Reads the files and finds nothing in them. It holds back those named "slow" until the event is set."""
    go_on = Event()

    def check(paths, _check, cancel, yielding):
        for path in paths:
            while path.stem == "slow" and not go_on.wait(0.01):
                if cancel.is_set():
                    return
            yield [checked(path.read_bytes(), path)]

    monkeypatch.setattr(inbox, "check_in_workers", check)
    return go_on


@pytest.fixture
def page(user, quick_checks):
    user.receive("a.xml", invoice(number="9"))
    user.receive("b.xml", invoice("ubl.xml", (SELLER, "&lt;b>Zeder&lt;/b>"), number="10"))
    user.receive("c.xml", invoice(number="11").replace(b">EUR<", b">CHF<"))
    user.start()
    return user.open(user.folder)


def test_sums_are_by_currency_and_follow_search_and_selection(user, page):
    assert page.sums.text() == "Sum of the rows shown: 582.36 CHF  ·  1,164.72 EUR"
    page.search.setText("LINDENHOF eur")
    assert (list(user.column(0)), page.sums.text()) == (["a.xml"], "Sum of the rows shown: 582.36 EUR")
    page.search.clear()
    user.select("b.xml")
    user.press("Shift+Down")
    assert page.sums.text() == "Sum of the 2 selected: 582.36 CHF  ·  582.36 EUR"


def test_sorting_by_keyboard_keeps_the_selection(user, page):
    user.select("a.xml")
    for keys in ("Right", "Right", "Alt+S", "Alt+S"):
        user.press(keys)
    assert list(user.column(Column.NUMBER).values()) == ["11", "10", "9"]
    assert [entry.checked.name for entry in page.selected] == ["a.xml"]


def test_a_decided_row_leaves_the_filter_and_hands_over_to_the_next(user, page):
    page.filter.setCurrentText("Not decided")
    user.select("a.xml")
    user.press("Ctrl+Shift+Y")
    user.answer("")
    assert list(user.column(0)) == ["b.xml", "c.xml"]
    assert [entry.checked.name for entry in page.selected] == ["b.xml"]


def test_going_through_a_filtered_list_passes_over_no_invoice(user, quick_checks):
    for spaces, name in enumerate("abcd"):
        user.receive(f"{name}.xml", invoice() + b" " * spaces)
    user.start()
    user.open(user.folder).filter.setCurrentText("Need attention")
    for name in "bcd":
        user.press("F7")
        assert [tab.title for tab in user.window.tabs] == [f"{name}.xml"]
        user.press("Ctrl+Shift+R")
        user.answer("")


def test_rejecting_an_identical_copy_says_that_it_hits_both(user, quick_checks):
    for name in ("a.xml", "b.xml"):
        user.receive(name, invoice())
    user.start()
    user.open(user.folder)
    user.select("b.xml")
    user.press("Ctrl+Shift+R")
    assert "also rejects a.xml" in user.dialog.doubts[0].text


def test_files_come_change_and_go_by_themselves(user, page):
    user.receive("later/d.xml", invoice(number="12"))
    user.wait_until(lambda: "d.xml" in user.column(0))
    (user.folder / "a.xml").unlink()
    user.receive("b.xml", invoice(number="13"))
    user.wait_until(lambda: user.column(Column.NUMBER) == {"b.xml": "13", "c.xml": "11", "d.xml": "12"})


def test_cancel_keeps_what_is_done_and_continue_does_the_rest(user, quick_checks):
    user.receive("quick.xml", invoice(number="1"))
    user.receive("slow.xml", invoice(number="2"))
    user.start()
    user.window.open_paths([user.folder])
    user.wait_until(lambda: user.feature.inboxes and user.inbox.progress.maximum() == 2)
    user.qtbot.wait(50)
    user.inbox.cancel_button.click()
    user.settle()
    assert "slow.xml" not in user.column(0)
    assert (user.inbox.cancel_button.text(), user.inbox.is_complete) == ("Continue", False)
    user.press("Ctrl+R")
    assert "Not all files have been checked" in user.dialog.text()
    user.dialog.accept()
    quick_checks.set()
    user.inbox.cancel_button.click()
    user.settle()
    assert (sorted(user.column(0)), user.inbox.is_complete) == (["quick.xml", "slow.xml"], True)


def test_a_second_click_on_cancel_does_not_go_on(user, quick_checks):
    user.receive("slow.xml", invoice())
    user.start()
    user.window.open_paths([user.folder])
    user.wait_until(lambda: user.feature.inboxes and user.inbox.progress.maximum() == 1)
    user.inbox.cancel_button.click()
    user.inbox.cancel_button.click()
    assert user.inbox.watch.is_paused
    user.settle()
    assert (user.inbox.cancel_button.text(), user.inbox.is_complete) == ("Continue", False)


def test_closing_an_inbox_takes_its_commands_along(user, page):
    user.open(user.folder / "a.xml")
    user.window.close_tab(page)
    assert not any(user.feature.commands[name].isEnabled() for name in ("next", "inbox"))


def test_closing_the_inbox_ends_its_workers(user):
    for number in range(40):
        user.receive(f"{number}.xml", invoice(number=str(number)))
    user.start()
    user.window.open_paths([user.folder])
    user.wait_until(living_workers)
    page = user.inbox
    user.window.close_tab(page)
    user.wait_until(lambda: not living_workers())
    assert user.feature.inboxes == []
    with closing(Store()) as store:
        assert store.counts().results < 40


def test_each_invoice_of_a_file_has_a_row_that_opens_it(user, quick_checks):
    user.receive("many.xml", fixture("estonian-batch.xml"))
    user.start()
    page = user.open(user.folder)
    page.table.selectRow(1)
    wanted = page.current.summary.number
    user.press("Return")
    assert (user.window.current.state.invoice_number, user.window.current.state.invoice.number.text) == (2, wanted)


def test_the_selected_are_exported_together_and_their_copies_are_no_duplicates(user, page, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_asked: str(user.folder))
    sums = page.sums.text()
    user.select("a.xml")
    user.press("Shift+Down")
    user.press("Ctrl+Shift+E")
    user.wait_until(user.dialog.export_button.isEnabled)
    user.dialog.export_button.click()
    user.wait_until(lambda: len(user.column(0)) == 5)
    user.settle()
    assert set(user.column(Column.VERDICT).values()) == {"No problems found"}
    notes = sorted(note.split(",")[0] for note in user.column(Column.FINDING).values() if note)
    assert notes == ["This is a copy of a.xml", "This is a copy of b.xml"]
    page.table.clearSelection()
    assert page.sums.text() == sums


def test_of_a_file_with_many_invoices_only_the_selected_one_is_exported(user, page):
    (user.folder / "many.xml").write_bytes(fixture("estonian-batch.xml"))
    user.wait_until(lambda: len(user.column(0)) > 3)
    user.settle()
    model = page.table.model()
    numbers = [model.index(row, Column.NUMBER).data() for row in range(model.rowCount())]
    whole_row = QItemSelectionModel.SelectionFlag.ClearAndSelect | QItemSelectionModel.SelectionFlag.Rows
    page.table.selectionModel().select(model.index(numbers.index("4502"), 0), whole_row)
    user.press("Ctrl+Shift+E")
    user.wait_until(lambda: user.dialog and not user.dialog.is_busy)
    assert user.dialog.windowTitle() == "Export invoice 4502"
    assert [export.invoices for _file, export in user.dialog.plan.exports] == [(2,)]
    user.dialog.reject()


def test_controls_have_names_and_invoice_text_stays_text(user, page):
    kinds = (QAbstractItemView, QComboBox, QProgressBar, QLineEdit)
    controls = [each for kind in kinds for each in page.findChildren(kind) if each.isVisible()]
    assert len(controls) >= 3 and all(each.accessibleName() or isinstance(each, QHeaderView) for each in controls)
    assert all(each.text() for each in page.findChildren(QAbstractButton) if each.isVisible())
    assert "&lt;b&gt;Zeder" in page.model.index(1, Column.SELLER).data(Qt.ItemDataRole.ToolTipRole)
    assert "582.36 EUR" in page.model.index(0, Column.VERDICT).data(Qt.ItemDataRole.AccessibleTextRole)


def test_the_model_keeps_qts_rules(qtmodeltester, qapp):
    [entry] = plain_entries(checked(invoice()))
    model = InboxModel(Path(), None)
    model.take(replace(entry, checked=replace(entry.checked, path=Path(f"{number}.xml"))) for number in range(5))
    model.arrange()
    assert model.rowCount() == 5
    qtmodeltester.check(model)
