"""What editing says beneath the banner: who may correct an invoice, and that figures can follow an edit."""

from collections.abc import Callable

from PySide6.QtCore import QObject

from viewer.editing.changes import list_changes
from viewer.editing.errors import EditError
from viewer.editing.recalculation import recalculate
from viewer.language import _
from viewer.ui.editing.changes import ChangesDialog
from viewer.ui.editing.correcting import ask_for_correction, issue_corrected_invoice, issue_credit_note
from viewer.ui.editing.forms import is_accepted
from viewer.ui.editing.session import Session
from viewer.ui.widgets import Banner, action, tell


class Offers(QObject):
    def __init__(self, session: Session) -> None:
        super().__init__(session)
        self._session = session
        self.issuer, self.sums = Banner(), Banner()
        corrections: dict[str, Callable[[], None]] = {
            _("Ask for a correction…"): lambda: ask_for_correction(session),
            _("Corrected invoice…"): lambda: issue_corrected_invoice(session),
            _("Credit note…"): lambda: issue_credit_note(session),
            _("Hide"): self.issuer.hide,
        }
        self.issuer.show_message(
            _("Only its issuer may correct an invoice. Your changes go into a copy."),
            "neutral",
            [action(None, text, run) for text, run in corrections.items()],
        )
        self.sums.show_message(
            _("Other figures depend on what you changed."),
            "note",
            [
                action(None, _("Recalculate…"), lambda: offer_recalculation(session)),
                action(None, _("Leave as stated"), session.decline_recalculation),
            ],
        )
        for banner in (self.issuer, self.sums):
            session.tab.add_notice(banner)
            banner.hide()
        session.started.connect(self.issuer.show)
        session.updated.connect(self._refresh)

    def _refresh(self) -> None:
        session = self._session
        self.sums.setVisible(session.state.editable and session.history.present.settled is not None)
        if not session.state.editable:
            self.issuer.hide()


def offer_recalculation(session: Session) -> None:
    """Shows the figures that would change, and then changes them in one step."""
    if not session.finish_typing():
        return
    title = _("Recalculate")
    try:
        # Without an edit that is waiting, all the lines that differ from the original are meant.
        result = session.run(
            lambda: recalculate(session.file, session.settled or session.history.original, invoice=session.number)
        )
    except EditError as error:
        tell(session.tab, title, str(error), "warning")
        return
    changes = session.run(lambda: list_changes(session.file, result))
    text = _("These figures will change, as one step that you can undo. Lines that you did not edit stay as stated.")
    if not changes:
        session.decline_recalculation()
        tell(session.tab, title, _("The VAT and the totals follow from the lines already."), "ok")
    elif is_accepted(ChangesDialog(session.tab, title, text, changes, title)):
        session.apply(result, settles=True)
