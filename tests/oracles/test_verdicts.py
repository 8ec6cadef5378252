"""Our verdict beside Mustang's, on every CII, UBL and hybrid file of the corpus."""

import re
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

from tests.oracles.mustang import mustang_jar, validate_all
from viewer.checks import releases
from viewer.checks.run import check_file
from viewer.formats.opening import open_file

pytestmark = pytest.mark.oracle

DOCUMENTATION = Path(__file__).parents[2] / "docs" / "validation.md"
# Mustang checks neither check digits nor pages.
CHECKS = ("container", "schema", "rules", "sums")


def why_we_pass(error, file, report):
    """The documented reason why one of Mustang's errors is none for us, or None."""
    invoice, warned = file.invoices[0], {f.code for f in report.findings if f.severity == "warning"}
    rule = "".join(re.findall(r"\[ID ([\w-]+)\]", error))
    is_factur_x, earlier = releases.claims_factur_x(file), releases.is_of_earlier_release(invoice)
    is_variant = releases.is_xrechnung_extension(invoice) or releases.is_for_clean_vehicles(invoice)
    outside_profile = "schema validation fails" in error and "not-used-in-profile" in warned
    withdrawn = (rule == "BR-CL-25" or "'@schemeID' is not allowed" in error) and "BR-CL-25" in warned
    is_spelt_otherwise = bool(re.search(r"urn:ferd:|2017:compliant", invoice.specification.text))
    reasons = {
        "CEN's severity": rule in ("CII-SR-465", "CII-SR-466") and rule in warned,
        "Later rule": earlier and rule in releases.LATER_RULES and bool(warned & releases.LATER_RULES),
        "Withdrawn code": earlier and withdrawn,
        "Earlier profile": earlier and is_factur_x and outside_profile,
        "Other identifier": is_spelt_otherwise
        and bool(re.search("Unsupported profile|'ram:ID' is not allowed", error)),
        "Not Factur-X": file.format.name == "cii" and not is_factur_x and (outside_profile or rule.startswith("FX-")),
        "XRechnung variant": is_variant and bool(re.search(r"BR-CL-(10|13|21)|BR-CO-16|Unsupported XR", error)),
        "Empty order number": rule == "PEPPOL-EN16931-R008" and invoice.order_reference.present,
        "ZUGFeRD 1 profile": file.format.name == "zugferd1" and "ZUGFeRD_1p0.xslt" in error,
        "Mustang fails": "Cannot invoke" in error,
    }
    return next((reason for reason, holds in reasons.items() if holds), None)


def why_we_fail(finding, file):
    if finding.check == "sums" and file.format.name == "zugferd1":
        return "ZUGFeRD 1 sums"
    return "No such day" if finding.code == "value-unreadable" and finding.at.key == "BT-2" else None


def test_every_disagreement_with_mustang_has_a_documented_reason(shared):
    mustang_jar()
    paths = sorted(path for kind in ("cii", "ubl", "hybrid") for path in (shared / "corpus" / kind).iterdir())
    with ThreadPoolExecutor(1) as background:
        verdicts = background.submit(validate_all, paths)
        reports = {path: check_file(open_file(path), CHECKS) for path in paths}

    by_reason, agreeing = defaultdict(set), 0
    for path, theirs in verdicts.result().items():
        errors = [finding for finding in reports[path].findings if finding.severity == "error"]
        if theirs.valid != bool(errors):
            agreeing += 1
            continue
        file = open_file(path)
        reasons = [why_we_fail(finding, file) for finding in errors]
        reasons += [why_we_pass(error, file, reports[path]) for error in theirs.errors if not errors]
        for reason in reasons or [None]:
            by_reason[reason].add(path.name)

    print(f"{agreeing} of {len(paths)} agree;", {reason: len(names) for reason, names in by_reason.items()})
    assert not by_reason.pop(None, None)
    documented = DOCUMENTATION.read_text(encoding="utf-8")
    assert [reason for reason in by_reason if f"| {reason} |" not in documented] == []
    assert agreeing > 0.85 * len(paths)
