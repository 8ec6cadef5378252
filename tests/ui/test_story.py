"""The main job, from the first look to the exported files."""

from PySide6.QtCore import Qt
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QFileDialog

from tests.ui.conftest import EXAMPLE
from tests.ui.helpers import press, written
from viewer.checks.run import check_file
from viewer.formats.opening import open_file
from viewer.ui.data.cells import FIELD_ROLE
from viewer.ui.exporting.dialog import ExportDialog


def test_see_the_difference_take_the_printed_value_and_export(qtbot, window, open_tab, settle, tmp_path, monkeypatch):
    received = written(tmp_path, "received.pdf", EXAMPLE.read_bytes())
    tab = open_tab(received)
    assert tab.pages.x() < tab.panels.x()
    assert tab.banner.tone == "error"
    assert tab.banner.text == "The page asks for 529,87 but the data says 629.87."

    qtbot.mouseClick(tab.banner, Qt.MouseButton.LeftButton)
    view, cell = tab.pages.view, tab.tree.currentIndex()
    assert cell.data(FIELD_ROLE).key == view.selected.key == "BT-115"
    assert tab.tree.viewport().rect().contains(tab.tree.visualRect(cell).center())
    assert view.viewport().rect().contains(view.box_rect(view.selected.page, view.selected.box).toRect())

    press(tab.banner, "Use the printed value")
    qtbot.waitUntil(lambda: tab.state.modified)
    settle()
    assert (tab.banner.tone, tab.header.verdict.text()) == ("ok", "Pages and data agree")
    assert tab.header.amount.value.text() == "529.87 EUR"

    for target, name, syntax in (("factur-x", "corrected.pdf", "cii"), ("ubl", "corrected.xml", "ubl")):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, name=name: (str(tmp_path / name), ""))
        next(each for each in window.findChildren(QAction) if each.text() == "Export…").trigger()
        dialog = next(each for each in window.findChildren(ExportDialog) if each.isVisible())
        dialog.formats.choose(target)
        qtbot.waitUntil(dialog.export_button.isEnabled)
        dialog.export_button.click()
        settle()
        exported = open_file(tmp_path / name)
        assert (exported.format.name, exported.invoices[0].amount_due.text) == (syntax, "529.87")
        assert check_file(exported).verdict == "ok"

    assert received.read_bytes() == EXAMPLE.read_bytes()
