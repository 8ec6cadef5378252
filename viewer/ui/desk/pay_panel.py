"""What to pay, ready to copy or to scan. With anything in doubt, the warning stands in its place."""

from collections.abc import Callable
from datetime import date
from decimal import Decimal

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QGuiApplication, QPainter, QPaintEvent
from PySide6.QtWidgets import QComboBox, QGridLayout, QToolButton, QWidget

from viewer.desk.payment import EarlyPayment, NoCode, Payment, epc_text, qr_modules
from viewer.invoice.display import format_amount, format_date, format_number, separators
from viewer.language import _
from viewer.ui.widgets import Banner, Label, action, button, column, one_line, row, scale_font, tool_button

_MOST_WARNINGS = 4


class QrCode(QWidget):
    """Dark on white in every theme, with whole pixels to a square."""

    def __init__(self) -> None:
        super().__init__()
        self.setFixedSize(188, 188)
        self.setAccessibleName(_("QR code for a banking app"))
        self.text = ""
        self._modules: list[list[bool]] = []

    def show_text(self, text: str) -> None:
        self.text, self._modules = text, qr_modules(text) if text else []
        self.setVisible(bool(text))
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        ratio, count = self.devicePixelRatioF(), len(self._modules) or 1
        size = int(self.width() * ratio // count) / ratio
        margin = int((self.width() - size * count) * ratio / 2) / ratio
        with QPainter(self) as painter:
            painter.fillRect(self.rect(), Qt.GlobalColor.white)
            for y, modules in enumerate(self._modules):
                for x in (x for x, dark in enumerate(modules) if dark):
                    painter.fillRect(QRectF(margin + x * size, margin + y * size, size, size), Qt.GlobalColor.black)


class PayDetails(QWidget):
    def __init__(self, payment: Payment, say: Callable[[str], None]) -> None:
        super().__init__()
        self._payment, self._say = payment, say
        self._grid = QGridLayout()
        self._grid.setHorizontalSpacing(14)
        self._grid.setColumnStretch(1, 1)
        self.values: dict[str, Label] = {}
        self.copy_buttons: dict[str, QToolButton] = {}
        self._to_copy: dict[str, str] = {}
        self._rows: dict[str, list[QWidget]] = {}
        self.accounts = _choice(_("Account"), [one_line(account.grouped, 50) for account in payment.accounts])
        self.amounts = _choice(_("Amount"), [_("Full amount"), *(_discount_name(each) for each in payment.discounts)])
        names = {"payee": _("Payee"), "account": _("Account"), "bic": "BIC", "amount": _("Amount")}
        for name, title in (names | {"reference": _("Payment reference")}).items():
            self._add_row(name, title, can_copy=True)
        self._add_row("due", _("Pay by"), can_copy=False)
        scale_font(self.values["amount"], 1.25, bold=True)
        self.code, self.code_note = QrCode(), Label(role="muted", wrap=True)
        notes = [Label(_discount_text(discount, payment.currency), wrap=True) for discount in payment.discounts]
        first = [Banner(payment.no_transfer)] if payment.no_transfer else []
        choices = [box for box in (self.amounts, self.accounts) if box.count() > 1]
        self.code_note.setFixedWidth(self.code.width())
        self.code_note.setAlignment(Qt.AlignmentFlag.AlignHCenter)
        figures = column(self._grid, *notes, *(row(box, None) for box in choices), None, spacing=10)
        both = row(figures, column(self.code, self.code_note, None, spacing=4), margins=(16, 12, 12, 12), spacing=12)
        both.setStretch(0, 1)
        self.setLayout(column(*first, both))
        for box in choices:
            box.currentIndexChanged.connect(self._show_choice)
        self._show_choice()

    def _add_row(self, name: str, title: str, can_copy: bool) -> None:
        self.values[name] = Label(role="strong", wrap=True, selectable=True)
        self._rows[name] = [Label(title, "muted"), self.values[name]]
        if can_copy:
            copy = action(self, _("Copy: {name}").format(name=title), lambda: self._copy(name), None, "content-copy")
            self.copy_buttons[name] = tool_button(copy)
            self._rows[name].append(self.copy_buttons[name])
        for place, widget in enumerate(self._rows[name]):
            self._grid.addWidget(widget, len(self._rows), place)

    def _show_choice(self) -> None:
        payment, chosen = self._payment, self.amounts.currentIndex()
        account = payment.accounts[self.accounts.currentIndex()] if payment.accounts else None
        discount = payment.discounts[chosen - 1] if chosen else None
        amount, due = (discount.amount, discount.until) if discount else (payment.amount, payment.due)
        self._show("payee", account.holder if account else "")
        self._show("account", account.grouped if account else "", account.plain if account else "")
        self._show("bic", account.bic if account else "")
        self._show(
            "amount", *(("", "") if amount is None else (format_amount(amount, payment.currency), _typed(amount)))
        )
        self._show("reference", payment.reference)
        self._show("due", format_date(due) if due else "")
        text, note = "", _("Scan this code with your banking app. It holds the payee, account, amount and reference.")
        try:
            text = epc_text(payment, account, amount) if account and not payment.no_transfer else ""
            self.code_note.setText(note if text else "")
        except NoCode as reason:
            self.code_note.setText(str(reason))
        self.code.show_text(text)
        self.code_note.setHidden(not self.code_note.text())

    def _show(self, name: str, shown: str, copied: str = "") -> None:
        self.values[name].setText(one_line(shown))
        self._to_copy[name] = copied or " ".join(shown.split())
        for widget in self._rows[name]:
            widget.setHidden(not shown)

    def _copy(self, name: str) -> None:
        QGuiApplication.clipboard().setText(self._to_copy[name])
        self._say(_("Copied: {text}").format(text=one_line(self._to_copy[name])))


class PayView(QWidget):
    def __init__(self, payment: Payment, warnings: list[str], say: Callable[[str], None]) -> None:
        super().__init__()
        self.setObjectName("surface")
        self.warnings = [Banner(warning, "error") for warning in warnings[:_MOST_WARNINGS]]
        self.details = PayDetails(payment, say)
        self.reveal_button = button(_("Show the payment details anyway"), self._reveal)
        self._stop = QWidget()
        advice = Label(
            _("Clear this up before you pay. The details are taken from the data, not from the pages."), wrap=True
        )
        self._stop.setLayout(column(advice, row(self.reveal_button, None), margins=(16, 12, 16, 12), spacing=10))
        self.setLayout(column(*self.warnings, self._stop, self.details, None))
        self._stop.setVisible(bool(warnings))
        self.details.setVisible(not warnings)

    def _reveal(self) -> None:
        self.details.show()
        self.focusNextChild()
        self._stop.hide()


def _choice(name: str, items: list[str]) -> QComboBox:
    box = QComboBox()
    box.setAccessibleName(name)
    box.addItems(items)
    return box


def _typed(amount: Decimal) -> str:
    """As a banking form takes it: the user's decimal sign, and no grouping."""
    return format_number(amount, 2).replace(separators()[0], "")


def _discount_name(discount: EarlyPayment) -> str:
    size = format_amount(discount.saving) if discount.percent is None else f"{format_number(discount.percent)} %"
    return _("Less {size} cash discount").format(size=size)


def _discount_text(discount: EarlyPayment, currency: str) -> str:
    amounts = {"amount": format_amount(discount.amount, currency), "saving": format_amount(discount.saving, currency)}
    if discount.until is None:
        return _("Cash discount: pay {amount} and save {saving}. The data gives no last day.").format(**amounts)
    if discount.until < date.today():
        text = _("The cash discount of {saving} ended on {date}. The amount was {amount} until then.")
    else:
        text = _("Cash discount: pay {amount} by {date} and save {saving}.")
    return text.format(date=format_date(discount.until), **amounts)
