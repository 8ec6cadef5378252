"""What the checks say of one file, as plain data that can cross processes."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.view import split_key
from viewer.language import N_, _

if TYPE_CHECKING:
    from viewer.compare.result import Comparison, Match

CHECKS = ("container", "schema", "rules", "sums", "identifiers", "picture")
CHECK_LABELS = {
    "container": N_("File"),
    "schema": N_("Structure"),
    "rules": N_("Rules"),
    "sums": N_("Sums"),
    "identifiers": N_("Identifiers"),
    "picture": N_("Pages against data"),
}
# Which finding speaks for a cause: the printed value and the calculation say more than a rule does.
_MOST_TELLING = ("picture", "sums", "identifiers", "rules", "schema")


@dataclass(frozen=True)
class Skipped:
    """A check, or a part of one, that did not run."""

    check: str
    reason: str
    applies: bool = True  # false where there is nothing to check, such as the pages of a bare XML file


@dataclass(frozen=True)
class RuleSet:
    name: str
    version: str = ""

    def __str__(self) -> str:
        return f"{self.name} {self.version}".strip()


@dataclass
class Report:
    findings: list[Finding] = field(default_factory=list)  # worst first
    checked: list[str] = field(default_factory=list)
    skipped: list[Skipped] = field(default_factory=list)
    rule_sets: list[RuleSet] = field(default_factory=list)
    comparisons: dict[int, Comparison] = field(default_factory=dict)  # by the invoice's place in its file, from 1
    # By key: the name of another invoice XML in the same PDF, and its value that the pages contradict.
    contradictions: dict[str, tuple[str, Match]] = field(default_factory=dict)

    def __post_init__(self) -> None:
        self.findings = sorted(dict.fromkeys(self.findings), key=lambda finding: finding.severity.rank)

    @property
    def verdict(self) -> str:
        """`ok`, `review` (warnings) or `problems` (errors)."""
        severities = {finding.severity for finding in self.findings}
        return "problems" if Severity.ERROR in severities else "review" if Severity.WARNING in severities else "ok"

    def merged(self, other: Report) -> Report:
        """The results of both reports, which ran different checks on the same file."""
        return Report.of_all([self, other])

    @staticmethod
    def of_all(reports: Sequence[Report]) -> Report:
        return Report(
            [finding for report in reports for finding in report.findings],
            [check for check in CHECKS if any(check in report.checked for report in reports)],
            list(dict.fromkeys(skipped for report in reports for skipped in report.skipped)),
            list(dict.fromkeys(rule_set for report in reports for rule_set in report.rule_sets)),
            {number: comparison for report in reports for number, comparison in report.comparisons.items()},
            {key: other for report in reports for key, other in report.contradictions.items()},
        )


def without_pages() -> Report:
    reason = _("There are no pages to compare with: the file holds only data.")
    return Report(skipped=[Skipped("picture", reason, applies=False)])


def failed(check: str, reason: str, invoice: int = 1) -> Report:
    """A check that should have run and could not. The warning keeps the verdict from being "ok"."""
    warning = Finding(check, "not-checked", Severity.WARNING, reason, Location(invoice=invoice))
    return Report([warning], skipped=[Skipped(check, reason)])


@dataclass(frozen=True)
class Cause:
    """Findings that one correction would settle. The first of them says it best."""

    findings: tuple[Finding, ...]

    @property
    def lead(self) -> Finding:
        return self.findings[0]

    @property
    def severity(self) -> Severity:
        return min((finding.severity for finding in self.findings), key=lambda severity: severity.rank)

    @property
    def codes(self) -> list[str]:
        return list(dict.fromkeys(finding.code for finding in self.findings))

    @property
    def fix(self) -> tuple[tuple[str, str], ...]:
        """The fix, unless the findings offer different ones."""
        offered = {finding.fix for finding in self.findings if finding.fix}
        return self.lead.fix or (offered.pop() if len(offered) == 1 else ())

    @property
    def places(self) -> int:
        """How many values have this same fault."""
        return len({finding.at for finding in self.findings if finding.message == self.lead.message})


def group_by_cause(findings: Iterable[Finding]) -> list[Cause]:
    """One entry for each faulty value with what follows from it, and one for a fault that many lines share."""
    findings = list(findings)
    follows = {(found.at.invoice, found.at.key): found.cause for found in findings if found.cause}
    by_value: dict[object, list[Finding]] = {}
    for finding in findings:
        invoice, key = finding.at.invoice, finding.at.key
        if finding.check in ("rules", "sums"):
            key = follows.get((invoice, key), key)
        # A group's faults share nothing, and a duplicate or a booking aid is no fault of the value that it points at.
        is_value = key and not key.startswith("BG-") and finding.check in _MOST_TELLING
        by_value.setdefault((invoice, key) if is_value else finding, []).append(finding)

    by_fault: dict[object, list[Finding]] = {}
    for group in by_value.values():
        group.sort(key=lambda finding: _how_telling(finding, (finding.at.invoice, finding.at.key) in follows))
        lead = group[0]
        same = (lead.at.invoice, split_key(lead.at.key)[0], lead.message, frozenset(found.code for found in group))
        by_fault.setdefault(lead if lead.fix or lead.check == "picture" else same, []).extend(group)
    return sorted((Cause(tuple(group)) for group in by_fault.values()), key=lambda cause: cause.severity.rank)


def _how_telling(finding: Finding, is_consequence: bool) -> tuple[bool, int, int]:
    place = _MOST_TELLING.index(finding.check) if finding.check in _MOST_TELLING else 0
    return is_consequence, finding.severity.rank, place
