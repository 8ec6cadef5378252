"""One invoice as it lies on the desk: what the checks found, joined with what the user decided."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from functools import cached_property
from pathlib import Path

from viewer.checks.report import CHECK_LABELS, Report, Skipped, group_by_cause
from viewer.desk.checked import Checked
from viewer.desk.duplicates import CHECK, across_invoices
from viewer.desk.ledger import Ledger
from viewer.desk.records import Action, Decision, InvoiceId, finding_id
from viewer.desk.summary import Summary
from viewer.invoice.findings import Finding, Severity
from viewer.language import N_, _

# Worst first. "partly" is an invoice without findings on which a check could not run: that is no "all fine".
VERDICTS = {
    "unreadable": N_("Unreadable"),
    "problems": N_("Has errors"),
    "review": N_("Needs a look"),
    "partly": N_("Not fully checked"),
    "ok": N_("No problems found"),
}
SEVERITIES = {Severity.ERROR: N_("Error"), Severity.WARNING: N_("Warning"), Severity.NOTE: N_("Note")}
_NOTHING = Summary()

Place = tuple[Path, str, int]  # the file, the member of an archive, and which of its invoices


@dataclass(frozen=True, eq=False)
class Entry:
    """An unreadable file is an entry too, with an empty summary."""

    checked: Checked
    summary: Summary = _NOTHING
    findings: tuple[Finding, ...] = ()  # worst first
    standing: Decision | None = None
    accepted: Mapping[str, Decision] = field(default_factory=dict)
    is_repeat: bool = False  # the list holds the same bytes, or the file that this was made from, elsewhere

    @cached_property
    def id(self) -> InvoiceId:
        return InvoiceId(self.checked.digest, self.summary.position)

    @cached_property
    def place(self) -> Place:
        return self.checked.path, self.checked.member, self.summary.position

    @property
    def title(self) -> str:
        return " · ".join(filter(None, (self.summary.seller, self.summary.number))) or self.checked.name

    def acceptance(self, finding: Finding) -> Decision | None:
        return self.accepted.get(finding_id(finding)) if self.accepted else None

    @cached_property
    def open_findings(self) -> list[Finding]:
        """Errors and warnings that nobody has accepted."""
        return [found for found in self.findings if found.severity is not Severity.NOTE and not self.acceptance(found)]

    @property
    def open_counts(self) -> tuple[int, int]:
        """Errors and warnings, counted as the window lists them: one for each cause."""
        severities = [cause.severity for cause in group_by_cause(self.open_findings)]
        return severities.count(Severity.ERROR), severities.count(Severity.WARNING)

    @property
    def skipped(self) -> list[Skipped]:
        """The checks that apply and did not run at all, and any pages that were not compared."""
        report = self.checked.report or Report()
        gaps = (gap for gap in report.skipped if gap.applies)
        return [gap for gap in gaps if gap.check == "picture" or gap.check not in report.checked]

    @cached_property
    def verdict(self) -> str:
        if self.checked.error:
            return "unreadable"
        if self.open_findings:
            return "problems" if self.open_findings[0].severity is Severity.ERROR else "review"
        return "partly" if self.skipped else "ok"

    @property
    def verdict_label(self) -> str:
        return _(VERDICTS[self.verdict])

    @property
    def reason(self) -> str:
        """The first thing to know about the verdict."""
        if self.checked.error:
            return self.checked.error.message
        if self.open_findings:
            return min(self.open_findings, key=_urgency).message
        return self.skipped[0].reason if self.skipped else ""

    @property
    def needs_attention(self) -> bool:
        return self.standing is None and self.verdict != "ok"

    @property
    def is_rejected(self) -> bool:
        return self.standing is not None and self.standing.action is Action.REJECTED

    @cached_property
    def amount(self) -> Decimal | None:
        """The amount due. An Estonian credit has 0.00 to pay, and its total says more."""
        due = self.summary.signed(self.summary.amount_due)
        if due is None or (not due and self.summary.is_credit):
            return self.summary.signed(self.summary.gross_total) or due
        return due


def plain_entries(checked: Checked) -> list[Entry]:
    """The file's invoices with their own findings, and nothing that the desk remembers."""
    if checked.report is None:
        return [Entry(checked)]
    return [
        Entry(checked, summary, tuple(findings_of(summary, checked.report.findings))) for summary in checked.summaries
    ]


def findings_of(summary: Summary, findings: Iterable[Finding]) -> Iterator[Finding]:
    """Those of one invoice, and those about the whole file, such as its footer. The first invoice carries these."""
    any_invoice = summary.number_path.partition("[")[0]  # how the path of each of a file's many invoices starts
    for finding in findings:
        if finding.at.invoice == summary.position or finding.is_about_file(any_invoice):
            yield finding


def assess(entry: Entry, ledger: Ledger, *, identical_to: str = "", original_listed: bool = False) -> Entry:
    """A plain entry, with its decisions and with what shows across invoices."""
    checked, summary, findings = entry.checked, entry.summary, entry.findings
    if checked.report and (across := across_invoices(ledger, checked.seen(summary), summary, identical_to)):
        findings = tuple(sorted((*across, *findings), key=lambda finding: finding.severity.rank))
    is_repeat = bool(identical_to) or original_listed
    return Entry(checked, summary, findings, ledger.standing(entry.id), ledger.accepted(entry.id), is_repeat)


def sums_by_currency(entries: Iterable[Entry]) -> dict[str, Decimal]:
    """What is due, less credits. Rejected invoices and repeats are left out."""
    sums: dict[str, Decimal] = defaultdict(Decimal)
    for entry in entries:
        if entry.amount is not None and not entry.is_repeat and not entry.is_rejected:
            sums[entry.summary.currency] += entry.amount
    return dict(sorted(sums.items()))


def check_label(check: str) -> str:
    return _(CHECK_LABELS.get(check, N_("Across invoices")))


def _urgency(finding: Finding) -> tuple[int, bool, bool]:
    return finding.severity.rank, finding.check != "picture", finding.check != CHECK
