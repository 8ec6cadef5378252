"""Turns what a Schematron reports into findings: the right id and severity, our sentence, and the field."""

import re
from dataclasses import replace

from lxml import etree

from viewer.checks import releases
from viewer.checks.explanations import Explanation, explanation_of
from viewer.checks.official_codes import is_official_code
from viewer.checks.peppol_core import may_be_empty
from viewer.checks.places import NodeFinder, Places, is_within
from viewer.checks.rule_fixes import fix_for
from viewer.checks.rule_sets import Schematron
from viewer.checks.schematron.jobs import Failure
from viewer.formats.file import InvoiceFile
from viewer.formats.ubl_table import NAMESPACES
from viewer.invoice.findings import Finding, Location, Severity
from viewer.invoice.paths import Element, local_name
from viewer.invoice.terms import TERMS
from viewer.invoice.view import Field, split_key
from viewer.language import _

_FLAGS = {"warning": Severity.WARNING, "warn": Severity.WARNING, "information": Severity.NOTE, "info": Severity.NOTE}
# Factur-X drops CEN's flags. These are the rules that CEN only warns of.
CEN_WARNINGS = frozenset({"CII-SR-464", "CII-SR-465", "CII-SR-466", "CII-SR-474", "CII-SR-475", "CII-SR-476"})
_ID_IN_TEXT = re.compile(r"\[((?:BR|CII|UBL|PEPPOL)-[\w-]+)\]")
# Factur-X checks codes by rules without a name. These are CEN's for the same values, by the end of their path.
_CODE_RULES = {
    "ExchangedDocument/TypeCode": "BR-CL-01",
    "@currencyID": "BR-CL-03",
    "InvoiceCurrencyCode": "BR-CL-04",
    "TaxCurrencyCode": "BR-CL-05",
    "DueDateTypeCode": "BR-CL-06",
    "ReferenceTypeCode": "BR-CL-07",
    "SubjectCode": "BR-CL-08",
    "SpecifiedTradeProduct/GlobalID/@schemeID": "BR-CL-21",
    "ShipToTradeParty/GlobalID/@schemeID": "BR-CL-26",
    "GlobalID/@schemeID": "BR-CL-10",
    "SpecifiedLegalOrganization/ID/@schemeID": "BR-CL-11",
    "ClassCode/@listID": "BR-CL-13",
    "CountryID": "BR-CL-14",
    "OriginTradeCountry/ID": "BR-CL-15",
    "SpecifiedTradeSettlementPaymentMeans/TypeCode": "BR-CL-16",
    "CategoryTradeTax/CategoryCode": "BR-CL-17",
    "ApplicableTradeTax/CategoryCode": "BR-CL-18",
    "SpecifiedTradeAllowanceCharge/ReasonCode": "BR-CL-19",
    "ExemptionReasonCode": "BR-CL-22",
    "@unitCode": "BR-CL-23",
    "@mimeCode": "BR-CL-24",
    "URIUniversalCommunication/URIID/@schemeID": "BR-CL-25",
}
# CEN's code rules that stand on an element and mean its attribute.
_CODE_ATTRIBUTES = {rule: path.partition("@")[2] for path, rule in _CODE_RULES.items() if "@" in path}
_HEALTH_SCHEMES = ("XR01", "XR02", "XR03")
_UBL_ADDS = ("BR-CO-16", "UBL-CR-470", "UBL-CR-646")  # what third parties' amounts and sub-lines would break


class RuleFindings:
    def __init__(self, file: InvoiceFile, earlier: bool) -> None:
        """A rule that is newer than an invoice of an `earlier` release only warns."""
        self._invoice = file.invoices[0]
        self._earlier = earlier
        self._claims_factur_x = releases.claims_factur_x(file)
        self._finder = NodeFinder(file.root)
        self._places = Places(file)

    def of(self, failures: tuple[Failure, ...], schematron: Schematron) -> list[Finding]:
        findings = [finding for failure in failures if (finding := self._finding(failure, schematron))]
        # Factur-X repeats many of CEN's rules as restrictions of its own.
        said = {finding.at.key for finding in findings if finding.code.startswith("BR-")}
        return [finding for finding in findings if not (finding.code.startswith("FX-") and finding.at.key in said)]

    def _finding(self, failure: Failure, schematron: Schematron) -> Finding | None:
        node, attribute = self._finder.find(failure.location)
        named = _ID_IN_TEXT.match(failure.text)
        if schematron.is_factur_x and not named:
            return self._restriction(failure, node)
        rule = named[1] if named and schematron.is_factur_x else failure.id or (named[1] if named else "rule")
        severity = Severity.WARNING if rule in CEN_WARNINGS else _FLAGS.get(failure.flag, Severity.ERROR)
        if (schematron.is_factur_x and self._is_no_fault(rule, node)) or self._is_relaxed(rule, ""):
            return None
        is_surplus = rule.startswith(("UBL-CR-", "UBL-DT-")) and severity is Severity.WARNING
        if is_surplus and (found := _forbidden(failure, node)):
            return self._places.not_used("rules", *found, failure.text, rule)
        return self._business_rule(rule, severity, failure.text, node, attribute)

    def _is_no_fault(self, rule: str, node: Element) -> bool:
        """The warnings that Factur-X gives of correct invoices."""
        if rule == "PEPPOL-EN16931-R008":
            return may_be_empty(node) or not self._claims_factur_x
        # Two ways to sum a VAT row, of which one is enough. The rule ending in "b" fails where neither holds.
        return rule.startswith("BR-FXEXT-") and rule.endswith(("ini", "rev"))

    def _business_rule(self, rule: str, severity: Severity, text: str, node: Element, attribute: str) -> Finding | None:
        if rule in _CODE_ATTRIBUTES and _CODE_ATTRIBUTES[rule] in node.attrib:
            attribute = _CODE_ATTRIBUTES[rule]
        value = _value(node, attribute)
        if self._is_relaxed(rule, value):
            return None
        explanation = explanation_of(rule)
        field, at = self._target(explanation, text, node, attribute)
        term = TERMS.get(split_key(at.key)[0])
        label = _(term.label) if term else self._places.label(node, attribute)
        message = explanation.spell(field, label, value) if explanation else _without_id(text) or rule
        fix = fix_for(rule, field) if field is not None else ()
        finding = Finding("rules", rule, severity, message, at, text if explanation else "", fix)
        withdrawn = rule.startswith("BR-CL-") and value in releases.WITHDRAWN_CODES
        return self._eased(finding) if withdrawn or rule in releases.LATER_RULES else finding

    def _is_relaxed(self, rule: str, value: str) -> bool:
        """XRechnung's variants put rules of their own in place of these."""
        if releases.is_for_clean_vehicles(self._invoice) and (rule, value) == ("BR-CL-13", "CVD"):
            return True
        if not releases.is_xrechnung_extension(self._invoice):
            return False
        if rule in ("BR-CL-10", "BR-CL-11", "BR-CL-21", "BR-CL-25", "BR-CL-26"):
            return value in _HEALTH_SCHEMES
        return (rule, value) == ("BR-CL-24", "application/xml") or (self._invoice.syntax == "ubl" and rule in _UBL_ADDS)

    def _target(
        self, explanation: Explanation | None, text: str, node: Element, attribute: str
    ) -> tuple[Field | None, Location]:
        places, own = self._places, self._invoice.field_at(node, attribute)
        if explanation and explanation.terms:
            fields = [places.field_for(term, node) if term in TERMS else None for term in explanation.terms]
            field = next((found for found in fields if not found), fields[0])
            if field is None:
                return None, places.new_group(explanation.terms[0], node)
            return field, places.location(field, node)
        # Official texts name their terms. The one meant stands in the rule's context, or is missing from it.
        named = [places.field_for(term, node) for term in re.findall(r"BT-[0-9]+", text) if term in TERMS]
        mentioned = [field for field in named if field is not None]
        candidates = [own, *(field for field in mentioned if is_within(field.node, node)), *mentioned]
        field = next((found for found in candidates if found is not None), None)
        return field, places.location(field, node, attribute)

    def _restriction(self, failure: Failure, node: Element) -> Finding | None:
        """One of Factur-X's own: a code list, how often something occurs, or that it is not used."""
        text = failure.text
        name = re.sub(r"^.*?(?:(@)|\w+:)([\w.-]+).*", r"\1\2", text)  # the first that the text names
        attribute = name[1:] if name.startswith("@") else ""
        if "not used" in text:
            return self._places.not_used("rules", node, attribute, text)
        if text.startswith("Value of"):
            return self._wrong_code(failure, node, attribute)
        given = [] if attribute else node.findall("{*}" + name)
        if len(given) > 1:
            message = _("{label} is given more often than this profile allows.")
            label, at = self._places.label(given[-1]), self._places.location(None, given[-1])
        else:
            message = _("{label} is missing, and this profile requires it.")
            label, at = self._places.missing(node, name)
        return self._own(Finding("rules", failure.id, Severity.ERROR, message.format(label=label), at, text))

    def _wrong_code(self, failure: Failure, node: Element, attribute: str) -> Finding | None:
        field = self._invoice.field_at(node, attribute)
        path = "/".join(local_name(element.tag) for element in (*reversed(list(node.iterancestors())), node))
        path += f"/@{attribute}" if attribute else ""
        rule = next((rule for end, rule in _CODE_RULES.items() if path.endswith(f"/{end}")), "")
        if rule == "BR-CL-19" and field is not None and field.term.code_list == "charge-reason":
            rule = "BR-CL-20"
        value = _value(node, attribute)
        if not self._claims_factur_x:
            # CEN passes over blank space, and over letter case in an exemption code.
            meant = value.upper() if rule == "BR-CL-22" else value
            differs = meant != (node.get(attribute) if attribute else node.text)
            if path.endswith("ContextParameter/ID") or (differs and is_official_code(meant)):
                return None
        if rule:
            return self._business_rule(rule, Severity.ERROR, failure.text, node, attribute)
        message = _("{label}: “{value}” is not a value that this profile allows.")
        message = message.format(label=self._places.label(node, attribute), value=value[:80])
        at = self._places.location(None, node, attribute)
        return self._own(Finding("rules", failure.id, Severity.ERROR, message, at, failure.text))

    def _own(self, finding: Finding) -> Finding:
        """Factur-X's own restrictions change with each release, and bind no file that does not claim Factur-X."""
        if self._claims_factur_x:
            return self._eased(finding)
        remark = _("This is a demand of Factur-X, which the file does not claim to follow.")
        return replace(finding, severity=Severity.NOTE, message=f"{finding.message} {remark}")

    def _eased(self, finding: Finding) -> Finding:
        return as_newer_rule(finding) if self._earlier else finding


def as_newer_rule(finding: Finding) -> Finding:
    if finding.severity is not Severity.ERROR:
        return finding
    remark = _("The invoice is older than the rules that demand this.")
    return replace(finding, severity=Severity.WARNING, message=f"{finding.message} {remark}")


def _forbidden(failure: Failure, context: Element) -> tuple[Element, str] | None:
    """CEN's rules against what UBL has and EN 16931 has not stand on the root. Their test names the real place."""
    path = re.fullmatch(r"not\((.*)\)", failure.test.strip())
    if path is None:
        return None
    try:
        found = context.xpath(path[1], namespaces=NAMESPACES)
    except etree.XPathError:
        return None
    first = found[0] if isinstance(found, list) and found else None
    if isinstance(first, etree._ElementUnicodeResult) and first.attrname and (parent := first.getparent()) is not None:
        return parent, first.attrname
    return (first, "") if isinstance(first, Element) else None


def _value(node: Element, attribute: str) -> str:
    return (node.get(attribute, "") if attribute else node.text or "").strip()


def _without_id(text: str) -> str:
    return re.sub(r"^\[[^\]]*\][\s:-]*", "", text)
