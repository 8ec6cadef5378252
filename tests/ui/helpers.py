"""Files for the window to open, and ways to read what it shows."""

import pymupdf
from PySide6.QtCore import QMimeData, QModelIndex, QPointF, Qt, QUrl
from PySide6.QtGui import QDragEnterEvent, QDropEvent
from PySide6.QtWidgets import QApplication, QPushButton

from tests.ui.conftest import EXAMPLE, FIXTURES
from viewer.formats.opening import open_file
from viewer.ui.widgets import Banner


def example_xml():
    """The example's data with the amount that its pages show."""
    return open_file(EXAMPLE).source.xml.replace(b"629.87", b"529.87")


def example_pages():
    """The example's pages without any data."""
    with pymupdf.open(EXAMPLE) as hybrid, pymupdf.open() as plain:
        plain.insert_pdf(hybrid)
        return plain.tobytes()


def hybrid(files, pages=None, **options):
    with pymupdf.open(stream=pages or example_pages()) as pdf:
        for name, data in files.items():
            pdf.embfile_add(name, data)
        return pdf.tobytes(**options)


def long_invoice(lines):
    xml = (FIXTURES / "ubl.xml").read_text(encoding="utf-8")
    start, end = xml.index("<cac:InvoiceLine>"), xml.rindex("</cac:InvoiceLine>") + len("</cac:InvoiceLine>")
    line = xml[start : xml.index("</cac:InvoiceLine>")] + "</cac:InvoiceLine>\n"
    return (xml[:start] + line * lines + xml[end:]).encode()


def written(folder, name, data):
    (folder / name).write_bytes(data)
    return folder / name


def rows(model, parent=None):
    """Each row of a tree as the texts of its cells."""
    parent = parent or QModelIndex()
    for number in range(model.rowCount(parent)):
        yield tuple(model.index(number, column, parent).data() or "" for column in range(model.columnCount(parent)))
        yield from rows(model, model.index(number, 0, parent))


def banners(page):
    return [banner.text for banner in page.findChildren(Banner) if banner.isVisible()]


def press(page, text):
    next(each for each in page.findChildren(QPushButton) if each.isVisible() and each.text().startswith(text)).click()


def drop(widget, *paths):
    """Whether the widget took the files."""
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(path) for path in paths])
    arguments = (Qt.DropAction.CopyAction, data, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier)
    entering = QDragEnterEvent(QPointF(50, 50), *arguments)
    QApplication.sendEvent(widget, entering)
    if entering.isAccepted():
        QApplication.sendEvent(widget, QDropEvent(QPointF(50, 50), *arguments))
    return entering.isAccepted()


def drag(qtbot, view, page, box):
    view.reveal(page, box)
    rect = view.box_rect(page, box)
    qtbot.mousePress(view.viewport(), Qt.MouseButton.LeftButton, pos=rect.topLeft().toPoint())
    qtbot.mouseMove(view.viewport(), rect.bottomRight().toPoint())
    qtbot.mouseRelease(view.viewport(), Qt.MouseButton.LeftButton, pos=rect.bottomRight().toPoint())
