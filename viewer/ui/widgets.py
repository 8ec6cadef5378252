"""Small building blocks. All of them show text as text: Qt would read `<b>` in a plain string as markup."""

import html
from collections.abc import Callable, Iterable, Sequence

from PySide6.QtCore import QObject, QSize, Qt, Signal
from PySide6.QtGui import QAction, QFont, QKeySequence, QMouseEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QMessageBox,
    QPushButton,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from viewer.language import _
from viewer.ui.icons import TONE_ICONS, icon, paint_icon, tone_icon
from viewer.ui.theme import Tone

LONGEST_TOOLTIP_LINE = 1500


def tooltip(*lines: str) -> str:
    """Markup that shows these lines literally. Empty ones are left out."""
    text = "\n".join(shortened(line, LONGEST_TOOLTIP_LINE) for line in lines if line)
    return f'<p style="white-space:pre-wrap">{html.escape(text)}</p>' if text else ""


def shortened(text: str, length: int) -> str:
    return text if len(text) <= length else text[: length - 1] + "…"


def one_line(text: str, length: int = 300) -> str:
    return shortened(" ".join(text[: 4 * length].split()), length)


def literal(text: str) -> str:
    """For tabs, buttons and menus, where `&` would underline the next letter."""
    return text.replace("&", "&&")


def restyle(widget: QWidget, **properties: object) -> None:
    """Set properties that the style sheet selects by."""
    for name, value in properties.items():
        widget.setProperty(name, value)
    widget.style().unpolish(widget)
    widget.style().polish(widget)


def scale_font(widget: QWidget, factor: float, *, bold: bool = False) -> None:
    font = widget.font()
    font.setPointSizeF(widget.fontInfo().pointSizeF() * factor)
    font.setWeight(QFont.Weight.DemiBold if bold else QFont.Weight.Normal)
    widget.setFont(font)


class Label(QLabel):
    """A label of plain text. `role` is "muted", "strong", "heading" or a tone."""

    def __init__(self, text: str = "", role: str = "", *, wrap: bool = False, selectable: bool = False) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setText(text)
        self.setWordWrap(wrap)
        self.setProperty("role", role)
        if role == "heading":
            scale_font(self, 1.3, bold=True)
        if selectable:
            self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)


class ElidedLabel(Label):
    """One line that ends in an ellipsis where it lacks room, and never forces the window wider."""

    def minimumSizeHint(self) -> QSize:
        return QSize(min(40, self.sizeHint().width()), self.sizeHint().height())

    def paintEvent(self, event: QPaintEvent) -> None:
        text = self.fontMetrics().elidedText(self.text(), Qt.TextElideMode.ElideRight, self.contentsRect().width() + 1)
        with QPainter(self) as painter:
            painter.setPen(self.palette().color(self.foregroundRole()))
            painter.drawText(self.contentsRect(), self.alignment(), text)


class IconLabel(QWidget):
    """An icon beside a text that says the same."""

    def __init__(self, name: str = "", colour_name: str = "text", size: int = 20) -> None:
        super().__init__()
        self.setFixedSize(size, size)
        self.set_icon(name, colour_name)

    def set_icon(self, name: str, colour_name: str = "text") -> None:
        self._name, self._colour_name = name, colour_name
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._name:
            with QPainter(self) as painter:
                paint_icon(painter, self.rect(), self._name, self._colour_name)


def action(
    parent: QObject | None,
    text: str,
    run: Callable[[], object],
    shortcut: str | QKeySequence.StandardKey | None = None,
    icon_name: str = "",
) -> QAction:
    made = QAction(text, parent)
    made.triggered.connect(lambda: run())
    if isinstance(shortcut, str):
        made.setShortcut(QKeySequence(shortcut))
    elif shortcut is not None:
        made.setShortcuts(shortcut)
    if icon_name:
        made.setIcon(icon(icon_name))
    if not made.shortcut().isEmpty():
        made.setToolTip(f"{made.iconText()} ({made.shortcut().toString(QKeySequence.SequenceFormat.NativeText)})")
    return made


def button(text: str, run: Callable[[], object], *, primary: bool = False, icon_name: str = "") -> QPushButton:
    made = QPushButton(text)
    made.setProperty("primary", primary)
    made.clicked.connect(lambda: run())
    if icon_name:
        made.setIcon(icon(icon_name, "on_accent" if primary else "text"))
    return made


def tool_button(for_action: QAction) -> QToolButton:
    """A flat button that shows the action's icon alone."""
    made = QToolButton()
    made.setDefaultAction(for_action)
    made.setAccessibleName(for_action.iconText())
    made.setIconSize(QSize(18, 18))
    return made


def row(*items: QWidget | QLayout | None, margins: Sequence[int] = (0, 0, 0, 0), spacing: int = 8) -> QBoxLayout:
    """Side by side. None stands for a stretch."""
    return _fill(QHBoxLayout(), items, margins, spacing)


def column(*items: QWidget | QLayout | None, margins: Sequence[int] = (0, 0, 0, 0), spacing: int = 0) -> QBoxLayout:
    return _fill(QVBoxLayout(), items, margins, spacing)


def _fill(box: QBoxLayout, items: Iterable[QWidget | QLayout | None], margins: Sequence[int], gap: int) -> QBoxLayout:
    box.setContentsMargins(*margins)
    box.setSpacing(gap)
    for item in items:
        if item is None:
            box.addStretch(1)
        elif isinstance(item, QLayout):
            box.addLayout(item)
        else:
            box.addWidget(item)
    return box


def strip(layout: QLayout) -> QFrame:
    """A bar of controls above a view."""
    frame = QFrame()
    frame.setObjectName("strip")
    frame.setLayout(layout)
    frame.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
    return frame


class ActionButtons(QWidget):
    """A button for each action. Actions that have no parent yet end with their buttons."""

    def __init__(self) -> None:
        super().__init__()
        self._row = row(spacing=6)
        self.setLayout(self._row)
        self.setSizePolicy(QSizePolicy.Policy.Fixed, QSizePolicy.Policy.Fixed)
        self.buttons: list[QPushButton] = []

    def set_actions(self, actions: Iterable[QAction]) -> None:
        for old in self.buttons:
            old.hide()
            old.deleteLater()
        self.buttons = [self._button_for(each) for each in actions]

    def _button_for(self, source: QAction) -> QPushButton:
        made = QPushButton(source.text())
        if source.parent() is None:
            source.setParent(made)
        made.setEnabled(source.isEnabled())
        source.enabledChanged.connect(made.setEnabled)
        if source.toolTip() != source.iconText():
            made.setToolTip(source.toolTip())
        made.clicked.connect(source.trigger)
        self._row.addWidget(made)
        return made


class Banner(QFrame):
    """A tinted strip with an icon, a message and buttons."""

    clicked = Signal()

    def __init__(self, text: str = "", tone: Tone = "note", actions: Iterable[QAction] = (), wrap: bool = True) -> None:
        super().__init__()
        self.setObjectName("banner")
        self._icon = IconLabel()
        self._label = Label(wrap=wrap)
        self._label.setMinimumHeight(self.fontMetrics().height() + 14)  # as high as a button, so that nothing jumps
        self._buttons = ActionButtons()
        layout = row(self._icon, self._label, self._buttons, margins=(16, 6, 12, 6), spacing=10)
        layout.setStretch(1, 1)
        self.setLayout(layout)
        self.tone = tone
        self.show_message(text, tone, actions)

    @property
    def text(self) -> str:
        return self._label.text()

    @property
    def buttons(self) -> list[QPushButton]:
        return self._buttons.buttons

    def show_message(self, text: str, tone: Tone = "note", actions: Iterable[QAction] = ()) -> None:
        self.tone = tone
        self._label.setText(shortened(text, 600))
        self._icon.set_icon(TONE_ICONS[tone], tone)
        self._buttons.set_actions(actions)
        self.setAccessibleName(self.text)
        restyle(self, tone=tone)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        if event.button() == Qt.MouseButton.LeftButton:
            self.clicked.emit()

    def mousePressEvent(self, event: QMouseEvent) -> None:
        event.accept()


def message_box(parent: QWidget | None, title: str, text: str, tone: Tone = "note") -> QMessageBox:
    """A box of plain text, not shown yet."""
    box = QMessageBox(parent)
    box.setWindowTitle(title)
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText(shortened(text, 3000))
    box.setIconPixmap(tone_icon(tone).pixmap(QSize(36, 36), box.devicePixelRatioF()))
    return box


def tell(parent: QWidget | None, title: str, text: str, tone: Tone = "error") -> QMessageBox:
    """Show a message, and return without waiting for it to be closed."""
    box = message_box(parent, title, text, tone)
    box.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
    box.open()
    return box


def ask(parent: QWidget | None, title: str, text: str, choices: Sequence[str], tone: Tone = "warning") -> int | None:
    """Wait for the user to pick one of `choices`, the first being the default. None means Cancel."""
    box = message_box(parent, title, text, tone)
    buttons = [box.addButton(choice, QMessageBox.ButtonRole.AcceptRole) for choice in choices]
    box.addButton(_("Cancel"), QMessageBox.ButtonRole.RejectRole)
    box.setDefaultButton(buttons[0])
    box.exec()
    picked = next((number for number, each in enumerate(buttons) if each is box.clickedButton()), None)
    box.deleteLater()
    return picked
