"""What the window shows while nothing is open."""

from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QShowEvent
from PySide6.QtWidgets import QFrame, QListWidget, QListWidgetItem, QWidget

from viewer.language import _
from viewer.ui.data import cells
from viewer.ui.icons import application_icon, icon
from viewer.ui.settings import settings
from viewer.ui.two_lines import TwoLines
from viewer.ui.widgets import IconLabel, Label, button, column, row, scale_font
from viewer.ui.wording import PRODUCT, folder_text

if TYPE_CHECKING:
    from viewer.ui.window import MainWindow

SHOWN_RECENT = 4
FORMATS = "Factur-X · ZUGFeRD · XRechnung · Peppol · UBL · CII · ebInterface · e-arve · XBD"


class StartPage(QWidget):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__()
        self._window = window
        self._paths: list[Path] = []
        logo, title = Label(), Label(PRODUCT)
        logo.setPixmap(application_icon().pixmap(QSize(72, 72), self.devicePixelRatioF()))
        scale_font(title, 2.0, bold=True)
        promise = Label(
            _("See at a glance whether the pages of an invoice say the same as its data."), "muted", wrap=True
        )
        self.open_button = button(_("Open invoices…"), window.ask_and_open, primary=True)
        self.example_button = button(_("Try the example"), window.open_example)
        buttons = row(
            None, self.open_button, button(_("Open a folder…"), window.ask_and_open_folder), self.example_button, None
        )
        drop, formats = (
            Label(_("or drop files, mails, archives or a folder here"), "muted"),
            Label(FORMATS, "muted", wrap=True),
        )
        scale_font(formats, 0.92)
        for label in (logo, title, promise, drop, formats):
            label.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._recent_title = Label(_("Recent files"), "strong")
        self.recent = QListWidget()
        self.recent.setAccessibleName(_("Recent files"))
        self.recent.setItemDelegate(TwoLines(self.recent))
        self.recent.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.recent.setCursor(Qt.CursorShape.PointingHandCursor)
        self.recent.itemClicked.connect(self._open_recent)
        self.recent.itemActivated.connect(self._open_recent)
        parts = (
            column(logo, title, promise, spacing=6),
            column(buttons, drop, spacing=10),
            column(self._recent_title, self.recent, spacing=6),
        )
        card = QFrame()
        card.setObjectName("card")
        card.setFixedWidth(40 * self.fontMetrics().height())
        card.setLayout(column(*parts, margins=(40, 32, 40, 24), spacing=22))
        privacy = row(
            None,
            IconLabel("shield-lock-outline", "muted", 16),
            Label(_("Your invoices never leave this computer, and an original is never changed."), "muted"),
            None,
            spacing=6,
        )
        self.setLayout(
            column(None, row(None, card, None), privacy, formats, None, margins=(12, 12, 12, 12), spacing=10)
        )
        self.setFocusProxy(self.open_button)

    def showEvent(self, event: QShowEvent) -> None:
        self._paths = settings().recent_files[:SHOWN_RECENT]
        self.recent.clear()
        for path in self._paths:
            item = QListWidgetItem(icon("file-document-outline", "muted"), path.name)
            item.setData(cells.SPOKEN, folder_text(path))
            self.recent.addItem(item)
        self.recent.setMaximumHeight(max(self.recent.sizeHintForRow(0), 0) * len(self._paths) + 2)
        self.recent.setVisible(bool(self._paths))
        self._recent_title.setVisible(bool(self._paths))

    def _open_recent(self, item: QListWidgetItem) -> None:
        self._window.open_paths([self._paths[self.recent.row(item)]])
