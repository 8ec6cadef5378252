"""The main window: a tab for each open file, and the seam through which editing, export and the desk plug in."""

from collections.abc import Callable, Iterable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QByteArray, QEvent, QSize, Qt, QTimer, Signal
from PySide6.QtGui import QAction, QCloseEvent, QDragEnterEvent, QDropEvent, QShowEvent
from PySide6.QtWidgets import QFileDialog, QMainWindow, QMenu, QStackedWidget, QTabBar, QTabWidget, QWidget

from viewer.formats.file import InvoiceFile
from viewer.language import _
from viewer.resources import resource_path
from viewer.ui.background import soon
from viewer.ui.files import ask_for_invoices, dropped_paths
from viewer.ui.icons import application_icon, icon, tone_icon
from viewer.ui.loading import Request
from viewer.ui.menus import Menus
from viewer.ui.opener import Opener
from viewer.ui.pages.sheets import Sheets
from viewer.ui.settings import settings
from viewer.ui.tab import InvoiceTab
from viewer.ui.theme import theme
from viewer.ui.widgets import ElidedLabel, Label, action, literal, one_line, shortened, tool_button, tooltip
from viewer.ui.wording import PRODUCT, location_text

if TYPE_CHECKING:
    from viewer.ui.other_pages import FilePage


class MainWindow(QMainWindow):
    tab_opened = Signal(object)
    tab_closed = Signal(object)
    current_changed = Signal()
    folder_requested = Signal(object)
    invoice_appeared = Signal()
    features_needed = Signal()  # at once, if they are not plugged in yet
    language_changed = Signal()

    def __init__(self) -> None:
        theme().apply(settings().get("theme", "system"))
        super().__init__()
        self._take_theme()
        theme().changed.connect(self._take_theme)
        self.close_guards: list[Callable[[InvoiceTab], bool]] = []
        self.setWindowIcon(application_icon())
        self.setWindowTitle(PRODUCT)
        self.setAcceptDrops(True)
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.NoContextMenu)  # its only entry would hide the toolbar
        self._files = QTabWidget(movable=True, elideMode=Qt.TextElideMode.ElideNone, usesScrollButtons=True)
        for part in (self._files, self._files.tabBar()):
            part.setObjectName("files")
        self._files.tabBar().setAccessibleName(_("Open files"))
        self._files.currentChanged.connect(self._show_current)
        self._waiting = Label(role="muted")
        self._waiting.setAlignment(Qt.AlignmentFlag.AlignCenter)
        self.start_page: QWidget | None = None
        self._stack = QStackedWidget()
        self._stack.addWidget(self._waiting)
        self._stack.addWidget(self._files)
        self.setCentralWidget(self._stack)
        self.toolbar = self.addToolBar(_("Toolbar"))
        self.toolbar.setAccessibleName(_("Toolbar"))
        self.toolbar.setMovable(False)
        self.toolbar.setIconSize(QSize(18, 18))
        self.toolbar.setToolButtonStyle(Qt.ToolButtonStyle.ToolButtonTextBesideIcon)
        self.statusBar().setSizeGripEnabled(False)
        self._location = ElidedLabel(role="muted")
        self._location.setContentsMargins(12, 0, 12, 0)
        self.statusBar().addWidget(self._location, 1)
        self.opener = Opener(self)
        self.opener.progressed.connect(self._show_progress)
        self.commands = Menus(self)
        if not self.restoreGeometry(QByteArray.fromBase64(settings().get("geometry", "").encode())):
            self.resize(QSize(1440, 940).boundedTo(self.screen().availableSize() * 0.96))

    def menu(self, name: str) -> QMenu:
        """One of "file", "edit", "view", "invoice", "tools" and "help"."""
        return self.commands.menus[name]

    def add_file_action(self, new: QAction) -> None:
        """Put an action into the File menu, above printing and closing."""
        self.menu("file").insertAction(self.commands.end_of_file_actions, new)

    @property
    def pages(self) -> list[QWidget]:
        """Whatever has a tab."""
        return [page for at in range(self._files.count()) if (page := self._files.widget(at))]

    @property
    def tabs(self) -> list[InvoiceTab]:
        return [page for page in self.pages if isinstance(page, InvoiceTab)]

    @property
    def current_page(self) -> QWidget | None:
        return self._files.currentWidget()

    @property
    def current(self) -> InvoiceTab | None:
        page = self.current_page
        return page if isinstance(page, InvoiceTab) else None

    def open_paths(self, paths: Iterable[Path | str], member: str | None = None, invoice: int | None = None) -> None:
        """Read the files in the background. The first comes to the front, and none gets a second tab."""
        for number, path in enumerate(paths):
            self.opener.open(Request(Path(path), member, invoice), front=number == 0)

    def make_tab(self, file: InvoiceFile, invoice: int | None, sheets: Sheets | None, front: bool) -> InvoiceTab:
        """For `open_file`, which takes about as long again."""
        return InvoiceTab(file, invoice or 1, sheets, self.size() if front else None)

    def open_file(
        self, file: InvoiceFile, invoice: int | None = None, *, front: bool = True, made: InvoiceTab | None = None
    ) -> InvoiceTab:
        tab = next((tab for tab in self.tabs if _is_same(tab.state.original, file)), None)
        if tab is None:
            tab = made or self.make_tab(file, invoice, None, front)
            tab.judged.connect(partial(self._show_verdict, tab))
            tab.embedded_requested.connect(self._open_embedded)
            tab.appeared.connect(self._note_first_paint)
            self.add_page(tab, tab.title, front=False)
            if front and tab.pages.view.sheets:  # the features can wait the moment until those are on screen
                tab.appeared.connect(partial(soon, partial(self._announce, tab), tab))
            else:
                self.tab_opened.emit(tab)
            tab.await_pages()
        elif invoice:
            tab.state.choose_invoice(invoice)
        if front:
            self.show_page(tab)
            tab.pages.view.render_next()  # on another core, while the rest of the tab is painted
        self._show_verdict(tab)
        return tab

    def ask_and_open(self) -> None:
        self.open_paths(ask_for_invoices(self))

    def ask_and_open_folder(self) -> None:
        if folder := QFileDialog.getExistingDirectory(self, _("Open a folder")):
            self.request_folder(Path(folder))

    def open_example(self) -> None:
        self.open_paths([resource_path("examples", "example.pdf")])

    def request_folder(self, folder: Path) -> None:
        self.features_needed.emit()
        self.folder_requested.emit(folder)

    def add_page(self, widget: QWidget, title: str, *, front: bool = True) -> None:
        at = self._files.addTab(widget, literal(shortened(title, 36)))
        close = tool_button(action(widget, _("Close"), lambda: self.close_tab(widget), icon_name="close"))
        close.setObjectName("close-tab")
        close.setIconSize(QSize(14, 14))
        close.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._files.tabBar().setTabButton(at, QTabBar.ButtonPosition.RightSide, close)
        self._files.setTabIcon(
            at,
            widget.windowIcon()
            if widget.testAttribute(Qt.WidgetAttribute.WA_SetWindowIcon)
            else icon("folder-outline", "muted"),
        )
        self._show_progress()
        if front:
            self.show_page(widget)

    def add_file_page(self, page: "FilePage", front: bool) -> None:
        """A file that is no single invoice. It takes the place of an earlier try at the same file."""
        page.setWindowIcon(icon("folder-zip-outline", "muted") if page.tone == "neutral" else tone_icon(page.tone))
        same = [
            each
            for each in self.pages
            if isinstance(each, type(page)) and (each.path, each.member) == (page.path, page.member)
        ]
        self.add_page(page, page.title, front=front)
        self._files.setTabToolTip(self._files.indexOf(page), tooltip(str(page.path), page.member))
        for earlier in same:
            self._replace(earlier, page)

    def replace_by_current(self, old: QWidget) -> None:
        if old in self.pages and self.current_page not in (old, None):
            self._replace(old, self._files.currentWidget())

    def show_page(self, widget: QWidget) -> None:
        self._files.setCurrentWidget(widget)
        widget.setFocus()

    def step_page(self, by: int) -> None:
        if pages := self.pages:
            self.show_page(pages[(self._files.currentIndex() + by) % len(pages)])

    def close_tab(self, page: QWidget) -> bool:
        """False if the user chose to keep it."""
        if not self._may_close(page):
            return False
        self._remove(page)
        return True

    def come_forward(self, paths: Iterable[Path] = ()) -> None:
        """For a second start of the program, and for macOS's file-open event."""
        self.open_paths(paths)
        self.setWindowState(self.windowState() & ~Qt.WindowState.WindowMinimized)
        self.raise_()
        self.activateWindow()

    def event(self, event: QEvent) -> bool:
        """Holds the interpreter's lock through a repaint. Each cell would else wait for it while a thread works."""
        return super().event(event)

    def showEvent(self, event: QShowEvent) -> None:
        self._show_progress()

    def closeEvent(self, event: QCloseEvent) -> None:
        if not all(self._may_close(page) for page in self.pages):
            event.ignore()
            return
        settings().set("geometry", bytes(self.saveGeometry().toBase64().data()).decode())
        self.hide()
        self.opener.cancel()
        for page in reversed(self.pages):
            self._remove(page)

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if dropped_paths(event.mimeData()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        self.open_paths(dropped_paths(event.mimeData()))
        event.acceptProposedAction()

    def _take_theme(self) -> None:
        self.setStyleSheet(theme().style_sheet)

    def _may_close(self, page: QWidget) -> bool:
        if not isinstance(page, InvoiceTab):
            return True
        if page.state.modified:
            self.show_page(page)  # so that the user sees what the question is about
        return all(guard(page) for guard in self.close_guards)

    def _replace(self, old: QWidget, new: QWidget) -> None:
        self._files.tabBar().moveTab(self._files.indexOf(new), self._files.indexOf(old))
        self._remove(old)

    def _remove(self, page: QWidget) -> None:
        self._files.removeTab(self._files.indexOf(page))
        if isinstance(page, InvoiceTab):
            page.state.close()
            self.tab_closed.emit(page)
        page.close()
        page.deleteLater()
        self._show_progress()

    def _open_embedded(self, name: str) -> None:
        if self.current:
            source = self.current.state.file.source
            self.opener.open(Request(source.path, source.member, xml_name=name, password=source.password))

    def _announce(self, tab: InvoiceTab) -> None:
        if tab in self.tabs:
            self.tab_opened.emit(tab)
            self.current_changed.emit()

    def _note_first_paint(self) -> None:
        self._show_title()
        QTimer.singleShot(10, self, self.invoice_appeared.emit)

    def _show_progress(self) -> None:
        waiting = self.opener.waiting
        text = _("Opening {name}…").format(name=one_line(waiting[0].path.name, 80)) if waiting else ""
        if text or self.statusBar().currentMessage() == self._waiting.text():
            self.statusBar().showMessage(text)
        self._waiting.setText(text)
        if self._files.count() or waiting:
            self._stack.setCurrentWidget(self._files if self._files.count() else self._waiting)
        elif self.isVisible():
            self._stack.setCurrentWidget(self._start_page())
            self._start_page().setFocus()

    def _start_page(self) -> QWidget:
        from viewer.ui.start import StartPage

        if self.start_page is None:
            self.start_page = StartPage(self)
            self._stack.addWidget(self.start_page)
        return self.start_page

    def _show_current(self) -> None:
        self._show_title()
        self.current_changed.emit()

    def _show_verdict(self, tab: InvoiceTab) -> None:
        at, source = self._files.indexOf(tab), tab.state.file.source
        text = literal(shortened(tab.title, 36)) + (" •" if tab.state.modified else "")
        hint = tooltip(str(source.path), source.member, source.xml_name, tab.verdict.title)
        if at >= 0 and (text, hint) != (self._files.tabText(at), self._files.tabToolTip(at)):
            self._files.setTabText(at, text)
            self._files.setTabToolTip(at, hint)
            self._files.setTabIcon(at, tone_icon(tab.verdict.tone))
        self._show_title()

    def _show_title(self) -> None:
        """The title holds the invoice's number once the invoice is on screen."""
        tab, names = self.current, []
        if tab is not None:
            invoice = tab.state.invoice
            names = [invoice.number.text, invoice.seller_name.text] if tab.is_on_screen else [tab.title]
        elif self._files.count():
            names = [self._files.tabText(self._files.currentIndex()).replace("&&", "&")]
        self._location.setText(location_text(tab.state.file.source) if tab else "")
        title = " – ".join([*(one_line(name, 100) for name in names if name), PRODUCT])
        self.setWindowTitle(title.replace("[*]", "[*][*]"))  # Qt's mark for a modified window


def _is_same(one: InvoiceFile, other: InvoiceFile) -> bool:
    return one.source == other.source and one.document.steps == other.document.steps
