"""Turns a path into the tab that fits what it holds."""

import os
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from viewer.document.errors import LockedPdf, Unreadable
from viewer.language import _
from viewer.ui.background import run_in_background, soon, when_done
from viewer.ui.files import namesake
from viewer.ui.loading import Loaded, Request, member_of, start_loading
from viewer.ui.settings import settings

if TYPE_CHECKING:
    from viewer.formats.file import InvoiceFile
    from viewer.ui.tab import InvoiceTab
    from viewer.ui.window import MainWindow


class Opener(QObject):
    progressed = Signal()

    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.waiting: list[Request] = []
        self._pages_for: dict[Request, Path] = {}

    def open(self, request: Request, *, front: bool = True, replacing: QWidget | None = None) -> None:
        request = replace(request, path=Path(os.path.abspath(request.path)))
        future = start_loading(request)
        self.waiting.append(request)
        self.progressed.emit()
        arrive = partial(self._prepare, request, front, replacing)
        when_done(future, arrive, lambda error: arrive(Loaded([_unexpected(error)])), owner=self)

    def cancel(self) -> None:
        self.waiting.clear()

    def _prepare(self, request: Request, front: bool, replacing: QWidget | None, loaded: Loaded) -> None:
        """Making a tab and showing it in one go would stall the window."""
        made = None
        try:
            if len(loaded.results) == 1 and not isinstance(only := loaded.results[0], Unreadable):
                made = self._window.make_tab(only, request.invoice, loaded.sheets, front)
        except Exception as error:
            loaded = Loaded([_unexpected(error)])
        soon(partial(self._arrive, request, front, replacing, loaded, made), self)

    def _arrive(
        self, request: Request, front: bool, replacing: QWidget | None, loaded: Loaded, made: "InvoiceTab | None"
    ) -> None:
        try:
            if request not in self.waiting:
                return
            self.waiting.remove(request)
            if not loaded.results:
                self._window.request_folder(request.path)
            elif len(loaded.results) > 1:
                self._show_bundle(request, loaded.results, front)
            elif isinstance(only := loaded.results[0], Unreadable):
                self._show_refusal(request, only, front)
            else:
                tab = self._window.open_file(only, request.invoice, front=front, made=made)
                if request in self._pages_for:
                    tab.pages.compare_with(self._pages_for.pop(request))
            if replacing is not None:
                self._window.replace_by_current(replacing)
            if any(not isinstance(result, Unreadable) for result in loaded.results):
                run_in_background(partial(settings().remember_file, request.path))
        finally:
            if made and made not in self._window.tabs:  # the file was open already, or the window has closed
                made.state.close()
                made.deleteLater()
            self.progressed.emit()

    def _show_bundle(self, request: Request, members: "Sequence[InvoiceFile | Unreadable]", front: bool) -> None:
        from viewer.ui.other_pages import BundlePage

        def open_member(member: "InvoiceFile | Unreadable") -> None:
            if isinstance(member, Unreadable):
                self._show_refusal(replace(request, member=member_of(member)), member, front=True)
            else:
                self._window.open_file(member)

        self._window.add_file_page(BundlePage(request.path, members, open_member), front)

    def _show_refusal(self, request: Request, error: Unreadable, front: bool) -> None:
        from viewer.ui.other_pages import FilePage, PasswordPage, PlainPdfPage, RefusalPage

        def again(password: str = request.password) -> None:
            if not self.waiting:
                self.open(replace(request, password=password), replacing=page)

        def offer(data: Path | None) -> None:
            if data and isinstance(page, PlainPdfPage):
                page.offer_data(data.name, partial(self._compare, data, request.path, page))

        page: FilePage
        if error.pages:
            page = PlainPdfPage(request.path, error, request.password)
            if not error.member:
                run_in_background(lambda: namesake(request.path, ".xml"), offer, owner=page)
        elif isinstance(error, LockedPdf):
            page = PasswordPage(request.path, error, again)
        else:
            page = RefusalPage(request.path, error, again)
        self._window.add_file_page(page, front)

    def _compare(self, data: Path, pages: Path, replacing: QWidget) -> None:
        self._pages_for[Request(data)] = pages
        self.open(Request(data), replacing=replacing)


def _unexpected(error: Exception) -> Unreadable:
    cause = f"{type(error).__name__}: {error}"
    return Unreadable(
        "cannot-read", _("The file could not be read because of an internal error ({error}).").format(error=cause)
    )
