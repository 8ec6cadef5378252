"""Runs the checks on a file. Each runs by itself, and one that cannot run is listed as skipped."""

from __future__ import annotations

import logging
from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import partial
from typing import TYPE_CHECKING

from viewer.checks import releases
from viewer.checks.report import CHECKS, Report, RuleSet, Skipped, failed, without_pages
from viewer.checks.rule_sets import pack_files
from viewer.checks.rules import PendingRules
from viewer.checks.schematron.worker import WORKER
from viewer.document.errors import Unreadable
from viewer.formats.file import InvoiceFile
from viewer.invoice.findings import Severity
from viewer.invoice.view import Invoice
from viewer.language import _

if TYPE_CHECKING:
    from viewer.pages.geometry import Box
    from viewer.pages.seen import SeenPages

__all__ = ["CHECKS", "check_file", "keep_rules_in_process", "rules_signature", "start_rules"]

_WITH_SCHEMATRON = ("cii", "ubl")
_WITH_XSD = (*_WITH_SCHEMATRON, "zugferd1")


def check_file(
    file: InvoiceFile,
    only: Collection[str] = CHECKS,
    *,
    pages: bytes | SeenPages | None = None,
    placed: Mapping[str, tuple[int, Box]] | None = None,
    french: bool = False,
    strict: bool = False,
    invoice: int | None = None,
) -> Report:
    """`pages` stand in for the file's own, and `placed` holds the boxes that the user dragged on them.

    `invoice` limits the comparison to one of many. `strict` holds an old invoice to all of today's rules.
    """
    earlier = not strict and releases.is_of_earlier_release(file.invoices[0])
    run = _Run(file, pages, placed or {}, french, earlier, invoice)
    steps: dict[str, Callable[[], Report]] = {
        "container": run.container,
        "schema": run.schema,
        "sums": run.sums,
        "identifiers": run.identifiers,
        "picture": run.picture,
    }
    if "rules" in only:  # started first and collected last, to give Saxon the most time
        steps["rules"] = run.start_rules()
    reports = {check: _alone(check, step) for check, step in steps.items() if check in only}
    return Report.of_all([Report(file.findings), *(reports[check] for check in CHECKS if check in reports)])


def start_rules() -> None:
    """Start the rule worker ahead of its first job."""
    WORKER.start()


def keep_rules_in_process() -> None:
    """For a process that is a worker itself: run Saxon right here, where it blocks all other threads."""
    WORKER.in_process = True


def rules_signature() -> str:
    """Changes when the same file could get another report: with the user's rule packs, or with OCR."""
    from viewer.pages.ocr import is_available

    packs = [(str(path), path.stat().st_mtime_ns) for path in pack_files() if path.exists()]
    return repr((packs, is_available()))


def _alone(check: str, step: Callable[[], Report]) -> Report:
    try:
        return step()
    except Unreadable as error:
        return failed(check, error.message)
    except Exception as error:  # a fault in one check must neither stop the others nor pass for "all fine"
        logging.getLogger(__name__).debug("The check %s failed", check, exc_info=True)
        return failed(check, _("This check failed on an internal error: {cause}").format(cause=repr(error)[:200]))


@dataclass
class _Run:
    """Each check imports what it needs, since the libraries are slow to load."""

    file: InvoiceFile
    pages: bytes | SeenPages | None
    placed: Mapping[str, tuple[int, Box]]
    french: bool
    earlier: bool
    compared: int | None

    def container(self) -> Report:
        from viewer.checks.container import container_findings

        return Report(list(container_findings(self.file)), ["container"])

    def schema(self) -> Report:
        from viewer.checks.value_types import with_unreadable_values

        file = self.file
        own = file.format.structure_findings(file.root, file.invoices)
        if own is not None:
            outline = RuleSet(_("{format} outline").format(format=file.format.title), file.version)
            report = Report(list(own), ["schema"], rule_sets=[outline])
        elif file.format.name in _WITH_XSD:
            from viewer.checks.schema import schema_report

            report = schema_report(file, self.earlier)
        else:
            reason = _("The structure of {format} {version} is not known.")
            report = failed("schema", reason.format(format=file.format.title, version=file.version))
        scopes = [scope for view in (file.outside, *file.invoices) for scope in view.all_scopes()]
        fields = (field for scope in scopes for same in (scope.extras, *scope.terms.values()) for field in same)
        # CII's schema takes any text for a date. A national outline that passes a value has the last word on it.
        severity = Severity.ERROR if file.format.name in _WITH_XSD else Severity.WARNING
        findings = with_unreadable_values(report.findings, fields, severity)
        return Report(findings, report.checked, report.skipped, report.rule_sets)

    def start_rules(self) -> Callable[[], Report]:
        if self.file.format.name not in _WITH_SCHEMATRON:
            return self._own_rules
        try:
            return PendingRules(self.file, self.french, self.earlier).report
        except (OSError, ImportError) as error:  # the rule packs or the official files cannot be read
            return partial(failed, "rules", str(error))

    def _own_rules(self) -> Report:
        file = self.file
        own = file.format.rule_findings(file.root, file.invoices)
        if own is None:
            reason = _("There are no business rules for {format} in this program.")
            return Report(skipped=[Skipped("rules", reason.format(format=file.format.title))])
        return Report(list(own), ["rules"], rule_sets=[RuleSet(file.format.title, file.version)])

    def sums(self) -> Report:
        from viewer.checks.sums import sums_report

        reports = [sums_report(invoice, partial(self.file.format.formulas, invoice)) for invoice in self.file.invoices]
        return Report.of_all(reports)

    def identifiers(self) -> Report:
        from viewer.checks.identifiers import identifier_findings

        findings = [finding for invoice in self.file.invoices for finding in identifier_findings(invoice)]
        return Report(findings, ["identifiers"])

    def picture(self) -> Report:
        invoices = [invoice for invoice in self.file.invoices if self.compared in (None, invoice.index)]
        return Report.of_all([_alone("picture", partial(self._compare, invoice)) for invoice in invoices])

    def _compare(self, invoice: Invoice) -> Report:
        is_chosen = invoice.index == (self.compared or 1)
        pages = self.pages if is_chosen and self.pages is not None else self.file.pages_of(invoice)
        if pages is None:
            return without_pages()
        from viewer.checks.picture import picture_report

        return picture_report(self.file, invoice, pages, self.placed if is_chosen else {})
