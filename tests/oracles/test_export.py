"""Exports of every source format, judged by Mustang with veraPDF, by the Peppol rules and by the official XSDs."""

import csv
import random
from collections import defaultdict
from functools import cache

import pytest
from lxml import etree

from tests.export.invoices import COMPLETE, exported, invoice_of
from tests.oracles.mustang import Mustang
from tests.oracles.peppol import PeppolRules
from tests.samples import FIXTURES
from viewer.checks.run import check_file
from viewer.document.errors import Unreadable
from viewer.export.targets import PROFILES
from viewer.formats.opening import open_file

pytestmark = pytest.mark.oracle

FORMATS = {"cii", "ubl", "zugferd1", "ebinterface", "estonian", "xbd"}
SAMPLES_OF_EACH = 2
XSDS = {
    "ebinterface-4.0": "ebinterface/4.0/Invoice.xsd",
    "ebinterface-6.1": "ebinterface/6.1/Invoice.xsd",
    "estonian-1.1": "estonian/1.1/e-invoice_ver1.1.xsd",
    "estonian-1.2": "estonian/1.2/e-invoice_ver1.2.xsd",
}
BESIDE_THE_XSD = {
    "xmldsig-core-schema.xsd": "xmldsig-core-schema.xsd",
    "ext": "ebInterfaceExtension.xsd",
    "sv": "ext/ebInterfaceExtension_SV.xsd",
}


@cache
def sources(shared):
    """The fixtures, an invoice with every term, and some sound samples from each folder of the corpus."""
    found = {path.name: open_file(path) for path in sorted(FIXTURES.glob("*.xml"))}
    found["complete"] = invoice_of(COMPLETE | {"BT-113": None, "BT-114": None, "BT-115": "178.56"}, "ubl")
    by_folder = defaultdict(list)
    with (shared / "corpus" / "index.tsv").open(encoding="utf-8") as index:
        for row in csv.DictReader(index, delimiter="\t", quoting=csv.QUOTE_NONE):
            by_folder[row["file"].split("/")[0]].append(row["file"])
    for names in by_folder.values():
        random.Random(7).shuffle(names)
        sound = ((name, file) for name in names if (file := sound_invoice(shared / "corpus" / name)))
        found |= dict(pair for pair, _count in zip(sound, range(SAMPLES_OF_EACH), strict=False))
    return {name: file for name, file in found.items() if len(file.invoices) == 1}


def sound_invoice(path):
    try:
        file = open_file(path)
    except Unreadable:
        return None
    is_small = path.stat().st_size < 200_000 and 0 < len(file.invoices[0].lines) < 30
    return file if is_small and check_file(file, strict=True).verdict != "problems" else None


def written(shared, target):
    """Only what a format cannot hold may be refused, and each source format must get through."""
    exports = {name: exported(file, target) for name, file in sources(shared).items()}
    refused = {name: export.errors for name, export in exports.items() if export.data is None}
    assert all(errors and all(each.check == "export" for each in errors) for errors in refused.values()), refused
    assert {file.format.name for name, file in sources(shared).items() if name not in refused} == FORMATS
    return {name: export for name, export in exports.items() if name not in refused}


@pytest.fixture(scope="module")
def mustang():
    with Mustang() as running:
        yield running


def complaints(mustang, exports, folder):
    found = {}
    for number, (name, export) in enumerate(exports.items()):
        path = folder / f"{number}-{export.name}"
        path.write_bytes(export.data)
        verdict = mustang.validate(path)
        if not verdict.valid or verdict.pdf_valid is False:
            found[name] = verdict.errors
    return found


@pytest.mark.parametrize("target", ["factur-x", "cii", "ubl", "xrechnung-cii", "xrechnung-ubl"])
def test_mustang_passes_the_exports(shared, mustang, tmp_path, target):
    assert complaints(mustang, written(shared, target), tmp_path) == {}


@pytest.mark.parametrize("profile", PROFILES)
def test_mustang_passes_each_profile_of_factur_x(shared, mustang, tmp_path, profile):
    names = ("complete", "ubl-credit-note.xml")
    exports = {name: exported(sources(shared)[name], "factur-x", profile=profile, language="de") for name in names}
    assert complaints(mustang, exports, tmp_path) == {}


def test_mustang_objects_to_a_forced_export(mustang, tmp_path):
    export = exported(invoice_of(COMPLETE | {"BT-115": "228.60"}), "ubl", force=True)
    assert "BR-CO-16" in str(complaints(mustang, {"wrong": export}, tmp_path))


def test_the_peppol_rules_pass_the_exports(shared):
    rules = PeppolRules()
    broken = {name: rules.broken(export.data) for name, export in written(shared, "peppol").items()}
    assert {name: ids for name, ids in broken.items() if ids} == {}
    assert "PEPPOL-EN16931-R004" in rules.broken(exported(invoice_of(COMPLETE), "ubl").data)


class _Offline(etree.Resolver):
    def __init__(self, folder):
        self.folder = folder

    def resolve(self, url, _public_id, context):
        name = BESIDE_THE_XSD.get(url.rsplit("/", 1)[-1]) if url.startswith("http") else None
        return self.resolve_filename(str(self.folder / name), context) if name else None


@pytest.mark.parametrize("target", XSDS)
def test_the_official_xsd_passes_the_exports(shared, target):
    path = shared / "schemas" / XSDS[target]
    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(_Offline(path.parent))
    schema = etree.XMLSchema(etree.parse(str(path), parser))
    for name, export in written(shared, target).items():
        assert schema.validate(etree.fromstring(export.data)), (name, schema.error_log)
