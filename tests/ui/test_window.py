import gc
import json
import weakref
from collections import Counter
from dataclasses import asdict

import pytest
from PySide6.QtCore import Qt
from PySide6.QtGui import QAction, QColor
from PySide6.QtWidgets import QAbstractButton, QAbstractItemView, QApplication, QHeaderView, QLineEdit, QSplitter

from tests.ui.conftest import EXAMPLE, FIXTURES
from viewer.folders import config_folder
from viewer.language import current_language
from viewer.ui import background
from viewer.ui.dialogs import SettingsDialog, ShortcutsDialog
from viewer.ui.editing.session import session_of
from viewer.ui.program import Program
from viewer.ui.settings import Settings, settings
from viewer.ui.tab import CHECK_AT_THE_LATEST
from viewer.ui.theme import DARK, LIGHT, theme
from viewer.ui.window import MainWindow
from viewer.ui.worker import CHECKER, RENDERER


def end(qtbot, program):
    program.deleteLater()
    program.window.close()
    program.window.deleteLater()
    qtbot.waitUntil(background.is_idle)
    qtbot.wait(1)


def contrast(one, other):
    def light(name):
        channels = [c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in QColor(name).getRgbF()[:3]]
        return 0.2126 * channels[0] + 0.7152 * channels[1] + 0.0722 * channels[2] + 0.05

    return max(light(one), light(other)) / min(light(one), light(other))


@pytest.mark.parametrize("look", [LIGHT, DARK], ids=["light", "dark"])
def test_text_is_legible_in_both_looks(look):
    colours = asdict(look)
    pairs = [(text, ground) for text in ("text", "muted", "changed", "error") for ground in ("surface", "selection")]
    pairs += [(tone, f"{tone}_tint") for tone in ("ok", "error", "warning", "note", "neutral")]
    assert [pair for pair in pairs if contrast(colours[pair[0]], colours[pair[1]]) < 4.5] == []


def test_settings_change_the_look_and_the_rules_at_once(window, open_tab, settle):
    tab = open_tab(FIXTURES / "cii.xml")
    window.commands.named["settings"].trigger()
    dialog = window.findChild(SettingsDialog)
    assert dialog.folder.text() == str(config_folder() / "rules")
    dialog.look.setCurrentText("Dark")
    dialog.french.setChecked(True)
    dialog.accept()
    settle()
    assert theme().colours is DARK
    assert tab.header.grab().toImage().pixelColor(2, 2) == QColor(DARK.surface)
    assert any("BR-FR" in str(rule_set) for rule_set in tab.state.report.rule_sets)


def test_another_language_reopens_the_window_with_its_files(qtbot):
    program = Program([FIXTURES / "cii.xml"])
    english = program.window
    qtbot.waitUntil(lambda: bool(english.tabs))
    dialog = SettingsDialog(english)
    dialog.language.setCurrentText("Deutsch")
    dialog.accept()
    qtbot.waitUntil(lambda: program.window is not english and bool(program.window.tabs))
    try:
        assert current_language() == "de"
        assert program.window.menu("file").title() == "&Datei"
    finally:
        end(qtbot, program)
        CHECKER.stop()
        RENDERER.stop()


@pytest.mark.parametrize("paths", [[], [EXAMPLE], [FIXTURES / "gone.xml"]], ids=["nothing", "invoice", "refusal"])
def test_the_features_arrive_whatever_the_program_starts_with(qtbot, paths):
    program = Program(paths)
    toolbar = program.window.toolbar
    try:
        assert len(toolbar.actions()) == 1
        qtbot.waitUntil(lambda: "Approve" in [each.text() for each in toolbar.actions()])
    finally:
        end(qtbot, program)


@pytest.mark.parametrize("path", [EXAMPLE, FIXTURES / "ubl.xml"], ids=["own pages", "drawn pages"])
def test_a_tab_gets_its_features_although_the_machine_stalls_while_it_is_made(qtbot, window, open_tab, path):
    make_tab, appeared = window.make_tab, []

    def make_slowly(*arguments):
        tab = make_tab(*arguments)
        qtbot.waitUntil(lambda: tab.pages.view.sheets is not None)
        qtbot.wait(CHECK_AT_THE_LATEST + 100)
        return tab

    window.make_tab = make_slowly
    window.invoice_appeared.connect(lambda: appeared.append(True))
    assert session_of(open_tab(path)) is not None
    qtbot.waitUntil(lambda: appeared == [True])


def test_the_layout_is_remembered(qtbot, window, open_tab):
    tab = open_tab(FIXTURES / "cii.xml")
    halves = tab.pages.parent()
    assert isinstance(halves, QSplitter)
    halves.moveSplitter(500, 1)
    qtbot.waitUntil(lambda: bool(settings().get("pages_and_data", [])))
    assert open_tab(FIXTURES / "ubl.xml").pages.width() == tab.pages.width() == 500
    window.close_tab(window.current)
    window.close_tab(tab)
    window.resize(780, 590)
    window.close()
    again = MainWindow()
    qtbot.addWidget(again)
    assert again.size() == window.size()


def test_settings_carry_a_version_keep_unknown_names_and_set_a_damaged_file_aside(tmp_path):
    path = tmp_path / "settings.json"
    path.write_text('{"format": 1, "theme": 7, "of a later release": [1]}')
    assert Settings(path).get("theme", "system") == "system"
    Settings(path).set("theme", "dark")
    assert json.loads(path.read_text()) == {"format": 1, "theme": "dark", "of a later release": [1]}
    path.write_text("{cut")
    Settings(path).set("theme", "light")
    assert json.loads(path.read_text()) == {"format": 1, "theme": "light"}
    assert (tmp_path / "settings.damaged.json").read_text() == "{cut"


def test_every_control_has_a_name_for_a_screen_reader(window, open_tab):
    open_tab(FIXTURES / "estonian-batch.xml")
    controls = [*window.findChildren(QAbstractItemView), *window.findChildren(QLineEdit)]
    unnamed = [each for each in controls if not each.accessibleName() and not isinstance(each, QHeaderView)]
    buttons = [each for each in window.findChildren(QAbstractButton) if each.focusPolicy() != Qt.FocusPolicy.NoFocus]
    unnamed += [each for each in buttons if each.isVisible() and not each.text() and not each.accessibleName()]
    assert unnamed == []


def test_f6_goes_round_pages_data_and_findings(qtbot, window, open_tab):
    tab = open_tab(EXAMPLE)
    visited = [QApplication.focusWidget()]
    for _press in range(3):
        qtbot.keyClick(window, Qt.Key.Key_F6)
        visited.append(QApplication.focusWidget())
    assert visited == [tab.tree, tab.findings.list, tab.pages.view, tab.tree]


def test_no_shortcut_is_taken_twice_and_all_are_listed(window):
    keys = Counter(key.toString() for each in window.findChildren(QAction) for key in each.shortcuts())
    assert [key for key, count in keys.items() if count > 1] == []
    window.commands.named["keys"].trigger()
    listed = window.findChild(ShortcutsDialog).list
    assert listed.findItems("F8", Qt.MatchFlag.MatchRecursive, 1)[0].text(0) == "Next finding"


def test_a_closed_tab_leaves_nothing_behind(qtbot, window, open_tab, settle):
    def open_and_close():
        tab = open_tab(EXAMPLE)
        tab.findings.step(1)
        traces = [weakref.ref(each) for each in (tab, tab.state.file, tab.pages.view.sheets)]
        window.close_tab(tab)
        return traces

    counts = []
    for _round in range(2):
        traces = open_and_close()
        settle()
        gc.collect()
        assert [trace() for trace in traces] == [None] * 3
        counts.append(len(QApplication.allWidgets()))
    assert counts[1] <= counts[0]
