"""Values that break their type, such as 12,50 or 31.01.2026, with the fix where they can be read in just one way."""

import re
from collections.abc import Iterable
from dataclasses import replace

from viewer.formats.structure import Slip
from viewer.invoice.findings import Finding, Severity
from viewer.invoice.terms import Kind
from viewer.invoice.values import parse_date, parse_number
from viewer.invoice.view import Field
from viewer.language import _

UNREADABLE = "value-unreadable"


def with_unreadable_values(findings: list[Finding], fields: Iterable[Field], severity: Severity) -> list[Finding]:
    """The schema's findings, with a plainer one for each such value. `severity` is for those that it passed."""
    unreadable = {field.path: field for field in fields if field.unreadable and _is_plain_type(field)}
    kept, refused = [], {}
    for finding in findings:
        if finding.code == Slip.WRONG_VALUE and finding.at.path in unreadable:
            refused[finding.at.path] = finding
        else:
            kept.append(finding)
    for path, field in unreadable.items():
        finding = _finding(field, severity)
        official = refused.get(path)
        kept.append(replace(finding, severity=official.severity, detail=official.detail) if official else finding)
    return kept


def _is_plain_type(field: Field) -> bool:
    """CII can also give a month, a week or a time of day, which is no fault."""
    if field.derived or field.node is None:
        return False
    return field.node.get("format", "102").strip() == "102" or not field.text.isdecimal()


def _finding(field: Field, severity: Severity) -> Finding:
    if field.kind is Kind.DATE:
        message, meant = _("{label}: “{value}” cannot be read as a date."), _date_meant(field.text)
    else:
        message = _("{label}: “{value}” cannot be read as a number. The data must have it in the form 1234.50.")
        meant = _number_meant(field.text)
    text = message.format(label=field.label, value=field.text[:80])
    return Finding("schema", UNREADABLE, severity, text, field.location, fix=((field.key, meant),) if meant else ())


def _number_meant(text: str) -> str:
    """Nothing for 1,234, which is a thousand to some and little more than one to others."""
    text = re.sub(r"[\s'’]", "", text)
    if re.fullmatch(r"-?[1-9][0-9]{0,2},[0-9]{3}", text):
        return ""
    if re.fullmatch(r"-?([0-9]+|[0-9]{1,3}(\.[0-9]{3})+),[0-9]+", text):
        text = text.replace(".", "").replace(",", ".")
    elif re.fullmatch(r"-?[0-9]{1,3}(,[0-9]{3})+\.[0-9]+", text):
        text = text.replace(",", "")
    return text if parse_number(text) is not None else ""


def _date_meant(text: str) -> str:
    """Nothing for 03/04/2026, whose order depends on the country."""
    parts = re.fullmatch(r"([0-9]{1,2})([./-])([0-9]{1,2})\2([0-9]{4})", text)
    if not parts or (parts[2] != "." and int(parts[1]) <= 12):
        return ""
    day = parse_date(f"{parts[4]}-{parts[3]:0>2}-{parts[1]:0>2}")
    return day.isoformat() if day else ""
