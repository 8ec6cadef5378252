"""The bar for finding text, on the pages or in the XML."""

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QFrame, QLineEdit, QWidget

from viewer.language import _
from viewer.ui.background import Job, run_in_background
from viewer.ui.pages.text import find_in
from viewer.ui.pages.view import Hit, PageView
from viewer.ui.widgets import Label, action, row, tool_button

MOST_HITS = 2000


class FindBar(QFrame):
    stepped = Signal(int)  # 1 for the next match, -1 for the previous one

    def __init__(self, searched: QWidget, placeholder: str) -> None:
        super().__init__()
        self.setObjectName("strip")
        self._searched = searched
        self.box = QLineEdit(placeholderText=placeholder)
        self.box.setAccessibleName(placeholder)
        self.count = Label(role="muted")
        buttons = (
            action(self, _("Previous match"), lambda: self.stepped.emit(-1), icon_name="chevron-up"),
            action(self, _("Next match"), lambda: self.stepped.emit(1), icon_name="chevron-down"),
            action(self, _("Close"), self.finish, icon_name="close"),
        )
        self.setLayout(row(self.box, self.count, *map(tool_button, buttons), margins=(10, 4, 8, 4), spacing=4))
        self.hide()

    def start(self) -> None:
        self.show()
        self.box.setFocus()
        self.box.selectAll()

    def finish(self) -> None:
        self.box.clear()
        self.hide()
        self._searched.setFocus()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.finish()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter):
            self.stepped.emit(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
        else:
            super().keyPressEvent(event)


class PageFinder(FindBar):
    def __init__(self, view: PageView) -> None:
        super().__init__(view, _("Find on the pages"))
        self._view = view
        self._hits: list[Hit] = []
        self._position = 0
        self._job: Job | None = None
        self.box.textChanged.connect(self.search)
        self.stepped.connect(self._step)

    def search(self) -> None:
        sheets, wanted = self._view.sheets, self.box.text()
        if self._job:
            self._job.cancel()
        if not sheets or not wanted.strip():
            self._found([])
            return

        def look() -> list[Hit]:
            pages = range(len(sheets.sizes))
            return [(page, boxes) for page in pages for boxes in find_in(sheets.words(page), wanted)][:MOST_HITS]

        self._job = run_in_background(look, self._found, owner=self)

    def _found(self, hits: list[Hit]) -> None:
        self._hits = hits
        self._position = next((at for at, hit in enumerate(hits) if hit[0] >= self._view.current_page), 0)
        self._step(0)

    def _step(self, by: int) -> None:
        if not self._hits:
            self.count.setText(_("Not found") if self.box.text().strip() else "")
            self._view.show_hits([], None)
            return
        self._position = (self._position + by) % len(self._hits)
        self.count.setText(_("{position} of {count}").format(position=self._position + 1, count=len(self._hits)))
        self._view.show_hits(self._hits, self._hits[self._position])
