"""Tabs for what is no single invoice: a refusal, a locked PDF, a PDF without data, an archive or a mail."""

from collections.abc import Callable, Sequence
from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QFrame, QLayout, QLineEdit, QListWidget, QListWidgetItem, QWidget

from viewer.document.errors import Unreadable
from viewer.document.source import safe_name
from viewer.formats.file import InvoiceFile
from viewer.invoice.display import display
from viewer.language import _
from viewer.ui.data import cells
from viewer.ui.icons import icon, tone_icon
from viewer.ui.pages.pane import PagePane
from viewer.ui.pages.sheets import Sheets
from viewer.ui.theme import Tone
from viewer.ui.two_lines import TwoLines
from viewer.ui.widgets import Banner, IconLabel, Label, action, button, column, literal, one_line, row, shortened, strip
from viewer.ui.wording import total_text


class FilePage(QWidget):
    tone: Tone = "error"

    def __init__(self, path: Path, member: str = "") -> None:
        super().__init__()
        self.path, self.member = path, member
        self.title = one_line(safe_name(member) if member else path.name, 80)

    def show_card(self, picture: IconLabel, heading: str, *below: QWidget | QLayout) -> None:
        texts = column(Label(heading, "heading", wrap=True), Label(self.title, "muted", wrap=True), *below, spacing=10)
        card = QFrame()
        card.setObjectName("card")
        card.setFixedWidth(34 * self.fontMetrics().height())
        card.setLayout(row(column(picture, None), texts, margins=(28, 28, 28, 28), spacing=18))
        self.setLayout(column(None, row(None, card, None), None, None))


class RefusalPage(FilePage):
    def __init__(self, path: Path, error: Unreadable, try_again: Callable[[], None]) -> None:
        super().__init__(path, error.member)
        self.error = error
        self.message = Label(shortened(error.message, 1000), wrap=True, selectable=True)
        self.retry = button(_("Try again"), try_again)
        self.setFocusProxy(self.retry)
        self.setAccessibleDescription(error.message)
        picture = IconLabel("file-alert-outline", "error", 44)
        self.show_card(picture, _("This file cannot be opened"), self.message, row(self.retry, None))


class PasswordPage(FilePage):
    tone: Tone = "warning"

    def __init__(self, path: Path, error: Unreadable, unlock: Callable[[str], None]) -> None:
        super().__init__(path, error.member)
        self.message = Label(error.message, wrap=True)
        self.password = QLineEdit(echoMode=QLineEdit.EchoMode.Password, placeholderText=_("Password"))
        self.password.setAccessibleName(_("Password"))
        confirm = button(_("Open"), lambda: unlock(self.password.text()), primary=True)
        self.password.returnPressed.connect(confirm.click)
        self.setFocusProxy(self.password)
        remark = Label(_("The password is not stored."), "muted")
        picture = IconLabel("lock-outline", "warning", 44)
        self.show_card(picture, _("Enter the password"), self.message, row(self.password, confirm), remark)


class PlainPdfPage(FilePage):
    """The pages of a PDF whose data is absent or broken."""

    def __init__(self, path: Path, error: Unreadable, password: str = "") -> None:
        super().__init__(path, error.member)
        data = error.pages or b""
        self.tone = "warning" if error.code == "no-invoice-in-pdf" else "error"
        self.banner = Banner(f"{error.message} {_('Nothing has been checked.')}", self.tone)
        self.pages = PagePane()
        self.pages.view.fit_at_most(1.4)
        self.pages.load(lambda: Sheets(data, password), _("Opening the pages…"))
        self.setFocusProxy(self.pages.view)
        layout = column(self.banner, self.pages)
        layout.setStretch(1, 1)
        self.setLayout(layout)

    def focus_search(self) -> None:
        self.pages.finder.start()

    def offer_data(self, name: str, compare: Callable[[], None]) -> None:
        offer = action(None, _("Compare with {name}").format(name=literal(one_line(name, 40))), compare)
        self.banner.show_message(self.banner.text, self.tone, [offer])


class BundlePage(FilePage):
    """The invoices in an archive or a mail."""

    tone: Tone = "neutral"

    def __init__(
        self,
        path: Path,
        members: Sequence[InvoiceFile | Unreadable],
        open_member: Callable[[InvoiceFile | Unreadable], None],
    ) -> None:
        super().__init__(path)
        self._members, self._open_member = members, open_member
        self.list = QListWidget()
        self.list.setUniformItemSizes(True)
        self.list.setSelectionMode(QListWidget.SelectionMode.ExtendedSelection)
        self.list.setAccessibleName(_("Invoices in this file"))
        self.list.setItemDelegate(TwoLines(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for member in members:
            self.list.addItem(_entry(member))
        self.list.setCurrentRow(0)
        self.list.activated.connect(self._open_selected)
        self.setFocusProxy(self.list)
        hint = _("Invoices in this file: {count}. Each is checked when you open it.").format(count=len(members))
        names = column(Label(self.title, "heading"), Label(hint, "muted"), spacing=1)
        top = row(names, None, button(_("Open"), self._open_selected, primary=True), margins=(16, 10, 12, 10))
        self.setLayout(column(strip(top), self.list))

    def _open_selected(self) -> None:
        for number in sorted(index.row() for index in self.list.selectedIndexes()):
            self._open_member(self._members[number])


def _entry(member: InvoiceFile | Unreadable) -> QListWidgetItem:
    if isinstance(member, Unreadable):
        picture, first, second = tone_icon("error"), member.message, member.member
    else:
        invoice = member.invoices[0]
        texts = (invoice.seller_name.text, invoice.number.text, display(invoice.issue_date), total_text(invoice))
        picture, first, second = (
            icon("file-document-outline", "muted"),
            "  ·  ".join(filter(None, texts)),
            member.source.member,
        )
    item = QListWidgetItem(picture, one_line(first))
    item.setData(cells.SPOKEN, one_line(second))
    return item
