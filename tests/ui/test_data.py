import base64
import re

import pymupdf
import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QTextDocument
from PySide6.QtWidgets import QApplication, QFileDialog, QLabel

from tests.ui.conftest import EXAMPLE, FIXTURES
from tests.ui.helpers import example_pages, example_xml, hybrid, long_invoice, press, rows, written
from viewer.formats.opening import open_bytes
from viewer.language import set_language
from viewer.ui.data.cells import FIELD_ROLE, SCOPE_ROLE

MARKUP = "<b>Bold</b> & <img src='x.png'> Ltd"


def test_the_tree_is_grouped_as_a_bookkeeper_thinks_and_spells_codes_out(open_tab):
    model = open_tab(EXAMPLE).tree.model()
    groups = [model.index(number, 0).data().split(" (")[0] for number in range(model.rowCount())]
    wanted = ["Invoice", "Seller", "Buyer", "Payment", "Lines", "VAT", "Totals"]
    assert [group for group in groups if group in wanted] == wanted
    shown = list(rows(model))
    assert ("Amount due", "629.87", "529,87") in shown
    assert ("Document type", "380 Invoice") in [row[:2] for row in shown]


def test_amounts_and_dates_follow_the_locale(open_tab):
    set_language("en", "de_DE")
    header = open_tab(EXAMPLE).header
    assert (header.amount.value.text(), header.date.value.text()) == ("629,87 EUR", "16.11.2026")


def test_the_tooltip_names_term_and_path(open_tab):
    tab = open_tab(EXAMPLE)
    tab.state.select("BT-115")
    hint = tab.tree.currentIndex().data(Qt.ItemDataRole.ToolTipRole)
    assert "BT-115" in hint
    assert "ram:DuePayableAmount" in hint


def test_the_filter_narrows_the_tree_and_gives_way_to_a_finding(qtbot, open_tab, qtmodeltester):
    tab = open_tab(EXAMPLE)
    qtbot.keyClicks(tab.filter, "seller hamburg")
    qtbot.waitUntil(lambda: tab.tree.model().rowCount() == 1)
    qtmodeltester.check(tab.tree.model())
    assert [row[1] for row in rows(tab.tree.model())][-1] == "Hamburg"
    tab.show_cause()
    assert tab.filter.text() == ""
    assert tab.tree.currentIndex().data(FIELD_ROLE).key == "BT-115"


def test_a_value_that_breaks_its_type_is_shown_as_written_and_flagged(open_tab, tmp_path):
    tab = open_tab(written(tmp_path, "a.xml", example_xml().replace(b">58.20<", b">58,20<")))
    tab.state.select("BT-131@1")
    cell = tab.tree.currentIndex()
    assert cell.data() == "58,20"
    assert cell.data(Qt.ItemDataRole.DecorationRole) is not None
    assert tab.verdict.tone == "error"


def test_a_missing_value_gets_a_row_for_its_finding(open_tab, tmp_path):
    tab = open_tab(written(tmp_path, "a.xml", example_xml().replace(b"<ram:ID>RE-2026-0417</ram:ID>", b"", 1)))
    tab.state.select("BT-1")
    assert tab.tree.currentIndex().data() == "(missing)"


@pytest.mark.parametrize(("key", "group"), [("BG-4", "Seller"), ("BT-84@7", "Payment"), ("BT-131@99", "Lines (5)")])
def test_what_has_no_row_selects_the_group_where_it_belongs(window, key, group):
    tab = window.open_file(open_bytes(example_xml()))
    tab.state.select(key)
    assert tab.tree.currentIndex().data() == group


def test_invoice_text_is_never_markup(window, open_tab, tmp_path):
    escaped = MARKUP.replace("&", "&amp;").replace("<", "&lt;").encode()
    tab = open_tab(written(tmp_path, "a&b.xml", example_xml().replace("Federkiel Bürobedarf GmbH".encode(), escaped)))
    tab.state.select("BT-27")
    assert tab.header.seller.text() == MARKUP
    assert all(
        label.textFormat() == Qt.TextFormat.PlainText for label in tab.findChildren(QLabel) if "<" in label.text()
    )
    for hint in (tab.header.seller.toolTip(), tab.tree.currentIndex().data(Qt.ItemDataRole.ToolTipRole)):
        rendered = QTextDocument()
        rendered.setHtml(hint)
        assert MARKUP in rendered.toPlainText()


def test_an_edit_keeps_selection_unfolded_groups_and_scroll_position(open_tab, settle, tmp_path):
    tab = open_tab(written(tmp_path, "a.xml", example_xml()))
    tab.state.select("BT-153@4")
    position = tab.tree.verticalScrollBar().value()
    tab.state.replace(open_bytes(example_xml().replace(b"Ordner", b"Hefter"), tmp_path / "a.xml"))
    settle()
    assert tab.tree.currentIndex().data().startswith("Hefter")
    assert tab.tree.isExpanded(tab.tree.currentIndex().parent())
    assert tab.tree.verticalScrollBar().value() == position > 0
    assert "Hefter" in [word.text for word in tab.pages.view.sheets.words(0)]


def test_looking_at_the_lines_keeps_the_selection(window):
    tab = window.open_file(open_bytes(example_xml()))
    tab.state.select("BT-115")
    window.commands.named["panel-2"].trigger()
    assert tab.lines.hasFocus()
    assert tab.state.selected_key == "BT-115"


def test_a_long_invoice_makes_only_the_rows_that_are_needed(window):
    tab = window.open_file(open_bytes(long_invoice(350)))
    tab.state.select("BT-131@333")
    line = tab.tree.currentIndex().parent()
    assert (line.data(), line.data(SCOPE_ROLE).key, line.parent().data()) == ("Line 333", "BG-25@333", "301 – 350")
    other_run = tab.tree.model().row_at(line.parent().siblingAtRow(0))
    assert "children" not in vars(other_run)


def test_lines_are_copied_for_a_spreadsheet_without_formulas(window, open_tab, tmp_path):
    tab = open_tab(written(tmp_path, "a.xml", example_xml().replace(b">Kopierpapier", b">=Kopierpapier")))
    window.commands.named["panel-2"].trigger()
    tab.lines.selectRow(0)
    window.commands.named["copy"].trigger()
    cells = QApplication.clipboard().text().split("\t")
    assert cells[2].startswith("'=Kopierpapier")
    assert cells[-1] == "58.20"


def test_the_xml_is_whole_highlighted_and_follows_the_selection(qtbot, window, open_tab, settle):
    tab = open_tab(EXAMPLE)
    window.commands.named["panel-3"].trigger()
    qtbot.waitUntil(lambda: bool(tab.xml.document().firstBlock().layout().formats()))
    assert tab.xml.is_exact
    assert tab.xml.toPlainText() == tab.state.file.document.text
    tab.state.select("BT-115")
    settle()
    assert "629.87" in tab.xml.textCursor().block().text()
    assert not tab.xml.document().isModified()


def test_xml_on_one_line_is_broken_for_reading(window, open_tab, tmp_path):
    tab = open_tab(written(tmp_path, "a.xml", re.sub(rb">\s+<", b"><", example_xml())))
    window.commands.named["panel-3"].trigger()
    assert tab.xml.blockCount() > 100
    assert tab.xml.notice.isVisible()
    assert not tab.xml.is_exact


def test_attachments_are_previewed_by_content_and_saved_inside_the_folder(
    window, open_tab, settle, tmp_path, monkeypatch
):
    picture = pymupdf.open(EXAMPLE)[0].get_pixmap(dpi=20).tobytes("png")
    files = {"../../hours.csv": "Tag;Stunden\nMärz;8".encode("cp1252"), "b.txt": picture, "c.pdf": example_pages()}
    files |= {"d.exe": b"MZ\0\0", "factur-x.xml": example_xml()}
    panel = open_tab(written(tmp_path, "a.pdf", hybrid(files))).attachments
    window.commands.named["panel-4"].trigger()
    preview = panel.preview
    for number, shown in enumerate((preview.text, preview.picture, preview.pages, preview.message)):
        panel.list.setCurrentRow(number)
        settle()
        assert preview.currentWidget() is shown
    assert "März;8" in preview.text.toPlainText()
    target = tmp_path / "saved"
    target.mkdir()
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(target))
    press(panel, "Save all")
    settle()
    assert sorted(path.name for path in target.iterdir()) == ["b.txt", "c.pdf", "d.exe", "hours.csv"]


def test_an_embedded_pdf_can_be_chosen_as_the_pages(window, open_tab, settle, tmp_path):
    document = (
        b"<ram:AdditionalReferencedDocument><ram:IssuerAssignedID>1</ram:IssuerAssignedID><ram:TypeCode>916"
        b'</ram:TypeCode><ram:AttachmentBinaryObject mimeCode="application/pdf" filename="copy.pdf">%s'
        b"</ram:AttachmentBinaryObject></ram:AdditionalReferencedDocument>" % base64.b64encode(example_pages())
    )
    end = b"</ram:ApplicableHeaderTradeAgreement>"
    tab = open_tab(written(tmp_path, "a.xml", example_xml().replace(end, document + end)))
    assert tab.state.pages is None
    window.commands.named["panel-4"].trigger()
    press(tab.attachments, "Use as the pages")
    settle()
    assert tab.pages.origin.text() == "Pages from copy.pdf"
    assert tab.state.match("BT-115").status == "agrees"


def test_a_cash_discount_reads_as_a_sentence(open_tab):
    shown = [row[1] for row in rows(open_tab(FIXTURES / "ebinterface.xml").tree.model()) if row[0] == "Cash discount"]
    assert any("if paid by" in text for text in shown)


def test_the_lines_table_shows_what_was_selected_before_it_was_first_looked_at(window, open_tab):
    tab = open_tab(EXAMPLE)
    tab.state.select("BT-131@2")
    window.commands.named["panel-2"].trigger()
    assert tab.lines.hasFocus()
    assert tab.lines.currentIndex().data(FIELD_ROLE).key == "BT-131@2"


def test_the_tab_key_leads_from_a_panels_title_into_the_panel(window, open_tab):
    tab = open_tab(EXAMPLE)
    for panel in (tab.xml_panel, tab.lines_panel):
        tab.panels.setCurrentWidget(panel)
        tab.panels.tabBar().setFocus()
        window.focusNextChild()
        assert panel.isAncestorOf(QApplication.focusWidget())
