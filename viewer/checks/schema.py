"""Holds CII, UBL and ZUGFeRD 1 against their official XSDs, and reports every error."""

import copy
import re
import threading
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from lxml import etree

from viewer.checks.places import NOT_USED, NodeFinder, Places
from viewer.checks.releases import claims_factur_x
from viewer.checks.report import Report, RuleSet
from viewer.formats.cii import profile_schema
from viewer.formats.file import InvoiceFile
from viewer.formats.notation import Part, Shape
from viewer.formats.outline import Slot
from viewer.formats.schema_outline import outline_of
from viewer.formats.structure import Grammar, Slip, find_faults
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.paths import Element, local_name
from viewer.language import N_, _
from viewer.resources import official_path

FULL_CII = ("cii-extended-ctc-fr", "CrossIndustryInvoice_100pD22B.xsd")
_ERRORS = etree.ErrorTypes
_WRONG_CHILDREN = _ERRORS.SCHEMAV_ELEMENT_CONTENT
_SENTENCES = {
    Slip.MISSING: N_("{label} is missing, and the format requires it."),
    Slip.UNKNOWN: N_("{label} is unknown to the format, or does not belong in this place."),
    Slip.REPEATED: N_("{label} is given more often than the format allows."),
    Slip.MISPLACED: N_("{label} stands in the wrong order. Other programs may refuse the file."),
    Slip.WRONG_VALUE: N_("{label}: “{value}” is not a value that the format allows here."),
}
_VALIDATING = threading.Lock()  # a compiled schema keeps the errors of its last run


def schema_report(file: InvoiceFile, earlier: bool) -> Report:
    """An invoice of an `earlier` release is only warned of a field that CII has and today's profile has not."""
    if file.format.name == "ubl":
        path = official_path("ubl-2.1", "maindoc", f"UBL-{local_name(file.root.tag)}-2.1.xsd")
        return _report(_findings(file, path), "UBL", "2.1")
    if file.format.name == "zugferd1":
        return _report(_findings(file, official_path("zugferd", "ZUGFeRD1p0.xsd")), "ZUGFeRD", "1.0")
    is_factur_x = claims_factur_x(file)
    lenient = earlier or not is_factur_x
    findings = _findings(file, profile_schema(file.profile), lenient)
    if not is_factur_x:
        # The profile's schema only stands in for CEN's warnings of what EN 16931 does not use.
        surplus = [finding for finding in findings if finding.code == NOT_USED]
        return _report(_with_full_cii(file, surplus), "CII", "D22B")
    return _report(
        _with_full_cii(file, findings) if findings and earlier else findings, f"Factur-X {file.profile}", "1.09"
    )


def _report(findings: list[Finding], name: str, version: str) -> Report:
    return Report(findings, ["schema"], rule_sets=[RuleSet(f"XSD {name}", version)])


def _with_full_cii(file: InvoiceFile, of_profile: list[Finding]) -> list[Finding]:
    wrong_in_cii = _findings(file, official_path(*FULL_CII))
    places = {finding.at.path for finding in wrong_in_cii}
    return wrong_in_cii + [finding for finding in of_profile if finding.at.path not in places]


def _findings(file: InvoiceFile, schema: Path, lenient: bool = False) -> list[Finding]:
    errors = _validate(file.root, schema)
    if not errors:
        return []
    # The validator gives up on an element at its first wrong child. So mend the structure in a copy, and ask again.
    mended = _Mended(file, lenient)
    if any(error.type == _WRONG_CHILDREN for error in errors):
        mended.mend(mended.root, outline_of(schema, str(file.root.tag)))
    finder = NodeFinder(mended.root)
    for error in _validate(mended.root, schema):
        if (node := mended.originals.get(finder.find(error.path or "")[0])) is not None:
            mended.explain(error, node)
    return mended.findings


def _validate(root: Element, path: Path) -> list[etree._LogEntry]:
    with _VALIDATING:
        schema = _compiled(path)
        try:
            schema.validate(root)
        except etree.XMLSchemaValidateError:
            if not schema.error_log:
                raise
        errors = list(schema.error_log)
    if path.name == FULL_CII[1]:  # this edition fixes the code lists of 2022; the rules check against today's
        return [error for error in errors if error.type != _ERRORS.SCHEMAV_CVC_ENUMERATION_VALID]
    return errors


@cache
def _compiled(path: Path) -> etree.XMLSchema:
    return etree.XMLSchema(etree.parse(str(path)))


class _Mended:
    """A copy of the tree, and the findings made while putting its elements right."""

    def __init__(self, file: InvoiceFile, lenient: bool) -> None:
        self._lenient = lenient
        self.root = copy.deepcopy(file.root)
        self.originals = dict(zip(self.root.iter(), file.root.iter(), strict=True))
        self.findings: list[Finding] = []
        self._places = Places(file)

    def mend(self, node: Element, slot: Slot) -> None:
        if not slot.children:  # a value, or an extension that may hold anything
            return
        faults = [fault for fault in find_faults(node, *_shape(slot)) if not fault.attribute]
        for fault in faults:
            if fault.slip is Slip.MISSING:
                namespace, _colon, name = fault.names[0].rpartition(":")
                self._add_missing(self.originals[node], name)
                etree.SubElement(node, f"{{{namespace}}}{name}")
            elif fault.slip in _SENTENCES:
                self._add(fault.slip, self.originals[fault.node])
                if fault.slip is not Slip.MISPLACED:
                    node.remove(fault.node)
        if faults:
            node[:] = sorted(node, key=lambda child: slot.order[local_name(child.tag)])
        for child in node:
            if child in self.originals and (inner := slot.child(child.tag)):
                self.mend(child, inner)

    def explain(self, error: etree._LogEntry, node: Element) -> None:
        detail = re.sub(r"\{[^}\s]*\}", "", error.message)[:500]
        about = re.match(r"Element '[^']*', attribute '([^']*)'", error.message)
        attribute = about[1] if about else ""
        if required := re.search(r"The attribute '([^']*)' is required", detail):
            self._add_missing(node, f"@{required[1]}", detail)
        elif expected := re.search(r"Missing child element.*?\( (\w+)", detail):
            self._add_missing(node, expected[1], detail)
        elif re.search(r"is not (allowed|expected)", detail) and error.type != _ERRORS.SCHEMAV_CVC_COMPLEX_TYPE_2_3:
            self._add(Slip.UNKNOWN, node, attribute, detail)
        else:
            self._add(Slip.WRONG_VALUE, node, attribute, detail)

    def _add(self, slip: Slip, node: Element, attribute: str = "", detail: str = "") -> None:
        if self._lenient and slip in (Slip.UNKNOWN, Slip.REPEATED):
            self.findings.append(self._places.not_used("schema", node, attribute, detail))
            return
        value = (node.get(attribute, "") if attribute else node.text or "").strip()[:80]
        message = _(_SENTENCES[slip]).format(label=self._places.label(node, attribute), value=value)
        at = self._places.location(None, node, attribute)
        self.findings.append(Finding("schema", slip.value, Severity.ERROR, message, at, detail))

    def _add_missing(self, parent: Element, name: str, detail: str = "") -> None:
        label, at = self._places.missing(parent, name)
        message = _(_SENTENCES[Slip.MISSING]).format(label=label)
        self.findings.append(Finding("schema", Slip.MISSING.value, Severity.ERROR, message, at, detail))


@cache
def _shape(slot: Slot) -> tuple[Shape, Grammar]:
    """One level of an outline, for the structure check. Each namespace is its own prefix."""
    parts = {part.name: part for part in _parts(slot)}
    namespaces = {name.rpartition(":")[0] for name in parts}
    return Shape(parts=parts), Grammar({namespace: namespace for namespace in namespaces})


def _parts(slot: Slot) -> Iterator[Part]:
    for rank, child in enumerate(slot.children):
        name = child.tag.removeprefix("{").replace("}", ":")
        yield Part(name, child.least, child.most, Shape(unchecked=True), rank)
