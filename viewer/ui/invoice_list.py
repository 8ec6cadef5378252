"""The invoices of a file that holds many, to pick from, above the file's header and footer."""

from PySide6.QtCore import QAbstractListModel, QModelIndex, QObject, QSize, Qt
from PySide6.QtWidgets import QListView, QScrollArea, QWidget

from viewer.invoice.display import display
from viewer.invoice.findings import Severity
from viewer.language import _
from viewer.ui.data import cells
from viewer.ui.data.cells import NO_INDEX, Index
from viewer.ui.icons import icon, tone_icon
from viewer.ui.state import InvoiceState, is_about_file
from viewer.ui.two_lines import TwoLines
from viewer.ui.widgets import ElidedLabel, Label, column, one_line, row, scale_font, strip, tooltip
from viewer.ui.wording import SEVERITY_NAMES, tone_of, total_text


class InvoicesModel(QAbstractListModel):
    def __init__(self, state: InvoiceState, parent: QObject) -> None:
        super().__init__(parent)
        self._state = state
        self._count = len(state.file.invoices)
        self._worst: dict[int, Severity] = {}

    def reload(self) -> None:
        if self._count != len(self._state.file.invoices):
            self.beginResetModel()
            self._count = len(self._state.file.invoices)
            self.endResetModel()
        self._worst = {}
        for finding in self._state.report.findings:
            if finding.severity is not Severity.NOTE and not is_about_file(finding, self._state.file):
                self._worst.setdefault(finding.at.invoice, finding.severity)
        self.dataChanged.emit(self.index(0), self.index(self._count - 1))

    def rowCount(self, parent: Index = NO_INDEX) -> int:
        return 0 if parent.isValid() else self._count

    def data(self, index: Index, role: int = cells.DISPLAY) -> object:
        if not 0 <= index.row() < len(self._state.file.invoices):
            return None
        invoice = self._state.file.invoices[index.row()]
        worst = self._worst.get(invoice.index)
        if role == cells.DISPLAY:
            return one_line("  ·  ".join(filter(None, (invoice.number.text, total_text(invoice)))))
        if role == cells.SPOKEN:
            return one_line(invoice.buyer_name.text or invoice.seller_name.text)
        if role == cells.ICON:  # no tick: an invoice's pages are compared only once it is chosen
            return tone_icon(tone_of(worst)) if worst else icon("file-document-outline", "muted")
        if role == cells.TOOLTIP:
            parties = f"{invoice.seller_name.text} → {invoice.buyer_name.text}"
            return tooltip(
                invoice.number.text, parties, display(invoice.issue_date), _(SEVERITY_NAMES[worst]) if worst else ""
            )
        return None


class InvoiceList(QWidget):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__()
        self._state = state
        self._model = InvoicesModel(state, self)
        self._title = Label(role="strong")
        self.list = QListView(uniformItemSizes=True)
        self.list.setAccessibleName(_("Invoices in this file"))
        self.list.setModel(self._model)
        self.list.setItemDelegate(TwoLines(self.list))
        self.list.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.outside = QScrollArea(widgetResizable=True)
        self.outside.setAccessibleName(_("Header and footer of the file"))
        self.outside.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self._outside_title = strip(row(ElidedLabel(self.outside.accessibleName(), "strong"), margins=(16, 9, 8, 9)))
        self._outside_title.setObjectName("bar")
        layout = column(strip(row(self._title, margins=(16, 9, 8, 9))), self.list, self._outside_title, self.outside)
        layout.setStretch(1, 3)
        layout.setStretch(3, 2)
        self.setLayout(layout)
        self._shown_fields: object = None
        self._reload()
        self.list.selectionModel().currentChanged.connect(self._pick)
        state.changed.connect(self._reload)
        state.checked.connect(self._model.reload)

    def sizeHint(self) -> QSize:
        return QSize(17 * self.fontMetrics().height() - 40, 400)

    def _pick(self, index: QModelIndex) -> None:
        if index.isValid():
            self._state.choose_invoice(index.row() + 1)

    def _reload(self) -> None:
        self._model.reload()
        self._title.setText(f"{self.list.accessibleName()} ({self._model.rowCount()})")
        self.list.setCurrentIndex(self._model.index(self._state.invoice_number - 1))
        if self._shown_fields is not self._state.file.fields:
            self._shown_fields = self._state.file.fields
            self._show_outside()

    def _show_outside(self) -> None:
        fields = [field for field in self._state.file.fields if field and not field.technical][:40]
        layout = column(margins=(16, 6, 8, 6))
        for field in fields:
            name, value = ElidedLabel(field.label, "muted"), ElidedLabel(one_line(display(field), 60))
            scale_font(name, 0.92)
            for label in (name, value):
                label.setToolTip(tooltip(field.label, field.text, field.path))
                layout.addWidget(label)
            layout.addSpacing(5)
        layout.addStretch(1)
        content = QWidget()
        content.setObjectName("surface")
        content.setLayout(layout)
        self.outside.setWidget(content)
        self.outside.setHidden(not fields)
        self._outside_title.setHidden(not fields)
