"""A folder of mixed formats, gone through by keyboard, and found again after a restart."""

import io
import zipfile
from email.message import EmailMessage

import openpyxl
from PySide6.QtWidgets import QFileDialog

from tests.desk.invoices import ACCOUNT, OTHER_ACCOUNT, invoice
from tests.samples import fixture
from tests.ui.conftest import EXAMPLE
from viewer.desk import inbox
from viewer.ui.desk.inbox_model import Column


def zipped(name, data):
    archive = io.BytesIO()
    with zipfile.ZipFile(archive, "w") as file:
        file.writestr(name, data)
    return archive.getvalue()


def mailed(name, data):
    mail = EmailMessage()
    mail["From"] = "billing@seller.example"
    mail.add_attachment(data, maintype="application", subtype="xml", filename=name)
    return mail.as_bytes()


def test_a_month_is_decided_and_found_again(user, monkeypatch, tmp_path):
    user.receive("first.xml", invoice("cii.xml"))
    user.receive("again.xml", invoice("ubl.xml"))
    user.receive("new-account.xml", invoice("ubl.xml", number="RE-2026-0502", account=OTHER_ACCOUNT))
    user.receive("broken.xml", invoice("cii.xml")[:900])
    user.receive("mismatch.pdf", EXAMPLE.read_bytes())
    user.receive("abroad/austria.zip", zipped("at.xml", fixture("ebinterface.xml")))
    user.receive("abroad/estonia.eml", mailed("ee.xml", fixture("estonian.xml")))
    user.receive("abroad/norway.xml", fixture("xbd.xml"))
    user.receive("notes.txt", b"Call the bank.")
    received = sorted(path.read_bytes() for path in user.folder.rglob("*.*"))
    user.start()
    user.open(user.folder)
    assert user.column(Column.VERDICT) == {
        "broken.xml": "Unreadable",
        "mismatch.pdf": "Has errors",
        "again.xml": "Duplicate",
        "austria.zip › at.xml": "No problems found",
        "estonia.eml › ee.xml": "No problems found",
        "norway.xml": "No problems found",
        "first.xml": "No problems found",
        "new-account.xml": "No problems found",
    }

    user.select("first.xml")
    user.press("Ctrl+Shift+Y")
    user.answer("", name="Kasse")
    assert user.column(Column.VERDICT)["new-account.xml"] == "Account changed"

    user.press("F7")
    assert user.window.current_page.path.name == "broken.xml"
    user.press("Ctrl+Shift+R")
    user.answer("Asked for a new file")

    user.press("F7")
    assert user.window.current.title == "mismatch.pdf"
    user.press("Ctrl+Shift+R")
    user.answer("The data asks for too much")
    assert "Rejected by Kasse" in user.feature.invoice.notice.text

    user.press("F7")
    assert "already been approved, as first.xml" in user.window.current.banner.text
    user.press("Ctrl+Shift+R")
    user.answer("Came twice")

    user.press("F7")
    tab = user.window.current
    assert OTHER_ACCOUNT in tab.banner.text and ACCOUNT in tab.banner.text
    user.press("Ctrl+Shift+A")
    assert not user.dialog.confirm.isEnabled()
    user.answer("New bank, confirmed by phone")
    assert tab.verdict.tone == "ok"
    user.press("Ctrl+Shift+Y")
    assert user.dialog is None

    user.press("F7")
    assert user.window.pages == [user.inbox]
    assert "need attention: 0" in user.inbox.counts.text()

    user.quit()
    (user.folder / "new-account.xml").rename(user.folder / "abroad" / "renamed.xml")
    checked_again = []
    monkeypatch.setattr(inbox, "check_in_workers", lambda paths, *_what, **_how: checked_again.extend(paths) or [])
    user.start()
    user.open(user.folder)
    assert checked_again == []
    assert {name: decision for name, decision in user.column(Column.DECISION).items() if decision} == {
        "first.xml": "Approved",
        "renamed.xml": "Approved",
        "again.xml": "Rejected",
        "broken.xml": "Rejected",
        "mismatch.pdf": "Rejected",
    }
    user.select("renamed.xml")
    user.press("Return")
    [acceptance] = user.window.current.state.accepted.values()
    assert "Kasse" in acceptance and "confirmed by phone" in acceptance
    assert "Approved by Kasse" in user.feature.invoice.notice.text

    user.press("Ctrl+Shift+F")
    monkeypatch.setattr(QFileDialog, "getSaveFileName", lambda *_asked: (str(tmp_path / "month"), ""))
    user.press("Ctrl+R")
    heading, *rows = openpyxl.load_workbook(tmp_path / "month.xlsx")["Invoices"].values
    remarks = {row[0]: row[heading.index("Remark")] for row in rows}
    assert (len(remarks), remarks["broken.xml"]) == (8, "Asked for a new file")
    assert sorted(path.read_bytes() for path in user.folder.rglob("*.*")) == received
