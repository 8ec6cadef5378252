"""The light and the dark look: named colours, Qt's palette and the style sheet."""

from dataclasses import asdict, dataclass
from functools import cache
from string import Template
from typing import Literal

from PySide6.QtCore import QObject, Qt, Signal
from PySide6.QtGui import QColor, QFont, QFontDatabase, QGuiApplication, QPalette
from PySide6.QtWidgets import QApplication

from viewer.resources import font_path, resource_path

Tone = Literal["ok", "error", "warning", "note", "neutral"]
SCROLL_BAR = 12  # pixels


@dataclass(frozen=True)
class Colours:
    """Each tone has a colour for text and icons, and a tint to stand on."""

    name: str
    window: str
    surface: str
    stripe: str
    canvas: str
    border: str
    hover: str
    text: str
    muted: str
    disabled: str
    accent: str
    on_accent: str
    selection: str
    changed: str
    ok: str
    ok_tint: str
    error: str
    error_tint: str
    warning: str
    warning_tint: str
    note: str
    note_tint: str
    neutral: str
    neutral_tint: str


LIGHT = Colours(
    name="light",
    window="#f5f6f8",
    surface="#ffffff",
    stripe="#f8f9fb",
    canvas="#e3e6eb",
    border="#d8dce3",
    hover="#e9ecf1",
    text="#1b2230",
    muted="#5c6678",
    disabled="#a3aab7",
    accent="#2459d1",
    on_accent="#ffffff",
    selection="#dce7fd",
    changed="#7436c9",
    ok="#15743c",
    ok_tint="#e3f5e9",
    error="#bc2323",
    error_tint="#fdeaea",
    warning="#8f5600",
    warning_tint="#fff3d9",
    note="#2459d1",
    note_tint="#e8effd",
    neutral="#5c6678",
    neutral_tint="#eceef2",
)
DARK = Colours(
    name="dark",
    window="#1b1e24",
    surface="#23272f",
    stripe="#272c35",
    canvas="#121418",
    border="#383e4a",
    hover="#2f3540",
    text="#e6e9ef",
    muted="#a0a9b8",
    disabled="#656d7b",
    accent="#7aa5ff",
    on_accent="#0e1524",
    selection="#28395c",
    changed="#c9a5ff",
    ok="#62d48d",
    ok_tint="#1b3527",
    error="#ff8f88",
    error_tint="#422426",
    warning="#f2c05e",
    warning_tint="#3d3220",
    note="#8fb3ff",
    note_tint="#232f49",
    neutral="#a0a9b8",
    neutral_tint="#2c313b",
)


class Theme(QObject):
    """The look in force. `choice` is "system", "light" or "dark"."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__()
        self.colours = LIGHT
        self.style_sheet = self._choice = ""
        QGuiApplication.styleHints().colorSchemeChanged.connect(self._follow_system)

    def apply(self, choice: str) -> None:
        system_is_dark = QGuiApplication.styleHints().colorScheme() == Qt.ColorScheme.Dark
        wanted = DARK if choice == "dark" or (choice != "light" and system_is_dark) else LIGHT
        first, self._choice = not self._choice, choice
        if wanted is self.colours and not first:
            return
        self.colours = wanted
        application = QApplication.instance()
        assert isinstance(application, QApplication)
        if first:
            application.setStyle("Fusion")
            _replace_fallback_font(application)
        application.setPalette(_palette(wanted))
        sheet = Template(resource_path("icons", "window.qss").read_text(encoding="utf-8"))
        # Set on the window: on the application, Qt would style each widget anew whenever it gets a parent.
        self.style_sheet = sheet.substitute(
            asdict(wanted), icons=resource_path("icons").as_posix(), scroll_bar=SCROLL_BAR
        )
        self.changed.emit()

    def _follow_system(self) -> None:
        self.apply(self._choice)


theme = cache(Theme)


def colour(name: str) -> QColor:
    """A colour of the look in force, by its name in `Colours`."""
    return QColor(getattr(theme().colours, name))


def _palette(colours: Colours) -> QPalette:
    role = QPalette.ColorRole
    palette = QPalette(QColor(colours.surface), QColor(colours.window))
    for value, roles in (
        (colours.text, (role.WindowText, role.Text, role.ButtonText, role.ToolTipText, role.HighlightedText)),
        (colours.surface, (role.Base, role.Button, role.ToolTipBase)),
        (colours.stripe, (role.AlternateBase,)),
        (colours.selection, (role.Highlight,)),
        (colours.accent, (role.Link, role.LinkVisited, role.Accent)),
        (colours.muted, (role.PlaceholderText,)),
        (colours.border, (role.Mid,)),
    ):
        for each in roles:
            palette.setColor(each, QColor(value))
    for each in (role.WindowText, role.Text, role.ButtonText):
        palette.setColor(QPalette.ColorGroup.Disabled, each, QColor(colours.disabled))
    return palette


def _replace_fallback_font(application: QApplication) -> None:
    """Where no desktop names a font, Qt falls back on a wide one. The font of the drawn pages serves better."""
    if application.font().family() in ("Sans Serif", "DejaVu Sans", ""):
        for style in ("Regular", "Italic", "SemiBold"):
            QFontDatabase.addApplicationFont(str(font_path(f"FiraSans-{style}.ttf")))
        font = QFont("Fira Sans", max(application.font().pointSize(), 10))
        font.setHintingPreference(QFont.HintingPreference.PreferVerticalHinting)
        application.setFont(font)
