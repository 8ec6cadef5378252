"""The window's own commands, with their menus and shortcuts."""

from collections.abc import Callable
from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject
from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QAbstractItemView, QApplication, QMenu

from viewer import __version__
from viewer.language import _
from viewer.ui.files import ask_and_save, ask_for_pdf
from viewer.ui.pages.canvas import ACTUAL_SIZE
from viewer.ui.pages.pane import PagePane
from viewer.ui.settings import settings
from viewer.ui.tab import InvoiceTab
from viewer.ui.widgets import action, literal, tell
from viewer.ui.wording import PRODUCT, folder_text

if TYPE_CHECKING:
    from viewer.ui.window import MainWindow

Key = QKeySequence.StandardKey


class Menus(QObject):
    """`named` has each command by a short name. One that cannot work just now is disabled."""

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.named: dict[str, QAction] = {}
        self._conditions: dict[QAction, Callable[[], object]] = {}
        titles = {
            "file": _("&File"),
            "edit": _("&Edit"),
            "view": _("&View"),
            "invoice": _("&Invoice"),
            "tools": _("&Tools"),
            "help": _("&Help"),
        }
        self.menus = {name: window.menuBar().addMenu(title) for name, title in titles.items()}
        self._fill_file()
        self._fill_edit()
        self._fill_view()
        self._fill_invoice()
        self._fill_rest()
        window.toolbar.addAction(self.named["open"])
        window.current_changed.connect(self._enable)
        window.tab_opened.connect(self._watch)
        self._enable()

    def _add(
        self,
        menu: str,
        name: str,
        text: str,
        run: Callable[[], object],
        shortcut: str | Key | None = None,
        icon_name: str = "",
        when: Callable[[], object] | None = None,
    ) -> QAction:
        made = self.named[name] = action(self._window, text, run, shortcut, icon_name)
        self.menus[menu].addAction(made)
        if when:
            self._conditions[made] = when
        return made

    def _for_invoice(
        self,
        menu: str,
        name: str,
        text: str,
        run: Callable[[InvoiceTab], object],
        shortcut: str | None = None,
        when: Callable[[InvoiceTab], object] = bool,
    ) -> QAction:
        window = self._window
        return self._add(
            menu,
            name,
            text,
            lambda: window.current and run(window.current),
            shortcut,
            when=lambda: window.current and when(window.current),
        )

    def _for_pages(
        self, menu: str, name: str, text: str, run: Callable[[PagePane], object], shortcut: str | Key | None = None
    ) -> QAction:
        return self._add(menu, name, text, lambda: (pane := self._pane()) and run(pane), shortcut, when=self._pane)

    def _pane(self) -> PagePane | None:
        pane = getattr(self._window.current_page, "pages", None)
        return pane if isinstance(pane, PagePane) else None

    def _fill_file(self) -> None:
        window, menu = self._window, self.menus["file"]
        self._add("file", "open", _("Open…"), window.ask_and_open, Key.Open, "folder-open-outline")
        self._add("file", "folder", _("Open a folder…"), window.ask_and_open_folder, "Ctrl+Shift+O")
        self.recent = menu.addMenu(_("Recent files"))
        self.recent.aboutToShow.connect(self._fill_recent)
        menu.addSeparator()
        self.end_of_file_actions = menu.addSeparator()
        self._for_invoice("file", "save-pages", _("Save the pages as PDF…"), _save_pages)
        self._for_pages("file", "print", _("Print…"), self._print, Key.Print)
        menu.addSeparator()
        self._add("file", "close", _("Close"), self._close_current, "Ctrl+W", when=lambda: window.current_page)
        self._add("file", "quit", _("Quit"), window.close, "Ctrl+Q").setMenuRole(QAction.MenuRole.QuitRole)

    def _fill_edit(self) -> None:
        window = self._window
        self._add("edit", "copy", _("Copy"), _copy, Key.Copy, when=lambda: window.current_page)
        self._add("edit", "find", _("Find…"), lambda: (find := self._finder()) and find(), Key.Find, when=self._finder)
        self._for_invoice("edit", "filter", _("Filter the data"), InvoiceTab.start_filter, "Ctrl+L")
        self.menus["edit"].addSeparator()

    def _fill_view(self) -> None:
        window, menu = self._window, self.menus["view"]
        zoom_in = self._for_pages("view", "zoom-in", _("Zoom in"), lambda pane: pane.view.zoom_in())
        zoom_in.setShortcuts([QKeySequence("Ctrl++"), QKeySequence("Ctrl+=")])
        self._for_pages("view", "zoom-out", _("Zoom out"), lambda pane: pane.view.zoom_out(), "Ctrl+-")
        self._for_pages("view", "fit", _("Fit width"), lambda pane: pane.view.fit_width(), "Ctrl+0")
        self._for_pages("view", "actual", _("Actual size"), lambda pane: pane.view.zoom_to(ACTUAL_SIZE))
        marks = self._add("view", "agreement", _("Mark the values that agree"), self._toggle_agreement)
        marks.setCheckable(True)
        marks.setChecked(settings().get("mark_agreement", True))
        menu.addSeparator()
        for at, title in enumerate((_("Data"), _("Lines"), _("XML"), _("Attachments"))):
            self._for_invoice("view", f"panel-{at + 1}", title, partial(_show_panel, at), f"Ctrl+{at + 1}")
        self._for_invoice("view", "area", _("Next area"), InvoiceTab.focus_next_area, "F6")
        menu.addSeparator()
        for name, text, by, keys in (
            ("next-tab", _("Next tab"), 1, "Ctrl+PgDown"),
            ("last-tab", _("Previous tab"), -1, "Ctrl+PgUp"),
        ):
            step = self._add("view", name, text, partial(window.step_page, by), when=lambda: window.current_page)
            step.setShortcuts([QKeySequence(keys), QKeySequence("Ctrl+Tab" if by > 0 else "Ctrl+Shift+Tab")])

    def _fill_invoice(self) -> None:
        add, menu = partial(self._for_invoice, "invoice"), self.menus["invoice"]
        add("next", _("Next finding"), lambda tab: tab.findings.step(1), "F8", lambda tab: tab.state.causes)
        add(
            "previous",
            _("Previous finding"),
            lambda tab: tab.findings.step(-1),
            "Shift+F8",
            lambda tab: tab.state.causes,
        )
        add("again", _("Check again"), lambda tab: tab.state.check_again(), "F5")
        menu.addSeparator()
        add("compare", _("Compare with a PDF…"), _compare, None, lambda tab: tab.state.file.source.container != "pdf")
        add(
            "own-pages",
            _("Stop comparing with that PDF"),
            lambda tab: tab.state.use_pages(None),
            None,
            lambda tab: tab.state.pages and tab.state.pages.name,
        )
        add(
            "box",
            _("Mark the selected value on the page"),
            lambda tab: tab.pages.start_boxing(tab.state.selected_key),
            "Ctrl+B",
            lambda tab: tab.pages.can_box(tab.state.selected_key),
        )
        add(
            "unbox",
            _("Remove my mark"),
            lambda tab: tab.state.place(tab.state.selected_key, None),
            None,
            lambda tab: tab.state.selected_key in tab.state.placed,
        )
        menu.addSeparator()

    def _fill_rest(self) -> None:
        preferences = self._add("tools", "settings", _("Settings…"), self._show_settings, "Ctrl+,", "cog-outline")
        preferences.setMenuRole(QAction.MenuRole.PreferencesRole)
        self._add("help", "example", _("Try the example"), self._window.open_example)
        self._add("help", "keys", _("Keyboard shortcuts"), self._show_shortcuts, "F1")
        self._add("help", "about", _("About {product}").format(product=PRODUCT), self._about).setMenuRole(
            QAction.MenuRole.AboutRole
        )

    def _watch(self, tab: InvoiceTab) -> None:
        for signal in (tab.state.checked, tab.state.selected, tab.state.pages_changed):
            signal.connect(self._enable)
        tab.pages.view.addActions([self.named["box"], self.named["unbox"], self.named["agreement"]])

    def _enable(self) -> None:
        for each, condition in self._conditions.items():
            each.setEnabled(bool(condition()))

    def _fill_recent(self) -> None:
        self.recent.clear()
        for path in settings().recent_files:
            text = literal(f"{path.name}   ({folder_text(path)})")
            self.recent.addAction(action(self.recent, text, partial(self._window.open_paths, [path])))
        forget = action(self.recent, _("Clear the list"), lambda: settings().set("recent_files", []))
        forget.setEnabled(not self.recent.isEmpty())
        self.recent.addSeparator()
        self.recent.addAction(forget)

    def _close_current(self) -> None:
        if self._window.current_page:
            self._window.close_tab(self._window.current_page)

    def _finder(self) -> Callable[[], None] | None:
        """Any page that can be searched has `focus_search`."""
        return getattr(self._window.current_page, "focus_search", None)

    def _print(self, pane: PagePane) -> None:
        from viewer.ui.pages.printing import ask_and_print

        if pane.view.sheets:
            ask_and_print(self._window, pane.view.sheets, self._window.windowTitle())

    def _toggle_agreement(self) -> None:
        wanted = self.named["agreement"].isChecked()
        settings().set("mark_agreement", wanted)
        for tab in self._window.tabs:
            tab.pages.view.shows_agreement = wanted
            tab.pages.view.viewport().update()

    def _show_settings(self) -> None:
        from viewer.ui.dialogs import SettingsDialog

        SettingsDialog(self._window).open()

    def _show_shortcuts(self) -> None:
        from viewer.ui.dialogs import ShortcutsDialog

        ShortcutsDialog(self._window, list[QMenu](self.menus.values())).open()

    def _about(self) -> None:
        paragraphs = (
            f"{PRODUCT} {__version__}",
            _("Your invoices never leave this computer, and an original is never changed."),
            _("Free software under the GNU Affero General Public License, version 3 or later, without any warranty."),
        )
        tell(self._window, _("About {product}").format(product=PRODUCT), "\n\n".join(paragraphs), "note")


def _copy() -> None:
    focus = QApplication.focusWidget()
    if copy := getattr(focus, "copy", None):
        copy()
    elif isinstance(focus, QAbstractItemView) and (text := focus.currentIndex().data()):
        QApplication.clipboard().setText(str(text))


def _show_panel(at: int, tab: InvoiceTab) -> None:
    tab.panels.setCurrentIndex(at)
    tab.panels.currentWidget().setFocus()


def _compare(tab: InvoiceTab) -> None:
    if path := ask_for_pdf(tab, tab.state.file.source.path):
        tab.pages.compare_with(path)


def _save_pages(tab: InvoiceTab) -> None:
    source, sheets = tab.state.file.source, tab.pages.view.sheets
    if sheets:
        name = f"{source.name.rpartition('.')[0] or source.name}.pdf"
        ask_and_save(tab, _("Save the pages as PDF"), source.path, name, sheets.data)
