"""The settings, and the list of keyboard shortcuts."""

from collections.abc import Iterator
from contextlib import suppress
from typing import TYPE_CHECKING

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import QDesktopServices, QKeySequence
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QHeaderView,
    QMenu,
    QTreeWidget,
    QTreeWidgetItem,
    QWidget,
)

from viewer.checks.rule_sets import packs_folder
from viewer.language import LANGUAGES, _
from viewer.ui.data.cells import styled
from viewer.ui.data.tree import RoomyDelegate
from viewer.ui.settings import settings
from viewer.ui.theme import theme
from viewer.ui.widgets import Label, button, column, row

if TYPE_CHECKING:
    from viewer.ui.window import MainWindow


class SettingsDialog(QDialog):
    def __init__(self, window: "MainWindow") -> None:
        super().__init__(window)
        self._window = window
        self.setWindowTitle(_("Settings"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setMinimumWidth(36 * self.fontMetrics().height())
        system = _("Same as the system")
        self.language = _choice({"": system, **LANGUAGES}, settings().get("language", ""))
        self.look = _choice(
            {"system": system, "light": _("Light"), "dark": _("Dark")}, settings().get("theme", "system")
        )
        self.french = QCheckBox(_("Also apply the French rules (BR-FR)"))
        self.french.setChecked(settings().get("french_rules", False))
        general = QFormLayout(horizontalSpacing=16, verticalSpacing=8)
        for name, box in ((_("Language"), self.language), (_("Appearance"), self.look)):
            box.setAccessibleName(name)
            general.addRow(name, box)
        packs = _(
            "To apply Peppol's rules or a newer release, put the official compiled Schematron files "
            "(.xsl or .xslt) into this folder:"
        )
        self.folder = Label(str(packs_folder()), "muted", wrap=True, selectable=True)
        show_folder = button(_("Show the folder"), _show_pack_folder)
        show_folder.setAutoDefault(False)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        sections = (
            column(Label(_("General"), "strong"), general, spacing=8),
            column(Label(_("Rules"), "strong"), self.french, spacing=8),
            column(
                Label(_("Rule packs"), "strong"),
                Label(packs, wrap=True),
                self.folder,
                row(show_folder, None),
                spacing=8,
            ),
        )
        self.setLayout(column(*sections, None, buttons, margins=(22, 18, 22, 16), spacing=20))

    def accept(self) -> None:
        other_language = self.language.currentData() != settings().get("language", "")
        other_rules = self.french.isChecked() != settings().get("french_rules", False)
        settings().update(
            {
                "language": self.language.currentData(),
                "theme": self.look.currentData(),
                "french_rules": self.french.isChecked(),
            }
        )
        super().accept()
        theme().apply(self.look.currentData())
        for tab in self._window.tabs if other_rules else ():
            tab.state.check_again()
        if other_language:
            self._window.language_changed.emit()


class ShortcutsDialog(QDialog):
    """Made from the menus, so that it is never out of date."""

    def __init__(self, parent: QWidget, menus: list[QMenu]) -> None:
        super().__init__(parent)
        self.setWindowTitle(_("Keyboard shortcuts"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.list = QTreeWidget(columnCount=2)
        self.list.setHeaderHidden(True)
        self.list.setRootIsDecorated(False)
        self.list.setAccessibleName(self.windowTitle())
        self.list.setItemDelegate(RoomyDelegate(self.list))
        for menu in menus:
            group = QTreeWidgetItem(self.list, [menu.menuAction().iconText()])
            group.setFont(0, styled(bold=True))
            group.addChildren(list(_shortcuts(menu)))
            group.setHidden(not group.childCount())
        self.list.expandAll()
        self.list.header().setSectionResizeMode(0, QHeaderView.ResizeMode.ResizeToContents)
        close = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        close.rejected.connect(self.reject)
        self.setLayout(column(self.list, close, margins=(14, 14, 14, 14), spacing=12))
        self.resize(560, 620)


def _shortcuts(menu: QMenu) -> Iterator[QTreeWidgetItem]:
    for each in menu.actions():
        if keys := each.shortcut().toString(QKeySequence.SequenceFormat.NativeText):
            yield QTreeWidgetItem([each.text().replace("&", "").removesuffix("…"), keys])


def _choice(options: dict[str, str], chosen: str) -> QComboBox:
    box = QComboBox()
    for value, text in options.items():
        box.addItem(text, value)
    box.setCurrentIndex(max(box.findData(chosen), 0))
    return box


def _show_pack_folder() -> None:
    with suppress(OSError):
        packs_folder().mkdir(parents=True, exist_ok=True)
    QDesktopServices.openUrl(QUrl.fromLocalFile(packs_folder()))
