import io
import zipfile
from email.message import EmailMessage

import pymupdf
import pytest
from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFileDialog

from tests.ui.conftest import EXAMPLE, FIXTURES
from tests.ui.helpers import banners, drop, example_pages, example_xml, hybrid, press, rows, written
from viewer.formats.opening import open_file
from viewer.ui.other_pages import BundlePage, PasswordPage, PlainPdfPage, RefusalPage
from viewer.ui.settings import settings


def zipped(files):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as packing:
        for name, data in files.items():
            packing.writestr(name, data)
    return archive.getvalue()


def test_the_start_page_offers_the_example_and_comes_back_with_it_as_recent(window, settle):
    window.start_page.example_button.click()
    settle()
    assert window.current.state.invoice.number.text in window.windowTitle()
    window.commands.named["close"].trigger()
    assert window.start_page.isVisible()
    assert window.start_page.recent.item(0).text() == "example.pdf"
    assert settings().recent_files == [EXAMPLE]


@pytest.mark.parametrize("path", sorted(FIXTURES.glob("*.xml")), ids=lambda path: path.name)
def test_every_format_gets_drawn_pages_a_tree_and_sound_models(open_tab, qtmodeltester, path):
    tab, invoice = open_tab(path), open_file(path).invoices[0]
    assert tab.pages.view.is_rendered
    assert tab.pages.origin.text() == "Drawn from the data"
    assert tab.header.seller.text() == invoice.seller_name.text
    shown = list(rows(tab.tree.model()))
    assert ("Invoice number", invoice.number.text, "") in shown
    labels = {row[0] for row in shown}
    assert {field.label for field in invoice.all_fields() if not field.technical} <= labels
    assert tab.lines.model().rowCount() == len(invoice.lines)
    assert not tab.state.checking.failed
    for view in (tab.tree, tab.lines, tab.findings.list):
        qtmodeltester.check(view.model())


def test_dropped_files_get_one_tab_each_and_the_first_is_in_front(window, settle):
    assert drop(window, FIXTURES / "ubl.xml", FIXTURES / "cii.xml", FIXTURES / "ubl.xml")
    settle()
    assert [tab.title for tab in window.tabs] == ["ubl.xml", "cii.xml"]
    assert window.current.title == "ubl.xml"


def test_a_file_that_changed_on_disk_is_not_mistaken_for_its_open_tab(window, open_tab, tmp_path):
    open_tab(written(tmp_path, "a.xml", example_xml()))
    tab = open_tab(written(tmp_path, "a.xml", example_xml().replace(b"RE-2026", b"RE-2027")))
    assert len(window.tabs) == 2
    assert tab.header.number.value.text().startswith("RE-2027")


def test_a_bad_file_is_refused_with_its_cause_and_harms_no_other_tab(window, open_tab, settle, tmp_path):
    good = open_tab(FIXTURES / "ubl.xml")
    page = open_tab(written(tmp_path, "cut.xml", example_xml()[:900]))
    assert isinstance(page, RefusalPage)
    assert "line" in page.message.text()
    assert window.tabs == [good]
    written(tmp_path, "cut.xml", example_xml())
    page.retry.click()
    settle()
    assert [each.title for each in window.pages] == ["ubl.xml", "cut.xml"] == [tab.title for tab in window.tabs]


def test_a_missing_file_is_refused_and_not_remembered(open_tab, tmp_path):
    assert open_tab(tmp_path / "gone.pdf").message.text() == "The file does not exist."
    assert settings().recent_files == []


def test_a_locked_pdf_asks_until_the_password_is_right(qtbot, window, open_tab, settle, tmp_path):
    locked = hybrid({"factur-x.xml": example_xml()}, encryption=pymupdf.PDF_ENCRYPT_AES_256, user_pw="sesame")
    open_tab(written(tmp_path, "locked.pdf", locked))
    for attempt, message in (("wrong", "This PDF is protected by a password."), ("sesame", "The password is wrong.")):
        (page,) = window.pages
        assert isinstance(page, PasswordPage)
        assert page.message.text() == message
        qtbot.keyClicks(page.password, attempt)
        qtbot.keyClick(page.password, Qt.Key.Key_Return)
        settle()
    (tab,) = window.pages
    assert tab.pages.view.is_rendered
    assert tab.state.match("BT-115").status == "agrees"


def test_a_plain_pdf_shows_its_pages_and_offers_the_xml_beside_it(window, open_tab, settle, tmp_path):
    written(tmp_path, "a.xml", open_file(EXAMPLE).source.xml)
    page = open_tab(written(tmp_path, "a.pdf", example_pages()))
    assert isinstance(page, PlainPdfPage)
    assert page.pages.view.is_rendered
    assert "holds no invoice data" in page.banner.text
    press(page, "Compare with a.xml")
    settle()
    (tab,) = window.pages
    assert tab.state.match("BT-115").status == "differs"


def test_an_archive_lists_its_invoices_and_its_broken_ones(window, open_tab, settle, tmp_path):
    files = {"a.xml": example_xml(), "logo.png": b"\x89PNG", "cut.xml": example_xml()[:900]}
    page = open_tab(written(tmp_path, "month.zip", zipped(files)))
    assert isinstance(page, BundlePage)
    assert page.list.count() == 2
    page.list.selectAll()
    press(page, "Open")
    settle()
    assert [each.title for each in window.pages] == ["month.zip", "a.xml", "cut.xml"]
    assert isinstance(window.pages[2], RefusalPage)


def test_one_member_of_an_archive_can_be_asked_for(window, settle, tmp_path):
    path = written(tmp_path, "two.zip", zipped({"a.xml": example_xml(), "b.xml": (FIXTURES / "ubl.xml").read_bytes()}))
    window.open_paths([path], member="b.xml")
    settle()
    assert [page.title for page in window.pages] == ["b.xml"]


def test_a_mail_with_one_invoice_opens_it_at_once(open_tab, tmp_path):
    mail = EmailMessage()
    mail["From"], mail["Subject"] = "billing@seller.example", "Invoice"
    mail.set_content("See the attachment.")
    mail.add_attachment(EXAMPLE.read_bytes(), maintype="application", subtype="pdf", filename="invoice.pdf")
    assert open_tab(written(tmp_path, "mail.eml", bytes(mail))).state.file.source.member == "invoice.pdf"


def test_the_user_chooses_between_two_invoices_in_a_pdf(window, open_tab, settle, tmp_path):
    files = {"factur-x.xml": example_xml(), "other.xml": (FIXTURES / "ubl.xml").read_bytes()}
    first = open_tab(written(tmp_path, "two.pdf", hybrid(files)))
    assert "This PDF holds different invoices. You are looking at factur-x.xml." in banners(first)
    press(first, "Open other.xml")
    settle()
    assert window.current.state.file.format.name == "ubl"
    press(window.current, "Open factur-x.xml")
    settle()
    assert window.current is first


def test_a_file_of_many_invoices_has_a_list_with_its_header_and_footer(window, open_tab, settle, qtmodeltester):
    tab = open_tab(FIXTURES / "estonian-batch.xml")
    file, listing = tab.state.file, tab.invoice_list.list
    qtmodeltester.check(listing.model())
    assert listing.model().rowCount() == len(file.invoices) > 1
    assert tab.invoice_list.outside.isVisible()
    listing.setCurrentIndex(listing.model().index(1))
    settle()
    assert tab.state.invoice is file.invoices[1]
    assert file.invoices[1].number.text in window.windowTitle()
    assert "Header and footer of the file" in [row[0] for row in rows(tab.tree.model())]


def test_a_file_of_many_invoices_is_not_green_while_another_has_an_error(open_tab, tmp_path):
    before, mark, after = (FIXTURES / "estonian-batch.xml").read_bytes().rpartition(b"<InvoiceDate>")
    (path := tmp_path / "batch.xml").write_bytes(before + mark + b"x" + after)
    tab = open_tab(path)
    assert (tab.verdict.tone, tab.verdict.title) == ("note", "See the other invoices")
    assert tab.state.file.invoices[-1].number.text in tab.verdict.message


def test_a_folder_goes_to_whoever_asked_for_folders(qtbot, window, tmp_path, monkeypatch):
    monkeypatch.setattr(QFileDialog, "getExistingDirectory", lambda *_: str(tmp_path))
    for opening in (lambda: window.open_paths([tmp_path]), window.commands.named["folder"].trigger):
        with qtbot.waitSignal(window.folder_requested) as request:
            opening()
        assert request.args == [tmp_path]


def test_a_close_guard_keeps_the_tab_and_the_window(window, open_tab):
    tab = open_tab(FIXTURES / "ubl.xml")
    window.close_guards.append(lambda _tab: False)
    assert not window.close_tab(tab)
    assert not window.close()
    assert window.tabs == [tab]
