"""A form of values, and the remark that explains a wrong entry where it was made."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QFrame, QPushButton, QWidget

from viewer.editing.admission import admitted
from viewer.editing.errors import AmbiguousEntry, EditError
from viewer.formats.file import InvoiceFile
from viewer.invoice.terms import BusinessTerm
from viewer.language import _
from viewer.ui.editing.editors import Editor, TextEditor, make_editor
from viewer.ui.theme import Tone, colour
from viewer.ui.widgets import Label, button, column, literal, restyle, shortened


class Remark(QFrame):
    """For an ambiguous entry it has a button for each reading."""

    chosen = Signal()

    def __init__(self, parent: QWidget | None = None, *, floating: bool = False) -> None:
        super().__init__(parent)
        self.setObjectName("remark")
        self._floating = floating
        self._label = Label(wrap=True)
        self._column = column(self._label, margins=(10, 8, 10, 8), spacing=6)
        self.setLayout(self._column)
        self.buttons: list[QPushButton] = []
        self.hide()

    @property
    def text(self) -> str:
        return self._label.text()

    def say(self, text: str, tone: Tone = "neutral") -> None:
        for old in self.buttons:
            old.hide()
            old.deleteLater()
        self.buttons = []
        self._label.setText(shortened(text, 500))
        self.setAccessibleName(self.text)
        border = colour(tone).name() if self._floating else "transparent"
        self.setStyleSheet(f"#remark {{ border: 1px solid {border}; border-radius: 6px; }}")
        restyle(self, tone=tone)
        self.show()

    def explain(self, error: EditError, editor: Editor | None = None) -> None:
        if not isinstance(error, AmbiguousEntry) or editor is None:
            self.say(str(error), "error")
            return
        self.say(_("This can be read in two ways. Which do you mean?"), "warning")
        for number, reading in enumerate(error.readings, 1):
            choice = button(f"&{number}:  {literal(editor.describe(reading))}", partial(self._choose, editor, reading))
            choice.setFocusPolicy(Qt.FocusPolicy.NoFocus)
            choice.setAutoDefault(False)
            self._column.addWidget(choice)
            choice.show()
            self.buttons.append(choice)

    def _choose(self, editor: Editor, reading: str) -> None:
        editor.set_value(reading)
        self.hide()
        self.chosen.emit()


class Form(QWidget):
    def __init__(self, file: InvoiceFile) -> None:
        super().__init__()
        self._file = file
        self.editors: dict[BusinessTerm, Editor] = {}
        self.remark = Remark()
        self._rows = QFormLayout()
        self._rows.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
        self._rows.setHorizontalSpacing(14)
        self.setLayout(column(self._rows, self.remark, None, spacing=10))

    def add(self, term: BusinessTerm, label: str, value: str = "") -> None:
        self.editors[term] = editor = make_editor(term, value, self._file)
        if isinstance(editor, TextEditor):
            editor.setFixedHeight(4 * editor.fontMetrics().lineSpacing() + 14)
        editor.setAccessibleName(label)
        self._rows.addRow(Label(label), editor)

    def values(self) -> Mapping[BusinessTerm, str] | None:
        """None where an entry is wrong. The remark then says why, and the entry has the focus."""
        values = {}
        for term, editor in self.editors.items():
            try:
                text = editor.value()
                values[term] = text and admitted(self._file, term, text)
            except EditError as error:
                self.remark.explain(error, editor)
                editor.setFocus()
                return None
        return values


def dialog_buttons(dialog: QDialog, accept: str, reject: str = "") -> tuple[QDialogButtonBox, QPushButton]:
    box = QDialogButtonBox()
    main = box.addButton(accept, QDialogButtonBox.ButtonRole.AcceptRole)
    main.setDefault(True)
    box.addButton(reject or _("Cancel"), QDialogButtonBox.ButtonRole.RejectRole).setAutoDefault(False)
    box.accepted.connect(dialog.accept)
    box.rejected.connect(dialog.reject)
    return box, main


def is_accepted(dialog: QDialog) -> bool:
    """Shows a dialog that is needed only this once."""
    accepted = dialog.exec() == QDialog.DialogCode.Accepted
    dialog.deleteLater()
    return accepted


DIALOG_MARGINS = (18, 16, 18, 14)
