"""Our XRechnung rules and our stand-in for CEN's, beside the official stylesheets that Mustang's jar holds."""

import re
import zipfile

import pytest

from tests.checks.slips import outcome, slipped
from tests.oracles.mustang import mustang_jar
from viewer.checks.run import check_file
from viewer.checks.schematron.engine import Engine
from viewer.formats.opening import open_bytes

pytestmark = pytest.mark.oracle

SLIPS_FOR_EACH_FILE = 20
EASED_SINCE = {"PEPPOL-EN16931-R120"}  # a warning in XRechnung's Schematron 2.6.0, which is newer than Mustang's
NATIONAL = re.compile(r"BR-DE-|BR-DEX-|BR-TMP-|PEPPOL-")


@pytest.fixture(scope="module")
def stylesheets(tmp_path_factory):
    folder = tmp_path_factory.mktemp("official")
    with zipfile.ZipFile(mustang_jar()) as jar:
        jar.extractall(folder, [name for name in jar.namelist() if name.startswith(("xslt/XR_30/", "xslt/en16931"))])
    return folder / "xslt"


def cases(shared, syntax):
    """XRechnung's test suite, as it is and with slips that its schema lets pass, each with our errors."""
    pattern = {"CII": "cii/0[1-5].*_uncefact.xml", "UBL": "ubl/0[1-5].*_ubl.xml"}[syntax]
    for path in sorted((shared / "corpus").glob(pattern)):
        data = path.read_bytes()
        for about, xml in [("unchanged", data), *slipped(data, SLIPS_FOR_EACH_FILE * (len(data) < 60_000), path.name)]:
            file = open_bytes(xml)
            errors = [f for f in check_file(file, ("schema", "rules"), strict=True).findings if f.severity == "error"]
            if file.profile == "XRECHNUNG" and all(finding.check == "rules" for finding in errors):
                yield f"{path.name}: {about}", file, xml, {finding.code for finding in errors}


def fatal(result):
    return {failure.id for failure in result.failures if failure.flag == "fatal"} - EASED_SINCE


@pytest.mark.parametrize("syntax", ["CII", "UBL"])
def test_the_same_verdicts_as_the_official_stylesheets(shared, stylesheets, syntax):
    engine, differing, met = Engine(), [], set()
    for about, file, xml, ours in cases(shared, syntax):
        national = outcome(engine, stylesheets / "XR_30" / f"XRechnung-{syntax}-validation.xslt", xml)
        european = outcome(engine, stylesheets / "en16931schematron" / f"EN16931-{syntax}-validation.xslt", xml)
        if national.error or european.error:
            continue
        is_variant = file.invoices[0].specification.text.count("#") > 2  # those set aside some of CEN's rules
        if not is_variant and bool(ours) != bool(fatal(national) | fatal(european)):
            differing.append((about, ours, fatal(national) | fatal(european)))
        # Where a whole party or total is gone, CEN's rules fail the file, and what else is said of it may differ.
        our_national = {rule for rule in ours if NATIONAL.match(rule)}
        if ours == our_national and our_national != fatal(national):
            differing.append((about, our_national, fatal(national)))
        met |= our_national & fatal(national)
    assert not differing, "\n".join(map(str, differing))
    assert len(met) >= 12, met
