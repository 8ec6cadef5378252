"""Makes the XML tab editable. What is typed there becomes one undo step when it is applied."""

from PySide6.QtCore import QSignalBlocker

from viewer.editing.errors import EditError
from viewer.editing.retyping import retype
from viewer.language import _
from viewer.ui.editing.session import Session
from viewer.ui.theme import Tone
from viewer.ui.widgets import Banner, action


class XmlEditing(Banner):
    """Shows above the XML while that holds typing which is not applied yet."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session, self._view = session, session.tab.xml
        session.tab.xml_panel.add_above(self)
        self.hide()
        self._view.modificationChanged.connect(self._show_typing)
        self._view.filled.connect(self._allow)
        session.updated.connect(self._allow)
        session.finishing.connect(self.apply)
        session.is_typing.append(self.is_typing)
        session.tab.panels.currentChanged.connect(self.apply)
        self._allow()

    def is_typing(self) -> bool:
        return not self._view.isReadOnly() and self._view.document().isModified()

    def apply(self) -> None:
        if not self.is_typing():
            return
        session, shown, typed = self._session, self._view.shown_text, self._view.document().toRawText()
        try:
            file = session.run(lambda: retype(session.file, shown, typed))
        except EditError as error:
            self._say(str(error), "error")
            with QSignalBlocker(session.tab.panels):
                session.tab.panels.setCurrentWidget(session.tab.xml_panel)
            return
        self._view.document().setModified(False)
        session.apply(file)

    def discard(self) -> None:
        position = self._view.verticalScrollBar().value()
        self._view.setPlainText(self._view.shown_text)
        self._view.verticalScrollBar().setValue(position)
        self.hide()

    def _allow(self) -> None:
        self._view.setReadOnly(not (self._session.state.editable and self._view.shown_text))

    def _show_typing(self) -> None:
        if self.is_typing():
            self._say(_("What you typed here is not applied yet."), "note")
        self.setVisible(self.is_typing())

    def _say(self, text: str, tone: Tone) -> None:
        self.show_message(text, tone, [action(None, _("Apply"), self.apply), action(None, _("Discard"), self.discard)])
