"""Lets the user pick a field or a group that the format has room for, and fill it in."""

from functools import partial
from itertools import pairwise

from PySide6.QtCore import QModelIndex, Qt
from PySide6.QtWidgets import QDialog, QLineEdit, QScrollArea, QTreeWidget, QTreeWidgetItem

from viewer.editing.adding import Addition, add, additions, label_of
from viewer.editing.errors import EditError
from viewer.formats.file import InvoiceFile
from viewer.invoice.terms import ROOT, SECTIONS
from viewer.invoice.view import Scope
from viewer.language import _
from viewer.ui.data.cells import styled
from viewer.ui.data.tree import RoomyDelegate
from viewer.ui.editing.forms import DIALOG_MARGINS, Form, dialog_buttons
from viewer.ui.editing.session import Session
from viewer.ui.widgets import Label, column, row, tooltip


class AddDialog(QDialog):
    """Offers what fits the selected group first, then what fits the groups around it."""

    def __init__(self, session: Session, scope: Scope) -> None:
        super().__init__(session.tab)
        self.setWindowTitle(_("Add a field or group"))
        self._session = session
        self._offers: list[tuple[Scope, Addition]] = []
        self.made: InvoiceFile | None = None
        self.form = Form(session.file)
        self.search = QLineEdit(placeholderText=_("Search"), clearButtonEnabled=True)
        self.search.setAccessibleName(_("Search"))
        self.list = QTreeWidget()
        self.list.setHeaderHidden(True)
        self.list.setIndentation(14)
        self.list.setUniformRowHeights(True)
        self.list.setAccessibleName(self.windowTitle())
        self.list.setItemDelegate(RoomyDelegate(self.list))
        self._title, self._holder = Label(role="heading", wrap=True), QScrollArea(widgetResizable=True)
        buttons, self._add_button = dialog_buttons(self, _("Add"))
        halves = row(
            column(self.search, self.list, spacing=8), column(self._title, self._holder, spacing=12), spacing=18
        )
        halves.setStretch(0, 4)
        halves.setStretch(1, 5)
        self.setLayout(column(halves, buttons, margins=DIALOG_MARGINS, spacing=12))
        self.resize(880, 540)
        self._fill(scope)
        self.search.textChanged.connect(self._filter)
        self.list.currentItemChanged.connect(self._show_form)
        self._filter()

    def accept(self) -> None:
        chosen = self._chosen()
        if chosen is None:
            return
        if self.search.hasFocus() or self.list.hasFocus():  # Enter there means "this one"
            next(iter(self.form.editors.values())).setFocus()
            return
        if (values := self.form.values()) is None:
            return
        try:
            self.made = self._session.run(lambda: add(self._session.file, *chosen, values))
        except EditError as error:
            self.form.remark.explain(error)
            return
        super().accept()

    def _fill(self, innermost: Scope) -> None:
        headings: dict[str, QTreeWidgetItem] = {}
        scope: Scope | None = innermost
        while scope is not None:
            for addition in self._session.run(partial(additions, self._session.file, scope)):
                heading = addition.heading if scope.group == ROOT else _title_of(scope)
                if heading not in headings:
                    headings[heading] = QTreeWidgetItem(self.list, [heading])
                    headings[heading].setFlags(Qt.ItemFlag.ItemIsEnabled)
                    headings[heading].setFont(0, styled(bold=True))
                item = QTreeWidgetItem(headings[heading], [addition.label])
                item.setData(0, Qt.ItemDataRole.UserRole, len(self._offers))
                item.setToolTip(0, tooltip(addition.label, addition.group or addition.terms[0].id))
                self._offers.append((scope, addition))
            scope = scope.parent
        self.list.expandAll()

    def _filter(self) -> None:
        words, first = self.search.text().casefold().split(), None
        for heading in filter(None, map(self.list.topLevelItem, range(self.list.topLevelItemCount()))):
            items = [item for at in range(heading.childCount()) if (item := heading.child(at))]
            for item in items:
                addition = self._offers[item.data(0, Qt.ItemDataRole.UserRole)][1]
                text = f"{heading.text(0)} {addition.label} {addition.group or addition.terms[0].id}".casefold()
                item.setHidden(not all(word in text for word in words))
                first = item if first is None and not item.isHidden() else first
            heading.setHidden(all(item.isHidden() for item in items))
        self.list.setCurrentIndex(QModelIndex() if first is None else self.list.indexFromItem(first))
        self._show_form()

    def _chosen(self) -> tuple[Scope, Addition] | None:
        number = self.list.currentIndex().data(Qt.ItemDataRole.UserRole)
        return None if number is None else self._offers[number]

    def _show_form(self) -> None:
        chosen, self.form = self._chosen(), Form(self._session.file)
        self._add_button.setEnabled(chosen is not None)
        self._title.setText(chosen[1].label if chosen else "")
        if chosen is None:
            self.form.remark.say(_("Pick an entry. The list has what this format and profile still have room for."))
        else:
            addition = chosen[1]
            for term in addition.terms:
                is_marked = addition.requires(term) and len(addition.terms) > 1
                self.form.add(
                    term, _("Value") if addition.label == label_of(term) else label_of(term) + " *" * is_marked
                )
        self._holder.setWidget(self.form)
        for before, after in pairwise([self.list, *self.form.editors.values(), self._add_button]):
            self.setTabOrder(before, after)


def _title_of(scope: Scope) -> str:
    return f"{_(SECTIONS[scope.group].label)} {scope.position[-1]}"
