"""How one value looks in a cell. The tree and the table of lines share it."""

from PySide6.QtCore import QModelIndex, QPersistentModelIndex, Qt
from PySide6.QtGui import QColor, QFont, QIcon

from viewer.compare.result import Match, Status
from viewer.invoice.terms import Kind
from viewer.invoice.view import Field
from viewer.language import _
from viewer.ui.icons import icon, tone_icon
from viewer.ui.state import InvoiceState
from viewer.ui.theme import colour
from viewer.ui.widgets import tooltip
from viewer.ui.wording import tone_of

Index = QModelIndex | QPersistentModelIndex
NO_INDEX = QModelIndex()

FIELD_ROLE = Qt.ItemDataRole.UserRole + 1
SCOPE_ROLE = Qt.ItemDataRole.UserRole + 2

# Plain numbers: a view asks for a dozen roles for each cell, and Qt's enums are slow to look up.
DISPLAY = Qt.ItemDataRole.DisplayRole.value
ICON = Qt.ItemDataRole.DecorationRole.value
EDIT = Qt.ItemDataRole.EditRole.value
TOOLTIP = Qt.ItemDataRole.ToolTipRole.value
FONT = Qt.ItemDataRole.FontRole.value
ALIGNMENT = Qt.ItemDataRole.TextAlignmentRole.value
FOREGROUND = Qt.ItemDataRole.ForegroundRole.value
BACKGROUND = Qt.ItemDataRole.BackgroundRole.value
SPOKEN = Qt.ItemDataRole.AccessibleDescriptionRole.value

READ_ONLY = Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsSelectable
EDITABLE = READ_ONLY | Qt.ItemFlag.ItemIsEditable
LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignVCenter
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignVCenter


def styled(*, bold: bool = False, italic: bool = False) -> QFont:
    font = QFont()
    if bold:
        font.setWeight(QFont.Weight.DemiBold)
    font.setItalic(italic)
    return font


def flags_of(state: InvoiceState, field: Field | None) -> Qt.ItemFlag:
    return EDITABLE if state.editable and field is not None and field.kind is not Kind.BINARY else READ_ONLY


def value_style(state: InvoiceState, field: Field, role: int) -> object:
    """Everything about a value's cell but its text."""
    if role == FOREGROUND:
        if field.unreadable:
            return colour("error")
        if field.key in state.old_values:
            return colour("changed")
        return colour("muted") if field.derived or field.technical or not field else None
    if role == FONT:
        changed = field.key in state.old_values
        return styled(bold=changed, italic=not changed) if changed or field.derived or not field else None
    if role == ICON:
        if findings := state.findings_at(field.key):
            return tone_icon(tone_of(findings[0].severity))
        return tone_icon("error") if field.unreadable else None
    if role == TOOLTIP:
        return describe(state, field)
    if role == SPOKEN:
        return " ".join(_remarks(state, field))
    return field.text if role == EDIT else None


def row_tint(state: InvoiceState, field: Field) -> QColor | None:
    match = state.match(field.key)
    return colour("error_tint") if match and match.status is Status.DIFFERS else None


def printed_text(match: Match | None) -> str:
    if match is None or match.status is Status.UNCHECKED:
        return ""
    return _("not shown") if match.status is Status.NOT_SHOWN else match.printed


def status_icon(status: Status | None) -> QIcon | None:
    if status is Status.AGREES:
        return icon("check", "ok")
    if status is Status.DIFFERS:
        return icon("not-equal-variant", "error")
    return icon("eye-off-outline", "muted") if status is Status.NOT_SHOWN else None


def describe(state: InvoiceState, field: Field) -> str:
    """The tooltip: name and term, the whole value, what is known about it, and the XML path."""
    name = f"{field.label} ({field.key})" if field.term.id else field.label
    value = "" if field.kind is Kind.BINARY else field.text
    return tooltip(name, value, *_remarks(state, field), field.path)


def _remarks(state: InvoiceState, field: Field) -> list[str]:
    remarks = [finding.message for finding in state.findings_at(field.key)[:4]]
    match = state.match(field.key)
    if match and match.status is Status.AGREES and match.printed:
        remarks.append(_("The page agrees: {printed}").format(printed=match.printed))
    elif match and match.status is Status.UNCHECKED:
        remarks.append(_("Not compared with the pages."))
    if field.unreadable:
        remarks.append(_("This is not a valid date.") if field.kind is Kind.DATE else _("This is not a valid number."))
    if field.derived:
        remarks.append(_("The file does not state this value. It follows from other values."))
    if field.key in state.old_values:
        remarks.append(_("Before your change: {value}").format(value=state.old_values[field.key] or _("(empty)")))
    return remarks
