"""The strips beneath the banner: another invoice in the PDF, pages on offer, OCR, a check that is missing."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QWidget

from viewer.language import _
from viewer.ui.background import run_in_background
from viewer.ui.files import namesake
from viewer.ui.jobs import Pages
from viewer.ui.state import InvoiceState
from viewer.ui.theme import Tone
from viewer.ui.verdict import judge, not_checked_text, whole_gaps
from viewer.ui.widgets import Banner, action, column, literal, one_line

MOST_OFFERS = 3


class Notices(QWidget):
    def __init__(
        self, state: InvoiceState, compare_with: Callable[[Path], None], open_embedded: Callable[[str], None]
    ) -> None:
        super().__init__()
        self._state, self._compare_with = state, compare_with
        self._namesake: Path | None = None
        self._declined = False
        self._banners: dict[str, Banner] = {}
        self._column = column()
        self.setLayout(self._column)
        self._offer_other_invoices(open_embedded)
        self._offer_pages()
        source = state.file.source
        if source.container != "pdf" and not source.member:
            run_in_background(lambda: namesake(source.path, ".pdf"), self._take_namesake, owner=self)
        state.changed.connect(self._offer_pages)
        state.pages_changed.connect(self._offer_pages)
        state.checked.connect(self._show_limits)

    def add(self, widget: QWidget) -> None:
        self._column.addWidget(widget)

    def _banner(self, name: str, wanted: bool) -> Banner | None:
        if wanted and name not in self._banners:
            self._banners[name] = Banner()
            self.add(self._banners[name])
        if name in self._banners:
            self._banners[name].setVisible(wanted)
        return self._banners[name] if wanted else None

    def _offer_other_invoices(self, open_embedded: Callable[[str], None]) -> None:
        source = self._state.file.source
        names = [*source.other_invoices, *source.copies]
        if banner := self._banner("others", bool(names)):
            if source.other_invoices:
                text = _("This PDF holds different invoices. You are looking at {name}.")
            else:
                text = _("This PDF holds the same invoice more than once. You are looking at {name}.")
            actions = [
                action(None, _("Open {name}").format(name=literal(one_line(name, 40))), partial(open_embedded, name))
                for name in names[:MOST_OFFERS]
            ]
            tone: Tone = "warning" if source.other_invoices else "neutral"
            banner.show_message(text.format(name=one_line(source.xml_name, 60)), tone, actions)

    def _take_namesake(self, path: Path | None) -> None:
        self._namesake = path
        self._offer_pages()

    def _offer_pages(self) -> None:
        state, offers = self._state, {}
        if state.pages is None and not self._declined:
            offers = {self._namesake.name: partial(self._compare_with, self._namesake)} if self._namesake else {}
            for each in state.attachments:
                if each.is_pdf:
                    offers.setdefault(each.safe_name, partial(state.use_pages, Pages(each.data, each.safe_name)))
        if banner := self._banner("pages", bool(offers)):
            if self._namesake:
                text = _("A PDF with the same name lies beside this file. Are those the invoice's pages?")
            else:
                text = _("This file has a PDF attached. Are those the invoice's pages?")
            actions = [
                action(None, _("Compare with {name}").format(name=literal(one_line(name, 32))), take)
                for name, take in list(offers.items())[: MOST_OFFERS - 1]
            ]
            banner.show_message(text, "note", [*actions, action(None, _("No"), self._decline)])

    def _decline(self) -> None:
        self._declined = True
        self._offer_pages()

    def _show_limits(self) -> None:
        comparison = self._state.comparison
        if banner := self._banner("ocr", bool(comparison and comparison.used_ocr)):
            text = _(
                "Scanned text was read by OCR, which can mistake one digit for another. "
                "Look at the amount and the account yourself."
            )
            banner.show_message(text, "note")
        # A finding takes the main banner, and must not hide that a check is missing.
        gaps = whole_gaps(self._state) if judge(self._state).cause else []
        if banner := self._banner("gaps", bool(gaps)):
            banner.show_message(not_checked_text(gaps), "warning")
