"""The result for one file of a batch, and its form in the database."""

import json
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any, NamedTuple

from viewer.checks.report import Report, RuleSet, Skipped
from viewer.desk.records import Seen, file_label
from viewer.desk.summary import Account, LineRow, Summary, VatRow
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Finding, Location, Severity


class Failure(NamedTuple):
    code: str  # one of the command line's error codes
    message: str


@dataclass(frozen=True)
class Checked:
    """A file, or one member of an archive or a mail. It has either a report or an error."""

    path: Path
    member: str = ""
    digest: str = ""  # SHA-256 of the content; empty where that could not be read
    format: str = ""  # as people know it, with version and profile
    summaries: tuple[Summary, ...] = ()
    report: Report | None = None
    error: Failure | None = None

    @property
    def name(self) -> str:
        return file_label(self.path.name, self.member)

    @property
    def verdict(self) -> str:
        return self.report.verdict if self.report else "unreadable"

    def seen(self, summary: Summary) -> Seen:
        return Seen.of(self.digest, summary, self.path, self.member)


def format_title(file: InvoiceFile) -> str:
    title, is_pdf = file.format.title, file.source.container == "pdf"
    name = title if title[-1].isdigit() else f"{title} {file.version}".strip()  # not "ZUGFeRD 1 1.0"
    hybrid = "Factur-X / ZUGFeRD" if file.format.name == "cii" else "PDF"
    return ", ".join(filter(None, (hybrid if is_pdf else "", name, file.profile)))


def to_json(results: list[Checked]) -> str:
    """Without the path, since the file may move, and without the comparison, which no list shows."""
    return json.dumps([_plain(checked) for checked in results], separators=(",", ":"))


def from_json(text: str, path: Path) -> list[Checked] | None:
    """None where the text is not of today's form. The file is then simply checked again."""
    try:
        return [_checked(plain, path) for plain in json.loads(text)]
    except (ValueError, TypeError, KeyError):
        return None


def _plain(checked: Checked) -> dict[str, Any]:
    report = checked.report
    return {
        "member": checked.member,
        "digest": checked.digest,
        "format": checked.format,
        "summaries": [vars(summary) for summary in checked.summaries],
        "error": checked.error,
        "report": report and asdict(Report(report.findings, report.checked, report.skipped, report.rule_sets)),
    }


def _checked(plain: dict[str, Any], path: Path) -> Checked:
    summaries = tuple(map(_summary, plain["summaries"]))
    report = _report(plain["report"]) if plain["report"] else None
    error = Failure(*plain["error"]) if plain["error"] else None
    return Checked(path, plain["member"], plain["digest"], plain["format"], summaries, report, error)


def _summary(plain: dict[str, Any]) -> Summary:
    plain["seller_ids"] = tuple(plain["seller_ids"])
    for name, kind in (("accounts", Account), ("lines", LineRow), ("vat", VatRow)):
        plain[name] = tuple(kind(*row) for row in plain[name])
    return Summary(**plain)


def _report(plain: dict[str, Any]) -> Report:
    return Report(
        [_finding(finding) for finding in plain["findings"]],
        plain["checked"],
        [Skipped(**skipped) for skipped in plain["skipped"]],
        [RuleSet(**rule_set) for rule_set in plain["rule_sets"]],
    )


def _finding(plain: dict[str, Any]) -> Finding:
    plain["severity"] = Severity(plain["severity"])
    plain["at"] = Location(**plain["at"])
    plain["fix"] = tuple(map(tuple, plain["fix"]))
    plain["box"] = plain["box"] and tuple(plain["box"])
    return Finding(**plain)
