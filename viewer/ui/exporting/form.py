"""The form for what the target needs and the source lacks."""

from collections.abc import Iterable
from dataclasses import dataclass

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QCompleter, QGridLayout, QLineEdit, QScrollArea, QWidget

from viewer.editing.entry import read_typed
from viewer.editing.errors import EditError
from viewer.export.result import Missing
from viewer.invoice.codes import code_name, code_names
from viewer.invoice.display import format_date
from viewer.invoice.terms import TERMS, BusinessTerm, Kind
from viewer.invoice.values import parse_date
from viewer.language import _
from viewer.ui.widgets import IconLabel, Label, action, one_line, restyle, tool_button, tooltip

# The file's place, the invoice's place in it, and the key.
Slot = tuple[int, int, str]
_MOST_OPEN_QUESTIONS = 200  # further ones appear as these are answered


@dataclass
class _Row:
    missing: Missing
    edit: QLineEdit
    mark: IconLabel
    hint: Label

    @property
    def term(self) -> BusinessTerm:
        return TERMS[self.missing.key.partition("@")[0]]


class MissingForm(QScrollArea):
    """A question stays in the form once it is answered. What was typed is offered again for another format."""

    edited = Signal()

    def __init__(self, has_many: bool) -> None:
        super().__init__()
        self.setWidgetResizable(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.rows: dict[Slot, _Row] = {}
        self._has_many = has_many
        self._typed: dict[Slot, str] = {}
        self._heading = ""
        self.clear()

    def clear(self) -> None:
        self._typed |= {slot: row.edit.text() for slot, row in self.rows.items()}
        self.rows, self._heading = {}, ""
        self._grid = QGridLayout()
        self._grid.setContentsMargins(0, 0, 8, 0)
        self._grid.setVerticalSpacing(4)
        self._grid.setColumnStretch(1, 1)
        self._grid.setAlignment(Qt.AlignmentFlag.AlignTop)
        inside = QWidget()
        inside.setLayout(self._grid)
        self.setWidget(inside)

    @property
    def wanted_height(self) -> int:
        return self._grid.sizeHint().height() + 4

    def show_missing(self, questions: Iterable[tuple[Slot, str, Missing]]) -> bool:
        """Each question comes with the name of its invoice. Says whether a new row starts with an earlier answer."""
        still_open, is_prefilled = {}, False
        for slot, about, missing in questions:
            still_open[slot] = missing
            if slot not in self.rows and len(still_open) <= _MOST_OPEN_QUESTIONS:
                self._add(slot, about, missing)
                is_prefilled |= bool(self.rows[slot].edit.text())
        for slot, row in self.rows.items():
            value, problem = _reading(row)
            if value and slot in still_open and not is_prefilled:
                problem = still_open[slot].message
            row.mark.set_icon("check" if value and not problem else "", "ok")
            row.hint.setText(problem or (row.missing.message if row.missing.is_explained and not value else ""))
            row.hint.setVisible(bool(row.hint.text()))
            if row.hint.property("role") != (role := "error" if problem else "muted"):
                restyle(row.hint, role=role)
        return is_prefilled

    def answers(self) -> dict[int, dict[int, dict[str, str]]]:
        """By file and invoice. An example is never among them unless it was typed."""
        found: dict[int, dict[int, dict[str, str]]] = {}
        for (place, invoice, key), row in self.rows.items():
            if value := _reading(row)[0]:
                found.setdefault(place, {}).setdefault(invoice, {})[key] = value
        return found

    def _add(self, slot: Slot, about: str, missing: Missing) -> None:
        if self._has_many and about != self._heading:
            self._heading = about
            self._grid.addWidget(Label(one_line(about, 90), "strong"), self._grid.rowCount(), 0, 1, 4)
        row = _Row(missing, QLineEdit(self._typed.get(slot, "")), IconLabel(size=16), Label(role="muted", wrap=True))
        row.edit.setPlaceholderText(_("for example {value}").format(value=_example(row)))
        row.edit.setToolTip(tooltip(missing.message, missing.key))
        row.edit.setAccessibleName(missing.label)
        row.edit.textChanged.connect(self.edited)
        if names := code_names(row.term.code_list) if row.term.code_list else None:
            completer = QCompleter([f"{code} {name}" for code, name in names.items()], row.edit)
            completer.setCaseSensitivity(Qt.CaseSensitivity.CaseInsensitive)
            completer.setFilterMode(Qt.MatchFlag.MatchContains)
            row.edit.setCompleter(completer)
        at = self._grid.rowCount()
        widgets: list[QWidget] = [Label(missing.label), row.edit, row.mark]
        if self._has_many:
            copy = action(
                row.edit, _("Use for every invoice"), lambda: self._use_for_all(slot), icon_name="content-copy"
            )
            widgets.append(tool_button(copy))
        for column, widget in enumerate(widgets):
            self._grid.addWidget(widget, at, column)
            widget.show()
        self._grid.addWidget(row.hint, at + 1, 1, 1, 3)
        if self.rows:
            QWidget.setTabOrder(next(reversed(self.rows.values())).edit, row.edit)
        self.rows[slot] = row

    def _use_for_all(self, source: Slot) -> None:
        for slot, row in self.rows.items():
            if slot[2] == source[2]:
                row.edit.setText(self.rows[source].edit.text())


def _reading(row: _Row) -> tuple[str, str]:
    """The typed value in the data's spelling, or else what is wrong with it."""
    try:
        return read_typed(row.term, row.edit.text()), ""
    except EditError as error:
        return "", str(error)


def _example(row: _Row) -> str:
    example = row.missing.example
    if row.term.kind is Kind.DATE and (day := parse_date(example)):
        return format_date(day)
    return f"{example} {code_name(row.term.code_list, example)}".strip()
