"""Pages with their controls: where they are from, page number, zoom and find."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QSizePolicy, QWidget

from viewer.language import _
from viewer.ui.background import Job, run_in_background
from viewer.ui.pages.canvas import ACTUAL_SIZE
from viewer.ui.pages.find import PageFinder
from viewer.ui.pages.sheets import Sheets
from viewer.ui.pages.view import PageView
from viewer.ui.widgets import ElidedLabel, Label, action, column, row, strip, tool_button


class PagePane(QWidget):
    def __init__(self, sheets: Sheets | None = None) -> None:
        super().__init__()
        self.view = PageView()
        self.finder = PageFinder(self.view)
        self.origin = ElidedLabel(role="muted")
        self.origin.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.position, self._zoom = Label(role="muted"), Label(role="muted")
        self._zoom.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self._zoom.setMinimumWidth(self.fontMetrics().horizontalAdvance("000 %"))
        self.placeholder = Label(role="muted", wrap=True)
        self.placeholder.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.view.viewport().setLayout(column(self.placeholder, margins=(32, 0, 32, 0)))
        self._job: Job | None = None
        zoom_out, zoom_in, fit, find = (
            tool_button(action(self, text, run, icon_name=name))
            for text, run, name in (
                (_("Zoom out"), self.view.zoom_out, "minus"),
                (_("Zoom in"), self.view.zoom_in, "plus"),
                (_("Fit width"), self.view.fit_width, "arrow-expand-horizontal"),
                (_("Find on the pages"), self.finder.start, "magnify"),
            )
        )
        self.tools = row(zoom_out, self._zoom, zoom_in, fit, find, spacing=1)
        controls = row(self.origin, self.position, self.tools, margins=(16, 3, 8, 3), spacing=12)
        controls.setStretch(0, 1)
        self.top = column(strip(controls), self.finder)
        self.setLayout(column(self.top, self.view))
        self.view.moved.connect(self._show_position)
        self.show_sheets(sheets)

    def load(self, make: Callable[[], Sheets], waiting: str, *, keep_place: bool = False) -> None:
        """Show the pages that `make` returns off the UI thread, or why it could not."""
        if not keep_place:
            self.show_sheets(None, waiting)
        if self._job:
            self._job.cancel()
        self._job = run_in_background(
            make,
            lambda sheets: self.show_sheets(sheets, keep_place=keep_place),
            lambda error: self.show_sheets(None, _("The pages cannot be shown. {reason}").format(reason=error)),
            owner=self,
        )

    def show_sheets(self, sheets: Sheets | None, instead: str = "", *, keep_place: bool = False) -> None:
        self.view.set_sheets(sheets, keep_place=keep_place)
        self.placeholder.setText(instead)
        self.placeholder.setVisible(sheets is None)
        self.finder.search()

    def _show_position(self) -> None:
        view = self.view
        text = _("Page {page} of {count}").format(page=view.current_page + 1, count=view.page_count)
        self.position.setText(text if view.page_count else "")
        self._zoom.setText(f"{round(100 * view.scale / ACTUAL_SIZE)} %" if view.page_count else "")
