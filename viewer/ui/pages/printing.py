"""Print pages."""

from PySide6.QtCore import QRectF, QSizeF, Qt
from PySide6.QtGui import QPainter, QTransform
from PySide6.QtPrintSupport import QPrintDialog, QPrinter
from PySide6.QtWidgets import QProgressDialog, QWidget

from viewer.language import _
from viewer.ui.background import run_in_background
from viewer.ui.pages.canvas import to_qimage
from viewer.ui.pages.sheets import Image, Sheets, page_thread
from viewer.ui.widgets import tell

DOTS_PER_POINT = 300 / 72


def ask_and_print(parent: QWidget, sheets: Sheets, title: str) -> None:
    printer = QPrinter(QPrinter.PrinterMode.HighResolution)
    printer.setDocName(title)
    dialog = QPrintDialog(printer, parent)
    dialog.setMinMax(1, len(sheets.sizes))
    if dialog.exec():
        PrintJob(parent, sheets, printer)
    dialog.deleteLater()


class PrintJob(QProgressDialog):
    """Sends one page after the other, so that the window stays alive and Cancel works."""

    def __init__(self, parent: QWidget, sheets: Sheets, printer: QPrinter) -> None:
        pages = list(range(max(printer.fromPage(), 1) - 1, printer.toPage() or len(sheets.sizes)))
        super().__init__(_("Printing…"), _("Cancel"), 0, len(pages), parent)
        self._sheets, self._printer, self._pages, self._printed = sheets, printer, pages, 0
        self.setMinimumDuration(500)
        printer.setFullPage(True)  # an invoice brings its own margins
        self._painter = QPainter()
        if self._painter.begin(printer):
            self._next()
        else:
            self._fail(OSError(_("The printer does not answer, or its file cannot be written.")))

    def _next(self) -> None:
        if self.wasCanceled():
            self._printer.abort()
        if self.wasCanceled() or self._printed == len(self._pages):
            self._finish()
            return
        page = self._pages[self._printed]
        run_in_background(
            lambda: self._sheets.render(page, DOTS_PER_POINT), self._put, self._fail, owner=self, on=page_thread
        )

    def _put(self, rendered: Image) -> None:
        if self._printed:
            self._printer.newPage()
        image, paper = to_qimage(rendered), QRectF(self._painter.viewport())
        if (image.width() > image.height()) != (paper.width() > paper.height()):
            image = image.transformed(QTransform().rotate(-90))
        target = QRectF(paper.topLeft(), QSizeF(image.size()).scaled(paper.size(), Qt.AspectRatioMode.KeepAspectRatio))
        target.moveCenter(paper.center())
        self._painter.drawImage(target, image)
        self._printed += 1
        self.setValue(self._printed)
        self._next()

    def _fail(self, error: Exception) -> None:
        self._printer.abort()
        tell(self.parentWidget(), _("Print"), _("The pages could not be printed. {reason}").format(reason=error))
        self._finish()

    def _finish(self) -> None:
        if self._painter.isActive():
            self._painter.end()
        self.reset()
        self.deleteLater()
