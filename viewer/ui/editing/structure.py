"""The commands that change what is selected: its value, or the fields, lines and files that an invoice has."""

from functools import partial
from pathlib import Path

from PySide6.QtCore import QItemSelectionModel, Qt
from PySide6.QtWidgets import QAbstractItemView, QApplication, QFileDialog

from viewer.compare.result import Status
from viewer.editing.attachments import add_attachment, read_attachment, remove_attachment
from viewer.editing.changes import list_changes
from viewer.editing.errors import EditError
from viewer.editing.lines import add_lines, duplicate_lines, move_lines
from viewer.editing.pasting import read_table
from viewer.editing.removing import OPTIONAL_SECTIONS, remove
from viewer.editing.values import set_values
from viewer.invoice.view import Field, Scope
from viewer.language import _
from viewer.ui.data.cells import SCOPE_ROLE
from viewer.ui.data.tree_model import VALUE
from viewer.ui.editing.add_dialog import AddDialog
from viewer.ui.editing.forms import is_accepted
from viewer.ui.editing.paste_dialog import PasteDialog
from viewer.ui.editing.session import Session
from viewer.ui.widgets import tell


def selected(session: Session) -> Field | Scope | None:
    key = session.state.selected_key
    return session.state.places.find(key) if key else None


def selected_lines(session: Session) -> list[int]:
    """Positions from 1: the table's rows where it is in front, else the line that holds the selection."""
    if session.tab.lines_panel.isVisible():
        selection = session.tab.lines.selectionModel().selection()
        parts = map(selection.at, range(selection.count()))
        return sorted({at + 1 for part in parts for at in range(part.top(), part.bottom() + 1)})
    scope: Scope | None = _scope_of(selected(session))
    while scope is not None and scope.group != "BG-25":
        scope = scope.parent
    return [] if scope is None else [scope.position[0]]


def removable_keys(session: Session) -> list[str]:
    if session.tab.lines_panel.isVisible():
        return [f"BG-25@{position}" for position in selected_lines(session)]
    if session.state.selected_key in OPTIONAL_SECTIONS:
        return [session.state.selected_key]
    target = selected(session)
    if isinstance(target, Field):
        return [target.key] if target.node is not None and not target.derived else []
    return [target.key] if target is not None and target.parent is not None else []


def printed_value(session: Session) -> str:
    match = session.state.match(session.state.selected_key)
    return match.printed_value if match and match.status is Status.DIFFERS else ""


def take_values(session: Session, values: dict[str, str], title: str) -> None:
    if session.attempt(partial(set_values, values=values, invoice=session.number, title=title)):
        session.state.select(next(iter(values)))


def use_printed_value(session: Session) -> None:
    take_values(session, {session.state.selected_key: printed_value(session)}, _("Use the printed value"))


def change_value(session: Session) -> None:
    tab = session.tab
    view: QAbstractItemView = tab.lines if tab.lines_panel.isVisible() else tab.tree
    if view is tab.tree:
        tab.panels.setCurrentIndex(0)
        view.setCurrentIndex(view.currentIndex().siblingAtColumn(VALUE))
    if session.start() and view.currentIndex().flags() & Qt.ItemFlag.ItemIsEditable:
        view.setFocus()
        view.edit(view.currentIndex())


def add_field(session: Session) -> None:
    if not session.finish_typing():
        return
    view = session.tab.lines if session.tab.lines_panel.isVisible() else session.tab.tree
    scope = view.currentIndex().data(SCOPE_ROLE)
    is_own = scope is not None and scope.invoice is session.state.invoice
    if is_accepted(dialog := AddDialog(session, scope if is_own else session.state.invoice)) and dialog.made:
        added = session.run(partial(list_changes, session.file, dialog.made))
        session.apply(dialog.made)
        session.state.select(next((change.key for change in added if change.key), ""))


def remove_selected(session: Session) -> None:
    lines = selected_lines(session) if session.tab.lines_panel.isVisible() else []
    if session.attempt(partial(remove, keys=removable_keys(session), invoice=session.number)) and lines:
        _select_lines(session, [min(lines[0], len(session.state.invoice.lines))])


def add_line(session: Session) -> None:
    after = _last_selected(session)
    if session.attempt(partial(add_lines, rows=[{}], after=after, invoice=session.number)):
        session.tab.panels.setCurrentWidget(session.tab.lines_panel)
        _select_lines(session, [after + 1])
        change_value(session)


def duplicate_selected(session: Session) -> None:
    positions = selected_lines(session)
    if session.attempt(partial(duplicate_lines, positions=positions, invoice=session.number)):
        _select_lines(session, [position + shift for shift, position in enumerate(positions, 1)])


def can_move(session: Session, step: int) -> bool:
    positions, count = selected_lines(session), len(session.state.invoice.lines)
    return bool(positions) and all(1 <= position + step <= count for position in positions)


def move_selected(session: Session, step: int) -> None:
    positions = selected_lines(session)
    if session.attempt(partial(move_lines, positions=positions, step=step, invoice=session.number)):
        _select_lines(session, [position + step for position in positions])


def paste_lines(session: Session) -> None:
    try:
        table = read_table(QApplication.clipboard().text())
    except EditError as error:
        tell(session.tab, _("Paste lines"), str(error), "note")
        return
    after = _last_selected(session)
    if session.finish_typing() and is_accepted(dialog := PasteDialog(session, table, after)) and dialog.made:
        session.apply(dialog.made)
        session.tab.panels.setCurrentWidget(session.tab.lines_panel)
        _select_lines(session, [after + 1])


def attach_file(session: Session) -> None:
    name = QFileDialog.getOpenFileName(session.tab, _("Attach a file"), str(session.file.source.path.parent))[0]
    title = _("Attach {name}").format(name=Path(name).name)
    if name and session.attempt(
        lambda file: add_attachment(file, read_attachment(Path(name)), invoice=session.number), title
    ):
        session.tab.panels.setCurrentWidget(session.tab.attachments_panel)


def remove_file(session: Session) -> None:
    if attachment := session.tab.attachments.current:
        title = _("Remove “{name}”").format(name=attachment.name)
        session.attempt(partial(remove_attachment, attachment=attachment), title)


def _scope_of(target: Field | Scope | None) -> Scope | None:
    return target.scope if isinstance(target, Field) else target


def _last_selected(session: Session) -> int:
    return max(selected_lines(session), default=len(session.state.invoice.lines))


def _select_lines(session: Session, positions: list[int]) -> None:
    table, flags = session.tab.lines, QItemSelectionModel.SelectionFlag
    session.state.select(f"BG-25@{positions[0]}")
    for position in positions:
        table.selectionModel().select(table.model().index(position - 1, 0), flags.Select | flags.Rows)
