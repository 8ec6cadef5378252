"""The top of an invoice: seller, number, date, amount due and the verdict."""

from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from viewer.invoice.display import display
from viewer.language import _
from viewer.ui.icons import TONE_ICONS
from viewer.ui.state import InvoiceState
from viewer.ui.verdict import Verdict, counts_text
from viewer.ui.widgets import ElidedLabel, IconLabel, Label, column, one_line, restyle, row, scale_font, tooltip
from viewer.ui.wording import amount_text, amount_to_show, format_text


class Figure(QWidget):
    """A value under its name."""

    def __init__(self, size: float = 1.1) -> None:
        super().__init__()
        self.name, self.value = ElidedLabel(role="muted"), ElidedLabel()
        scale_font(self.name, 0.92)
        scale_font(self.value, size, bold=True)
        self.value.setMinimumHeight(round(1.35 * self.fontMetrics().height()))  # so that the names stand in one line
        self.setLayout(column(None, self.name, self.value, None, spacing=1))

    def show_value(self, name: str, value: str) -> None:
        self.name.setText(name)
        self.value.setText(one_line(value, 36) or "–")
        self.setToolTip(tooltip(name, value))
        self.setAccessibleName(f"{name}: {value}")


class Header(QFrame):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__()
        self.setObjectName("header")
        self.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
        self._state = state
        self.seller, self._kind = ElidedLabel(role="heading"), ElidedLabel(role="muted")
        self.number, self.date, self.due, self.amount = Figure(), Figure(), Figure(), Figure(1.3)
        self.verdict, self._counts, self._icon = Label(), Label(role="muted"), IconLabel(size=24)
        scale_font(self.verdict, 1.05, bold=True)
        scale_font(self._counts, 0.92)
        self._badge = QFrame()
        self._badge.setObjectName("verdict")
        self._badge.setMinimumHeight(self.verdict.sizeHint().height() + self._counts.sizeHint().height() + 12)
        self._badge.setLayout(row(self._icon, column(None, self.verdict, self._counts, None), margins=(10, 4, 14, 4)))
        for label in (self.seller, self._kind):
            label.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.seller.setMinimumWidth(150)
        self.amount.value.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Preferred)  # never cut short
        names = column(None, self.seller, self._kind, None, spacing=1)
        figures = (self.number, self.date, self.due, self.amount)
        layout = row(names, *figures, self._badge, margins=(16, 9, 12, 9), spacing=26)
        layout.setStretch(0, 1)
        self.setLayout(layout)
        state.changed.connect(self._show_invoice)
        self._show_invoice()

    def show_verdict(self, verdict: Verdict) -> None:
        counts = counts_text(self._state)
        self.verdict.setText(verdict.title)
        self._counts.setText(counts)
        self._counts.setVisible(bool(counts))
        self._icon.set_icon(TONE_ICONS[verdict.tone], verdict.tone)
        self._badge.setAccessibleName(f"{verdict.title} {counts}")
        restyle(self._badge, tone=verdict.tone)
        restyle(self.verdict, role=verdict.tone)

    def _show_invoice(self) -> None:
        invoice = self._state.invoice
        self.seller.setText(one_line(invoice.seller_name.text) or _("Unnamed seller"))
        self.seller.setToolTip(tooltip(invoice.seller_name.text))
        kind = _("Credit note") if invoice.is_credit else _("Invoice")
        self._kind.setText(one_line(f"{kind} · {format_text(self._state.file)}"))
        self._kind.setToolTip(tooltip(self._kind.text()))
        self.number.show_value(_("Number"), invoice.number.text)
        self.date.show_value(_("Date"), display(invoice.issue_date))
        self.due.show_value(_("Due"), display(invoice.due_date))
        self.due.setHidden(not invoice.due_date)
        self.amount.show_value(amount_to_show(invoice).label, amount_text(invoice))
