"""Rewrites an official stylesheet into one that gives the same verdicts and compiles and runs in far less time.

The official files are Schematron compiled by the ISO skeleton: one mode for each pattern, one template for each rule.
No test changes its meaning here, and the tests hold the result against the untouched stylesheet.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Set
from pathlib import Path

from lxml import etree

XSL = "{http://www.w3.org/1999/XSL/Transform}"
SVRL = "{http://purl.oclc.org/dsdl/svrl}"
MAPS = "Q{http://www.w3.org/2005/xpath-functions/map}"
SHARED_MODE = "one-rule-patterns"

_NAME = r"[\w.-]+:[\w.-]+"
_PLAIN_PATH = re.compile(rf"/{{0,2}}(?:(?:{_NAME}|\*)/{{1,2}})*(?:{_NAME}|\*|@\w+)")
_PREDICATE = re.compile(r"\[[^\[\]]*\]")
_LITERAL = re.compile(r"'[^']*'|\"[^\"]*\"")
_LOCAL_NAME = re.compile(r":([\w.-]+)")
_CODE_LOOKUP = re.compile(r"document\('([^']+)'\)/codedb/cl\[@id=(\d+)\]/enumeration\[@value=(\$\w+)\]")

Element = etree._Element


def lean_stylesheet(path: Path, names: Set[str] | None = None, *, guarded: bool = False) -> str:
    """The stylesheet's text.

    Given the local `names` of a document's elements, it leaves out the rules that cannot fire on that document.
    A `guarded` one goes on past a rule that raises, and reports it as `svrl:unevaluated`.
    """
    sheet = etree.parse(str(path), etree.XMLParser(remove_comments=True, remove_blank_text=True)).getroot()
    sheet.set("version", "3.0")
    patterns, children = _take_patterns(sheet)
    modes = {}
    for rules in patterns.values():
        live = [rule for rule in rules if names is None or not _matches_nothing(rule.attrib["match"], names)]
        for rule in live:
            _trim_rule(rule, names, guarded)
            if len(live) == 1:  # it shadows no other rule, so it can share its walk through the document
                rule.attrib.update({"mode": SHARED_MODE, "priority": str(len(sheet))})
                etree.strip_elements(rule, XSL + "apply-templates")
                etree.SubElement(rule, XSL + "next-match")
            modes[rule.attrib["mode"]] = True
            sheet.append(rule)
    output = etree.SubElement(etree.SubElement(sheet, XSL + "template", match="/"), SVRL + "schematron-output")
    for mode in map(str, modes):
        etree.SubElement(output, XSL + "apply-templates", mode=mode, select="/")
        others = etree.SubElement(sheet, XSL + "template", match="/|*|@*", mode=mode, priority="-2")
        etree.SubElement(others, XSL + "apply-templates", mode=mode, select=children)
    _inline_code_lists(sheet, path.parent)
    return etree.tostring(sheet, encoding="unicode")


def _take_patterns(sheet: Element) -> tuple[dict[str, list[Element]], str]:
    """Remove every template, and return the rules by mode with the expression that steps down the document."""
    patterns = defaultdict(list)
    children = "*"
    for node in list(sheet):
        if node.tag == XSL + "template" and node[:1] and node[0].tag == SVRL + "fired-rule":
            del node[0]
            for descent in node.iterchildren(XSL + "apply-templates"):
                children = str(descent.attrib["select"])
            patterns[str(node.attrib["mode"])].append(node)
        if node.tag in (XSL + "template", XSL + "output", SVRL + "text"):
            sheet.remove(node)
    return patterns, children


def _matches_nothing(expression: str | bytes, names: Set[str]) -> bool:
    """Whether each path of a union steps through an element that the document lacks. Anything else gives False."""
    paths = _LITERAL.sub("", str(expression))
    while "[" in paths:
        paths = _PREDICATE.sub("", paths)
    return all(
        _PLAIN_PATH.fullmatch(path.strip()) and not names >= set(_LOCAL_NAME.findall(path)) for path in paths.split("|")
    )


def _always_holds(step: Element, names: Set[str]) -> bool:
    """Whether a step only forbids something that the document lacks."""
    if step.tag == XSL + "if":
        return _matches_nothing(step.attrib["test"], names)
    forbidden = re.fullmatch(r"not\(([^()]*)\)", str(step[0].attrib["test"]).strip())
    return forbidden is not None and _matches_nothing(forbidden[1], names)


def _trim_rule(rule: Element, names: Set[str] | None, guarded: bool) -> None:
    for step in list(rule.iterchildren(XSL + "choose", XSL + "if")):
        if names is not None and _always_holds(step, names):
            rule.remove(step)
            continue
        result = next(step.iter(SVRL + "failed-assert", SVRL + "successful-report"))
        for attribute in result.findall(XSL + "attribute"):
            result.set(str(attribute.attrib["name"]), attribute.text or "")
            result.remove(attribute)
        if not result.get("test", "").startswith("not("):  # only what is forbidden helps to find the place
            result.attrib.pop("test", "")
        result.set("location", "{path()}")
        if guarded:
            _guard([step], result.get("id", ""))
    if guarded and rule.find(XSL + "variable") is not None:  # an error in a variable escapes the inner guards
        _guard([step for step in rule if step.tag != XSL + "apply-templates"], "")


def _guard(steps: list[Element], rule_id: str) -> None:
    attempt = steps[0].makeelement(XSL + "try", {})
    steps[0].addprevious(attempt)
    attempt.extend(steps)
    etree.SubElement(etree.SubElement(attempt, XSL + "catch"), SVRL + "unevaluated", id=rule_id)


def _inline_code_lists(sheet: Element, folder: Path) -> None:
    """Factur-X scans a file of codes for each value. A map answers at once."""
    used: dict[str, set[str]] = defaultdict(set)

    def look_up(found: re.Match[str]) -> str:
        used[found[1]].add(found[2])
        return f"{MAPS}contains($code-list-{found[2]}, string({found[3]}))"

    for test in sheet.iter(XSL + "when"):
        test.set("test", _CODE_LOOKUP.sub(look_up, str(test.attrib["test"])))
    for file_name, numbers in used.items():
        for number, codes in _code_lists(folder / file_name, numbers):
            entries = f"tokenize('{' '.join(codes)}', ' ') ! {MAPS}entry(., true())"
            etree.SubElement(sheet, XSL + "variable", name=f"code-list-{number}", select=f"{MAPS}merge({entries})")


def _code_lists(path: Path, numbers: set[str]) -> Iterator[tuple[str, list[str]]]:
    codes = {entry.get("id"): entry for entry in etree.parse(str(path)).getroot().iter("cl")}
    for number in sorted(numbers):
        yield number, [code.get("value", "") for code in codes.get(number, ())]
