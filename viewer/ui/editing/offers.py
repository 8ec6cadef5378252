"""What editing says beneath the banner: who may correct an invoice, that figures can follow, what was saved."""

from collections.abc import Callable, Mapping
from functools import partial
from pathlib import Path

from PySide6.QtCore import QTimer

from viewer.editing.changes import list_changes
from viewer.editing.errors import EditError
from viewer.editing.recalculation import recalculate
from viewer.language import _
from viewer.ui.editing.changes import ChangesDialog
from viewer.ui.editing.correcting import ask_for_correction, issue_corrected_invoice, issue_credit_note
from viewer.ui.editing.forms import is_accepted
from viewer.ui.editing.session import Session, window_of
from viewer.ui.widgets import Banner, action, tell


class Offers(Banner):
    """One strip for whichever matters most, so that the data doesn't move under the pointer with each edit."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self._session = session
        self._knows_issuer = False
        self._redrawn: Path | None = None
        session.tab.add_notice(self)
        self.hide()
        session.redrawn.connect(self._note_redrawn)
        session.state.changed.connect(self._forget_redrawn)
        session.updated.connect(self._refresh)

    def _refresh(self) -> None:
        session, editing = self._session, self._session.state.editable
        if self._redrawn is not None:
            text = _("{name} was saved with new pages. This tab still shows the earlier ones.")
            opening = partial(window_of(session).open_paths, [self._redrawn])
            self._offer(text.format(name=self._redrawn.name), {_("Open the saved file"): opening})
        elif editing and session.history.present.settled is not None:
            choices: dict[str, Callable[[], object]] = {
                _("Recalculate…"): partial(offer_recalculation, session),
                _("Leave as stated"): session.decline_recalculation,
            }
            self._offer(_("Other figures depend on what you changed."), choices)
        elif editing and not (self._knows_issuer or session.is_new):
            self._offer(_("Only its issuer may correct an invoice. Your changes go into a copy."), self._corrections())
        else:
            self.hide()

    def _corrections(self) -> dict[str, Callable[[], None]]:
        session = self._session
        return {
            _("Ask for a correction…"): partial(ask_for_correction, session),
            _("Corrected invoice…"): partial(issue_corrected_invoice, session),
            **({} if session.state.invoice.is_credit else {_("Credit note…"): partial(issue_credit_note, session)}),
            _("Hide"): self._dismiss,
        }

    def _offer(self, text: str, choices: Mapping[str, Callable[[], object]]) -> None:
        # A choice may replace its own button, so it runs once the click is over.
        actions = [action(None, name, partial(QTimer.singleShot, 0, self, run)) for name, run in choices.items()]
        self.show_message(text, "note", actions)
        self.show()

    def _dismiss(self) -> None:
        self._knows_issuer = True
        self.hide()

    def _note_redrawn(self, path: Path) -> None:
        self._redrawn = path
        self._refresh()

    def _forget_redrawn(self) -> None:
        self._redrawn = None


def offer_recalculation(session: Session, mend: str = "") -> None:
    """Shows the figures that would change, and then changes them in one step."""
    if not session.finish_typing():
        return
    title = _("Recalculate")
    try:
        # Without an edit that is waiting, all the lines that differ from the original are meant.
        before = session.run(lambda: session.settled or session.history.original)
        result = session.run(lambda: recalculate(session.file, before, invoice=session.number, mend=mend))
    except EditError as error:
        tell(session.tab, title, str(error), "warning")
        return
    changes = session.run(lambda: list_changes(session.file, result))
    text = _("These figures will change, as one step that you can undo. Lines that you did not edit stay as stated.")
    if not changes:
        session.decline_recalculation()
        tell(session.tab, title, _("The VAT and the totals follow from the lines already."), "ok")
    elif is_accepted(ChangesDialog(session.tab, title, text, changes, title)) and session.start():
        session.apply(result, settles=True)
