"""The `rules` check of CII and UBL. Saxon works in its own process while the other checks run."""

from lxml import etree

from viewer.checks.report import Report, RuleSet, Skipped, failed
from viewer.checks.rule_sets import Schematron, packs_folder, schematrons_for
from viewer.checks.schematron.jobs import Job, Outcome, WorkerDied
from viewer.checks.schematron.worker import WORKER
from viewer.formats import profiles
from viewer.formats.file import InvoiceFile
from viewer.language import _


class PendingRules:
    """Making one starts the work, and `report` waits for it."""

    def __init__(self, file: InvoiceFile, french: bool, earlier: bool) -> None:
        self._file = file
        self._earlier = earlier
        self._schematrons = schematrons_for(file, french)
        xml = etree.tostring(file.root, encoding="unicode", with_tail=False)
        self._wait = WORKER.submit(Job(tuple(chosen.stylesheet for chosen in self._schematrons), xml))

    def report(self) -> Report:
        of_profile = self._of_profile()
        try:
            outcomes = self._wait()
        except WorkerDied:
            lost = failed("rules", _("The program that runs the official rules stopped. Check the file again."))
            return of_profile.merged(lost)
        return Report.of_all([*map(self._of_schematron, self._schematrons, outcomes), of_profile])

    def _of_profile(self) -> Report:
        """What the profile adds to EN 16931, unless a rule pack has it."""
        profile = self._file.profile
        if any(schematron.profile == profile for schematron in self._schematrons):
            return Report()
        if profile == profiles.PEPPOL:
            reason = _("Peppol's own rules were skipped. To run them, put their stylesheet into {folder}.")
            return Report(skipped=[Skipped("rules", reason.format(folder=packs_folder()))])
        if profile == profiles.XRECHNUNG:
            from viewer.checks.xrechnung import VERSION, as_claimed, xrechnung_findings

            invoice = self._file.invoices[0]
            findings = as_claimed(xrechnung_findings(invoice), invoice)
            return Report(list(findings), rule_sets=[RuleSet("XRechnung", VERSION)])
        return Report()

    def _of_schematron(self, schematron: Schematron, outcome: Outcome) -> Report:
        if outcome.error:
            reason = _("The rules “{name}” could not run: {cause}")
            return failed("rules", reason.format(name=schematron.name, cause=outcome.error))
        name = schematron.name if schematron.stylesheet.bundled else RuleSet(schematron.name.name, outcome.title)
        findings = []
        if outcome.failures:
            from viewer.checks.rule_findings import RuleFindings

            findings = RuleFindings(self._file, self._earlier).of(outcome.failures, schematron)
        if schematron.stands_in_for_cen:
            from viewer.checks.cii_syntax import syntax_findings

            findings += syntax_findings(self._file)
        report = Report(findings, ["rules"], rule_sets=[name])
        if outcome.unevaluated:
            reason = _("Some rules could not be tested, since a value is malformed or doubled.")
            rules = ", ".join(rule for rule in outcome.unevaluated if rule and not rule.startswith("FX-"))
            report = report.merged(failed("rules", f"{reason} {rules}".strip()))
        return report
