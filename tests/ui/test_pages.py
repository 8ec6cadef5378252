import pymupdf
import pytest
from PySide6.QtCore import Qt
from PySide6.QtPrintSupport import QPrinter
from PySide6.QtWidgets import QApplication, QFileDialog, QMessageBox

from tests.ui.conftest import EXAMPLE, FIXTURES
from tests.ui.helpers import banners, drag, drop, example_pages, example_xml, hybrid, press, written
from viewer.formats.opening import open_file
from viewer.pages import ocr
from viewer.ui.data.cells import FIELD_ROLE
from viewer.ui.pages.canvas import ACTUAL_SIZE, PageCanvas
from viewer.ui.pages.printing import PrintJob
from viewer.ui.pages.sheets import Sheets
from viewer.ui.worker import RENDERER


def numbered_pages(count):
    with pymupdf.open() as pdf:
        for number in range(1, count + 1):
            pdf.new_page().insert_text((72, 72), f"Sheet {number} of the pile")
        return pdf.tobytes()


def test_differences_are_marked_with_the_data_and_agreement_softly(open_tab):
    marks = {mark.key: mark for mark in open_tab(EXAMPLE).pages.view.marks}
    assert (marks["BT-115"].kind, marks["BT-115"].callout) == ("differs", "Data: 629.87")
    assert marks["BT-1"].kind == "agrees"


def test_a_click_on_the_page_selects_the_field(qtbot, open_tab):
    tab = open_tab(EXAMPLE)
    view, match = tab.pages.view, tab.state.match("BT-131@2")
    view.reveal(0, match.box)
    qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=view.box_rect(0, match.box).center().toPoint())
    assert tab.tree.currentIndex().data(FIELD_ROLE).key == "BT-131@2"
    assert tab.lines.currentIndex().row() == 1


def test_drawn_pages_follow_the_selection_but_claim_no_agreement(open_tab):
    tab = open_tab(FIXTURES / "ubl.xml")
    tab.state.select("BT-1")
    assert tab.pages.view.selected.key == "BT-1"
    assert {mark.kind for mark in tab.pages.view.marks} == {"place"}
    assert tab.state.comparison is None


def test_only_pages_in_view_are_rendered(qtbot, open_tab, settle, tmp_path, monkeypatch):
    rendered, render = set(), Sheets.render
    monkeypatch.setattr(Sheets, "render", lambda self, page, *rest: rendered.add(page) or render(self, page, *rest))
    pane = open_tab(written(tmp_path, "pile.pdf", numbered_pages(60))).pages
    qtbot.keyClick(pane.view, Qt.Key.Key_End)
    settle()
    assert {0, 59} <= rendered <= {0, 1, 58, 59}
    assert pane.position.text() == "Page 60 of 60"


def test_pages_come_back_after_their_process_has_died(qtbot, open_tab, settle, tmp_path):
    view = open_tab(written(tmp_path, "pile.pdf", numbered_pages(9))).pages.view
    RENDERER.process.kill()
    RENDERER.process.wait()
    qtbot.keyClick(view, Qt.Key.Key_End)
    settle()
    assert RENDERER.process.poll() is None
    assert view.sheets.words(8)[1].text == "9"


def test_zoom_and_fit_width(window, open_tab):
    view = open_tab(EXAMPLE).pages.view
    fitted = view.scale
    window.commands.named["zoom-in"].trigger()
    assert view.scale > fitted
    assert view.horizontalScrollBar().maximum() > 0
    window.commands.named["fit"].trigger()
    assert view.scale == fitted


def test_find_goes_from_match_to_match(qtbot, window, open_tab, settle, tmp_path):
    pane = open_tab(written(tmp_path, "pile.pdf", numbered_pages(30))).pages
    window.commands.named["find"].trigger()
    qtbot.keyClicks(pane.finder.box, "SHEET 2")
    settle()
    assert (pane.finder.count.text(), pane.view.current_page) == ("1 of 11", 1)
    qtbot.keyClick(pane.finder.box, Qt.Key.Key_Return)
    assert (pane.finder.count.text(), pane.view.current_page) == ("2 of 11", 19)
    qtbot.keyClicks(pane.finder.box, "x")
    settle()
    assert pane.finder.count.text() == "Not found"


def test_text_is_selected_and_copied(qtbot, window, open_tab, settle, tmp_path):
    view = open_tab(written(tmp_path, "pile.pdf", numbered_pages(1))).pages.view
    drag(qtbot, view, 0, (73, 66, 108, 70))
    settle()
    window.commands.named["copy"].trigger()
    assert QApplication.clipboard().text() == "Sheet 1"


def test_a_dragged_box_decides_what_a_value_is_compared_with(qtbot, window, open_tab, settle):
    tab = open_tab(EXAMPLE)
    left, top, right, bottom = tab.state.match("BT-131@1").box
    tab.state.select("BT-109")
    window.commands.named["box"].trigger()
    drag(qtbot, tab.pages.view, 0, (left - 2, top - 1, right + 2, bottom + 1))
    settle()
    assert (tab.state.match("BT-109").status, tab.state.match("BT-109").printed) == ("differs", "58,20")
    window.commands.named["unbox"].trigger()
    settle()
    assert tab.state.match("BT-109").status == "agrees"


def test_a_pdf_dropped_on_the_pages_is_compared(window, open_tab, settle, tmp_path):
    tab = open_tab(written(tmp_path, "data.xml", example_xml()))
    assert drop(tab.pages, written(tmp_path, "pages.pdf", example_pages()))
    settle()
    assert (tab.verdict.title, tab.pages.origin.text()) == ("Pages and data agree", "Pages from pages.pdf")
    window.commands.named["own-pages"].trigger()
    settle()
    assert (tab.verdict.title, tab.pages.origin.text()) == ("No problems found", "Drawn from the data")


def test_a_pdf_of_the_same_name_is_offered(open_tab, settle, tmp_path):
    written(tmp_path, "a.pdf", example_pages())
    tab = open_tab(written(tmp_path, "a.xml", example_xml()))
    press(tab, "Compare with a.pdf")
    settle()
    assert tab.state.match("BT-115").status == "agrees"
    assert banners(tab) == [tab.banner.text]


def test_what_only_looks_like_a_pdf_does_not_replace_the_pages(window, open_tab, settle, tmp_path):
    tab = open_tab(FIXTURES / "ubl.xml")
    drop(tab.pages, written(tmp_path, "fake.pdf", b"hello"))
    settle()
    assert window.findChild(QMessageBox).text() == "fake.pdf is not a PDF."
    assert tab.state.pages is None


@pytest.mark.skipif(not ocr.is_available(), reason="needs Tesseract")
def test_a_scan_says_that_ocr_was_used(open_tab, tmp_path):
    with pymupdf.open(EXAMPLE) as source, pymupdf.open() as scan:
        page = scan.new_page()
        page.insert_image(page.rect, pixmap=source[0].get_pixmap(dpi=150, colorspace="gray"))
        pages = scan.tobytes(deflate=True)
    tab = open_tab(written(tmp_path, "scan.pdf", hybrid({"factur-x.xml": example_xml()}, pages)))
    assert any("OCR" in text for text in banners(tab))


def test_drawn_pages_are_saved_but_never_over_the_original(window, open_tab, settle, tmp_path, monkeypatch):
    original = written(tmp_path, "a.xml", example_xml())
    open_tab(original)
    for target in (tmp_path / "drawn.pdf", original):
        monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_, target=target: (str(target), ""))
        window.commands.named["save-pages"].trigger()
        settle()
    assert "RE-2026-0417" in pymupdf.open(tmp_path / "drawn.pdf")[0].get_text()
    assert "is the original" in window.findChild(QMessageBox).text()
    assert original.read_bytes() == example_xml()


def test_printing_sends_the_chosen_pages(window, settle, tmp_path):
    printer = QPrinter()
    printer.setOutputFileName(str(tmp_path / "printed.pdf"))
    printer.setFromTo(2, 3)
    PrintJob(window, Sheets(numbered_pages(4)), printer)
    settle()
    assert [len(page.get_images()) for page in pymupdf.open(tmp_path / "printed.pdf")] == [1, 1]


@pytest.mark.parametrize("width", [1400, 1301])
def test_the_page_that_is_rendered_ahead_fits_its_tab(window, open_tab, monkeypatch, qtbot, width):
    scales, render = [], Sheets.render
    monkeypatch.setattr(Sheets, "render", lambda sheets, *tile: scales.append(tile[1]) or render(sheets, *tile))
    window.resize(width, 900)
    qtbot.waitUntil(lambda: window.centralWidget().width() == width)
    view = open_tab(EXAMPLE).pages.view
    assert set(scales) == {view.scale * view.devicePixelRatioF()}


def test_pages_that_were_rendered_ahead_count_as_on_screen_only_once_they_are_painted(window, settle):
    file = open_file(EXAMPLE)
    tab = window.make_tab(file, None, Sheets(file.pages), front=True)
    settle()
    window.open_file(file, made=tab)
    assert not tab.pages.view.is_rendered
    tab.pages.view.viewport().repaint()
    assert tab.pages.view.is_rendered


def test_a_tiny_page_that_was_not_rendered_ahead_keeps_a_size(window):
    tiny = pymupdf.open()
    tiny.new_page(width=3, height=3)
    view = PageCanvas()
    view.fit_at_most(1)
    view.set_sheets(Sheets(tiny.tobytes()))
    assert view.scale == ACTUAL_SIZE
