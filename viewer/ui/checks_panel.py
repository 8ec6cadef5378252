"""Which checks ran, with which rule sets, and which did not and why."""

from PySide6.QtWidgets import QGridLayout, QScrollArea, QWidget

from viewer.checks.report import CHECK_LABELS, CHECKS
from viewer.compare.result import Status
from viewer.invoice.findings import Severity
from viewer.language import N_, _
from viewer.ui.icons import TONE_ICONS
from viewer.ui.state import InvoiceState
from viewer.ui.theme import Tone
from viewer.ui.widgets import IconLabel, Label
from viewer.ui.wording import tone_of

WHAT_IS_CHECKED = {
    "container": N_("The wrapping, its metadata and signatures. This is not a full PDF/A validation."),
    "schema": N_("The order and the types of the XML's elements."),
    "rules": N_("The business rules of the format."),
    "sums": N_("The arithmetic, from quantity × price to the amount due."),
    "identifiers": N_("Check digits of accounts, VAT ids and references."),
    "picture": N_("What a person sees on the pages, against the data."),
}


class ChecksPanel(QScrollArea):
    def __init__(self, state: InvoiceState) -> None:
        super().__init__(widgetResizable=True)
        self.setAccessibleName(_("Checks"))
        self._state = state
        self.texts: dict[str, Label] = {}
        self._icons: dict[str, IconLabel] = {}
        self._build()
        state.checked.connect(self._refresh)
        self._refresh()

    def _build(self) -> None:
        content = QWidget()
        content.setObjectName("surface")
        grid = QGridLayout(content)
        grid.setContentsMargins(16, 6, 16, 4)
        grid.setHorizontalSpacing(12)
        grid.setVerticalSpacing(2)
        for line, check in enumerate(CHECKS):
            self._icons[check], self.texts[check] = IconLabel(size=16), Label(wrap=True, selectable=True)
            for place, widget in enumerate(
                (self._icons[check], Label(_(CHECK_LABELS[check]), "strong"), self.texts[check])
            ):
                grid.addWidget(widget, line, place)
        grid.setColumnStretch(2, 1)
        grid.setRowStretch(len(CHECKS), 1)
        self.setWidget(content)

    def _refresh(self) -> None:
        for check, label in self.texts.items():
            tone, text = outcome(self._state, check)
            label.setText(text)
            self._icons[check].set_icon(TONE_ICONS[tone], tone)


def outcome(state: InvoiceState, check: str) -> tuple[Tone, str]:
    if check in state.pending:
        return "neutral", _("Checking…")
    skipped = [each for each in state.report.skipped if each.check == check]
    reasons = " ".join(each.reason for each in skipped)
    incomplete = any(each.applies for each in skipped)
    if check not in state.report.checked:
        return ("warning", f"{_('Not checked.')} {reasons}") if incomplete else ("neutral", reasons)
    found = [each.severity for cause in state.open_causes for each in cause.findings if each.check == check]
    worst = min(found, key=lambda severity: severity.rank, default=Severity.NOTE)
    tone: Tone = tone_of(worst) if worst is not Severity.NOTE else "note" if incomplete else "ok"
    result = (
        _("Found a problem.") if worst is not Severity.NOTE else _("Passed in part.") if incomplete else _("Passed.")
    )
    return tone, " ".join(filter(None, (result, _(WHAT_IS_CHECKED[check]), _particulars(state, check), reasons)))


def _particulars(state: InvoiceState, check: str) -> str:
    if check == "rules" and state.report.rule_sets:
        return _("Rule sets: {names}.").format(names=", ".join(map(str, state.report.rule_sets)))
    if check == "picture" and state.comparison:
        statuses = [match.status for match in state.comparison.matches.values()]
        return _(
            "Values that agree: {agree}, that differ: {differ}, not shown: {hidden}, not compared: {rest}."
        ).format(
            agree=statuses.count(Status.AGREES),
            differ=statuses.count(Status.DIFFERS),
            hidden=statuses.count(Status.NOT_SHOWN),
            rest=statuses.count(Status.UNCHECKED),
        )
    return ""
