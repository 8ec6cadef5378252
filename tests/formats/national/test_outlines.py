"""The own outlines, held against the official schemas."""

import copy
import random
from functools import cache

import pytest
from lxml import etree

from tests.formats.national.support import findings
from tests.samples import fixture, fixtures_of, opened
from viewer.checks.run import check_file
from viewer.formats.notation import read_outline
from viewer.formats.opening import open_file
from viewer.formats.registry import FORMATS
from viewer.formats.structure import find_faults
from viewer.formats.value_types import value_type
from viewer.language import catalogue

XS = "{http://www.w3.org/2001/XMLSchema}"
NAMED = {format.name: format for format in FORMATS}
ROOTS = {"ebinterface": "Invoice", "estonian": "E_Invoice", "xbd": "invoice"}
WITH_SCHEMA = [("ebinterface", v) for v in ("3.0", "3.02", "4.0", "4.1", "4.2", "4.3", "5.0", "6.0", "6.1")]
WITH_SCHEMA += [("estonian", "1.1"), ("estonian", "1.2")]
IMPORTS = {
    "xmldsig-core-schema.xsd": "xmldsig-core-schema.xsd",
    "ext": "ebInterfaceExtension.xsd",
    "sv": "ext/ebInterfaceExtension_SV.xsd",
}
TEXTS = ("n/a", "", "1.234567", "-5", "101", "2026-02-30", "x" * 21, "X" * 36, "y" * 600)


def schema_path(shared, name, version):
    return next((shared / "schemas" / name / version).glob("[Ie]*nvoice*.xsd"))


@cache
def official(path):
    class Beside(etree.Resolver):
        def resolve(self, url, _id, context):
            name = IMPORTS.get(url.rsplit("/", 1)[-1]) if url.startswith("http") else None
            return self.resolve_filename(str(path.parent / name), context) if name else None

    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(Beside())
    return etree.XMLSchema(etree.parse(str(path), parser))


def names_in(shape):
    for each in (shape, *shape.variants.values()):
        yield from (f"@{name}" for name in each.attributes)
        for name, part in each.parts.items():
            yield name
            yield from names_in(part.shape)


def outline_names(name, version):
    return set(names_in(read_outline(name, NAMED[name].versions, version, ROOTS[name])))


def disturbed(root, chance):
    root = copy.deepcopy(root)
    node = chance.choice(root.xpath(".//*[not(ancestor-or-self::*[local-name() = 'Signature'])]"))
    slip = chance.choice(["drop", "double", "move", "text", "text", "attribute"])
    if slip == "drop":
        node.getparent().remove(node)
    elif slip == "double":
        node.addnext(copy.deepcopy(node))
    elif slip == "move" and node.getnext() is not None:
        node.getnext().addnext(node)
    elif slip == "attribute" and node.attrib:
        del node.attrib[chance.choice(node.keys())]
    else:
        node.text = chance.choice(TEXTS)
    return root, f"{slip} {node.tag} {node.text!r}"


@pytest.mark.parametrize(("name", "version"), WITH_SCHEMA)
def test_an_outline_has_the_names_of_its_schema(shared, name, version):
    schema = etree.parse(str(schema_path(shared, name, version)))
    local = [node for node in schema.iter(f"{XS}element", f"{XS}attribute") if node.getparent().tag != f"{XS}schema"]
    used = {("@" if "attribute" in node.tag else "") + (node.get("name") or node.get("ref")).strip() for node in local}
    own = {each for each in outline_names(name, version) if not each.startswith("sv:") and each != "ext:Custom"}
    assert own == used


@pytest.mark.parametrize(("name", "version"), WITH_SCHEMA)
def test_an_outline_gives_the_verdict_of_its_schema(shared, name, version):
    folder = shared / "corpus" / name
    files = [open_file(path) for path in sorted((folder / version if name == "ebinterface" else folder).glob("*.xml"))]
    files = [file for file in files + [opened(each) for each in fixtures_of(name)] if file.version == version]
    schema, chance, verdicts = official(schema_path(shared, name, version)), random.Random(1), set()
    for file in files:
        if name == "estonian" and file.root.tag != "E_Invoice":
            continue  # the dialect with a namespace
        shape, grammar = file.format.shape(file.root), file.format.grammar(file.root)
        for root, slip in [(copy.deepcopy(file.root), "none")] + [disturbed(file.root, chance) for _ in range(30)]:
            verdicts.add(valid := schema.validate(root))
            assert (not find_faults(root, shape, grammar)) == valid, f"{file.source.name}: {slip}"
    assert verdicts == {True, False}


@pytest.mark.parametrize("name", fixtures_of("ebinterface") + fixtures_of("estonian"))
def test_a_fixture_is_valid_by_the_official_schema(shared, name):
    file = opened(name)
    schema = official(schema_path(shared, file.format.name, file.version.removesuffix(".EN")))
    schema.assertValid(etree.fromstring(fixture(name)))


@pytest.mark.parametrize("name", ROOTS)
def test_every_element_has_a_label_in_every_language(name):
    labels = NAMED[name].vocabulary.labels
    names = {each.rpartition(":")[2] for version in NAMED[name].versions for each in outline_names(name, version)}
    assert names - labels.keys() == set()
    assert [label for label in labels.values() if label not in catalogue("de") or label not in catalogue("fr")] == []


def test_every_fault_is_reported_at_its_field():
    file = opened(
        "ebinterface.xml",
        ("<ZIP>8750</ZIP>", ""),
        ("<BIC>MUHBAT2J", "<BIC>MUH"),
        ("<UnitPrice>18.50</UnitPrice>", "<UnitPrice>18.50</UnitPrice><Colour>red</Colour>"),
        ("<PayableAmount>", "<TotalGrossAmount>1</TotalGrossAmount><PayableAmount>"),
    )
    line = "/Invoice/Details/ItemList[2]/ListLineItem"
    assert sorted(findings(file, "schema")) == [
        ("field-missing", "error", "BT-38"),
        ("field-repeated", "error", "/Invoice/TotalGrossAmount[2]"),
        ("field-unknown", "error", f"{line}/Colour"),
        ("value-invalid", "error", "BT-86@1"),
    ]
    messages = [finding.message for finding in check_file(file, only=["schema"]).findings]
    assert "“BIC” holds “MUH”. A BIC has 8 or 11 letters and digits." in messages


def test_one_misplaced_element_is_one_fault():
    comment = "<Comment>Danke für Ihren Auftrag.</Comment>"
    file = opened("ebinterface.xml", (comment, ""), ("<InvoiceNumber>", f"{comment}<InvoiceNumber>"))
    assert findings(file, "schema") == [("field-out-of-order", "error", "BT-22@1")]


def test_a_choice_takes_exactly_one():
    day = "<Date>2026-02-12</Date>"
    period = "<Period><FromDate>2026-02-01</FromDate><ToDate>2026-02-12</ToDate></Period>"
    assert [code for code, *_ in findings(opened("ebinterface.xml", (day, "")), "schema")] == ["choice-missing"]
    both = opened("ebinterface.xml", (day, day + period))
    assert [code for code, *_ in findings(both, "schema")] == ["fields-exclude-each-other"]


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("decimal(2)", [" 1.50 ", "0.", "-.5", "1.5000"], ["1,50", "1.505", "1e3", ""]),
        ("date", ["2026-01-31", "2026-01-31+01:00"], ["2026-02-30", "20260131"]),
        ("text(3)", ["", "abc"], ["abc "]),
        ("percentage", ["0", "100"], ["100.01", "-1", "x"]),
        ("base64", ["", "QQ==", "QU\nJD"], ["n/a", "QQ="]),
    ],
)
def test_a_value_type_tells_right_from_wrong(name, right, wrong):
    assert [text for text in right + wrong if value_type(name).complaint(text)] == wrong
