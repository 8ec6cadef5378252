"""The files that came with an invoice: previewed and saved, but never run or opened."""

import codecs
from collections.abc import Iterator
from pathlib import Path

from PySide6.QtCore import QBuffer, QByteArray, QRectF, QSize, QSizeF, Qt
from PySide6.QtGui import QImage, QImageReader, QPainter, QPaintEvent, QShowEvent
from PySide6.QtWidgets import (
    QFileDialog,
    QListWidget,
    QListWidgetItem,
    QPlainTextEdit,
    QSplitter,
    QStackedWidget,
    QWidget,
)

from viewer.document.saving import free_path
from viewer.document.source import Attachment
from viewer.language import _
from viewer.ui.background import Job, run_in_background
from viewer.ui.data.tree import RoomyDelegate
from viewer.ui.files import ask_and_save, save_all
from viewer.ui.icons import icon
from viewer.ui.jobs import Pages
from viewer.ui.pages.pane import PagePane
from viewer.ui.pages.sheets import Sheets
from viewer.ui.state import InvoiceState
from viewer.ui.theme import colour
from viewer.ui.widgets import Label, button, column, one_line, row, strip, tooltip
from viewer.ui.wording import size_text

PREVIEWED_BYTES = 100_000
LARGEST_PREVIEW = QSize(2400, 2400)
# SVG is left out: it can refer to other files. It shows as text.
IMAGE_STARTS = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"BM", b"II*\x00", b"MM\x00*", b"RIFF")


class Picture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.image = QImage()

    def paintEvent(self, event: QPaintEvent) -> None:
        room = QRectF(self.rect()).adjusted(12, 12, -12, -12)
        size = QSizeF(self.image.size())
        target = QRectF(room.topLeft(), size.scaled(room.size().boundedTo(size), Qt.AspectRatioMode.KeepAspectRatio))
        target.moveCenter(room.center())
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), colour("canvas"))
            painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
            painter.drawImage(target, self.image)


class Preview(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self.message, self.pages, self.picture = Label(role="muted", wrap=True), PagePane(), Picture()
        self.message.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.text = QPlainTextEdit(readOnly=True, tabChangesFocus=True)
        self.text.setAccessibleName(_("Preview"))
        for widget in (self.message, self.pages, self.picture, self.text):
            self.addWidget(widget)
        self._job: Job | None = None

    def show_attachment(self, attachment: Attachment | None) -> None:
        if self._job:
            self._job.cancel()
        if attachment is None:
            self._show_message(_("This invoice has no attachments."))
        elif attachment.is_pdf:
            self.pages.load(lambda: Sheets(attachment.data), _("Opening the pages…"))
            self.setCurrentWidget(self.pages)
        else:
            self._show_message("")
            self._job = run_in_background(lambda: _decoded(attachment.data), self._show_content, owner=self)

    def _show_content(self, content: QImage | str | None) -> None:
        if isinstance(content, QImage):
            self.picture.image = content
            self.setCurrentWidget(self.picture)
        elif content is not None:
            self.text.setPlainText(content)
            self.setCurrentWidget(self.text)
        else:
            self._show_message(_("There is no preview for this kind of file. You can save it."))

    def _show_message(self, text: str) -> None:
        self.message.setText(text)
        self.setCurrentWidget(self.message)


class AttachmentsPanel(QWidget):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__()
        self._state = state
        self._attachments: list[Attachment] | None = None
        self.list = QListWidget()
        self.list.setAccessibleName(_("Attachments"))
        self.list.setItemDelegate(RoomyDelegate(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.save_button = button(_("Save…"), self._save)
        self.save_all_button = button(_("Save all…"), self._save_all)
        self.pages_button = button(_("Use as the pages"), self._use_as_pages)
        self.buttons = row(self.save_button, self.save_all_button, self.pages_button, None, margins=(10, 6, 10, 6))
        self._halves = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False, handleWidth=1)
        self.preview = Preview()
        self._halves.addWidget(self.list)
        self._halves.addWidget(self.preview)
        self._halves.setStretchFactor(1, 1)
        self.setFocusProxy(self.list)
        self.setLayout(column(strip(self.buttons), self._halves))
        self.list.currentRowChanged.connect(self._show_current)
        state.changed.connect(self._reload)
        state.pages_changed.connect(self._offer_as_pages)

    @property
    def current(self) -> Attachment | None:
        at = self.list.currentRow()
        return self._attachments[at] if self._attachments and 0 <= at < len(self._attachments) else None

    def showEvent(self, event: QShowEvent) -> None:
        self._reload()

    def _reload(self) -> None:
        if not self.isVisible() or self._state.attachments == self._attachments:
            return
        self._attachments = self._state.attachments
        self.list.clear()
        for each in self._attachments:
            texts = (one_line(each.name, 80), size_text(each.size), one_line(each.description, 80))
            item = QListWidgetItem(icon(_icon_name(each), "muted"), "  ·  ".join(dict.fromkeys(filter(None, texts))))
            item.setToolTip(tooltip(each.name, each.type, each.description))
            self.list.addItem(item)
        self.list.setVisible(bool(self._attachments))
        height = max(self.list.sizeHintForRow(0), 1) * min(len(self._attachments), 5) + 4
        self.list.setMinimumHeight(min(height, 30))
        self.list.setCurrentRow(0)
        self._show_current()
        self._halves.setSizes([height, max(self.height() - height, 100)])

    def _show_current(self) -> None:
        current = self.current
        self.preview.show_attachment(current)
        self.save_button.setEnabled(current is not None)
        self.save_all_button.setVisible(self.list.count() > 1)
        self._offer_as_pages()

    def _offer_as_pages(self) -> None:
        current, pages = self.current, self._state.pages
        is_other_pdf = current is not None and current.is_pdf and (pages is None or pages.data != current.data)
        self.pages_button.setVisible(is_other_pdf and self._state.file.source.container != "pdf")

    def _use_as_pages(self) -> None:
        if self.current:
            self._state.use_pages(Pages(self.current.data, self.current.safe_name))

    def _save(self) -> None:
        if current := self.current:
            ask_and_save(self, _("Save attachment"), self._state.file.source.path, current.safe_name, current.data)

    def _save_all(self) -> None:
        original, attachments = self._state.file.source.path, self._state.attachments
        folder = QFileDialog.getExistingDirectory(self, _("Save all attachments"), str(original.parent))

        def files() -> Iterator[tuple[Path, bytes]]:
            return ((free_path(Path(folder, each.safe_name)), each.data) for each in attachments)

        if folder:
            save_all(self, _("Save all attachments"), original, files)


def _icon_name(attachment: Attachment) -> str:
    if attachment.is_pdf:
        return "file-pdf-box"
    return "file-image-outline" if attachment.data.startswith(IMAGE_STARTS) else "file-outline"


def _decoded(data: bytes) -> QImage | str | None:
    """What the content is, whatever its name and stated type say."""
    if data.startswith(IMAGE_STARTS) and not (image := _image(data)).isNull():
        return image
    start = data[:PREVIEWED_BYTES]
    if start.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        text = start.decode("utf-16", errors="replace")
    elif b"\x00" in start:
        return None
    else:
        try:
            text = codecs.getincrementaldecoder("utf-8-sig")().decode(start)
        except UnicodeDecodeError:
            text = start.decode("cp1252", errors="replace")
    return text if len(data) == len(start) else f"{text}\n\n{_('Only the beginning is shown.')}"


def _image(data: bytes) -> QImage:
    buffer = QBuffer()
    buffer.setData(QByteArray(data))
    reader = QImageReader(buffer)
    reader.setAutoTransform(True)
    size = reader.size()
    if size.boundedTo(LARGEST_PREVIEW) != size:
        reader.setScaledSize(size.scaled(LARGEST_PREVIEW, Qt.AspectRatioMode.KeepAspectRatio))
    return reader.read()
