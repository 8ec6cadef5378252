"""`invoice-viewer check`: validates invoices, and compares their pages with their data."""

from __future__ import annotations

import argparse
import gc
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from viewer.checks.report import CHECK_LABELS, CHECKS, Report, group_by_cause
from viewer.checks.schematron.worker import WORKER
from viewer.cli import flags, output
from viewer.document.errors import Unreadable
from viewer.language import N_, _

if TYPE_CHECKING:
    from viewer.compare.result import Match
    from viewer.desk.checked import Checked

_VERDICTS = {
    "ok": (N_("all fine"), "green", output.DONE),
    "review": (N_("to review"), "yellow", output.DONE),
    "problems": (N_("problems"), "red", output.PROBLEMS),
    "unreadable": (N_("unreadable"), "red", output.UNREADABLE),
}
_REPORT_SUFFIXES = (".pdf", ".xlsx", ".csv")


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("paths", nargs="+", metavar="PATH", help="files, or folders to search")
    parser.add_argument("--json", action="store_true", help="one JSON object a line, one for each file")
    parser.add_argument("--only", type=_checks, default=CHECKS, metavar="CHECK,...", help=f"of {', '.join(CHECKS)}")
    parser.add_argument("--pages", type=Path, metavar="FILE.pdf", help="compare the data with these pages")
    parser.add_argument("--report", type=_report_path, metavar="FILE", help="also write a .pdf, .xlsx or .csv report")
    parser.add_argument("--french", action="store_true", help="also run the French BR-FR rules")
    parser.add_argument("--strict", action="store_true", help="hold old invoices to all of today's rules")
    flags.add_invoice(parser)
    flags.add_password(parser)


def _checks(argument: str) -> tuple[str, ...]:
    names = tuple(name.strip() for name in argument.split(","))
    if unknown := [name for name in names if name not in CHECKS]:
        raise argparse.ArgumentTypeError(f"there is no check {unknown[0]!r}; choose from {', '.join(CHECKS)}")
    return names


def _report_path(argument: str) -> Path:
    if Path(argument).suffix.lower() not in _REPORT_SUFFIXES:
        raise argparse.ArgumentTypeError(f"the name must end in {', '.join(_REPORT_SUFFIXES)}")
    return Path(argument)


def run(options: argparse.Namespace) -> int:
    if "rules" in options.only and len(options.paths) == 1 and os.path.isfile(options.paths[0]):
        WORKER.start()  # it loads on another core while this process imports and reads
    # Looking for garbage among freshly imported modules, and again at exit, took a quarter of the time for one file.
    usual = gc.get_threshold()
    gc.set_threshold(500_000)
    try:
        return _check(options)
    finally:
        gc.freeze()
        gc.set_threshold(*usual)


def _check(options: argparse.Namespace) -> int:
    from viewer.desk.batch import check_many
    from viewer.desk.duplicates import flag_duplicates

    files = list(_files(options.paths))
    paths = [path for path, _name in files]
    try:
        if options.report:
            _protect_inputs(options.report, [*paths, *filter(None, [options.pages])])
        pages = _pages(options.pages) if options.pages else None
    except Unreadable as error:
        output.complain(error.message)
        return output.UNREADABLE
    if not files:
        output.complain(_("No invoice files were found."))
        return output.UNREADABLE

    settings = {"password": options.password, "strict": options.strict, "invoice": options.invoice}
    results = flag_duplicates(check_many(paths, options.only, options.french, pages, **settings))
    names, verdicts, kept = dict(files), Counter[str](), []
    for checked in output.with_progress(results, len(paths)):
        checked = _picked(checked, options.invoice)
        (_print_json if options.json else _print)(names[checked.path], checked)
        verdicts[checked.verdict] += 1
        if options.report:
            kept.append(checked)
    if verdicts.total() > 1 and not options.json:
        counts = (f"{_(label)}: {verdicts[name]}" for name, (label, *_rest) in _VERDICTS.items() if verdicts[name])
        output.say((", ".join(counts), "bold"))
    status = max(_VERDICTS[verdict][2] for verdict in verdicts)
    return max(status, _write_report(options.report, kept, pages, options.password)) if options.report else status


def _files(arguments: Iterable[str]) -> Iterator[tuple[Path, str]]:
    """Each file, and its name as the user gave it."""
    from viewer.desk.batch import find_files

    for argument in arguments:
        for path in find_files([argument]):
            yield path, argument if path == Path(argument) else os.path.join(argument, path.relative_to(argument))


def _protect_inputs(report: Path, inputs: list[Path]) -> None:
    """Ahead of the run, which may be long."""
    from viewer.document.saving import is_same_file

    if any(is_same_file(report, path) for path in inputs):
        raise Unreadable("cannot-read", _("The report would replace {name}, which is an input.").format(name=report))


def _pages(path: Path) -> bytes:
    from viewer.document.source import is_pdf
    from viewer.document.unwrap import read_file

    try:
        data = read_file(path)
    except Unreadable as error:
        raise Unreadable(error.code, f"{path}: {error}") from None
    if not is_pdf(data):
        raise Unreadable("not-an-invoice", _("{name} is no PDF, so it cannot serve as the pages.").format(name=path))
    return data


def _picked(checked: Checked, number: int | None) -> Checked:
    if number is None or checked.report is None:
        return checked
    from viewer.desk.checked import Failure
    from viewer.desk.entries import findings_of

    if not 0 < number <= len(checked.summaries):
        error = output.no_such_invoice(number, len(checked.summaries))
        return replace(checked, summaries=(), report=None, error=Failure(error.code, error.message))
    summary = checked.summaries[number - 1]
    findings = list(findings_of(summary, checked.report.findings))
    return replace(checked, summaries=(summary,), report=replace(checked.report, findings=findings))


def _write_report(path: Path, results: list[Checked], pages: bytes | None, password: str) -> int:
    from viewer.desk.reports import ReportError, write_report

    try:
        write_report(path, results, pages=pages, password=password)
    except ReportError as error:
        output.complain(str(error))
        return output.UNREADABLE
    return output.DONE


def _print_json(name: str, checked: Checked) -> None:
    report = checked.report or Report()
    record = output.record_for(name, checked.member) | {
        "verdict": checked.verdict,
        "checked": report.checked,
        "skipped": [{"check": skipped.check, "reason": skipped.reason} for skipped in report.skipped],
        "rule_sets": [{"name": rule_set.name, "version": rule_set.version} for rule_set in report.rule_sets],
        "findings": [
            output.finding_record(finding) | ({"fix": dict(finding.fix)} if finding.fix else {})
            for finding in report.findings
        ],
        "comparison": list(_comparison(report)),
    }
    output.print_json(record | ({"error": checked.error._asdict()} if checked.error else {}))


def _comparison(report: Report) -> Iterator[dict[str, Any]]:
    """Where another XML in the PDF contradicts the pages, its entry stands for the key."""
    for number, comparison in report.comparisons.items():
        for key, match in comparison.matches.items():
            if key not in report.contradictions:
                yield _match_record(match, number)
    for name, match in report.contradictions.values():
        yield _match_record(match, 1) | {"attachment": name}


def _match_record(match: Match, invoice: int) -> dict[str, Any]:
    return {
        "invoice": invoice,
        "key": match.key,
        "status": match.status.value,
        "value": match.value,
        "printed": match.printed or None,
        "page": match.page,
        "box": match.box and [round(edge, 1) for edge in match.box],
    }


def _print(name: str, checked: Checked) -> None:
    label, style, _status = _VERDICTS[checked.verdict]
    title = output.title_of(name, checked.member)
    if checked.report is None:
        output.complain(f"{title}: {checked.error.message if checked.error else _(label)}")
        return
    output.say((title, "bold"), "  ", (_(label), f"bold {style}"), (f"  {checked.format}", "dim"))
    for cause in group_by_cause(checked.report.findings):
        lead, notes = cause.lead, []
        if len(checked.summaries) > 1:
            notes.append(_("invoice {number}").format(number=lead.at.invoice))
        if cause.places > 1:
            notes.append(_("in {count} places").format(count=cause.places))
        message = f"{lead.message} ({', '.join(notes)})" if notes else lead.message
        output.say_finding(replace(lead, severity=cause.severity, code=" ".join(cause.codes), message=message))
    told = {finding.message for finding in checked.report.findings}
    for skipped in checked.report.skipped:
        if skipped.applies and skipped.reason not in told:
            output.say((f"  {_('skipped'):<8} {_(CHECK_LABELS[skipped.check])}: {skipped.reason}", "dim"))
    if checked.report.rule_sets:
        output.say((f"  {_('against'):<8} {'; '.join(map(str, checked.report.rule_sets))}", "dim"))
